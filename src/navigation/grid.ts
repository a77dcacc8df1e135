import { IsoError } from '../errors.js';
import { cellKey, sameCell, type Cell } from '../grid/cell.js';
import { createOrientation } from '../grid/create-orientation.js';
import { COMPASS_STEPS } from '../grid/grid-geometry.js';
import type { Wrap } from '../grid/map-model.js';
import { COMPASS, type Compass, type Orientation } from '../grid/orientation.js';
import { project } from '../math/basis.js';
import { rectContains, type Rect } from '../math/rect.js';
import { clamp, modulo, type Point } from '../math/vectors.js';
import { spread, type DistanceField } from './distance-field.js';
import { checkAmount, type GridShape } from './landscape.js';
import { walkCubes, walkHexagons } from './lines.js';
import { seededRandom } from './random.js';

/**
 * `manhattan` counts steps across edges and `chebyshev` across corners too; on hexagons both are the hex distance.
 * `euclidean` is the straight line, with neighbouring centres one unit apart.
 */
export type Metric = 'manhattan' | 'chebyshev' | 'euclidean';

export type CellTest = (cell: Cell) => boolean;

/** In an endless world, looking for what is not there must still end. */
const ENDLESS_REACH = 256;

/** One of eight steps for a stick or key vector, or (0, 0) while both axes are within the threshold. */
export function inputToStep({ x, y }: Point, threshold = 0.33): Point {
  const sign = (value: number): number => (Math.abs(value) > threshold ? Math.sign(value) : 0);
  return { x: sign(x), y: sign(y) };
}

/**
 * Questions about cells that know the world's orientation, edges and wrapping.
 * A subclass may let a `Kind`, such as a tile's name, stand wherever a test is asked for.
 */
export class Grid<Kind = never> implements GridShape {
  readonly orientation: Orientation;
  /** @internal */
  readonly hexagonal: boolean;
  readonly #shape: GridShape;

  constructor(shape: GridShape = {}) {
    this.#shape = shape;
    this.orientation = shape.orientation ?? createOrientation({ name: 'orthogonal', tileWidth: 1, tileHeight: 1 });
    this.hexagonal = this.orientation.name === 'hexagonal';
  }

  get region(): Rect | undefined {
    return this.#shape.region;
  }

