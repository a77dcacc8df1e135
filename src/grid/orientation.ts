import type { Basis } from '../math/basis.js';
import type { Rect } from '../math/rect.js';
import type { Point, Size } from '../math/vectors.js';
import type { Cell } from './cell.js';

export const ORIENTATION_NAMES = ['orthogonal', 'isometric', 'staggered', 'hexagonal', 'oblique'] as const;
export type OrientationName = (typeof ORIENTATION_NAMES)[number];

/** Directions on the screen, clockwise from the right. */
export const COMPASS = ['E', 'SE', 'S', 'SW', 'W', 'NW', 'N', 'NE'] as const;
export type Compass = (typeof COMPASS)[number];

export interface OrientationOptions {
  name: OrientationName;
  tileWidth: number;
  tileHeight: number;
  /** The map's declared size in cells. An isometric map's origin depends on it. */
  columns?: number;
  rows?: number;
  staggerAxis?: 'x' | 'y';
  staggerIndex?: 'odd' | 'even';
  hexSideLength?: number;
  skewX?: number;
  skewY?: number;
}

/**
 * How cells lie in map pixels. It knows no map edge: negative cells work throughout.
 *
 * Staggered and hexagonal cell numbers zigzag, so two more spaces are straight on every orientation.
 * The *world* is Euclidean, with neighbouring centres one unit apart: shapes and depth live there.
 * The *lattice* has whole numbers for cells and the same neighbour offsets everywhere: paths and footprints live there.
 * On other orientations, cell (x, y) is lattice point (x, y) and the world square from (x, y) to (x + 1, y + 1).
 */
export interface Orientation {
  readonly name: OrientationName;
  readonly options: Readonly<Required<OrientationOptions>>;
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** World to map pixels. One unit of z is half a cell's width, or nothing on orthogonal and oblique maps. */
  readonly basis: Basis;
  /** Whether cell numbers zigzag. */
  readonly staggered: boolean;

  /** The size in pixels of a map of so many cells. */
  mapSize(columns: number, rows: number): Size;
  /** The map pixels that a rectangle of cells covers. */
  regionBounds(cells: Rect): Rect;
  /** Where Tiled puts the bottom-left corner of a tile's image. */
  drawPosition(cell: Cell): Point;
  center(cell: Cell): Point;
  /** The outline in map pixels, clockwise. */
  polygon(cell: Cell): Point[];
  bounds(cell: Cell): Rect;
  /** The cell whose true outline holds a map pixel. */
  cellAt(pixel: Point): Cell;
  /** The next cell in a direction on the screen. */
  step(cell: Cell, direction: Compass): Cell;
  /** Cells that share an edge, and with `diagonals` a corner, clockwise from the right. Hexagons always have six. */
  neighbors(cell: Cell, diagonals?: boolean): Cell[];
  /** The fewest steps across edges. */
  distance(a: Cell, b: Cell): number;

  /** The world point at a cell's centre. Fractions blend between neighbouring centres. */
  toWorld(x: number, y: number, out?: Point): Point;
  /** The inverse of `toWorld`. */
  fromWorld(x: number, y: number): Point;
  /** Square on a staggered map; axial on a hexagonal one, with neighbours at ±(1, 0), ±(0, 1) and ±(1, −1). */
  toLattice(cell: Cell): Cell;
  fromLattice(point: Cell): Cell;
}
