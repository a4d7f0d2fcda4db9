/** The dev server adds this script to every page. It passes changes on to the app, and shows errors over the page. */
import { CHANGED_EVENT, type LiveMessage } from './page-input.ts';

const OVERLAY_STYLE = `
  dialog { inset: 2rem 1rem auto; margin: 0 auto; width: min(50rem, 100vw - 2rem); max-height: 80vh; overflow: auto;
    position: fixed; z-index: 2147483647; box-sizing: border-box; padding: 1rem 1.5rem; border: 0; border-top: 4px solid #ff6b6b;
    border-radius: 6px; background: #1c1e22; color: #eee; font: 15px/1.5 system-ui, sans-serif; direction: ltr;
    box-shadow: 0 0 0 100vmax #0008; overflow-wrap: anywhere }
  h2, pre { font: 14px/1.5 ui-monospace, monospace }
  h2 { color: #ff9b9b; font-weight: 700 }
  p, pre { white-space: pre-wrap }
  pre { padding: .5rem .75rem; background: #000; border-radius: 4px }
  .fix { color: #9be0a8 }
  button { float: right; font: inherit; cursor: pointer }`;

const script = document.currentScript as HTMLScriptElement;
const { code, base } = script.dataset;
let since = script.dataset.generation;
let overlay: HTMLElement | undefined;
let source: EventSource | undefined;

function element(name: string, properties: object, ...children: Node[]): HTMLElement {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

function showErrors(errors: LiveMessage['errors']): void {
  overlay?.remove();
  if (!errors.length) return;
  const sections = errors.flatMap(({ file, line, message, excerpt, fix }) => [
    element('h2', { textContent: line ? `${file}:${line}` : (file ?? 'Error') }),
    element('p', { textContent: message }),
    ...(excerpt ? [element('pre', { textContent: `${line} | ${excerpt}` })] : []),
    element('p', { textContent: fix, className: 'fix' }),
  ]);
  const close = element('button', { textContent: 'Close', onclick: () => overlay?.remove() });
  overlay = element('shardpress-errors', {});
  overlay
    .attachShadow({ mode: 'open' })
    .append(
      element('style', { textContent: OVERLAY_STYLE }),
      element('dialog', { open: true, role: 'alertdialog', ariaLabel: 'Errors', lang: 'en' }, close, ...sections),
    );
  document.documentElement.append(overlay);
}

function receive(message: LiveMessage): void {
  const { pathname, search, hash } = location;
  if (base && message.base && message.base !== base) {
    return location.replace(message.base + pathname.slice(base.length) + search + hash);
  }
  if (message.code !== code) return location.reload();
  since = String(message.generation);
  showErrors(message.errors);
  if (!message.changed.length) return;
  const ignored = dispatchEvent(new CustomEvent(CHANGED_EVENT, { detail: message.changed, cancelable: true }));
  // No app runs on a page with `hydrate: false`.
  if (ignored) location.reload();
}

/** A browser keeps only six connections to a host, so a hidden tab gives up its own and catches up when shown. */
function connect(): void {
  source?.close();
  if (document.hidden) return;
  source = new EventSource(new URL(`events?since=${since}`, script.src));
  source.onmessage = (event: MessageEvent<string>) => receive(JSON.parse(event.data) as LiveMessage);
}

document.addEventListener('visibilitychange', connect);
addEventListener('pagehide', () => source?.close());
addEventListener('pageshow', (event) => event.persisted && connect());
connect();
