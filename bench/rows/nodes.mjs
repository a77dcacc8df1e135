import { median, ms, times } from '../harness/figures.mjs';

export default [
  {
    id: 'mount',
    async run(bench) {
      const samples = await bench.call('mount.js', { repeats: 3 * bench.repeats });
      const [bare, few, many] = [samples.bare, samples.few, samples.many].map(median);
      return [
        {
          work: 'Mount 10,000 nodes',
          measured: `ours ${ms(many)}, bare \`ReactiveElement\`s ${ms(bare)}: ${times(many / bare)}`,
          reach: 'at most 3×',
          holds: many / bare <= 3,
        },
        {
          work: 'Mount 10,000 nodes against 1,000',
          measured: `${ms(many)} and ${ms(few)}: ${times(many / few)}`,
          reach: 'at most 12×',
          holds: many / few <= 12,
        },
      ];
    },
  },
];
