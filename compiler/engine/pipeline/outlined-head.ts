/** A post's head as the outline keeps it, with which a site can be linked again without parsing the post's record. */
import type { Head } from '../../content/read/types.ts';
import { ONLY_SHOWN } from '../../model/link/linked-part.ts';

/** An edit may change those that are only shown, and linking seldom needs the rest once a post's URL is known. */
const LOOKED_UP = new Set([...Object.keys(ONLY_SHOWN), 'slug', 'permalink', 'categories', 'lines', 'old']);

/** Nearly every post has these, so they have columns of their own. */
type Usual = Pick<Head, 'published' | 'terms'>;

/** The keys that the outline keeps, besides the usual ones. */
export function rareKeysOf(head: Head): Partial<Head> | undefined {
  if (head instanceof OutlinedHead) return head.rare;
  let rare: Record<string, unknown> | undefined;
  for (const key in head) {
    if (key !== 'published' && key !== 'terms' && !LOOKED_UP.has(key)) (rare ??= {})[key] = head[key as keyof Head];
  }
  return rare;
}

class OutlinedHead {
  static {
    for (const key of LOOKED_UP) {
      Object.defineProperty(this.prototype, key, {
        get(this: OutlinedHead) {
          return this.headOf(this.file)[key as keyof Head];
        },
      });
    }
  }

  constructor(
    private readonly file: string,
    private readonly headOf: (file: string) => Head,
    readonly published: Usual['published'],
    readonly terms: Usual['terms'],
    readonly rare: Partial<Head> | undefined,
  ) {
    if (rare) Object.assign(this, rare);
  }
}

/** It has every key of the whole head, but cannot be spread or turned into JSON. */
export const outlinedHead = (...parts: ConstructorParameters<typeof OutlinedHead>): Head =>
  // The compiler does not see the keys that the prototype is given.
  new OutlinedHead(...parts) as unknown as Head;
