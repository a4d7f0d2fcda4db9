/** Builds a small site as a blogger would, so that the engine compiles the functions that most builds use. */
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runBuild } from '../../engine/pipeline/run-build.ts';

const BODY = `
Some *text* with **[a link](first.md)**, \`code\`, _more_, a note[^1] and https://example.com.

## A heading

- An item
  1. Another

> A quote

| A | table |
| - | ----: |
| 1 | 2 |

\`\`\`sh
echo "$HOME"
\`\`\`

[^1]: The note.
`;

const post = (title: string, day: number, tags: string, more = ''): string =>
  `---\ntitle: ${title}\ndate: 2020-01-0${day}T09:00:00Z\ntags:${tags}\n---\n${BODY}${more}`;

/** Whether each build succeeded: the first, one after an edit, and one after a new post. */
export async function rehearse(root: string): Promise<boolean> {
  const build = async (): Promise<boolean> => (await runBuild({ root })).report.ok;
  mkdirSync(join(root, 'posts'), { recursive: true });
  writeFileSync(join(root, 'shardpress.config.yaml'), 'title: Blog\nurl: https://example.com/\n');
  writeFileSync(join(root, 'posts/first.md'), post('First', 1, ' [one, two]'));
  writeFileSync(join(root, 'posts/first.ko.md'), post('첫 글', 1, ' [one]'));
  writeFileSync(join(root, 'posts/second.md'), post('Second', 2, '\n  - one', '\n<p class="end">HTML</p>\n'));
  const cold = await build();
  appendFileSync(join(root, 'posts/first.md'), '\nAn edit.\n');
  const edited = await build();
  writeFileSync(join(root, 'posts/third.md'), post('Third', 3, ' [two]'));
  return (await build()) && cold && edited;
}
