import { messageOf } from '../errors.js';
import { decodeText, type FileData } from '../formats/decode-text.js';
import { checkLimit, limits } from '../limits.js';
import { damagedSave } from './save-format.js';

/** How deep a value nests, counted no further than the limit. */
function depthOf(value: unknown): number {
  let depth = 0;
  for (let level = [value]; level.length && depth <= limits.nesting; depth++) {
    level = level.flatMap((item) => (item instanceof Object ? Object.values(item) : []));
  }
  return depth;
}

/** The JSON of a save that is given as an object, as text or as bytes. It shares nothing with what was given. */
export function parseSave(data: unknown): unknown {
  const isBytes = data instanceof ArrayBuffer || ArrayBuffer.isView(data);
  const isFile = isBytes || typeof data === 'string';
  if (isFile) checkLimit('fileBytes', isBytes ? data.byteLength : data.length, 'The save');
  let json: { objects?: unknown } | null;
  try {
    json = JSON.parse(isFile ? decodeText(data as FileData) : JSON.stringify(data ?? null));
  } catch (thrown) {
    const isPage = isFile && /^\s*</.test(decodeText(data as FileData));
    throw damagedSave(isPage ? 'it is HTML, not JSON' : `it is not JSON (${messageOf(thrown)})`);
  }
  if (Array.isArray(json?.objects)) checkLimit('objects', json.objects.length, 'The save');
  checkLimit('nesting', depthOf(json), 'The save');
  return json;
}
