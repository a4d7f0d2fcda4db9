/** Finds a note or a file as Obsidian does: by its name or alias, in any case, from any folder. */
import { posix } from 'node:path';
import { once } from '../../base/collections.ts';
import { closest, keyOf, nameIndex, put } from '../../content/note-names.ts';
import { isPostSource, withoutExtension } from '../../content/read/file-kind.ts';
import type { Entry, HeadedFile } from '../link/types.ts';

/** A note that is held back has no entry. */
export type Named = { entry: Entry | undefined } | { file: string } | { publicFile: string };
export type NameFinder = (from: Entry, name: string) => Named | undefined;

export function nameFinder(
  entries: readonly Entry[],
  heldBack: readonly HeadedFile[],
  postsFolderFiles: ReadonlyMap<string, string>,
  publicFiles: ReadonlyMap<string, string>,
): NameFinder {
  const notes = once(() => [
    ...entries.map((entry) => ({ note: entry, found: { entry } })),
    ...heldBack.map((note) => ({ note, found: { entry: undefined } })),
  ]);
  const byName = once(() => {
    const index = nameIndex<Named>();
    for (const { note, found } of notes()) put(index, withoutExtension(note.file), found);
    for (const file of postsFolderFiles.keys()) if (!isPostSource(file)) put(index, file, { file: file.normalize() });
    return index;
  });
  const byOtherName = once(() => {
    const index = nameIndex<Named>();
    for (const { note, found } of notes()) {
      const { file, head } = note;
      const folder = /^(.+)\/_?index\.[^/]+$/.exec(file)?.slice(1) ?? [];
      const neutral = found.entry ? [found.entry.neutralFile] : [];
      for (const name of [...(head.aliases ?? []), ...folder, ...neutral])
        put(index, name.replace(/^\/|\/$/g, ''), found);
    }
    for (const publicFile of publicFiles.keys()) put(index, publicFile, { publicFile });
    return index;
  });

  return (from, written) => {
    // Obsidian writes a cover as a wikilink too.
    const bare = written.replace(/^!?\[\[([^|]*).*\]\]$/, '$1');
    const folder = keyOf(posix.dirname(from.file));
    const name = keyOf(isPostSource(bare) ? withoutExtension(bare) : bare);
    return closest(byName(), folder, name) ?? closest(byOtherName(), folder, name);
  };
}
