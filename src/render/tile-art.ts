import {
  FLIPPED_DIAGONALLY,
  FLIPPED_HORIZONTALLY,
  FLIPPED_VERTICALLY,
  ROTATED_120,
  withoutFlags,
} from '../grid/gid.js';
import type { ImageSource, Tileset } from '../grid/map-model.js';
import type { TileMap } from '../grid/tile-map.js';
import { applyInverse, boundsUnder, turnAndMove, type Matrix } from '../math/matrix.js';
import { unionRects, type Rect } from '../math/rect.js';
import { modulo, type Size } from '../math/vectors.js';
import { Cutout, type Artwork } from './artwork.js';
import { createBitmap, levelFor, readPixels, type Picture } from './bitmaps.js';
import { FlatTile } from './flat-tile.js';
import { loadPicture } from './pictures.js';
import type { Target } from './surface.js';

/** A tile as it is drawn. */
export interface Look {
  readonly artwork: Artwork;
  /** From the artwork's pixels to map pixels, relative to the bottom-left corner of the tile's box. */
  readonly matrix: Matrix;
  readonly bounds: Rect;
}

export interface TileArtOptions {
  /** The colour of a ruled grid that shows where the map has no tile. */
  gridColor?: string;
  /** Told of the first gid that no tileset has. */
  warn?(message: string): void;
}

/** Stands for a cell of the empty grid. It is the last id that a gid can hold. */
const BLANK_GID = 0x0fffffff;

/** The images of a map, and how each gid looks with them. */
export class TileArt {
  /** The gid that draws an empty cell, or 0 if those are left clear. */
  readonly blankGid: number;
  /** Holds every tile, relative to its cell's draw position. */
  readonly reach: Rect;
  /** The scale beyond which no tile has more to show. */
  readonly detail: number = 1;
  readonly #pictures: Map<ImageSource, Picture>;
  readonly #artworks = new Map<number, Artwork | null>();
  readonly #looks = new Map<number, Look | null>();
  #warn: TileArtOptions['warn'];

  static async load(map: TileMap, signal: AbortSignal, options?: TileArtOptions): Promise<TileArt> {
    const sources = [
      ...map.tilesets.flatMap(({ image, tiles }) => [image, ...[...tiles.values()].map((tile) => tile.image)]),
      ...map.allLayers.map((layer) => (layer.type === 'image' ? layer.image : undefined)),
    ].filter((source) => source !== undefined);
    const pictures = await Promise.all(
      sources.map(async (source) => [source, await loadPicture(source, signal)] as const),
    );
    return new TileArt(map, new Map(pictures), options);
  }

  constructor(
    readonly map: TileMap,
    pictures: Map<ImageSource, Picture>,
    { gridColor, warn }: TileArtOptions = {},
  ) {
    this.#pictures = pictures;
    this.blankGid = gridColor ? BLANK_GID : 0;
    const blank = new FlatTile(map.orientation, gridColor ?? '', true);
    this.#artworks.set(BLANK_GID, gridColor ? blank : null);
    let reach = boundsUnder(blank.matrix, blank);
    // The tiles of a sheet are all one size, so its first speaks for them.
    const gids = map.tilesets.flatMap(({ firstGid, image, tiles }) =>
      (image ? [0] : [...tiles.keys()]).map((id) => firstGid + id),
    );
    for (const gid of [this.blankGid, ...gids]) {
      const look = this.look(gid);
      if (!look) continue;
      reach = unionRects(unionRects(reach, look.bounds), this.bounds(gid | FLIPPED_DIAGONALLY))!;
      this.detail = Math.max(this.detail, look.artwork.vector ? Infinity : levelFor(1 / look.matrix[0]));
    }
    this.reach = reach;
    this.#warn = warn;
  }

  picture(source: ImageSource): Picture | undefined {
    return this.#pictures.get(source);
  }

