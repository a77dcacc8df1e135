import { expect } from '@open-wc/testing';
import { collect, expectWarning } from '../support/scene.js';
import { blocks, colorsAt, expectNear, lookFrom, objects, paintedBox, png, rgbaAt } from './support.js';
import { serve, sheet, showMap, tiles, tmj } from './support.js';

describe('tilesets', () => {
  it('cuts a sheet by its margin and spacing', async () => {
    const spaced = png(75, 38, (context) => {
      context.fillRect(0, 0, 75, 38);
      context.fillStyle = 'lime';
      context.fillRect(40, 3, 32, 32);
    });
    serve({ 'spaced.png': spaced });
    const { scene } = await showMap(
      tmj([tiles(1, [2])], { tilesets: [sheet('spaced.png', 32, 32, { margin: 3, spacing: 5 })] }),
    );
    expect(colorsAt(scene, [0, 0], [31, 31], [32, 32])).to.equal('lime lime clear');
  });

  it('draws the sub-rectangle of an image, in layers and as a stretched object', async () => {
    const tilesets = [
      {
        firstgid: 1,
        tilewidth: 16,
        tileheight: 20,
        tiles: [{ id: 0, image: 'colors.png', x: 56, y: 4, width: 16, height: 20 }],
      },
    ];
    const stretched = objects([{ gid: 1, x: 100, y: 40, width: 64, height: 40 }]);
    const { scene, tilemap } = await showMap(tmj([tiles(1, [1]), stretched], { tilesets }));
    expect(colorsAt(scene, [100, 0], [131, 39], [132, 0], [163, 39], [164, 0])).to.equal('lime lime blue blue clear');
    tilemap.objects = 'none';
    await scene.settled();
    expect(paintedBox(scene)).to.eql([0, 12, 16, 20]);
    expect(colorsAt(scene, [7, 20], [8, 20])).to.equal('lime blue');
  });

  for (const [fillmode, box] of [
    ['stretch', [0, 0, 32, 32]],
    ['preserve-aspect-fit', [0, 8, 32, 16]],
  ]) {
    it(`fits tiles to the grid by ${fillmode}`, async () => {
      serve({ 'wide.png': blocks(['red'], 128, 64) });
      const tilesets = [sheet('wide.png', 128, 64, { tilerendersize: 'grid', fillmode })];
      expect(paintedBox((await showMap(tmj([tiles(1, [1])], { tilesets }))).scene)).to.eql(box);
    });
  }

  it('leaves out the colour key of an embedded image', async () => {
    const data = btoa(
      String.fromCharCode(...new Uint8Array(await (await blocks(['#f0f', 'red'], 16, 32)).arrayBuffer())),
    );
    const { scene } = await showMap(`<map orientation="orthogonal" width="1" height="1" tilewidth="32" tileheight="32">
      <tileset firstgid="1" tilewidth="32" tileheight="32">
        <image format="png" trans="ff00ff"><data encoding="base64">${data}</data></image></tileset>
      <layer width="1" height="1"><data encoding="csv">1</data></layer></map>`);
    expect(paintedBox(scene)).to.eql([16, 0, 16, 32]);
  });
});

