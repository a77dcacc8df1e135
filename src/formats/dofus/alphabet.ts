import { IsoError } from '../../errors.js';

/** The characters for the values 0 to 63. */
export const ALPHABET = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_';

/** The value of one character of a map's or a path's text. */
export function digitAt(text: string, index: number, kind: 'map' | 'path'): number {
  const value = ALPHABET.indexOf(text[index]);
  if (value >= 0) return value;
  throw new IsoError(
    `bad-dofus-${kind}` as const,
    `Character ${index + 1} of the Dofus ${kind} is ${JSON.stringify(text[index])}. Only letters, digits, - and _ occur.`,
  );
}
