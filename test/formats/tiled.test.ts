import { expect } from '@open-wc/testing';
import { parseMap } from '../../src/formats/load-map.js';
import type { GroupLayer } from '../../src/grid/map-model.js';
import {
  compress,
  expectFailure,
  gidRows,
  inCodePage,
  loadFiles,
  objectsOf,
  samples,
  SAVED_FORMS,
  SITE,
  snapshot,
  tmx,
  toBase64,
  tsx,
} from './support.js';

const xmlFiles = await samples('quay.tmx', 'quay.tsx', 'buoy.tx');
const jsonFiles = await samples('quay.tmj', 'quay.tsj', 'buoy.tj');
const GIDS = Array.from({ length: 64 }, (_, i) => (i === 63 ? 2147483649 : i % 5));
/** `GIDS`, packed by the zstd command. */
const ZSTD = 'KLUv/QRY/QAAsAAAAAABAAAAAgAAAAMAAAAEAAEAAIACAOGbFBhAGFvp2D8=';

describe('Tiled maps', () => {
  it('reads the map, its cells and its typed properties', async () => {
    const map = await loadFiles(xmlFiles);
    expect(map).to.deep.include({
      class: 'level',
      renderOrder: 'left-up',
      backgroundColor: '#11223380',
      parallaxOrigin: { x: 4, y: -2 },
      warnings: [],
    });
    expect(map.orientation).to.include({ name: 'isometric', tileWidth: 64, tileHeight: 32 });
    expect(gidRows(map)).to.eql([
      [1, 2, 0],
      [2684354561, 3, 14],
    ]);
    expect(map.properties).to.eql({
      title: 'Café & quay – 5 €',
      notes: 'first\nsecond',
      tide: 1.5,
      open: false,
      paint: '#336699ff',
      song: `${SITE}audio/gulls.ogg`,
      wind: { knots: 12 },
      stops: [2, ['pier']],
    });
  });

  it('reads sheets and image collections', async () => {
    const [sheet, collection] = (await loadFiles(xmlFiles)).tilesets;
    expect(sheet).to.deep.include({
      name: 'Quai pavé',
      margin: 1,
      spacing: 2,
      offset: { x: -16, y: 8 },
      objectAlignment: 'center',
    });
    expect(sheet.image).to.include({ url: `${SITE}art/quay.png`, referrer: `${SITE}quay.tsx` });
    const water = sheet.tiles.get(1)!;
    expect(water.animation).to.eql([
      { tileId: 1, duration: 200 },
      { tileId: 2, duration: 300 },
    ]);
    expect(water.objects![0]).to.include({ shape: 'ellipse', width: 8 });
    expect(collection).to.include({ firstGid: 9, renderSize: 'grid', fillMode: 'preserve-aspect-fit' });
    expect([...collection.tiles.keys()]).to.eql([0, 5]);
    expect(collection.tiles.get(0)!.imageRect).to.eql({ x: 2, y: 4, width: 10, height: 30 });
  });

  it('reads groups and image layers, with alpha first in colours', async () => {
    const group = (await loadFiles(xmlFiles)).layers[1] as GroupLayer;
    expect(group).to.deep.include({ opacity: 0.5, offset: { x: 10, y: 0 }, tint: '#ff000080' });
    expect(group.layers[0]).to.deep.include({
      visible: false,
      parallax: { x: 0.5, y: 1 },
      repeatX: true,
      repeatY: false,
      blendMode: 'multiply',
    });
    expect(group.layers[0]).to.have.nested.property('image.transparentColor', '#ff00ff');
  });

  it('reads every shape, and lets tile objects inherit from their tile', async () => {
    const objects = objectsOf(await loadFiles(xmlFiles));
    expect(objects.map(({ shape }) => shape)).to.eql(['tile', 'polygon', 'text', 'capsule', 'point', 'tile']);
    expect(objects[0]).to.deep.include({
      name: 'Bouée',
      class: 'water',
      width: 32,
      properties: { walkable: false, lit: true },
    });
    expect(objects[1]).to.include({ rotation: 45, opacity: 0.25 });
    expect(objects[1].points![1]).to.eql({ x: 8, y: -4.5 });
    expect(objects[2].text).to.include({
      text: 'Fish <3',
      bold: true,
      italic: false,
      horizontalAlign: 'right',
      pixelSize: 16,
    });
    expect(objects[5]).to.include({ class: 'crate', width: 16, height: 18 });
  });

  it('makes the same model from JSON as from XML', async () => {
    expect(snapshot(await loadFiles(jsonFiles))).to.eql(snapshot(await loadFiles(xmlFiles)));
  });

  for (const [form, save] of Object.entries(SAVED_FORMS)) {
    it(`reads files saved with ${form}`, async () => {
      for (const files of [xmlFiles, jsonFiles]) {
        const saved = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)]));
        expect(snapshot(await loadFiles(saved))).to.eql(snapshot(await loadFiles(files)));
      }
    });
  }

  it('follows a declared code page, and warns where it has to guess one', async () => {
    const text = tmx('<layer name="Земля"><data encoding="csv">0,0,0,0</data></layer>');
    const declared = await parseMap(inCodePage(`<?xml version="1.0" encoding="windows-1251"?>${text}`, 'windows-1251'));
    expect([declared.layers[0].name, declared.warnings]).to.eql(['Земля', []]);
    expect((await parseMap(inCodePage(text, 'windows-1251'))).warnings[0]).to.include('save it as UTF-8');
    expect((await parseMap(inCodePage(text, 'windows-1251'), { encoding: 'windows-1251' })).layers[0].name).to.equal(
      'Земля',
    );
  });

  it('reads the JSON of Tiled 1.0, and gives its layers ids', async () => {
    const tileset = {
      firstgid: 1,
      tilewidth: 8,
      tileheight: 8,
      image: 'a.png',
      tiles: { 2: { type: 'rock' } },
      tileproperties: { 3: { glow: '#80ffee00' } },
      tilepropertytypes: { 3: { glow: 'color' } },
    };
    const layer = { type: 'tilelayer', name: 'same', data: [3] };
    const map = await parseMap(
      JSON.stringify({
        orientation: 'orthogonal',
        width: 1,
        height: 1,
        tilewidth: 8,
        tileheight: 8,
        properties: { level: 4 },
        tilesets: [tileset],
        layers: [layer, layer],
      }),
    );
    expect([map.properties.level, map.tileOf(3)!.class, map.tileOf(4)!.properties.glow]).to.eql([
      4,
      'rock',
      '#ffee0080',
    ]);
    expect(map.layers.map(({ id, name }) => `${id} ${name}`)).to.eql(['1 same', '2 same']);
  });

  it('passes on the stagger and the skew', async () => {
    const hexagonal = await parseMap(
      tmx('', { orientation: 'hexagonal', staggeraxis: 'x', staggerindex: 'even', hexsidelength: 14 }),
    );
    expect(hexagonal.orientation.options).to.include({ staggerAxis: 'x', staggerIndex: 'even', hexSideLength: 14 });
    const oblique = await parseMap(tmx('', { orientation: 'oblique', skewx: 16, skewy: -8 }));
    expect(oblique.orientation.options).to.include({ skewX: 16, skewY: -8 });
  });

  it('keeps gids unsigned on objects, and reads both type and class', async () => {
    const map = await parseMap(
      tmx('<objectgroup><object gid="2147483649" type="door"/><object class="door"/></objectgroup>'),
    );
    expect(objectsOf(map).map((object) => [object.gid, object.class])).to.eql([
      [2147483649, 'door'],
      [0, 'door'],
    ]);
  });

  it('stores an infinite map sparsely, below zero too', async () => {
    const chunk = (x: number, y: number): string =>
      `<chunk x="${x}" y="${y}" width="16" height="16">7${',0'.repeat(255)}</chunk>`;
    const layers = `<layer><data encoding="csv">${chunk(-16, -16)}${chunk(100000, 0)}</data></layer><layer><data encoding="csv"/></layer>`;
    const map = await parseMap(tmx(layers, { infinite: 1, width: 10, height: 10 }));
    expect([map.getTile(1, -16, -16), map.getTile(1, 100000, 0), map.getTile(1, 0, 0)]).to.eql([7, 7, 0]);
    expect(map.tileLayers.map(({ cells }) => cells.chunkCount)).to.eql([2, 0]);
  });

  it('decodes embedded images', async () => {
    const map = await parseMap(
      tmx('<imagelayer><image format="png"><data encoding="base64">\n AQID\n</data></image></imagelayer>'),
    );
    expect(map.layers[0]).to.have.deep.nested.property('image.bytes', Uint8Array.of(1, 2, 3));
  });

  it('reads comments, CDATA, a doctype, single quotes and numbered characters', async () => {
    const body = `<!-- <layer> --><properties><property name='a>b'><![CDATA[<&amp;>]]>&#233;&#x1F332;</property></properties>`;
    const map = await parseMap(`<!DOCTYPE map SYSTEM "map.dtd">${tmx(body)}`);
    expect(map.properties['a>b']).to.equal('<&amp;>é🌲');
  });
});

