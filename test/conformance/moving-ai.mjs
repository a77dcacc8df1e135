import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const linesOf = (file) => readFileSync(file, 'utf8').trim().split(/\r?\n/);

/** The maps of a folder of Moving AI benchmarks, each with its scenarios. */
export function readBenchmarks(folder) {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.map'))
    .map((name) => {
      const rows = linesOf(join(folder, name)).slice(4);
      const scenarios = linesOf(join(folder, `${name}.scen`))
        .slice(1)
        .map((line) => {
          const [startX, startY, goalX, goalY, length] = line.split(/\s+/).slice(4).map(Number);
          return { from: { x: startX, y: startY }, to: { x: goalX, y: goalY }, length };
        });
      const isOpen = (x, y) => rows[y]?.[x] === '.' || rows[y]?.[x] === 'G';
      return { name, width: rows[0].length, height: rows.length, isOpen, scenarios };
    });
}
