import { IsoError } from '../errors.js';
import { decodeText, isFileData, type FileData } from './decode-text.js';
import { findDecimalMark, parseNumber, type DecimalMark } from './numbers.js';
import { safeLink } from './safe-link.js';
import { readTable, type TableRow } from './table.js';

/** One row of a table of places. Optional columns that are empty are left out. */
export interface Place {
  /** The row's number in its file. */
  row: number;
  label: string;
  x: number;
  y: number;
  z?: number;
  id?: string;
  category?: string;
  description?: string;
  /** As written, and only with an allowed scheme. */
  link?: string;
  /** As written, and only with an allowed scheme. */
  image?: string;
  icon?: string;
  color?: string;
}

export interface PlacesOptions {
  /** The file or element, for messages. */
  name?: string;
  /** The code page of a file that is not Unicode. The default is `windows-1252`. */
  encoding?: string;
}

export interface PlacesResult {
  places: Place[];
  /** One message for each row that was skipped or changed, naming the file and the row's number. */
  warnings: string[];
}

const LABELS = ['label', 'name', 'title'];
const AXES = ['x', 'y', 'z'] as const;
const TEXTS = ['id', 'category', 'description', 'icon', 'color'] as const;
const LINKS = ['link', 'image'] as const;

/** The place, or why the row is not one. */
function readPlace({ number, cells, overflows }: TableRow, decimalMark: DecimalMark): Place | string {
  if (overflows) return 'it has more cells than the header. Put quotes around text or numbers that hold the separator';
  const label = LABELS.map((heading) => cells.get(heading)).find(Boolean);
  if (!label) return 'its label is empty';
  const place: Place = { row: number, label, x: 0, y: 0 };
  for (const axis of AXES) {
    const cell = cells.get(axis) ?? '';
    if (axis === 'z' && !cell) continue;
    const value = parseNumber(cell, decimalMark);
    if (typeof value === 'string') return `${axis} ${value}`;
    place[axis] = value;
  }
  for (const heading of [...TEXTS, ...LINKS]) if (cells.get(heading)) place[heading] = cells.get(heading);
  return place;
}

/** Reads places from CSV, TSV or JSON. A bad row is skipped with a warning; a missing column is an error. */
export function parsePlaces(data: FileData, { name = 'The table', encoding }: PlacesOptions = {}): PlacesResult {
  const warnings: string[] = [];
  if (!isFileData(data)) throw new IsoError('bad-table', 'parsePlaces takes text or bytes.');
  const text = decodeText(data, { name, encoding, warn: (message) => warnings.push(message) });
  const { headings, rows, separator } = readTable(text, [...LABELS, ...AXES, ...TEXTS, ...LINKS], name);
  const missing = [LABELS, ['x'], ['y']].filter((choices) => !choices.some((heading) => headings.includes(heading)));
  if (missing.length > 0 && (separator || rows.length > 0)) {
    const wanted = missing.map(([heading]) => `"${heading}"`).join(' or ');
    const found = headings.join(', ').slice(0, 200);
    throw new IsoError('missing-column', `${name} has no ${wanted} column. Add it to the header, which has: ${found}.`);
  }

  const numbers = rows.flatMap(({ cells }) => AXES.map((axis) => cells.get(axis) ?? ''));
  const decimalMark = findDecimalMark(numbers) ?? (separator === ';' ? ',' : '.');
  const places: Place[] = [];
  for (const row of rows) {
    const warn = (problem: string): number => warnings.push(`${name}, row ${row.number}: ${problem}.`);
    const place = readPlace(row, decimalMark);
    if (typeof place === 'string') {
      warn(`skipped, since ${place}`);
      continue;
    }
    for (const heading of LINKS) {
      if (!place[heading] || safeLink(place[heading])) continue;
      warn(`its ${heading} is left out. Use an http, https, mailto, tel or relative address`);
      delete place[heading];
    }
    places.push(place);
  }
  return { places, warnings };
}
