import { IsoError, messageOf } from '../../errors.js';
import { CHUNK_SIZE, ChunkedGrid } from '../../grid/chunked-grid.js';
import { createOrientation } from '../../grid/create-orientation.js';
import type { Layer, LayerBase } from '../../grid/map-model.js';
import { ORIENTATION_NAMES } from '../../grid/orientation.js';
import { TileMap } from '../../grid/tile-map.js';
import { checkLimit } from '../../limits.js';
import { storedCells } from '../stored-cells.js';
import { children, color, flag, keyword, number, point, text, whole, type Fields } from './fields.js';
import { MapLibrary } from './map-library.js';
import { decodeGids } from './tile-data.js';
import type { TiledFile } from './tiled-file.js';

const FARTHEST_CELL = 2 ** 29;

/** Reads the layer tree of one map, and keeps count against the limits. */
class LayerReader {
  readonly #map: Fields;
  readonly #file: TiledFile;
  readonly #library: MapLibrary;
  readonly #signal: AbortSignal | undefined;
  #layerCount = 0;
  #cellCount = 0;
  #byteCount = 0;

  constructor(map: Fields, file: TiledFile, library: MapLibrary, signal?: AbortSignal) {
    this.#map = map;
    this.#file = file;
    this.#library = library;
    this.#signal = signal;
  }

  async readLayers(parent: Fields, depth = 0): Promise<Layer[]> {
    const entries = children(parent, 'layers');
    checkLimit('nesting', depth, this.#file.name);
    checkLimit('layers', (this.#layerCount += entries.length), this.#file.name);
    const layers: Layer[] = [];
    for (const entry of entries) {
      try {
        layers.push(await this.#readLayer(entry, depth));
      } catch (cause) {
        if (cause instanceof IsoError) throw cause;
        throw new SyntaxError(`in layer "${text(entry, 'name')}", ${messageOf(cause)}`, { cause });
      }
    }
    return layers;
  }

  async #readLayer(fields: Fields, depth: number): Promise<Layer> {
    const base: LayerBase = {
      id: whole(fields, 'id', 0),
      name: text(fields, 'name'),
      class: text(fields, 'class'),
      visible: flag(fields, 'visible', true),
      opacity: number(fields, 'opacity', 1),
      offset: point(fields, 'offset'),
      parallax: point(fields, 'parallax', 1),
      // Tiled ignores a tint without its `#`.
      tint: text(fields, 'tintcolor').startsWith('#') ? color(fields, 'tintcolor') : undefined,
      blendMode: text(fields, 'mode', 'normal'),
      properties: this.#file.properties(fields),
    };
    switch (keyword(fields, 'type', ['tilelayer', 'objectgroup', 'imagelayer', 'group'])) {
      case 'tilelayer':
        return { ...base, type: 'tile', cells: await this.#readCells(fields) };
      case 'objectgroup':
        return {
          ...base,
          type: 'object',
          drawOrder: keyword(fields, 'draworder', ['topdown', 'index']),
          color: color(fields, 'color'),
          objects: await this.#library.readObjects(fields, this.#file),
        };
      case 'imagelayer':
        return {
          ...base,
          type: 'image',
          // Older files place an image layer by `x` and `y`.
          offset: fields.offsetx === undefined && fields.offsety === undefined ? point(fields) : base.offset,
          image: this.#file.image(fields),
          repeatX: flag(fields, 'repeatx'),
          repeatY: flag(fields, 'repeaty'),
        };
      case 'group':
        return { ...base, type: 'group', layers: await this.readLayers(fields, depth + 1) };
    }
  }

  async #readCells(layer: Fields): Promise<ChunkedGrid<Uint32Array>> {
    const cells = new ChunkedGrid<Uint32Array>(Uint32Array);
    const countStored = (): number => this.#cellCount + cells.chunkCount * CHUNK_SIZE ** 2;
    // An empty layer of an infinite map has neither chunks nor data.
    const isChunked = layer.chunks || (flag(this.#map, 'infinite') && !/\S/.test(`${layer.data ?? ''}`));
    for (const part of isChunked ? children(layer, 'chunks') : [layer]) {
      const region = {
        x: whole(part, 'x', 0, -FARTHEST_CELL),
        y: whole(part, 'y', 0, -FARTHEST_CELL),
        width: whole(part, 'width', whole(this.#map, 'width', 0)),
        height: whole(part, 'height', whole(this.#map, 'height', 0)),
      };
      const count = region.width * region.height;
      checkLimit('cells', countStored() + storedCells(region), this.#file.name);
      checkLimit('decompressedBytes', (this.#byteCount += count * 4), this.#file.name);
      if (count > 0) cells.setRegion(region, await decodeGids(part.data, layer, count));
      this.#signal?.throwIfAborted();
    }
    this.#cellCount = countStored();
    return cells;
  }
}

/** Layers have ids only since Tiled 1.2. */
function numberLayers(layers: Layer[]): void {
  let lastId = Math.max(0, ...layers.map(({ id }) => id));
  for (const layer of layers) layer.id ||= ++lastId;
}

export async function readMap(fields: Fields, file: TiledFile, signal?: AbortSignal): Promise<TileMap> {
  if (!fields.orientation) throw new SyntaxError('it has no "orientation"');
  const infinite = flag(fields, 'infinite');
  const [columns, rows] = ['width', 'height'].map((name) => whole(fields, name, infinite ? 0 : undefined));
  if (!infinite) checkLimit('cells', storedCells({ width: columns, height: rows }), file.name);
  const options = {
    name: keyword(fields, 'orientation', ORIENTATION_NAMES),
    tileWidth: whole(fields, 'tilewidth', undefined, 1),
    tileHeight: whole(fields, 'tileheight', undefined, 1),
    columns,
    rows,
    staggerAxis: keyword(fields, 'staggeraxis', ['y', 'x']),
    staggerIndex: keyword(fields, 'staggerindex', ['odd', 'even']),
    hexSideLength: number(fields, 'hexsidelength', 0),
    skewX: number(fields, 'skewx', 0),
    skewY: number(fields, 'skewy', 0),
  };
  let orientation;
  try {
    orientation = createOrientation(options);
  } catch (cause) {
    throw new IsoError((cause as IsoError).code, `${file.name}: ${messageOf(cause)}`, { cause, url: file.url });
  }

  const library = new MapLibrary(file);
  await library.addTilesets(children(fields, 'tilesets'));
  const map = new TileMap({
    orientation,
    columns,
    rows,
    infinite,
    layers: await new LayerReader(fields, file, library, signal).readLayers(fields),
    tilesets: library.tilesets,
    renderOrder: keyword(fields, 'renderorder', ['right-down', 'right-up', 'left-down', 'left-up']),
    backgroundColor: color(fields, 'backgroundcolor'),
    parallaxOrigin: point(fields, 'parallaxorigin'),
    class: text(fields, 'class'),
    properties: file.properties(fields),
  });
  numberLayers(map.allLayers);
  return map;
}
