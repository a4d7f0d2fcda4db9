/** Hugo runs shortcodes and nothing else, wherever they stand. */
import { escapeHtml } from '../../../../../schema/escape.ts';
import { linkOut } from '../../../markdown/templates/markup.ts';
import { isUrl } from '../../../markdown/templates/moved/blocks.ts';
import type { Call, Rules } from '../../../markdown/templates/rule.ts';
import type { TemplateLanguage } from '../../../markdown/templates/moved/language.ts';
import { textAt } from '../../values.ts';
import { TAGS } from '../hugo.ts';
import { parseData } from '../site-data.ts';
import { SPELLINGS, TAGS as LOVEIT } from '../themes/loveit.ts';
import { TAGS as PAPERMOD } from '../themes/papermod.ts';
import { filledIn, hidesBody } from './hugo-templates.ts';

const SETTINGS = ['', 'config/_default/'].flatMap((folder) =>
  ['hugo', 'config', 'params'].flatMap((name) =>
    ['toml', 'yaml', 'yml', 'json'].map((ending) => `${folder}${name}.${ending}`),
  ),
);

/** What `param` does not find in the front matter, it takes from the site's `params`. */
function siteParam({ args: [path = ''], files }: Call): string | undefined {
  const values = SETTINGS.map((file) =>
    textAt(parseData(files.text(file), file), file.includes('params.') ? path : `params.${path}`),
  );
  return values.find(Boolean);
}

const MORE: Rules = {
  param: { single: siteParam },
  // A code that is drawn for a phone to read is a link for a reader who has the page open.
  qr: {
    content({ named, body }) {
      const text = (named.text ?? body)?.trim();
      return text && (isUrl(text) ? linkOut(text) : escapeHtml(text));
    },
  },
};

export const language: TemplateLanguage = {
  syntax: 'hugo',
  inCode: 'shortcodes',
  tags: [TAGS, MORE, LOVEIT, PAPERMOD],
  spellings: SPELLINGS,
  hidesBody,
  filledIn,
};
