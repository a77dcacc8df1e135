import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { ChunkedLandscape } from '../../src/navigation/chunked-landscape.js';
import { CostGrid } from '../../src/navigation/cost-grid.js';
import { cutPath, decodePath, encodePath } from '../../src/navigation/path-tools.js';
import { Pathfinder } from '../../src/navigation/pathfinder.js';
import { cells, failureOf, worlds } from './worlds.js';

const origin = { x: 0, y: 0 };

function drawn(...rows: string[]): CostGrid {
  return CostGrid.from(rows[0].length, rows.length, (x, y) => (rows[y][x] === '#' ? Infinity : 1));
}

describe('Pathfinder', () => {
  it('crosses corners as it is told', () => {
    const costOf = (grid: CostGrid, diagonals: 'never' | 'no-corner-cutting' | 'always'): number | undefined =>
      new Pathfinder(grid, { diagonals }).find(origin, { x: 1, y: 1 })?.cost;
    expect(costOf(drawn('..', '..'), 'never')).to.equal(2);
    expect(costOf(drawn('..', '..'), 'no-corner-cutting')).to.equal(Math.SQRT2);
    expect(costOf(drawn('.#', '..'), 'no-corner-cutting')).to.equal(2);
    expect(costOf(drawn('.#', '#.'), 'no-corner-cutting')).to.equal(undefined);
    expect(costOf(drawn('.#', '#.'), 'always')).to.equal(Math.SQRT2);
  });

  it('gives every cell, with or without the first', () => {
    const finder = new Pathfinder(drawn('....'));
    expect(finder.find(origin, { x: 3, y: 0 })).to.deep.equal({ cells: cells('0,0 1,0 2,0 3,0'), cost: 3 });
    expect(finder.find(origin, { x: 2, y: 0 }, { includeStart: false })!.cells).to.deep.equal(cells('1,0 2,0'));
    expect(finder.find(origin, origin)).to.deep.equal({ cells: [origin], cost: 0 });
  });

  it('gives null at once for an end that is blocked or off the map', () => {
    let reads = 0;
    const finder = new Pathfinder({
      region: { ...origin, width: 900, height: 900 },
      costAt: (x) => (reads++, x === 5 ? Infinity : 1),
    });
    for (const bad of [...cells('5,5 -1,0 900,0 0.5,1'), { x: NaN, y: 0 }]) {
      expect(finder.find(origin, bad)).to.equal(null);
      expect(finder.find(bad, origin)).to.equal(null);
    }
    expect(reads).to.be.at.most(10);
  });

  it('reads only cells near a short path, however large the world', () => {
    let reads = 0;
    const finder = new Pathfinder({ minCost: 1, costAt: () => (reads++, 1) });
    expect(finder.find({ x: -1e8, y: 1e8 }, { x: 10 - 1e8, y: 1e8 })!.cost).to.equal(10);
    expect(reads).to.be.below(50);
  });

  it('gives up at the limit, and by itself in an endless world', () => {
    const finder = new Pathfinder(drawn('......'));
    expect(finder.find(origin, { x: 5, y: 0 }, { limit: 3 })).to.equal(null);
    expect(finder.find(origin, { x: 5, y: 0 }, { limit: 6 })!.cost).to.equal(5);
    const walledIn = new Pathfinder({ costAt: (x, y) => (Math.max(Math.abs(x), Math.abs(y)) === 1 ? Infinity : 1) });
    expect(walledIn.find({ x: 5, y: 5 }, origin)).to.equal(null);
  });

  it('avoids cells but may start on one, and lets the test search too', () => {
    const finder = new Pathfinder(drawn('...', '...'), { diagonals: 'never' });
    const avoid = ({ x, y }: { x: number; y: number }): boolean => finder.find(origin, { x, y })!.cost < 2 && y === 0;
    expect(finder.find(origin, { x: 2, y: 0 }, { avoid })!.cells).to.deep.equal(cells('0,0 0,1 1,1 2,1 2,0'));
    expect(finder.find(origin, { x: 1, y: 0 }, { avoid })).to.equal(null);
  });

  it('says where a cost or option is bad', () => {
    for (const cost of [-1, NaN, undefined]) {
      const costAt = (x: number, y: number): number => (x === 2 && y === 1 ? cost! : 1);
      expect(failureOf(() => CostGrid.from(3, 3, costAt))).to.match(/^bad-cost: Cell \(2, 1\)/);
      expect(failureOf(() => new Pathfinder({ costAt }).find(origin, { x: 4, y: 2 }))).to.match(/^bad-cost.*\(2, 1\)/);
    }
    expect(failureOf(() => CostGrid.from(-1, 2.5, () => 1))).to.match(/^bad-size/);
    expect(failureOf(() => CostGrid.from(1e6, 1e6, () => 1))).to.match(/^bad-size/);
    expect(failureOf(() => new Pathfinder(drawn('.'), { diagonals: 'yes' as 'never' }))).to.match(/^bad-option.*"yes"/);
    expect(failureOf(() => new Pathfinder(drawn('.')).reachable(origin, NaN))).to.match(/^bad-option: budget/);
  });
});

