import { expect } from '@open-wc/testing';
import { createGridMap } from '../../src/formats/grid-map.js';
import { collect, expectWarning, rejection, takeWarnings, until } from '../support/scene.js';
import { blocks, colorsAt, expectNear, lookFrom, paintedBox, requests, rgbaAt } from './support.js';
import { serve, sheet, showMap, startScene, tiles, tmj } from './support.js';

const TILES = `<iso-tile symbol="g" name="grass" color="lime" cost="2" data-owner="red" data-level="3"></iso-tile>
  <iso-tile symbol="w" color="blue" walkable="false"></iso-tile>`;
const inline = (text: string, more = '') => `<script type="text/plain" ${more}>${text}</script>`;

async function showGrid(attributes: string, children = '') {
  const shown = startScene(`<iso-tilemap ${attributes}>${children}</iso-tilemap>`);
  await shown.scene.settled();
  const colorsOf = async (...cells: number[][]) => {
    await shown.scene.settled();
    const centers = cells.map(([x, y]) => shown.scene.cellToMap({ x, y }));
    return colorsAt(shown.scene, ...centers.map(({ x, y }) => [x, y]));
  };
  return { ...shown, colorsOf };
}

describe('<iso-tilemap> without Tiled', () => {
  it('draws an empty grid, fitted, whose cells can be set', async () => {
    const { scene, tilemap, colorsOf } = await showGrid('columns="4" rows="2" grid-color="white"', TILES);
    expect([scene.camera.x, scene.camera.y, scene.camera.zoom]).to.eql([96, 48, 640 / 192]);
    expect(await colorsOf([0, 0], [3, 1])).to.equal('white white');
    expect(colorsAt(scene, [4, 4])).to.equal('clear');
    tilemap.setTile('ground', 3, 1, 2);
    expect(await colorsOf([0, 0], [3, 1])).to.equal('white blue');
    tilemap.setTile(1, 3, 1, 0);
    expect(await colorsOf([3, 1])).to.equal('white');
  });

  for (const attributes of [
    'orientation="orthogonal" tile-width="20" tile-height="10"',
    '',
    'orientation="staggered" stagger-index="even"',
    'orientation="hexagonal" stagger-axis="x"',
  ]) {
    it(`draws and picks a text grid with ${attributes || 'the defaults'}`, async () => {
      const { scene, colorsOf } = await showGrid(attributes, TILES + inline('\n  gw\n  .g\n'));
      expect(await colorsOf([0, 0], [1, 0], [0, 1], [1, 1])).to.equal('lime blue clear lime');
      const { x, y } = scene.cellToClient({ x: 1, y: 0 });
      expect(scene.pick(x, y)).to.deep.include({ cell: { x: 1, y: 0 }, node: null });
    });
  }

  it('reads a CSV grid, with images and properties from its tiles', async () => {
    serve({ 'grid.csv': 'g,w,rock', 'rock.png': blocks(['red']) });
    const rock = '<iso-tile symbol="rock" src="/files/rock.png"></iso-tile>';
    const { tilemap, colorsOf } = await showGrid('src="/files/grid.csv" orientation="orthogonal"', TILES + rock);
    expect(await colorsOf([0, 0], [1, 0], [2, 0])).to.equal('lime blue red');
    expect({ ...tilemap.getTileProperties('ground', 0, 0) }).to.eql({ name: 'grass', cost: 2, owner: 'red', level: 3 });
    expect({ ...tilemap.getTileProperties('ground', 1, 0) }).to.eql({ walkable: false });
  });

  it('keeps edits when a tile gets a new look, and follows its inline text', async () => {
    const { tilemap, colorsOf } = await showGrid('', TILES + inline('gg'));
    tilemap.setTile('ground', 0, 0, 2);
    tilemap.querySelector('iso-tile').setAttribute('color', 'red');
    expect(await colorsOf([0, 0], [1, 0])).to.equal('blue red');
    tilemap.querySelector('iso-tile').dataset.level = '4';
    await colorsOf();
    expect(tilemap.getTileProperties('ground', 1, 0).level).to.equal(4);
    tilemap.querySelector('script').text = 'gw';
    expect(await colorsOf([0, 0], [1, 0])).to.equal('red blue');
  });

  it('takes heights from tiles, from a grid and from script', async () => {
    const hill = '<iso-tile symbol="h" color="red" height="2"></iso-tile>';
    const { tilemap } = await showGrid('', TILES + hill + inline('ghg\nggh') + inline('1 2 0.5', 'data-heights'));
    const heights = () => [0, 1].map((y) => [0, 1, 2].map((x) => tilemap.getHeight(x, y))).join(' ');
    expect(heights()).to.equal('1,2,0.5 0,0,2');
    const changes = collect(tilemap.heightChanged$);
    tilemap.setTile('ground', 0, 1, 3);
    tilemap.setTile('ground', 2, 1, 1);
    tilemap.setHeight(1, 1, 4);
    expect(heights()).to.equal('1,2,0.5 2,4,0');
    expect(changes).to.have.length(3);
  });

  it('draws a round world on, edits included', async () => {
    const { scene, tilemap } = await showGrid('orientation="orthogonal" wrap="x"', TILES + inline('gww'));
    await lookFrom(scene, -960, -100);
    expect(colorsAt(scene, [-950, 16], [-920, 16], [-470, 16], [-950, 48])).to.equal('lime blue lime clear');
    expect(scene.mapToCell({ x: -920, y: 16 })).to.eql({ x: 1, y: 0 });
    tilemap.setTile('ground', 4, 0, 1);
    tilemap.wrap = 'both';
    await scene.settled();
    expect(colorsAt(scene, [-920, 16], [-950, 48])).to.equal('lime lime');
    tilemap.setTile('ground', 0, 0, 2);
    await scene.settled();
    expect(colorsAt(scene, [-950, 16], [-470, -80])).to.equal('blue blue');
    tilemap.removeAttribute('wrap');
    await scene.settled();
    expect(paintedBox(scene)).to.be.null;
  });

  it('shows a map that a script made, until src is set', async () => {
    const { tilemap, colorsOf } = await showGrid('');
    expect(tilemap.map).to.be.null;
    expect(() => tilemap.getTile(1, 0, 0)).to.throw('has no map yet');
    expect(() => (tilemap.map = {} as any)).to.throw('must be a TileMap');
    const map = createGridMap({ columns: 2, rows: 2, tiles: [{ color: 'blue' }] });
    map.fill('ground', 1);
    tilemap.map = map;
    expect(await colorsOf([1, 1])).to.equal('blue');
    serve({ 'map.tmj': tmj([tiles(1, [1])]) });
    tilemap.src = '/files/map.tmj';
    expect(await colorsOf([0, 0])).to.equal('red');
  });
});

