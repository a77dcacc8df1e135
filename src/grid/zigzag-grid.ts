import { modulo, type Point } from '../math/vectors.js';
import type { Cell } from './cell.js';
import { COMPASS_STEPS, DIAGONAL_EDGES, type GridGeometry } from './grid-geometry.js';
import { COMPASS, type OrientationOptions } from './orientation.js';

/**
 * Staggered and hexagonal grids. A diamond is a hexagon whose sides have no length.
 *
 * The work is done for shifted rows; with shifted columns, `turn` swaps the axes on the way in and out.
 * *Half steps* count half cells along a row and whole rows across, which makes the zigzag straight.
 */
export function zigzagGrid(options: Required<OrientationOptions>): GridGeometry {
  const hexagonal = options.name === 'hexagonal';
  const byColumn = options.staggerAxis === 'x';
  const even = options.staggerIndex === 'even' ? 1 : 0;
  const turn = (x: number, y: number): Point => (byColumn ? { x: y, y: x } : { x, y });

  // Tiled halves sizes in whole pixels.
  const size = turn(options.tileWidth, options.tileHeight);
  const side = hexagonal ? options.hexSideLength : 0;
  const halfWidth = Math.floor(size.x / 2);
  const tip = Math.trunc((size.y - side) / 2);
  const rowHeight = tip + side;
  const halfHeight = tip + side / 2;

  /** How many half cells a row is shifted. Between rows it blends. */
  const shift = (row: number): number => 1 - Math.abs(modulo(row + even, 2) - 1);
  const toHalfSteps = (x: number, y: number): Point => {
    const cell = turn(x, y);
    return turn(2 * cell.x + shift(cell.y) - even, cell.y);
  };
  const fromHalfSteps = (x: number, y: number): Cell => {
    const steps = turn(x, y);
    return turn((steps.x + even - shift(steps.y)) / 2, steps.y);
  };
  const center = ({ x, y }: Cell): Point => {
    const cell = turn(x, y);
    return turn((2 * cell.x + shift(cell.y) + 1) * halfWidth, cell.y * rowHeight + halfHeight);
  };

  // What one half step adds to each world axis, such that neighbouring centres lie one unit apart.
  const unit = hexagonal ? turn(Math.sqrt(1 / 8), Math.sqrt(3 / 8)) : { x: 0.5, y: 0.5 };
  const pitch = turn(halfWidth, rowHeight);
  const axis = { x: pitch.x / unit.x / 2, y: pitch.y / unit.y / 2 };
  const first = center({ x: 0, y: 0 });
  const half = turn(halfWidth, halfHeight);
  const flatTopped = hexagonal && byColumn;

  const halfOutline = [turn(0, -halfHeight), turn(halfWidth, -side / 2), turn(halfWidth, side / 2)].slice(
    0,
    side ? 3 : 2,
  );
  const outline = [...halfOutline, ...halfOutline.map(({ x, y }) => ({ x: -x, y: -y }))];

  return {
    basis: {
      origin: { x: first.x, y: first.y - axis.y },
      x: axis,
      y: { x: -axis.x, y: axis.y },
      z: { x: 0, y: -options.tileWidth / 2 },
    },
    outline: byColumn ? outline.reverse() : outline,
    anchor: { x: -half.x, y: half.y },
    edges: DIAGONAL_EDGES | (!hexagonal ? 0 : byColumn ? 0b01000100 : 0b00010001),
    center,
    cellAt(pixel) {
      const { x, y } = turn(pixel.x, pixel.y);
      // The lowest row whose pointed top edge passes above the pixel holds it.
      for (let row = Math.floor(y / rowHeight) + 1, tries = 3; ; row--) {
        const along = x / halfWidth - shift(row);
        const column = Math.floor(along / 2) + 0;
        if (--tries === 0 || y >= row * rowHeight + tip * Math.abs(along - 2 * column - 1)) return turn(column, row);
      }
    },
    step(cell, direction) {
      const { x, y } = toHalfSteps(cell.x, cell.y);
      const [dx, dy] = COMPASS_STEPS[COMPASS.indexOf(direction)];
      const length = dx && dy ? 1 : 2;
      return fromHalfSteps(x + dx * length, y + dy * length);
    },
    toWorld(x, y, out = { x: 0, y: 0 }) {
      const steps = toHalfSteps(x, y);
      out.x = steps.y * unit.y + steps.x * unit.x + 0.5;
      out.y = steps.y * unit.y - steps.x * unit.x + 0.5;
      return out;
    },
    fromWorld: (x, y) => fromHalfSteps((x - y) / unit.x / 2, (x + y - 1) / unit.y / 2),
    toLattice(cell) {
      const { x, y } = toHalfSteps(cell.x, cell.y);
      return { x: flatTopped ? x : (x + y) / 2, y: (y - x) / 2 };
    },
    fromLattice: ({ x, y }) => (flatTopped ? fromHalfSteps(x, x + 2 * y) : fromHalfSteps(x - y, x + y)),
  };
}
