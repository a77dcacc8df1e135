import type { Cell } from '../grid/cell.js';
import { ChunkedGrid } from '../grid/chunked-grid.js';
import type { Grid } from './grid.js';

/** Steps across edges from each cell to the nearest source, as the world was when it was made. */
export interface DistanceField {
  /** `Infinity` off the map, past the limit, or when there is no source. */
  at(cell: Cell): number;
}

/** Spreads out from `sources` ring by ring, until the limit or until `visit` returns false for a ring. */
export function spread(
  grid: Grid,
  sources: Cell[],
  limit: number,
  visit?: (ring: Cell[], distance: number) => boolean,
): DistanceField {
  // Distances are stored plus one, since the grid reads 0 where nothing is set.
  const marks = new ChunkedGrid(Uint32Array);
  const claim = (cells: Cell[], distance: number): Cell[] =>
    cells.filter(({ x, y }) => !marks.get(x, y) && (marks.set(x, y, distance + 1), true));
  let ring = claim(sources, 0);
  for (let distance = 0; ring.length && visit?.(ring, distance) !== false && ++distance <= limit;) {
    ring = ring.flatMap((cell) => claim(grid.neighbors(cell), distance));
  }
  return {
    at(cell) {
      const { x, y } = grid.wrapCell(cell);
      return (marks.get(x, y) || Infinity) - 1;
    },
  };
}
