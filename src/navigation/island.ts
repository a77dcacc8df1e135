import { createNoise2D } from 'simplex-noise';
import { IsoError } from '../errors.js';
import { ChunkedGrid } from '../grid/chunked-grid.js';
import { createOrientation } from '../grid/create-orientation.js';
import { emptyProperties, layerDefaults, tilesetDefaults, type Properties, type Wrap } from '../grid/map-model.js';
import type { Orientation } from '../grid/orientation.js';
import { TileMap } from '../grid/tile-map.js';
import { checkLimit } from '../limits.js';
import { seededRandom } from './random.js';

export interface IslandOptions {
  seed?: number | string;
  columns: number;
  rows: number;
  /** Isometric by default. */
  orientation?: Orientation;
  wrap?: Wrap;
}

interface Band {
  name: string;
  color: string;
  /** The band reaches up to this elevation, where 0 is the shore and 1 the summit. */
  upTo: number;
  height: number;
  properties: Properties;
}

const SEA = { sea: true, walkable: false };
/** A band's gid is its place here, counted from 1. */
const BANDS: Band[] = [
  { name: 'sea', color: '#55aed0', upTo: -0.3, height: 0, properties: SEA },
  { name: 'sea', color: '#6cc0dc', upTo: -0.1, height: 0, properties: SEA },
  { name: 'sea', color: '#93d5e4', upTo: 0, height: 0, properties: SEA },
  { name: 'sand', color: '#ecd9a6', upTo: 0.12, height: 0.125, properties: {} },
  { name: 'grass', color: '#9ccb6b', upTo: 0.34, height: 0.25, properties: {} },
  { name: 'grass', color: '#8bbf5f', upTo: 0.52, height: 0.5, properties: {} },
  { name: 'hill', color: '#6fae5c', upTo: 0.68, height: 1, properties: { cost: 2 } },
  { name: 'hill', color: '#4f9d5d', upTo: 0.82, height: 1.5, properties: { cost: 2 } },
  { name: 'hill', color: '#9aa68c', upTo: 0.93, height: 2, properties: { cost: 3 } },
  { name: 'hill', color: '#d9d2c3', upTo: Infinity, height: 2.5, properties: { cost: 3 } },
];
const SAND = BANDS.findIndex(({ name }) => name === 'sand');

/** A dome roughened by noise: above 0 somewhere near the middle, and below 0 all along the border. */
function elevations(columns: number, rows: number, seed: number | string): Float32Array {
  const noise = createNoise2D(seededRandom(seed));
  const field = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const x = (2 * column) / (columns - 1 || 1) - 1;
      const y = (2 * row) / (rows - 1 || 1) - 1;
      const roughness = noise(1.3 * x + 5, 1.3 * y) * 0.58 + noise(3 * x, 3 * y + 9) * 0.3 + noise(7 * x, 7 * y) * 0.12;
      field[row * columns + column] = (1 - x * x - y * y) * (1 + 0.6 * roughness) - 0.33;
    }
  }
  return field;
}

/** A world of sea, coast and hills. The same seed and size always give the same one. */
export function generateIsland({ seed = 1, columns, rows, orientation, wrap = 'none' }: IslandOptions): TileMap {
  if (![columns, rows].every((side) => Number.isInteger(side) && side > 0)) {
    throw new IsoError('bad-grid', `An island cannot be ${columns}×${rows}. Give whole columns and rows above 0.`);
  }
  // A cell's elevation and height take three times the memory of its gid.
  checkLimit('cells', 4 * columns * rows, 'The island');
  orientation ??= createOrientation({ name: 'isometric', tileWidth: 64, tileHeight: 32, columns, rows });

  const tileset = tilesetDefaults('island', orientation.tileWidth, orientation.tileHeight);
  for (const { name, color, properties } of BANDS) {
    const id = tileset.tileCount++;
    const all = Object.assign(emptyProperties(), { name, walkable: true }, properties);
    tileset.tiles.set(id, { id, name, class: name, color, properties: all });
  }
  const cells = new ChunkedGrid(Uint32Array);
  const layers = [{ ...layerDefaults(1, 'ground'), type: 'tile' as const, cells }];
  const map = new TileMap({ orientation, columns, rows, layers, tilesets: [tileset] });
  map.wrap = wrap;

  const field = elevations(columns, rows, seed);
  const summit = field.reduce((highest, elevation) => Math.max(highest, elevation), 1e-6);
  field.forEach((elevation, index) => {
    const cell = { x: index % columns, y: Math.floor(index / columns) };
    let band = BANDS.findIndex(({ upTo }) => (elevation > 0 ? elevation / summit : elevation) <= upTo);
    // However steep the island, there is a beach all round it.
    if (band > SAND && orientation.neighbors(cell).some(({ x, y }) => field[y * columns + x] <= 0)) band = SAND;
    cells.set(cell.x, cell.y, band + 1);
    map.heights.set(cell.x, cell.y, BANDS[band].height);
  });
  return map;
}
