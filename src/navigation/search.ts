import FlatQueue from 'flatqueue';
import type { Cell } from '../grid/cell.js';
import { rectContains, type Rect } from '../math/rect.js';
import { PLAIN, type CostGrid } from './cost-grid.js';
import type { CellTest, Grid } from './grid.js';
import { forEachJump } from './jump-points.js';
import type { Landmarks } from './landmarks.js';
import { checkCost, type Landscape } from './landscape.js';
import type { Move } from './moves.js';
import { PAGE_MASK, PAGE_SHIFT, SearchNodes } from './search-nodes.js';

const UNREAD = 0;
const OPEN = 1;
const CLOSED = 2;
const BLOCKED = 3;
/** Sums of the same steps in another order differ by rounding. Within this factor they are a tie. */
const TIE = 1 + 1e-12;

export interface Query {
  moves: Move[];
  /** The goal's lattice points: several on a round world, none to spread evenly. */
  goals: Cell[];
  within: number;
  maxClimb: number;
  climbCost: number;
  avoid: CellTest | undefined;
  /** Set where jump point search applies. */
  jumpGrid: CostGrid | undefined;
  /** Set where they can estimate the cost to the goal. */
  landmarks: Landmarks | undefined;
}

/** A* over the lattice. It yields cells one by one, each by its cheapest way, and is reused from query to query. */
export class Search {
  readonly nodes = new SearchNodes();
  readonly #landscape: Landscape;
  readonly #grid: Grid;
  readonly #queue = new FlatQueue<number>();
  /** Nodes as promising as the last one taken. They need no sorting, and the newest is nearest the goal. */
  readonly #ties: number[] = [];
  #bound = 0;
  #query!: Query;
  #region: Rect | undefined;
  #wraps = false;
  #climbs = false;
  #minCost = 0;
  /** What a diagonal step adds to a straight one. */
  #diagonalExtra = 0;

  constructor(landscape: Landscape, grid: Grid) {
    this.#landscape = landscape;
    this.#grid = grid;
  }

