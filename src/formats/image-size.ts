import type { Size } from '../math/vectors.js';

/** The markers from 0xc0 to 0xcf that hold tables; the rest begin a frame. */
const JPEG_TABLES = [0xc4, 0xc8, 0xcc];

function readSize(view: DataView, tagAt: (offset: number) => string): [number, number] | undefined {
  if (tagAt(0) === '\x89PNG') return [view.getUint32(16), view.getUint32(20)];
  if (tagAt(0) === 'GIF8') return [view.getUint16(6, true), view.getUint16(8, true)];
  // The other kinds of WebP cannot be larger than 16,384 pixels a side.
  if (tagAt(12) === 'VP8X') return [(view.getUint32(24, true) & 0xffffff) + 1, (view.getUint32(26, true) >>> 8) + 1];
  if (view.getUint16(0) !== 0xffd8) return undefined;
  for (let at = 2; view.getUint8(at) === 0xff; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint8(at + 1);
    if (marker >> 4 === 0xc && !JPEG_TABLES.includes(marker)) return [view.getUint16(at + 7), view.getUint16(at + 5)];
  }
  return undefined;
}

/** The size that the header of a PNG, GIF, WebP or JPEG declares. A small file can unpack to gigabytes. */
export function declaredImageSize(bytes: Uint8Array): Size | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const size = readSize(view, (offset) => String.fromCharCode(...bytes.subarray(offset, offset + 4)));
    return size && { width: size[0], height: size[1] };
  } catch {
    // The file is cut short, which the decoder will report.
    return undefined;
  }
}
