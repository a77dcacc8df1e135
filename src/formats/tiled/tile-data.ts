import { decodeBase64 } from '../decode-text.js';
import { keyword, type Fields } from './fields.js';

const MAX_GID = 0xffffffff;
const DIGIT_ZERO = 48;
const COMMA = 44;
const SPACE = 32;

function checkCount(found: number, expected: number): void {
  if (found < expected) throw new SyntaxError(`it is cut short, with ${Math.floor(found)} of ${expected} cells`);
  if (found > expected) throw new SyntaxError(`it has more than its ${expected} cells`);
}

function notAGid(index: number): never {
  throw new SyntaxError(`cell ${index + 1} is not a tile number`);
}

/** Reads digits straight into the array: splitting would make a string of each of millions of cells. */
function fromCsv(csv: string, count: number): Uint32Array {
  const gids = new Uint32Array(Math.min(count, csv.length));
  let found = 0;
  let gid = -1;
  for (let i = 0; i <= csv.length; i++) {
    const code = i < csv.length ? csv.charCodeAt(i) : SPACE;
    const digit = code - DIGIT_ZERO;
    if (digit >= 0 && digit <= 9) {
      gid = gid < 0 ? digit : gid * 10 + digit;
    } else if ((code !== COMMA && code > SPACE) || gid > MAX_GID) {
      notAGid(found);
    } else if (gid >= 0) {
      gids[found++] = gid;
      gid = -1;
    }
  }
  checkCount(found, count);
  return gids;
}

function fromList(list: unknown[], count: number): Uint32Array {
  checkCount(list.length, count);
  const gids = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const gid = list[i];
    // Some exporters write flipped tiles as negative 32-bit numbers.
    gids[i] = typeof gid === 'number' && (gid >>> 0 === gid || (gid | 0) === gid) ? gid : notAGid(i);
  }
  return gids;
}

/** Never unpacks more than the layer has room for, however much the data holds. */
async function unpack(packed: Uint8Array<ArrayBuffer>, compression: string, count: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(count * 4);
  let length = 0;
  const append = (part: Uint8Array): void => {
    length += part.length;
    if (length > bytes.length) checkCount(length / 4, count);
    bytes.set(part, length - part.length);
  };
  try {
    if (compression === 'zstd') {
      (await import('./zstd.js')).unpackZstd(packed, append);
    } else {
      const stream = new DecompressionStream(compression === 'zlib' ? 'deflate' : 'gzip');
      const reader = new Response(packed).body!.pipeThrough(stream).getReader();
      for (let part; (part = (await reader.read()).value);) append(part);
    }
  } catch (cause) {
    if (cause instanceof SyntaxError) throw cause;
    throw new SyntaxError(`its ${compression} data is damaged or cut short`, { cause });
  }
  return bytes.subarray(0, length);
}

/** The gids of a layer or of one of its chunks, row after row. */
export async function decodeGids(data: unknown, layer: Fields, count: number): Promise<Uint32Array> {
  if (typeof data !== 'string') return fromList(Array.isArray(data) ? data : [], count);
  if (keyword(layer, 'encoding', ['csv', 'base64']) === 'csv') return fromCsv(data, count);
  const compression = keyword(layer, 'compression', ['none', 'gzip', 'zlib', 'zstd']);
  const packed = decodeBase64(data);
  const bytes = compression === 'none' ? packed : await unpack(packed, compression, count);
  checkCount(bytes.length / 4, count);
  // The format is little-endian, as is every platform that runs a browser.
  return new Uint32Array(bytes.buffer, 0, count);
}