describe('<iso-tilemap>', () => {
  it('reads an inline Tiled map, and remaps its files', async () => {
    const map = tmj([tiles(1, [2])], { tilesets: [sheet('art/gone.png')] });
    const { scene, tilemap } = startScene(`<iso-tilemap>${inline(JSON.stringify(map))}</iso-tilemap>`);
    tilemap.resolveUrl = (_url, path) => (path === 'art/gone.png' ? '/files/colors.png' : null);
    await scene.settled();
    expect(colorsAt(scene, [16, 16])).to.equal('lime');
  });

  it('signals loads and edits, as observables and events', async () => {
    const { scene, tilemap } = await showMap(tmj([tiles(3, [1, 1, 1, 1, 1, 1])]));
    expect(collect(tilemap.load$)).to.eql([tilemap.map]);
    const changes = collect(tilemap.tileChanged$);
    const events = [];
    scene.addEventListener('iso-tile-changed', ({ detail }) => events.push(detail));
    tilemap.fill('ground', 2, { x: 1, y: 1, width: 9, height: 9 });
    tilemap.setTile('ground', 1, 1, 2);
    expect(changes.map(({ x, y, gid, previous }) => `${x},${y} ${previous}>${gid}`)).to.eql(['1,1 1>2', '2,1 1>2']);
    expect(events).to.eql(changes);
    expect(() => tilemap.setTile('ground', 3, 0, 1)).to.throw('not a cell');
    expect(() => tilemap.setTile('ground', 0, 0, -1)).to.throw('not a gid');
    expect(() => tilemap.fill('ground', 1, { x: 0 } as any)).to.throw('rectangle');
    expect(() => tilemap.getTile('sky', 0, 0)).to.throw('no tile layer "sky"');
  });

  it('grows an infinite map where a tile is set', async () => {
    const layer = { type: 'tilelayer', name: 'ground', chunks: [{ x: 0, y: 0, width: 1, height: 1, data: [1] }] };
    const { scene, tilemap } = await showMap(tmj([layer], { infinite: true }));
    tilemap.setTile('ground', 15, 9, 2);
    await scene.settled();
    expect(colorsAt(scene, [490, 300])).to.equal('lime');
    expect(scene.stage.bounds()).to.eql({ x: 0, y: 0, width: 512, height: 320 });
  });

  it('cancels a load when src changes', async () => {
    serve({ 'slow.tmj': () => new Promise<Response>(() => {}), 'quick.tmj': tmj([tiles(1, [3])]) });
    const { scene, tilemap } = startScene('<iso-tilemap src="/files/slow.tmj"></iso-tilemap>');
    await until(() => requests.length);
    tilemap.src = '/files/quick.tmj';
    await scene.settled();
    expect(requests[0].signal.aborted).to.be.true;
    expect(colorsAt(scene, [16, 16])).to.equal('blue');
  });

  it('keeps its map and edits through a move, with no new request', async () => {
    const { scene, tilemap } = await showMap(tmj([tiles(2, [1, 1])]));
    tilemap.setTile('ground', 1, 0, 2);
    const asked = requests.length;
    tilemap.remove();
    await scene.settled();
    expect([paintedBox(scene), scene.stats.cacheBytes]).to.eql([null, 0]);
    scene.append(tilemap);
    await scene.settled();
    expect(colorsAt(scene, [16, 16], [48, 16])).to.equal('red lime');
    expect(requests).to.have.length(asked);
  });

  it('moves, fades and hides as a node, and stacks in tree order', async () => {
    const { scene, tilemap } = await showMap(tmj([tiles(1, [1])]));
    Object.assign(tilemap, { x: 2, y: 1, opacity: 0.5 });
    await scene.settled();
    expect(paintedBox(scene)).to.eql([64, 32, 32, 32]);
    expectNear(rgbaAt(scene, 70, 40), [255, 0, 0, 128]);
    tilemap.hidden = true;
    await scene.settled();
    expect(paintedBox(scene)).to.be.null;

    Object.assign(tilemap, { x: 0, y: 0, opacity: 1, hidden: false });
    serve({ 'under.tmj': tmj([tiles(2, [2, 2])]) });
    tilemap.insertAdjacentHTML('beforebegin', '<iso-tilemap src="/files/under.tmj"></iso-tilemap>');
    await scene.settled();
    expect(colorsAt(scene, [16, 16], [48, 16])).to.equal('red lime');
    expect(scene.space.map).to.equal(scene.querySelector('iso-tilemap').map);
  });

  it('says that it cannot be turned, and that a tile needs it', async () => {
    await startScene('<iso-tilemap columns="2" rotation="90"></iso-tilemap><iso-tile></iso-tile>').scene.settled();
    await expectWarning(/not turned/);
    await expectWarning(/Move it inside one/);
  });
});

