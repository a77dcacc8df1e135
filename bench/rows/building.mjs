import { median, ms, round, times } from '../harness/figures.mjs';

const microseconds = (milliseconds) => `${round(milliseconds * 1000)} µs`;

export default [
  {
    id: 'building',
    async run(bench) {
      const few = await bench.call('building.js', { count: 100, repeats: bench.repeats });
      const many = await bench.call('building.js', { count: 10_000, repeats: bench.repeats });
      const [small, large] = [median(few.checks), median(many.checks)];
      const some = await bench.call('building.js', { count: 1000, repeats: 0 });
      const growth = Math.max(many.place / some.place, many.load / some.load / 10);
      return [
        {
          work: '`check` with three rules, among 10,000 objects and among 100',
          measured: `${microseconds(large)} and ${microseconds(small)}: ${times(large / small)}`,
          reach: 'at most 2×',
          holds: large / small <= 2,
        },
        {
          work: 'Building, saving and loading 10,000 objects',
          measured: `place ${microseconds(many.place)} each, save ${ms(many.save)}, load ${ms(many.load)}: at worst ${times(growth)} the time per object with 1,000`,
          reach: 'at most 2×',
          holds: growth <= 2,
        },
      ];
    },
  },
];