  /** Starts a query. Returns false if the start is blocked. */
  begin(from: Cell, query: Query): boolean {
    const { nodes } = this;
    const { region, wrap, orientation } = this.#grid;
    const byColumn = orientation.options.staggerAxis === 'x';
    this.#query = query;
    this.#region = region;
    this.#wraps = wrap !== 'none';
    this.#climbs = !!this.#landscape.heightAt && (query.maxClimb < Infinity || query.climbCost > 0);
    this.#diagonalExtra = query.moves.length > 4 ? Math.SQRT2 - 1 : 1;
    // An odd number of zigzag rows does not meet itself squarely, and no estimate across that seam is safe.
    const crooked =
      orientation.staggered && (byColumn ? this.#wraps && region!.width % 2 : wrap === 'both' && region!.height % 2);
    this.#minCost = crooked || !query.goals.length ? 0 : (this.#landscape.minCost ?? 0);
    this.#queue.clear();
    this.#ties.length = this.#bound = 0;
    nodes.clear();

    const { x, y } = orientation.toLattice(from);
    const start = this.#nodeAt(x, y);
    if (this.#read(start, x, y, undefined) === BLOCKED) return false;
    this.#reach(start, 0, start);
    return true;
  }

  /** Takes the most promising node, or gives −1 when none is left. */
  next(): number {
    const { state } = this.nodes;
    const queue = this.#queue;
    for (;;) {
      let node = this.#ties.pop();
      if (node === undefined) {
        if (!queue.length) return -1;
        this.#bound = queue.peekValue()! * TIE;
        node = queue.pop()!;
      }
      if (state[node] === OPEN) {
        state[node] = CLOSED;
        return node;
      }
    }
  }

  /** The fewest steps from a node to the goal, were nothing in the way. */
  stepsLeft(node: number): number {
    return this.#distance(this.nodes.x(node), this.nodes.y(node), 1);
  }

  /** Offers the ways on from a node. */
  expand(node: number): void {
    const { nodes } = this;
    const { moves, jumpGrid, maxClimb, climbCost } = this.#query;
    const x = nodes.x(node);
    const y = nodes.y(node);
    // Where costs vary there is nothing to jump over.
    if (jumpGrid && jumpGrid.kinds[jumpGrid.indexOf(x, y)] === PLAIN) return this.#jump(node, x, y, jumpGrid);

    const spent = nodes.spent[node];
    const height = this.#climbs ? this.#heightAt(x, y) : 0;
    // Away from a page's border, neighbours lie at fixed offsets.
    const inner = !this.#wraps && ((x + 1) & PAGE_MASK) > 1 && ((y + 1) & PAGE_MASK) > 1;
    let passable = 0;
    for (let i = 0; i < moves.length; i++) {
      const move = moves[i];
      if ((passable & move.needs) !== move.needs) continue;
      const nextX = x + move.x;
      const nextY = y + move.y;
      const next = inner ? node + move.x + (move.y << PAGE_SHIFT) : this.#nodeAt(nextX, nextY);
      let state = nodes.state[next];
      if (state === UNREAD) state = this.#read(next, nextX, nextY, this.#query.avoid);
      if (state === BLOCKED) continue;
      let total = spent;
      if (this.#climbs) {
        const rise = this.#heightAt(nextX, nextY) - height;
        if (Math.abs(rise) > maxClimb + 1e-9) continue;
        if (rise > 0) total += rise * climbCost;
      }
      passable |= 1 << i;
      if (state === CLOSED || !move.length) continue;
      total += move.length * nodes.cost[next];
      if (total * TIE < nodes.spent[next]) this.#reach(next, total, node);
    }
  }

  cellOf(node: number): Cell {
    return this.#grid.cellAt(this.nodes.x(node), this.nodes.y(node));
  }

  /** Every cell from the start to a node. */
  cellsTo(node: number): Cell[] {
    const { nodes } = this;
    const cells = [this.cellOf(node)];
    for (let before; (before = nodes.parent[node]) !== node; node = before) {
      const end = this.cellOf(before);
      // A jump passes over cells.
      for (let { x, y } = cells.at(-1)!; this.#query.jumpGrid; cells.push({ x, y })) {
        x += Math.sign(end.x - x);
        y += Math.sign(end.y - y);
        if (x === end.x && y === end.y) break;
      }
      cells.push(end);
    }
    return cells.reverse();
  }

  #jump(node: number, x: number, y: number, grid: CostGrid): void {
    const { nodes } = this;
    const before = nodes.parent[node];
    const [goal] = this.#query.goals;
    const headingX = Math.sign(x - nodes.x(before));
    const headingY = Math.sign(y - nodes.y(before));
    forEachJump(grid, x, y, headingX, headingY, grid.indexOf(goal.x, goal.y), (dx, dy) => {
      const next = nodes.at(x + dx, y + dy);
      if ((nodes.state[next] || this.#read(next, x + dx, y + dy, undefined)) !== OPEN) return;
      // All the cells that a jump enters cost the same.
      const total = nodes.spent[node] + Math.sqrt(dx * dx + dy * dy) * nodes.cost[next];
      if (total * TIE < nodes.spent[next]) this.#reach(next, total, node);
    });
  }

  #reach(node: number, spent: number, parent: number): void {
    const { nodes } = this;
    nodes.spent[node] = spent;
    nodes.parent[node] = parent;
    const x = nodes.x(node);
    const y = nodes.y(node);
    const { within, landmarks } = this.#query;
    const left = this.#minCost && this.#distance(x, y, this.#diagonalExtra) - within;
    const promise = spent + Math.max(left > 0 ? left * this.#minCost : 0, landmarks ? landmarks.estimate(x, y) : 0);
    if (promise === Infinity) return;
    if (promise <= this.#bound) this.#ties.push(node);
    else this.#queue.push(node, promise);
  }

  #distance(x: number, y: number, diagonalExtra: number): number {
    const { goals } = this.#query;
    let least = Infinity;
    for (let i = 0; i < goals.length; i++) {
      const dx = goals[i].x - x;
      const dy = goals[i].y - y;
      const long = Math.max(Math.abs(dx), Math.abs(dy));
      const short = Math.min(Math.abs(dx), Math.abs(dy));
      const distance = this.#grid.hexagonal ? Math.max(long, Math.abs(dx + dy)) : long + short * diagonalExtra;
      if (distance < least) least = distance;
    }
    return least;
  }

  #nodeAt(x: number, y: number): number {
    if (this.#wraps) ({ x, y } = this.#grid.orientation.toLattice(this.#grid.cellAt(x, y)));
    return this.nodes.at(x, y);
  }

  /** Asks the landscape about a cell, once in each query. */
  #read(node: number, x: number, y: number, avoid: CellTest | undefined): number {
    const { nodes } = this;
    if (this.#wraps || this.#grid.orientation.staggered) ({ x, y } = this.#grid.cellAt(x, y));
    const blocked = (this.#region && !rectContains(this.#region, { x, y })) || avoid?.({ x, y });
    const cost = blocked ? Infinity : checkCost(this.#landscape.costAt(x, y), x, y, this.#minCost);
    nodes.cost[node] = cost;
    nodes.spent[node] = Infinity;
    return (nodes.state[node] = cost < Infinity ? OPEN : BLOCKED);
  }

  #heightAt(x: number, y: number): number {
    const cell = this.#grid.cellAt(x, y);
    return this.#landscape.heightAt!(cell.x, cell.y);
  }
}
