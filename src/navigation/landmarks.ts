import FlatQueue from 'flatqueue';
import type { Cell } from '../grid/cell.js';
import type { CostGrid } from './cost-grid.js';
import type { Move } from './moves.js';

/** Each landmark has two: the costs from it, then the costs to it. */
const COLUMNS = 16;
/** At eight bytes for each cell and column, this keeps the table within 64 MiB. */
const MOST_CELLS = 2 ** 19;
/** A search takes about this many times as long over a cell as measuring does. */
const VISIT_WEIGHT = 2;

/**
 * Distances from a few far-flung cells (Goldberg and Harrelson). By the triangle inequality they bound the cost between
 * any two cells far more tightly than a straight line does, since they know the walls and the costs.
 *
 * A column is measured each time that searches have done as much work as measuring takes. A grid that is seldom searched
 * or keeps changing thus pays at most double, and no query waits for more than one.
 */
export class Landmarks {
  readonly #grid: CostGrid;
  readonly #moves: Move[];
  /** For each cell in turn, its value in each column. */
  #distances = new Float64Array(0);
  #count = 0;
  #newest = 0;
  #work = 0;
  #reductions = 0;
  #goal = 0;

  constructor(grid: CostGrid, moves: Move[]) {
    this.#grid = grid;
    this.#moves = moves;
  }

  /** Sets the goal of `estimate`. Returns false if there is nothing to estimate by yet. */
  aim(from: Cell, goal: Cell): boolean {
    const grid = this.#grid;
    // A cost that rises leaves the bounds true. One that falls does not.
    if (this.#reductions !== grid.reductions) this.#count = this.#work = 0;
    this.#reductions = grid.reductions;
    if (this.#count < COLUMNS && this.#work * VISIT_WEIGHT >= grid.openCells && grid.kinds.length <= MOST_CELLS) {
      if (this.#count % 2 === 0) this.#newest = this.#count ? this.#remotest() : grid.indexOf(from.x, from.y);
      this.#measure(this.#newest, this.#count % 2 === 1);
      this.#work = 0;
    }
    this.#goal = grid.indexOf(goal.x, goal.y) * COLUMNS;
    return this.#count > 0;
  }

  /** Counts the cells that a search visited. */
  addWork(cells: number): void {
    this.#work += cells;
  }

  /** No way from a cell to the goal costs less. It is `Infinity` where they are known to be cut off. */
  estimate(x: number, y: number): number {
    const distances = this.#distances;
    const cell = this.#grid.indexOf(x, y) * COLUMNS;
    const goal = this.#goal;
    let most = 0;
    for (let i = this.#count - 1; i >= 0; i--) {
      // A landmark that reaches neither gives NaN, which is passed over.
      const difference = (distances[cell + i] - distances[goal + i]) * (i & 1 ? 1 : -1);
      if (difference > most) most = difference;
    }
    return most;
  }

  /** The open cell that is furthest from every landmark that reaches it. */
  #remotest(): number {
    const { kinds } = this.#grid;
    let [remotest, furthest] = [0, -1];
    for (let cell = 0; cell < kinds.length; cell++) {
      let nearest = Infinity;
      for (let i = 0; i < this.#count; i++) nearest = Math.min(nearest, this.#distances[cell * COLUMNS + i]);
      if (kinds[cell] && nearest < Infinity && nearest > furthest) [remotest, furthest] = [cell, nearest];
    }
    return remotest;
  }

  /** Fills the next column by Dijkstra's search. A step costs what the cell it enters does, so the direction matters. */
  #measure(landmark: number, isToward: boolean): void {
    const { kinds, costs, region } = this.#grid;
    const moves = this.#moves;
    const spent = new Float64Array(kinds.length).fill(Infinity);
    const queue = new FlatQueue<number>();
    queue.push(landmark, (spent[landmark] = 0));
    while (queue.length) {
      const distance = queue.peekValue()!;
      const cell = queue.pop()!;
      if (distance > spent[cell]) continue;
      for (let i = 0, open = 0; i < moves.length; i++) {
        const { x, y, length, needs } = moves[i];
        const next = cell + x + y * (region.width + 2);
        if (!kinds[next] || (open & needs) !== needs) continue;
        open |= 1 << i;
        const total = distance + length * costs[isToward ? cell : next];
        // Sums of the same steps in another order differ by rounding.
        if (total * (1 + 1e-14) < spent[next]) queue.push(next, (spent[next] = total));
      }
    }
    if (!this.#distances.length) this.#distances = new Float64Array(kinds.length * COLUMNS);
    for (let cell = 0; cell < spent.length; cell++) this.#distances[cell * COLUMNS + this.#count] = spent[cell];
    this.#count++;
  }
}
