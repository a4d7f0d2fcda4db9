import { readFileSync } from 'node:fs';
import { damagedCache } from './blobs.ts';
import { hashOf } from './hash.ts';

/** A file that an earlier build wrote, with the hash that the cache has for it. */
export type PublishedFile = readonly [file: string, hash: string | undefined];

export function readPublished<Value>([file, hash]: PublishedFile): Value {
  const bytes = readFileSync(file);
  if (hashOf(bytes) !== hash) throw damagedCache(`The record of ${file}`);
  return JSON.parse(bytes.toString()) as Value;
}
