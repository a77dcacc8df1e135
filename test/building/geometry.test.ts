import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { toPoints } from '../../src/building/geometry.js';
import {
  cellPolygon,
  intersectionArea,
  polygonArea,
  polygonBounds,
  polygonContains,
  polygonsOverlap,
  shapeToPolygon,
} from '../../src/building/index.js';
import { IsoError } from '../../src/errors.js';

const box = (x: number, y: number, width: number, height: number) =>
  shapeToPolygon({ shape: 'rectangle', x: x + width / 2, y: y + height / 2, width, height });
const U = toPoints([0, 0, 1, 0, 1, 2, 2, 2, 2, 0, 3, 0, 3, 3, 0, 3]);

describe('geometry', () => {
  it('measures a concave polygon wound either way', () => {
    expect([polygonArea(U), polygonArea([...U].reverse()), polygonArea([])]).to.eql([7, 7, 0]);
    expect(polygonBounds(U)).to.eql({ x: 0, y: 0, width: 3, height: 3 });
  });

  it('intersects concave polygons, in two pieces too', () => {
    expect(intersectionArea(U, box(-1, 0.5, 5, 1))).to.be.closeTo(2, 1e-12);
    expect(intersectionArea(box(-1, 0.5, 5, 1), [...U].reverse())).to.be.closeTo(2, 1e-12);
    expect(
      intersectionArea(
        U,
        U.map(({ x, y }) => ({ x, y: 3 - y })),
      ),
    ).to.be.closeTo(6, 1e-12);
  });

  it('agrees with counting sample points in random star-shaped polygons', () => {
    const star = fc
      .tuple(fc.integer({ min: 3, max: 7 }), fc.array(fc.integer({ min: 5, max: 30 }), { minLength: 5, maxLength: 9 }))
      .map(([middle, radii]) =>
        radii.map((radius, i) => {
          const angle = (2 * Math.PI * i) / radii.length;
          return { x: middle + (radius / 10) * Math.cos(angle), y: 5 + (radius / 10) * Math.sin(angle) };
        }),
      );
    fc.assert(
      fc.property(star, star, (a, b) => {
        let samples = 0;
        for (let x = 0.013; x < 10; x += 0.05) {
          for (let y = 2.017; y < 8; y += 0.05)
            if (polygonContains(a, { x, y }) && polygonContains(b, { x, y })) samples++;
        }
        expect(intersectionArea(a, b)).to.be.closeTo(samples * 0.0025, 0.06);
      }),
      { seed: 5, numRuns: 40 },
    );
  });

  it('does not count contact as overlap', () => {
    expect(polygonsOverlap(U, box(1, 0, 1, 2))).to.be.false;
    expect(polygonsOverlap(U, box(3, 3, 1, 1))).to.be.false;
    expect(polygonsOverlap(U, box(1, 0, 1, 2.001))).to.be.true;
    expect(polygonsOverlap(U, box(0.2, 0.2, 0.1, 0.1))).to.be.true;
  });

  for (const [shape, area] of [
    ['square', 2048],
    ['isometric', 1024],
    ['half-offset', 2048],
    ['hex', 1536],
  ] as const) {
    it(`tiles the plane with ${shape} cells`, () => {
      const cells = Array.from({ length: 49 }, (_, i) =>
        cellPolygon(shape, { x: (i % 7) - 3, y: Math.floor(i / 7) - 3 }, { width: 64, height: 32 }),
      );
      expect(polygonArea(cells[0])).to.equal(area);
      expect(cells.filter((cell) => polygonsOverlap(cell, cells[24]))).to.have.length(1);
      const window = box(0, 0, 64, 32);
      expect(cells.reduce((sum, cell) => sum + intersectionArea(cell, window), 0)).to.be.closeTo(2048, 1e-9);
    });
  }

  it('outlines circles and capsules', () => {
    expect(polygonArea(shapeToPolygon({ shape: 'circle', radius: 2 }))).to.be.closeTo(4 * Math.PI, 0.03);
    for (const [width, height] of [
      [5, 2],
      [2, 5],
    ]) {
      const capsule = shapeToPolygon({ shape: 'capsule', width, height });
      expect(polygonArea(capsule)).to.be.closeTo(6 + Math.PI, 0.01);
      expect(polygonBounds(capsule)).to.eql({ x: 0, y: 0, width, height });
    }
  });

  it('refuses shapes that make no sense', () => {
    expect(() => shapeToPolygon({ shape: 'circle', radius: NaN })).to.throw(IsoError, 'circle has no area');
    expect(() => cellPolygon('round' as 'hex', { x: 0, y: 0 })).to.throw(IsoError, 'half-offset');
  });
});
