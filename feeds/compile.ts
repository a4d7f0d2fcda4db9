import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pug from 'pug';
import { FEED_FORMATS } from '../schema/places.ts';

/**
 * The source of an ES module that exports `FeedTemplates` and imports nothing, so that rendering never loads pug.
 * The default folder is right from `feeds/` and from a bundle in `lib/` alike.
 */
export function compileTemplates(folder = fileURLToPath(new URL('../feeds/', import.meta.url))): string {
  return FEED_FORMATS.map((format) => {
    const options = { name: 'template', self: true, compileDebug: false };
    const source = pug.compileFileClient(join(folder, `${format}.pug`), options);
    // Each template brings its own copy of pug's helpers, so each gets its own scope.
    return `export const ${format} = (() => {\n${source}\nreturn template;\n})();\n`;
  }).join('');
}
