import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { cellKey, type Cell } from '../../src/grid/cell.js';
import { Grid } from '../../src/navigation/grid.js';
import { voxelLine } from '../../src/navigation/lines.js';
import { Sight } from '../../src/navigation/sight.js';
import { cells, HEXAGONS, worlds } from './worlds.js';

const origin = { x: 0, y: 0 };

function walled(walls: Cell[], shape = {}): Sight {
  const keys = new Set(walls.map(cellKey));
  return new Sight({ ...shape, costAt: (x, y) => (keys.has(cellKey({ x, y })) ? Infinity : 1) });
}

describe('sight', () => {
  it('is blocked by exactly the squares whose inside the segment crosses', () => {
    const grid = new Grid();
    for (const to of grid.within(origin, 6, 'chebyshev')) {
      const between = (value: number, end: number): boolean => value >= Math.min(0, end) && value <= Math.max(0, end);
      const crossed = grid
        .within(origin, 6, 'chebyshev')
        .filter(({ x, y }) => between(x, to.x) && between(y, to.y))
        .filter(({ x, y }) => (!x && !y) || 2 * Math.abs(x * to.y - y * to.x) < Math.abs(to.x) + Math.abs(to.y));
      expect(grid.line(origin, to)).to.have.deep.members(crossed);
    }
  });

  it('passes a corner and shows the wall itself', () => {
    const sight = walled(cells('1,0 0,1'));
    expect(cells('2,2 1,0 2,0 2,1').map((cell) => sight.canSee(origin, cell))).to.eql([true, true, false, false]);
    expect(sight.visibleFrom(origin, 2)).to.have.length(11).and.not.deep.include({ x: 0, y: 2 });
  });

  it('passes along the edge of one hexagon, but not between two', () => {
    const shape = { orientation: HEXAGONS };
    const [left, right] = [HEXAGONS.step(origin, 'SW'), HEXAGONS.step(origin, 'SE')];
    const seen = [[left], [right], [left, right]].map((walls) => walled(walls, shape).canSee(origin, { x: 0, y: 2 }));
    expect(seen).to.eql([true, true, false]);
  });

  it('is blocked by ground above both ends', () => {
    const heights = [0, 1, 0, 1];
    const sight = new Sight({ costAt: () => 1, heightAt: (x) => heights[x] });
    expect(cells('1,0 2,0 3,0').map((cell) => sight.canSee(origin, cell))).to.eql([true, false, true]);
  });

  it('is symmetric, along unbroken lines, in every world', () => {
    fc.assert(
      fc.property(worlds({ evenSides: true }), (world) => {
        const grid = new Grid(world);
        const sight = walled(
          world.cells.filter(() => world.random() < 0.2),
          world,
        );
        for (let i = 0; i < 20; i++) {
          const [a, b] = [world.pick(world.cells), world.pick(world.cells)];
          const line = grid.line(a, b);
          expect(sight.canSee(a, b)).to.equal(sight.canSee(b, a));
          expect(grid.line(b, a).reverse()).to.eql(line);
          expect([line[0], line.at(-1)]).to.eql([a, b]);
          expect(line.slice(1).every((cell, index) => grid.distance(line[index], cell, 'chebyshev') === 1)).to.be.true;
        }
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  it('draws voxel lines that are the same both ways', () => {
    const [a, b] = [
      { x: -1, y: 0, z: 2 },
      { x: 1, y: 1, z: 0 },
    ];
    expect(voxelLine(a, b)).to.eql([a, { x: 0, y: 0, z: 1 }, { x: 0, y: 1, z: 1 }, b]);
    expect(voxelLine(b, a).reverse()).to.eql(voxelLine(a, b));
    expect(voxelLine(a, a)).to.eql([a]);
  });
});
