// Faults that other libraries have had with Tiled maps, each checked in the picture that is drawn.
import { expect } from '@open-wc/testing';
import { expectWarning, pixelsOf, rejection, takeWarnings } from '../support/scene.js';
import { blocks, colorsAt, countDifferences, diamonds, expectNear, lookFrom, objects, paintedBox } from './support.js';
import { png, requests, rgbaAt, serve, sheet, showMap, startScene, tiles, tmj } from './support.js';

const [H, V, D] = [2 ** 31, 2 ** 30, 2 ** 29];

function pickAt(scene, x: number, y: number) {
  const client = scene.mapToClient({ x, y });
  return scene.pick(client.x, client.y);
}

describe('Tiled maps, as drawn', () => {
  it('flips diagonally first, in all 8 combinations', async () => {
    serve({ 'lopsided.png': blocks(['red', 'lime', 'blue', 'yellow'], 16, 16, 2) });
    const expected = [
      [0, 'red lime blue yellow'],
      [H, 'lime red yellow blue'],
      [V, 'blue yellow red lime'],
      [H + V, 'yellow blue lime red'],
      [D, 'red blue lime yellow'],
      [D + H, 'blue red yellow lime'],
      [D + V, 'lime yellow red blue'],
      [D + H + V, 'yellow lime blue red'],
    ] as const;
    const gids = expected.map(([flags]) => flags + 1);
    const { scene, tilemap } = await showMap(tmj([tiles(8, gids)], { tilesets: [sheet('lopsided.png')] }));
    expected.forEach(([, colors], i) => {
      const [left, right] = [i * 32, i * 32 + 31];
      expect(colorsAt(scene, [left, 0], [right, 0], [left, 31], [right, 31]), `gid ${gids[i]}`).to.equal(colors);
    });
    expect(tilemap.getTile('ground', 5, 0)).to.equal(2684354561);
  });

  it('flips the picture and the hit area of a tile object alike', async () => {
    serve({ 'half.png': blocks(['red', 'transparent'], 16, 32) });
    const layer = objects([{ gid: 2147483649, x: 100, y: 100, width: 32, height: 32 }]);
    const { scene, tilemap } = await showMap(tmj([layer], { tilesets: [sheet('half.png')] }));
    expect(paintedBox(scene)).to.eql([116, 68, 16, 32]);
    expect(pickAt(scene, 124, 80).node).to.equal(tilemap);
    expect(pickAt(scene, 124, 80).part).to.include({ gid: 2147483649 });
    expect(pickAt(scene, 106, 80).node).to.be.null;
  });

  it('turns hexagonal tiles by 60°, 120° and 180°', async () => {
    const dot = png(64, 64, (context) => {
      context.fillStyle = 'red';
      context.fillRect(28, 8, 8, 8);
    });
    serve({ 'dot.png': dot });
    const grid = { orientation: 'hexagonal', tilewidth: 64, tileheight: 64, hexsidelength: 32, staggeraxis: 'y' };
    const layer = tiles(4, [1, 536870913, 268435457, 805306369]);
    const { scene } = await showMap(tmj([layer], { ...grid, staggerindex: 'odd', tilesets: [sheet('dot.png', 64)] }));
    for (let cell = 0; cell < 4; cell++) {
      const ring = [0, 1, 2, 3, 4, 5].map((i) => [
        Math.round(cell * 64 + 32 + 20 * Math.sin((i * Math.PI) / 3)),
        Math.round(32 - 20 * Math.cos((i * Math.PI) / 3)),
      ]);
      expect(colorsAt(scene, ...ring)).to.equal(ring.map((_, i) => (i === cell ? 'red' : 'clear')).join(' '));
    }
  });

  it('draws the far and negative chunks of an infinite map, with the stagger kept below zero', async () => {
    serve({ 'diamonds.png': diamonds(['red', 'lime']) });
    const chunk = (x: number, y: number) => ({ x, y, width: 1, height: 2, data: [1, 2] });
    const layer = { type: 'tilelayer', name: 'ground', chunks: [chunk(-16, -16), chunk(100000, 0)] };
    const grid = { orientation: 'staggered', staggeraxis: 'y', staggerindex: 'odd', tilewidth: 64, infinite: true };
    const { scene, tilemap } = await showMap(tmj([layer], { ...grid, tilesets: [sheet('diamonds.png', 64, 32)] }));
    expect(tilemap.map.tileLayers[0].cells.chunkCount).to.equal(2);
    for (const [x, y] of [
      [-1024, -256],
      [6400000, 0],
    ]) {
      await lookFrom(scene, x - 100, y - 100);
      expect(colorsAt(scene, [x + 32, y + 16], [x + 64, y + 32], [x, y + 32])).to.equal('red lime clear');
    }
  });

  describe('in each encoding', () => {
    const gids = [1, 2, 0, 4, 3, 1];
    const raw = new Uint8Array(new Uint32Array(gids).buffer);
    const base64 = (bytes: Iterable<number>) => btoa(String.fromCharCode(...bytes));
    const pack = async (format: CompressionFormat) =>
      new Uint8Array(
        await new Response(new Blob([raw]).stream().pipeThrough(new CompressionStream(format))).arrayBuffer(),
      );
    // A frame with one stored block.
    const zstd = [0x28, 0xb5, 0x2f, 0xfd, 0x20, raw.length, (raw.length << 3) | 1, 0, 0, ...raw];
    const tmx = (data: string) => `<map orientation="orthogonal" width="3" height="2" tilewidth="32" tileheight="32">
      <tileset firstgid="1" tilewidth="32" tileheight="32"><image source="colors.png"/></tileset>
      <layer name="Lawn" width="3" height="2">${data}</layer></map>`;
    const packed = (compression: string, bytes: Iterable<number>) =>
      `<data encoding="base64" compression="${compression}">${base64(bytes)}</data>`;

    it('is the same picture', async () => {
      tmj([]);
      for (const data of [
        `<data encoding="csv">${gids}</data>`,
        `<data>${gids.map((gid) => `<tile gid="${gid}"/>`).join('')}</data>`,
        `<data encoding="base64">${base64(raw)}</data>`,
        packed('gzip', await pack('gzip')),
        packed('zlib', await pack('deflate')),
        packed('zstd', zstd),
      ]) {
        const { scene } = await showMap(tmx(data));
        const centers = gids.map((_, i) => [(i % 3) * 32 + 16, Math.floor(i / 3) * 32 + 16]);
        expect(colorsAt(scene, ...centers), data).to.equal('red lime clear yellow blue red');
      }
    });

    it('names the layer whose data is cut short', async () => {
      tmj([]);
      const error = await rejection(showMap(tmx(packed('zlib', (await pack('deflate')).subarray(0, 9)))));
      expect(error.message).to.include('Lawn').and.include('map.tmj');
      await expectWarning(/Lawn/);
    });
  });

  for (const tileset of ['t.tsx', 't.xml']) {
    it(`resolves each path against the file that holds it, through ${tileset}`, async () => {
      serve({
        'maps/a.tmj': tmj([tiles(1, [1])], { tilesets: [{ firstgid: 1, source: `../sets/${tileset}` }] }),
        [`sets/${tileset}`]: '<tileset tilewidth="32" tileheight="32"><image source="img/my tile.png"/></tileset>',
      });
      const { scene } = startScene('<iso-tilemap src="/files/maps/a.tmj?v=2"></iso-tilemap>');
      expect((await rejection(scene.settled())).message)
        .to.include('sets/img/my tile.png')
        .and.include(tileset);
      await expectWarning(/my tile/);
      serve({ 'sets/img/my tile.png': blocks(['lime']) });
      scene.retry();
      await scene.settled();
      expect(colorsAt(scene, [16, 16])).to.equal('lime');
      expect(requests.slice(-3).map(({ path }) => path)).to.eql([
        'maps/a.tmj',
        `sets/${tileset}`,
        'sets/img/my tile.png',
      ]);
    });
  }

  it("numbers a template's gid by its own tileset, and an instance's by the map's", async () => {
    const properties = (value: string) => [{ name: 'side', type: 'string', value }];
    serve({
      'set.tsj': sheet('colors.png'),
      'white.png': blocks(Array(64).fill('white')),
      'flag.tj': {
        type: 'template',
        tileset: { firstgid: 1, source: 'set.tsj' },
        object: { gid: 2, width: 32, height: 32, properties: properties('ours') },
      },
    });
    const layer = objects([
      { template: 'flag.tj', x: 0, y: 32 },
      { template: 'flag.tj', x: 32, y: 32, gid: 67, properties: properties('theirs') },
    ]);
    const tilesets = [sheet('white.png'), { firstgid: 65, source: 'set.tsj' }];
    const { scene, tilemap } = await showMap(tmj([layer], { tilesets }));
    expect(colorsAt(scene, [16, 16], [48, 16])).to.equal('lime blue');
    expect(tilemap.getObjects().map(({ object }) => object.properties.side)).to.eql(['ours', 'theirs']);
  });

  it('keeps a tall tile with an offset in view while its cell is not', async () => {
    serve({ 'tall.png': blocks(['red'], 64, 96) });
    const tilesets = [sheet('tall.png', 64, 96, { tileoffset: { x: -16, y: 8 } })];
    const { scene, tilemap } = await showMap(tmj([tiles(12, Array(144).fill(0))], { tilesets }));
    tilemap.setTile('ground', 2, 3, 1);
    await scene.settled();
    expect(paintedBox(scene)).to.eql([48, 40, 64, 96]);
    await lookFrom(scene, -580, -310);
    expect(paintedBox(scene)).to.eql([48, 40, 12, 10]);

    // This one's cell lies across the corner of four chunks from its top.
    tilemap.setTile('ground', 2, 3, 0);
    tilemap.setTile('ground', 8, 8, 1);
    await lookFrom(scene, 0, 0);
    expect(paintedBox(scene)).to.eql([240, 200, 64, 96]);
  });

  for (const [orientation, objectalignment, corner] of [
    ['orthogonal', undefined, [100, 36]],
    ['orthogonal', 'center', [84, 68]],
    ['orthogonal', 'topleft', [100, 100]],
    ['isometric', undefined, [144, 36]],
  ] as const) {
    it(`aligns a tile object by ${objectalignment} on an ${orientation} map`, async () => {
      serve({ 'post.png': blocks(['red'], 32, 64) });
      const layer = objects([{ gid: 1, x: 100, y: 100, width: 32, height: 64 }]);
      const tilesets = [sheet('post.png', 32, 64, { objectalignment })];
      const { scene } = await showMap(tmj([layer], { orientation, tilesets }));
      expect(paintedBox(scene)).to.eql([...corner, 32, 64]);
    });
  }

  it('divides both axes of an isometric object by the tile height', async () => {
    const layer = objects([{ point: true, x: 96, y: 32 }]);
    const grid = { orientation: 'isometric', width: 10, height: 6, tilewidth: 64 };
    const { scene, tilemap } = await showMap(tmj([layer], grid), 'objects="all"');
    const [{ outline, position }] = tilemap.getObjects('things');
    expect(outline).to.eql([{ x: 256, y: 64 }]);
    // Grid point (3, 1) is the corner between four cells.
    expect(position).to.eql({ x: 2.5, y: 0.5 });
    const [x, y, width, height] = paintedBox(scene);
    expect([x + width / 2, y + height / 2]).to.eql([256, 64]);
  });

  it('finds the tiles of a collection by id, and warns once of a gap', async () => {
    serve({ '0.png': blocks(['red']), '2.png': blocks(['lime']), '9.png': blocks(['blue']) });
    const collection = { firstgid: 1, tilewidth: 32, tileheight: 32, tilecount: 3 };
    const tilesets = [{ ...collection, tiles: [0, 2, 9].map((id) => ({ id, image: `${id}.png` })) }];
    const { scene } = await showMap(tmj([tiles(5, [1, 3, 10, 2, 2])], { tilesets }));
    expect(colorsAt(scene, [16, 16], [48, 16], [80, 16], [112, 16])).to.equal('red lime blue clear');
    await expectWarning(/gid 2\b/i);
    expect(takeWarnings()).to.eql([]);
  });

  it('multiplies opacity and tint and adds offsets down groups, where names repeat', async () => {
    serve({ 'white.png': blocks(['white']) });
    const faded = tiles(2, [1, 0], { id: 5, opacity: 0.5, offsety: 5 });
    const group = { type: 'group', name: 'ground', opacity: 0.5, offsetx: 10, layers: [faded] };
    const map = tmj([tiles(2, [0, 0]), group], { tilesets: [sheet('white.png')] });
    const { scene } = await showMap(map);
    expect(paintedBox(scene)).to.eql([10, 5, 32, 32]);
    expectNear(rgbaAt(scene, 20, 20), [255, 255, 255, 64]);
    map.layers[1].tintcolor = '#80ff0000';
    expectNear(rgbaAt((await showMap(map)).scene, 20, 20), [255, 0, 0, 32]);
  });

  for (const orientation of ['orthogonal', 'isometric']) {
    for (const ratio of [1, 1.25, 2]) {
      it(`shows no seam or bleed between ${orientation} tiles at pixel ratio ${ratio}`, async () => {
        const own = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
        Object.defineProperty(window, 'devicePixelRatio', { value: ratio, configurable: true });
        try {
          const isFlat = orientation === 'orthogonal';
          const colors = ['red', 'lime', 'red'];
          serve({ 'sheet.png': isFlat ? blocks(colors, 64, 32) : diamonds(colors) });
          const grid = { orientation, tilewidth: 64, tilesets: [sheet('sheet.png', 64, 32)] };
          const { scene } = await showMap(tmj([tiles(100, Array(10000).fill(2))], grid));
          expect(pixelsOf(scene).width).to.equal(640 * ratio);
          for (const zoom of [0.75, 1.1, 1.37, 0.3]) {
            await lookFrom(scene, 3200.5 - 320 / zoom, 1600.5 - 180 / zoom, zoom);
            const picture = pixelsOf(scene);
            const lime = new ImageData(picture.width, picture.height);
            new Uint32Array(lime.data.buffer).fill(0xff00ff00);
            expect(countDifferences(picture, lime, 4), `zoom ${zoom}`).to.equal(0);
          }
        } finally {
          Object.defineProperty(window, 'devicePixelRatio', own);
        }
      });
    }
  }

  it('reads the class of an object from `type` and from `class`', async () => {
    const { tilemap } = await showMap(tmj([objects([{ type: 'Door' }, { class: 'Door' }])]));
    tilemap.objectFactory = { Door: 'iso-node' };
    expect(tilemap.querySelectorAll('iso-node')).to.have.length(2);
  });
});
