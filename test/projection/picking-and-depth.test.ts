import { expect } from '@open-wc/testing';
import { click } from '../support/device.js';
import { collect, pixelAt, until } from '../support/scene.js';
import { at, block, BLUE, expectOnTop, flatLit, GREEN, moved, pickAt, picture, RED } from './support.js';

/** An endless isometric map of 64×32 cells, with ground, tall pillars at some cells and tall objects at others. */
function pillarMap(pillars: number[][], objects: number[][] = [], animation?: object[]): string {
  const chunk = ([x, y]: number[], gid: number) => ({ x, y, width: 1, height: 1, data: [gid] });
  const layer = { type: 'tilelayer', visible: true, opacity: 1 };
  const tile = (id: number, image: string, imageheight: number) => ({ id, image, imagewidth: 64, imageheight });
  const tiles = [
    tile(0, block('white', 64, 32), 32),
    { ...tile(1, block('red', 64, 128), 128), animation },
    tile(2, block('lime', 64, 128), 128),
  ];
  const map = {
    ...{ type: 'map', orientation: 'isometric', infinite: true, width: 8, height: 8, tilewidth: 64, tileheight: 32 },
    tilesets: [{ firstgid: 1, name: 'set', tilewidth: 64, tileheight: 128, columns: 0, tilecount: 3, tiles }],
    layers: [
      { ...layer, id: 1, name: 'Ground', chunks: pillars.map(([x, y]) => chunk([x + 1, y + 1], 1)) },
      { ...layer, id: 2, name: 'Pillars', chunks: pillars.map((cell) => chunk(cell, 2)) },
      {
        ...{ id: 3, name: 'Statues', type: 'objectgroup', properties: [{ name: 'tall', type: 'bool', value: true }] },
        objects: objects.map(([x, y], i) => ({
          id: i + 1,
          name: 'statue',
          gid: 3,
          x: (x + 1) * 32,
          y: (y + 1) * 32,
          width: 64,
          height: 128,
        })),
      },
    ],
  };
  return `<iso-tilemap id="map" tall-layers="Pillars"><script type="text/plain">${JSON.stringify(map)}</script></iso-tilemap>`;
}

