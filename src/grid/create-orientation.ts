import { IsoError } from '../errors.js';
import { boundsOf, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import type { Cell } from './cell.js';
import { COMPASS, type Orientation, type OrientationOptions } from './orientation.js';
import { straightGrid } from './straight-grid.js';
import { zigzagGrid } from './zigzag-grid.js';

function withDefaults(given: OrientationOptions): Required<OrientationOptions> {
  const { name, tileWidth, tileHeight, columns = 0, rows = 0, staggerAxis = 'y', staggerIndex = 'odd' } = given;
  const { hexSideLength = name === 'hexagonal' ? Math.floor((staggerAxis === 'x' ? tileWidth : tileHeight) / 2) : 0 } =
    given;
  const { skewX = 0, skewY = 0 } = name === 'oblique' ? given : {};
  return { name, tileWidth, tileHeight, columns, rows, staggerAxis, staggerIndex, hexSideLength, skewX, skewY };
}

/** The geometry of a grid. It throws `tiles-too-tight` if the tile size leaves cells no room. */
export function createOrientation(given: OrientationOptions): Orientation {
  const options = withDefaults(given);
  const { name, tileWidth, tileHeight } = options;
  const hexagonal = name === 'hexagonal';
  const staggered = hexagonal || name === 'staggered';
  const { outline, anchor, edges, ...grid } = (staggered ? zigzagGrid : straightGrid)(options);

  const { x: across, y: down } = grid.basis;
  const cellArea = across.x * down.y - across.y * down.x;
  if (!(tileWidth >= 1 && tileHeight >= 1 && Math.abs(cellArea) >= 1 && Number.isFinite(cellArea))) {
    throw new IsoError(
      'tiles-too-tight',
      `${tileWidth}×${tileHeight} px tiles are packed too tightly to tell ${name} cells apart. Use a larger tile size.`,
    );
  }

  const fromCenter = (cell: Cell, offset: Point): Point => {
    const { x, y } = grid.center(cell);
    return { x: x + offset.x, y: y + offset.y };
  };
  const polygon = (cell: Cell): Point[] => outline.map((corner) => fromCenter(cell, corner));
  const regionBounds = ({ x, y, width, height }: Rect): Rect => {
    // On a zigzag grid the second row or column may reach further than the first.
    const ends = (start: number, length: number): number[] =>
      [0, 1, length - 2, length - 1].map((i) => start + Math.max(0, Math.min(i, length - 1)));
    return boundsOf(
      ends(x, width).flatMap((column) => ends(y, height).flatMap((row) => polygon({ x: column, y: row }))),
    );
  };

  return {
    ...grid,
    name,
    options,
    tileWidth,
    tileHeight,
    staggered,
    polygon,
    regionBounds,
    mapSize(columns, rows) {
      const { width, height } = regionBounds({ x: 0, y: 0, width: columns, height: rows });
      return { width, height };
    },
    drawPosition: (cell) => fromCenter(cell, anchor),
    bounds: (cell) => boundsOf(polygon(cell)),
    neighbors: (cell, diagonals = false) =>
      COMPASS.filter((_, i) => (edges >> i) & 1 || (diagonals && !hexagonal)).map((to) => grid.step(cell, to)),
    distance(a, b) {
      const from = grid.toLattice(a);
      const to = grid.toLattice(b);
      const dx = to.x - from.x;
      const dy = to.y - from.y;
      return hexagonal ? Math.max(Math.abs(dx), Math.abs(dy), Math.abs(dx + dy)) : Math.abs(dx) + Math.abs(dy);
    },
  };
}
