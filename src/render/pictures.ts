import { IsoError } from '../errors.js';
import { fetchBytes } from '../formats/fetch-bytes.js';
import { isImageCutShort } from '../formats/image-end.js';
import { declaredImageSize } from '../formats/image-size.js';
import { describeFile } from '../formats/urls.js';
import type { ImageSource } from '../grid/map-model.js';
import { checkLimit } from '../limits.js';
import type { Picture } from './bitmaps.js';

interface Shared {
  readonly picture: Promise<Picture>;
  readonly download: AbortController;
  users: number;
}

/** A download that failed for these reasons may still work in an `<img>`, whose pixels then cannot be read. */
const UNFETCHABLE = ['cross-origin', 'file-protocol', 'network-error'];

const shared = new Map<unknown, Shared>();

function checkSize(width: number, height: number, name: string): void {
  checkLimit('imageSide', Math.max(width, height), name);
  checkLimit('imagePixels', width * height, name);
}

async function decode(source: ImageSource, signal: AbortSignal): Promise<Picture> {
  const { url, referrer, transparentColor } = source;
  const name = describeFile(url, referrer);
  const unusual = (): Promise<typeof import('./unusual-pictures.js')> => import('./unusual-pictures.js');
  const broken = (cause?: unknown): IsoError => {
    const message = `${name} is cut short or is not an image. Save it again as PNG, JPEG, WebP, GIF or SVG.`;
    return new IsoError('bad-image', message, { cause, url });
  };
  let picture: Picture;
  try {
    const bytes = source.bytes ?? (await fetchBytes(url, { signal, referrer }));
    const declared = declaredImageSize(bytes);
    if (declared) checkSize(declared.width, declared.height, name);
    if (isImageCutShort(bytes)) throw broken();
    if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 64)))) {
      picture = await (await unusual()).loadSvg(source, bytes, signal);
    } else {
      // Tiled ignores colour profiles.
      const bitmap = await createImageBitmap(new Blob([bytes as BufferSource]), { colorSpaceConversion: 'none' });
      picture = { source: bitmap, width: bitmap.width, height: bitmap.height };
    }
  } catch (cause) {
    signal.throwIfAborted();
    if (!(cause instanceof IsoError)) throw broken(cause);
    if (!UNFETCHABLE.includes(cause.code)) throw cause;
    picture = await (await unusual()).loadByElement(url, signal).catch(() => Promise.reject(cause));
  }
  checkSize(picture.width, picture.height, name);
  return transparentColor ? (await unusual()).removeColor(picture, transparentColor, name) : picture;
}

/**
 * Loads an image once for the whole page. Abort `signal` to give up your share: the last user to do so ends the
 * download and takes the image out of the cache. A picture that you already hold stays usable.
 */
export function loadPicture(source: ImageSource, signal: AbortSignal): Promise<Picture> {
  if (signal.aborted) return Promise.reject(signal.reason);
  const key = source.bytes ? source : `${source.transparentColor} ${source.url}`;
  const download = new AbortController();
  const entry = shared.get(key) ?? { picture: decode(source, download.signal), download, users: 0 };
  const forget = (): unknown => shared.get(key) === entry && shared.delete(key);
  shared.set(key, entry);
  entry.users++;
  entry.picture.catch(forget);
  return new Promise((resolve, reject) => {
    entry.picture.then(resolve, reject);
    signal.addEventListener('abort', () => {
      reject(signal.reason);
      if (--entry.users > 0) return;
      forget();
      entry.download.abort();
    });
  });
}
