import { project, unproject, type Basis } from '../math/basis.js';
import type { Cell } from './cell.js';
import { COMPASS_STEPS, DIAGONAL_EDGES, STRAIGHT_EDGES, type GridGeometry } from './grid-geometry.js';
import { COMPASS, type OrientationOptions } from './orientation.js';

/** Orthogonal, oblique and isometric grids, where a cell is a unit square of the world. */
export function straightGrid(options: Required<OrientationOptions>): GridGeometry {
  const { name, tileWidth: width, tileHeight: height, rows, skewX, skewY } = options;
  const isometric = name === 'isometric';
  const zero = { x: 0, y: 0 };
  const basis: Basis = isometric
    ? {
        origin: { x: Math.floor((rows * width) / 2), y: 0 },
        x: { x: width / 2, y: height / 2 },
        y: { x: -width / 2, y: height / 2 },
        z: { x: 0, y: -width / 2 },
      }
    : { origin: zero, x: { x: width, y: skewY }, y: { x: skewX, y: height }, z: zero };
  const axes = { ...basis, origin: zero };
  const outline = [
    project(axes, -0.5, -0.5, 0),
    project(axes, 0.5, -0.5, 0),
    project(axes, 0.5, 0.5, 0),
    project(axes, -0.5, 0.5, 0),
  ];
  const copy = ({ x, y }: Cell): Cell => ({ x, y });

  return {
    basis,
    outline,
    anchor: isometric ? { x: -width / 2, y: height / 2 } : outline[3],
    edges: isometric ? DIAGONAL_EDGES : STRAIGHT_EDGES,
    center: ({ x, y }) => project(basis, x + 0.5, y + 0.5, 0),
    cellAt(pixel) {
      const { x, y } = unproject(basis, pixel.x, pixel.y);
      // Adding 0 turns -0 into 0.
      return { x: Math.floor(x) + 0, y: Math.floor(y) + 0 };
    },
    step({ x, y }, direction) {
      // An isometric grid is turned by one compass point.
      const [dx, dy] = COMPASS_STEPS[(COMPASS.indexOf(direction) + (isometric ? 7 : 0)) % 8];
      return { x: x + dx, y: y + dy };
    },
    toWorld(x, y, out = { x: 0, y: 0 }) {
      out.x = x + 0.5;
      out.y = y + 0.5;
      return out;
    },
    fromWorld: (x, y) => ({ x: x - 0.5, y: y - 0.5 }),
    toLattice: copy,
    fromLattice: copy,
  };
}
