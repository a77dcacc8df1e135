import { messageOf } from '../errors.js';
import { decodeText, isFileData } from '../formats/decode-text.js';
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
  // Wrong letters would be written back by the next save, so a doubtful encoding is refused.
  const warn = (): never => {
    throw damagedSave('it is not in UTF-8, and its letters cannot be told for sure');
  };
  const text = isFileData(data) ? decodeText(data, { name: 'The save', warn }) : undefined;
  let json: { objects?: unknown } | null;
  try {
    json = JSON.parse(text ?? JSON.stringify(data ?? null));
  } catch (thrown) {
    throw damagedSave(/^\s*</.test(text ?? '') ? 'it is HTML, not JSON' : `it is not JSON (${messageOf(thrown)})`);
  }
  if (Array.isArray(json?.objects)) checkLimit('objects', json.objects.length, 'The save');
  checkLimit('nesting', depthOf(json), 'The save');
  return json;
}
