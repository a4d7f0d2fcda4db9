/** The user's own files. */
import { copyOutput, type OutputGenerator } from './types.ts';

export const publicFiles: OutputGenerator = {
  name: 'public/',
  when: ({ headless }) => !headless,
  needs: 'outline',
  async list({ listings }, { earlier }) {
    if (!listings.public.files.size) return [];
    const files = new Map(listings.public.files);
    for (const output of await earlier())
      if (output.kind === 'text' && output.holdsPublicFile) files.delete(output.path);
    return [...files].map(([path, file]) => copyOutput(path, file));
  },
};

/** A post that uses a file is resolved in every build, so none is missed. */
export const postFiles: OutputGenerator = {
  name: 'the files that posts use',
  needs: 'resolved',
  list: ({ resolver }) => [...resolver.resolved.values()].flatMap((post) => post.files),
};
