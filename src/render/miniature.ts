import type { Rect } from '../math/rect.js';
import { createBitmap, type Bitmap } from './bitmaps.js';
import type { Target } from './surface.js';
import type { Stamp } from './tile-stamps.js';

let scratch: { bitmap: Bitmap; image: ImageData } | undefined;

/** Collects stamps of a few pixels in an array, where one costs a fiftieth of a `drawImage` call. */
export class Miniature {
  readonly #box: Rect;
  readonly #bitmap: Bitmap;
  readonly #image: ImageData;

  /** Covers device pixels. There is one at a time, and none if no canvas can be had. */
  static over(box: Rect): Miniature | undefined {
    if (!scratch || scratch.image.width < box.width || scratch.image.height < box.height) {
      const width = Math.max(box.width, scratch?.image.width ?? 1);
      const height = Math.max(box.height, scratch?.image.height ?? 1);
      const bitmap = createBitmap(width, height, true);
      if (!bitmap) return undefined;
      scratch = { bitmap, image: new ImageData(width, height) };
    }
    return new Miniature(box, scratch.bitmap, scratch.image);
  }

  private constructor(box: Rect, bitmap: Bitmap, image: ImageData) {
    this.#box = box;
    this.#bitmap = bitmap;
    this.#image = image;
    image.data.fill(0, 0, image.width * box.height * 4);
  }

  /** Lays a stamp over what is there, with its corner at a device pixel. It returns false if it cannot be read. */
  add(stamp: Stamp, x: number, y: number): boolean {
    const { pixels, width, height } = stamp;
    if (!pixels) return false;
    const { data, width: pitch } = this.#image;
    const left = (x - this.#box.x) | 0;
    const top = (y - this.#box.y) | 0;
    const firstColumn = Math.max(0, -left);
    const columns = Math.min(width, this.#box.width - left) - firstColumn;
    const rows = Math.min(height, this.#box.height - top);
    for (let row = Math.max(0, -top); row < rows; row++) {
      let from = (row * width + firstColumn) * 4;
      let to = ((top + row) * pitch + left + firstColumn) * 4;
      for (const end = from + columns * 4; from < end; from += 4, to += 4) {
        const alpha = pixels[from + 3];
        if (alpha === 0) continue;
        const kept = (data[to + 3] * (255 - alpha)) / 255;
        const share = alpha / (alpha + kept);
        data[to] += (pixels[from] - data[to]) * share;
        data[to + 1] += (pixels[from + 1] - data[to + 1]) * share;
        data[to + 2] += (pixels[from + 2] - data[to + 2]) * share;
        data[to + 3] = alpha + kept;
      }
    }
    return true;
  }

  drawOn(context: Target['context']): void {
    const { x, y, width, height } = this.#box;
    this.#bitmap.putImageData(this.#image, 0, 0, 0, 0, width, height);
    context.drawImage(this.#bitmap.canvas, 0, 0, width, height, x, y, width, height);
  }
}
