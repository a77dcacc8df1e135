import type { MapObject, Tile, Tileset } from '../../grid/map-model.js';
import { child, children, keyword, number, point, text, whole, type Fields } from './fields.js';
import { classOf } from './read-object.js';
import type { TiledFile } from './tiled-file.js';

type ReadShapes = (group: Fields, file: TiledFile) => Promise<MapObject[]>;

const ALIGNMENTS = [
  'unspecified',
  'topleft',
  'top',
  'topright',
  'left',
  'center',
  'right',
  'bottomleft',
  'bottom',
  'bottomright',
] as const;

/** Before Tiled 1.2, JSON keeps tiles, their properties and the types of those in three objects keyed by id. */
function listTiles(tileset: Fields): Fields[] {
  if (Array.isArray(tileset.tiles)) return children(tileset, 'tiles');
  const [tiles, properties, types] = ['tiles', 'tileproperties', 'tilepropertytypes'].map((key) => child(tileset, key));
  return Object.keys({ ...tiles, ...properties }).map((id) => ({
    ...child(tiles, id),
    id,
    properties: properties[id],
    propertytypes: types[id],
  }));
}

function readTile(fields: Fields, file: TiledFile): Tile {
  const tile: Tile = { id: whole(fields, 'id'), class: classOf(fields), properties: file.properties(fields) };
  const image = file.image(fields);
  if (image) {
    tile.image = image;
    const rect = {
      ...point(fields),
      width: number(fields, 'width', image.width ?? 0),
      height: number(fields, 'height', image.height ?? 0),
    };
    if ((fields.width ?? fields.x ?? fields.y) !== undefined && rect.width && rect.height) tile.imageRect = rect;
  }
  const frames = children(fields, 'animation');
  if (frames.length > 0) {
    tile.animation = frames.map((frame) => ({ tileId: whole(frame, 'tileid'), duration: whole(frame, 'duration', 0) }));
  }
  return tile;
}

/** `firstGid` is left at 1: it belongs to the map. */
export async function readTileset(fields: Fields, file: TiledFile, readShapes: ReadShapes): Promise<Tileset> {
  const image = file.image(fields);
  const leastSize = image ? 1 : 0;
  const tileset: Tileset = {
    firstGid: 1,
    name: text(fields, 'name'),
    class: text(fields, 'class'),
    tileWidth: whole(fields, 'tilewidth', undefined, leastSize),
    tileHeight: whole(fields, 'tileheight', undefined, leastSize),
    margin: whole(fields, 'margin', 0),
    spacing: whole(fields, 'spacing', 0),
    columns: whole(fields, 'columns', 0),
    tileCount: whole(fields, 'tilecount', 0),
    image,
    offset: point(child(fields, 'tileoffset')),
    objectAlignment: keyword(fields, 'objectalignment', ALIGNMENTS),
    renderSize: keyword(fields, 'tilerendersize', ['tile', 'grid']),
    fillMode: keyword(fields, 'fillmode', ['stretch', 'preserve-aspect-fit']),
    tiles: new Map(),
    properties: file.properties(fields),
  };
  for (const entry of listTiles(fields)) {
    const tile = readTile(entry, file);
    if (entry.objectgroup) tile.objects = await readShapes(child(entry, 'objectgroup'), file);
    tileset.tiles.set(tile.id, tile);
  }
  return tileset;
}