describe('tile data', () => {
  const bytes = new Uint8Array(Uint32Array.from(GIDS).buffer);
  const base64 = (data: Uint8Array, compression = ''): string =>
    `<data encoding="base64" compression="${compression}">\n ${toBase64(data)}\n</data>`;
  const cut = <T extends { slice(from: number, to?: number): T }>(data: T, short: boolean): T =>
    data.slice(0, short ? -12 : undefined);
  const forms: Record<string, (short: boolean) => string | Promise<string>> = {
    CSV: (short) => `<data encoding="csv">${cut(GIDS, short)}</data>`,
    XML: (short) =>
      `<data>${cut(GIDS, short)
        .map((gid) => (gid ? `<tile gid="${gid}"/>` : '<tile/>'))
        .join('')}</data>`,
    base64: (short) => base64(cut(bytes, short)),
    gzip: async (short) => base64(cut(await compress(bytes, 'gzip'), short), 'gzip'),
    zlib: async (short) => base64(cut(await compress(bytes, 'deflate'), short), 'zlib'),
    zstd: (short) =>
      base64(
        cut(
          Uint8Array.from(atob(ZSTD), (character) => character.charCodeAt(0)),
          short,
        ),
        'zstd',
      ),
  };
  const load = (data: string, height = 8) =>
    loadFiles({ 'm.tmx': tmx(`<layer name="Roads">${data}</layer>`, { width: 8, height }) });

  for (const [name, write] of Object.entries(forms)) {
    it(`reads ${name}, and names the layer when there is too little or too much`, async () => {
      expect(gidRows(await load(await write(false))).flat()).to.eql(GIDS);
      await expectFailure(async () => load(await write(true)), 'bad-map', 'm.tmx', 'layer "Roads"', 'cut short');
      await expectFailure(
        async () => load(await write(false), 7),
        'bad-map',
        'layer "Roads"',
        'more than its 56 cells',
      );
    });
  }

  it('refuses cells that are not gids', async () => {
    for (const bad of ['x', '1.5', '4294967296']) {
      await expectFailure(() => load(`<data encoding="csv">1,${bad}</data>`), 'bad-map', 'cell 2 is not a tile number');
    }
  });
});

