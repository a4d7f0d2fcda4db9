import styleToJs from 'style-to-js';

// React writes a name that it does not know as it is, so these short lists do what a full table would with 6 kB more.
const BOOLEANS =
  'allowFullScreen async autoFocus autoPlay checked controls default defer disabled formNoValidate hidden inert ' +
  'itemScope loop multiple muted noModule noValidate open playsInline readOnly required reversed selected';
const CAMEL_CASE =
  'autoComplete colSpan contentEditable crossOrigin dateTime fetchPriority frameBorder hrefLang inputMode itemProp ' +
  'maxLength minLength referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet tabIndex useMap';

const byHtmlName = (names: string): [string, string][] => names.split(' ').map((name) => [name.toLowerCase(), name]);
const BOOLEAN_PROPS = new Map(byHtmlName(BOOLEANS));
const RENAMED = new Map([...byHtmlName(CAMEL_CASE), ['for', 'htmlFor'], ['xlink:href', 'xlinkHref']]);
/** React would take these for its own. */
const RESERVED = new Set(['key', 'ref', 'children']);

function parseStyle(text: string): object | undefined {
  try {
    return styleToJs(text, { reactCompat: true });
  } catch {
    // A browser ignores a style that it cannot read, too.
    return undefined;
  }
}

function propOf(type: string, name: string, value: string): [string, unknown] {
  if (name === 'style') return [name, parseStyle(value)];
  if (name === 'class') return ['className', value];
  if (type.includes('-')) return [name, value];
  // As `value` and `checked`, these would freeze the field.
  if (type === 'input' && name === 'value') return ['defaultValue', value];
  if (type === 'input' && name === 'checked') return ['defaultChecked', true];
  const flag = BOOLEAN_PROPS.get(name);
  return flag ? [flag, true] : [RENAMED.get(name) ?? name, value];
}

/** An element's HTML attributes as React props. A custom tag keeps its own names and values. */
export function propsOf(type: string, attributes: Record<string, string>, mapped: boolean): Record<string, unknown> {
  const all = Object.entries(attributes).filter(([name]) => !RESERVED.has(name));
  const handlers = mapped ? [] : all.filter(([name]) => name.startsWith('on'));
  const props = all.filter((entry) => !handlers.includes(entry)).map(([name, value]) => propOf(type, name, value));
  // React refuses handlers that are text, so they are set on the element once it is there.
  const setHandlers = (element: Element | null): void =>
    handlers.forEach(([name, code]) => element?.setAttribute(name, code));
  return Object.fromEntries(handlers.length ? [...props, ['ref', setHandlers]] : props);
}
