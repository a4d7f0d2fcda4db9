import { fence, gist, reference, withoutRawTags } from '../../markdown/templates/markup.ts';
import { RAW, type Rule, type Rules } from '../../markdown/templates/rule.ts';

const postUrl: Rule = { single: ({ args }) => reference(args.join(' ')) };

export const TAGS: Rules = {
  raw: RAW,
  comment: { verbatim: () => '' },
  highlight: {
    verbatim: ({ args: [language], named, body }) =>
      fence(withoutRawTags(body).replace(/^\n+|\n+$/g, ''), language, { lines: named.mark_lines ?? named.hl_lines }),
  },
  post_url: postUrl,
  link: postUrl,
  gist: { single: ({ args }) => gist(args[0]) },
};
