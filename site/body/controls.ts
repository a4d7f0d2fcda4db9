/** Heading links and copy buttons. They are added in the browser, so that the API's HTML and the feeds have none. */
import type { Site } from '../../schema/shapes.ts';
import { announce } from '../navigation/announce.ts';
import { say } from '../text.ts';

const COPIED_MS = 2000;

// The controls' text is drawn by CSS, so that it is not selected and copied with the post's.
const control = <Tag extends 'a' | 'button'>(tag: Tag, label: string): HTMLElementTagNameMap[Tag] =>
  Object.assign(document.createElement(tag), { ariaLabel: label });

function addHeadingLink(heading: Element, site: Site): () => void {
  const link = control('a', say(site, 'headingLink'));
  link.className = 'heading-link';
  link.href = `#${encodeURIComponent(heading.id)}`;
  // Keeps the link's label out of the heading's name.
  const ownLabel = heading.ariaLabel;
  heading.ariaLabel ??= heading.textContent;
  heading.append(link);
  return () => {
    link.remove();
    heading.ariaLabel = ownLabel;
  };
}

async function copy(block: Element): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(block.textContent.replace(/\n$/, ''));
    return true;
  } catch {
    // There is no clipboard on a plain HTTP site; selected code is one key from being copied.
    getSelection()?.selectAllChildren(block);
    return false;
  }
}

function addCopyButton(block: Element, site: Site): () => void {
  const button = control('button', say(site, 'copy'));
  button.type = 'button';
  button.onclick = async () => {
    if (!(await copy(block))) return;
    announce((button.ariaLabel = say(site, 'copied')));
    setTimeout(() => (button.ariaLabel = say(site, 'copy')), COPIED_MS);
  };
  // Beside the block, not around it, since React may own the block.
  const holder = Object.assign(document.createElement('div'), { className: 'copy-code' });
  holder.append(button);
  block.before(holder);
  return () => holder.remove();
}

/** Gives a function that takes them away again. */
export function addControls(body: HTMLElement, site: Site): () => void {
  const headings = [...body.querySelectorAll(':is(h1, h2, h3, h4, h5, h6)[id]')].filter(
    (heading) => heading.textContent.trim() && !heading.closest('a, summary, .footnotes'),
  );
  const blocks = [...body.querySelectorAll('pre')].filter((block) => block.querySelector('code'));
  const removers = [
    ...headings.map((heading) => addHeadingLink(heading, site)),
    ...blocks.map((block) => addCopyButton(block, site)),
  ];
  return () => removers.forEach((remove) => remove());
}
