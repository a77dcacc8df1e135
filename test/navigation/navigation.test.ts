import { expect } from '@open-wc/testing';
import { Occupancy, type Occupant } from '../../src/building/occupancy.js';
import { readGridMap } from '../../src/formats/grid-map.js';
import type { Cell } from '../../src/grid/cell.js';
import type { TileMap } from '../../src/grid/tile-map.js';
import { generateIsland } from '../../src/navigation/island.js';
import { Navigation } from '../../src/navigation/navigation.js';
import { cells, failureOf, ORIENTATIONS } from './worlds.js';

const origin = { x: 0, y: 0 };
const tiles = [
  { symbol: 'g', name: 'grass' },
  { symbol: 'w', name: 'water', walkable: false },
  { symbol: 'X', name: 'wall', walkable: false },
  { symbol: 'r', name: 'road', cost: 0.25 },
  { symbol: '?', name: 'broken', cost: -2 },
];

function mapOf(...rows: string[]): TileMap {
  return readGridMap(rows.join('\n'), { tiles, orientation: 'orthogonal' }, 'The grid');
}

function occupant(object: object, at: Cell[], blueprint: object, owner = ''): Occupant {
  return { object, id: 'a', type: 'a', owner, cells: at, blueprint: { properties: {}, ...blueprint } } as Occupant;
}

describe('Navigation', () => {
  it('takes the long way where it is cheaper', () => {
    const navigation = new Navigation(mapOf('ggggg', 'rrrrr'));
    expect(navigation.findPath(origin, { x: 4, y: 0 }, { diagonals: 'never' })!.cost).to.equal(2.25);
  });

  it('follows tiles, heights and objects, and says which cells changed', () => {
    const map = mapOf('ggg');
    const occupancy = new Occupancy();
    const navigation = new Navigation(map, occupancy);
    const changes: Cell[] = [];
    const subscription = navigation.changed$.subscribe((changed) => changes.push(...changed));
    const across = (): number | undefined => navigation.findPath(origin, { x: 2, y: 0 })?.cost;
    const thing = {};

    map.setHeight(1, 0, 0.5);
    expect(across()).to.equal(2.5);
    map.setHeight(1, 0, 2);
    expect(across()).to.equal(undefined);
    map.setHeight(1, 0, 0);
    occupancy.set(thing, occupant(thing, cells('1,0'), { walkable: false }, 'red'));
    expect(across()).to.equal(undefined);
    expect([navigation.buildings.byId('a'), ...navigation.buildings.ownedBy('red')]).to.have.members([thing, thing]);
    occupancy.set(thing, null);
    map.setTile('ground', 1, 0, 2);
    expect(across()).to.equal(undefined);
    occupancy.set(thing, occupant(thing, cells('1,0'), { name: 'bridge', walkable: true, properties: { cost: 0.1 } }));
    expect(across()).to.equal(1.1);
    expect(navigation.cells('bridge')).to.eql(cells('1,0'));

    subscription.unsubscribe();
    map.setHeight(0, 0, 1);
    expect(changes).to.eql(Array(7).fill({ x: 1, y: 0 }));
  });

  it('walks on the bare cells of a plain grid, but not on the holes in a painted map', () => {
    const map = mapOf('g.g');
    expect(new Navigation(map).costAt(1, 0)).to.equal(1);
    map.tilesets[0].image = { url: 'sheet.png' };
    expect(new Navigation(map).costAt(1, 0)).to.equal(Infinity);
    map.properties.walkable = true;
    expect(new Navigation(map).costAt(1, 0)).to.equal(1);
  });

  it('lets a layer speak for its tiles', () => {
    const map = mapOf('g.');
    map.tileLayers[0].properties.walkable = 'false';
    expect(new Navigation(map).cells('walkable')).to.eql(cells('1,0'));
  });

  it('names the cell of a bad cost', () => {
    expect(failureOf(() => new Navigation(mapOf('g?g')).findPath(origin, { x: 2, y: 0 }))).to.match(
      /^bad-cost.*\(1, 0\)/,
    );
  });

  it('sees over water but not through walls', () => {
    expect(new Navigation(mapOf('gwgXg')).visibleFrom(origin)).to.eql(cells('0,0 1,0 2,0 3,0'));
  });

  it('measures to sea, coast and heights, round the world too', () => {
    const map = mapOf('wggggg');
    const navigation = new Navigation(map);
    const last = { x: 5, y: 0 };
    map.setHeight(2, 0, 1);
    expect(navigation.cells('coast')).to.eql(cells('1,0'));
    expect([navigation.distanceField('sea').at(last), navigation.distanceField('coast').at(last)]).to.eql([5, 4]);
    expect(navigation.distanceField('sea', 4).at(last)).to.equal(Infinity);
    expect(navigation.distanceToHeight(last, 0, 'above')).to.equal(3);
    expect(navigation.distanceToHeight(last, 1, 'equal', 2)).to.equal(Infinity);
    expect(navigation.distanceToHeight(last, 1, 'below')).to.equal(0);
    map.wrap = 'x';
    expect(navigation.cells('coast')).to.eql(cells('1,0 5,0'));
    expect(navigation.distanceField('sea').at(last)).to.equal(1);
  });
});

describe('generateIsland', () => {
  const gidsOf = (seed: number | string): number[] => {
    const map = generateIsland({ seed, columns: 20, rows: 16 });
    return new Navigation(map).cells().map(({ x, y }) => map.getTile('ground', x, y));
  };

  it('repeats for a seed', () => {
    expect(gidsOf(7)).to.eql(gidsOf('7')).and.to.not.eql(gidsOf(8));
  });

  it('always has sea all round, a sandy coast and hills', () => {
    for (let seed = 0; seed < 44; seed++) {
      const orientation = ORIENTATIONS[seed % ORIENTATIONS.length];
      const island = new Navigation(generateIsland({ seed, columns: 16 + seed, rows: 24, orientation }));
      expect(island.cells((cell) => island.isEdge(cell) && !island.is(cell, 'sea'))).to.eql([]);
      expect(island.cells('coast')).to.satisfy(
        (coast: Cell[]) => coast.length && coast.every((cell) => island.is(cell, 'sand')),
      );
      expect(island.cells('hill')).to.satisfy(
        (hills: Cell[]) => hills.length && hills.every(({ x, y }) => island.heightAt(x, y) >= 1),
      );
    }
  });

  it('refuses a bad size', () => {
    expect(failureOf(() => generateIsland({ columns: 0, rows: 4 }))).to.match(/^bad-grid/);
    expect(failureOf(() => generateIsland({ columns: 1e6, rows: 1e6 }))).to.match(/^limit-exceeded/);
  });
});
