import type { CSSProperties, ReactNode } from 'react';
import { LATEST } from '../../schema/blog.ts';
import { urlOf, type Layout } from '../../schema/places.ts';
import type { Term } from '../../schema/shapes.ts';

interface TermLinksProps {
  layout: Layout;
  lang: string;
  taxonomy: string;
  terms: (Term & { count?: number })[];
  /** False where the terms may have no page. */
  linked?: boolean;
}

/** The colour tints the chip and leaves the text alone, so that any colour is legible. */
const tint = (color?: string): CSSProperties | undefined =>
  color ? ({ '--tag-color': color } as CSSProperties) : undefined;

export function TermLinks({ layout, lang, taxonomy, terms, linked = true }: TermLinksProps): ReactNode {
  if (!terms.length) return null;
  const Chip = linked ? 'a' : 'span';
  return (
    <div className="tag-list">
      {terms.map(({ slug, title, color, count }) => (
        <Chip
          key={slug}
          href={linked ? urlOf(layout, { view: 'term', lang, taxonomy, slug, page: LATEST }) : undefined}
          style={tint(color)}
          dir="auto"
        >
          {count === undefined ? title : `${title} `}
          {count !== undefined && <small>{count}</small>}
        </Chip>
      ))}
    </div>
  );
}
