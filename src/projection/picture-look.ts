import { applyInverse, applyMatrix, type Matrix } from '../math/matrix.js';
import { boundsOf, rectCorners, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import type { Artwork } from '../render/artwork.js';
import { createBitmap, readPixels } from '../render/bitmaps.js';
import type { Target } from '../render/surface.js';
import { Look } from './look.js';

/** Fainter pixels, such as a soft shadow's edge, are not picked. */
const LEAST_ALPHA = 16;
/** Larger art is read at a coarser scale. */
const MASK_SIDE = 512;

/** Where a piece of art shows. Art whose pixels cannot be read shows throughout. */
class Mask {
  /** In the art's pixels. */
  readonly bounds: Rect;
  readonly #scale: number;
  readonly #width: number;
  readonly #height: number;
  readonly #alpha: Uint8Array | undefined;

  constructor(art: Artwork) {
    const scale = (this.#scale = Math.min(1, MASK_SIDE / Math.max(art.width, art.height)));
    const width = (this.#width = Math.ceil(art.width * scale));
    const height = (this.#height = Math.ceil(art.height * scale));
    this.bounds = { x: 0, y: 0, width: art.width, height: art.height };
    const context = createBitmap(width, height, true);
    if (context) art.draw({ context, scale, offsetX: 0, offsetY: 0, smoothing: true, time: 0 }, [1, 0, 0, 1, 0, 0]);
    const data = context && readPixels(context)?.data;
    if (!data) return;
    const alpha = (this.#alpha = new Uint8Array(width * height));
    let [left, top, right, bottom] = [width, height, 0, 0];
    for (let y = 0, i = 0; y < height; y++) {
      for (let x = 0; x < width; x++, i++) {
        if (!(alpha[i] = data[i * 4 + 3])) continue;
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + 1);
        bottom = y + 1;
      }
    }
    if (!right) left = top = 0;
    if (scale === 1) this.bounds = { x: left, y: top, width: right - left, height: bottom - top };
  }

  get isReadable(): boolean {
    return !!this.#alpha;
  }

  /** In the art's pixels, to the nearest one that shows within `reach`. */
  distanceTo(point: Point, reach: number): number {
    const x = point.x * this.#scale;
    const y = point.y * this.#scale;
    const cells = reach * this.#scale;
    let nearest = Infinity;
    for (let row = Math.max(Math.floor(y - cells), 0); row <= y + cells && row < this.#height; row++) {
      for (let column = Math.max(Math.floor(x - cells), 0); column <= x + cells && column < this.#width; column++) {
        if (this.#alpha && this.#alpha[row * this.#width + column] <= LEAST_ALPHA) continue;
        const gap = Math.hypot(Math.max(column - x, x - column - 1, 0), Math.max(row - y, y - row - 1, 0));
        nearest = Math.min(nearest, gap);
      }
    }
    return nearest / this.#scale;
  }
}

const masks = new WeakMap<Artwork, Mask>();

/** A sprite's frame or a tile. Its bounds and its hit area are those of the pixels that show. */
export class PictureLook extends Look {
  readonly bounds: Rect;
  override readonly isReadable: boolean;
  readonly #art: Artwork;
  readonly #matrix: Matrix;
  readonly #tint: string | undefined;
  readonly #mask: Mask;

  /** `matrix` takes the art's pixels to map pixels from the origin. */
  constructor(art: Artwork, matrix: Matrix, tint?: string) {
    super();
    this.#art = art;
    this.#matrix = matrix;
    this.#tint = tint;
    if (!masks.has(art)) masks.set(art, new Mask(art));
    this.#mask = masks.get(art)!;
    this.isReadable = this.#mask.isReadable;
    this.bounds = boundsOf(rectCorners(this.#mask.bounds).map((corner) => applyMatrix(matrix, corner)));
  }

  paint(target: Target): void {
    this.#art.draw(target, this.#matrix, this.#tint);
  }

  distanceTo(point: Point, radius: number): number {
    const zoom = Math.hypot(this.#matrix[0], this.#matrix[1]);
    return this.#mask.distanceTo(applyInverse(this.#matrix, point), radius / zoom) * zoom;
  }
}
