const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Makes text safe between tags and in a double-quoted attribute, in HTML and XML alike. */
export const escapeHtml = (text: string): string =>
  // Most text has nothing to escape, and a test costs less than a replacement.
  !/[&<>"]/.test(text) ? text : text.replace(/[&<>"]/g, (found) => ENTITIES[found] ?? found);

/** JSON that can stand inside a `<script>` element. */
export const jsonForScript = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[<\u2028\u2029]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
