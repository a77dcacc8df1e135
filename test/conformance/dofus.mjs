import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSource } from './load-source.mjs';

export async function check(sharedDir) {
  const { decodeMap } = await loadSource('src/formats/dofus/index.ts');
  const { width, encrypted, sight } = JSON.parse(readFileSync(join(sharedDir, 'dofus/vectors.json'), 'utf8'));
  const { key, cipherText, plainText } = encrypted;
  const vectors = [
    ['decrypting', () => decodeMap(cipherText, { width, key }).encode(), plainText],
    ['encrypting', () => decodeMap(plainText, { width }).encode({ key }), cipherText],
    ['encoding', () => decodeMap(sight.map, { width }).encode(), sight.map],
    ...Object.entries(sight.visibleFrom).map(([id, visible]) => [
      `sight from cell ${id}`,
      () => decodeMap(sight.map, { width }).visibleFrom(Number(id)),
      visible,
    ]),
  ];
  const failures = vectors.flatMap(([name, run, expected]) => {
    try {
      deepStrictEqual(run(), expected);
      return [];
    } catch (error) {
      return `${name}: ${error.message.slice(0, 300)}`;
    }
  });
  return { name: 'Dofus vectors', passed: vectors.length - failures.length, total: vectors.length, failures };
}