describe('bad input', () => {
  const withSet = (source: string) => tmj([tiles(1, [1])], { tilesets: [{ firstgid: 1, source }] });
  const withImage = (image: string) => tmj([tiles(1, [1])], { tilesets: [sheet(image)] });
  const cases: [string, () => Promise<object> | object, string, string][] = [
    ['a missing map', () => ({}), 'not-found', 'bad.tmj'],
    ['a map cut short', () => ({ 'bad.tmj': JSON.stringify(tmj([])).slice(0, 60) }), 'bad-map', 'bad.tmj'],
    ['malformed XML', () => ({ 'bad.tmj': '<map width="1"><layer></map>' }), 'bad-map', 'bad.tmj'],
    [
      'tiles with no room',
      () => ({ 'bad.tmj': tmj([], { orientation: 'staggered', tilewidth: 1 }) }),
      'tiles-too-tight',
      'bad.tmj',
    ],
    ['a missing tileset', () => ({ 'bad.tmj': withSet('set.tsx') }), 'not-found', 'set.tsx'],
    [
      'a tileset cut short',
      () => ({ 'bad.tmj': withSet('set.tsx'), 'set.tsx': '<tileset name="a' }),
      'bad-tileset',
      'set.tsx',
    ],
    ['a missing image', () => ({ 'bad.tmj': withImage('art.png') }), 'not-found', 'art.png'],
    ['text for an image', () => ({ 'bad.tmj': withImage('art.png'), 'art.png': 'hello' }), 'bad-image', 'art.png'],
    [
      'an image cut short',
      async () => {
        const whole = await blocks(['red', 'lime', 'blue', 'yellow'], 64, 64, 2);
        return { 'bad.tmj': withImage('art.png'), 'art.png': whole.slice(0, whole.size * 0.7) };
      },
      'bad-image',
      'art.png',
    ],
  ];

  for (const [name, files, code, file] of cases) {
    it(`reports ${name}, and leaves the working map as it was`, async () => {
      const { scene, tilemap } = await showMap(tmj([tiles(2, [1, 1])]));
      tilemap.setTile('ground', 1, 0, 2);
      serve((await files()) as any);
      tilemap.src = '/files/bad.tmj';
      const error = await rejection(scene.settled());
      expect(error).to.include({ name: 'IsoError', code, node: tilemap });
      expect(error.message).to.include(file);
      expect(scene.shadowRoot.querySelector('[part=error]').textContent).to.include(file);
      expect(takeWarnings()).to.eql([error.message]);
      expect(colorsAt(scene, [16, 16], [48, 16])).to.equal('red lime');

      tilemap.src = '/files/map.tmj';
      await scene.settled();
      expect(tilemap.getTile('ground', 1, 0)).to.equal(2);
    });
  }

  it('lets other nodes and scenes carry on', async () => {
    serve({ 'map.tmj': tmj([tiles(1, [2])]) });
    const good = '<iso-tilemap src="/files/map.tmj"></iso-tilemap>';
    const [broken, other] = [startScene(`<iso-tilemap src="/files/no.tmj"></iso-tilemap>${good}`), startScene(good)];
    await Promise.all([rejection(broken.scene.settled()), other.scene.settled()]);
    await expectWarning(/no\.tmj/);
    for (const { scene } of [broken, other]) expect(colorsAt(scene, [16, 16])).to.equal('lime');
  });
});

