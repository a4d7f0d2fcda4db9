/** https://github.com/dillonzq/LoveIt, and FixIt and DoIt, which come from it. */
import { escapeHtml } from '../../../../../schema/escape.ts';
import { fence, image, link, linkOut, tag } from '../../../markdown/templates/markup.ts';
import {
  alert,
  bilibili,
  block,
  details,
  FORMULA,
  formula,
  isUrl,
  linked,
  linkTo,
  marked,
  picture,
  player,
  quote,
  sourceIn,
} from '../../../markdown/templates/moved/blocks.ts';
import type { Call, Rules } from '../../../markdown/templates/rule.ts';
import { rawHtml } from '../../../markdown/templates/moved/tidy.ts';
import type { Spelling } from '../../../markdown/templates/moved/language.ts';

/** Its shortcodes take their arguments by name, or else in this order. */
const valuesOf = ({ args, named }: Call, ...names: string[]): (string | undefined)[] =>
  names.map((name, at) => named[name] ?? args[at]);

function music(call: Call): string | undefined {
  const { url, name, artist, cover, auto = call.args.find((word) => isUrl(word)) } = call.named;
  if (url)
    return block(
      cover && picture(cover, { alt: name }),
      player('audio', url, [name, artist].filter(Boolean).join(' – ')),
    );
  const [server, type, id] = valuesOf(call, 'server', 'type', 'id');
  if (auto) return linkOut(auto);
  return server === 'netease' && id ? linkOut(`https://music.163.com/#/${type}?id=${id}`) : undefined;
}

/** An icon, for which there is no font here; a reading above a word; and a fraction. */
export const SPELLINGS: Spelling[] = [
  { pattern: /:\(fa[\w-]* fa-[\w -]{1,100}\): ?/g, make: () => '' },
  {
    pattern: /\[([^[\]\n]{1,100})\]\^\(([^()\n]{1,100})\)/g,
    make: ([, word, reading]) => `<ruby>${word}<rt>${reading}</rt></ruby>`,
  },
  { pattern: /\[(\d+)\]\/\[(\d+)\](?![(:[])/g, make: ([, above, below]) => `${above}/${below}` },
];

/** The kinds that say more than the nearest of our five. We have their names in English only. */
function titleOf(type = '', body: string | null): string | undefined {
  const isOwn = /^(?:abstract|success|question|failure|danger|bug|example|quote)$/.test(type);
  return isOwn && !/(?![a-z])\p{L}/iu.test(body ?? '') ? type.charAt(0).toUpperCase() + type.slice(1) : undefined;
}

/** Its first argument is Sass, of which the declarations before any nested rule are plain CSS. */
function styled({ args: [sass = ''], body, isInline }: Call): string | undefined {
  if (body === null) return undefined;
  const style = sass.replace(/[^;]*\{[^]*/, '').trim();
  if (!style) return isInline ? body : block(body);
  return isInline ? `${tag('span', { style })}${body}</span>` : block(tag('div', { style }), body, '</div>');
}

export const TAGS: Rules = {
  admonition: {
    content(call) {
      const [type, title, open] = valuesOf(call, 'type', 'title', 'open');
      return open === 'false'
        ? details(title ?? type, call.body)
        : alert(type, title || titleOf(type, call.body), call.body);
    },
  },
  image: {
    single(call) {
      const [src, alt, caption] = valuesOf(call, 'src', 'alt', 'caption');
      const { title, width, height, src_l: large, link: href = large } = call.named;
      return src && /[./]/.test(src) ? picture(src, { alt, caption, title, width, height, href }) : undefined;
    },
  },
  link: {
    content(call) {
      const [href, text, title] = valuesOf(call, 'href', 'content', 'title');
      return href && /[./:#]/.test(href) && !href.includes(' ')
        ? linkTo(href, call.body ?? text ?? call.named.text, title)
        : undefined;
    },
  },
  person: {
    single(call) {
      const [url, name, text, portrait] = valuesOf(call, 'url', 'name', 'text', 'picture');
      const face = portrait ? `${image(portrait, '', { width: '24', height: '24' })} ` : '';
      return (
        name &&
        linked(`${face}${escapeHtml(name)}${call.named.nick ? ` (${escapeHtml(call.named.nick)})` : ''}`, url, text)
      );
    },
  },
  version: {
    single: ({ args: [number, change = 'new'] }) => number && marked(escapeHtml(`${change} in ${number}`)),
  },
  mapbox: {
    single(call) {
      const [lng, lat, zoom = '10'] = valuesOf(call, 'lng', 'lat', 'zoom');
      return (
        lng && lat && link(`https://www.openstreetmap.org/?mlat=${lat}&mlon=${lng}&zoom=${zoom}`, `${lat}, ${lng}`)
      );
    },
  },
  typeit: {
    content: ({ named, body }) => (named.code ? fence(body ?? '', named.code) : block(body)),
  },
  style: { content: styled },
  'center-quote': { content: ({ body }) => quote(body) },
  bilibili: { single: (call) => bilibili(valuesOf(call, 'id')[0], valuesOf(call, 'id', 'p')[1]) },
  music: { single: music },
  mermaid: sourceIn('mermaid'),
  echarts: { verbatim: ({ body }) => details('ECharts', fence(body, /^\s*\{/.test(body) ? 'json' : 'yaml')) },
  script: { verbatim: ({ body }) => block(`<script>${body.replace(/<\/(?=script)/gi, '<\\/')}</script>`) },
  raw: { verbatim: ({ body }) => (/^\s*(?:\\[([]|\$)/.test(body) ? formula(body) : rawHtml(body)) },
  math: FORMULA,
};
