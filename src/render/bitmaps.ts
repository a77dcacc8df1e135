import type { Size } from '../math/vectors.js';

/** An off-screen canvas, held by its context. */
export type Bitmap = OffscreenCanvasRenderingContext2D;

/** Anything with pixels that can be drawn. */
export interface Picture {
  readonly source: CanvasImageSource;
  readonly width: number;
  readonly height: number;
  /** An SVG, which stays sharp at any size. */
  readonly vector?: boolean;
}

/** Gives `null` when the browser has no memory for it. Say `readable` if its pixels will be read back. */
export function createBitmap(width: number, height: number, readable = false): Bitmap | null {
  try {
    return new OffscreenCanvas(width, height).getContext('2d', readable ? { willReadFrequently: true } : undefined);
  } catch {
    return null;
  }
}

/** Gives `null` for art from another origin without CORS. */
export function readPixels(bitmap: Bitmap, { width, height }: Size = bitmap.canvas): ImageData | null {
  try {
    return bitmap.getImageData(0, 0, width, height);
  } catch {
    return null;
  }
}

/** Whether a picture shows at a pixel. Where pixels cannot be read, it does. */
export function opaqueAt({ source, width, height }: Picture, x: number, y: number): boolean {
  const probe = createBitmap(1, 1, true);
  probe?.drawImage(source, -Math.floor(x), -Math.floor(y), width, height);
  return ((probe && readPixels(probe))?.data[3] ?? 255) > 16;
}

/** Shrinks a bitmap by a power of two. Each halving averages four pixels, which is exact in every browser. */
export function shrink(bitmap: Bitmap, scale: number, smoothing = true): Bitmap | null {
  if (scale >= 1) return bitmap;
  const { width, height } = bitmap.canvas;
  const half = createBitmap(Math.ceil(width / 2), Math.ceil(height / 2), true);
  if (!half) return null;
  half.imageSmoothingEnabled = smoothing;
  half.drawImage(bitmap.canvas, 0, 0, width / 2, height / 2);
  return shrink(half, scale * 2, smoothing);
}

/** Multiplies every pixel, alpha included, by a `#rrggbb` or `#rrggbbaa` colour. */
export function tintBitmap(bitmap: Bitmap, tint: string): void {
  const { canvas } = bitmap;
  const shaded = createBitmap(canvas.width, canvas.height, true);
  if (!shaded) return;
  // Multiplying works on opaque pixels only, so the colours are made opaque and the alpha is put back.
  shaded.drawImage(canvas, 0, 0);
  for (let i = 0; i < 6; i++) shaded.drawImage(shaded.canvas, 0, 0);
  shaded.globalCompositeOperation = 'multiply';
  shaded.fillStyle = tint.slice(0, 7);
  shaded.fillRect(0, 0, canvas.width, canvas.height);
  bitmap.save();
  bitmap.resetTransform();
  bitmap.globalCompositeOperation = 'source-in';
  bitmap.globalAlpha = parseInt(tint.slice(7) || 'ff', 16) / 255;
  bitmap.drawImage(shaded.canvas, 0, 0);
  bitmap.restore();
}

/** The smallest power of two that is not below `scale`. */
export function levelFor(scale: number): number {
  return 2 ** Math.ceil(Math.log2(scale) - 1e-9);
}
