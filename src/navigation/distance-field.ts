import type { Cell } from '../grid/cell.js';
import { ChunkedGrid } from '../grid/chunked-grid.js';

/** Steps across edges from each cell to the nearest source, as the world was when it was made. */
export interface DistanceField {
  /** `Infinity` off the map, past the limit, or when there is no source. */
  at(cell: Cell): number;
}

interface Neighborhood {
  neighbors(cell: Cell): Cell[];
  wrapCell(cell: Cell): Cell;
}

/** Spreads out from `sources` ring by ring, up to the limit or until `visit` returns false. */
export function spread(
  grid: Neighborhood,
  sources: Cell[],
  limit: number,
  visit = (_ring: Cell[]): boolean => true,
): DistanceField {
  // Distances are stored plus one, since the grid reads 0 where nothing is set.
  const marks = new ChunkedGrid(Uint32Array);
  for (const { x, y } of sources) marks.set(x, y, 1);
  for (let ring = sources, distance = 1; ring.length && visit(ring) && distance <= limit; distance++) {
    const outer: Cell[] = [];
    for (const cell of ring) {
      for (const next of grid.neighbors(cell)) {
        if (marks.get(next.x, next.y)) continue;
        marks.set(next.x, next.y, distance + 1);
        outer.push(next);
      }
    }
    ring = outer;
  }
  return {
    at(cell) {
      const { x, y } = grid.wrapCell(cell);
      return (marks.get(x, y) || Infinity) - 1;
    },
  };
}
