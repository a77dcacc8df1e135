import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { IsoError } from '../../src/errors.js';
import { parseMap } from '../../src/formats/load-map.js';
import { parsePlaces } from '../../src/formats/places.js';
import { readHeightGrid } from '../../src/formats/text-grid.js';
import { loadFiles, samples } from './support.js';

const HOSTILE = [
  '__proto__',
  'constructor',
  '-1',
  '0',
  '1e999',
  '4294967296',
  '99999999',
  '0.5',
  'null',
  '[]',
  '{}',
  '""',
  '',
  '<',
  '&#x110000;',
  '"',
  '\n',
  '\0',
  ',',
];

/** Text with a few of its words, numbers or marks replaced, repeated or cut off. */
function mutationsOf(text: string): fc.Arbitrary<string> {
  const tokens = text.match(/[\w.]+|\s+|./gs)!;
  const edit = fc.record({
    at: fc.noBias(fc.nat(tokens.length - 1)),
    kind: fc.constantFrom('replace', 'replace', 'replace', 'replace', 'repeat', 'cut'),
    word: fc.oneof(fc.constantFrom(...HOSTILE), fc.constantFrom(...tokens)),
  });
  return fc.array(edit, { minLength: 1, maxLength: 2 }).map((edits) => {
    const result = [...tokens];
    for (const { at, kind, word } of edits) {
      if (kind === 'cut') result.splice(at);
      else result.splice(at, 1, ...(kind === 'repeat' ? tokens.slice(at, at + 12).concat(tokens[at] ?? '') : [word]));
    }
    return result.join('');
  });
}

async function survivesMutation(text: string, read: (mutated: string) => unknown): Promise<void> {
  const prototypeNames = Object.getOwnPropertyNames(Object.prototype);
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(mutationsOf(text), async (mutated) => {
    try {
      await read(mutated);
      outcomes.add('read');
    } catch (error) {
      expect(error).to.be.instanceOf(IsoError);
      // A wrapped slip of the reader's own would make a poor message.
      expect((error as IsoError).message).not.to.match(/is not a function|is not iterable|Cannot read|undefined/);
      outcomes.add('refused');
    }
  });
  await fc.assert(property, { seed: 9, numRuns: 200 });
  expect([...outcomes]).to.have.members(['read', 'refused']);
  expect(Object.getOwnPropertyNames(Object.prototype)).to.eql(prototypeNames);
}

describe('mutated files are read or refused with an IsoError', () => {
  for (const names of [
    ['quay.tmx', 'quay.tsx', 'buoy.tx'],
    ['quay.tmj', 'quay.tsj', 'buoy.tj'],
  ]) {
    for (const name of names) {
      it(name, async () => {
        const files = await samples(...names);
        await survivesMutation(files[name], (text) => loadFiles({ ...files, [name]: text }));
      });
    }
  }

  const readGrid = (text: string) => parseMap(text, { tiles: [{ symbol: 'g' }, { symbol: 'w' }] });
  const readers = {
    'places.csv': parsePlaces,
    'places.json': parsePlaces,
    'grid.csv': readGrid,
    'grid.txt': readGrid,
    'heights.csv': readHeightGrid,
  };
  for (const [name, read] of Object.entries(readers)) {
    it(name, async () => survivesMutation((await samples(name))[name], read));
  }
});
