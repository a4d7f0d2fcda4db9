const scratch = Buffer.allocUnsafe(1 << 20);

/** The bytes of texts in a row, good only until the next call. A buffer for each page would keep the collector busy. */
export function borrowedUtf8(texts: readonly string[]): Buffer {
  let end = 0;
  for (const text of texts) {
    if (end + text.length * 3 > scratch.length) return Buffer.from(texts.join(''));
    end += scratch.write(text, end);
  }
  return scratch.subarray(0, end);
}
