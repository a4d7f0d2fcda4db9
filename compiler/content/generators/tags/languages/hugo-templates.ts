/** The site's own shortcodes, as far as they can be understood without running Go's templates. */
import { escapeHtml } from '../../../../../schema/escape.ts';
import { own } from '../../../../base/collections.ts';
import { inlineHtml } from '../../../markdown/templates/markup.ts';
import type { Post } from '../../../markdown/templates/moved/language.ts';
import { rawHtml } from '../../../markdown/templates/moved/tidy.ts';
import type { Call } from '../../../markdown/templates/rule.ts';
import type { OtherFiles } from '../../../read/types.ts';

const templateOf = (name: string, files: OtherFiles): string | undefined =>
  ['shortcodes', '_shortcodes']
    .map((folder) => files.text(`layouts/${folder}/${name}.html`))
    .find((text) => text !== undefined);

/** Hugo wants `.Inner` in the template of every pair, so one that hides its text names it and does nothing with it. */
export function hidesBody(name: string, { files }: Post): boolean {
  const template = templateOf(name, files);
  if (template === undefined) return false;
  const live = template.replace(
    /\/\*[^]*?\*\/|<!--[^]*?-->|\{\{-?\s*(?:if\s+\.Inner|\$_\w*\s*:?=\s*\.Inner)\s*-?\}\}/g,
    '',
  );
  const isForPreview =
    /^\s*\{\{-?\s*if\s+[$.\w]*(?:IsServer|IsDevelopment|BuildDrafts)\s*-?\}\}/.test(live) && !/\belse\b/.test(live);
  return isForPreview || !live.includes('.Inner');
}

const COMMENT = /\{\{-?\s*\/\*[^]*?\*\/\s*-?\}\}|<!--[^]*?-->/g;
/** `{{ .Get "key" }}` or `{{ .Get 0 }}`, with a default or one of the usual filters. */
const ARGUMENT =
  /\{\{-?\s*\.Get\s+(?:"([^"]+)"|(\d+))\s*(?:\|\s*default\s+"([^"]*)"\s*)?(?:\|\s*(markdownify|safeHTML|safeURL|safeCSS)\s*)?-?\}\}/g;
/** These need the old theme's scripts, or would escape an argument by other rules. */
const NEEDS_MORE = /\{\{|<(?:script|style|canvas)\b|\son[a-z]+=/i;
const SHOWS_SOMETHING = /<(?:img|iframe|video|audio|svg|hr|br)\b|(?:^|>)\s*[^\s<]/i;

/** A template that is HTML with nothing but arguments in it. */
export function filledIn(name: string, { args, named, files }: Call): string | undefined {
  const template = templateOf(name, files)?.replace(COMMENT, '').trim();
  if (!template || NEEDS_MORE.test(template.replace(ARGUMENT, ''))) return undefined;
  const html = template.replace(ARGUMENT, (_, key?: string, at?: string, fallback = '', filter?: string) => {
    const value = (key ? own(named, key) : args[Number(at)]) || String(fallback);
    return filter === 'markdownify' ? inlineHtml(value) : filter === 'safeHTML' ? value : escapeHtml(value);
  });
  return SHOWS_SOMETHING.test(html) ? rawHtml(html) : undefined;
}
