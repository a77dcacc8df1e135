import type { Cell } from '../grid/cell.js';
import type { Orientation } from '../grid/orientation.js';
import { boundsOf, rectCorners } from '../math/rect.js';
import { Transform } from '../math/transform.js';
import type { Point } from '../math/vectors.js';
import { cellPolygon, intersectionArea, polygonArea, shapeToPolygon, toPoints } from './geometry.js';

/** The longest side of a footprint, in cells. */
export const FOOTPRINT_LIMIT = 128;

/** How a thing is turned: flipped first, then rotated by degrees clockwise. */
export interface Facing {
  rotation: number;
  flipX: boolean;
  flipY: boolean;
}

/** What the `footprint` attribute says: the filled cells of a mask, a polygon, or a shape that fills a size. */
export type Outline =
  | { shape: 'mask'; cells: Cell[]; size: Point }
  | { shape: 'polygon'; points: Point[]; size: Point }
  | { shape: 'rectangle' | 'circle' | 'capsule'; size?: Point };

/** A footprint in one facing, in lattice steps from its smallest corner. */
export interface Stamp {
  readonly cells: readonly Cell[];
  /** Where the centre of the look stands. */
  readonly center: Point;
}

/** A lattice in a plane where its x axis lies along the look's, and neighbours are one unit apart. */
interface Lattice {
  plane: Transform;
  /** A cell's outline about its centre. */
  outline: Point[];
  /** The smallest turn that takes cells to cells. */
  turn: number;
}

const ORIGIN = { x: 0, y: 0, z: 0 };

function latticeOf(hexagonal: boolean): Lattice {
  const plane = Object.assign(new Transform(), hexagonal && { c: 0.5, d: Math.sqrt(3) / 2 });
  const height = 1 / plane.d;
  const outline = cellPolygon(hexagonal ? 'hex' : 'square', ORIGIN, { width: 1, height });
  return { plane, outline: moved(outline, { x: -0.5, y: -height / 2 }), turn: hexagonal ? 60 : 90 };
}

function moved(points: readonly Point[], by: Point): Point[] {
  return points.map(({ x, y }) => ({ x: x + by.x, y: y + by.y }));
}

function mapped(points: readonly Point[], transform: Transform): Point[] {
  return points.map(({ x, y }) => transform.apply(x, y));
}

/** The cells that some polygons, which do not overlap each other, cover by more than a share of their area. */
function coveredCells(polygons: Point[][], { plane, outline }: Lattice, epsilon: number): Cell[] {
  const covered = new Map<string, Cell & { area: number }>();
  for (const polygon of polygons) {
    const { x: left, y: top, width, height } = boundsOf(polygon.map(({ x, y }) => plane.applyInverse(x, y)));
    for (let y = Math.floor(top); y < top + height + 1; y++) {
      for (let x = Math.floor(left); x < left + width + 1; x++) {
        const area = intersectionArea(polygon, moved(outline, plane.apply(x, y)));
        covered.set(`${x},${y}`, { x, y, area: area + (covered.get(`${x},${y}`)?.area ?? 0) });
      }
    }
  }
  const all = [...covered.values()];
  const enough = all.filter(({ area }) => area > polygonArea(outline) * epsilon + 1e-9);
  // However small a thing is, it stands somewhere.
  return enough.length ? enough : [all.reduce((best, cell) => (cell.area > best.area ? cell : best))];
}

/** The ground that a placeable takes, on any grid and in any facing. */
export class Footprint {
  /** The whole cells that the look spans before it is turned. It turns about their centre. */
  readonly extent: Point;
  readonly #stamps = new Map<string, Stamp>();
  readonly #epsilon: number;
  readonly #cells: Cell[] = [];
  readonly #polygon: Point[] | undefined;

  constructor(size: Point | null, outline: Outline | null = null, epsilon = 0.05) {
    const { x: width, y: height } = outline?.size ?? size ?? { x: 1, y: 1 };
    this.extent = { x: Math.ceil(width), y: Math.ceil(height) };
    this.#epsilon = epsilon;
    if (outline?.shape === 'mask') this.#cells = outline.cells;
    else if (outline?.shape === 'polygon') this.#polygon = outline.points;
    else if (outline && outline.shape !== 'rectangle') {
      const diameter = Math.min(width, height);
      const round = outline.shape === 'circle' ? { width: diameter, height: diameter } : { width, height };
      this.#polygon = shapeToPolygon({ shape: 'capsule', x: width / 2, y: height / 2, ...round });
    } else if (outline || width % 1 || height % 1) this.#polygon = rectCorners({ ...ORIGIN, width, height });
    else this.#cells = Array.from({ length: width * height }, (_, i) => ({ x: i % width, y: Math.floor(i / width) }));
  }

