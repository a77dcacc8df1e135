import type { Rect } from '../math/rect.js';
import { createBitmap, readPixels, shrink, type Bitmap } from './bitmaps.js';
import { opaqueRuns } from './coverage.js';
import { reducePixels } from './reduce-pixels.js';
import { moveRect, toDevice } from './surface.js';
import type { TileArt } from './tile-art.js';

/** A tile made ready for one scale: it is copied pixel for pixel. */
export class Stamp {
  /** From the whole device pixel that holds the cell's draw position to the stamp's corner. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  // Each is made from the other when first needed: far out, tiles are only ever wanted as pixels.
  #bitmap: Bitmap | null | undefined;
  #image: ImageData | null | undefined;
  #runs: Int32Array | undefined;

  constructor(box: Rect, content: Bitmap | ImageData) {
    ({ x: this.x, y: this.y, width: this.width, height: this.height } = box);
    if ('data' in content) this.#image = content;
    else this.#bitmap = content;
  }

  /** `null` if no canvas can be had. */
  get bitmap(): Bitmap | null {
    if (this.#bitmap === undefined) {
      this.#bitmap = createBitmap(this.width, this.height, true);
      this.#bitmap?.putImageData(this.#image!, 0, 0);
    }
    return this.#bitmap;
  }

  /** `undefined` if they cannot be read. */
  get pixels(): Uint8ClampedArray | undefined {
    if (this.#image === undefined) this.#image = readPixels(this.#bitmap!);
    return this.#image?.data;
  }

  /** Empty if the pixels cannot be read. */
  get opaqueRuns(): Int32Array {
    if (this.#runs) return this.#runs;
    const image = this.#image ?? readPixels(this.#bitmap!);
    return (this.#runs = image ? opaqueRuns(image) : new Int32Array());
  }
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
const SCRATCH_SIDE = 512;

/** Where tiles are drawn to be read, since making a canvas costs more than shrinking a tile. */
let scratch: Bitmap | null = null;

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
    const key = `${gid} ${phase} ${style.scale} ${style.smoothing} ${style.tint} ${style.seal}`;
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
    const art = this.#art;
    const { bounds, artwork } = art.look(gid)!;
    const x = (phase % PHASES) / PHASES / scale;
    const y = Math.floor(phase / PHASES) / PHASES / scale;
    const pixelsAt = (level: number, rect: Rect): Rect =>
      toDevice({ scale: level, offsetX: 0, offsetY: 0 }, moveRect(rect, x, y));
    const box = pixelsAt(scale, bounds);
    if (box.width * box.height > LARGEST_STAMP) return null;

    // The tile is drawn at its own size or more, and then shrunk.
    const fine = Math.max(scale, 1);
    const ratio = fine / scale;
    const drawn = (context: Bitmap | null, origin: Rect): Bitmap | null => {
      const target = context && { context, scale: fine, offsetX: -origin.x, offsetY: -origin.y, time: 0 };
      if (target) art.draw({ ...target, smoothing: bounds.width * fine < artwork.width }, gid, x, y, tint);
      context?.resetTransform();
      return context;
    };
    const { orientation } = art.map;
    const anchor = orientation.drawPosition({ x: 0, y: 0 });
    const cell = pixelsAt(fine, moveRect(orientation.bounds({ x: 0, y: 0 }), -anchor.x, -anchor.y));
    const seals = seal && (scale < 1 || artwork.vector);

    if (ratio > 1 || seals) {
      const place = pixelsAt(fine, bounds);
      const { width, height } = place;
      const fits = Math.max(width, height) <= SCRATCH_SIDE;
      const canvas = fits
        ? (scratch ??= createBitmap(SCRATCH_SIDE, SCRATCH_SIDE, true))
        : createBitmap(width, height, true);
      canvas?.clearRect(0, 0, width, height);
      const image = drawn(canvas, place) && readPixels(canvas!, place);
      if (image) return new Stamp(box, reducePixels(image.data, place, box, ratio, smoothing, seals ? cell : null));
      // Art from another origin has made it unreadable for good.
      scratch = null;
    }
    const origin = { ...box, x: box.x * ratio, y: box.y * ratio };
    const whole = drawn(createBitmap(box.width * ratio, box.height * ratio, true), origin);
    const bitmap = whole && shrink(whole, 1 / ratio, smoothing);
    // Unread, a flat tile is taken for ground. Drawing it over itself hardens its edges.
    if (seals && bounds.height * fine < 2 * cell.height)
      for (let i = 0; i < 2; i++) bitmap?.drawImage(bitmap.canvas, 0, 0);
    return bitmap && new Stamp(box, bitmap);
  }
}
