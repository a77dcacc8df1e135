// Loaded on demand: maps that come from attributes instead of a file, and height grids.
import { fetchBytes } from '../../src/formats/fetch-bytes.js';
import { createGridMap, type TileDefinition } from '../../src/formats/grid-map.js';
import { readHeightGrid } from '../../src/formats/text-grid.js';
import type { TileMap } from '../../src/grid/tile-map.js';
import type { MapSource } from './map-source.js';

const ISLAND_SIDE = 48;

/** An empty grid or a generated world. One given side makes it square. */
export async function makeMap({ generate, seed, grid }: MapSource): Promise<TileMap> {
  const columns = grid.columns ?? grid.rows ?? ISLAND_SIDE;
  const rows = grid.rows ?? columns;
  const empty = createGridMap({ ...grid, columns, rows });
  if (!generate) return empty;
  const { generateIsland } = await import('../../src/navigation/island.js');
  return generateIsland({ seed, columns, rows, orientation: empty.orientation });
}

/** Gives a grid's tiles new looks and properties, and keeps its cells. */
export function redefineTiles(map: TileMap, tiles: TileDefinition[]): void {
  const [{ tiles: defined, tileCount }] = createGridMap({ columns: 1, rows: 1, tiles }).tilesets;
  Object.assign(map.tilesets[0], { tiles: defined, tileCount });
}

export async function applyHeightGrid(
  map: TileMap,
  { heightsSrc, inlineHeights }: MapSource,
  owner: string,
  signal: AbortSignal,
): Promise<void> {
  const name = heightsSrc || `The height grid of ${owner}`;
  const rows = readHeightGrid(heightsSrc ? await fetchBytes(heightsSrc, { signal }) : inlineHeights, name);
  const { x: left, y: top, width, height } = map.region;
  if (rows.length > height || rows.some((row) => row.length > width)) {
    map.warnings.push(`${name} is larger than the ${width}×${height} map. The rest is left out.`);
  }
  rows.slice(0, height).forEach((row, y) => {
    row.slice(0, width).forEach((elevation, x) => map.heights.set(left + x, top + y, elevation));
  });
}
