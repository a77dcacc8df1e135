import { IsoError } from '../errors.js';
import { checkLimit } from '../limits.js';
import { decodeText, type FileData } from './decode-text.js';
import { declaredSeparator, SEPARATORS, splitRows } from './delimited.js';
import { findDecimalMark, parseNumber } from './numbers.js';
import { storedCells } from './stored-cells.js';

/** Without the blank lines around it, or the indent that all its lines share, as inside a `<script>`. */
function gridLines(text: string): string[] {
  const all = text.split('\n');
  const isFilled = (line: string): boolean => /\S/.test(line);
  const lines = all.slice(all.findIndex(isFilled), all.findLastIndex(isFilled) + 1);
  // Tabs that stand between cells as well are empty cells, not an indent.
  const indentEnd = /\S\t/.test(text) ? /[^ ]/ : /\S/;
  const indent = lines.reduce(
    (least, line) => (isFilled(line) ? Math.min(least, line.search(indentEnd)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(indent).trimEnd());
}

/** Splits a line into characters, keeping whole any symbol made of several, such as most emoji. */
function characterPattern(symbols: string[]): RegExp {
  const long = symbols.filter((symbol) => symbol.length > 1).sort((a, b) => b.length - a.length);
  return new RegExp([...long.map((symbol) => symbol.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')), '.'].join('|'), 'gsu');
}

export interface TextGrid {
  /** Read once, a row at a time, so that a large grid is never held as strings. */
  rows: Iterable<string[]>;
  separator?: string;
}

/**
 * The cells of a grid written with separators, with spaces between cells, or with one character to a cell.
 * A defined symbol is never taken for a separator. `isWord` says whether text between spaces can be one cell.
 */
export function splitGrid(source: string, symbols: string[], isWord: (word: string) => boolean): TextGrid {
  const [declared, text] = declaredSeparator(source);
  const lines = gridLines(text);
  const body = lines.join('\n');
  const separator = declared ?? SEPARATORS.find((mark) => !symbols.includes(mark) && body.includes(mark));
  if (separator) return { rows: splitRows(body, separator), separator };

  const wordsOf = (line: string): string[] => line.match(/\S+/g) ?? [];
  const width = wordsOf(lines[0] ?? '').length;
  const isSpaced =
    !symbols.includes(' ') &&
    lines.every((line) => {
      const words = wordsOf(line);
      // Rows of unequal length are spaced only if evenly so: otherwise the spaces are empty cells.
      return words.every(isWord) && (words.length === width || words.join(' ') === line);
    });
  const pattern = isSpaced ? /\S+/g : characterPattern(symbols);
  function* rows(): Generator<string[]> {
    for (const line of lines) yield line.match(pattern) ?? [];
  }
  return { rows: rows() };
}

/**
 * Reads rows of elevations: numbers with separators or spaces between them, or one digit to a cell.
 * An empty cell or a `.` is 0. `name` is the file or element, for messages.
 */
export function readHeightGrid(data: FileData, name = 'The height grid'): number[][] {
  const text = decodeText(data, { name });
  const hasGaps = /\S +\S/.test(text);
  const hasDecimalCommas = /\d,\d+ +-?\d|\d +-?\d+,\d/.test(text);
  const grid = splitGrid(text, hasDecimalCommas ? [','] : [], () => hasGaps);
  const rows: string[][] = [];
  let width = 0;
  for (const row of grid.rows) {
    // Spreadsheets pad with empty fields and rows.
    row.length = row.findLastIndex(Boolean) + 1;
    width = Math.max(width, row.length);
    checkLimit('cells', storedCells({ width, height: rows.push(row) }), name);
  }
  rows.length = rows.findLastIndex((row) => row.length > 0) + 1;
  if (width === 0) throw new IsoError('bad-grid', `${name} is empty. Write one row of numbers to a line.`);
  const mark = findDecimalMark(rows.flat()) ?? (grid.separator === ';' ? ',' : '.');
  return rows.map((row, y) =>
    row.map((cell, x) => {
      const height = /^[. ]?$/.test(cell) ? 0 : parseNumber(cell, mark);
      if (typeof height === 'number') return height;
      throw new IsoError('bad-grid', `${name}, row ${y + 1}, column ${x + 1}: ${height}.`);
    }),
  );
}
