import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadSource } from '../../test/conformance/load-source.mjs';
import { readBenchmarks } from '../../test/conformance/moving-ai.mjs';
import { listFrames, median, ms, times } from '../harness/figures.mjs';

const PATHS = join(process.env.SHARED_DIR ?? fileURLToPath(new URL('../../../shared', import.meta.url)), 'paths');
/** Taken evenly from each map's scenarios, which run from the shortest to the longest. */
const QUERIES = 30;

function lengthOf(points) {
  return points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);
}

/** The mean time of a query. `find` returns the path's length, which must be the published one. */
function timeQueries(scenarios, { find, reset }) {
  let total = 0;
  for (const { from, to, length } of scenarios) {
    reset?.();
    const start = performance.now();
    const found = find(from, to);
    total += performance.now() - start;
    if (Math.abs(found - length) > length * 5e-6) throw new Error(`A path measures ${found} instead of ${length}.`);
  }
  return total / scenarios.length;
}

async function contendersFor({ width, height, isOpen }) {
  const { default: peer } = await import('pathfinding');
  const { CostGrid, Pathfinder } = await loadSource('src/navigation/index.ts');
  const grid = CostGrid.from(width, height, (x, y) => (isOpen(x, y) ? 1 : Infinity));
  const ours = (landscape) => {
    const finder = new Pathfinder(landscape, { diagonals: 'no-corner-cutting' });
    return { find: (from, to) => finder.find(from, to).cost };
  };
  const matrix = Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => +!isOpen(x, y)));
  const peerGrid = new peer.Grid(matrix);
  const nodes = peerGrid.nodes.flat();
  const theirs = (Finder) => {
    const finder = new Finder({
      diagonalMovement: peer.DiagonalMovement.OnlyWhenNoObstacles,
      heuristic: peer.Heuristic.octile,
    });
    return {
      find: (from, to) => lengthOf(finder.findPath(from.x, from.y, to.x, to.y, peerGrid)),
      // It needs a clean grid for each query. That is left out of its time.
      reset() {
        for (const node of nodes) {
          node.g = node.h = node.f = 0;
          node.opened = node.closed = false;
          node.parent = null;
        }
      },
    };
  };
  return {
    jumping: ours(grid),
    theirJumping: theirs(peer.JumpPointFinder),
    // Any landscape but a CostGrid is searched cell by cell, reading each one's cost.
    weighted: ours({ region: grid.region, minCost: 1, costAt: (x, y) => grid.costAt(x, y) }),
    theirAStar: theirs(peer.AStarFinder),
  };
}

export default [
  {
    id: 'paths',
    async run(bench) {
      if (!existsSync(PATHS)) {
        return {
          work: 'Paths',
          measured: `skipped: set SHARED_DIR to a folder with paths/*.map`,
          reach: '',
          holds: false,
        };
      }
      const lines = [];
      for (const map of readBenchmarks(PATHS)) {
        const { name, scenarios } = map;
        const some = Array.from(
          { length: QUERIES },
          (_, i) => scenarios[Math.floor(((i + 0.5) * scenarios.length) / QUERIES)],
        );
        const contenders = Object.entries(await contendersFor(map));
        // The first round warms up.
        const rounds = Array.from({ length: bench.repeats + 1 }, () =>
          Object.fromEntries(contenders.map(([key, contender]) => [key, timeQueries(some, contender)])),
        ).slice(1);
        for (const [search, ours, peerSearch, theirs, reach] of [
          ['uniform costs', 'jumping', 'jump point search', 'theirJumping', 3],
          ['weighted search', 'weighted', 'A*', 'theirAStar', 5],
        ]) {
          const [own, peer] = [ours, theirs].map((key) => median(rounds.map((each) => each[key])));
          lines.push({
            work: `A path on ${name}, ${search}`,
            measured: `iso-scene ${ms(own)}, PathFinding.js ${peerSearch} ${ms(peer)}: ${times(peer / own)}`,
            reach: `${reach}×`,
            holds: peer / own >= reach,
          });
        }
      }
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