  stamp(orientation: Orientation, facing: Facing): Stamp {
    const hexagonal = orientation.name === 'hexagonal';
    const key = [hexagonal, facing.rotation, facing.flipX, facing.flipY].join();
    // Free rotation could ask for any number of facings.
    if (this.#stamps.size > 256) this.#stamps.clear();
    if (!this.#stamps.has(key)) this.#stamps.set(key, this.#turn(latticeOf(hexagonal), facing));
    return this.#stamps.get(key)!;
  }

  /** The cells taken when the smallest corner is at `x`, `y`. */
  cellsAt(orientation: Orientation, at: Cell & Facing): Cell[] {
    return this.stamp(orientation, at).cells.map((steps) => stepFrom(orientation, at, steps));
  }

  #turn(lattice: Lattice, { rotation, flipX, flipY }: Facing): Stamp {
    const { plane } = lattice;
    const { x: width, y: height } = this.extent;
    const center = plane.apply((width - 1) / 2, (height - 1) / 2);
    const polygon = this.#polygon && moved(this.#polygon, { x: center.x - width / 2, y: center.y - height / 2 });
    // Turning about a cell's centre takes cells to cells. Between such turns, the thing turns about its own centre.
    const exact = rotation % lattice.turn === 0;
    const turn = new Transform().compose(ORIGIN, rotation, 1, flipX, flipY, exact ? ORIGIN : center);
    const centers = mapped(this.#cells, plane);

    let cells: Cell[];
    if (exact && !polygon) {
      cells = mapped(centers, turn).map(({ x, y }) => plane.applyInverse(x, y));
    } else {
      const parts = polygon ? [polygon] : centers.map((point) => moved(lattice.outline, point));
      const turned = parts.map((part) => mapped(part, turn));
      cells = coveredCells(turned, lattice, this.#epsilon);
    }
    const corner = boundsOf(cells);
    const turnedCenter = turn.apply(center.x, center.y);
    const { x, y } = plane.applyInverse(turnedCenter.x, turnedCenter.y);
    return {
      cells: cells
        .map((cell) => ({ x: Math.round(cell.x - corner.x), y: Math.round(cell.y - corner.y) }))
        .sort((a, b) => a.y - b.y || a.x - b.x),
      center: { x: x - corner.x, y: y - corner.y },
    };
  }
}

/** The degrees from the world's x axis to the lattice's. Looks are turned by it, so that they lie along their cells. */
export function latticeTilt({ name, options }: Orientation): number {
  return name !== 'hexagonal' ? 0 : options.staggerAxis === 'x' ? -15 : 15;
}

/** The point that lies some lattice steps, whole or not, from a cell. */
export function stepFrom(orientation: Orientation, cell: Cell, steps: Point): Cell {
  const { x, y } = orientation.toLattice(cell);
  return orientation.fromLattice({ x: x + steps.x, y: y + steps.y });
}

/** The lattice steps from one cell to another. */
export function stepsBetween(orientation: Orientation, from: Cell, to: Cell): Point {
  const [a, b] = [orientation.toLattice(from), orientation.toLattice(to)];
  return { x: b.x - a.x, y: b.y - a.y };
}

/** Reads a mask (`XX X.`), `polygon x,y x,y …`, `rectangle [w h]`, `capsule [w h]` or `circle [radius]`. */
export function parseOutline(text: string): Outline | undefined {
  const words = text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const [shape, ...rest] = words;
  const numbers = rest.map(Number);
  const [x, y = x] = numbers;
  let outline: Outline | undefined;

  if (shape === 'polygon' && numbers.length % 2 === 0) {
    const points = toPoints(numbers);
    const bounds = boundsOf(points);
    const size = { x: Math.max(bounds.x + bounds.width, 1), y: Math.max(bounds.y + bounds.height, 1) };
    if (polygonArea(points) > 0 && Math.max(bounds.width, bounds.height) <= FOOTPRINT_LIMIT)
      outline = { shape, points, size };
  } else if (shape === 'circle' && numbers.length < 2) {
    outline = { shape, size: rest.length ? { x: 2 * x, y: 2 * x } : undefined };
  } else if ((shape === 'rectangle' || shape === 'capsule') && numbers.length < 3) {
    outline = { shape, size: rest.length ? { x, y } : undefined };
  } else if (words.every((row) => /^[x#1._0-]+$/.test(row))) {
    const cells = words.flatMap((row, y) => [...row].flatMap((mark, x) => (/[x#1]/.test(mark) ? { x, y } : [])));
    const size = { x: words.reduce((longest, row) => Math.max(longest, row.length), 0), y: words.length };
    if (cells.length) outline = { shape: 'mask', cells, size };
  }
  const sides = Object.values(outline?.size ?? {}) as number[];
  return sides.every((side) => side > 0 && side <= FOOTPRINT_LIMIT) ? outline : undefined;
}
