/** Node takes far longer to load a library's many files than one bundle, so those that every build needs go in `lib/`. */
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { dependencyNames } from '../../base/dependencies.ts';
import { PACKAGE_ROOT } from '../../base/package-root.ts';
import { isOurs } from '../../bundle/esbuild/session.ts';

/** Any other is loaded from where it is installed, which is always right, also for a native one or one that reads its own files. */
const BUNDLED = new Set([
  ...['debug', 'entities', 'fastest-levenshtein', 'github-slugger', 'hast-util-sanitize', 'marked'],
  ...['marked-cjk-friendly', 'mrmime', 'parse5', 'picocolors', 'yaml', 'zod', '@orama/stemmers'],
]);

const packageOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;

/** A strict package manager shows us only the packages that we name, so any other import of ours is an error here. */
export function undeclared(specifier: string): string | null {
  const name = packageOf(specifier);
  const isKnown = isBuiltin(specifier) || dependencyNames().includes(name);
  return isKnown ? null : `${name} is not among the dependencies in package.json.`;
}

export const librariesPlugin: Plugin = {
  name: 'libraries',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^[\w@]/ }, ({ path, importer }) => {
      // What a bundled library imports goes in with it, since lib/ may not be able to see it.
      if (!isOurs(importer)) return null;
      const text = undeclared(path);
      return text ? { errors: [{ text }] } : BUNDLED.has(packageOf(path)) ? null : { external: true };
    }),
};

export const zodPlugin: Plugin = {
  name: 'zod',
  setup(plugin) {
    // The public `z`, and the one that wraps a site's `fields`, is the installed one, as in the site's config.
    plugin.onResolve({ filter: /^zod$/ }, ({ importer, kind }) =>
      kind === 'dynamic-import' || importer === join(PACKAGE_ROOT, 'compiler', 'index.ts') ? { external: true } : null,
    );
    // Only in this form can esbuild leave out what is not used, such as every translation of zod's messages.
    plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("import { z } from 'zod'", "import * as z from 'zod'"),
      loader: 'ts',
    }));
  },
};

/** The licence of each package that one of these files lies in. Their paths are relative to the package's root. */
export function licencesOf(files: string[]): string {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].sort().map((path) => {
    const read = (name: string): string => readFileSync(join(PACKAGE_ROOT, path, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
    const texts = readdirSync(join(PACKAGE_ROOT, path)).filter((file) => /^licen[cs]e/i.test(file));
    return [`${name} ${version} (${license})`, ...texts.map((file) => read(file).trim())].join('\n\n');
  });
  return `${notices.join('\n\n----\n\n')}\n`;
}
