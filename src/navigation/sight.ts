import { sameCell, type Cell } from '../grid/cell.js';
import { Grid, type Metric } from './grid.js';
import type { Landscape } from './landscape.js';

/** Ground blocks sight when it rises more than this above both ends, in units of z. */
const EYE_HEIGHT = 0.5;

/** Line of sight between cell centres. It is symmetric: if A sees B, then B sees A. */
export class Sight {
  readonly #landscape: Landscape;
  readonly #grid: Grid;

  constructor(landscape: Landscape) {
    this.#landscape = landscape;
    this.#grid = new Grid(landscape);
  }

  /** Whether no third cell blocks the line. Touching a corner does not block, and a wall itself can be seen. */
  canSee(from: Cell, to: Cell): boolean {
    const grid = this.#grid;
    const land = this.#landscape;
    if (!grid.contains(from) || !grid.contains(to)) return false;
    const end = grid.wrapCell(to);
    const heightOf = ({ x, y }: Cell): number => land.heightAt?.(x, y) ?? 0;
    const horizon = Math.max(heightOf(grid.wrapCell(from)), heightOf(end)) + EYE_HEIGHT;
    // A line along the zigzag border of a staggered map passes over cells that are not there.
    const isClear = (cell: Cell): boolean =>
      sameCell(cell, end) ||
      !grid.contains(cell) ||
      !((land.blocksSight?.(cell.x, cell.y) ?? land.costAt(cell.x, cell.y) === Infinity) || heightOf(cell) > horizon);
    return grid.walkLine(from, to, 1, isClear) || (grid.hexagonal && grid.walkLine(from, to, -1, isClear));
  }

  /** The cells that can be seen from one, itself included. */
  visibleFrom(cell: Cell, radius = Infinity, metric?: Metric): Cell[] {
    return this.#grid.within(cell, radius, metric).filter((other) => this.canSee(cell, other));
  }
}
