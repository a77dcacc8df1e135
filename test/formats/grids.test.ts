import { expect } from '@open-wc/testing';
import { createGridMap } from '../../src/formats/grid-map.js';
import { parseMap } from '../../src/formats/load-map.js';
import { readHeightGrid } from '../../src/formats/text-grid.js';
import { expectFailure, gidRows, samples, SAVED_FORMS } from './support.js';

const files = await samples('grid.txt', 'grid.csv', 'heights.csv');
const read = (text: string | Uint8Array, symbols = ['g', 'w', 'é']) =>
  parseMap(text, { tiles: symbols.map((symbol) => ({ symbol })) });

describe('text grids', () => {
  const forms = {
    characters: 'gw\n.g',
    'an indent': '\n    gw\n     g\n  ',
    'an indent of tabs': '\n\t\tgw\n\t\t.g\n\t',
    spaces: 'g w\n. g',
    commas: 'g, w\n,g',
    semicolons: 'g;w;;\n;g;;\n;;;',
    tabs: 'g\tw\n\tg',
    quotes: '"g","w"\n"","g"',
    'a declared separator': 'sep=:\ng:w\n:g',
  };
  for (const [form, text] of Object.entries(forms)) {
    it(`reads cells written with ${form}`, async () => {
      const map = await read(text);
      expect([gidRows(map), map.warnings]).to.eql([
        [
          [1, 2],
          [0, 1],
        ],
        [],
      ]);
    });
  }

  it('reads the same grid however it is saved', async () => {
    for (const save of Object.values(SAVED_FORMS)) {
      for (const name of ['grid.txt', 'grid.csv']) {
        expect(gidRows(await read(save(files[name])))).to.eql([
          [1, 1, 2],
          [2, 3, 1],
          [1, 2, 2],
        ]);
      }
      expect(readHeightGrid(save(files['heights.csv']))).to.eql([
        [0, 1.5, 2],
        [1, -1, 0.25],
        [3, 2, 1],
      ]);
    }
  });

  it('takes any defined symbol as a cell: punctuation, words and emoji', async () => {
    expect(gidRows(await read('<,.\n{| ,', ['<', ',', '.', '{', '|', ' ']))).to.eql([
      [1, 2, 3, 0],
      [4, 5, 6, 2],
    ]);
    expect(gidRows(await read('grass sea\nsea', ['grass', 'sea']))).to.eql([
      [1, 2],
      [2, 0],
    ]);
    expect(gidRows(await read('⛰️🌲⛰️', ['🌲', '⛰️']))).to.eql([[2, 1, 2]]);
    expect(gidRows(await read('0,10,-1', ['0', '10']))).to.eql([[1, 2, 0]]);
    expect(gidRows(await read('1 1', ['1']))).to.eql([[1, 1]]);
  });

  it('warns once of undefined symbols, and refuses text that has no defined one', async () => {
    expect((await read('gg\ngxx')).warnings)
      .to.have.length(1)
      .and.to.match(/"x" \(row 2, column 2\)/);
    await expectFailure(() => read('Oops'), 'bad-map', 'not a Tiled map', '<iso-tile');
  });

  it('turns definitions into tiles with properties', async () => {
    const tiles = [
      {
        symbol: 'w',
        name: 'sea',
        color: 'teal',
        src: '/sea.png',
        walkable: false,
        cost: 0,
        height: 2,
        properties: { fish: 'cod' },
      },
    ];
    const tile = (await parseMap('w', { tiles })).tileOf(1)!;
    expect(tile).to.deep.include({ color: 'teal', image: { url: `${location.origin}/sea.png` } });
    expect(tile.properties).to.eql({ name: 'sea', walkable: false, cost: 0, height: 2, fish: 'cod' });
  });

  it('makes an empty grid, by default isometric with 64×32 cells', async () => {
    const map = createGridMap({ columns: 3, rows: 1 });
    expect(map.orientation).to.include({ name: 'isometric', tileWidth: 64, tileHeight: 32 });
    expect(gridOf({ tileWidth: 100 })).to.include({ tileHeight: 50 });
    expect(gridOf({ orientation: 'hexagonal', staggerAxis: 'x' })).to.include({
      tileWidth: 64,
      tileHeight: 56,
      hexSideLength: 32,
    });
    expect(gidRows(map)).to.eql([[0, 0, 0]]);
    await expectFailure(() => createGridMap({ columns: 0, rows: 1.5 }), 'bad-grid', '0×1.5');

    function gridOf(options: object) {
      return createGridMap({ columns: 1, rows: 1, ...options }).orientation.options;
    }
  });
});

describe('height grids', () => {
  it('reads digits, spaced numbers and decimal commas', () => {
    expect(readHeightGrid('012\n.3')).to.eql([
      [0, 1, 2],
      [0, 3],
    ]);
    for (const text of [
      '10  1.5\n 2 -1',
      '10;1,5\n2;-1',
      '10\t1,5\n2\t-1',
      '10 1,5\n2 -1',
      '10, 1.5\n2, -1',
      '10,1.5,\n2,-1,\n,,',
      '１０ １．５\n2 －１',
    ]) {
      expect(readHeightGrid(text), text).to.eql([
        [10, 1.5],
        [2, -1],
      ]);
    }
  });

  it('names the cell that is not a number', async () => {
    await expectFailure(
      () => readHeightGrid('1,2\n3,high', 'hills.csv'),
      'bad-grid',
      'hills.csv, row 2, column 2',
      '"high"',
    );
  });
});
