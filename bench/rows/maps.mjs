import { listFrames } from '../harness/figures.mjs';

export default [
  {
    id: 'map-pan',
    async run(bench) {
      const all = await bench.frames({
        'iso-scene': ['map-ours.js'],
        floor: ['map-floor.js'],
        'Phaser Canvas': ['map-phaser.js'],
        'Phaser WebGL': ['map-phaser.js', { renderer: 'webgl' }],
      });
      const gain = Math.min(all['Phaser Canvas'].frame, all['Phaser WebGL'].frame) / all['iso-scene'].frame;
      return {
        work: 'Pan a 256×256 isometric map',
        measured: listFrames(all),
        reach: '7× the best peer',
        holds: gain >= 7,
      };
    },
  },
];
