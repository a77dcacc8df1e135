import { expect } from '@open-wc/testing';
import { createGridMap } from '../../src/formats/grid-map.js';
import { parseMap } from '../../src/formats/load-map.js';
import { parsePlaces } from '../../src/formats/places.js';
import { compress, expectFailure, loadFiles, tmx, toBase64, tsx, withLimits } from './support.js';

const refuses = (action: () => unknown, limit: string) => expectFailure(action, 'limit-exceeded', `limits.${limit} `);
const packedLayer = (bytes: Uint8Array, compression: string): string =>
  `<layer><data encoding="base64" compression="${compression}">${toBase64(bytes)}</data></layer>`;

describe('limits', () => {
  it('refuses too many cells from the declared size alone', async () => {
    await refuses(() => parseMap(tmx('', { width: 100000, height: 100000 })), 'cells');
    await refuses(() => parseMap(tmx('<layer width="1" height="100000000"><data/></layer>')), 'cells');
    await refuses(
      () => parseMap(tmx('<layer><data><chunk width="99999" height="99999"/></data></layer>', { infinite: 1 })),
      'cells',
    );
    await refuses(() => createGridMap({ columns: 1e6, rows: 1e6 }), 'cells');
    await refuses(() => parseMap(`${'g'.repeat(20000)}${'\ng'.repeat(20000)}`, { tiles: [{ symbol: 'g' }] }), 'cells');
  });

  it('refuses depth that would overflow the stack', async () => {
    await refuses(() => parseMap(tmx('<group>'.repeat(50000))), 'nesting');
    const json = (rest: string): string =>
      `{"orientation":"orthogonal","width":1,"height":1,"tilewidth":8,"tileheight":8,${rest}}`;
    await refuses(
      () => parseMap(json(`${'"type":"group","layers":[{'.repeat(500)}${'}]'.repeat(500)},"type":"map"`)),
      'nesting',
    );
    await refuses(() => parseMap(json(`"properties":${'{"a":'.repeat(500)}1${'}'.repeat(500)}`)), 'nesting');
  });

  const layer = '<layer><data encoding="csv">1,1,1,1</data></layer>';
  const counted: [string, number, (count: number) => unknown][] = [
    ['layers', 3, (count) => parseMap(tmx(`<group>${layer.repeat(count - 1)}</group>`))],
    ['cells', 3 * 1024, (count) => parseMap(tmx(layer.repeat(count)))],
    ['decompressedBytes', 3 * 16, (count) => parseMap(tmx(layer.repeat(count)))],
    ['objects', 3, (count) => parseMap(tmx('<objectgroup><object/></objectgroup>'.repeat(count)))],
    ['objects', 3, (count) => parsePlaces(`label,x,y${'\nA,1,1'.repeat(count)}`)],
    ['files', 3, (count) => parseMap(tmx(tsx('t.png').repeat(count)))],
    ['xmlElements', 3, (count) => parseMap(tmx('<a/>'.repeat(count - 1)))],
    ['fileBytes', 3, (count) => parseMap('g'.repeat(count), { tiles: [{ symbol: 'g' }] })],
    ['files', 3, (count) => loadFiles({ m: tmx('<tileset source="t"/>'.repeat(count)), t: tsx('t.png') })],
  ];
  for (const [name, limit, load] of counted) {
    it(`accepts ${name} at the limit and refuses more`, () =>
      withLimits({ [name]: limit }, async () => {
        await load(3);
        await refuses(() => load(4), name);
      }));
  }

  it('stops unpacking at the size of the layer', async () => {
    const packed = await compress(new Uint8Array(2 ** 24), 'gzip');
    await expectFailure(() => parseMap(tmx(packedLayer(packed, 'gzip'))), 'bad-map', 'more than its 4 cells');
  });

  it('refuses a Zstandard frame that asks for a huge window', async () => {
    const frame = (windowLog: number) =>
      Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, (windowLog - 10) << 3, (16 << 3) | 3, 0, 0, 0);
    expect((await parseMap(tmx(packedLayer(frame(20), 'zstd')))).tileLayers).to.have.length(1);
    await expectFailure(() => parseMap(tmx(packedLayer(frame(30), 'zstd'))), 'bad-map', 'zstd data is damaged');
  });

  it('refuses a template or tileset that includes itself', async () => {
    const template = {
      m: tmx('<objectgroup><object template="a.tx"/></objectgroup>'),
      'a.tx': '<template><object template="a.tx"/></template>',
    };
    await expectFailure(() => loadFiles(template), 'self-inclusion', 'a.tx');
    await expectFailure(
      () => loadFiles({ m: tmx('<tileset source="a.tsx"/>'), 'a.tsx': '<tileset source="a.tsx"/>' }),
      'self-inclusion',
      'a.tsx',
    );
  });

  it('treats __proto__ as any other name', async () => {
    const member = '<properties><property name="spoiled" value="yes"/></properties>';
    const fromXml = await parseMap(
      tmx(`<properties><property name="__proto__" type="class">${member}</property></properties><__proto__ a="b"/>`),
    );
    const fromJson = await parseMap(
      '{"orientation":"orthogonal","width":1,"height":1,"tilewidth":8,"tileheight":8,"properties":{"__proto__":{"spoiled":"yes"}}}',
    );
    for (const { properties } of [fromXml, fromJson]) {
      expect(Object.entries(properties)).to.eql([['__proto__', { spoiled: 'yes' }]]);
      expect(properties.spoiled).to.be.undefined;
    }
    expect(parsePlaces('[{"label":"A","x":1,"y":1,"__proto__":{"spoiled":"yes"}}]').places[0]).not.to.have.property(
      'spoiled',
    );
    expect({}).not.to.have.property('spoiled');
  });
});
