import { SaxesParser } from 'saxes';

/** Throws unless the text is well-formed XML with declared namespaces. Gives the text of each element, by name. */
export function readXml(xml) {
  const texts = {};
  let text = '';
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', () => (text = ''));
  parser.on('text', (more) => (text += more));
  parser.on('closetag', ({ name }) => (texts[name] ??= []).push(text));
  parser.write(xml).close();
  return texts;
}