describe('files that a map refers to', () => {
  const json = (source: string): string =>
    JSON.stringify({
      orientation: 'orthogonal',
      width: 1,
      height: 1,
      tilewidth: 8,
      tileheight: 8,
      tilesets: [{ firstgid: 1, source }],
    });

  it('resolves each path against the file that holds it, whatever the extension', async () => {
    const map = await loadFiles({
      'maps/a.tmj?v=2': '',
      'maps/a.tmj': json('../sets/t.xml'),
      'sets/t.xml': tsx('img/my tile.png'),
    });
    expect(map.tilesets[0].image!.url).to.equal(`${SITE}sets/img/my%20tile.png`);
  });

  it('takes backslashes, accents, # and % as parts of a file path', async () => {
    const map = await loadFiles({
      'a.txt': json('jeux d’été\\t.tsx'),
      'jeux d’été/t.tsx': tsx('..\\art\\#1 100%.png'),
    });
    expect(map.tilesets[0].image!.url).to.equal(`${SITE}art/%231%20100%25.png`);
  });

  it('lets resolveUrl remap tilesets and images', async () => {
    const resolveUrl = (url: string) => (url.endsWith('.png') ? `${url}?v=3` : url.replace('old', 'new'));
    const map = await loadFiles({ 'a.tmj': json('old/t.tsx'), 'new/t.tsx': tsx('t.png') }, { resolveUrl });
    expect(map.tilesets[0].image!.url).to.equal(`${SITE}new/t.png?v=3`);
  });

  it('names a missing or broken file together with the file that asked for it', async () => {
    await expectFailure(() => loadFiles({ 'a.tmj': json('my set.tsx') }), 'not-found', 'my set.tsx', 'a.tmj');
    const cutShort = { 'a.tmj': json('t.tsx'), 't.tsx': tsx('t.png').slice(0, -5) };
    await expectFailure(() => loadFiles(cutShort), 'bad-tileset', 't.tsx', 'a.tmj', 'cut short');
  });

  it('says what is wrong with a map', async () => {
    const faults = [
      [tsx('t.png'), 'holds a "tileset"'],
      [xmlFiles['quay.tmx'].slice(0, 700), 'cut short at line'],
      [jsonFiles['quay.tmj'].slice(0, 700), 'cut short'],
      [tmx('\n<layer></group>'), 'malformed at line 2'],
      [tmx('', { tilewidth: 'wide' }), '"tilewidth" is "wide"'],
      [tmx('', { orientation: 'round' }), 'one of orthogonal'],
      ['', 'is empty'],
      ['\x89PNG\r\n\x1a\n\0\0', 'is not text'],
    ];
    for (const [text, cause] of faults)
      await expectFailure(() => loadFiles({ 'm.tmx': text }), 'bad-map', 'm.tmx', cause);
  });

  describe('templates', () => {
    const template = `<template><tileset firstgid="1" source="b.tsx"/><object gid="2147483651" name="Lamp" type="light" width="9">
      <properties><property name="on" type="bool" value="true"/><property name="watts" type="int" value="40"/></properties></object></template>`;
    const instances = `<objectgroup><object template="lamp.tx"/><object template="lamp.tx" gid="3" name="Mine">
      <properties><property name="watts" type="int" value="60"/></properties></object></objectgroup>`;
    const load = (tilesets: string) =>
      loadFiles({
        'm.tmx': tmx(tilesets + instances),
        'lamp.tx': template,
        'a.tsx': tsx('a.png'),
        'b.tsx': tsx('b.png'),
      });

    it('renumbers inherited gids and lets the instance win', async () => {
      const map = await load('<tileset firstgid="1" source="a.tsx"/><tileset firstgid="65" source="./b.tsx"/>');
      const [plain, changed] = objectsOf(map);
      expect(plain).to.deep.include({ gid: 2147483648 + 67, name: 'Lamp', properties: { on: true, watts: 40 } });
      expect(changed).to.deep.include({
        gid: 3,
        name: 'Mine',
        class: 'light',
        width: 9,
        properties: { on: true, watts: 60 },
      });
      expect(map.tilesets).to.have.length(2);
    });

    it('adds a tileset that only the template names', async () => {
      const map = await load('<tileset firstgid="1" source="a.tsx"/>');
      expect(objectsOf(map).map(({ gid }) => map.tilesetOf(gid)!.image!.url)).to.eql([`${SITE}b.png`, `${SITE}a.png`]);
    });
  });
});
