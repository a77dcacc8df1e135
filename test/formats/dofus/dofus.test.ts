import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { ALPHABET } from '../../../src/formats/dofus/alphabet.js';
import { decodeMap, type DofusMap } from '../../../src/formats/dofus/index.js';
import { Navigation } from '../../../src/navigation/navigation.js';
import { failureOf } from '../../navigation/worlds.js';

const OPEN = 'HhGaeaaaaa';
const WALL = 'GhaaeaaaWt';
const KEY = '6b25323565792137';

function field(...walls: number[]): DofusMap {
  return decodeMap(Array.from({ length: 479 }, (_, id) => (walls.includes(id) ? WALL : OPEN)).join(''));
}

describe('Dofus maps', () => {
  it('decodes the fields of a cell', () => {
    expect(decodeMap('GhhceaaaWt').cells).to.eql([
      {
        active: true,
        lineOfSight: false,
        movement: 0,
        ground: { number: 450, level: 7, slope: 1, rotation: 0, flipped: false },
        layer1: { number: 0, rotation: 0, flipped: false },
        layer2: { number: 3091, flipped: false, interactive: false },
      },
    ]);
    const [{ ground, layer1, layer2 }] = decodeMap('Eaaaaaaaaa').cells;
    expect([ground.number, layer1.number, layer2.number]).to.eql([1536, 8192, 8192]);
  });

  it('encodes any cells as they were, with or without a key', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...ALPHABET), minLength: 30, maxLength: 30 }), (text) => {
        const secret = decodeMap(text).encode({ key: KEY });
        expect(secret).to.match(/^[\da-f]{60}$/);
        expect(decodeMap(secret, { key: KEY }).encode()).to.equal(text);
      }),
      { seed: 4 },
    );
  });

  it('places cells', () => {
    const map = field();
    expect([map.coordinates(157), map.coordinates(0)]).to.eql([
      { x: 17, y: -7 },
      { x: 0, y: 0 },
    ]);
    expect([map.distance(157, 158), map.distance(157, 172)]).to.eql([2, 1]);
    for (const id of map.cells.keys()) {
      expect([map.idAt(map.coordinates(id)), map.fromTileCell(map.toTileCell(id))]).to.eql([id, id]);
    }
    expect(map.idAt({ x: 15, y: -15 })).to.equal(null);
  });

  it('sees past corners but not through walls', () => {
    expect(field(172).canSee(157, 187)).to.be.false;
    expect(field(172, 143).canSee(157, 158)).to.be.true;
    expect(field(172).visibleFrom(157)).to.include(172).and.to.not.include(187);
    expect(field().visibleFrom(479)).to.eql([]);
  });

  it('finds paths, in combat without diagonals', () => {
    const map = field(172);
    expect(map.findPath(100, 97)).to.eql([100, 99, 98, 97]);
    expect(map.findPath(157, 158, { combat: true })).to.eql([157, 143, 158]);
    expect(map.findPath(157, 158, { combat: true, avoid: (id) => id === 143 })).to.have.length.above(3);
    expect([map.findPath(157, 172), map.findPath(-1, 0), map.findPath(0, 479)]).to.eql([null, null, null]);
    expect(map.findPath(14, 15)).to.have.length.above(13);
  });

  it('writes and reads paths', () => {
    const map = field();
    expect(map.encodePath([100, 99, 98, 69])).to.equal('abKebIgbf');
    expect(map.decodePath('abKebIgbf')).to.eql([100, 99, 98, 69]);
    expect(map.decodePath('abKebIgbf', 100)).to.eql([100, 99, 98, 69]);
    expect(map.decodePath('ebH', 100)).to.eql([100, 99, 98, 97]);
    expect(map.decodePath(map.encodePath([97, 98, 99]))).to.eql([97, 98, 99]);
  });

  it('says where text is bad', () => {
    const map = field();
    expect(failureOf(() => decodeMap(`${OPEN}Hh!aeaaaaa`))).to.match(/^bad-dofus-map: Character 13/);
    expect(failureOf(() => decodeMap(`${OPEN}HhG`))).to.match(/^bad-dofus-map.*cell 1/);
    expect(failureOf(() => decodeMap(map.encode({ key: KEY })))).to.match(/^bad-dofus-map.*encrypted/);
    expect(failureOf(() => decodeMap(map.encode({ key: KEY }), { key: '4142' }))).to.match(/^bad-dofus-key/);
    expect(failureOf(() => decodeMap('00', { key: '4z' }))).to.match(/^bad-dofus-key: Character 2/);
    expect(failureOf(() => map.decodePath('abKgbH'))).to.match(/^bad-dofus-path.*character 4.*never reaches cell 97/);
    expect(failureOf(() => map.decodePath('abKzbH'))).to.match(/^bad-dofus-path.*no direction/);
    expect(failureOf(() => map.decodePath('ab'))).to.match(/^bad-dofus-path/);
    expect(failureOf(() => map.encodePath([14, 15]))).to.match(/^bad-dofus-path.*index 1/);
    map.cells[3].ground.level = 16;
    expect(failureOf(() => map.encode())).to.match(/^bad-dofus-map: ground.level of cell 3 is 16/);
  });

  it('converts to a tile map with the same ways and sight', () => {
    const map = field(172, 200, 201, 230);
    map.cells[100].active = false;
    const navigation = new Navigation(map.toTileMap());
    const idsOf = (cells: { x: number; y: number }[]): number[] =>
      cells.flatMap((cell) => map.fromTileCell(cell) ?? []);
    expect(idsOf(navigation.visibleFrom(map.toTileCell(157)))).to.eql(map.visibleFrom(157));
    expect(navigation.cells('walkable')).to.have.length(474);
  });
});