describe('<iso-image>', () => {
  it('is fitted, with a cell to each pixel or to each square', async () => {
    serve({ 'plan.png': blocks(['red', 'lime'], 100) });
    const { scene } = startScene('<iso-image src="/files/plan.png"></iso-image>');
    await scene.settled();
    expect([scene.camera.x, scene.camera.y, scene.camera.zoom]).to.eql([100, 50, 3.2]);
    expect(colorsAt(scene, [50, 50], [150, 50])).to.equal('red lime');
    expect(scene.pick(481, 181).cell).to.eql({ x: 150, y: 50 });
    expect(requests).to.have.length(1);
    scene.querySelector('iso-image').cellSize = 20;
    await scene.settled();
    expect(scene.pick(481, 181).cell).to.eql({ x: 7, y: 2 });
  });

  it('keeps an SVG sharp, and keeps it when the next picture fails', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><path d="M0 0h1.5v2H0z" fill="red"/></svg>';
    const { scene } = startScene(`<iso-image src="data:image/svg+xml,${encodeURIComponent(svg)}"></iso-image>`);
    await scene.settled();
    const edge = () => colorsAt(scene, [0.99, 0.5], [1.01, 0.5]);
    expect([scene.camera.zoom, edge()]).to.eql([160, 'red clear']);
    scene.querySelector('iso-image').src = '/files/no.png';
    expect((await rejection(scene.settled())).code).to.equal('not-found');
    await expectWarning(/no\.png/);
    expect(edge()).to.equal('red clear');
  });
});
