import { expect } from '@open-wc/testing';
import type { IsoScene } from '../../components/scene/iso-scene.js';
import { seededRandom } from '../../src/navigation/random.js';
import { cacheBudget } from '../../src/render/cache-budget.js';
import { frames, mount, pixelsOf, until } from '../support/scene.js';
import { blocks, colorsAt, countDifferences, diamonds, lookFrom, objects, requests } from './support.js';
import { png, serve, sheet, showMap, tiles, tmj } from './support.js';

const MB = 2 ** 20;
const animation = [0, 1].map((tileid) => ({ tileid, duration: 100 }));

function field(side: number, gidAt = (i: number) => 1 + ((i * 7) % 3), more = {}) {
  return tiles(
    side,
    Array.from({ length: side * side }, (_, i) => gidAt(i)),
    more,
  );
}

/** Records the map pixels that are repainted on screen, and counts the images drawn into caches. */
async function watchPainting(scene: IsoScene, change: () => void) {
  const areas = [];
  const stop = scene.stage.add({ order: 500, draw: ({ area }) => areas.push(area) });
  await scene.settled();
  areas.length = 0;
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const { drawImage } = prototype;
  let baked = 0;
  prototype.drawImage = function (...args) {
    baked++;
    Reflect.apply(drawImage, this, args);
  };
  try {
    change();
    await scene.settled();
  } finally {
    prototype.drawImage = drawImage;
    stop();
  }
  return { baked, repainted: areas.reduce((sum, { width, height }) => sum + width * height, 0) };
}

