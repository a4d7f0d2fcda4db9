import type { BlogSchema } from '../../../schema/blog.ts';
import type { Post, Summary } from '../../../schema/shapes.ts';
import type { TreeOf } from '../../../schema/split/nodes.ts';
import type { BlobRef } from '../../base/blobs.ts';
import type { Entry } from '../link/types.ts';
import type { BodyRecord } from '../../content/records.ts';
import { hashOf } from '../../base/hash.ts';
import type { PublishedFile } from '../../base/published-json.ts';
import type { Amendments } from '../search/amend.ts';
import type { SegmentPart } from '../search/plan.ts';

/** A search segment as it is published, with what has changed in it. */
export interface Amendable {
  amendments: Amendments;
  shardCount: number;
  files: Record<SegmentPart, PublishedFile[]>;
}

/** How to make a chunk's value, in any thread. */
export type Recipe =
  | { kind: 'value'; value: unknown }
  | { kind: 'json'; text: string }
  | { kind: 'post'; post: Omit<Post, 'html' | 'toc'>; body: BlobRef | null; fills: string[] }
  /** The shards of one segment share one `terms` array, and are built together. */
  | { kind: 'shard'; lang: string; terms: (BlobRef | null)[]; count: number; part: SegmentPart; number: number }
  /** The same, made from the published shards. */
  | { kind: 'amended'; segment: Amendable; part: SegmentPart; number: number };

export interface Content {
  /** Changes whenever the chunk's bytes could. */
  version: string;
  /** Its bytes are known to be those of the last build, whatever its version. */
  asPublished?: boolean;
  /** Of a list, as much as tells which posts a feed holds. */
  list?(): { items: readonly Entry[]; older: string | null };
  /** Most chunks of most builds are up to date, and are never asked for it. */
  recipe(): Recipe;
}

export const valueContent = (value: unknown): Content => ({
  version: hashOf(JSON.stringify(value)),
  recipe: () => ({ kind: 'value', value }),
});

/** A post with its body rendered and its links resolved. */
export interface Rendered {
  /** Null if it could not be rendered; only the dev server goes on then. */
  body: BodyRecord | null;
  /** What goes into the body's slots. */
  fills: string[];
  summary(): Summary;
  /** Changes with the post's file and with its summary. */
  version: number;
}

export type RenderedOf = (entry: Entry) => Rendered;

/** Stands in the tree for a chunk that needs rendered bodies, so that the tree can be built from front matter alone. */
export abstract class Deferred {
  abstract readonly needs: readonly Entry[];

  abstract make(rendered: RenderedOf): Content;

  /** Whether it could differ if these entries do. */
  shows(entries: ReadonlySet<Entry>): boolean {
    return this.needs.some((entry) => entries.has(entry));
  }

  /** Whether it is made from the same entries in the same way as what an earlier tree had in its place. */
  isLike?(earlier: unknown): boolean;
}

class MadeBy extends Deferred {
  constructor(
    readonly needs: readonly Entry[],
    readonly make: (rendered: RenderedOf) => Content,
  ) {
    super();
  }
}

export const deferred = (needs: readonly Entry[], make: Deferred['make']): Deferred => new MadeBy(needs, make);

class FromHeads extends Deferred {
  readonly needs = [];

  constructor(
    private readonly shown: readonly Entry[],
    private readonly value: () => unknown,
  ) {
    super();
  }

  override shows(entries: ReadonlySet<Entry>): boolean {
    return this.shown.some((entry) => entries.has(entry));
  }

  make(): Content {
    return valueContent(this.value());
  }
}

/** A chunk that shows these entries' titles, which an edit can change, and needs none of their bodies. */
export const fromHeads = (shown: readonly Entry[], value: () => unknown): Deferred => new FromHeads(shown, value);

export type MetadataTree = TreeOf<BlogSchema, Deferred>;
export type LanguageTree = NonNullable<ReturnType<NonNullable<MetadataTree['languages']>['get']>>;
