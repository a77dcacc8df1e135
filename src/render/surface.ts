import { growRect, type Rect } from '../math/rect.js';
import type { Bitmap } from './bitmaps.js';
import type { Coverage } from './coverage.js';
import type { Frame } from './pass.js';

type Mapping = Pick<Frame, 'scale' | 'offsetX' | 'offsetY'>;

/** The bounds of what has no end. */
export const EVERYWHERE: Rect = growRect({ x: 0, y: 0, width: 0, height: 0 }, 2 ** 40);

/** A canvas and how map pixels land on it. Every `Frame` is one. */
export interface Target extends Mapping, Pick<Frame, 'smoothing' | 'time'> {
  readonly context: CanvasRenderingContext2D | Bitmap;
}

/** What a painter paints on: the screen, or one chunk of a cache. */
export interface Surface extends Target {
  /** The map pixels to paint. */
  readonly area: Rect;
  /** A painter may note here what it makes opaque. */
  readonly coverage?: Coverage;
  /** Says that these map pixels look different from scene time `until` on. */
  animates(rect: Rect, until: number): void;
}

/** Still content that a `ChunkCache` can bake. It must paint the same pixels whatever the offset and area. */
export interface Painter {
  /** The map pixels that it may paint. */
  readonly bounds: Rect;
  /** The scale beyond which it has no more to show: 1 for pixel art, `Infinity` for shapes. */
  readonly detail: number;
  /** Whether it has no seams at any scale. Others are painted at powers of two, and that picture is resampled. */
  readonly seamless: boolean;
  /** How far beyond its own place a change shows at a scale, in map pixels. */
  spread?(scale: number): number;
  /** Returns whether it painted anything. */
  paint(surface: Surface): boolean;
}

/** The whole device pixels that hold a rectangle of map pixels. */
export function toDevice({ scale, offsetX, offsetY }: Mapping, rect: Rect): Rect {
  // Without the slack, a rounding error would add a row to a rectangle that is already whole.
  const slack = 1e-4;
  const x = Math.floor(rect.x * scale + slack);
  const y = Math.floor(rect.y * scale + slack);
  return {
    x: x + offsetX,
    y: y + offsetY,
    width: Math.ceil((rect.x + rect.width) * scale - slack) - x,
    height: Math.ceil((rect.y + rect.height) * scale - slack) - y,
  };
}

export function toMap({ scale, offsetX, offsetY }: Mapping, rect: Rect): Rect {
  return {
    x: (rect.x - offsetX) / scale,
    y: (rect.y - offsetY) / scale,
    width: rect.width / scale,
    height: rect.height / scale,
  };
}

/** Runs `paint` clipped to device pixels, and restores the context. */
export function clipped<Result>(
  context: Target['context'],
  { x, y, width, height }: Rect,
  paint: () => Result,
): Result {
  context.save();
  try {
    context.resetTransform();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    return paint();
  } finally {
    context.restore();
  }
}

export function moveRect({ x, y, width, height }: Rect, dx: number, dy: number): Rect {
  return { x: x + dx, y: y + dy, width, height };
}

export function intersectRects(a: Rect, b: Rect): Rect | null {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}
