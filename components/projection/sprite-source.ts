import { IsoError } from '../../src/errors.js';
import { ImageBuffer } from '../../src/projection/image-buffer.js';
import type { Picture } from '../../src/render/bitmaps.js';

/** What a sprite can show in place of a file. */
export type SpriteImage = ImageBuffer | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | ImageBitmap;

const bufferPictures = new WeakMap<ImageBuffer, Picture | null>();
const stillPictures = new WeakMap<SpriteImage, { src: string; picture: Picture }>();

/** The picture that an image holds now, or `null` if it is empty. Sprites on one buffer share it until it changes. */
export function pictureOf(image: SpriteImage): Picture | null {
  if (image instanceof ImageBuffer) {
    if (!bufferPictures.has(image)) {
      const refresh = (): unknown => bufferPictures.set(image, image.canvas && pictureOf(image.canvas));
      image.changed$.subscribe(refresh);
      refresh();
    }
    return bufferPictures.get(image)!;
  }
  const { width, height } =
    image instanceof HTMLImageElement ? { width: image.naturalWidth, height: image.naturalHeight } : image;
  if (!width || !height) return null;
  const picture = { source: image, width, height };
  // A canvas may have been drawn on since it was last seen.
  if ('getContext' in image) return picture;
  const src = image instanceof HTMLImageElement ? image.currentSrc : '';
  if (stillPictures.get(image)?.src !== src) stillPictures.set(image, { src, picture });
  return stillPictures.get(image)!.picture;
}

export function checkImage(image: unknown): SpriteImage | null {
  const kinds = [ImageBuffer, HTMLImageElement, HTMLCanvasElement, OffscreenCanvas, ImageBitmap];
  if (image == null || kinds.some((kind) => image instanceof kind)) return (image as SpriteImage) ?? null;
  throw new IsoError(
    'bad-image',
    `A sprite's image is ${String(image)}. Use an ImageBuffer, a canvas, an <img> or an ImageBitmap, or src for a file.`,
  );
}
