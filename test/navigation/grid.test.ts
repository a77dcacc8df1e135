import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { cellKey } from '../../src/grid/cell.js';
import { COMPASS } from '../../src/grid/orientation.js';
import { Grid, inputToStep } from '../../src/navigation/grid.js';
import { cells, failureOf, HEXAGONS, ORIENTATIONS, worlds } from './worlds.js';

const origin = { x: 0, y: 0 };
const region = { x: -2, y: -2, width: 10, height: 6 };

describe('Grid', () => {
  const endless = new Grid();
  const flat = new Grid({ region });
  const round = new Grid({ region, wrap: 'x' });

  it('measures in each metric', () => {
    const far = { x: -3, y: 4 };
    expect(endless.distance(origin, far)).to.equal(7);
    expect(endless.distance(origin, far, 'euclidean')).to.equal(5);
    expect(endless.distance(origin, far, 'chebyshev')).to.equal(4);
    expect(new Grid({ orientation: HEXAGONS }).distance(origin, far)).to.equal(5);
    expect(round.distance({ x: -2, y: 0 }, { x: 7, y: 0 })).to.equal(1);
    expect(cells('1,0 1,1 2,0').map((cell) => endless.isAdjacent(origin, cell))).to.eql([true, false, false]);
    expect(cells('1,0 1,1 2,0').map((cell) => endless.isDiagonal(origin, cell))).to.eql([false, true, false]);
  });

  it('lists neighbours clockwise from the right, within the world', () => {
    expect(flat.neighbors(origin)).to.eql(cells('1,0 0,1 -1,0 0,-1'));
    expect(flat.neighbors(origin, true)).to.eql(cells('1,0 1,1 0,1 -1,1 -1,0 -1,-1 0,-1 1,-1'));
    expect(flat.neighbors({ x: 7, y: 3 })).to.eql(cells('6,3 7,2'));
    expect(round.neighbors({ x: 7, y: 3 })).to.eql(cells('-2,3 6,3 7,2'));
  });

  it('knows its edges', () => {
    expect(flat.clamp({ x: 30.2, y: -0.4 })).to.eql({ x: 7, y: 0 });
    expect(round.clamp({ x: 9, y: 9 })).to.eql({ x: -1, y: 3 });
    expect(cells('7,0 0,3 0,0 8,0').map((cell) => flat.isEdge(cell))).to.eql([true, true, false, false]);
    expect(cells('7,0 0,3').map((cell) => round.isEdge(cell))).to.eql([false, true]);
    expect(failureOf(() => endless.cells())).to.match(/^endless-grid/);
    expect(failureOf(() => endless.within(origin, Infinity))).to.match(/^endless-grid/);
    expect(endless.within(origin, 1)).to.eql(cells('0,-1 -1,0 0,0 1,0 0,1'));
  });

  it('turns input into one of eight steps', () => {
    expect(inputToStep({ x: 0.33, y: -0.34 })).to.eql({ x: 0, y: -1 });
    expect(inputToStep({ x: -0.7, y: 0.7 })).to.eql({ x: -1, y: 1 });
    expect(new Grid({ orientation: ORIENTATIONS[1] }).step(origin, { x: 0.9, y: 0.1 })).to.eql({ x: 1, y: -1 });
    expect(flat.step(origin, { x: 0.1, y: 0.1 })).to.eql(origin);
    expect(flat.step({ x: 7, y: 0 }, 'E')).to.equal(null);
  });

  it('names the direction of every step on every orientation', () => {
    for (const orientation of ORIENTATIONS) {
      const grid = new Grid({ orientation });
      for (const from of cells('0,0 -3,-1')) {
        expect(COMPASS.map((point) => grid.direction(from, orientation.step(from, point)))).to.eql(COMPASS);
      }
    }
    expect(round.direction({ x: 7, y: 0 }, { x: -1, y: 0 })).to.equal('E');
    expect(flat.direction(origin, origin)).to.equal(null);
  });

  it('limits a target in a straight line or along a path', () => {
    expect(endless.limit(origin, { x: 9, y: 9 }, 3, 'euclidean')).to.eql({ x: 2, y: 2 });
    expect(endless.limit(origin, { x: 2, y: 0 }, 3)).to.eql({ x: 2, y: 0 });
    expect(endless.limit(origin, cells('0,0 0,1 1,1 1,0 2,0'), 3)).to.eql({ x: 1, y: 0 });
  });

  it('picks the same random cell for the same seed', () => {
    expect(flat.randomCell(7)).to.eql(flat.randomCell('7'));
    const picks = Array.from({ length: 200 }, (_, seed) => flat.randomCell(seed, ({ x }) => x === 3)!);
    expect([...new Set(picks.map(cellKey))]).to.have.members(['3,-2', '3,-1', '3,0', '3,1', '3,2', '3,3']);
    expect(flat.randomCell(1, () => false)).to.equal(null);
  });

  it('agrees with itself on distances, ranges and fields in every world', () => {
    fc.assert(
      fc.property(worlds({ evenSides: true }), fc.nat(5), (world, radius) => {
        const grid = new Grid(world);
        const center = world.pick(world.cells);
        const field = grid.distanceField((cell) => grid.same(cell, center), radius);
        const near = world.cells.filter((cell) => field.at(cell) < Infinity);
        expect(grid.within(center, radius).map(cellKey)).to.have.members(near.map(cellKey));
        expect(near.map((cell) => field.at(cell))).to.eql(near.map((cell) => grid.distance(center, cell)));
        for (const metric of ['euclidean', 'chebyshev'] as const) {
          const expected = world.cells.filter((cell) => grid.distance(center, cell, metric) <= radius);
          expect(grid.within(center, radius, metric).map(cellKey)).to.have.members(expected.map(cellKey));
        }
      }),
      { seed: 2, numRuns: 200 },
    );
  });
});
