import { expect } from '@open-wc/testing';
import { parseSave } from '../../src/building/parse-save.js';
import { decodeText } from '../../src/formats/decode-text.js';
import { parseMap } from '../../src/formats/load-map.js';
import { parsePlaces } from '../../src/formats/places.js';
import { readHeightGrid } from '../../src/formats/text-grid.js';
import { expectFailure, inCodePage, SAVED_FORMS, withLimits } from './support.js';

function decode(bytes: Uint8Array): [text: string, warnings: string[]] {
  const warnings: string[] = [];
  return [decodeText(bytes, { name: 'a.csv', warn: (message) => warnings.push(message) }), warnings];
}

describe('the decoding layer', () => {
  it('reads Western text in Windows-1252 without a warning', () => {
    for (const text of ['Café Süd – 5 €', 'SÃO JOÃO', '¿Dónde? Ação, 20 m² “größer”', 'ïle']) {
      expect(decode(inCodePage(text, 'windows-1252'))).to.eql([text, []]);
    }
  });

  it('warns of other code pages, which it cannot tell apart', () => {
    const shiftJis = Uint8Array.of(0x83, 0x4a, 0x83, 0x74, 0x83, 0x46);
    for (const bytes of [inCodePage('Маяк', 'windows-1251'), inCodePage('Wrocław', 'windows-1250'), shiftJis]) {
      expect(decode(bytes)[1].join()).to.match(/^a.csv .*Windows-1252.*save it as UTF-8/);
    }
  });

  it('keeps the accents of UTF-8 that holds a stray byte', () => {
    const [text, warnings] = decode(Uint8Array.of(...new TextEncoder().encode('Crêperie Süd '), 0xe9, 0x21));
    expect(text).to.equal('Crêperie Süd \ufffd!');
    expect(warnings.join()).to.include('stray bytes');
  });

  it('reads a save however it is saved, but not with letters in doubt', async () => {
    for (const save of Object.values(SAVED_FORMS)) expect(parseSave(save('{\n"a": "Zoë"}\n'))).to.eql({ a: 'Zoë' });
    await expectFailure(() => parseSave(inCodePage('{"a": "Маяк"}', 'windows-1251')), 'bad-save', 'UTF-8');
  });

  it('holds every reader to the limit on file size', () =>
    withLimits({ fileBytes: 3 }, async () => {
      for (const read of [parseMap, parsePlaces, readHeightGrid, parseSave]) {
        await expectFailure(() => read('1234'), 'limit-exceeded', 'limits.fileBytes');
      }
    }));

  it('says so when it is given neither text nor bytes', async () => {
    await expectFailure(() => parseMap(new Blob() as never), 'bad-map', 'text or bytes');
    await expectFailure(() => parsePlaces([] as never), 'bad-table', 'text or bytes');
  });
});
