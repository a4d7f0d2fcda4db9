/** Lists every chunk, page and feed that a tree gives. Nothing is rendered here. */
import { chunkFile, keyOf, LATEST, type ChunkPath } from '../../schema/blog.ts';
import {
  chunkOf,
  FEED_FORMATS,
  feedPath,
  isBrowserOnly,
  pathOf,
  placeAt,
  SHELL_PATH,
  type Feed,
  type Place,
} from '../../schema/places.ts';
import type { OpenSite, Pieces } from '../model/open-site.ts';
import type { OutputGenerator, RenderedOutput } from './types.ts';

/** The file that a static host serves for a page's path. */
export const pageFile = (path: string): string => (path === '' || path.endsWith('/') ? `${path}index.html` : path);

/** The built-in page that shows a chunk: the inverse of `chunkOf`. */
export function placeOfChunk(path: ChunkPath): Place | null {
  if (path[0] !== 'languages') return null;
  const lang = path[1];
  switch (path[2]) {
    case 'posts':
      return { view: 'post', lang, id: path[3] };
    case 'list':
      return { view: 'list', lang, page: path[3] };
    case 'archive':
      if (path[3] === 'series') return null;
      return path[3] === 'index' ? { view: 'archive', lang } : { view: 'month', lang, month: path[4] };
    case 'taxonomies':
      return path[4] === 'index'
        ? { view: 'terms', lang, taxonomy: path[3] }
        : { view: 'term', lang, taxonomy: path[3], slug: path[5], page: path[6] };
    default:
      return null;
  }
}

function feedOfPlace(place: Place): Feed | null {
  if ((place.view !== 'list' && place.view !== 'term') || place.page !== LATEST) return null;
  return { lang: place.lang, ...(place.view === 'term' && { term: { taxonomy: place.taxonomy, slug: place.slug } }) };
}

export const chunkOutput = (key: string): RenderedOutput => ({ kind: 'chunk', path: chunkFile(key), key });

/** Each chunk is followed by its page and feeds, so that one batch can make them from one copy of its value. */
function listRendered(
  { app, config, layout }: OpenSite,
  pieces: Pieces,
  routePlaces: readonly Place[],
): RenderedOutput[] {
  if (!app) return pieces.map(({ key }) => chunkOutput(key));
  const outputs: RenderedOutput[] = [];
  function addPage(place: Place, key: string | null): void {
    const path = pathOf(layout, place);
    const replaced = place.view !== 'route' && layout.routes.length > 0 && placeAt(layout, path).view === 'route';
    if (!replaced || place.view === 'notFound') outputs.push({ kind: 'page', path: pageFile(path), place, key });
  }
  for (const { key, path } of pieces) {
    outputs.push(chunkOutput(key));
    const place = placeOfChunk(path);
    if (!place) continue;
    addPage(place, key);
    const feed = feedOfPlace(place);
    if (!feed) continue;
    for (const format of FEED_FORMATS) {
      outputs.push({ kind: 'feed', path: feedPath(layout, feed, format), feed, format });
    }
  }
  for (const place of routePlaces) {
    const chunk = chunkOf(place);
    addPage(place, chunk && keyOf(chunk));
  }
  if (layout.search) for (const lang of layout.languages) addPage({ view: 'search', lang }, null);
  addPage({ view: 'notFound', lang: layout.defaultLanguage }, null);
  // Offline, the shell renders a page of which only the chunk was fetched.
  if (config.offline || layout.routes.some(isBrowserOnly))
    outputs.push({ kind: 'page', path: pageFile(SHELL_PATH), place: null, key: null });
  return outputs;
}

export const chunksPagesAndFeeds: OutputGenerator = {
  name: "one of the site's own pages",
  files: ['404.html'],
  reserved: [SHELL_PATH],
  needs: 'chunks',
  list: async (site, { pieces }) => listRendered(site, pieces, (await site.routes()).places),
};
