// Loaded on demand: few maps use Zstandard, and `DecompressionStream` lacks it.
import { Decompress } from 'fzstd';

const MAGIC = 0xfd2fb528;
/** The largest window that Zstandard's own tools accept by default. */
const MAX_WINDOW = 2 ** 27;
const RUN_BLOCK = 1;

/** The length of the first frame. Its header says how much memory the decoder takes, so it is checked beforehand. */
function measureFrame(packed: Uint8Array): number {
  const read = (offset: number, length: number): number =>
    packed.subarray(offset, offset + length).reduceRight((value, byte) => value * 256 + byte, 0);
  const flags = packed[4];
  const isOneSegment = (flags >> 5) & 1;
  const sizeOffset = 6 - isOneSegment + [0, 1, 2, 4][flags & 3];
  const sizeLength = [isOneSegment, 2, 4, 8][flags >> 6];
  const window = isOneSegment ? read(sizeOffset, sizeLength) : 2 ** (10 + (packed[5] >> 3));
  if (read(0, 4) !== MAGIC || window > MAX_WINDOW) throw new RangeError('Bad frame header');

  for (let offset = sizeOffset + sizeLength; offset < packed.length;) {
    const header = read(offset, 3);
    const isLast = header & 1;
    if (header >> 3 === 0 && !isLast) break;
    offset += 3 + (((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3);
    const checksumLength = flags & 4;
    if (isLast) return offset + checksumLength;
  }
  throw new RangeError('Bad block');
}

/** Unpacks one frame, which is what Tiled writes, a block at a time. */
export function unpackZstd(packed: Uint8Array, append: (part: Uint8Array) => void): void {
  new Decompress(append).push(packed.subarray(0, measureFrame(packed)), true);
}
