import { expect } from '@open-wc/testing';
import { pixelAt } from '../support/scene.js';
import {
  at,
  block,
  BLUE,
  cachedAndRebuilt,
  countDifferences,
  expectOnTop,
  flatLit,
  GREEN,
  moved,
  pickAt,
  RED,
} from './support.js';

const TILES = `<iso-tile symbol="g" color="lime" data-cliff="blue"></iso-tile>
  <iso-tile symbol="h" color="lime" data-cliff="blue" data-height="2"></iso-tile>`;

function grid(rows: string[], attributes = '', heights = ''): string {
  return `<iso-tilemap ${attributes}>${TILES}<script type="text/plain">${rows.join('\n')}</script>
    ${heights && `<script type="text/plain" data-heights>${heights}</script>`}</iso-tilemap>`;
}

const FLAT = Array(5).fill('ggggg');
const HILL = FLAT.with(2, 'gghgg');

describe('terrain', () => {
  const SOURCES: Record<string, string> = {
    "a tile's height": grid(HILL),
    'a height grid': grid(FLAT, '', ['0 0 0 0 0', '0 0 0 0 0', '0 0 2 0 0', '0 0 0 0 0', '0 0 0 0 0'].join('\n')),
    setHeight: grid(FLAT),
  };
  for (const [source, markup] of Object.entries(SOURCES)) {
    it(`raises a column with cliffs from ${source}, picks it, and stands nodes on it`, async () => {
      const scene = await flatLit(`${markup}<iso-box id="it" x="2.4" y="2.4" size="0.2" color="red"></iso-box>`, {
        x: 1,
        y: 1,
      });
      if (source === 'setHeight') scene.querySelector('iso-tilemap')!.setHeight(2, 2, 2);
      await scene.settled();
      const [top, cliff] = [at(scene, 2.8, 2.2, 2), at(scene, 3, 2.5, 1)];
      expect([pixelAt(scene, top), pixelAt(scene, cliff)]).to.deep.equal([GREEN, BLUE]);
      for (const point of [top, cliff]) expect(pickAt(scene, point).cell).to.deep.equal({ x: 2, y: 2 });
      expect(pickAt(scene, at(scene, 3.5, 2.5)).cell).to.deep.equal({ x: 3, y: 2 });
      expectOnTop(scene, at(scene, 2.5, 2.5, 2.2), RED, 'it');
    });
  }

  it('hides the part of a walker that is behind a hill, and none of one before it', async () => {
    const scene = await flatLit(
      `${grid(HILL)}<iso-sprite id="it" x="1" y="1" src="${block('red', 20, 80)}"></iso-sprite>`,
    );
    const foot = at(scene, 1.5, 1.5);
    expectOnTop(scene, moved(foot, 5, -5), BLUE, null);
    expectOnTop(scene, moved(foot, 0, -70), RED, 'it');
    Object.assign(scene.querySelector('iso-sprite')!, { x: 3, y: 3 });
    await scene.settled();
    expectOnTop(scene, moved(at(scene, 3.5, 3.5), 5, -60), RED, 'it');
    scene.querySelector('iso-tilemap')!.setHeight(4, 4, 4);
    await scene.settled();
    expectOnTop(scene, moved(at(scene, 3.5, 3.5), 5, -60), BLUE, null);
  });

  it('lights the two cliffs apart, and follows the light', async () => {
    const scene = await flatLit(grid(HILL));
    const lead = async (lightDirection: number[]) => {
      Object.assign(scene, { colorDifference: 0.3, lightDirection });
      await scene.settled();
      return pixelAt(scene, at(scene, 3, 2.5, 1))[2] - pixelAt(scene, at(scene, 2.5, 3, 1))[2];
    };
    expect(await lead([2, -1, 3])).to.be.above(20);
    expect(await lead([-1, 2, 3])).to.be.below(-20);
  });

  it('sinks a pit, whose far walls show', async () => {
    const scene = await flatLit(grid(FLAT));
    scene.querySelector('iso-tilemap')!.setHeight(2, 2, -0.5);
    await scene.settled();
    const wall = at(scene, 2, 2.3, -0.2);
    expect([pixelAt(scene, wall), pickAt(scene, wall).cell]).to.deep.equal([BLUE, { x: 1, y: 2 }]);
  });

  it('repeats on a round world', async () => {
    const scene = await flatLit(grid(HILL, 'wrap="x"'), { x: 12, y: 2 });
    const cliff = at(scene, 13, 2.5, 1);
    expect([pixelAt(scene, cliff), pickAt(scene, cliff).cell]).to.deep.equal([BLUE, { x: 2, y: 2 }]);
  });

  for (const shape of ['"isometric"', '"staggered"', '"hexagonal"', '"hexagonal" stagger-axis="x"']) {
    it(`repaints edits as a fresh picture has them, and picks raised cells, with orientation=${shape}`, async () => {
      const scene = await flatLit(grid(HILL, `orientation=${shape}`), { x: 2, y: 2 });
      const map = scene.querySelector('iso-tilemap')!;
      for (const [x, y, height] of [
        [1, 2, 1],
        [2, 2, 0],
        [0, 4, 0.5],
        [3, 1, 3],
        [3, 1, 0.25],
        [4, 4, 1.5],
      ]) {
        map.setHeight(x, y, height);
        await scene.settled();
      }
      map.setTile('ground', 1, 1, 0);
      expect(countDifferences(...(await cachedAndRebuilt(scene)), 8)).to.equal(0);
      expect(pickAt(scene, scene.cellToClient({ x: 4, y: 4 })).cell).to.deep.equal({ x: 4, y: 4 });
    });
  }

  it('bakes tall tiles when too many are in view, and sorts them again close up', async () => {
    const scene = await flatLit(
      `<iso-tilemap id="map" columns="200" rows="200" tall-layers="ground">
      <iso-tile symbol="t" src="${block('red', 64, 64)}"></iso-tile></iso-tilemap>`,
      { x: 100, y: 100 },
    );
    scene.querySelector('iso-tilemap')!.fill('ground', 1);
    const center = { x: 320, y: 180 };
    scene.camera.fit();
    await scene.settled();
    expectOnTop(scene, center, RED, null);
    scene.camera.zoom = 1;
    await scene.settled();
    expectOnTop(scene, center, RED, 'map');
  });
});
