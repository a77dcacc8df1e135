import { cellKey, sameCell, type Cell } from '../grid/cell.js';
import type { Orientation } from '../grid/orientation.js';
import type { Point } from '../math/vectors.js';
import { stepFrom, stepsBetween, type Stamp } from './footprint.js';

/** The most cells that one drag lays. */
const RUN_LIMIT = 512;

/** A shortest way from the start of a run to a cell, with one bend at most. It sets out as the run did, if it can. */
export function extendRun(orientation: Orientation, run: readonly Cell[], to: Cell): Cell[] {
  const cells = [run[0]];
  let heading = stepsBetween(orientation, run[0], run[1] ?? run[0]);
  for (let at = run[0]; !sameCell(at, to) && cells.length < RUN_LIMIT;) {
    const distance = orientation.distance(at, to);
    const choices = [stepFrom(orientation, at, heading), ...orientation.neighbors(at)];
    const next = choices.find((cell) => orientation.distance(cell, to) < distance)!;
    heading = stepsBetween(orientation, at, next);
    cells.push((at = next));
  }
  return cells;
}

/** Where the smallest corner goes for each cell of a run, when the footprint is held by its cell nearest to `grip`. */
export function anchorsAlong(orientation: Orientation, run: readonly Cell[], { cells }: Stamp, grip: Point): Cell[] {
  const away = ({ x, y }: Cell): number => Math.hypot(x - grip.x, y - grip.y);
  const held = cells.reduce((best, cell) => (away(cell) < away(best) ? cell : best));
  const taken = new Set<string>();
  return run
    .map((cell) => stepFrom(orientation, cell, { x: -held.x, y: -held.y }))
    .filter((anchor) => {
      const keys = cells.map((steps) => cellKey(stepFrom(orientation, anchor, steps)));
      return !keys.some((key) => taken.has(key)) && keys.every((key) => taken.add(key));
    });
}
