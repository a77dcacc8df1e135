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
    const seals = seal && (scale < 1 || artwork.vector) && this.#fillsCell(context, fine, inBitmap);
    const bitmap = shrink(context, 1 / ratio, smoothing);
    if (!bitmap) return null;
    if (seals) {
      // Where two soft edges meet, the background shows through both. Drawing a tile over itself hardens them.
      const { x, y, width, height } = toDevice({ scale, offsetX: 0, offsetY: 0 }, inBitmap);
      for (let i = 0; i < 3; i++) bitmap.drawImage(bitmap.canvas, x, y, width, height, x, y, width, height);
    }
    return { bitmap, ...box };
  }

  /** Whether a tile is opaque across its cell, as ground is. One that cannot be read counts if it is flat. */
  #fillsCell(bitmap: Bitmap, scale: number, cell: Rect): boolean {
    const image = readPixels(bitmap);
    if (!image) return bitmap.canvas.height < 2 * cell.height * scale;
    return [
      [0.5, 0.5],
      [0.15, 0.5],
      [0.85, 0.5],
      [0.5, 0.15],
      [0.5, 0.85],
    ].every(([across, down]) => {
      const x = Math.floor((cell.x + across * cell.width) * scale);
      const y = Math.floor((cell.y + down * cell.height) * scale);
      return x >= 0 && x < image.width && image.data[(y * image.width + x) * 4 + 3] > 250;
    });
  }
}
