/** What becomes of a tag that nothing defines: what its name suggests, and in any case its text, media and links. */
import { posix } from 'node:path';
import { escapeHtml } from '../../../../../schema/escape.ts';
import { embed, fence, linkOut, vimeo, youtube } from '../markup.ts';
import type { Call } from '../rule.ts';
import {
  alert,
  bilibili,
  block,
  captionOf,
  details,
  formula,
  hostedVideo,
  isUrl,
  kindOf,
  linkTo,
  picture,
  player,
  quote,
  strong,
} from './blocks.ts';
import { rawHtml } from './tidy.ts';
import { own } from '../../../../base/collections.ts';

type Optional = string | undefined;
type Kind = 'image' | 'video' | 'audio' | 'link';

const ENDINGS: [Kind, RegExp][] = [
  ['image', /[^\s.]\.(?:a?png|jpe?g|gif|webp|avif|svg|heic|bmp|tiff?)(?:[?#]\S*)?$/i],
  ['video', /[^\s.]\.(?:mp4|m4v|webm|mov|ogv|mkv)(?:[?#]\S*)?$/i],
  ['audio', /[^\s.]\.(?:mp3|m4a|ogg|oga|opus|wav|flac|aac)(?:[?#]\S*)?$/i],
  ['link', /^\S+\.(?:pdf|zip|gz|epub|docx?|xlsx?|pptx?|csv|ipynb|cast)$/i],
];
const NAMES: [Kind, RegExp][] = [
  ['image', /img|image|figure|\bfig\b|photo|\bpic(?:ture)?\b|screenshot|\bgif\b|lightbox|fancybox/],
  ['video', /video|movie/],
  ['audio', /audio|sound|podcast/],
];
const SOURCE_KEY = /^(?:src|source|url|path|file(?:name)?|img|image|photo)$/i;
const LINK_KEY = /(?:href|link|url)$|^(?:to|ref|relref|page)$/i;
const TEXT_KEY =
  /^(?:text|content|body|message|msg|quote|description|desc|label|name|note|subtitle|author|cite|source|credit|attr|attribution|by)$/i;
const TITLE_KEY = /^(?:title|summary|header|heading|headline)$/i;
const CAPTION_KEY = /^(?:caption|cap|figcaption|legend)$/i;
const NO_SOURCE_KEY = /^(?:alt|class|style|srcset|sizes)|^(?:poster|src_[sl])$/i;

/** A name as words: `myFigure.html` gives `my figure`. */
const wordsOf = (name: string): string =>
  name
    .replace(/\.(?:html?|liquid|njk|md)$/, '')
    .replace(/(?<=[a-z])(?=[A-Z])|[_./-]/g, ' ')
    .toLowerCase();

const valueFor = ({ named }: Call, key: RegExp): Optional =>
  Object.entries(named).find(([name, value]) => key.test(name) && value.trim())?.[1];

/** Words for a reader, as against an option, a size or a list of classes. */
const isProse = (value: string): boolean =>
  /[\p{Lu}\p{Lo}]\P{N}|\p{L}{2} \p{L}+[ .!?]|\p{L}{2} \p{L}+$/u.test(value) &&
  !/^[\w-]+ ?:[^:]*;|\dv?(?:px|w)\b/.test(value);

function kindOfValue(key: string, value: string, words: string): Kind | undefined {
  if (NO_SOURCE_KEY.test(key) || TITLE_KEY.test(key) || CAPTION_KEY.test(key) || value.includes('\n')) return undefined;
  const byEnding = ENDINGS.find(([, ending]) => ending.test(value))?.[0];
  if (byEnding && !(TEXT_KEY.test(key) && value.includes(' '))) return byEnding;
  if (
    /^(?:href|link|url)$/i.test(key) &&
    /^[\w./#-]\S*$/.test(value) &&
    !isUrl(value) &&
    !/^(?:true|false)$/.test(value) &&
    !NAMES.some(([, name]) => name.test(words))
  )
    return 'link';
  const isPath = /^(?:\.{0,2}\/|@(?:\/|ref:))\S/.test(value) && !value.includes(' ');
  if (
    !isUrl(value) &&
    !value.startsWith('mailto:') &&
    !(isPath && (!key || LINK_KEY.test(key) || SOURCE_KEY.test(key)))
  )
    return undefined;
  const byName = NAMES.find(([, name]) => name.test(SOURCE_KEY.test(key) || !key ? `${words} ${key}` : ''))?.[0];
  return byName && !hostedVideo(value) && !/\/\/[^/]+\/?$/.test(value) ? byName : 'link';
}

interface Parts {
  sources: { kind: Kind; key: string; value: string }[];
  title: Optional;
  caption: Optional;
  texts: string[];
}

function partsOf(call: Call, words: string): Parts {
  const parts: Parts = {
    sources: [],
    title: valueFor(call, TITLE_KEY),
    caption: valueFor(call, CAPTION_KEY),
    texts: [],
  };
  const values = [...call.args.map((value) => ['', value] as const), ...Object.entries(call.named)];
  const bare: string[] = [];
  for (const [key, written] of values) {
    // A list of `sources` is one thing in several formats.
    // Tera's `["a.png", "b.png"]`, and `"a.png, b.png"`.
    const items = written.split(/["']?\s*[,|]\s*["']?|^\[\s*["']?|["']?\s*\]$/).filter(Boolean);
    const isList =
      items.every((item) => ENDINGS.some(([, ending]) => ending.test(item))) &&
      !/\/\/[^,|]*,\S*\//.test(written.replace(/,\s*https?:/g, '|'));
    for (const value of isList ? items.slice(0, /^sources$/i.test(key) ? 1 : undefined) : [written.trim()]) {
      const kind = kindOfValue(key, value, words);
      if (kind && !parts.sources.some((other) => other.value === value)) parts.sources.push({ kind, key, value });
      else if (!kind && TEXT_KEY.test(key)) parts.texts.push(value);
      else if (!kind && !key) (/\s/.test(value) ? (isProse(value) ? parts.texts : []) : bare).push(value);
    }
  }
  // Hexo's tags take a sentence with no quotes around it.
  const sentence = bare.filter((word) => !/^[\w-]+:\S/.test(word)).join(' ');
  if (isProse(sentence) && !/^[\w-]*\d[\w-]*$/.test(sentence)) parts.texts.unshift(sentence);
  return parts;
}

/** The media and links among the arguments, with the texts that belong to them, and then the other texts. */
function shownParts(call: Call, { sources, title, caption, texts }: Parts, words: string): string[] {
  const links = sources.filter(({ kind }) => kind === 'link');
  const rest = [...texts];
  // A figure whose only source is its `href` shows that.
  const showsTarget = sources.length === 1 && NAMES.some(([, name]) => name.test(words));
  const isImage = ({ kind, key }: Parts['sources'][number]): boolean =>
    kind === 'image' && (showsTarget || !/^(?:href|link)$/i.test(key));
  const images = sources.filter(isImage);
  const players = sources.filter(({ kind }) => kind === 'video' || kind === 'audio');
  const isFigure =
    images.length + players.length > 0 && (links.length === 0 || NAMES.some(([, name]) => name.test(words)));
  const alt =
    valueFor(call, /^alt/i) ?? (isFigure && images.length > 0 && call.args.length > 1 ? rest.shift() : undefined);
  const below = isFigure ? [caption ?? title, ...rest.splice(0)].filter(Boolean).join(' ') : undefined;
  const href =
    images.length === 1 && isFigure
      ? (links.shift() ?? sources.find((one) => one.kind === 'image' && !isImage(one)))?.value
      : undefined;
  const { width, height, poster } = call.named;
  const media = [...images, ...players].map(({ kind, value }, at, all) => {
    const last = at === all.length - 1 ? below : undefined;
    if (kind === 'video' || kind === 'audio') return player(kind, value, last, poster);
    return picture(value, { alt, caption: last, href, width, height, title: caption && title });
  });
  let label = isFigure ? undefined : (title ?? (links.length > 0 ? rest.shift() : undefined));
  const others = images.length === 0 ? sources.filter(({ kind }) => kind === 'image') : [];
  const anchors = [...links, ...others].map(({ key, value }) => {
    const isFrame =
      /iframe|\bembed\b/.test(words) && isUrl(value) && /iframe|embed|player/.test(words.replace('embed', '') + value);
    const video = /video|youtube|\byt\b|vimeo|bili|embed|player/.test(words) ? hostedVideo(value) : undefined;
    if (video ?? isFrame) return video ?? embed(value, label ?? value);
    const text = (key && own(call.named, key.replace(LINK_KEY, 'title'))) || label;
    label = undefined;
    return linkTo(value, text);
  });
  return [...media, ...anchors, strong(label), ...rest, isFigure ? undefined : caption].flatMap((part) => part || []);
}

/** A file beside the post, as code, or else a link to it. */
function fileShown(call: Call, words: string): Optional {
  const name = valueFor(call, /^(?:file(?:name)?|path|src|source)$/i) ?? call.args[0];
  if (
    !name ||
    !/\b(?:code|file|snippet|source|listing|readfile)\b/.test(words) ||
    /\.\.|\.(?:md|markdown|mdx|html?)$/i.test(name)
  )
    return undefined;
  const text = ENDINGS.some(([, ending]) => ending.test(name))
    ? undefined
    : call.files.text(posix.join(posix.dirname(call.files.own), name));
  const language = valueFor(call, /^(?:lang(?:uage)?|type)$/i) ?? posix.extname(name).slice(1);
  if (text) return block(fence(text, language, { title: posix.basename(name) }));
  // As a link it is looked for in more places, and reported if it is in none.
  return /^[\w./-]+\.[a-z]\w*$/i.test(name) && !ENDINGS.some(([, ending]) => ending.test(name))
    ? linkTo(name, undefined)
    : undefined;
}

/** Players and posts elsewhere, which a tag names by an id. */
function byId(call: Call, words: string): Optional {
  const id = valueFor(call, /^(?:id|video|video_?id|v|bvid|aid)$/i) ?? call.args[0];
  if (/youtube|you tube|\byt\b/.test(words)) return youtube(id, call.named);
  if (/vimeo/.test(words)) return vimeo(id);
  if (/bili/.test(words)) return bilibili(id);
  if (!id || !/^[\w./-]+$/.test(id)) return undefined;
  if (/tweet|twitter/.test(words) && /^\d+$/.test(id)) return linkOut(`https://x.com/i/status/${id}`);
  if (/asciinema/.test(words) && /^\w+$/.test(id)) return linkOut(`https://asciinema.org/a/${id}`);
  if (/codepen/.test(words)) return linkOut(`https://codepen.io/pen/${id}`);
  return /\bgist\b/.test(words) ? linkOut(`https://gist.github.com/${id}`) : undefined;
}

function fromNothing(call: Call, words: string): Optional {
  if (/^(?:base|site) ?url$/.test(words)) return call.siteUrl;
  if (/^(?:br|line ?break|break)$/.test(words)) return '<br>';
  const repository = call.named.repo ?? call.args[0];
  if (/github|^gh\b/.test(words) && /^[\w.-]+\/[\w.-]+$/.test(repository ?? ''))
    return linkOut(`https://github.com/${repository}`);
  const [first, second] = [...call.args, ...Object.values(call.named)].map(escapeHtml);
  if (words === 'kbd' && first)
    return call.args.map((key) => `<kbd>${escapeHtml(key)}</kbd>`).join('+') || `<kbd>${first}</kbd>`;
  if (words === 'ruby' && first && second) return `<ruby>${first}<rt>${second}</rt></ruby>`;
  if (words === 'abbr' && first && second) return `<abbr title="${second}">${first}</abbr>`;
  return fileShown(call, words) ?? byId(call, words);
}

const SOURCE_TEXT =
  /^(?:mermaid|plantuml|graphviz|dot|goat|chart(?:js)?|echarts|vega|tikz|code|code ?block|prism|terminal|console|shell|pre)$/;
const MATH = /^(?:katex|math(?:jax)?|latex|tex|equation|texb|texi)(?: (?:block|inline|display))?$/;
const ALERT =
  /\b(?:admonition|alert|callout|notice|note|hint|aside|sidenote|infobox|message|tips?|warning|info|caution|danger|important)\b/;
const FOLD = /\b(?:details?|collaps\w+|fold\w*|spoiler|toggle|expand\w*|accordion|tab|tab ?item)\b/;

/** Whether the text of a pair of this name is likely to be code. */
export const looksVerbatim = (name: string): boolean => SOURCE_TEXT.test(wordsOf(name)) || MATH.test(wordsOf(name));

function fromSourceText(call: Call, body: string, words: string): Optional {
  if (/^(?:raw ?html|html|raw|unsafe|safe ?html)$/.test(words)) return rawHtml(body);
  if (MATH.test(words)) return formula(body, body.includes('\n') || /block|display|texb/.test(words + call.written));
  if (!SOURCE_TEXT.test(words) || /^\s*(?:```|~~~)/.test(body)) return undefined;
  const language =
    valueFor(call, /^(?:lang(?:uage)?|type)$/i) ?? (/^(?:code|prism)/.test(words) ? call.args[0] : words);
  return block(fence(body, language, { title: valueFor(call, /^(?:title|file(?:name)?)$/i) }));
}

export function guess(name: string, call: Call): string {
  const words = wordsOf(name);
  const { body } = call;
  const whole = body === null ? fromNothing(call, words) : fromSourceText(call, body, words);
  if (whole !== undefined) return whole;

  const given = [
    ...call.args,
    valueFor(call, /^(?:type|kind|style|class|level|colou?r|variant)$/i),
    ...words.split(' '),
  ];
  const kind = given.find((word) => word && kindOf(word));
  const isAlert = ALERT.test(words) && !call.isInline;
  const parts = partsOf({ ...call, args: call.args.filter((word) => !isAlert || word !== kind) }, words);
  const isFold = FOLD.test(words) && !call.isInline && body !== null;
  if (isAlert || isFold) {
    const title =
      parts.title ?? (body === null ? undefined : (parts.texts.shift() ?? (isFold ? call.args[0] : undefined)));
    const content = block(body, ...shownParts(call, { ...parts, title: undefined }, words));
    if (isFold) return details(title, content, call.named.open === 'true' || /\btab\b/.test(words));
    if (content || title) return alert(kind, title, content);
  }

  const [link, ...others] = parts.sources;
  if (
    body?.trim() &&
    !body.trim().includes('\n') &&
    link?.kind === 'link' &&
    others.length === 0 &&
    !/quote|\]\(|<a\b/.test(words + body)
  )
    return linkTo(link.value, body, parts.title);
  const isBlock = body !== null && !call.isInline;
  if (isBlock && parts.caption && !link && !parts.title && parts.texts.length === 0)
    return block('<figure>', body, `<figcaption>${captionOf(parts.caption)}</figcaption></figure>`);
  const shown = shownParts(call, isBlock && parts.sources.length === 0 ? { ...parts, title: undefined } : parts, words);
  if (!isBlock) return [body, ...shown].filter(Boolean).join(' ');
  const heading = parts.sources.length === 0 && strong(parts.title);
  if (/quot|epigraph/.test(words)) return quote(block(heading, body), shown.join(', '));
  return parts.sources.length > 0 ? block(...shown, body) : block(heading, body, ...shown);
}
