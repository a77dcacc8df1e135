import { IsoError, messageOf } from '../errors.js';
import { checkLimit } from '../limits.js';
import { declaredSeparator, SEPARATORS, splitRows } from './delimited.js';

export interface TableRow {
  /** As a spreadsheet numbers it; in JSON, the place in the list. Both count from 1. */
  number: number;
  /** By heading in lower case. */
  cells: Map<string, string>;
  /** Whether it has filled cells past the last heading. */
  overflows?: boolean;
}

export interface Table {
  /** In lower case. */
  headings: string[];
  rows: TableRow[];
  /** None for JSON. */
  separator?: string;
}

/** The header is looked for among this many rows. */
const MOST_TITLE_ROWS = 50;

function toHeading(text: string): string {
  return text.trim().toLowerCase();
}

function readJsonTable(text: string, name: string): Table {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (cause) {
    throw new IsoError('bad-table', `${name} is malformed or cut short: ${messageOf(cause)}.`, { cause });
  }
  const list: unknown = Array.isArray(parsed) ? parsed : Object.values(parsed as object).find(Array.isArray);
  if (!Array.isArray(list)) throw new IsoError('bad-table', `${name} holds no list. Write one object to a row.`);
  checkLimit('objects', list.length, name);
  const headings = new Set<string>();
  const rows = list.map((item: unknown, index) => {
    const cells = new Map<string, string>();
    for (const [key, value] of Object.entries(typeof item === 'object' ? (item ?? {}) : {})) {
      headings.add(toHeading(key));
      if (typeof value !== 'object') cells.set(toHeading(key), String(value).trim());
    }
    return { number: index + 1, cells };
  });
  return { headings: [...headings], rows };
}

/** The separator and row that give the most known headings. Whatever stands above that row is a title. */
function findHeader(text: string, separators: string[], known: string[]): { separator: string; header: number } {
  let best = { separator: ',', header: 1, score: -1 };
  for (const separator of separators) {
    let number = 0;
    for (const row of splitRows(text, separator)) {
      if (++number > MOST_TITLE_ROWS) break;
      const headings = new Set(row.filter(Boolean).map(toHeading));
      // Where no heading is known, the fullest row is the one to quote in the error.
      const score = known.filter((heading) => headings.has(heading)).length + 1 - 1 / (headings.size + 1);
      if (score > best.score) best = { separator, header: number, score };
    }
  }
  return best;
}

/** Reads CSV, TSV or a JSON list of objects. `known` holds the headings to look for, and `name` is for messages. */
export function readTable(source: string, known: string[], name: string): Table {
  if (/^\s*(\[\s*([[{\]]|$)|\{\s*("|\}|$))/.test(source)) return readJsonTable(source, name);
  if (source.includes('\0') || !/\S/.test(source)) {
    throw new IsoError('bad-table', `${name} is empty or is not text. Save the sheet as CSV.`);
  }
  const [declared, text] = declaredSeparator(source);
  const { separator, header } = findHeader(text, declared ? [declared] : SEPARATORS, known);
  const rows: TableRow[] = [];
  let headings: string[] = [];
  let number = 0;
  for (const row of splitRows(text, separator)) {
    if (++number === header) headings = row.map(toHeading);
    if (number <= header || !row.some(Boolean)) continue;
    checkLimit('objects', rows.length + 1, name);
    const cells = new Map<string, string>();
    row.forEach(
      (cell, column) => headings[column] && !cells.get(headings[column]) && cells.set(headings[column], cell),
    );
    rows.push({ number, cells, overflows: row.findLastIndex(Boolean) >= headings.length });
  }
  return { headings: headings.filter(Boolean), rows, separator };
}
