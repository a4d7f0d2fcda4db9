/** https://github.com/alshedivat/al-folio, and the plugins that it comes with. */
import { posix } from 'node:path';
import { embed, linkOut } from '../../../markdown/templates/markup.ts';
import {
  block,
  captionOf,
  details,
  figure,
  hostedVideo,
  isUrl,
  linkTo,
  picture,
  player,
  rooted,
  sourceIn,
} from '../../../markdown/templates/moved/blocks.ts';
import type { Rule, Rules } from '../../../markdown/templates/rule.ts';
import type { Spelling } from '../../../markdown/templates/moved/language.ts';
import type { MarkdownSource } from '../../../read/types.ts';
import { textAt } from '../../values.ts';
import { citations, references } from './citations.ts';

function media(kind: 'video' | 'audio'): Rule {
  return {
    single({ named: { path, caption, title, poster } }) {
      if (!path) return undefined;
      if (kind === 'audio' || /\.(?:mp4|webm|ogg|mov)$/i.test(path))
        return player(kind, rooted(path), caption, poster && rooted(poster));
      return figure(hostedVideo(path) ?? embed(path, title ?? path), captionOf(caption));
    },
  };
}

export const INCLUDES: Rules = {
  figure: {
    // Its Distill layout makes every picture as wide as its column.
    single: ({ named: { path, width, ...others }, frontMatter }) =>
      path && picture(rooted(path), { ...others, width: frontMatter.layout === 'distill' ? undefined : width }),
  },
  video: media('video'),
  audio: media('audio'),
  'repository/repo': { single: ({ named }) => named.repository && linkOut(`https://github.com/${named.repository}`) },
  'repository/repo_user': { single: ({ named }) => named.username && linkOut(`https://github.com/${named.username}`) },
};

const unquoted = (written: string): string => written.replace(/^(["'])(.*)\1$/s, '$2');

const cite: Rule = {
  single({ written, files }) {
    const bibliography = files.list('_bibliography').map((name) => files.text(`_bibliography/${name}`));
    return citations(written.replace(/(?:^|\s)-.*/s, '').match(/\S+/g) ?? [], bibliography.join('\n'));
  },
};

const CITE = /<d-cite\s+(?:bibtex-)?key\s*=\s*("[^"<>]+"|'[^'<>]+'|[^\s"'<>]+)\s*\/?>(?:\s*<\/d-cite>)?/g;
const CODE_OR_COMMENT = /(`+)[^]*?\1|<!--[^]*?-->|\{%-?\s*comment[^]*?endcomment/g;

const keysIn = (written = ''): string[] => unquoted(written).match(/[^\s,]+/g) ?? [];

const bibliographyOf = ({ data, files }: MarkdownSource): string | undefined =>
  files.text(`assets/bibliography/${textAt(data, 'bibliography') ?? ''}`);

/** The elements of its Distill layout, which need a script. */
export const SPELLINGS: Spelling[] = [
  {
    pattern: CITE,
    make({ 0: written, 1: keys, input, index }, post) {
      const space = /[\s(]/.test(input[index - 1] ?? ' ') ? '' : ' ';
      const cited = citations(keysIn(keys), bibliographyOf(post));
      // A line end stays, so that later lines keep their numbers.
      return space + (written.includes('\n') ? cited.replace('<cite ', '<cite\n') : cited);
    },
  },
  {
    // The end of a post that cites.
    pattern: /$(?<=<d-cite[^]*)/g,
    make({ input }, post) {
      const keys = [...input.replace(CODE_OR_COMMENT, '').matchAll(CITE)].flatMap(([, written]) => keysIn(written));
      return references(keys, bibliographyOf(post));
    },
  },
  // Its plugin made these sizes in each build. A browser would choose one, and not fall back on the picture itself.
  {
    pattern: /<source\s+class=["']responsive-img-srcset["'][^<>]*>/g,
    make: ([written]) => `<!--${written.replace(/[^\n]/g, '')}-->`,
  },
  // In Markdown this becomes a footnote, and in a block of HTML it stays in its place.
  { pattern: /<d-footnote>/g, make: () => '<small class="footnote"> (' },
  { pattern: /<\/d-footnote>/g, make: () => ')</small>' },
];

export const TAGS: Rules = {
  cite,
  details: { content: ({ written, body }) => details(unquoted(written), body) },
  tabs: { content: ({ body }) => block(body) },
  tab: { content: ({ written, body }) => details(unquoted(written.replace(/^\S+\s+/, '')), body, true) },
  mermaid: sourceIn('mermaid'),
  twitter: { single: ({ args }) => args.filter((word) => isUrl(word)).map((url) => linkOut(url))[0] },
  jupyter_notebook: { single: ({ args: [path] }) => path && linkTo(rooted(path), posix.basename(path)) },
};
