import { listFrames, median, ms, times } from '../harness/figures.mjs';
import { checkSamePicture } from '../harness/pictures.mjs';

export default [
  {
    id: 'sprites',
    async run(bench) {
      const onCanvas = {
        'iso-scene': ['sprites-ours.js'],
        'bare loop': ['sprites-bare.js'],
        'Phaser Canvas': ['sprites-phaser.js'],
      };
      const onWebGL = {
        'Phaser WebGL': ['sprites-phaser.js', { renderer: 'webgl' }],
        PixiJS: ['sprites-pixi.js'],
        Excalibur: ['sprites-excalibur.js'],
      };
      // In software their frames take about a second each.
      const brief = { warmUp: 0, duration: 300, leastFrames: 1 };
      const all = { ...(await bench.frames(onCanvas)), ...(await bench.frames(onWebGL, brief)) };
      checkSamePicture(all);
      const { 'iso-scene': ours, 'bare loop': _bare, ...peers } = all;
      const gain = Math.min(...Object.values(peers).map(({ frame }) => frame)) / ours.frame;
      return {
        work: '5,000 moving, sorted sprites over a map, which the others get as one baked picture',
        measured: `${listFrames(all)}: ${times(gain)}`,
        reach: '2× the best peer',
        holds: gain >= 2,
      };
    },
  },
  {
    id: 'boxes',
    async run(bench) {
      const all = await bench.frames({ cached: ['boxes.js'], 'force-rebuild': ['boxes.js', { rebuild: true }] });
      checkSamePicture(all);
      const gain = all['force-rebuild'].frame / all.cached.frame;
      return {
        work: '2,000 boxes, all different, with 10% moving',
        measured: `${listFrames(all)}: ${times(gain)}`,
        reach: '3× force-rebuild',
        holds: gain >= 3,
      };
    },
  },
  {
    id: 'shapes-prepare',
    async run(bench) {
      // The first round warms the code up.
      const counts = Array.from({ length: bench.repeats + 1 }, () => [2000, 20_000]).flat();
      const lengths = (await bench.call('boxes.js', { prepare: counts })).slice(2);
      const [few, many] = [0, 1].map((turn) => median(lengths.filter((_, i) => i % 2 === turn)));
      return {
        work: 'Prepare 20,000 shapes against 2,000',
        measured: `${ms(many)} against ${ms(few)}: ${times(many / few)}`,
        reach: 'at most 15×',
        holds: many / few <= 15,
      };
    },
  },
];
