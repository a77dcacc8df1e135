import { growRect, unionRects, type Rect } from '../math/rect.js';
import { createBitmap, type Bitmap } from './bitmaps.js';
import type { Evictable } from './cache-budget.js';
import { Coverage } from './coverage.js';
import { clipped, intersectRects, toDevice, toMap, type Surface } from './surface.js';

/** Device pixels along a chunk's side. */
export const CHUNK_PIXELS = 256;
/** Each chunk repeats this many of its neighbours' pixels, so that filtering finds no edge. */
const GUTTER = 2;
const SIDE = CHUNK_PIXELS + 2 * GUTTER;
const WHOLE: Rect = { x: 0, y: 0, width: SIDE, height: SIDE };
const MOST_SPARES = 4;

/** Making a canvas costs more than clearing one. */
const spares: Bitmap[] = [];

/** One square of a map's picture at one scale. */
export class Chunk implements Evictable {
  readonly offsetX: number;
  readonly offsetY: number;
  /** The map pixels that it holds, gutter included. */
  readonly area: Rect;
  /** The map pixels in it that change by themselves, and the scene time at which they next do. */
  animated: Rect | null = null;
  until = Infinity;
  /** Whether every pixel is known to be opaque, gutter included. */
  isOpaque = false;
  /** None while there is nothing to show. */
  #bitmap: Bitmap | null = null;
  #dirty: Rect | null;
  #paintedAt = 0;

  constructor(
    column: number,
    row: number,
    readonly scale: number,
    readonly smoothing: boolean,
    readonly evict: () => void,
  ) {
    this.offsetX = GUTTER - column * CHUNK_PIXELS;
    this.offsetY = GUTTER - row * CHUNK_PIXELS;
    this.#dirty = this.area = toMap(this, WHOLE);
  }

  get bytes(): number {
    return SIDE * SIDE * 4;
  }

  get hasBitmap(): boolean {
    return this.#bitmap !== null;
  }

  invalidate(rect: Rect): void {
    this.#dirty = unionRects(this.#dirty, intersectRects(rect, this.area));
  }

  isFresh(time: number): boolean {
    return !this.#dirty && !this.#hasExpired(time);
  }

  /** Repaints what is out of date. It returns false if no canvas could be had. */
  bake(time: number, paint: (surface: Surface) => boolean): boolean {
    const isNew = !this.#bitmap;
    const context = (this.#bitmap ??= spares.pop() ?? createBitmap(SIDE, SIDE));
    if (!context) return false;
    if (this.#hasExpired(time)) {
      this.invalidate(this.animated!);
      this.animated = null;
      this.until = Infinity;
    }
    const { scale, offsetX, offsetY, smoothing } = this;
    const box = (!isNew && intersectRects(toDevice(this, this.#dirty ?? this.area), WHOLE)) || WHOLE;
    const animates = (rect: Rect, until: number): void => {
      this.animated = unionRects(this.animated, intersectRects(growRect(rect, GUTTER / scale), this.area));
      if (this.animated) this.until = Math.min(this.until, until);
    };
    const coverage = new Coverage(box);
    const painted = clipped(context, box, () => {
      context.clearRect(0, 0, SIDE, SIDE);
      return paint({ context, scale, offsetX, offsetY, smoothing, time, area: toMap(this, box), animates, coverage });
    });
    this.isOpaque = (this.isOpaque || (box.width === SIDE && box.height === SIDE)) && coverage.isFull;
    if (isNew && !painted) this.free();
    this.#dirty = null;
    this.#paintedAt = time;
    return true;
  }

  /** Copies the chunk into `box`, the device pixels that it stands for on the surface. */
  drawOn({ context, scale, offsetX, offsetY, smoothing }: Surface, box: Rect): void {
    const canvas = this.#bitmap?.canvas;
    if (!canvas) return;
    const ratio = scale / this.scale;
    // An opaque gutter may lie over its neighbour, whose pixels are the same.
    if (
      ratio === 1 &&
      this.isOpaque &&
      context.globalAlpha === 1 &&
      context.globalCompositeOperation === 'source-over'
    ) {
      return context.drawImage(canvas, offsetX - this.offsetX, offsetY - this.offsetY);
    }
    // Browsers copy a whole image under a clip twice as fast as they copy a part of one.
    context.save();
    context.beginPath();
    context.rect(box.x, box.y, box.width, box.height);
    context.clip();
    if (ratio !== 1) context.imageSmoothingEnabled = smoothing;
    const side = SIDE * ratio;
    context.drawImage(canvas, offsetX - this.offsetX * ratio, offsetY - this.offsetY * ratio, side, side);
    context.restore();
  }

  free(): void {
    if (this.#bitmap && spares.length < MOST_SPARES) spares.push(this.#bitmap);
    this.#bitmap = null;
  }

  #hasExpired(time: number): boolean {
    return this.animated !== null && (time >= this.until || time < this.#paintedAt);
  }
}

/** Forgets the spare canvases, which may have been lost with the others. */
export function dropSpareCanvases(): void {
  spares.length = 0;
}
