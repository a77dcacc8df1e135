import { boundsOf, rectContains, rectCorners, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import type { TileMap } from './tile-map.js';

/**
 * Visits, in Tiled's drawing order, the cells whose draw position lies in an area of map pixels. It knows no map
 * edge. With a `stride`, which must be a power of two, it visits only the cells whose numbers are multiples of it.
 */
export function walkCells(
  { orientation, renderOrder }: TileMap,
  area: Rect,
  stride: number,
  visit: (x: number, y: number, pixelX: number, pixelY: number) => void,
): void {
  const corners = rectCorners(area).map((corner) => orientation.cellAt(corner));
  const span = (measure: (cell: Point) => number): [first: number, last: number] => {
    const values = corners.map((cell) => measure(cell) / stride);
    return [(Math.floor(Math.min(...values)) - 2) * stride, (Math.ceil(Math.max(...values)) + 2) * stride];
  };
  const position = { x: 0, y: 0 };
  const walkLine = (x: number, y: number, dx: number, dy: number, lastX: number): void => {
    const start = orientation.drawPosition({ x, y });
    const next = orientation.drawPosition({ x: x + dx, y: y + dy });
    for (let i = 0, steps = (lastX - x) / dx; i <= steps; i++) {
      position.x = start.x + i * (next.x - start.x);
      position.y = start.y + i * (next.y - start.y);
      if (rectContains(area, position)) visit(x + i * dx, y + i * dy, position.x, position.y);
    }
  };

  if (orientation.name === 'isometric') {
    const [left, right] = span(({ x, y }) => x - y);
    const [top, bottom] = span(({ x, y }) => x + y);
    for (let row = top; row <= bottom; row += stride) {
      const x = Math.floor((row + left) / 2 / stride) * stride;
      walkLine(x, row - x, stride, -stride, (row + right) / 2);
    }
    return;
  }
  const [left, right] = span(({ x }) => x);
  const [top, bottom] = span(({ y }) => y);
  const { staggerAxis, staggerIndex } = orientation.options;
  const order = orientation.staggered ? 'right-down' : renderOrder;
  for (let row = top; row <= bottom; row += stride) {
    const y = order.endsWith('up') ? top + bottom - row : row;
    if (orientation.staggered && staggerAxis === 'x' && stride === 1) {
      // The columns that are shifted down come after the others.
      const raised = left - ((left + (staggerIndex === 'even' ? 1 : 0)) & 1);
      walkLine(raised, y, 2, 0, right);
      walkLine(raised + 1, y, 2, 0, right);
    } else if (order.startsWith('left')) {
      walkLine(right, y, -stride, 0, left);
    } else {
      walkLine(left, y, stride, 0, right);
    }
  }
}

/** How far, in map pixels, the copies of a round world that reach into an area lie from the map itself. */
export function wrapShifts({ wrap, region, orientation }: TileMap, area: Rect): Point[] {
  if (wrap === 'none') return [{ x: 0, y: 0 }];
  const cells = boundsOf(rectCorners(area).map((corner) => orientation.cellAt(corner)));
  const copies = (start: number, length: number, period: number): number[] => {
    const first = Math.floor(start / period) - 1;
    return Array.from({ length: Math.ceil(length / period) + 3 }, (_, i) => (first + i) * period);
  };
  const origin = orientation.center({ x: 0, y: 0 });
  return (wrap === 'both' ? copies(cells.y - region.y, cells.height, region.height) : [0]).flatMap((y) =>
    copies(cells.x - region.x, cells.width, region.width).map((x) => {
      const center = orientation.center({ x, y });
      return { x: center.x - origin.x, y: center.y - origin.y };
    }),
  );
}
