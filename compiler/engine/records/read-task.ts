import { readFileSync } from 'node:fs';
import type { BlobStore } from '../../base/blobs.ts';
import { hashOf } from '../../base/hash.ts';
import { inTurns, type Pause } from '../../base/in-turns.ts';
import { rendererFor } from '../../content/formats.ts';
import { inputReader, otherFiles, type InputReader, type Inputs } from '../../content/other-files.ts';
import type { Body, Slot } from '../../content/markdown/types.ts';
import { error, messageOf } from '../../base/problems/diagnostic.ts';
import { readPost } from '../../content/read/read-post.ts';
import type { Head } from '../../content/read/types.ts';
import { termsOf } from '../../model/search/terms.ts';
import type { TaskContext } from '../threads/task-context.ts';
import { wantsBody, type BodyPolicy } from './body-policy.ts';
import { packBody } from '../../content/stored-body.ts';
import type { BodyRecord, IndexedPost, PostRecord } from '../../content/records.ts';

export interface ReadBatch {
  /** With the hash of the content last seen, if the record made from it would still do. */
  posts: (IndexedPost & { knownHash?: string })[];
  bodies: BodyPolicy;
}

function searchTermsOf(head: Head, { toc, text }: Body): string {
  const tags = Object.values(head.terms).flatMap((terms) => terms.map((term) => term.title));
  const headings = toc.map((heading) => heading.title);
  return termsOf({ title: head.title, description: head.description ?? '', tags, headings, text });
}

function storeBody(blobs: BlobStore, head: Head, body: Body, firstLine: number, terms: string | null): BodyRecord {
  const { slots, readingMinutes } = body;
  const record: BodyRecord = { content: blobs.put(packBody(body)), slots, readingMinutes, firstLine };
  if (body.components) record.components = body.components;
  if (head.description === undefined) record.excerpt = body.excerpt;
  if (terms !== null) record.terms = blobs.put(terms);
  return record;
}

const isMedia = (slot: Slot): slot is Extract<Slot, { line: number }> =>
  slot.kind === 'image' || (slot.kind === 'url' && slot.use === 'media');

async function readOne(
  context: TaskContext,
  { file, version, content, knownHash }: ReadBatch['posts'][number],
  bodies: BodyPolicy,
  readInput: InputReader,
  pause: Pause,
): Promise<PostRecord | null> {
  let bytes: string | Uint8Array;
  if (typeof content !== 'string') bytes = context.blobs.get(content);
  else {
    try {
      bytes = readFileSync(content);
    } catch (thrown) {
      const problem = error(
        'unreadable',
        { file },
        `This file cannot be read: ${messageOf(thrown)}`,
        'Make it readable.',
      );
      return { version: '', hash: '', head: null, diagnostics: [problem] };
    }
  }
  const hash = hashOf(bytes);
  if (hash === knownHash) return null;
  await pause();
  const inputs: Inputs = {};
  const files = otherFiles(context.folders, file, readInput, inputs);
  const { post, diagnostics } = await readPost(bytes, file, context.config, files);
  const record: PostRecord = { version, hash, head: post?.head ?? null, diagnostics };
  if (typeof content !== 'string') record.text = content;
  if (post && wantsBody(post.head, bodies)) {
    post.source.pause = pause;
    await pause();
    const { body, diagnostics: more } = await (
      await rendererFor(post.source, context.config)
    )(post.source, context.config);
    const { mediaAt } = post.source;
    if (body && mediaAt)
      body.slots = body.slots.map((slot) => (isMedia(slot) ? { ...slot, target: mediaAt(slot.target) } : slot));
    await pause();
    const terms = body && context.config.search ? searchTermsOf(post.head, body) : null;
    await pause();
    record.body = body && storeBody(context.blobs, post.head, body, post.source.line, terms);
    record.diagnostics = [...diagnostics, ...more];
  }
  return Object.keys(inputs).length ? { ...record, inputs, hash: hashOf(hash + JSON.stringify(inputs)) } : record;
}

/** A record for each post, or null where the content has the known hash. */
export async function readBatch(context: TaskContext, { posts, bodies }: ReadBatch): Promise<(PostRecord | null)[]> {
  const readInput = inputReader(context.folders);
  const records = await inTurns(posts, (post, pause) => readOne(context, post, bodies, readInput, pause));
  // Slices of a post's text would keep the whole text alive; a copy holds only what it shows.
  return JSON.parse(JSON.stringify(records)) as typeof records;
}
