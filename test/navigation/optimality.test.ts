import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import type { Cell } from '../../src/grid/cell.js';
import { COMPASS } from '../../src/grid/orientation.js';
import { CostGrid } from '../../src/navigation/cost-grid.js';
import type { Landscape } from '../../src/navigation/landscape.js';
import { Pathfinder, type PathOptions } from '../../src/navigation/pathfinder.js';
import { seededRandom } from '../../src/navigation/random.js';
import { worlds, type World } from './worlds.js';

/** The legal steps from a cell, worked out from compass points alone. It shares nothing with the search. */
function stepsFrom(world: World, land: Landscape, cell: Cell, options: PathOptions): [Cell, number][] {
  const { diagonals, directions = COMPASS, maxClimb = Infinity, climbCost = 0 } = options;
  const { orientation, locate } = world;
  const edges = orientation.neighbors(cell).map((next) => `${next.x},${next.y}`);
  const rise = (to: Cell): number => (land.heightAt ? land.heightAt(to.x, to.y) - land.heightAt(cell.x, cell.y) : 0);
  const enter = (index: number): Cell | null => {
    const to = locate(orientation.step(cell, COMPASS[index % 8]));
    return to && land.costAt(to.x, to.y) < Infinity && Math.abs(rise(to)) <= maxClimb ? to : null;
  };
  return COMPASS.flatMap((direction, index): [Cell, number][] => {
    const raw = orientation.step(cell, direction);
    const straight = edges.includes(`${raw.x},${raw.y}`);
    const to = enter(index);
    if (!to || !directions.includes(direction)) return [];
    if (!straight && (orientation.name === 'hexagonal' || diagonals === 'never')) return [];
    if (!straight && diagonals === 'no-corner-cutting' && !(enter(index + 1) && enter(index + 7))) return [];
    return [[to, (straight ? 1 : Math.SQRT2) * land.costAt(to.x, to.y) + Math.max(rise(to), 0) * climbCost]];
  });
}

function dijkstra(world: World, land: Landscape, from: Cell, options: PathOptions): Map<Cell, number> {
  const settled = new Map<Cell, number>();
  const open = new Map(land.costAt(from.x, from.y) < Infinity ? [[from, 0]] : []);
  while (open.size) {
    const [cell, cost] = [...open].reduce((a, b) => (b[1] < a[1] ? b : a));
    open.delete(cell);
    settled.set(cell, cost);
    for (const [to, step] of stepsFrom(world, land, cell, options)) {
      if (!settled.has(to)) open.set(to, Math.min(open.get(to) ?? Infinity, cost + step));
    }
  }
  return settled;
}

function expectOptimal(world: World, land: Landscape, options: PathOptions): void {
  const finder = new Pathfinder(land, options);
  const from = world.pick(world.cells);
  const best = dijkstra(world, land, from, options);
  for (let i = 0; i < 12; i++) {
    const to = world.pick(world.cells);
    const path = finder.find(from, to);
    expect(!!path).to.equal(best.has(to));
    if (!path) continue;
    expect(path.cost).to.be.closeTo(best.get(to)!, 1e-9);
    expect([path.cells[0], path.cells.at(-1)]).to.deep.equal([from, to]);
    const walked = path.cells.slice(1).reduce((sum, cell, index) => {
      const steps = stepsFrom(world, land, path.cells[index], options);
      return (
        sum + Math.min(...steps.filter(([next]) => next.x === cell.x && next.y === cell.y).map(([, cost]) => cost))
      );
    }, 0);
    expect(walked).to.be.closeTo(path.cost, 1e-9);
  }
}

function gridOf(world: World, costAt: (x: number, y: number) => number): CostGrid {
  const { region, orientation, wrap } = world;
  return CostGrid.from(region.width, region.height, costAt, { origin: region, orientation, wrap });
}

const rules = fc.constantFrom('never', 'no-corner-cutting', 'always');