describe('layers', () => {
  for (const [renderorder, top] of Object.entries({
    'right-down': 'yellow',
    'left-down': 'blue',
    'right-up': 'lime',
    'left-up': 'red',
  })) {
    it(`overlap their tiles in ${renderorder} order`, async () => {
      serve({ 'big.png': blocks(['red', 'lime', 'blue', 'yellow'], 64) });
      const { scene } = await showMap(tmj([tiles(2, [1, 2, 3, 4])], { renderorder, tilesets: [sheet('big.png', 64)] }));
      expect(colorsAt(scene, [48, 16])).to.equal(top);
    });
  }

  it('skew the cells of an oblique map', async () => {
    const { scene } = await showMap(tmj([tiles(1, [1, 0, 2])], { orientation: 'oblique', skewx: 16 }));
    const [first, last] = [0, 2].map((y) => scene.cellToMap({ x: 0, y }));
    expect([last.x - first.x, last.y - first.y]).to.eql([32, 64]);
    expect(colorsAt(scene, [first.x, first.y], [last.x, last.y])).to.equal('red lime');
  });

  it('repeat an image along the axes that ask for it, on both sides of its offset', async () => {
    const layer = { type: 'imagelayer', image: 'colors.png', offsetx: 10, offsety: 40 };
    const { scene } = await showMap(tmj([{ ...layer, repeatx: true }]));
    expect(paintedBox(scene)).to.eql([0, 40, 640, 32]);
    expect(colorsAt(scene, [9, 50], [10, 50], [521, 50], [522, 50])).to.equal('yellow red yellow red');
    expect(paintedBox((await showMap(tmj([{ ...layer, repeaty: true }]))).scene)).to.eql([10, 0, 128, 360]);
  });

  it('ignore a tint without its #, as Tiled does', async () => {
    const { scene } = await showMap(tmj([tiles(1, [4], { tintcolor: 'ff0000' })]));
    expect(colorsAt(scene, [5, 5])).to.equal('yellow');
  });

  for (const [mode, gids, color] of [
    ['add', [1, 2], 'yellow'],
    ['multiply', [4, 2], 'lime'],
    ['difference', [4, 2], 'red'],
  ] as const) {
    it(`blend by ${mode}, and leave the next layer alone`, async () => {
      const layers = [tiles(2, [gids[0], 1]), tiles(2, [gids[1], 0], { mode }), tiles(2, [0, 3])];
      expect(colorsAt((await showMap(tmj(layers))).scene, [5, 5], [40, 5])).to.equal(`${color} blue`);
    });
  }

  it('move by their parallax about its origin, picks included, unless it is off', async () => {
    const layer = objects([{ gid: 1, x: 100, y: 132, width: 32, height: 32 }], { parallaxx: 0.5 });
    const { scene, tilemap } = await showMap(tmj([layer], { parallaxoriginx: 120 }));
    expect(paintedBox(scene)).to.eql([200, 100, 32, 32]);
    expect(tilemap.getObjectsAt({ x: 210, y: 110 })).to.have.length(1);
    tilemap.setAttribute('parallax', 'false');
    await scene.settled();
    expect(paintedBox(scene)).to.eql([100, 100, 32, 32]);
  });

  it('hide by name, by id, by group and by script', async () => {
    const group = { type: 'group', name: 'Up', layers: [tiles(4, [0, 0, 3, 0], { id: 9, name: 'c' })] };
    const layers = [tiles(4, [1, 0, 0, 0], { name: 'Tile Layer 1' }), tiles(4, [0, 2, 0, 0], { name: 'b' }), group];
    const map = tmj([...layers, tiles(4, [0, 0, 0, 4], { name: 'off', visible: false })]);
    const { scene, tilemap } = await showMap(map, 'hide-layers="Tile Layer 1, Up"');
    const shown = () => scene.settled().then(() => colorsAt(scene, [5, 5], [37, 5], [69, 5], [101, 5]));
    const changes = collect(tilemap.layerChanged$);
    expect(await shown()).to.equal('clear lime clear clear');
    tilemap.setAttribute('hide-layers', 'b 9');
    expect(await shown()).to.equal('red clear clear clear');
    expect(changes.map(({ layer, visible }) => `${layer.name} ${visible}`)).to.eql([
      'Tile Layer 1 true',
      'b false',
      'Up true',
      'c false',
    ]);
    tilemap.setLayerVisible('off', true);
    tilemap.setLayerVisible(9, true);
    expect(await shown()).to.equal('red clear blue yellow');
    tilemap.setLayerOpacity('Up', 0.5);
    await scene.settled();
    expectNear(rgbaAt(scene, 69, 5), [0, 0, 255, 128]);
    expect(() => tilemap.setLayerOpacity('Up', 2)).to.throw('Use 0 to 1');
    expect(() => tilemap.setLayerVisible('nope', true)).to.throw('Its layers are: Tile Layer 1, b, Up, c, off');
    tilemap.setAttribute('hide-layers', 'nope');
    await expectWarning(/has no layer "nope"/);
  });

  it("make the map's background the scene's, unless the page sets one", async () => {
    const { scene } = await showMap(tmj([], { backgroundcolor: '#102030' }));
    expect(getComputedStyle(scene).backgroundColor).to.equal('rgb(16, 32, 48)');
    scene.style.background = 'white';
    expect(getComputedStyle(scene).backgroundColor).to.equal('rgb(255, 255, 255)');
  });
});

describe('map objects', () => {
  const things = () =>
    objects([
      { gid: 1, name: 'crate', class: 'Crate', x: 0, y: 32, width: 32, height: 32 },
      { x: 100, y: 0, width: 60, height: 40, text: { text: 'MM', pixelsize: 30, bold: true } },
      { name: 'pond', ellipse: true, x: 192, y: 0, width: 96, height: 96 },
    ]);

  for (const [choice, right] of Object.entries({ none: null, tiles: [32, 32], art: [130, 160], all: [288, 290] })) {
    it(`are drawn as objects="${choice}" says, and can be picked regardless`, async () => {
      const { scene, tilemap } = await showMap(tmj([things()]), `objects="${choice}"`);
      const box = paintedBox(scene);
      if (right) expect(box[0] + box[2]).to.be.within(right[0], right[1]);
      else expect(box).to.be.null;
      expect(scene.pick(240, 48).part).to.include({ name: 'pond' });
      expect(tilemap.getObjectsAt({ x: 195, y: 3 })).to.eql([]);
    });
  }

  it('become elements at their cells, in place of their pictures, until the map changes', async () => {
    const { scene, tilemap } = await showMap(tmj([things()]), 'objects="tiles"');
    tilemap.objectFactory = ({ name }) => (name ? document.createElement('iso-node') : null);
    await scene.settled();
    expect(tilemap.getChildren().map(({ name, x, y }) => [name, x, y])).to.eql([
      ['crate', 0, 0],
      ['pond', 7, 1],
    ]);
    expect(paintedBox(scene)).to.be.null;
    serve({ 'next.tmj': tmj([]) });
    tilemap.src = '/files/next.tmj';
    await scene.settled();
    expect(tilemap.children).to.have.length(0);
  });

  it('stay on the map when their factory throws', async () => {
    const { scene, tilemap } = await showMap(tmj([things()]));
    tilemap.objectFactory = { Crate: () => expect.fail('no crates today') };
    await expectWarning(/objectFactory.*object 1.*no crates today/);
    await lookFrom(scene, 0, 0);
    expect(colorsAt(scene, [5, 5])).to.equal('red');
  });
});
