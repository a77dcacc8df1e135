import { expect } from '@open-wc/testing';
import { UNTURNED } from '../../src/building/blueprint.js';
import { Footprint, latticeTilt, parseOutline, stepFrom, type Facing } from '../../src/building/footprint.js';
import { createOrientation } from '../../src/grid/create-orientation.js';
import { GRIDS, sketch } from './plain-site.js';

const orientationOf = (name: string) => createOrientation({ ...GRIDS[name], tileWidth: 64, tileHeight: 32 });

function mask(footprint: Footprint, facing: Partial<Facing> = {}, grid = 'isometric'): string {
  const rows: string[][] = [];
  for (const { x, y } of footprint.stamp(orientationOf(grid), { ...UNTURNED, ...facing }).cells)
    (rows[y] ??= [])[x] = 'X';
  return rows.map((row) => Array.from(row, (mark) => mark ?? '.').join('')).join(' ');
}

const shaped = (text: string, epsilon?: number) => new Footprint(null, parseOutline(text), epsilon);

describe('Footprint', () => {
  it('keeps the smallest corner in place as it turns', () => {
    const footprint = new Footprint({ x: 2, y: 3 });
    const cellsAt = (rotation: number) =>
      sketch(footprint.cellsAt(orientationOf('isometric'), { ...UNTURNED, x: 4, y: -1, rotation }));
    expect(cellsAt(0)).to.equal('4,-1 5,-1 4,0 5,0 4,1 5,1');
    expect(cellsAt(90)).to.equal('4,-1 5,-1 6,-1 4,0 5,0 6,0');
  });

  it('turns a mask clockwise, after flipping it', () => {
    const footprint = shaped('XXX X..');
    expect([0, 90, 180, 270].map((rotation) => mask(footprint, { rotation }))).to.eql([
      'XXX X',
      'XX .X .X',
      '..X XXX',
      'X X XX',
    ]);
    expect(mask(footprint, { flipX: true })).to.equal('XXX ..X');
    expect(mask(footprint, { flipY: true })).to.equal('X XXX');
    expect(mask(footprint, { flipX: true, rotation: 90 })).to.equal('.X .X XX');
  });

  it('takes the cells that a shape covers by more than epsilon', () => {
    expect(mask(shaped('polygon 0,0 3,0 0,3'))).to.equal('XXX XX X');
    expect(mask(shaped('polygon 0,0 3,0 0,3', 0.5))).to.equal('XX X');
    expect(mask(shaped('rectangle 2.04 1'))).to.equal('XX');
    expect(mask(shaped('rectangle 2.04 1', 0))).to.equal('XXX');
    expect(mask(shaped('rectangle 2.06 1'))).to.equal('XXX');
    expect(mask(shaped('circle 2.5', 0.2))).to.equal('.XXX XXXXX XXXXX XXXXX .XXX');
    expect(mask(new Footprint({ x: 5, y: 4 }, parseOutline('capsule'), 0.4))).to.equal('.XXX XXXXX XXXXX .XXX');
    expect(mask(shaped('circle 0.01'))).to.equal('X');
  });

  it('covers what it really covers between quarter turns', () => {
    expect(mask(new Footprint({ x: 1, y: 1 }), { rotation: 45 })).to.equal('X');
    expect(mask(new Footprint({ x: 1, y: 1 }, null, 0), { rotation: 45 })).to.equal('.X XXX .X');
  });

  it('turns by sixths on hexagons', () => {
    const masks = [0, 60, 120, 180].map((rotation) => mask(shaped('XXX'), { rotation }, 'pointed hexagons'));
    expect(masks).to.eql(['XXX', 'X X X', '..X .X X', 'XXX']);
  });

  for (const name of Object.keys(GRIDS)) {
    it(`lies under its look wherever it stands on ${name}`, () => {
      const orientation = orientationOf(name);
      const wall = shaped('XXX');
      for (let rotation = 0; rotation < 360; rotation += orientation.name === 'hexagonal' ? 60 : 90) {
        for (const anchor of [
          { x: 2, y: 2 },
          { x: 3, y: 3 },
          { x: -3, y: -4 },
        ]) {
          const at = { ...UNTURNED, ...anchor, rotation };
          const center = stepFrom(orientation, anchor, wall.stamp(orientation, at).center);
          const middle = orientation.toWorld(center.x, center.y);
          const angle = ((rotation + latticeTilt(orientation)) * Math.PI) / 180;
          const under = [-1, 0, 1].map((along) => {
            const { x, y } = orientation.fromWorld(
              middle.x + along * Math.cos(angle),
              middle.y + along * Math.sin(angle),
            );
            return `${Math.round(x * 1e6) / 1e6},${Math.round(y * 1e6) / 1e6}`;
          });
          expect(sketch(wall.cellsAt(orientation, at)).split(' ')).to.have.members(under);
        }
      }
    });
  }

  it('refuses outlines that make no sense', () => {
    const bad = [
      '',
      '.. ..',
      'XO',
      'polygon 0,0 1,1',
      'polygon 0,0 1,0 1',
      'polygon a b c d e f',
      'circle -1',
      'circle 1e9',
      'capsule 1 x',
      'blob',
    ];
    expect(bad.filter((text) => parseOutline(text))).to.eql([]);
  });
});
