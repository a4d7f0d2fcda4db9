/** Runs a post's scripts after client navigation, as nearly as may be as a page load would. */
import { reloadIfNavigated } from '../navigation/reload.ts';

const LOAD_EVENTS = ['DOMContentLoaded', 'load'];
let runs = 0;

/** The page loaded long ago, so listeners for that are held, and called when the scripts have run. */
function holdLoadListeners(): () => void {
  const stage = new EventTarget();
  const onload = window.onload;
  for (const target of [document, window] as EventTarget[]) {
    target.addEventListener = (type, ...rest) =>
      EventTarget.prototype.addEventListener.call(LOAD_EVENTS.includes(type) ? stage : target, type, ...rest);
  }
  return () => {
    for (const target of [document, window]) Reflect.deleteProperty(target, 'addEventListener');
    for (const type of LOAD_EVENTS) stage.dispatchEvent(new Event(type));
    if (window.onload !== onload) window.onload?.(new Event('load'));
  };
}

/** `document.write` would now wipe the page. Embeds such as gists use it to write where they stand. */
function writeInPlace(): () => void {
  const write = (...html: string[]): void =>
    document.currentScript?.before(document.createRange().createContextualFragment(html.join('')));
  Object.assign(document, { write, writeln: write });
  return () => ['write', 'writeln'].forEach((name) => Reflect.deleteProperty(document, name));
}

/** A script that came through `innerHTML` or React is inert, but a copy of it runs. */
async function run(inert: HTMLScriptElement): Promise<void> {
  const script = document.createElement('script');
  for (const attribute of inert.attributes) script.setAttributeNode(attribute.cloneNode() as Attr);
  script.text = inert.text;
  // A module runs once for each URL.
  if (script.type === 'module' && script.src) script.src += `#${runs}`;
  const fetched = script.src && !script.noModule && /^$|^module$|(java|ecma)script$/i.test(script.type);
  const done = new Promise((resolve) => ['load', 'error'].forEach((type) => script.addEventListener(type, resolve)));
  inert.replaceWith(script);
  // The original goes back afterwards, since React may own it.
  if (!fetched) return script.replaceWith(inert);
  const restored = done.then(() => script.replaceWith(inert));
  if (!inert.hasAttribute('async')) await restored;
}

const isDeferred = (script: HTMLScriptElement): boolean => script.type === 'module' || (script.defer && !!script.src);

/** A name that an earlier visit declared cannot be declared again in this document, but can in a new one. */
function onError(event: ErrorEvent): void {
  if (/already been|redeclaration|duplicate variable/i.test(event.message) && reloadIfNavigated()) {
    event.preventDefault();
  }
}

export async function runScripts(body: HTMLElement): Promise<void> {
  runs += 1;
  const scripts = [...body.querySelectorAll('script')];
  addEventListener('error', onError);
  const finishers = [writeInPlace(), holdLoadListeners()];
  for (const script of [...scripts.filter((one) => !isDeferred(one)), ...scripts.filter(isDeferred)]) {
    if (script.isConnected) await run(script);
  }
  for (const finish of finishers) finish();
}
