const PNG_END = 0x49454e44;
const GIF_IMAGE = 0x2c;
const GIF_EXTENSION = 0x21;
const JPEG_SCAN = 0xffda;
const JPEG_END = 0xffd9;

function walkPng(view: DataView): void {
  for (let at = 8; view.getUint32(at + 4) !== PNG_END;) at += 12 + view.getUint32(at);
}

/** Only the first frame is drawn, so the walk ends there. */
function walkGif(view: DataView): void {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const afterBlocks = (start: number): number => {
    let at = start;
    while (view.getUint8(at)) at += 1 + view.getUint8(at);
    return at + 1;
  };
  let at = 13 + paletteBytes(view.getUint8(10));
  while (view.getUint8(at) === GIF_EXTENSION) at = afterBlocks(at + 2);
  if (view.getUint8(at) === GIF_IMAGE) afterBlocks(at + 11 + paletteBytes(view.getUint8(at + 9)));
}

/** Segments are skipped whole, since a thumbnail in one has an end marker of its own. */
function walkJpeg(view: DataView): void {
  let at = 2;
  while (view.getUint8(at) === 0xff && view.getUint16(at) !== JPEG_SCAN) {
    at += view.getUint8(at + 1) === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  while (view.getUint16(at) !== JPEG_END) at++;
}

/** Whether a PNG, GIF, JPEG or WebP ends before its picture does. Firefox decodes such a file without a word. */
export function isImageCutShort(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const tag = String.fromCharCode(...bytes.subarray(0, 4));
  try {
    if (tag === 'RIFF') return 8 + view.getUint32(4, true) > bytes.length;
    if (tag === '\x89PNG') walkPng(view);
    else if (tag === 'GIF8') walkGif(view);
    else if (tag.startsWith('\xff\xd8')) walkJpeg(view);
    return false;
  } catch {
    // The walk ran off the end.
    return true;
  }
}
