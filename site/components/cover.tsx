import type { ReactNode } from 'react';
import type { Cover } from '../../schema/shapes.ts';

/** A post's cover leads its page. In a list it is a thumbnail, which says nothing that the title does not. */
export function CoverImage({ cover, thumbnail }: { cover: Cover; thumbnail?: boolean }): ReactNode {
  const sizes = thumbnail ? '(max-width: 600px) 5.5rem, 11rem' : '(max-width: 46rem) 100vw, 44rem';
  return (
    <picture className={thumbnail ? 'post-thumbnail' : cover.sources.length ? 'post-cover cropped' : 'post-cover'}>
      {cover.sources.map(({ type, media, srcset }, at) => (
        <source key={at} type={type} media={media ?? undefined} srcSet={srcset} sizes={sizes} />
      ))}
      <img
        src={cover.url}
        alt={thumbnail ? '' : cover.alt}
        width={cover.width ?? undefined}
        height={cover.height ?? undefined}
        loading={thumbnail ? 'lazy' : undefined}
        fetchPriority={thumbnail ? undefined : 'high'}
      />
    </picture>
  );
}
