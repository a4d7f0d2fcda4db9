import type { CSSProperties, ReactNode } from 'react';
import { LATEST } from '../../schema/blog.ts';
import { urlOf, type Layout } from '../../schema/places.ts';
import type { Term } from '../../schema/shapes.ts';

interface TermLinksProps {
  layout: Layout;
  lang: string;
  taxonomy: string;
  terms: (Term & { count?: number })[];
}

/** The colour tints the chip and leaves the text alone, so that any colour is legible. */
const tint = (color?: string): CSSProperties | undefined =>
  color ? ({ '--tag-color': color } as CSSProperties) : undefined;

export function TermLinks({ layout, lang, taxonomy, terms }: TermLinksProps): ReactNode {
  if (!terms.length) return null;
  return (
    <div className="tag-list">
      {terms.map(({ slug, title, color, count, unlisted }) => {
        const Chip = unlisted ? 'span' : 'a';
        const href = unlisted ? undefined : urlOf(layout, { view: 'term', lang, taxonomy, slug, page: LATEST });
        return (
          <Chip key={slug} href={href} style={tint(color)} dir="auto">
            {count === undefined ? title : `${title} `}
            {count !== undefined && <small>{count}</small>}
          </Chip>
        );
      })}
    </div>
  );
}
