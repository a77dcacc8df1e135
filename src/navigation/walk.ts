import { sameCell, type Cell } from '../grid/cell.js';
import type { Navigation } from './navigation.js';
import type { PathOptions } from './pathfinder.js';
import { Stride } from './stride.js';

/** How far a walker that was built over looks for open ground. */
const ESCAPE_REACH = 8;
/** At a junction, the way straight on is this many times as likely as a turn. */
const STRAIGHT_ON = 2;

/** What a walk asks of whoever takes it, and what it tells them. Each call may start or stop a journey. */
export interface WalkHost {
  /** The only cells that it may enter, besides what `avoid` rules out. */
  allows(cell: Cell): boolean;
  wanders(): boolean;
  random(): number;
  planned(cells: readonly Cell[]): void;
  entered(cell: Cell): void;
  /** The journey is over, and its goal was reached or cannot be. */
  ended(goal: Cell, hasArrived: boolean): void;
}

interface Journey {
  goal: Cell;
  options: PathOptions;
  /** The steps that have not been begun, last first, each with what it cost when it was planned. */
  steps: { cell: Cell; cost: number }[];
}

/** Where a walker is and where it goes next: along a path to a goal, or wandering. */
export class Walk {
  /** The cell that it is on. */
  cell: Cell;
  /** The step under way, or the last one. */
  stride: Stride | null = null;
  readonly #navigation: Navigation;
  readonly #host: WalkHost;
  #journey: Journey | null = null;
  #isAbandoned = false;
  /** The distance that it lets pass before it first wanders, so that a crowd does not march in step. */
  #dawdle: number | undefined;

  constructor(navigation: Navigation, cell: Cell, host: WalkHost) {
    this.#navigation = navigation;
    this.#host = host;
    this.cell = cell;
  }

  get isMoving(): boolean {
    return !!this.#journey || (!!this.stride && !this.stride.isDone);
  }

  /** Plans from the end of the step under way. */
  start(goal: Cell, options: PathOptions = {}): void {
    const navigation = this.#navigation;
    const all = this.#withLimits({ ...options, includeStart: true });
    const way = this.#wayOut(this.stride?.to ?? this.cell);
    this.#journey = null;
    const path = navigation.findPath(way.pop()!, goal, all);
    if (!path) return this.#host.ended(goal, false);
    const cells = [...way, ...path.cells];
    const steps = cells.slice(1).map((cell, index) => ({ cell, cost: navigation.stepCost(cells[index], cell, all) }));
    this.#journey = { goal, options, steps: steps.reverse() };
    this.#host.planned(cells);
  }

  /** Gives up the goal. The step under way is finished. */
  stop(): void {
    this.#journey = null;
  }

  /** Ends it at once, even in the middle of `advance`. */
  abandon(): void {
    this.#journey = null;
    this.#isAbandoned = true;
  }

  /** After a change to the map: turns back from a cell that has closed, and plans again if the way has got worse. */
  review(): void {
    const { stride } = this;
    const journey = this.#journey;
    const isOpen = (cell: Cell): boolean => this.#navigation.is(cell, 'walkable') && this.#host.allows(cell);
    const turnsBack = !!stride && !stride.isDone && !isOpen(stride.to) && isOpen(stride.from);
    if (turnsBack) this.stride = stride.reversed();
    if (journey && (turnsBack || this.#hasWorsened(journey, Infinity))) this.start(journey.goal, journey.options);
  }

  /** Walks a distance. Returns false once there is nowhere to go. */
  advance(distance: number): boolean {
    if (!this.stride && !this.#journey && this.#host.wanders()) {
      this.#dawdle = (this.#dawdle ?? this.#host.random()) - distance;
      if (this.#dawdle > 0) return true;
      distance = Math.min(distance, -this.#dawdle);
    }
    while (!this.#isAbandoned) {
      if ((!this.stride || this.stride.isDone) && !this.#beginStep()) return this.isMoving;
      const stride = this.stride!;
      distance = stride.advance(distance);
      if (!sameCell(stride.cell, this.cell)) this.#host.entered((this.cell = stride.cell));
      if (!stride.isDone) return true;
    }
    return false;
  }

  #beginStep(): boolean {
    // Whatever `avoid` looks at, such as other units, changes without a signal.
    if (this.#journey && this.#hasWorsened(this.#journey, 1)) {
      this.start(this.#journey.goal, this.#journey.options);
      if (!this.#journey) return false;
    }
    const journey = this.#journey;
    const next = journey ? journey.steps.pop()?.cell : this.#host.wanders() && this.#pickNeighbor();
    if (next) this.stride = new Stride(this.#navigation, this.cell, next);
    else if (journey) {
      this.#journey = null;
      this.#host.ended(journey.goal, true);
    }
    return !!next;
  }

  #hasWorsened({ steps, options }: Journey, stepsAhead: number): boolean {
    const all = this.#withLimits(options);
    let from = this.stride?.to ?? this.cell;
    for (let i = steps.length - 1; i >= Math.max(steps.length - stepsAhead, 0); from = steps[i--].cell) {
      if (this.#navigation.stepCost(from, steps[i].cell, all) > steps[i].cost) return true;
    }
    return false;
  }

  /** It goes back only from a dead end. */
  #pickNeighbor(): Cell | undefined {
    const navigation = this.#navigation;
    const { cell, stride } = this;
    const [, escape] = this.#wayOut(cell);
    if (escape) return escape;
    const options = this.#withLimits({});
    const open = navigation.neighbors(cell).filter((next) => navigation.stepCost(cell, next, options) < Infinity);
    const ahead = stride?.facing && navigation.step(cell, stride.facing);
    const choices = open.flatMap((next) =>
      stride && sameCell(next, stride.from)
        ? []
        : Array<Cell>(sameCell(next, ahead ?? null) ? STRAIGHT_ON : 1).fill(next),
    );
    return choices[Math.floor(this.#host.random() * choices.length)] ?? open[0];
  }

  /** The cell itself, and if something was built on it, the cells from there to open ground. */
  #wayOut(cell: Cell): Cell[] {
    const navigation = this.#navigation;
    const isBuiltOver = navigation.buildings.at(cell).length > 0 && !navigation.is(cell, 'walkable');
    const open = isBuiltOver && navigation.nearest(cell, 'walkable', ESCAPE_REACH);
    return open ? navigation.line(cell, open) : [cell];
  }

  #withLimits(options: PathOptions): PathOptions {
    const { avoid = this.#navigation.options.avoid } = options;
    return { ...options, avoid: (cell) => !this.#host.allows(cell) || !!avoid?.(cell) };
  }
}