describe('picking and depth', () => {
  const GRIDS = ['isometric', 'orthogonal', 'oblique', 'staggered', 'hexagonal'].flatMap((name) =>
    /stag|hex/.test(name)
      ? ['x', 'y'].flatMap((axis) =>
          ['odd', 'even'].map((index) => `orientation="${name}" stagger-axis="${axis}" stagger-index="${index}"`),
        )
      : `orientation="${name}"`,
  );
  for (const grid of GRIDS) {
    it(`picks cells -3..3 by their true outline, with ${grid}`, async () => {
      const scene = await flatLit(`<iso-tilemap columns="4" rows="4" ${grid}></iso-tilemap>`);
      for (let i = 0; i < 49; i++) {
        const cell = { x: (i % 7) - 3, y: Math.floor(i / 7) - 3 };
        const center = scene.cellToMap(cell);
        for (const { x, y } of [center, ...scene.space.orientation.polygon(cell)]) {
          const inside = { x: center.x + (x - center.x) * 0.95, y: center.y + (y - center.y) * 0.95 };
          expect(pickAt(scene, scene.mapToClient(inside)).cell).to.deep.equal(cell);
        }
      }
    });
  }

  for (const walker of ['iso-box', 'iso-sprite']) {
    it(`puts a long wall between two of <${walker}>, although the one behind is lower on screen`, async () => {
      const look = (color: string) =>
        walker === 'iso-box' ? `color="${color}" size="1 1 2"` : `src="${block(color, 64, 80)}"`;
      const scene = await flatLit(`<${walker} id="a" x="0" y="3" ${look('red')}></${walker}>
        <iso-box id="wall" y="2" size="5 1 1.5" color="lime"></iso-box><${walker} id="b" x="4" y="1" ${look('blue')}></${walker}>`);
      const [a, b] = [at(scene, 0.5, 3.5), at(scene, 4.5, 1.5)];
      expect(b.y).to.be.above(a.y);
      expectOnTop(scene, moved(a, 20, -30), RED, 'a');
      expectOnTop(scene, moved(b, -20, -30), GREEN, 'wall');
      expectOnTop(scene, moved(b, 20, -55), BLUE, 'b');
    });
  }

  for (const shift of [0, -40]) {
    it(`orders a sprite between pillar tiles and over the ground, from cell ${shift + 2}`, async () => {
      const [far, middle, near] = [2, 3, 4].map((value) => value + shift);
      const sprite = `<iso-sprite id="it" x="${middle}" y="${middle}" src="${block('blue', 100, 110)}"></iso-sprite>`;
      const scene = await flatLit(
        sprite +
          pillarMap([
            [far, far],
            [near, near],
          ]),
        { x: middle, y: middle },
      );
      const foot = scene.cellToClient({ x: middle, y: middle });
      expectOnTop(scene, moved(foot, 0, -100), BLUE, 'it');
      expectOnTop(scene, moved(foot, 0, -40), RED, 'map');
      expect(pickAt(scene, moved(foot, 0, -40)).part).to.include({ x: near, y: near, gid: 2 });
      scene.querySelector('iso-tilemap')!.setTile('Pillars', near, near, 0);
      await scene.settled();
      expectOnTop(scene, moved(foot, 0, -4), BLUE, 'it');
      expect(pixelAt(scene, moved(foot, 0, 4))).to.deep.equal([255, 255, 255, 255]);
    });
  }

  it('settles a tie between a tall tile and a sprite by tree order', async () => {
    const scene = await flatLit(
      `${pillarMap([[0, 0]])}<iso-sprite id="it" size="1 1 3" src="${block('blue', 20, 40)}"></iso-sprite>`,
    );
    const point = moved(at(scene, 0.5, 0.5), 0, -20);
    expectOnTop(scene, point, BLUE, 'it');
    scene.prepend(scene.querySelector('iso-sprite')!);
    await scene.settled();
    expectOnTop(scene, point, RED, 'map');
  });

  it('puts the tile objects of a layer with the tall property among the nodes', async () => {
    const scene = await flatLit(
      `${pillarMap([[-5, 0]], [[1, 1]])}<iso-sprite id="it" src="${block('blue', 40, 80)}"></iso-sprite>`,
    );
    const point = moved(at(scene, 1.5, 1.5), 0, -40);
    expectOnTop(scene, point, GREEN, 'map');
    expect(pickAt(scene, point).part).to.include({ name: 'statue' });
    Object.assign(scene.querySelector('iso-sprite')!, { x: 2, y: 2 });
    await scene.settled();
    expectOnTop(scene, point, BLUE, 'it');
  });

  it('animates a tall tile', async () => {
    const scene = await flatLit(
      pillarMap(
        [[0, 0]],
        [],
        [
          { tileid: 1, duration: 60 },
          { tileid: 2, duration: 6e5 },
        ],
      ),
    );
    await until(() => pixelAt(scene, at(scene, 0.5, 0.5, 2))[1] === 255);
  });

  it('gives one target for a click on a roof, and what is behind for its clear corner', async () => {
    const house = picture(64, 96, ['red', 0, 32, 64, 64], ['red', 24, 0, 16, 32]);
    const scene = await flatLit(`<iso-sprite id="front" x="1" y="1" src="${house}"></iso-sprite>
      <iso-box id="back" size="1 1 2" color="blue"></iso-box>`);
    const targets: string[] = [];
    scene.addEventListener('iso-click', (event) => targets.push((event.target as Element).id));
    const clicks = collect(scene.cellClick$);
    const roof = moved(at(scene, 1.5, 1.5), 0, -90);
    await click(roof);
    await click(moved(roof, -24, 0));
    await until(() => clicks.length === 2);
    expect(targets).to.deep.equal(['front', 'back']);
    expect([clicks[0].node!.id, clicks[0].cell]).to.deep.equal(['front', { x: -2, y: -2 }]);
  });

  it('falls back to the bounds of art from another origin without CORS', async () => {
    const sheet = new URL('/demo/maps/walker.png', location.href);
    const sprite = (id: string, x: number) =>
      `<iso-sprite id="${id}" x="${x}" src="${sheet}" frame-width="64" frame-height="64"></iso-sprite>`;
    const own = sprite('own', 0);
    // The same test server under its other name.
    sheet.hostname = location.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
    const scene = await flatLit(own + sprite('foreign', 4));
    const corners = [0.5, 4.5].map((x) => pickAt(scene, moved(at(scene, x, 0.5), -30, -62)).node?.id);
    expect(corners).to.deep.equal([undefined, 'foreign']);
  });
});
