import { expect } from '@open-wc/testing';
import { createOrientation } from '../../src/grid/create-orientation.js';
import { COMPASS, type OrientationOptions } from '../../src/grid/orientation.js';

const zigzags = (['x', 'y'] as const).flatMap((staggerAxis) =>
  (['odd', 'even'] as const).flatMap((staggerIndex) => [
    { name: 'staggered', staggerAxis, staggerIndex },
    { name: 'hexagonal', staggerAxis, staggerIndex, hexSideLength: 14 },
  ]),
);
const GRIDS = [
  { name: 'orthogonal' },
  { name: 'isometric', rows: 5 },
  { name: 'oblique', skewX: 12, skewY: -5 },
  ...zigzags,
];
const CELLS = Array.from({ length: 49 }, (_, i) => ({ x: (i % 7) - 3, y: Math.floor(i / 7) - 3 }));
const make = (options: object) =>
  createOrientation({ tileWidth: 64, tileHeight: 32, ...options } as OrientationOptions);
const key = ({ x, y }) => `${x + 0},${y + 0}`;

for (const options of GRIDS) {
  describe(`the grid ${Object.values(options).join(' ')}`, () => {
    const grid = make(options);

    it('finds a cell at its centre and just inside its corners, and not just outside', () => {
      for (const cell of CELLS) {
        const center = grid.center(cell);
        expect(grid.cellAt(center)).to.eql(cell);
        for (const { x, y } of grid.polygon(cell)) {
          const toward = (share: number) => ({
            x: center.x + (x - center.x) * share,
            y: center.y + (y - center.y) * share,
          });
          expect(grid.cellAt(toward(0.97))).to.eql(cell);
          expect(grid.cellAt(toward(1.03))).not.to.eql(cell);
        }
      }
    });

    it('has as neighbours, one step away, the cells that share an edge', () => {
      for (const cell of CELLS) {
        const corners = grid.polygon(cell).map(key);
        const around = CELLS.map(({ x, y }) => ({ x: cell.x + x, y: cell.y + y }));
        const touching = around.filter(
          (other) => grid.polygon(other).filter((corner) => corners.includes(key(corner))).length === 2,
        );
        expect(grid.neighbors(cell).map(key)).to.have.members(touching.map(key));
        expect(around.filter((other) => grid.distance(cell, other) === 1)).to.eql(touching);
      }
    });

    it('steps toward each compass point and back', () => {
      for (const cell of CELLS) {
        COMPASS.forEach((direction, i) => {
          const next = grid.step(cell, direction);
          expect(key(grid.step(next, COMPASS[(i + 4) % 8]))).to.equal(key(cell));
          const [from, to] = [grid.center(cell), grid.center(next)];
          if (direction.includes('E')) expect(to.x).to.be.above(from.x);
          if (direction.includes('S')) expect(to.y).to.be.above(from.y);
        });
      }
    });

    it('goes to the world and the lattice and back', () => {
      for (const cell of CELLS) {
        const world = grid.toWorld(cell.x, cell.y);
        const { x, y } = grid.fromWorld(world.x, world.y);
        expect(Math.hypot(x - cell.x, y - cell.y)).to.be.below(1e-9);
        expect(key(grid.fromLattice(grid.toLattice(cell)))).to.equal(key(cell));
      }
    });
  });
}

describe('an orientation', () => {
  it("gives Tiled's map sizes", () => {
    const sizes = [GRIDS[0], GRIDS[1], { name: 'staggered' }, { name: 'hexagonal', hexSideLength: 16 }].map((options) =>
      Object.values(make(options).mapSize(10, 6)),
    );
    expect(sizes.join(' ')).to.equal('640,192 512,256 672,112 672,152');
  });

  it('refuses tiles that are packed too tightly', () => {
    expect(() => make({ name: 'staggered', tileHeight: 1 })).to.throw('too tightly');
    expect(() => make({ name: 'oblique', skewX: 64, skewY: 32 })).to.throw('too tightly');
  });
});