describe('the chunk cache', () => {
  afterEach(() => (cacheBudget.limit = 128 * MB));

  const grids = [
    { orientation: 'orthogonal' },
    { orientation: 'isometric' },
    { orientation: 'staggered', staggeraxis: 'x', staggerindex: 'even' },
    { orientation: 'hexagonal', staggeraxis: 'y', staggerindex: 'odd', hexsidelength: 12 },
    { orientation: 'isometric', wrap: 'both' },
  ];
  for (const [seed, { wrap = 'none', ...grid }] of grids.entries()) {
    it(`agrees with force-rebuild after random edits and moves: ${grid.orientation}, wrap ${wrap}`, async () => {
      const random = seededRandom(seed);
      const below = (count: number) => Math.floor(random() * count);
      serve({ 'ground.png': diamonds(['red', 'lime', 'blue']), 'tall.png': blocks(['#ff08', 'teal'], 40, 90) });
      const tilesets = [
        sheet('ground.png', 64, 32, { tiles: [{ id: 2, animation }] }),
        sheet('tall.png', 40, 90, { firstgid: 4, tileoffset: { x: -7, y: 5 } }),
      ];
      const above = field(40, (i) => (i % 23 ? 0 : 4), { name: 'above', opacity: 0.8, offsetx: 9 });
      const things = objects([{ gid: 5, x: 500, y: 500, width: 40, height: 90 }]);
      const map = tmj([field(40), things, above], { ...grid, tilewidth: 64, tilesets });
      const { scene, tilemap } = await showMap(map, `wrap="${wrap}"`, '');
      // Time then moves only by `step`.
      scene.settings.set('updateLoop', { manual: true });

      for (const zoom of [1, 0.5, 0.7, 2, 0.06, 1.37, 1 / 256]) {
        const middle = scene.cellToMap({ x: 20, y: 20 });
        for (let round = 0; round < 3; round++) {
          // The last edits come without a move, so that only their own rectangles are repainted.
          if (round < 2) scene.camera.set({ x: middle.x + below(300) - 150, y: middle.y + below(200) - 100, zoom });
          for (let i = 0; i < 8; i++) {
            tilemap.setTile(
              below(2) ? 'ground' : 'above',
              14 + below(12),
              14 + below(12),
              below(6) && 1 + below(5) + below(8) * 2 ** 29,
            );
          }
          scene.step(0.07);
          await scene.settled();
        }
        const cached = pixelsOf(scene);
        expect(cached.data.some(Boolean)).to.be.true;
        scene.forceRebuild = true;
        await scene.settled();
        // Layers that are joined in a chunk round their translucent pixels once more.
        expect(countDifferences(cached, pixelsOf(scene), 3), `zoom ${zoom}`).to.equal(0);
        scene.forceRebuild = false;
      }
    });
  }

  describe('over opaque ground', () => {
    /** Pans a little, and says whether the view was cleared for it. */
    async function clearsToPan(scene: IsoScene): Promise<boolean> {
      await scene.settled();
      const { prototype } = CanvasRenderingContext2D;
      const { clearRect } = prototype;
      let cleared = false;
      prototype.clearRect = function (...args) {
        cleared = true;
        Reflect.apply(clearRect, this, args);
      };
      try {
        scene.camera.panBy(1, 1);
        await scene.settled();
      } finally {
        prototype.clearRect = clearRect;
      }
      return cleared;
    }

    async function expectNoTrail(scene: IsoScene): Promise<void> {
      expect(await clearsToPan(scene)).to.be.true;
      const cached = pixelsOf(scene);
      scene.forceRebuild = true;
      await scene.settled();
      expect(countDifferences(cached, pixelsOf(scene), 1)).to.equal(0);
    }

    async function showGround(zoom: number, more = {}) {
      const speck = png(32, 32, (context) => {
        context.fillRect(0, 0, 32, 32);
        context.clearRect(20, 20, 1, 1);
      });
      serve({ 'speck.png': speck });
      const tilesets = [sheet('colors.png'), sheet('speck.png', 32, 32, { firstgid: 5 })];
      const shown = await showMap(tmj([field(100, undefined, more)], { tilesets }));
      await lookFrom(shown.scene, 1100, 1100, zoom);
      return shown;
    }

    const changes = {
      'a tile is taken away': (tilemap) => tilemap.setTile('ground', 36, 36, 0),
      'a tile has one clear pixel': (tilemap) => tilemap.setTile('ground', 36, 36, 5),
      'the layer fades': (tilemap) => tilemap.setLayerOpacity('ground', 0.5),
      'the map fades': (tilemap) => (tilemap.opacity = 0.5),
      'its edge comes into view': (tilemap) => (tilemap.x = 36),
    };
    for (const zoom of [1, 0.7, 3]) {
      for (const [name, change] of Object.entries(changes)) {
        it(`does not clear the view at zoom ${zoom}, until ${name}`, async () => {
          const { scene, tilemap } = await showGround(zoom);
          expect(await clearsToPan(scene)).to.be.false;
          change(tilemap);
          await expectNoTrail(scene);
        });
      }
    }

    for (const more of [{ mode: 'multiply' }, { tintcolor: '#80ffffff' }]) {
      it(`clears under a layer with ${Object.keys(more)}`, async () =>
        expectNoTrail((await showGround(1, more)).scene));
    }
  });

  it('bakes only where the view is, and nothing to pan back', async () => {
    const { scene } = await showMap(tmj([field(300)]));
    scene.stage.dropCaches();
    await lookFrom(scene, 4000, 4000);
    expect(scene.stats.cacheBytes).to.be.within(640 * 360 * 4, 4 * MB);
    await lookFrom(scene, 6000, 4000);
    expect((await watchPainting(scene, () => scene.camera.panBy(-2000, 0))).baked).to.equal(0);
  });

  it('redraws only what an edit touched, however many come at once', async () => {
    const { scene, tilemap } = await showMap(tmj([field(40)]));
    const { baked, repainted } = await watchPainting(scene, () => tilemap.setTile('ground', 3, 3, 4));
    expect(baked).to.be.within(1, 12);
    expect(repainted).to.be.within(32 * 32, 48 * 48);
    expect(colorsAt(scene, [100, 100])).to.equal('yellow');
    tilemap.fill('ground', 3);
    await scene.settled();
    expect(colorsAt(scene, [0, 0], [100, 100], [639, 359])).to.equal('blue blue blue');
  });

  describe('with an animated tile', () => {
    const animated = () =>
      tmj([field(40, (i) => (i === 83 ? 4 : 3))], {
        tilesets: [sheet('colors.png', 32, 32, { tiles: [{ id: 3, animation }] })],
      });

    it('changes frame in every chunk at once, even when there is no time left to bake', async () => {
      const tilesets = [sheet('colors.png', 32, 32, { tiles: [{ id: 3, animation }] })];
      const { scene } = await showMap(tmj([field(40, () => 4)], { tilesets }));
      const now = performance.now();
      performance.now = () => now;
      try {
        scene.stage.draw(0.15, now - 1);
      } finally {
        delete performance.now;
      }
      expect(colorsAt(scene, [5, 5], [300, 5], [630, 350])).to.equal('lime lime lime');
    });

    it('repaints only there', async () => {
      const { scene } = await showMap(animated());
      expect(colorsAt(scene, [100, 70])).to.equal('red');
      scene.settings.set('updateLoop', { manual: true });
      scene.paused = false;
      expect(await watchPainting(scene, () => scene.step(0.05))).to.eql({ baked: 0, repainted: 0 });
      const { baked, repainted } = await watchPainting(scene, () => scene.step(0.06));
      expect(baked).to.be.within(1, 12);
      expect(repainted).to.be.within(32 * 32, 48 * 48);
      expect(colorsAt(scene, [100, 70], [90, 70])).to.equal('lime blue');
    });

    it('plays by itself while it is in view, and asks for no frame once it is not', async () => {
      const { scene } = await showMap(animated(), '', '');
      for (const color of ['lime', 'red']) await until(() => colorsAt(scene, [100, 70]) === color);
      await lookFrom(scene, 600, 600);
      expect(scene.stage.nextChange(0)).to.equal(Infinity);
      const drawn = scene.stats.frames;
      await frames(20);
      expect(scene.stats.frames).to.equal(drawn);
    });
  });

  it('spreads baking over late frames, with no hole meanwhile', async () => {
    const { scene } = await showMap(tmj([field(300)]));
    scene.camera.set({ x: 5000, y: 5000, zoom: 0.8 });
    let draws = 0;
    do {
      scene.stage.draw(0, 0);
      const holes = pixelsOf(scene).data.filter((alpha, i) => i % 4 === 3 && alpha < 255);
      expect(holes).to.have.length(0);
    } while (scene.stage.needsFrame && ++draws < 100);
    expect(draws).to.be.within(2, 99);
    const gradual = pixelsOf(scene);
    scene.stage.dropCaches();
    await scene.settled();
    expect(countDifferences(gradual, pixelsOf(scene))).to.equal(0);
  });

  it('keeps 30 scenes within one budget, with one download of their image', async () => {
    cacheBudget.limit = 4 * MB;
    serve({ 'map.tmj': tmj([field(40, () => 2)]) });
    const markup =
      '<iso-scene style="width:120px;height:90px;float:left"><iso-tilemap src="/files/map.tmj"></iso-tilemap></iso-scene>';
    const holder = mount(markup.repeat(30));
    const scenes = [...holder.querySelectorAll('iso-scene')];
    await Promise.all(scenes.map((scene) => scene.settled()));
    expect(scenes.reduce((sum, { stats }) => sum + stats.cacheBytes, 0))
      .to.equal(cacheBudget.used)
      .and.be.within(3 * MB, 4 * MB);
    expect(requests.filter(({ path }) => path === 'colors.png')).to.have.length(1);
    for (const scene of scenes) expect(colorsAt(scene, [640, 640])).to.equal('lime');
    holder.remove();
    expect(cacheBudget.used).to.equal(0);
  });

  it('draws directly when no canvas can be allocated', async () => {
    const { getContext } = OffscreenCanvas.prototype;
    const { scene } = await showMap(tmj([field(40)]));
    const cached = pixelsOf(scene);
    for (const zoom of [1, 0.3]) {
      OffscreenCanvas.prototype.getContext = () => null;
      try {
        scene.stage.dropCaches();
        await lookFrom(scene, 0, 0, zoom);
      } finally {
        OffscreenCanvas.prototype.getContext = getContext;
      }
      expect(scene.stats.cacheBytes).to.equal(0);
      expect(colorsAt(scene, [16, 16], [48, 16], [80, 16])).to.equal('red lime blue');
      if (zoom === 1) expect(countDifferences(cached, pixelsOf(scene))).to.equal(0);
    }
  });
});
