import type { Cell } from '../grid/cell.js';
import type { Compass } from '../grid/orientation.js';
import { CostGrid } from './cost-grid.js';
import { Grid, type CellTest } from './grid.js';
import { Landmarks } from './landmarks.js';
import { checkAmount, checkCost, type Landscape } from './landscape.js';
import { listMoves, type Diagonals, type Move } from './moves.js';
import { Search } from './search.js';

/** In an endless world, a search for a walled-in goal must still end. */
const ENDLESS_LIMIT = 1_000_000;

export interface PathOptions {
  /** Whether a path may cross corners; `'no-corner-cutting'` by default. Hexagons have no diagonals. */
  diagonals?: Diagonals;
  /** The compass points on the screen that a step may take. */
  directions?: readonly Compass[];
  /** Stops this many steps across edges from the goal, which may then be blocked. */
  within?: number;
  /** `false` leaves out the first cell. */
  includeStart?: boolean;
  /** The greatest difference in height that one step may cross, up or down. */
  maxClimb?: number;
  /** What each unit of height gained adds to the cost. */
  climbCost?: number;
  /** Gives up after visiting this many cells. */
  limit?: number;
  /** Cells to treat as blocked, such as those of other units. The start is never asked about. */
  avoid?: CellTest;
}

export interface Path {
  /** Every cell on the way. */
  cells: Cell[];
  cost: number;
}

export interface ReachedCell extends Cell {
  cost: number;
}

/** Finds cheapest paths. A step costs its length (1, or √2 across a corner) times the cost of the cell it enters. */
export class Pathfinder {
  /** The defaults of every query. */
  readonly options: PathOptions;
  readonly #landscape: Landscape;
  readonly #grid: Grid;
  readonly #moves = new Map<string, Move[]>();
  readonly #landmarks = new Map<Move[], Landmarks>();
  #idle: Search | undefined;

  constructor(landscape: Landscape, options: PathOptions = {}) {
    this.options = { ...options };
    this.#landscape = landscape;
    this.#grid = new Grid(landscape);
    this.#movesFor(options);
  }

  /** The cheapest path, or `null` if there is none. */
  find(from: Cell, to: Cell, options?: PathOptions): Path | null {
    const all = { ...this.options, ...options };
    const within = Math.floor(checkAmount('within', all.within ?? 0));
    if (!this.#grid.contains(to)) return null;
    const goal = this.#grid.wrapCell(to);
    const isBlocked = (): boolean =>
      checkCost(this.#landscape.costAt(goal.x, goal.y), goal.x, goal.y) === Infinity ||
      (!this.#grid.same(from, goal) && !!all.avoid?.(goal));
    if (!within && isBlocked()) return null;

    let path: Path | null = null;
    this.#search(from, goal, { ...all, within }, (search, node) => {
      if (search.stepsLeft(node) > within) return true;
      path = { cells: search.cellsTo(node).slice(all.includeStart === false ? 1 : 0), cost: search.nodes.spent[node] };
      return false;
    });
    return path;
  }

  /** The cells that can be reached for at most `budget`, cheapest first. */
  reachable(from: Cell, budget: number, options?: PathOptions): ReachedCell[] {
    const all = { ...this.options, ...options };
    const cells: ReachedCell[] = [];
    checkAmount('budget', budget);
    this.#search(from, null, all, (search, node) => {
      const cost = search.nodes.spent[node];
      return cost <= budget + 1e-9 && cells.push({ ...search.cellOf(node), cost }) > 0;
    });
    return cells.slice(all.includeStart === false ? 1 : 0);
  }

  #search(from: Cell, goal: Cell | null, options: PathOptions, visit: (search: Search, node: number) => boolean): void {
    const grid = this.#grid;
    const land = this.#landscape;
    const { within = 0, maxClimb = Infinity, climbCost = 0, avoid, limit } = options;
    const moves = this.#movesFor(options);
    // Jumps and landmarks read a grid's arrays, in which a step is the same offset everywhere and works both ways.
    const isPlain = land instanceof CostGrid && grid.wrap === 'none' && !grid.orientation.staggered;
    const costGrid = isPlain && goal && !within && moves.every(({ length }) => length) ? land : undefined;
    const canJump = !avoid && limit === undefined && moves.some(({ needs }) => needs);
    if (!grid.contains(from)) return;
    // With a limit, the outcome would depend on the queries before.
    const landmarks = costGrid && limit === undefined ? this.#landmarksFor(costGrid, moves) : undefined;
    const query = {
      moves,
      goals: goal ? grid.copiesOf(goal) : [],
      within,
      maxClimb: checkAmount('maxClimb', maxClimb),
      climbCost: checkAmount('climbCost', climbCost),
      avoid,
      jumpGrid: canJump ? costGrid : undefined,
      landmarks: landmarks?.aim(from, goal!) ? landmarks : undefined,
    };
    const mostVisits = checkAmount('limit', limit ?? (grid.region ? Infinity : ENDLESS_LIMIT));

    // A callback that searches in turn gets a search of its own.
    const search = this.#idle ?? new Search(land, grid);
    this.#idle = undefined;
    let visits = 0;
    if (search.begin(grid.wrapCell(from), query)) {
      for (let node; visits++ < mostVisits && (node = search.next()) >= 0 && visit(search, node);) search.expand(node);
    }
    landmarks?.addWork(visits);
    this.#idle = search;
  }

  #landmarksFor(grid: CostGrid, moves: Move[]): Landmarks {
    if (!this.#landmarks.has(moves)) this.#landmarks.set(moves, new Landmarks(grid, moves));
    return this.#landmarks.get(moves)!;
  }

  #movesFor({ diagonals = 'no-corner-cutting', directions }: PathOptions): Move[] {
    const key = `${diagonals} ${directions}`;
    const moves = this.#moves.get(key) ?? listMoves(this.#grid, diagonals, directions);
    this.#moves.set(key, moves);
    return moves;
  }
}