  get wrap(): Wrap {
    return (this.region && this.#shape.wrap) ?? 'none';
  }

  /** The same cell within the world's own numbers, on the axes that wrap. */
  wrapCell({ x, y }: Cell): Cell {
    const { region, wrap } = this;
    if (wrap !== 'none') x = region!.x + modulo(x - region!.x, region!.width);
    if (wrap === 'both') y = region!.y + modulo(y - region!.y, region!.height);
    return { x, y };
  }

  /** Whether a cell, once wrapped, is in the world. */
  contains(cell: Cell): boolean {
    const { region } = this;
    return (
      Number.isInteger(cell.x) && Number.isInteger(cell.y) && (!region || rectContains(region, this.wrapCell(cell)))
    );
  }

  /** The cell that holds a place between cells, such as that of a moving node. */
  cellUnder({ x, y }: Point): Cell {
    const { orientation } = this;
    if (!orientation.staggered) return this.wrapCell({ x: Math.round(x) + 0, y: Math.round(y) + 0 });
    const world = orientation.toWorld(x, y);
    return this.wrapCell(orientation.cellAt(project(orientation.basis, world.x, world.y, 0)));
  }

  /** The nearest cell in the world. */
  clamp(point: Point): Cell {
    const { region } = this;
    const { x, y } = this.cellUnder(point);
    if (!region) return { x, y };
    return { x: clamp(x, region.x, region.x + region.width - 1), y: clamp(y, region.y, region.y + region.height - 1) };
  }

  /** Whether the world ends beside a cell. It does not end where it wraps. */
  isEdge(cell: Cell): boolean {
    return this.contains(cell) && !this.orientation.neighbors(cell).every((next) => this.contains(next));
  }

  /** Whether a cell is in the world and passes a test. */
  is(cell: Cell, test: CellTest | Kind): boolean {
    return this.contains(cell) && (test as CellTest)(this.wrapCell(cell));
  }

  /** Every cell that passes a test, row after row. */
  cells(test?: CellTest | Kind): Cell[] {
    const { region } = this;
    if (!region) throw new IsoError('endless-grid', 'An endless world has too many cells. Give a region or a radius.');
    const cells: Cell[] = [];
    for (let y = region.y; y < region.y + region.height; y++) {
      for (let x = region.x; x < region.x + region.width; x++)
        if (!test || this.is({ x, y }, test)) cells.push({ x, y });
    }
    return cells;
  }

  /** A cell that passes a test, or `null`. The same seed gives the same cell. */
  randomCell(seed: number | string | (() => number) = Math.random, test?: CellTest | Kind): Cell | null {
    const cells = this.cells(test);
    return cells[Math.floor((typeof seed === 'function' ? seed : seededRandom(seed))() * cells.length)] ?? null;
  }

  /** The next cell toward a compass point or an input vector on the screen, or `null` past the edge. */
  step(cell: Cell, toward: Compass | Point): Cell | null {
    if (typeof toward === 'object') {
      const input = inputToStep(toward);
      toward = COMPASS[COMPASS_STEPS.findIndex(([x, y]) => x === input.x && y === input.y)];
    }
    const next = toward ? this.orientation.step(cell, toward) : cell;
    return this.contains(next) ? this.wrapCell(next) : null;
  }

  /** Cells that share an edge, and with `diagonals` a corner, clockwise from the right. */
  neighbors(cell: Cell, diagonals = false): Cell[] {
    return this.orientation
      .neighbors(cell, diagonals)
      .flatMap((next) => (this.contains(next) ? this.wrapCell(next) : []));
  }

  /** Whether two cells share an edge. */
  isAdjacent(a: Cell, b: Cell): boolean {
    return this.distance(a, b) === 1;
  }

  /** Whether two cells share only a corner. */
  isDiagonal(a: Cell, b: Cell): boolean {
    return this.distance(a, b) === 2 && this.distance(a, b, 'chebyshev') === 1;
  }

  /** The distance the short way round. */
  distance(a: Cell, b: Cell, metric: Metric = 'manhattan'): number {
    const from = this.orientation.toLattice(a);
    return Math.min(...this.copiesOf(b, a).map(({ x, y }) => this.#length(x - from.x, y - from.y, metric)));
  }

  /** The cells within a distance, the centre included, row after row. */
  within(center: Cell, radius: number, metric?: Metric): Cell[] {
    // A step on a staggered grid can cross two rows.
    const reach = Math.floor(checkAmount('radius', radius) * (this.orientation.staggered ? 2 : 1));
    const { region, wrap } = this;
    const span = (middle: number, wraps: boolean, start = -Infinity, length = Infinity): [number, number] => {
      if (wraps) return 2 * reach < length ? [middle - reach, 2 * reach + 1] : [start, length];
      const first = Math.max(middle - reach, start);
      return [first, Math.min(middle + reach + 1, region ? start + length : Infinity) - first];
    };
    const [x, width] = span(center.x, wrap !== 'none', region?.x, region?.width);
    const [y, height] = span(center.y, wrap === 'both', region?.y, region?.height);
    return new Grid({ region: Number.isFinite(width) ? { x, y, width, height } : undefined })
      .cells((cell) => this.distance(center, this.wrapCell(cell), metric) <= radius)
      .map((cell) => this.wrapCell(cell));
  }

  /** The closest cell that passes a test, at most `limit` steps across edges away, or `null`. */
  nearest(from: Cell, test: CellTest | Kind, limit = this.region ? Infinity : ENDLESS_REACH): Cell | null {
    let found: Cell | undefined;
    spread(this, [this.wrapCell(from)], limit, (ring) => !(found = ring.find((cell) => this.is(cell, test))));
    return found ?? null;
  }

  /** How far each cell is from the closest that passes a test. */
  distanceField(test: CellTest | Kind, limit = Infinity): DistanceField {
    return spread(this, this.cells(test), limit);
  }

  /** The compass point on the screen that leads most nearly from one cell to another, or `null` for the same cell. */
  direction(from: Cell, to: Cell): Compass | null {
    const { toWorld } = this.orientation;
    if (this.same(from, to)) return null;
    const origin = toWorld(from.x, from.y);
    const angleOf = ({ x, y }: Cell): number => {
      const point = toWorld(x, y);
      return Math.atan2(point.y - origin.y, point.x - origin.x);
    };
    const wanted = angleOf(this.copyNear(to, from));
    const fits = COMPASS.map((point) => Math.cos(angleOf(this.orientation.step(from, point)) - wanted));
    return COMPASS[fits.indexOf(Math.max(...fits))];
  }

  /** The cells on the straight line between two, both included. It is the same line in either direction. */
  line(from: Cell, to: Cell): Cell[] {
    const cells = [this.wrapCell(from)];
    this.walkLine(from, to, 1, (cell) => cells.push(cell) > 0);
    return cells;
  }

  /** The furthest cell toward a target within a distance: in a straight line, or along a path given as its cells. */
  limit(from: Cell, target: Cell | readonly Cell[], distance: number, metric?: Metric): Cell {
    const alongPath = !('x' in target);
    let reached = this.wrapCell(from);
    let travelled = 0;
    for (const cell of alongPath ? target : this.line(from, target)) {
      travelled = alongPath ? travelled + this.distance(reached, cell, metric) : this.distance(from, cell, metric);
      if (travelled > distance + 1e-9) break;
      reached = cell;
    }
    return reached;
  }

  /**
   * Visits the cells of a line after the first, until `visit` returns false.
   * @internal
   */
  walkLine(from: Cell, to: Cell, side: 1 | -1, visit: CellTest): boolean {
    const start = this.orientation.toLattice(from);
    const offset = this.offset(from, to);
    const visitPoint = (x: number, y: number): boolean => visit(this.cellAt(start.x + x, start.y + y));
    return this.hexagonal
      ? walkHexagons(offset.x, offset.y, side, visitPoint)
      : walkCubes(offset.x, offset.y, 0, visitPoint);
  }

  /**
   * The wrapped cell at a lattice point.
   * @internal
   */
  cellAt(x: number, y: number): Cell {
    return this.wrapCell(this.orientation.fromLattice({ x, y }));
  }

  /**
   * The lattice points of a cell and, on a round world, of its copies all round `near`.
   * @internal
   */
  copiesOf(cell: Cell, near = cell): Cell[] {
    const { region, wrap, orientation } = this;
    if (wrap === 'none') return [orientation.toLattice(cell)];
    const around = (value: number, center: number, size: number): number[] =>
      [0, -1, 1].map((turns) => value + (Math.round((center - value) / size) + turns) * size);
    const rows = wrap === 'both' ? around(cell.y, near.y, region!.height) : [cell.y];
    return around(cell.x, near.x, region!.width).flatMap((x) => rows.map((y) => orientation.toLattice({ x, y })));
  }

  /**
   * The shortest lattice vector between two cells. Where two ways round are equally short, both ends pick the same.
   * @internal
   */
  offset(from: Cell, to: Cell): Cell {
    const start = this.orientation.toLattice(from);
    const sign = this.wrap !== 'none' && cellKey(this.wrapCell(from)) > cellKey(this.wrapCell(to)) ? -1 : 1;
    const length = ({ x, y }: Cell): number => this.#length(x, y, 'euclidean');
    return this.copiesOf(to, from)
      .map(({ x, y }) => ({ x: x - start.x, y: y - start.y }))
      .sort((a, b) => length(a) - length(b) || sign * (a.x - b.x || a.y - b.y))[0];
  }

  /**
   * On a round world, the copy of a cell that is closest to another.
   * @internal
   */
  copyNear(cell: Cell, near: Cell): Cell {
    if (this.wrap === 'none') return cell;
    const start = this.orientation.toLattice(near);
    const offset = this.offset(near, cell);
    return this.orientation.fromLattice({ x: start.x + offset.x, y: start.y + offset.y });
  }

  /** Whether two cells are the same once wrapped. */
  same(a: Cell, b: Cell): boolean {
    return sameCell(this.wrapCell(a), this.wrapCell(b));
  }

  #length(x: number, y: number, metric: Metric): number {
    if (metric === 'euclidean') return Math.sqrt(x * x + y * y + (this.hexagonal ? x * y : 0));
    const longest = Math.max(Math.abs(x), Math.abs(y));
    if (this.hexagonal) return Math.max(longest, Math.abs(x + y));
    return metric === 'chebyshev' ? longest : Math.abs(x) + Math.abs(y);
  }
}
