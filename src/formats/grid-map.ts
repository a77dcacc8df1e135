import { IsoError } from '../errors.js';
import { ChunkedGrid } from '../grid/chunked-grid.js';
import { createOrientation } from '../grid/create-orientation.js';
import { emptyProperties, layerDefaults, tilesetDefaults } from '../grid/map-model.js';
import type { Properties, Tile } from '../grid/map-model.js';
import type { OrientationName, OrientationOptions } from '../grid/orientation.js';
import { TileMap } from '../grid/tile-map.js';
import { checkLimit } from '../limits.js';
import { storedCells } from './stored-cells.js';
import { splitGrid } from './text-grid.js';
import { absoluteUrl } from './urls.js';

/** What a symbol of a text grid stands for. Its gid is its place in the list, counted from 1. */
export interface TileDefinition {
  symbol?: string;
  name?: string;
  /** A CSS colour. */
  color?: string;
  /** The address of an image, relative to the page. */
  src?: string;
  walkable?: boolean;
  cost?: number;
  /** Elevation in units of z. */
  height?: number;
  properties?: Properties;
}

export interface GridOptions extends Partial<Omit<OrientationOptions, 'name'>> {
  /** The default is isometric, with cells of 64×32 pixels. */
  orientation?: OrientationName;
  tiles?: TileDefinition[];
}

const DEFAULT_TILE_SIZES = {
  orthogonal: [32, 32],
  oblique: [32, 32],
  isometric: [64, 32],
  staggered: [64, 32],
  hexagonal: [56, 64],
};

/** Cells that are empty unless defined. Tiled's CSV export writes -1. */
const BLANKS = ['', ' ', '.', '0', '-1'];

function toTile({ symbol, name, color, src, properties, walkable, cost, height }: TileDefinition, id: number): Tile {
  const given = Object.entries({ name, walkable, cost, height }).filter(([, value]) => value != null && value !== '');
  return {
    id,
    class: name ?? '',
    symbol,
    name,
    color,
    image: src ? { url: absoluteUrl(src) } : undefined,
    properties: Object.assign(emptyProperties(), properties, Object.fromEntries(given)),
  };
}

function buildMap(cells: ChunkedGrid<Uint32Array>, columns: number, rows: number, options: GridOptions): TileMap {
  const { orientation: name = 'isometric', staggerAxis = 'y', tiles = [] } = options;
  const isFlatTopped = name === 'hexagonal' && staggerAxis === 'x';
  const size = [...(DEFAULT_TILE_SIZES[name] ?? DEFAULT_TILE_SIZES.isometric)];
  const [width, height] = isFlatTopped ? size.reverse() : size;
  // One given side keeps the default proportions.
  const tileWidth = options.tileWidth ?? Math.round(((options.tileHeight ?? height) * width) / height);
  const tileHeight = options.tileHeight ?? Math.round((tileWidth * height) / width);
  const orientation = createOrientation({
    name,
    tileWidth,
    tileHeight,
    columns,
    rows,
    staggerAxis,
    staggerIndex: options.staggerIndex ?? 'odd',
    hexSideLength: options.hexSideLength ?? (name === 'hexagonal' ? (isFlatTopped ? tileWidth : tileHeight) >> 1 : 0),
    skewX: options.skewX ?? 0,
    skewY: options.skewY ?? 0,
  });
  const tileset = tilesetDefaults('tiles', tileWidth, tileHeight);
  tileset.tileCount = tiles.length;
  tiles.forEach((definition, id) => tileset.tiles.set(id, toTile(definition, id)));
  const layers = [{ ...layerDefaults(1, 'ground'), type: 'tile' as const, cells }];
  return new TileMap({ orientation, columns, rows, layers, tilesets: [tileset] });
}

function checkSize(width: number, height: number, name: string): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new IsoError('bad-grid', `${name} cannot be ${width}×${height}. Give whole columns and rows above 0.`);
  }
  checkLimit('cells', storedCells({ width, height }), name);
}

/** A map of `columns` × `rows` empty cells, with one tile layer named `ground`. */
export function createGridMap(options: GridOptions & { columns: number; rows: number }): TileMap {
  checkSize(options.columns, options.rows, 'The grid');
  return buildMap(new ChunkedGrid(Uint32Array), options.columns, options.rows, options);
}

/** A map from a text or CSV grid. `columns` and `rows` can make it larger than its text. */
export function readGridMap(source: string, options: GridOptions, name: string): TileMap {
  const gids = new Map(BLANKS.map((blank) => [blank, 0]));
  const symbols = (options.tiles ?? []).map(({ symbol }) => symbol?.normalize() ?? '');
  symbols.forEach((symbol, index) => symbol && gids.set(symbol, index + 1));
  const refuse = (reason: string): never => {
    throw new IsoError('bad-map', `${name} ${reason}`);
  };
  if (!/\S/.test(source)) refuse('is empty. Save it again.');
  if (source.includes('\0')) refuse('is not text. Use a Tiled map (TMX or TMJ), or a text or CSV grid.');

  const cells = new ChunkedGrid(Uint32Array);
  const unknown = new Map<string, string>();
  let columns = 0;
  let rows = 0;
  let y = 0;
  for (const row of splitGrid(source.normalize(), symbols, (word) => gids.has(word)).rows) {
    // Spreadsheets pad with empty fields and rows.
    const width = row.findLastIndex(Boolean) + 1;
    if (width > 0) checkSize((columns = Math.max(columns, width)), (rows = y + 1), name);
    for (let x = 0; x < width; x++) {
      const gid = gids.get(row[x]);
      if (gid) cells.set(x, y, gid);
      else if (gid === undefined && unknown.size < 5 && !unknown.has(row[x])) {
        unknown.set(row[x], `"${row[x].slice(0, 20)}" (row ${y + 1}, column ${x + 1})`);
      }
    }
    y++;
  }
  const advice = `no <iso-tile symbol="…"> defines ${[...unknown.values()].join(', ')}.`;
  if (unknown.size > 0 && cells.chunkCount === 0) refuse(`is not a Tiled map, and as a grid it is blank: ${advice}`);

  columns = Math.max(columns, options.columns ?? 0);
  rows = Math.max(rows, options.rows ?? 0);
  checkSize(columns, rows, name);
  const map = buildMap(cells, columns, rows, options);
  if (unknown.size > 0) map.warnings.push(`${name} has cells left empty: ${advice}`);
  return map;
}
