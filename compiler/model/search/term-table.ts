import { endianness } from 'node:os';

export const SPACE = 32;

/** The element at `index`, for hot loops whose bounds are right by construction. */
export const at = (array: Int32Array, index: number): number => array[index] as number;

/**
 * Numbers distinct terms where they lie in a text. A `Map` would need a new string for every word, which made the
 * search index the largest cost of a build. Terms are told apart by two hashes of 32 bits each, and never compared.
 */
export class TermTable {
  size = 0;
  /** The terms in UTF-16, each followed by a unit for its weight and a space. Term `n` starts at `starts[n]`. */
  private units = new Uint16Array(4096);
  private starts = new Int32Array(1025);
  /** Pairs of a term's hash and its number plus one. At least half of them are empty. */
  private slots = new Int32Array(4096);
  /** By number, each term's second hash. */
  private checks = new Int32Array(1025);

  /** The number of the term that lies in `text` from `start` to `end`. A new term gets the next one. */
  numberOf(text: string, start: number, end: number): number {
    let hash = end - start;
    let check = 0;
    for (let next = start; next < end; next++) {
      const unit = text.charCodeAt(next);
      hash = Math.imul(hash ^ unit, 0x9e3779b1);
      hash ^= hash >>> 15;
      check = Math.imul(check ^ unit, 0x85ebca6b);
      check ^= check >>> 13;
    }
    const { slots, checks } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1]; slot = (slot + 2) & mask) {
      const number = at(slots, slot + 1) - 1;
      if (slots[slot] === hash && checks[number] === check) return number;
    }
    slots[slot] = hash;
    slots[slot + 1] = this.size + 1;
    checks[this.size] = check;
    return this.add(text, start, end);
  }

  private add(text: string, start: number, end: number): number {
    let to = at(this.starts, this.size);
    while (to + end - start + 2 > this.units.length) this.growUnits();
    const { units } = this;
    for (let next = start; next < end; next++) units[to++] = text.charCodeAt(next);
    units[to] = units[to + 1] = SPACE;
    this.starts[++this.size] = to + 2;
    if (this.size === this.starts.length - 1) this.growSlots();
    return this.size - 1;
  }

  /** Empties the table and keeps its memory. */
  clear(): void {
    this.size = 0;
    this.slots.fill(0);
  }

  /** By number. They must have no weights. */
  terms(): string[] {
    const { starts } = this;
    const text = this.toString();
    return Array.from({ length: this.size }, (_, number) => text.slice(at(starts, number), at(starts, number + 1) - 2));
  }

  /** Sorts terms as their texts would be. They must have no weights, so that a space ends each. */
  sort(numbers: number[]): number[] {
    const { units, starts } = this;
    return numbers.sort((one, other) => {
      let here = at(starts, one);
      let there = at(starts, other);
      for (; units[here] === units[there] && units[here] !== SPACE; there++) here++;
      return (units[here] as number) - (units[there] as number);
    });
  }

  setWeight(number: number, unit: number): void {
    this.units[at(this.starts, number + 1) - 2] = unit;
  }

  /** `<term><weight> ` for each term in turn. A weight that was not set is a space. */
  toString(): string {
    const bytes = Buffer.from(this.units.buffer, 0, at(this.starts, this.size) * 2);
    return (endianness() === 'LE' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
  }

  private growUnits(): void {
    const units = new Uint16Array(this.units.length * 4);
    units.set(this.units);
    this.units = units;
  }

  private growSlots(): void {
    const [old, starts] = [this.slots, new Int32Array(this.size * 4 + 1)];
    starts.set(this.starts);
    const checks = new Int32Array(starts.length);
    checks.set(this.checks);
    const slots = new Int32Array(old.length * 4);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from + 1]) continue;
      let slot = at(old, from) & mask;
      while (slots[slot + 1]) slot = (slot + 2) & mask;
      slots[slot] = at(old, from);
      slots[slot + 1] = at(old, from + 1);
    }
    Object.assign(this, { starts, slots, checks });
  }
}
