import { find, hastToReact, html, svg } from 'property-information';
import styleToJs from 'style-to-js';

/** React would take these for its own. */
const RESERVED = new Set(['key', 'ref', 'children']);
/** In React these props would freeze a form's field. */
const INITIAL: Record<string, string> = { value: 'defaultValue', checked: 'defaultChecked' };

function parseStyle(text: string): object | undefined {
  try {
    return styleToJs(text, { reactCompat: true });
  } catch {
    // A browser ignores a style that it cannot read, too.
    return undefined;
  }
}

/** React refuses handlers that are text, so they are set on the element once it is there. */
const setHandlers = (handlers: [string, string][]) => (element: Element | null) => {
  for (const [name, code] of handlers) element?.setAttribute(name, code);
};

/** An element's HTML attributes as React props. A custom element keeps its own names and values. */
export function propsOf(
  type: string,
  attributes: Record<string, string>,
  { inSvg, mapped }: { inSvg: boolean; mapped: boolean },
): Record<string, unknown> {
  const props: [string, unknown][] = [];
  const handlers: [string, string][] = [];
  for (const [name, value] of Object.entries(attributes)) {
    if (RESERVED.has(name)) continue;
    const info = find(inSvg ? svg : html, name);
    if (name === 'style') props.push([name, parseStyle(value)]);
    else if (name === 'class') props.push(['className', value]);
    else if (/^on[A-Z]/.test(info.property) && !mapped) handlers.push([name, value]);
    else if (type.includes('-') || !info.space || name.startsWith('on')) props.push([name, value]);
    else {
      const prop = (type === 'input' && INITIAL[name]) || hastToReact[info.property] || info.property;
      props.push([prop, info.boolean || (info.overloadedBoolean && !value) || value]);
    }
  }
  if (handlers.length) props.push(['ref', setHandlers(handlers)]);
  return Object.fromEntries(props);
}
