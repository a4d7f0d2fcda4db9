import { HEXO, hexoLink } from './hexo.ts';
import { HUGO } from './hugo.ts';
import { JEKYLL } from './jekyll.ts';
import { reference } from './markup.ts';
import type { Rule, Rules } from './rule.ts';
import type { Form, Tag } from './scan.ts';
import { ZOLA } from './zola.ts';

const link: Rule = { single: (call) => hexoLink(call) ?? reference(call.args.join(' ')) };

const BY_FORM: Record<Form, Rules> = { hugo: HUGO, statement: { ...JEKYLL, ...HEXO, link }, output: ZOLA };

export const ruleFor = ({ form, name }: Tag): Rule | undefined =>
  Object.hasOwn(BY_FORM[form], name) ? BY_FORM[form][name] : undefined;
