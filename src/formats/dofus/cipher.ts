import { IsoError } from '../../errors.js';

function hexToCodes(hex: string, what: string, code: string): number[] {
  const bad = hex.search(/[^\da-f]/i);
  if (bad >= 0) throw new IsoError(code, `Character ${bad + 1} of the ${what} is not a hex digit.`);
  if (hex.length % 2) throw new IsoError(code, `The ${what} is cut short: it has ${hex.length} hex digits.`);
  return Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

function unescapeCodes(codes: number[], problem: string): string {
  try {
    return decodeURIComponent(
      codes
        .map((code) => String.fromCharCode(code))
        .join('')
        .replaceAll('+', ' '),
    );
  } catch (cause) {
    throw new IsoError('bad-dofus-key', problem, { cause });
  }
}

/** The cipher is its own inverse. */
function applyKey(codes: number[], hexKey: string): number[] {
  const keyCodes = hexToCodes(hexKey.trim(), 'Dofus key', 'bad-dofus-key');
  const key = unescapeCodes(keyCodes, 'The Dofus key is not hex of URL-encoded text.')
    .split('')
    .map((character) => character.charCodeAt(0));
  const offset = 2 * (key.reduce((sum, code) => sum + code, 0) % 16);
  return codes.map((code, index) => (code ^ key[(index + offset) % key.length]) & 0xff);
}

export function decrypt(hex: string, key: string): string {
  const codes = applyKey(hexToCodes(hex, 'encrypted Dofus map', 'bad-dofus-map'), key);
  return unescapeCodes(codes, 'The key does not fit this Dofus map.');
}

/** Map text needs no URL-encoding: its alphabet has no reserved character. */
export function encrypt(text: string, key: string): string {
  const codes = Array.from(text, (character) => character.charCodeAt(0));
  return applyKey(codes, key)
    .map((code) => code.toString(16).padStart(2, '0'))
    .join('');
}
