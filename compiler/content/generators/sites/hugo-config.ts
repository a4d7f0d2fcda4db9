/** Gathers Hugo's config from all the places that it may lie in: https://gohugo.io/configuration/introduction/ */
import { posix } from 'node:path';
import { HUGO_CONFIGS } from '../config-names.ts';
import type { Data, SiteFiles } from '../types.ts';
import { at, itemsOf, merged, textAt, textsOf } from '../values.ts';
import { firstFile, picked } from './file-lists.ts';

/** `params.toml` holds that key, and `menus.ko.toml` that key of one language. `languages.ko.toml` is all of it. */
function placed(file: string, data: unknown): unknown {
  const [name = '', lang] = posix.basename(file).split('.').slice(0, -1);
  if (lang && !/^(?:menus?|params)$/i.test(name)) return { languages: { [lang]: data } };
  if (name === 'hugo' || name === 'config') return data;
  const keys = Object.keys(data ?? {});
  const value = { [name]: keys.length === 1 && keys[0]?.toLowerCase() === name.toLowerCase() ? at(data, name) : data };
  return lang ? { languages: { [lang]: value } } : value;
}

function configIn(files: SiteFiles, folder: string): { data: Data; read: string[] } {
  const inFolder = (name: string): string[] =>
    files.list(posix.join(folder, 'config', name)).map((path) => posix.join(folder, 'config', name, path));
  const top = firstFile(files, ...HUGO_CONFIGS.map((name) => posix.join(folder, name)));
  const others = ['_default', 'production'].flatMap(inFolder).filter((path) => /\.(?:toml|ya?ml|json)$/.test(path));
  const data = merged(files.data(top ?? ''), ...others.map((path) => placed(path, files.data(path))));
  return { data, read: top ? [top, ...others] : others };
}

export interface HugoConfig {
  /** With what it takes from its themes. */
  config: Data;
  /** The site's own alone: a theme's defaults may hold its author's profiles. */
  own: Data;
  configFiles: string[];
  themes: string[];
  themeFolders: string[];
}

export function readHugoConfig(files: SiteFiles): HugoConfig {
  const { data: own, read } = configIn(files, '');
  const imports = itemsOf(at(own, 'module.imports')).flatMap((one) => textAt(one, 'path') ?? []);
  const themes = [...textsOf(at(own, 'theme')), ...imports];
  const themeFolders = themes.flatMap(
    (name) => firstFile(files, posix.join(textAt(own, 'themesDir') ?? 'themes', name), `_vendor/${name}`) ?? [],
  );
  const ofThemes = themeFolders.map((folder) => configIn(files, folder));
  // Hugo takes these from a theme, and others only where the site says `_merge`.
  const mergeable = Object.keys(own).filter((key) => /^(?:deep|shallow)$/.test(textAt(own[key], '_merge') ?? ''));
  const taken = ({ data }: { data: Data }): Data =>
    textAt(own, '_merge') === 'deep' ? data : picked(data, 'params', 'menus', 'menu', 'outputFormats', ...mergeable);
  return {
    config: merged(...ofThemes.map(taken).reverse(), own),
    own,
    configFiles: [read, ...ofThemes.map((theme) => theme.read)].flat(),
    themes,
    themeFolders,
  };
}
