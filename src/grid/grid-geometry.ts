import type { Basis } from '../math/basis.js';
import type { Point } from '../math/vectors.js';
import type { Orientation } from './orientation.js';

/** What tells one kind of grid from another. `createOrientation` derives the rest. */
export interface GridGeometry extends Pick<
  Orientation,
  'center' | 'cellAt' | 'toWorld' | 'fromWorld' | 'toLattice' | 'fromLattice' | 'step'
> {
  basis: Basis;
  /** A cell's outline, clockwise, relative to its centre. */
  outline: Point[];
  /** The bottom-left corner of a tile's image, relative to the cell's centre. */
  anchor: Point;
  /** Bit `i` is set if the next cell toward `COMPASS[i]` shares an edge. */
  edges: number;
}

/** Unit steps on the screen, in the order of `COMPASS`. */
export const COMPASS_STEPS = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
] as const;

export const STRAIGHT_EDGES = 0b01010101;
export const DIAGONAL_EDGES = 0b10101010;
