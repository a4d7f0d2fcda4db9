import type { Feed, FeedFormat, Place } from '../../schema/places.ts';
import type { ImageVariant } from '../images/plan.ts';

/** A file that is made from chunks, in any thread. `path` is raw text, relative to the output folder. */
export type RenderedOutput = { path: string } & (
  | { kind: 'chunk'; key: string }
  /** `key` is its own chunk, if it has one. With no place it is the shell. */
  | { kind: 'page'; place: Place | null; key: string | null }
  | { kind: 'feed'; feed: Feed; format: FeedFormat }
);

/** A file that comes from one on disk. */
export type FileOutput = { path: string; file: string } & ({ kind: 'copy' } | { kind: 'image'; variant: ImageVariant });

export interface TextOutput {
  kind: 'text';
  path: string;
  text(): string | Promise<string>;
  /** Stands for the text where making that is costly. */
  version?: string;
}

export type Output = RenderedOutput | FileOutput | TextOutput;
