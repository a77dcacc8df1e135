import { Subject, type Observable } from 'rxjs';
import { IsoError } from '../errors.js';
import { checkLimit } from '../limits.js';
import { rectContains, unionRects, type Rect } from '../math/rect.js';
import { modulo, type Point } from '../math/vectors.js';
import type { Cell } from './cell.js';
import { ChunkedGrid, COORDINATE_LIMIT } from './chunked-grid.js';
import { withoutFlags } from './gid.js';
import { emptyProperties } from './map-model.js';
import type { Layer, Properties, RenderOrder, Tile, TileLayer, Tileset, Wrap } from './map-model.js';
import type { Orientation } from './orientation.js';

export interface TileMapInit {
  orientation: Orientation;
  columns: number;
  rows: number;
  layers: Layer[];
  tilesets: Tileset[];
  infinite?: boolean;
  renderOrder?: RenderOrder;
  backgroundColor?: string;
  parallaxOrigin?: Point;
  class?: string;
  properties?: Properties;
  /** Faults that the reader could work around. */
  warnings?: string[];
}

export interface TileChange extends Cell {
  layer: TileLayer;
  gid: number;
  previous: number;
}

export interface HeightChange extends Cell {
  height: number;
  previous: number;
}

/** A layer's name or id, or the layer itself. Where names repeat, the first is meant. */
export type LayerRef = string | number | Layer;

function flatten(layers: Layer[]): Layer[] {
  return layers.flatMap((layer) => (layer.type === 'group' ? [layer, ...flatten(layer.layers)] : layer));
}

/** A loaded map: what every reader makes, and what drawing, paths and building read. */
export class TileMap {
  readonly orientation: Orientation;
  readonly columns: number;
  readonly rows: number;
  readonly infinite: boolean;
  readonly renderOrder: RenderOrder;
  readonly backgroundColor: string | undefined;
  readonly parallaxOrigin: Point;
  readonly class: string;
  readonly properties: Properties;
  readonly warnings: string[];
  /** The top level of the layer tree, bottom first. */
  readonly layers: Layer[];
  /** Every layer and group, in drawing order. */
  readonly allLayers: Layer[];
  readonly tileLayers: TileLayer[];
  /** By rising `firstGid`. */
  readonly tilesets: Tileset[];
  /** Elevation set per cell, in units of z. Readers may fill it directly; later edits go through `setHeight`. */
  readonly heights = new ChunkedGrid(Float64Array);
  wrap: Wrap = 'none';

  readonly #tileChanged = new Subject<TileChange>();
  readonly #heightChanged = new Subject<HeightChange>();
  readonly tileChanged$: Observable<TileChange> = this.#tileChanged.asObservable();
  readonly heightChanged$: Observable<HeightChange> = this.#heightChanged.asObservable();
  #region: Rect | undefined;

  constructor(init: TileMapInit) {
    this.orientation = init.orientation;
    this.columns = init.columns;
    this.rows = init.rows;
    this.infinite = init.infinite ?? false;
    this.renderOrder = init.renderOrder ?? 'right-down';
    this.backgroundColor = init.backgroundColor;
    this.parallaxOrigin = init.parallaxOrigin ?? { x: 0, y: 0 };
    this.class = init.class ?? '';
    this.properties = init.properties ?? emptyProperties();
    this.warnings = init.warnings ?? [];
    this.layers = init.layers;
    this.allLayers = flatten(init.layers);
    this.tileLayers = this.allLayers.filter((layer) => layer.type === 'tile');
    this.tilesets = [...init.tilesets].sort((a, b) => a.firstGid - b.firstGid);
  }

