import type { Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import type { ChunkedGrid } from './chunked-grid.js';

/** Colours are CSS text, files are absolute URLs, objects are ids, classes are nested `Properties`. */
export type PropertyValue = string | number | boolean | Properties | PropertyValue[];

/** Readers make these without a prototype, so any name is safe. */
export interface Properties {
  [name: string]: PropertyValue;
}

export interface ImageSource {
  /** Absolute, after `resolveUrl`. For an embedded image, a label for messages. */
  url: string;
  /** The file of an embedded image. */
  bytes?: Uint8Array;
  /** The file that named this image, for messages. */
  referrer?: string;
  /** As declared, which may be absent or stale. */
  width?: number;
  height?: number;
  /** The colour key, as `#rrggbb`. */
  transparentColor?: string;
}

export interface AnimationFrame {
  tileId: number;
  /** Milliseconds. */
  duration: number;
}

/** What a tileset says about one tile. A plain tile of a sheet has no entry. */
export interface Tile {
  id: number;
  class: string;
  properties: Properties;
  /** In an image collection: the tile's own image, and the part of it to use. */
  image?: ImageSource;
  imageRect?: Rect;
  animation?: AnimationFrame[];
  /** Collision shapes, in the tile's pixels. */
  objects?: MapObject[];
  /** For tiles without art: a CSS colour that fills the cell's outline. */
  color?: string;
  /** For text grids. */
  symbol?: string;
  name?: string;
}

export type ObjectAlignment =
  | 'unspecified'
  | 'topleft'
  | 'top'
  | 'topright'
  | 'left'
  | 'center'
  | 'right'
  | 'bottomleft'
  | 'bottom'
  | 'bottomright';

export interface Tileset {
  firstGid: number;
  name: string;
  class: string;
  tileWidth: number;
  tileHeight: number;
  margin: number;
  spacing: number;
  /** As declared, or 0. The sheet's real size decides. */
  columns: number;
  tileCount: number;
  /** The sheet. An image collection has none. */
  image?: ImageSource;
  offset: Point;
  objectAlignment: ObjectAlignment;
  renderSize: 'tile' | 'grid';
  fillMode: 'stretch' | 'preserve-aspect-fit';
  tiles: Map<number, Tile>;
  properties: Properties;
}

export interface ObjectText {
  text: string;
  fontFamily: string;
  pixelSize: number;
  color: string;
  wrap: boolean;
  bold: boolean;
  italic: boolean;
  underline: boolean;
  strikeout: boolean;
  kerning: boolean;
  horizontalAlign: 'left' | 'center' | 'right' | 'justify';
  verticalAlign: 'top' | 'center' | 'bottom';
}

/** An object with its template applied. Position and size are in Tiled's object coordinates, as saved. */
export interface MapObject extends Rect {
  id: number;
  name: string;
  class: string;
  shape: 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'text' | 'tile';
  /** Degrees clockwise about `x`, `y`. */
  rotation: number;
  opacity: number;
  visible: boolean;
  /** Unsigned, with its flags, in the map's numbering; 0 unless `shape` is `'tile'`. */
  gid: number;
  /** Relative to `x`, `y`. */
  points?: Point[];
  text?: ObjectText;
  properties: Properties;
}

/** A layer's own values; those of its groups apply on top. */
export interface LayerBase {
  id: number;
  name: string;
  class: string;
  visible: boolean;
  opacity: number;
  offset: Point;
  parallax: Point;
  /** `#rrggbb` or `#rrggbbaa`. */
  tint?: string;
  /** Tiled's name, such as `normal`, `add` or `multiply`. */
  blendMode: string;
  properties: Properties;
}

export interface TileLayer extends LayerBase {
  type: 'tile';
  /** Unsigned gids with their flags. */
  cells: ChunkedGrid<Uint32Array>;
}

export interface ObjectLayer extends LayerBase {
  type: 'object';
  drawOrder: 'topdown' | 'index';
  color?: string;
  objects: MapObject[];
}

export interface ImageLayer extends LayerBase {
  type: 'image';
  image?: ImageSource;
  repeatX: boolean;
  repeatY: boolean;
}

export interface GroupLayer extends LayerBase {
  type: 'group';
  layers: Layer[];
}

export type Layer = TileLayer | ObjectLayer | ImageLayer | GroupLayer;

export type RenderOrder = 'right-down' | 'right-up' | 'left-down' | 'left-up';

export type Wrap = 'none' | 'x' | 'both';

export function emptyProperties(): Properties {
  return Object.create(null) as Properties;
}

/** The values that Tiled leaves out of a layer when it saves. */
export function layerDefaults(id: number, name: string): LayerBase {
  return {
    id,
    name,
    class: '',
    visible: true,
    opacity: 1,
    offset: { x: 0, y: 0 },
    parallax: { x: 1, y: 1 },
    blendMode: 'normal',
    properties: emptyProperties(),
  };
}

/** The values that Tiled leaves out of a tileset when it saves. */
export function tilesetDefaults(name: string, tileWidth: number, tileHeight: number): Tileset {
  return {
    firstGid: 1,
    name,
    class: '',
    tileWidth,
    tileHeight,
    margin: 0,
    spacing: 0,
    columns: 0,
    tileCount: 0,
    offset: { x: 0, y: 0 },
    objectAlignment: 'unspecified',
    renderSize: 'tile',
    fillMode: 'stretch',
    tiles: new Map(),
    properties: emptyProperties(),
  };
}
