/** Runs a new server bundle once, to check the site's exports and to learn what they say. */
import { pathToFileURL } from 'node:url';
import type { RouteInfo } from '../../schema/places.ts';
import { error, messageOf, NOWHERE, type Diagnostic } from '../problems/diagnostic.ts';
import { entryFiles, type Customisation } from './customisation.ts';
import type { App, RouteSource } from './types.ts';
import { userError } from './user-error.ts';

type Exports = Record<string, unknown>;

interface SiteModules {
  themeComponents(): Exports;
  loadMarkdown(): Promise<Exports>;
  routeLoaders: Record<string, () => Promise<Exports>>;
}

export interface Inspection {
  routes: RouteInfo[];
  markdownTags: string[];
  errors: Diagnostic[];
}

const OPTIONAL_EXPORTS = [
  ['head', 'function', 'export const head = ({ params, data }) => ({ title: "Title" });'],
  ['hydrate', 'boolean', 'export const hydrate = false;'],
  ['menu', 'string', 'export const menu = "Projects";'],
] as const;

/** `memo` and `lazy` give objects. An element has `$$typeof` too, but also `props`. */
const isComponent = (value: unknown): boolean =>
  typeof value === 'function' || (value instanceof Object && '$$typeof' in value && !('props' in value));

const wrongExport = (file: string, message: string, example: string): Diagnostic =>
  error('wrong-export', { file, line: 1 }, message, `Write it like this: ${example}`);

const needsComponent = (file: string, value: unknown, name: string): Diagnostic[] =>
  isComponent(value)
    ? []
    : [wrongExport(file, 'Its default export must be a React component.', `export default function ${name}() { … }`)];

function routeErrors({ file, pattern, dataLine }: RouteSource, exports: Exports): Diagnostic[] {
  const errors = needsComponent(file, exports.default, 'Page');
  for (const [name, type, example] of OPTIONAL_EXPORTS) {
    if (exports[name] === undefined || typeof exports[name] === type) continue;
    errors.push(wrongExport(file, `Its export "${name}" must be a ${type}.`, example));
  }
  const refuse = (message: string, fix: string): number => errors.push(error('wrong-export', { file }, message, fix));
  if (pattern.includes('[') && exports.menu !== undefined) {
    refuse('A route with parameters has no one URL for the menu.', 'Remove "menu", and use the config\'s menu.');
  }
  if (pattern.includes('[') && dataLine === null && exports.hydrate === false) {
    refuse('With parameters and no getData, only scripts can show this route.', 'Remove "hydrate", or add getData.');
  }
  return errors;
}

function markdownErrors(file: string, components: unknown): Diagnostic[] {
  const example = "export default { img: Picture, 'my-counter': Counter };";
  if (!(components instanceof Object) || isComponent(components) || Array.isArray(components)) {
    return [wrongExport(file, 'Its default export must map tag names to components.', example)];
  }
  return Object.entries(components).flatMap(([tag, component]) => {
    if (tag !== tag.toLowerCase()) {
      return [wrongExport(file, `"${tag}" would never match, because HTML reads tag names in lower case.`, example)];
    }
    return isComponent(component) ? [] : [wrongExport(file, `"${tag}" must map to a React component.`, example)];
  });
}

export async function inspectServer(app: App, custom: Customisation): Promise<Inspection> {
  const found: Inspection = { routes: [], markdownTags: [], errors: [] };
  if (entryFiles(custom).every((file) => file === custom.style)) return found;

  async function load<Module>(
    file: string | null,
    run: () => Promise<Module> | undefined,
  ): Promise<Module | undefined> {
    try {
      return await run();
    } catch (thrown) {
      const fix = 'Theme and route files also run on the server; use browser APIs inside useEffect.';
      const unplaced = error('user-code', file ? { file } : NOWHERE, `Loading failed: ${messageOf(thrown)}`, fix);
      found.errors.push(userError(thrown, app, app.root) ?? unplaced);
      return undefined;
    }
  }

  const site = await load(null, () => import(pathToFileURL(app.serverFile).href) as Promise<SiteModules>);
  if (!site) return found;
  for (const { name, file } of custom.components) {
    found.errors.push(...needsComponent(file, site.themeComponents()[name], name));
  }
  const markdown = custom.markdown && (await load(custom.markdown, site.loadMarkdown));
  if (custom.markdown && markdown) {
    found.errors.push(...markdownErrors(custom.markdown, markdown.default));
    found.markdownTags = Object.keys(markdown.default ?? {}).sort();
  }
  for (const source of app.routeSources) {
    const exports = await load(source.file, () => site.routeLoaders[source.pattern]?.());
    if (!exports) continue;
    found.errors.push(...routeErrors(source, exports));
    found.routes.push({
      pattern: source.pattern,
      hasData: source.dataLine !== null,
      hydrate: exports.hydrate !== false,
      menu: typeof exports.menu === 'string' ? exports.menu : null,
    });
  }
  return found;
}
