import { ChunkedGrid } from '../../grid/chunked-grid.js';
import { createOrientation } from '../../grid/create-orientation.js';
import { emptyProperties, layerDefaults, tilesetDefaults } from '../../grid/map-model.js';
import { TileMap } from '../../grid/tile-map.js';
import type { Cell } from '../../grid/cell.js';
import type { DofusCell } from './cell-codec.js';

const TILE_WIDTH = 54;
const TILE_HEIGHT = 28;

/** By movement. */
const GROUNDS = [
  ['blocked', '#6cc0dc'],
  ['interactive', '#5b7fa6'],
  ['trigger', '#d9694f'],
  ['slow', '#4f9d5d'],
  ['ground', '#9ccb6b'],
  ['paddock', '#ecd9a6'],
  ['road', '#d9d2c3'],
  ['fast', '#f6ead2'],
];

/** A staggered map with a flat colour for each movement, darker where sight is blocked. */
export function toTileMap(cells: readonly DofusCell[], width: number, placeOf: (id: number) => Cell): TileMap {
  const tileset = tilesetDefaults('dofus', TILE_WIDTH, TILE_HEIGHT);
  for (const opaque of [false, true]) {
    GROUNDS.forEach(([name, color], movement) => {
      const id = tileset.tileCount++;
      const properties = Object.assign(emptyProperties(), { movement, walkable: movement >= 2, opaque });
      tileset.tiles.set(id, { id, name, class: name, properties, color: opaque ? shade(color) : color });
    });
  }
  const gids = new ChunkedGrid(Uint32Array);
  cells.forEach(({ active, movement, lineOfSight }, id) => {
    const { x, y } = placeOf(id);
    if (active) gids.set(x, y, 1 + movement + (lineOfSight ? 0 : GROUNDS.length));
  });
  const size = { columns: width, rows: placeOf(cells.length - 1).y + 1 };
  return new TileMap({
    ...size,
    orientation: createOrientation({ name: 'staggered', tileWidth: TILE_WIDTH, tileHeight: TILE_HEIGHT, ...size }),
    layers: [{ ...layerDefaults(1, 'ground'), type: 'tile', cells: gids }],
    tilesets: [tileset],
    properties: Object.assign(emptyProperties(), { walkable: false }),
  });
}

function shade(color: string): string {
  return color.replace(/\w\w/g, (channel) => (parseInt(channel, 16) >> 1).toString(16).padStart(2, '0'));
}
