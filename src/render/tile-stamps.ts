import type { Rect } from '../math/rect.js';
import { createBitmap, readPixels, shrink, type Bitmap } from './bitmaps.js';
import { toDevice } from './surface.js';
import type { TileArt } from './tile-art.js';

/** A tile made ready for one scale: it is copied pixel for pixel. */
export interface Stamp {
  readonly bitmap: Bitmap;
  /** From the whole device pixel that holds the cell's draw position to the stamp's corner. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Read on first use; `null` if they cannot be. */
  pixels?: Uint8ClampedArray | null;
}

/** How a layer wants its tiles. */
export interface StampStyle {
  /** A power of two. */
  readonly scale: number;
  readonly smoothing: boolean;
  readonly tint: string | undefined;
  /** Whether ground tiles may overlap their neighbours by a pixel. In a translucent layer that would show. */
  readonly seal: boolean;
}

/** Positions within a device pixel that get a stamp of their own, along each axis. */
export const PHASES = 4;
/** Larger tiles are few to a chunk, and are drawn as they are. */
const LARGEST_STAMP = 2 ** 17;
const MOST_PIXELS = 2 ** 22;

/** Where a tile must be opaque to count as ground, in shares of its cell's box. */
const GROUND_PROBES = [
  [0.5, 0.5],
  [0.15, 0.5],
  [0.85, 0.5],
  [0.5, 0.15],
  [0.5, 0.85],
];
/** Fainter pixels are shadows, which must stay as they are. */
const SOLID_ALPHA = 110;

/** The solid part of a tile within its cell's box, if it fills the cell. One that cannot be read does if it is flat. */
function groundOf(tile: Bitmap, scale: number, cell: Rect): Bitmap | null {
  const { width, height } = tile.canvas;
  const image = readPixels(tile);
  const fillsCell = image
    ? GROUND_PROBES.every(([across, down]) => {
        const x = Math.floor((cell.x + across * cell.width) * scale);
        const y = Math.floor((cell.y + down * cell.height) * scale);
        return x >= 0 && x < width && image.data[(y * width + x) * 4 + 3] > 250;
      })
    : height < 2 * cell.height * scale;
  const ground = fillsCell ? createBitmap(width, height, true) : null;
  if (ground && image) {
    for (let i = 3; i < image.data.length; i += 4) if (image.data[i] < SOLID_ALPHA) image.data[i] = 0;
    const box = toDevice({ scale, offsetX: 0, offsetY: 0 }, cell);
    ground.putImageData(image, 0, 0, box.x, box.y, box.width, box.height);
  } else ground?.drawImage(tile.canvas, 0, 0);
  return ground;
}

/** The stamps of one map, made on demand. */
export class TileStamps {
  readonly #art: TileArt;
  readonly #stamps = new Map<string, Stamp | null>();
  #pixels = 0;

  constructor(art: TileArt) {
    this.#art = art;
  }

  /** Gives `null` for a tile that has to be drawn directly. `phase` is `x + y × PHASES`. */
  get(gid: number, phase: number, style: StampStyle): Stamp | null {
    const key = [gid, phase, style.scale, style.smoothing, style.tint, style.seal].join();
    let stamp = this.#stamps.get(key);
    if (stamp === undefined) {
      if (this.#pixels > MOST_PIXELS) this.clear();
      this.#stamps.set(key, (stamp = this.#make(gid, phase, style)));
      this.#pixels += stamp ? stamp.width * stamp.height : 0;
    }
    return stamp;
  }

  clear(): void {
    this.#stamps.clear();
    this.#pixels = 0;
  }

  #make(gid: number, phase: number, { scale, smoothing, tint, seal }: StampStyle): Stamp | null {
    const { bounds, artwork } = this.#art.look(gid)!;
    const x = (phase % PHASES) / PHASES / scale;
    const y = Math.floor(phase / PHASES) / PHASES / scale;
    const box = toDevice({ scale, offsetX: 0, offsetY: 0 }, { ...bounds, x: bounds.x + x, y: bounds.y + y });
    if (box.width * box.height > LARGEST_STAMP) return null;

    // The tile is drawn at its own size or more, and then shrunk.
    const fine = Math.max(scale, 1);
    const ratio = fine / scale;
    const context = createBitmap(box.width * ratio, box.height * ratio, true);
    if (!context) return null;
    const target = { context, scale: fine, offsetX: -box.x * ratio, offsetY: -box.y * ratio, time: 0 };
    const isShrunk = bounds.width * fine < artwork.width;
    this.#art.draw({ ...target, smoothing: isShrunk }, gid, x, y, tint);
    context.resetTransform();

    const { orientation } = this.#art.map;
    const anchor = orientation.drawPosition({ x: 0, y: 0 });
    const cell = orientation.bounds({ x: 0, y: 0 });
    const inBitmap = { ...cell, x: cell.x - anchor.x + x - box.x / scale, y: cell.y - anchor.y + y - box.y / scale };
    const ground = seal && (scale < 1 || artwork.vector) ? groundOf(context, fine, inBitmap) : null;
    const bitmap = shrink(context, 1 / ratio, smoothing);
    const backing = ground && shrink(ground, 1 / ratio, smoothing);
    if (bitmap && backing) {
      // Where two soft edges meet, the background shows through both. Backing each with itself hardens them.
      bitmap.globalCompositeOperation = 'destination-over';
      for (let i = 0; i < 3; i++) bitmap.drawImage(backing.canvas, 0, 0);
    }
    return bitmap && { bitmap, ...box };
  }
}
