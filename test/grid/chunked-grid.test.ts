import { expect } from '@open-wc/testing';
import { ChunkedGrid } from '../../src/grid/chunked-grid.js';

describe('ChunkedGrid', () => {
  it('stores far and negative cells sparsely', () => {
    const grid = new ChunkedGrid(Uint32Array);
    grid.set(-16, -16, 2147483649);
    grid.set(100000, 0, 7);
    grid.set(500, 500, 0);
    expect([grid.get(-16, -16), grid.get(100000, 0), grid.get(16, 16)]).to.eql([2147483649, 7, 0]);
    expect(grid.chunkCount).to.equal(2);
    expect(grid.usedRegion()).to.eql({ x: -16, y: -16, width: 100017, height: 17 });
  });

  it('copies a region across chunk edges', () => {
    const grid = new ChunkedGrid(Uint32Array);
    grid.setRegion({ x: -1, y: -1, width: 3, height: 2 }, Uint32Array.of(1, 2, 3, 4, 5, 6));
    expect([grid.get(-1, -1), grid.get(1, -1), grid.get(-1, 0), grid.get(0, 0), grid.get(2, 0)]).to.eql([
      1, 3, 4, 5, 0,
    ]);
  });
});
