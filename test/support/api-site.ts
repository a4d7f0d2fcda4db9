import { join } from 'node:path';
import sharp from 'sharp';
import { CHECKOUT, post } from './site.ts';

export const API_SITE_URL = 'https://me.example/blog/';

const config = (more) => `
import { z } from ${JSON.stringify(join(CHECKOUT, 'node_modules/zod/index.js'))};

export default {
  title: 'Field notes',
  author: 'Author One',
  url: '${API_SITE_URL}',
  menu: [{ title: 'About', url: '/about/' }],
  defaultLanguage: 'en',
  languages: { en: {}, ko: {} },
  pageSize: 1,
  tags: { birds: { title: 'Birds', color: '#246', description: 'What flies.' } },
  taxonomies: ['series'],
  tree: true,
  fields: z.object({
    rating: z.int().min(1).max(5).optional().describe('Stars.'),
    seen: z.coerce.date().optional(),
    place: z.object({ name: z.string() }).optional(),
  }),
  ...${JSON.stringify(more)},
};
`;

const HERON = `A grey heron stood in the reeds.[^1] See the [kingfisher](kingfisher.md) too.

## The river

![The bank](bank.png)

[^1]: For an hour.`;

/** The files of a small site that has every kind of chunk and every optional field. */
export const apiSiteFiles = async (moreConfig = {}) => ({
  'shardpress.config.js': config(moreConfig),
  'posts/2024/bank.png': await sharp({ create: { width: 64, height: 48, channels: 3, background: '#486' } })
    .png()
    .toBuffer(),
  'posts/2024/heron.md': post(
    {
      title: 'The heron',
      description: 'A patient bird.',
      date: '2024-03-01T08:00:00+09:00',
      updated: '2024-03-02',
      tags: ['birds', 'C++'],
      series: 'River',
      author: 'Author Two',
      cover: 'bank.png',
      guid: 'urn:example:heron',
      hydrate: false,
      rating: 4,
      seen: '2024-02-28',
      place: { name: 'The weir' },
      secret: 'never published',
    },
    HERON,
  ),
  'posts/2024/heron.ko.md': post({ title: '왜가리', date: '2024-03-01', tags: ['새'] }, '왜가리가 갈대밭에 서 있었다.'),
  'posts/2024/kingfisher.md': post(
    { title: 'The kingfisher', date: '2024-04-01', tags: ['birds'], series: 'River' },
    'A blue flash over the river.',
  ),
  'posts/2024/otter.md': post({ title: 'The otter', date: '2024-05-01' }, 'Tracks in the mud.'),
  'posts/about.md': post({ title: 'About', tags: ['meta'] }, 'Notes from walks.'),
  'posts/2024/nest.md': post({ title: 'The nest', date: '2024-04-02', hidden: true }, 'A heron sat on eggs.'),
  'posts/2024/draft.md': post({ title: 'A draft', date: '2024-04-03', draft: true }, 'Another heron.'),
});

export const ROUTE_FILES = {
  'routes/walks/[name].tsx': `
export const getData = () => [{ name: 'weir', km: 4 }];
export default function Walk({ data }) {
  return <h1>{data.km} km</h1>;
}`,
};
