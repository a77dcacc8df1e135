export const SEPARATORS = ['\t', ';', ',', '|'];

/** The `sep=;` line by which a file tells Excel its separator, and the text after it. */
export function declaredSeparator(text: string): [separator: string | undefined, rest: string] {
  const match = /^"?sep=(.)"?.*\n/i.exec(text);
  return [match?.[1], text.slice(match?.[0].length)];
}

/** Where the quoted field that opens at `start` closes, or -1. */
function closingQuote(text: string, start: number): number {
  let end = text.indexOf('"', start + 1);
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
  return end;
}

/**
 * The rows of CSV-like text, with trimmed fields. A quoted field may hold separators, line ends and doubled quotes.
 * A quote that does not close at the end of a field is plain text, so that it cannot swallow the rows after it.
 */
export function* splitRows(text: string, separator: string): Generator<string[]> {
  const isFieldEnd = (at: number): boolean => at >= text.length || text[at] === separator || text[at] === '\n';
  const skipSpaces = (at: number): number => {
    while (text[at] === ' ' && separator !== ' ') at++;
    return at;
  };
  let row: string[] = [];
  for (let start = 0; start < text.length || row.length > 0;) {
    start = skipSpaces(start);
    const close = text[start] === '"' ? closingQuote(text, start) : -1;
    let end = skipSpaces(close + 1);
    if (close >= 0 && isFieldEnd(end)) {
      row.push(
        text
          .slice(start + 1, close)
          .replaceAll('""', '"')
          .trim(),
      );
    } else {
      for (end = start; !isFieldEnd(end);) end++;
      row.push(text.slice(start, end).trim());
    }
    start = end + 1;
    if (text[end] !== separator) {
      yield row;
      row = [];
    }
  }
}