describe('path tools', () => {
  it('cut a path before the first step that fails', () => {
    const path = cells('0,0 1,0 2,0 3,0');
    expect(cutPath(path, ({ x }) => x % 2 === 1)).to.deep.equal(cells('0,0 1,0'));
    expect(cutPath(path, () => true)).to.deep.equal(path);
  });

  it('write straight runs once', () => {
    expect(encodePath(cells('-1,4 0,4 1,4 2,5 2,4'))).to.equal('-1,4:E2SE1N1');
    expect(decodePath(encodePath([]))).to.deep.equal([]);
  });

  it('read back any path in any world', () => {
    fc.assert(
      fc.property(worlds(), (world) => {
        const path = new Pathfinder({ ...world, costAt: () => 1 }).find(
          world.pick(world.cells),
          world.pick(world.cells),
        )!;
        expect(decodePath(encodePath(path.cells, world), world)).to.deep.equal(path.cells);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('say where text or cells are bad', () => {
    expect(failureOf(() => decodePath('0,0:E2Q1'))).to.match(/^bad-path.*character 7/);
    expect(failureOf(() => decodePath('E2'))).to.match(/^bad-path.*no first cell/);
    expect(failureOf(() => decodePath('0,0:E99999999999'))).to.match(/^bad-path.*character 5/);
    expect(failureOf(() => decodePath('0,0:E3', drawn('..')))).to.match(/^bad-path.*leaves the map/);
    expect(failureOf(() => encodePath(cells('0,0 1,0 5,5')))).to.match(/^bad-path: Cell 2/);
  });
});

describe('ChunkedLandscape', () => {
  // A wall along x = 0, with one door at y = −20.
  const chunkOf = (chunkX: number, chunkY: number): number[] =>
    Array.from({ length: 64 }, (_, i) => (chunkX * 8 + (i % 8) === 0 && chunkY * 8 + (i >> 3) !== -20 ? Infinity : 1));
  const across = (world: ChunkedLandscape): number | undefined =>
    new Pathfinder(world, { diagonals: 'never' }).find({ x: -10, y: 0 }, { x: 10, y: 0 })?.cost;

  it('finds the best way while holding only a few chunks', () => {
    let held = 0;
    const load = (x: number, y: number): number[] => (held++, chunkOf(x, y));
    expect(across(new ChunkedLandscape({ chunkSize: 8, capacity: 3, load, evicted: () => held-- }))).to.equal(60);
    expect(held).to.equal(3);
  });

  it('waits for chunks that arrive later, then evicts', async () => {
    let held = 0;
    const load = async (x: number, y: number): Promise<number[]> => (held++, chunkOf(x, y));
    const world = new ChunkedLandscape({ chunkSize: 8, capacity: 3, load, evicted: () => held-- });
    expect(across(world)).to.equal(undefined);
    expect(await world.whenLoaded(() => across(world))).to.equal(60);
    expect(held).to.equal(3);
  });

  it('reports a failed chunk and tries it again', async () => {
    let costs = [1];
    const world = new ChunkedLandscape({ chunkSize: 2, load: async () => costs });
    const read = (): Promise<number> => world.whenLoaded(() => world.costAt(-1, -1));
    expect(await read().catch((error: Error) => error.message)).to.contain('Chunk (-1, -1) has 1 costs');
    costs = [1, 2, 3, 4];
    expect(await read()).to.equal(4);
  });
});
