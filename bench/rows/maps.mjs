import { listFrames, median, megabytes, ms, round, times } from '../harness/figures.mjs';
import { checkSamePicture } from '../harness/pictures.mjs';

const OURS = 'iso-scene';
/** For contenders whose frames take a good part of a second. */
const SLOW = { warmUp: 1, duration: 200, leastFrames: 2 };
const BOUNDS = { floor: ['map-floor.js'], 'bare chunks': ['map-chunks.js'] };

function contenders(work) {
  return {
    [OURS]: ['map-ours.js', work],
    'Phaser Canvas': ['map-phaser.js', work],
    'Phaser WebGL': ['map-phaser.js', { ...work, renderer: 'webgl' }, SLOW],
    PixiJS: ['map-pixi.js', work, SLOW],
  };
}

/** Times contenders that must all show the same, and gives our gain over the best peer whose name matches. */
async function race(bench, entrants, { rivals = /./, picture } = {}) {
  const all = await bench.frames(entrants);
  const { floor, 'bare chunks': _chunks, ...drawn } = all;
  checkSamePicture(drawn, picture);
  const { [OURS]: ours, ...peers } = drawn;
  const best = Math.min(...Object.entries(peers).map(([name, { frame }]) => (rivals.test(name) ? frame : Infinity)));
  return { list: listFrames(all), gain: best / ours.frame, overFloor: ours.frame / floor?.frame };
}

/** The time to the first picture, and the heap with typed arrays after collection. */
function load(bench, file, params) {
  return bench.withPage(file, async (page, session) => {
    const heap = async () => {
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
      return usedSize + backingStorageSize;
    };
    const before = await heap();
    const time = await page.evaluate((given) => globalThis.bench.setUp(given), params);
    return { time, bytes: (await heap()) - before };
  });
}

function againstBestPeer(id, work, map, picture) {
  return {
    id,
    async run(bench) {
      const { list, gain } = await race(bench, contenders({ map }), { picture });
      return { work, measured: `${list}: ${times(gain)}`, reach: '3× the best peer', holds: gain >= 3 };
    },
  };
}

export default [
  {
    id: 'map-pan',
    async run(bench) {
      const { [OURS]: ours, ...peers } = contenders({});
      const excalibur = ['map-excalibur.js', {}, { ...SLOW, leastFrames: 1 }];
      const { list, gain, overFloor } = await race(bench, { [OURS]: ours, ...BOUNDS, ...peers, Excalibur: excalibur });
      return {
        work: 'Pan a 256×256 isometric map',
        measured: `${list}: ${times(gain)} the best peer, ${times(overFloor)} the floor`,
        reach: '7× the best peer; within 1.3× of the floor',
        holds: gain >= 7 && overFloor <= 1.3,
      };
    },
  },
  {
    id: 'map-far',
    async run(bench) {
      const { [OURS]: ours, ...peers } = contenders({ zoom: 1 / 8 });
      peers['Phaser Canvas'].push(SLOW);
      const options = { rivals: /Phaser/, picture: { side: 16 } };
      const { list, gain, overFloor } = await race(bench, { [OURS]: ours, ...BOUNDS, ...peers }, options);
      return {
        work: 'The same at zoom 1/8',
        measured: `${list}: ${times(gain)} Phaser, ${times(overFloor)} the floor`,
        reach: '100× Phaser; within 1.3× of the floor',
        holds: gain >= 100 && overFloor <= 1.3,
      };
    },
  },
  {
    id: 'map-cold',
    async run(bench) {
      // No warming up: what is measured is the baking.
      const cold = { warmUp: 0, duration: 0, leastFrames: 480 };
      const { unseen, zoom, Phaser } = await bench.frames({
        unseen: ['map-ours.js', { move: 'unseen' }, cold],
        zoom: ['map-ours.js', { move: 'zoom' }, cold],
        Phaser: ['map-phaser.js'],
      });
      const line = async (work, move, { p99, median: middle }) => {
        const holes = await bench.call('map-holes.js', { move });
        return {
          work,
          measured: `99th percentile ${ms(p99)}, median ${ms(middle)}; Phaser's median pan frame ${ms(Phaser.median)}; ${holes} frames with holes`,
          reach: "99th percentile within Phaser's median; no holes",
          holds: p99 <= Phaser.median && holes === 0,
        };
      };
      return [
        await line('Pan onto unseen ground', 'unseen', unseen),
        await line('Zoom without pause from 4× to the whole map', 'zoom', zoom),
      ];
    },
  },
  againstBestPeer('map-animated', 'Pan with 20% animated tiles', { animated: 0.2 }, { side: 16 }),
  againstBestPeer('map-layers', 'Pan with three layers and 2,000 still objects', { layers: 3, objects: 2000 }),
  {
    id: 'map-load',
    async run(bench) {
      const runs = { ours: [], phaser: [] };
      for (let i = 0; i < bench.repeats; i++) {
        for (const name in runs) runs[name].push(await load(bench, `map-load-${name}.js`, { map: { size: 1024 } }));
      }
      const line = (work, key, format, reach, least) => {
        const [ours, phaser] = Object.values(runs).map((list) => median(list.map((run) => run[key])));
        const measured = `${OURS} ${format(ours)}, Phaser Canvas ${format(phaser)}: ${times(phaser / ours)}`;
        return { work, measured, reach, holds: phaser / ours >= least };
      };
      return [
        line('A 1024×1024 map: first picture', 'time', ms, '4× sooner', 4),
        line('A 1024×1024 map: heap and typed arrays', 'bytes', megabytes, 'a tenth', 10),
      ];
    },
  },
  {
    id: 'map-huge',
    async run(bench) {
      const map = { size: 4096, packed: 1 };
      const all = await bench.frames({ '256×256': ['map-ours.js'], '4096×4096': ['map-ours.js', { map }] });
      const ratio = all['4096×4096'].frame / all['256×256'].frame;
      const perCell = (await load(bench, 'map-load-ours.js', { map })).bytes / map.size ** 2;
      return {
        work: '4096×4096 against 256×256',
        measured: `${listFrames(all)}: ${times(ratio)}; ${round(perCell)} bytes a cell`,
        reach: 'within 20%; at most 5 bytes a cell and layer',
        holds: ratio <= 1.2 && perCell <= 5,
      };
    },
  },
  {
    id: 'map-many',
    async run(bench) {
      const { peak, limit, requested, drawn } = await bench.call('map-many.js', { count: 30 });
      return {
        work: '30 scenes on a page, panned and then still',
        measured: `at most ${megabytes(peak)} of ${megabytes(limit)}; in a still second, ${requested} frames asked for and ${drawn} drawn`,
        reach: 'within the one cache budget; no frames',
        holds: peak <= limit && requested + drawn === 0,
      };
    },
  },
];
