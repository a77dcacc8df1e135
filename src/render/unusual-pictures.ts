// Loaded on demand: SVG, colour keys, and images that can be shown but not fetched.
import { IsoError } from '../errors.js';
import type { ImageSource } from '../grid/map-model.js';
import { limits } from '../limits.js';
import { createBitmap, readPixels, type Picture } from './bitmaps.js';

export async function loadByElement(url: string, signal: AbortSignal, cors = false): Promise<Picture> {
  signal.throwIfAborted();
  const image = new Image();
  const cancel = (): void => void image.dispatchEvent(new Event('error'));
  const timer = setTimeout(cancel, Math.min(limits.stallTime, 2 ** 30));
  signal.addEventListener('abort', cancel);
  try {
    await new Promise((resolve, reject) => {
      image.onload = resolve;
      image.onerror = reject;
      if (cors) image.crossOrigin = 'anonymous';
      image.src = url;
    });
  } catch (error) {
    image.removeAttribute('src');
    throw error;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
  }
  const size = { width: image.naturalWidth || 300, height: image.naturalHeight || 150 };
  if (/^data:image\/svg|\.svg($|[?#])/i.test(url) || cors) return { source: image, ...size, vector: true };
  return { source: await createImageBitmap(image, { colorSpaceConversion: 'none' }), ...size };
}

/** Browsers disagree on the size of an SVG that has only a `viewBox`, so that is read here. */
function viewBoxSize(text: string): { width: number; height: number } | undefined {
  const root = /<svg\b[^>]*>/.exec(text)?.[0] ?? '';
  const isSized = ['width', 'height'].every((side) => new RegExp(`\\s${side}\\s*=\\s*["'][^"'%]+["']`).test(root));
  const [, , width, height] = (/viewBox\s*=\s*["']\s*([^"']*)/.exec(root)?.[1] ?? '').split(/[\s,]+/).map(Number);
  return !isSized && width > 0 && height > 0 ? { width, height } : undefined;
}

export async function loadSvg(
  { url, bytes: embedded }: ImageSource,
  bytes: Uint8Array,
  signal: AbortSignal,
): Promise<Picture> {
  const text = new TextDecoder().decode(bytes);
  const byContent = (): Promise<Picture> => loadByElement(`data:image/svg+xml,${encodeURIComponent(text)}`, signal);
  // A strict content security policy allows the address only; a server that sends the wrong type, the content only.
  const picture = await (embedded ? byContent() : loadByElement(url, signal, true).catch(byContent));
  return { ...picture, ...viewBoxSize(text) };
}

/** Makes a `#rrggbb` colour transparent. */
export function removeColor({ source, width, height }: Picture, color: string, name: string): Picture {
  const bitmap = createBitmap(width, height, true);
  bitmap?.drawImage(source, 0, 0, width, height);
  const image = bitmap && readPixels(bitmap);
  if (!image) {
    const fix = 'Host it with the page, send Access-Control-Allow-Origin, or save it with real transparency.';
    throw new IsoError('unreadable-image', `${name} has a transparent colour, but its pixels cannot be read. ${fix}`);
  }
  const key = parseInt(color.slice(1, 7), 16);
  const { data } = image;
  for (let i = 0; i < data.length; i += 4) {
    if (((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === key) data[i + 3] = 0;
  }
  bitmap.putImageData(image, 0, 0);
  return { source: bitmap.canvas, width, height };
}