  /** How a gid looks in a tile layer or, given a size, as an object. Animation is left to `frameAt`. */
  look(gid: number, size?: Size): Look | null {
    let look = size ? undefined : this.#looks.get(gid | 0);
    if (look === undefined) {
      const artwork = this.#artwork(withoutFlags(gid));
      const matrix = artwork && (artwork instanceof FlatTile ? artwork.matrix : this.#place(gid, artwork, size));
      look = artwork && matrix && { artwork, matrix, bounds: boundsUnder(matrix, artwork) };
      if (!size) this.#looks.set(gid | 0, look);
    }
    return look;
  }

  /** Relative to the cell's draw position. */
  bounds(gid: number): Rect | null {
    return this.look(gid)?.bounds ?? null;
  }

  /** Draws a tile for a cell whose draw position is a map pixel. */
  draw(target: Target, gid: number, x: number, y: number, tint?: string): void {
    const look = this.look(gid);
    if (!look) return;
    const [a, b, c, d, dx, dy] = look.matrix;
    look.artwork.draw(target, [a, b, c, d, dx + x, dy + y], tint);
  }

  /** Whether a tile shows at a point relative to its cell's draw position. */
  hits(gid: number, x: number, y: number): boolean {
    const look = this.look(gid);
    return look !== null && look.artwork.showsAt(applyInverse(look.matrix, { x, y }));
  }

  /** The gid that an animated tile shows at a scene time. */
  frameAt(gid: number, time: number): number {
    return this.#animate(gid, time)[0];
  }

  /** The scene time at which a tile next changes, or `Infinity`. */
  nextChange(gid: number, time: number): number {
    return this.#animate(gid, time)[1];
  }

  /** A tile's average colour, as CSS. */
  colorOf(gid: number): string {
    const color = this.map.tileOf(gid)?.color;
    const artwork = this.look(gid)?.artwork;
    if (color && artwork instanceof FlatTile) return color;
    const side = 8;
    const context = artwork && createBitmap(side, side, true);
    if (!context) return 'gray';
    const target = { context, scale: 1, offsetX: 0, offsetY: 0, smoothing: true, time: 0 };
    artwork.draw(target, [side / artwork.width, 0, 0, side / artwork.height, 0, 0]);
    const sums = [0, 0, 0, 0];
    readPixels(context)?.data.forEach((value, i, data) => (sums[i & 3] += ((i & 3) < 3 ? value : 1) * data[i | 3]));
    return sums[3] ? `rgb(${sums.slice(0, 3).map((sum) => Math.round(sum / sums[3]))})` : 'gray';
  }

  #animate(gid: number, time: number): [gid: number, until: number] {
    const tile = this.map.tileOf(gid);
    const frames = tile?.animation ?? [];
    const length = frames.reduce((sum, { duration }) => sum + duration, 0);
    // The nudge keeps a time that `nextChange` gave from falling just short of its frame.
    const now = time * 1000 + 1e-6;
    let end = length && now - modulo(now, length);
    for (const { tileId, duration } of frames) {
      end += duration;
      const stays = frames.length === 1 || length === 0;
      if (stays || now < end) return [gid - tile!.id + tileId, stays ? Infinity : Math.round(end) / 1000];
    }
    return [gid, Infinity];
  }

  #artwork(id: number): Artwork | null {
    let artwork = this.#artworks.get(id);
    if (artwork === undefined) {
      const tileset = this.map.tilesetOf(id);
      this.#artworks.set(id, (artwork = tileset ? this.#cut(tileset, id - tileset.firstGid) : null));
      if (id && !artwork && !this.map.tileOf(id)) {
        this.#warn?.(`No tileset has gid ${id}, so its cells are left empty. Repair them in Tiled.`);
        this.#warn = undefined;
      }
    }
    return artwork;
  }

  #cut({ image, tiles, tileWidth: width, tileHeight: height, margin, spacing }: Tileset, id: number): Artwork | null {
    const tile = tiles.get(id);
    const picture = this.#pictures.get((tile?.image ?? image)!);
    if (!picture) return tile?.color ? new FlatTile(this.map.orientation, tile.color) : null;
    if (tile?.image) return new Cutout(picture, tile.imageRect);
    const columns = Math.floor((picture.width - margin + spacing) / (width + spacing));
    const x = margin + (id % columns) * (width + spacing);
    const y = margin + Math.floor(id / columns) * (height + spacing);
    return columns > 0 && y + height <= picture.height ? new Cutout(picture, { x, y, width, height }) : null;
  }

  #place(gid: number, artwork: Artwork, size?: Size): Matrix {
    const { orientation } = this.map;
    const { offset, renderSize, fillMode } = this.map.tilesetOf(gid)!;
    const { width, height } =
      size ?? (renderSize === 'grid' ? { width: orientation.tileWidth, height: orientation.tileHeight } : artwork);
    let scaleX = width / artwork.width;
    let scaleY = height / artwork.height;
    if (fillMode === 'preserve-aspect-fit') scaleX = scaleY = Math.min(scaleX, scaleY);

    const hexagonal = orientation.name === 'hexagonal';
    const swapped = !hexagonal && gid & FLIPPED_DIAGONALLY;
    const turn = hexagonal ? (gid & FLIPPED_DIAGONALLY ? 60 : 0) + (gid & ROTATED_120 ? 120 : 0) : swapped ? 90 : 0;
    const flipX = gid & (swapped ? FLIPPED_VERTICALLY : FLIPPED_HORIZONTALLY);
    const flipY = swapped ? ~gid & FLIPPED_HORIZONTALLY : gid & FLIPPED_VERTICALLY;
    const a = flipX ? -scaleX : scaleX;
    const d = flipY ? -scaleY : scaleY;
    // A tile on its side still stands in the bottom-left corner.
    const shift = swapped ? (height - width) / 2 : 0;
    return turnAndMove(
      [a, 0, 0, d, (-a * artwork.width) / 2, (-d * artwork.height) / 2],
      turn,
      width / 2 + offset.x * scaleX + shift,
      -height / 2 + offset.y * scaleY + shift,
    );
  }
}
