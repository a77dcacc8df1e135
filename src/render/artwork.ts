import type { Matrix } from '../math/matrix.js';
import type { Rect } from '../math/rect.js';
import type { Point, Size } from '../math/vectors.js';
import { createBitmap, levelFor, opaqueAt, shrink, tintBitmap, type Picture } from './bitmaps.js';
import type { Target } from './surface.js';

/** Something flat that can be drawn under any transform. */
export interface Artwork extends Size {
  /** Whether it stays sharp at any size. */
  readonly vector: boolean;
  /** `matrix` takes its own pixels to map pixels. The context's transform is left changed. */
  draw(target: Target, matrix: Matrix, tint?: string): void;
  showsAt(point: Point): boolean;
}

/** Sets the context to draw a box of `size` under `matrix`. An upright box gets edges on whole device pixels. */
export function placeBox({ context, scale, offsetX, offsetY }: Target, matrix: Matrix, { width, height }: Size): void {
  const [a, b, c, d, x, y] = matrix;
  if (a * b || c * d) {
    context.setTransform(a * scale, b * scale, c * scale, d * scale, x * scale + offsetX, y * scale + offsetY);
    return;
  }
  const left = Math.round(x * scale);
  const top = Math.round(y * scale);
  const snap = (start: number, snapped: number, slope: number, length: number): number =>
    slope && (Math.round((start + slope * length) * scale) - snapped) / length;
  context.setTransform(
    snap(x, left, a, width),
    snap(y, top, b, width),
    snap(x, left, c, height),
    snap(y, top, d, height),
    left + offsetX,
    top + offsetY,
  );
}

/** A rectangle of a picture. It is cut out before it is filtered, so its neighbours on the sheet never bleed in. */
export class Cutout implements Artwork {
  readonly width: number;
  readonly height: number;
  readonly vector: boolean;
  readonly #picture: Picture;
  readonly #origin: Point;
  /** By level and tint. */
  readonly #copies = new Map<string, CanvasImageSource | undefined>();

  constructor(picture: Picture, rect: Rect = { ...picture, x: 0, y: 0 }) {
    this.#picture = picture;
    this.#origin = rect;
    this.width = rect.width;
    this.height = rect.height;
    this.vector = Boolean(picture.vector);
  }

  draw(target: Target, matrix: Matrix, tint = ''): void {
    const { context, scale, smoothing } = target;
    const zoom = scale * Math.max(Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3]));
    if (!(zoom > 0)) return;
    const level = smoothing ? Math.min(levelFor(zoom), 1) : 1;
    const { source, width, height } = this.#picture;
    const isWhole = width === this.width && height === this.height;
    const asItIs = !tint && (this.vector || !smoothing || (isWhole && level === 1));
    const copy = asItIs ? undefined : this.#copy(level, tint);
    placeBox(target, matrix, this);
    context.imageSmoothingEnabled = smoothing || this.vector;
    if (copy) {
      context.drawImage(copy, 0, 0, this.width * level, this.height * level, 0, 0, this.width, this.height);
    } else if (isWhole) {
      context.drawImage(source, 0, 0, width, height);
    } else if (!this.vector) {
      const { x, y } = this.#origin;
      context.drawImage(source, x, y, this.width, this.height, 0, 0, this.width, this.height);
    } else {
      context.save();
      context.beginPath();
      context.rect(0, 0, this.width, this.height);
      context.clip();
      context.drawImage(source, -this.#origin.x, -this.#origin.y, width, height);
      context.restore();
    }
  }

  showsAt({ x, y }: Point): boolean {
    const inside = x >= 0 && y >= 0 && x < this.width && y < this.height;
    return inside && opaqueAt(this.#picture, this.#origin.x + x, this.#origin.y + y);
  }

  #copy(level: number, tint: string): CanvasImageSource | undefined {
    const key = level + tint;
    let copy = this.#copies.get(key);
    if (!copy) {
      const { source, width, height } = this.#picture;
      const whole = createBitmap(this.width, this.height, true);
      whole?.drawImage(source, -this.#origin.x, -this.#origin.y, width, height);
      if (whole && tint) tintBitmap(whole, tint);
      this.#copies.set(key, (copy = (whole && shrink(whole, level))?.canvas));
    }
    return copy;
  }
}
