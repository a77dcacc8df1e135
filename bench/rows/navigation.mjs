import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadSource } from '../../test/conformance/load-source.mjs';
import { readBenchmarks } from '../../test/conformance/moving-ai.mjs';
import { listFrames, median, ms, times } from '../harness/figures.mjs';

const PATHS = join(process.env.SHARED_DIR ?? fileURLToPath(new URL('../../../shared', import.meta.url)), 'paths');
const QUERIES = 30;
const LEARNING_QUERIES = 300;
const UNEVENNESS = 0.01;

function lengthOf(points) {
  return points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);
}

/** The mean time of a query. `find` returns a path's cost, which may exceed the published length by `slack`. */
function timeQueries(scenarios, { find, reset, slack = 0 }) {
  let total = 0;
  for (const { from, to, length } of scenarios) {
    reset?.();
    const start = performance.now();
    const found = find(from, to);
    total += performance.now() - start;
    const excess = found / length - 1;
    if (excess < -5e-6 || excess > slack + 5e-6) throw new Error(`A path measures ${found} instead of ${length}.`);
  }
  return total / scenarios.length;
}

/** So many scenarios, spread evenly from the shortest to the longest. `phase`, from 0 to 1, picks among neighbours. */
function sample(scenarios, count, phase) {
  return Array.from({ length: count }, (_, i) => scenarios[Math.floor(((i + phase) * scenarios.length) / count)]);
}

async function peerFinders({ width, height, isOpen }) {
  const { default: peer } = await import('pathfinding');
  const matrix = Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => +!isOpen(x, y)));
  const grid = new peer.Grid(matrix);
  const nodes = grid.nodes.flat();
  const options = { diagonalMovement: peer.DiagonalMovement.OnlyWhenNoObstacles, heuristic: peer.Heuristic.octile };
  return [new peer.JumpPointFinder(options), new peer.AStarFinder(options)].map((finder) => ({
    find: (from, to) => lengthOf(finder.findPath(from.x, from.y, to.x, to.y, grid)),
    // It needs a clean grid for each query. That is left out of its time.
    reset() {
      for (const node of nodes) {
        node.g = node.h = node.f = 0;
        node.opened = node.closed = false;
        node.parent = null;
      }
    },
  }));
}

async function measureMap(map, repeats) {
  const { name, width, height, isOpen, scenarios } = map;
  const { CostGrid, Pathfinder, seededRandom } = await loadSource('src/navigation/index.ts');
  const gridOf = (cost) => CostGrid.from(width, height, (x, y) => (isOpen(x, y) ? cost() : Infinity));
  const ours = (landscape, slack) => {
    const finder = new Pathfinder(landscape, { diagonals: 'no-corner-cutting' });
    return { find: (from, to) => finder.find(from, to).cost, slack };
  };
  const random = seededRandom(1);
  const even = gridOf(() => 1);
  // No two cells cost the same, so nothing can be jumped over, yet the paths are much like the peer's.
  const weighted = ours(
    gridOf(() => 1 + random() * UNEVENNESS),
    UNEVENNESS,
  );
  const cellByCell = ours({ region: even.region, minCost: 1, costAt: (x, y) => even.costAt(x, y) });
  const [theirJumps, theirAStar] = await peerFinders(map);
  const contenders = [ours(even), theirJumps, weighted, cellByCell, theirAStar];

  const timed = sample(scenarios, QUERIES, 0.5);
  for (const contender of contenders)
    timeQueries(timed.slice(0, QUERIES / 2), contender === weighted ? ours(even) : contender);
  const fresh = timeQueries(timed, weighted);
  timeQueries(
    sample(scenarios, LEARNING_QUERIES, 0).filter((each) => !timed.includes(each)),
    weighted,
  );
  const rounds = Array.from({ length: repeats }, () => contenders.map((contender) => timeQueries(timed, contender)));
  const [jumps, peerJumps, learnt, plain, peerAStar] = contenders.map((_, i) => median(rounds.map((each) => each[i])));
  const against = (own) => `${ms(own)}: ${times(peerAStar / own)}`;
  return [
    {
      work: `A path on ${name}, uniform costs`,
      measured: `PathFinding.js jump point search ${ms(peerJumps)}, iso-scene ${ms(jumps)}: ${times(peerJumps / jumps)}`,
      reach: '3×',
      holds: peerJumps / jumps >= 3,
    },
    {
      work: `A path on ${name}, each cell with its own cost`,
      measured:
        `PathFinding.js A* ${ms(peerAStar)}; a \`CostGrid\` after about ${LEARNING_QUERIES} queries ${against(learnt)}; ` +
        `in its first ${QUERIES} ${against(fresh)}; any other landscape ${against(plain)}`,
      reach: '5×',
      holds: peerAStar / learnt >= 5,
    },
  ];
}

export default [
  {
    id: 'paths',
    async run(bench) {
      if (!existsSync(PATHS)) {
        return {
          work: 'Paths',
          measured: 'skipped: set SHARED_DIR to a folder with paths/*.map',
          reach: '',
          holds: false,
        };
      }
      const lines = [];
      for (const map of readBenchmarks(PATHS)) lines.push(...(await measureMap(map, bench.repeats)));
      return lines;
    },
  },
  {
    id: 'guests',
    async run(bench) {
      const all = await bench.frames({ guests: ['guests.js', { wander: true }], sprites: ['guests.js', {}] });
      const cost = all.guests.frame / all.sprites.frame;
      return {
        work: '500 wandering guests against 500 moving sprites',
        measured: `${listFrames(all)}: ${times(cost)}`,
        reach: 'at most 1.5×',
        holds: cost <= 1.5,
      };
    },
  },
];
