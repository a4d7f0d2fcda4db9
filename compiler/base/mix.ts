const turned = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));

/**
 * A hash that is fed piece by piece, so that no text need be joined for it. A build takes several for each post,
 * only to compare them with the last build's; what is published is hashed by `hashOf`.
 */
export class Mix {
  private one = 0x243f6a88;
  private other = 0x13198a2e;

  /** Of a whole number below 2³². */
  private bits(value: number): this {
    this.one = Math.imul(turned(this.one, 13) ^ value, 0x9e3779b1);
    this.other = Math.imul(turned(this.other, 19) + value, 0x85ebca6b);
    return this;
  }

  /** Of a safe whole number, such as another mix's `value`. */
  number(value: number): this {
    return this.bits(value | 0).bits((value / 2 ** 32) | 0);
  }

  text(value: string | null | undefined): this {
    if (typeof value !== 'string') return this.bits(-1);
    for (let at = 0; at < value.length; at++) this.bits(value.charCodeAt(at));
    // No character has the top bit, so this also marks the end.
    return this.bits(value.length | (1 << 31));
  }

  each<Item>(items: readonly Item[], numberOf: (item: Item) => number): this {
    for (let at = 0; at < items.length; at++) this.number(numberOf(items[at] as Item));
    return this.bits(items.length);
  }

  /** 53 bits. */
  get value(): number {
    return (this.other >>> 11) * 2 ** 32 + (this.one >>> 0);
  }

  /** 62 bits, in letters and digits. */
  get version(): string {
    return `${(this.one >>> 1).toString(32)}x${(this.other >>> 1).toString(32)}`;
  }
}