describe('paths against an independent Dijkstra', () => {
  it('are optimal on every orientation, at negative cells and on round worlds', () => {
    const palettes = fc.constantFrom([1, 1, 1, Infinity], [0, 0.25, 1, 3, Infinity], [2, 2.5, 7, 2, Infinity]);
    fc.assert(
      fc.property(worlds(), rules, palettes, (world, diagonals, costs) => {
        const grid = gridOf(world, () => world.pick(costs));
        expectOptimal(world, grid, { diagonals });
      }),
      { seed: 6, numRuns: 600 },
    );
  });

  it('are optimal with heights and allowed directions', () => {
    fc.assert(
      fc.property(worlds(), rules, fc.subarray([...COMPASS], { minLength: 4 }), (world, diagonals, directions) => {
        const costs = gridOf(world, () => world.pick([1, 1, 1, 2, Infinity]));
        const heights = gridOf(world, () => world.pick([0, 0, 1, 2]));
        const land: Landscape = {
          ...world,
          minCost: 1,
          costAt: (x, y) => costs.costAt(x, y),
          heightAt: (x, y) => heights.costAt(x, y),
        };
        expectOptimal(world, land, { diagonals, directions, maxClimb: 1, climbCost: 0.5 });
      }),
      { seed: 7, numRuns: 300 },
    );
  });

  it('are optimal when they jump over patches of terrain, before and after edits', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = seededRandom(seed);
        const whole = (below: number): number => Math.floor(random() * below);
        const anyCell = (): Cell => ({ x: whole(36) - 20, y: whole(36) - 20 });
        const grid = CostGrid.from(36, 36, () => (random() < 0.03 ? Infinity : 1), { origin: { x: -20, y: -20 } });
        const jumping = new Pathfinder(grid);
        const stepping = new Pathfinder({ region: grid.region, costAt: (x, y) => grid.costAt(x, y) });
        for (let patch = 0; patch < 10; patch++) {
          for (let i = 0; i < 4; i++) {
            const [from, to] = [anyCell(), anyCell()];
            expect(jumping.find(from, to)?.cost ?? -1).to.be.closeTo(stepping.find(from, to)?.cost ?? -1, 1e-9);
          }
          const { x: left, y: top } = anyCell();
          const [right, bottom, cost] = [left + whole(14), top + whole(14), [0.5, 1, 1.1, 3, Infinity][whole(5)]];
          for (let y = top; y <= Math.min(bottom, 15); y++) {
            for (let x = left; x <= Math.min(right, 15); x++) grid.set(x, y, cost);
          }
        }
      }),
      { seed: 8, numRuns: 150 },
    );
  });

  it('stay optimal as a long-lived pathfinder learns a grid whose costs rise and fall', () => {
    fc.assert(
      fc.property(fc.nat(), rules, (seed, diagonals) => {
        const random = seededRandom(seed);
        const anyCell = (): Cell => ({ x: Math.floor(random() * 16) - 9, y: Math.floor(random() * 16) - 9 });
        const anyCost = (): number => [0, 0.5, 1, 1, 4, 9, Infinity, Infinity][Math.floor(random() * 8)];
        const grid = CostGrid.from(16, 16, anyCost, { origin: { x: -9, y: -9 } });
        const learning = new Pathfinder(grid, { diagonals });
        const plain = new Pathfinder({ region: grid.region, costAt: (x, y) => grid.costAt(x, y) }, { diagonals });
        for (let i = 1; i <= 400; i++) {
          const [from, to, edited] = [anyCell(), anyCell(), anyCell()];
          expect(learning.find(from, to)?.cost ?? -1).to.be.closeTo(plain.find(from, to)?.cost ?? -1, 1e-9);
          if (i % 20 === 0) grid.set(edited.x, edited.y, i % 100 ? grid.costAt(edited.x, edited.y) + 5 : 0.1);
        }
      }),
      { seed: 11, numRuns: 30 },
    );
  });

  it('visit fewer cells once a pathfinder has learnt a grid', () => {
    const isWall = (x: number, y: number): boolean => x === 20 && y > 0;
    const finder = new Pathfinder(CostGrid.from(40, 40, (x, y) => (isWall(x, y) ? Infinity : 1 + ((x * y) % 3))));
    const visits = Array.from({ length: 30 }, () => {
      let asked = 0;
      finder.find({ x: 18, y: 39 }, { x: 22, y: 39 }, { avoid: () => asked++ < 0 });
      return asked;
    });
    expect(visits.at(-1)).to.be.below(visits[0] / 2);
  });

  it('stop at the cheapest cell within a distance', () => {
    fc.assert(
      fc.property(worlds({ evenSides: true }), rules, fc.integer({ min: 1, max: 3 }), (world, diagonals, within) => {
        const grid = gridOf(world, () => world.pick([1, 1, 3, Infinity]));
        const [from, to] = [world.pick(world.cells), world.pick(world.cells)];
        const near = world.cells.filter((cell) =>
          [-1, 0, 1].some((i) =>
            [-1, 0, 1].some((j) => {
              const copy = { x: to.x + i * world.region.width, y: to.y + j * world.region.height };
              return world.locate(copy) && world.orientation.distance(cell, copy) <= within;
            }),
          ),
        );
        const costs = dijkstra(world, grid, from, { diagonals });
        const best = Math.min(...near.map((cell) => costs.get(cell) ?? Infinity));
        const path = new Pathfinder(grid, { diagonals }).find(from, to, { within });
        expect(path?.cost ?? -1).to.be.closeTo(best < Infinity ? best : -1, 1e-9);
      }),
      { seed: 9, numRuns: 300 },
    );
  });

  it('list exactly the cells within a budget', () => {
    fc.assert(
      fc.property(worlds(), rules, (world, diagonals) => {
        const grid = gridOf(world, () => world.pick([1, 1, 2, Infinity]));
        const from = world.pick(world.cells);
        const describe = ({ x, y }: Cell, cost: number): string => `${x},${y} ${cost.toFixed(6)}`;
        const expected = [...dijkstra(world, grid, from, { diagonals })].filter(([, cost]) => cost <= 5);
        const found = new Pathfinder(grid, { diagonals }).reachable(from, 5);
        expect(found.map((cell) => describe(cell, cell.cost))).to.have.members(
          expected.map((each) => describe(...each)),
        );
      }),
      { seed: 10, numRuns: 200 },
    );
  });
});
