import { IsoError } from '../errors.js';
import { cellKey, sameCell, type Cell } from '../grid/cell.js';
import { COMPASS, type Compass } from '../grid/orientation.js';
import { Grid } from './grid.js';
import type { GridShape } from './landscape.js';

const MAX_DECODED_CELLS = 1_000_000;

/** The path up to, and without, the first step that fails a test. */
export function cutPath<Step>(path: readonly Step[], test: (to: Step, from: Step, index: number) => boolean): Step[] {
  const failed = path.findIndex((step, index) => index > 0 && !test(step, path[index - 1], index));
  return path.slice(0, failed < 0 ? undefined : failed);
}

/** A path as its first cell and its straight runs, such as `3,4:E5SE2`. */
export function encodePath(cells: readonly Cell[], shape?: GridShape): string {
  const grid = new Grid(shape);
  const steps = cells.slice(1).map((cell, index) => {
    const direction = COMPASS.find((point) => sameCell(grid.step(cells[index], point), grid.wrapCell(cell)));
    if (direction) return direction;
    throw new IsoError('bad-path', `Cell ${index + 1} of the path, (${cellKey(cell)}), is not next to the one before.`);
  });
  let text = cells.length ? `${cellKey(cells[0])}:` : '';
  for (let start = 0, end = 1; start < steps.length; end++) {
    if (steps[end] === steps[start]) continue;
    text += steps[start] + (end - start);
    start = end;
  }
  return text;
}

/** The inverse of `encodePath`. */
export function decodePath(text: string, shape?: GridShape): Cell[] {
  const grid = new Grid(shape);
  const cells: Cell[] = [];
  const part = /^(-?\d+),(-?\d+):|([NS][EW]?|[EW])(\d+)/y;
  for (let at = 0; at < text.length; at = part.lastIndex) {
    const fail = (cause: string): never => {
      throw new IsoError('bad-path', `The path text ${cause} at character ${at + 1}. A path reads like "3,4:E5SE2".`);
    };
    const add = (cell: Cell | null): number => cells.push(cell && grid.contains(cell) ? cell : fail('leaves the map'));
    const [, x, y, direction, count] = part.exec(text) ?? fail('is malformed');
    if (x) add({ x: Number(x), y: Number(y) });
    else if (!at) fail('has no first cell');
    else if (cells.length + Number(count) > MAX_DECODED_CELLS) fail(`passes ${MAX_DECODED_CELLS} cells`);
    for (let left = Number(count); left > 0; left--) add(grid.step(cells.at(-1)!, direction as Compass));
  }
  return cells;
}
