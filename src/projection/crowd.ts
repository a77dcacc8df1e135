import type { Rect } from '../math/rect.js';
import { createBitmap, type Bitmap } from '../render/bitmaps.js';
import type { Target } from '../render/surface.js';

/** The longest side, in pixels, of a picture that may join a crowd. A multiple of 32. */
export const LONGEST_SIDE = 128;

/** A small picture as plain memory. */
export class Pixels {
  readonly width: number;
  readonly height: number;
  /** One number to a pixel, with alpha in the top byte. */
  readonly data: Int32Array;
  /** For each strip 32 pixels wide and each of its rows, two sets of bits: the pixels that show, and the opaque ones. */
  readonly masks: Int32Array;

  constructor({ width, height, data: bytes }: ImageData) {
    const data = (this.data = new Int32Array(bytes.buffer));
    const masks = (this.masks = new Int32Array(Math.ceil(width / 32) * height * 2));
    this.width = width;
    this.height = height;
    for (let row = 0, i = 0; row < height; row++) {
      for (let column = 0; column < width; column++, i++) {
        const at = ((column >> 5) * height + row) * 2;
        const alpha = data[i] >>> 24;
        if (alpha > 0) masks[at] |= 1 << column;
        if (alpha === 255) masks[at + 1] |= 1 << column;
      }
    }
  }
}

/** One pixel over another, neither premultiplied. Red and blue are mixed in one multiplication. */
function blend(over: number, alpha: number, under: number): number {
  const total = alpha + ((((under >>> 24) * (255 - alpha) + 127) / 255) | 0);
  const share = total === 255 ? alpha + (alpha >> 7) : ((alpha * 256 + (total >> 1)) / total) | 0;
  const rest = 256 - share;
  const redBlue = (Math.imul(over & 0xff00ff, share) + Math.imul(under & 0xff00ff, rest) + 0x800080) >>> 8;
  const green = ((over & 0xff00) * share + (under & 0xff00) * rest + 0x8000) >>> 8;
  return (total << 24) | (redBlue & 0xff00ff) | (green & 0xff00);
}

/**
 * Lays thousands of small pictures over each other in memory, and hands the canvas one. It works from the front and
 * skips what is already covered, 32 pixels at a time, so the cost hardly grows with how much they overlap.
 */
export class Crowd {
  readonly #bitmap: Bitmap;
  readonly #image: ImageData;
  readonly #data: Int32Array;
  /** A bit for each pixel, set where nothing more can show. Rows have a margin, in which all bits are set. */
  readonly #covered: Int32Array;
  readonly #wordsInRow: number;
  readonly #pictures: Pixels[] = [];
  /** Left, top and opacity out of 256, for each picture. */
  readonly #places: number[] = [];
  #box: Rect = { x: 0, y: 0, width: 0, height: 0 };

  /** Scenes draw one at a time, so they share one for as long as any of them holds it. */
  static #shared: WeakRef<Crowd> | undefined;

  /** An empty crowd over some device pixels. There is none if no canvas can be had. */
  static over(box: Rect): Crowd | undefined {
    let crowd = Crowd.#shared?.deref();
    const { width = 0, height = 0 } = crowd ? crowd.#image : {};
    if (!crowd || width < box.width || height < box.height) {
      const bitmap = createBitmap(Math.max(box.width, width), Math.max(box.height, height), true);
      if (!bitmap) return undefined;
      Crowd.#shared = new WeakRef((crowd = new Crowd(bitmap)));
    }
    crowd.#box = box;
    return crowd;
  }

  private constructor(bitmap: Bitmap) {
    const { width, height } = bitmap.canvas;
    this.#bitmap = bitmap;
    this.#image = new ImageData(width, height);
    this.#data = new Int32Array(this.#image.data.buffer);
    this.#wordsInRow = ((width + 2 * LONGEST_SIDE) >> 5) + 2;
    this.#covered = new Int32Array(this.#wordsInRow * height);
  }

  /** Puts a picture in front of those before it, with its corner at a device pixel. */
  add(picture: Pixels, x: number, y: number, opacity: number): void {
    const left = (x - this.#box.x) | 0;
    if (left <= -picture.width || left >= this.#box.width) return;
    this.#pictures.push(picture);
    this.#places.push(left, (y - this.#box.y) | 0, Math.round(opacity * 256) | 0);
  }

  /** Draws the crowd and empties it. The context must have the identity transform. */
  drawOn(context: Target['context']): void {
    const { x, y, width, height } = this.#box;
    const places = this.#places;
    this.#clear();
    for (let i = this.#pictures.length - 1; i >= 0; i--) {
      this.#layBehind(this.#pictures[i], places[i * 3], places[i * 3 + 1], places[i * 3 + 2]);
    }
    this.#pictures.length = places.length = 0;
    this.#bitmap.putImageData(this.#image, 0, 0, 0, 0, width, height);
    context.drawImage(this.#bitmap.canvas, 0, 0, width, height, x, y, width, height);
  }

  #clear(): void {
    const { width, height } = this.#box;
    const covered = this.#covered.fill(-1);
    this.#data.fill(0, 0, this.#image.width * height);
    for (let row = 0; row < height; row++) {
      const first = row * this.#wordsInRow + (LONGEST_SIDE >> 5);
      covered.fill(0, first, first + (width >> 5));
      covered[first + (width >> 5)] = -1 << width;
    }
  }

  #layBehind({ data: source, masks, width, height }: Pixels, left: number, top: number, fade: number): void {
    const data = this.#data;
    const covered = this.#covered;
    const pitch = this.#image.width | 0;
    const words = this.#wordsInRow;
    const lastRow = Math.min(height, this.#box.height - top) | 0;
    const shift = left & 31;
    for (let strip = 0; strip < width; strip += 32) {
      for (let row = top < 0 ? -top : 0; row < lastRow; row++) {
        const mask = ((strip >> 5) * height + row) * 2;
        const word = (top + row) * words + ((left + strip + LONGEST_SIDE) >> 5);
        // In two steps, because a shift by 32 would do nothing.
        const hidden = (covered[word] >>> shift) | ((covered[word + 1] << 1) << (31 - shift));
        let due = masks[mask] & ~hidden;
        if (due === 0) continue;
        const from = row * width + strip;
        const to = (top + row) * pitch + left + strip;
        do {
          const bit = 31 - Math.clz32(due);
          due ^= 1 << bit;
          let pixel = source[from + bit];
          if (fade !== 256) pixel = (pixel & 0xffffff) | ((((pixel >>> 24) * fade) >> 8) << 24);
          const front = data[to + bit];
          data[to + bit] = front >>> 24 === 0 ? pixel : blend(front, front >>> 24, pixel);
        } while (due !== 0);
        if (fade !== 256) continue;
        covered[word] |= masks[mask + 1] << shift;
        covered[word + 1] |= (masks[mask + 1] >>> 1) >>> (31 - shift);
      }
    }
  }
}
