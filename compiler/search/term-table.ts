import { hashText } from '../../schema/search/format.ts';

export interface TermTable {
  /** The distinct terms so far, by number. */
  readonly terms: readonly string[];
  /** The number of the term that lies in `text` from `start` to `end`. A new term gets the next one. */
  numberOf(text: string, start: number, end: number): number;
}

function liesAt(term: string, text: string, start: number, end: number): boolean {
  if (term.length !== end - start) return false;
  for (let at = start; at < end; at++) if (term.charCodeAt(at - start) !== text.charCodeAt(at)) return false;
  return true;
}

/** A hash table that looks terms up where they lie. A `Map` needs a new string for each word, and takes far longer. */
export function termTable(capacity: number): TermTable {
  const terms: string[] = [];
  // A slot holds a term's number plus one. At least half of them are empty.
  let slots = new Int32Array(2 << Math.ceil(Math.log2(capacity + 1)));

  function grow(): void {
    slots = new Int32Array(slots.length * 4);
    const mask = slots.length - 1;
    for (const [number, term] of terms.entries()) {
      let slot = hashText(term) & mask;
      while (slots[slot]) slot = (slot + 1) & mask;
      slots[slot] = number + 1;
    }
  }

  function numberOf(text: string, start: number, end: number): number {
    const mask = slots.length - 1;
    let slot = hashText(text, start, end) & mask;
    for (let held = slots[slot]; held; held = slots[(slot = (slot + 1) & mask)]) {
      if (liesAt(terms[held - 1] ?? '', text, start, end)) return held - 1;
    }
    slots[slot] = terms.push(text.slice(start, end));
    if (terms.length * 2 > slots.length) grow();
    return terms.length - 1;
  }

  return { terms, numberOf };
}