  /** The cells of the map: its declared size, or on an infinite map the rectangle that holds its tiles. */
  get region(): Rect {
    const used = (): Rect | null =>
      this.tileLayers.reduce<Rect | null>((all, layer) => unionRects(all, layer.cells.usedRegion()), null);
    return (this.#region ??= (this.infinite && used()) || { x: 0, y: 0, width: this.columns, height: this.rows });
  }

  /** Whether a cell, once wrapped, is on the map. On an infinite map every cell is. */
  contains(cell: Cell): boolean {
    return this.infinite || rectContains(this.region, this.wrapCell(cell));
  }

  /** The same cell within the map's own numbers, on the axes that wrap. */
  wrapCell(cell: Cell): Cell {
    if (this.wrap === 'none') return cell;
    const { x, y, width, height } = this.region;
    return { x: x + modulo(cell.x - x, width), y: this.wrap === 'both' ? y + modulo(cell.y - y, height) : cell.y };
  }

  findLayer(ref: LayerRef): Layer | undefined {
    if (typeof ref === 'object') return ref;
    return this.allLayers.find((layer) => (typeof ref === 'number' ? layer.id : layer.name) === ref);
  }

  tileLayer(ref: LayerRef): TileLayer {
    const found = this.tileLayers.find((layer) => layer === ref || layer.id === ref || layer.name === ref);
    if (found) return found;
    const wanted = typeof ref === 'object' ? ref.name : ref;
    const names = this.tileLayers.map(({ name }) => `"${name}"`).join(', ');
    throw new IsoError('unknown-layer', `The map has no tile layer "${wanted}". It has ${names || 'none'}.`);
  }

  tilesetOf(gid: number): Tileset | undefined {
    const id = withoutFlags(gid);
    return this.tilesets.findLast((tileset) => tileset.firstGid <= id);
  }

  /** What the tileset says about a gid, if anything. */
  tileOf(gid: number): Tile | undefined {
    const tileset = this.tilesetOf(gid);
    return tileset?.tiles.get(withoutFlags(gid) - tileset.firstGid);
  }

  /** The gid with its flags, or 0. */
  getTile(layer: LayerRef, x: number, y: number): number {
    const cell = this.wrapCell({ x, y });
    return this.tileLayer(layer).cells.get(cell.x, cell.y);
  }

  setTile(ref: LayerRef, x: number, y: number, gid: number): void {
    const layer = this.tileLayer(ref);
    const cell = this.#editableCell(x, y);
    if (gid >>> 0 !== gid) throw new IsoError('bad-gid', `${gid} is not a gid. Use a whole number, or 0 for no tile.`);
    const previous = layer.cells.get(cell.x, cell.y);
    if (previous === gid) return;
    layer.cells.set(cell.x, cell.y, gid);
    if (this.infinite && gid && !rectContains(this.region, cell)) {
      this.#region = unionRects(this.region, { ...cell, width: 1, height: 1 })!;
    }
    this.#tileChanged.next({ ...cell, layer, gid, previous });
  }

  /** Sets the cells of a rectangle that are on the map. The default is all of them. */
  fill(ref: LayerRef, gid: number, { x, y, width, height }: Rect = this.region): void {
    const layer = this.tileLayer(ref);
    if (![x, y, width, height].every(Number.isInteger)) {
      throw new IsoError('out-of-bounds', 'fill() takes a rectangle of whole cells: {x, y, width, height}.');
    }
    const { region, wrap, infinite } = this;
    const span = (start: number, length: number, first: number, count: number, wraps: boolean): number[] =>
      wraps
        ? [start, start + Math.min(length, count)]
        : infinite
          ? [start, start + length]
          : [Math.max(start, first), Math.min(start + length, first + count)];
    const [left, right] = span(x, width, region.x, region.width, wrap !== 'none');
    const [top, bottom] = span(y, height, region.y, region.height, wrap === 'both');
    checkLimit('cells', Math.max(right - left, 0) * (bottom - top), 'The rectangle to fill');
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) this.setTile(layer, column, row, gid);
    }
  }

  /** A property of the tiles on a cell. The highest layer whose tile has it decides. */
  propertyAt(x: number, y: number, name: string): Properties[string] | undefined {
    const cell = this.wrapCell({ x, y });
    for (let i = this.tileLayers.length - 1; i >= 0; i--) {
      const gid = this.tileLayers[i].cells.get(cell.x, cell.y);
      const value = gid ? this.tileOf(gid)?.properties[name] : undefined;
      if (value !== undefined) return value;
    }
    return undefined;
  }

  /** The ground's elevation in units of z. */
  getHeight(x: number, y: number): number {
    const cell = this.wrapCell({ x, y });
    return this.heights.get(cell.x, cell.y);
  }

  setHeight(x: number, y: number, height: number): void {
    const cell = this.#editableCell(x, y);
    if (!Number.isFinite(height)) throw new IsoError('bad-height', `${height} is not a height. Use a finite number.`);
    const previous = this.getHeight(cell.x, cell.y);
    if (previous === height) return;
    this.heights.set(cell.x, cell.y, height);
    this.#heightChanged.next({ ...cell, height, previous });
  }

  #editableCell(x: number, y: number): Cell {
    const isCellNumber = (value: number): boolean => Number.isInteger(value) && Math.abs(value) < COORDINATE_LIMIT;
    if (isCellNumber(x) && isCellNumber(y) && this.contains({ x, y })) return this.wrapCell({ x, y });
    throw new IsoError('out-of-bounds', `(${x}, ${y}) is not a cell of this ${this.columns}×${this.rows} map.`);
  }
}
