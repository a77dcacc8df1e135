import { IsoError } from '../errors.js';
import type { Wrap } from '../grid/map-model.js';
import type { Orientation } from '../grid/orientation.js';
import { rectContains, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import { checkCost, type Landscape } from './landscape.js';

const MAX_CELLS = 2 ** 26;

/** An open cell whose open neighbours all cost what it does. Blocked cells are 0. */
export const PLAIN = 1;
/** An open cell that may have a neighbour of another cost. */
export const MIXED = 3;

export interface CostGridOptions {
  orientation?: Orientation;
  wrap?: Wrap;
  /** The first cell, (0, 0) by default. */
  origin?: Point;
}

/** A rectangle of cells, each with the cost of walking onto it. */
export class CostGrid implements Landscape {
  readonly region: Rect;
  readonly orientation: Orientation | undefined;
  readonly wrap: Wrap | undefined;
  /**
   * The kind of each cell, row after row, inside a border of zeros. Jump point search scans it.
   * @internal
   */
  readonly kinds: Uint8Array;
  /** @internal Laid out like `kinds`. */
  readonly costs: Float64Array;
  /** @internal How many cells are not blocked. */
  openCells = 0;
  /** @internal How many times a cell has become cheaper. */
  reductions = 0;
  #minCost = Infinity;

  /** `costAt` gives each cell's cost, or `Infinity` where it is blocked. */
  static from(
    width: number,
    height: number,
    costAt: (x: number, y: number) => number,
    options: CostGridOptions = {},
  ): CostGrid {
    const grid = new CostGrid(width, height, options);
    const { x: left, y: top } = grid.region;
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) grid.set(x, y, costAt(x, y));
    }
    return grid;
  }

  private constructor(width: number, height: number, { orientation, wrap, origin }: CostGridOptions) {
    if (width >>> 0 !== width || height >>> 0 !== height || (width + 2) * (height + 2) > MAX_CELLS) {
      throw new IsoError(
        'bad-size',
        `A grid cannot be ${width}×${height}. Use whole numbers, ${MAX_CELLS} cells at most.`,
      );
    }
    this.region = { x: 0, y: 0, ...origin, width, height };
    this.orientation = orientation;
    this.wrap = wrap;
    this.kinds = new Uint8Array((width + 2) * (height + 2));
    this.costs = new Float64Array(this.kinds.length).fill(Infinity);
  }

  get minCost(): number {
    return this.#minCost;
  }

  costAt(x: number, y: number): number {
    return rectContains(this.region, { x, y }) ? this.costs[this.indexOf(x, y)] : Infinity;
  }

  set(x: number, y: number, cost: number): void {
    if (!rectContains(this.region, { x, y }) || x % 1 || y % 1) {
      throw new IsoError('out-of-bounds', `(${x}, ${y}) is not a cell of this grid.`);
    }
    const index = this.indexOf(x, y);
    const previous = this.costs[index];
    this.costs[index] = checkCost(cost, x, y);
    this.openCells += +(cost < Infinity) - +(previous < Infinity);
    if (cost < previous) this.reductions++;
    this.#minCost = Math.min(this.#minCost, cost);
    const { kinds } = this;
    const row = this.region.width + 2;
    kinds[index] = cost < Infinity ? PLAIN : 0;
    for (let middle = index - row; kinds[index] && middle <= index + row; middle += row) {
      for (let near = middle - 1; near <= middle + 1; near++) {
        if (kinds[near] && this.costs[near] !== cost) kinds[near] = kinds[index] = MIXED;
      }
    }
  }

  /** @internal */
  indexOf(x: number, y: number): number {
    const { region } = this;
    return (y - region.y + 1) * (region.width + 2) + x - region.x + 1;
  }
}
