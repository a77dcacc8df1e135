import { join } from 'node:path';
import { loadSource } from './load-source.mjs';
import { readBenchmarks } from './moving-ai.mjs';

/** The length of a path, measured from its cells, or NaN if a step breaks the benchmark's rules. */
function measure(cells, isOpen) {
  return cells.slice(1).reduce((length, { x, y }, index) => {
    const before = cells[index];
    const step = Math.hypot(x - before.x, y - before.y);
    const isLegal = step > 0 && step < 2 && isOpen(x, y) && isOpen(x, before.y) && isOpen(before.x, y);
    return length + (isLegal ? step : NaN);
  }, 0);
}

function faultOf(path, { from, to, length }, isOpen) {
  if (!path) return 'no path';
  if (JSON.stringify([path.cells[0], path.cells.at(-1)]) !== JSON.stringify([from, to])) return 'wrong ends';
  // The published lengths have six significant digits.
  const wrong = [path.cost, measure(path.cells, isOpen)].find((value) => !(Math.abs(value - length) <= length * 5e-6));
  return wrong === undefined ? null : `length ${wrong} instead of ${length}`;
}

/** Runs every scenario through both searches: the one that jumps, and the one that goes cell by cell. */
export async function check(sharedDir) {
  const { CostGrid, Pathfinder } = await loadSource('src/navigation/index.ts');
  const failures = [];
  let total = 0;
  for (const { name, width, height, isOpen, scenarios } of readBenchmarks(join(sharedDir, 'paths'))) {
    const grid = CostGrid.from(width, height, (x, y) => (isOpen(x, y) ? 1 : Infinity));
    const plain = { region: grid.region, minCost: 1, costAt: (x, y) => grid.costAt(x, y) };
    const finders = [grid, plain].map((land) => new Pathfinder(land, { diagonals: 'no-corner-cutting' }));
    for (const [index, scenario] of scenarios.entries()) {
      const fault = finders
        .map((each) => faultOf(each.find(scenario.from, scenario.to), scenario, isOpen))
        .find(Boolean);
      if (fault) failures.push(`${name}, scenario ${index + 1}: ${fault}`);
      total++;
    }
  }
  const passed = total - failures.length;
  return { name: 'Path scenarios', passed, total, failures: total ? failures : ['no scenarios were found'] };
}
