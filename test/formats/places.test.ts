import { expect } from '@open-wc/testing';
import { parsePlaces } from '../../src/formats/places.js';
import { safeLink } from '../../src/formats/safe-link.js';
import { expectFailure, inCodePage, samples, SAVED_FORMS } from './support.js';

const files = await samples('places.csv', 'places.json');
const brief = (data: string | Uint8Array): string[] =>
  parsePlaces(data).places.map(({ label, x, y }) => `${label} ${x} ${y}`);

describe('tables of places', () => {
  it('reads every column', () => {
    const { places, warnings } = parsePlaces(files['places.csv']);
    expect(places[0]).to.eql({
      row: 2,
      label: 'Crêperie',
      x: 2,
      y: 3.5,
      id: 'crepes',
      category: 'Food',
      description: 'Sweet, salty and "extra" – 5 €',
      link: 'menu.html',
    });
    expect([places.length, places[1].description, warnings]).to.eql([3, '<i>Maps</i> here', []]);
    expect(brief(files['places.json'])).to.eql(['Crêperie 2 3.5', 'Phare 12 0']);
  });

  it('reads the same table however it is saved', () => {
    for (const save of Object.values(SAVED_FORMS)) {
      for (const text of Object.values(files)) expect(parsePlaces(save(text))).to.eql(parsePlaces(text));
    }
  });

  const layouts = {
    'semicolons and decimal commas': 'Name;X;Y\nPier, east;1,5;−2',
    tabs: 'TITLE\t X \tY\nPier, east\t1.5\t-2',
    bars: 'label|x|y\nPier, east|1.5|-2',
    'quoted decimal commas': 'label,x,y\n"Pier, east", "1,5" ,-2',
    'title and empty rows': 'Name;;\nPlaces, 2nd draft, final;;\n;;\n;label;x;y\n\n;Pier, east;1.5;-2;;\n;;',
    'a declared separator': 'sep=:\ny:x:label\n-2:1.5:Pier, east',
    'JSON around the list': '{"places": [{"Label": "Pier, east", "x": "1,5", "y": -2, "link": null}]}',
  };
  for (const [layout, text] of Object.entries(layouts)) {
    it(`reads ${layout}`, () => {
      expect([brief(text), parsePlaces(text).warnings]).to.eql([['Pier, east 1.5 -2'], []]);
    });
  }

  it('reports bad rows by their number in the spreadsheet, and loads the rest', () => {
    const text =
      'label,x,y,description\nA,1,1,"two\nlines"\nB,east,1\n\n,1,1\nC,1\nD,1,5,2,text\nE,2,2,"open quote\nF,3,3,"ok"';
    const { places, warnings } = parsePlaces(text, { name: 'fair.csv' });
    expect(places.map(({ label }) => label)).to.eql(['A', 'E', 'F']);
    expect(warnings).to.have.length(4);
    const causes = [
      /fair.csv, row 3: .*x "east" is not a number/,
      /row 5: .*label is empty/,
      /row 6: .*y is empty/,
      /row 7: .*more cells/,
    ];
    causes.forEach((cause, index) => expect(warnings[index]).to.match(cause));
  });

  it('reads grouped thousands, and does not guess where a mark is ambiguous', () => {
    expect(brief('label;x;y\nA;1.234,5;1 234\nB;1,234;0')).to.eql(['A 1234.5 1234', 'B 1.234 0']);
    expect(brief('label,x,y\nA,"1,234.5",1.234')).to.eql(['A 1234.5 1.234']);
    for (const text of ['label,x,y\nA,"1,234",0', 'label;x;y\nA;1.234;0,5']) {
      expect(parsePlaces(text).warnings[0]).to.include('thousands separator');
      expect(brief(text)).to.eql([]);
    }
  });

  it('names a missing column, and what is not a table', async () => {
    await expectFailure(
      () => parsePlaces('Name;X;Row\nA;1;2', { name: 'fair.csv' }),
      'missing-column',
      'fair.csv has no "y" column',
      'name, x, row',
    );
    await expectFailure(() => parsePlaces('[{"x": 1, "y": 1}]'), 'missing-column', '"label"');
    await expectFailure(() => parsePlaces('[{"x": 1'), 'bad-table', 'cut short');
    await expectFailure(() => parsePlaces('PK\x03\x04\0\0'), 'bad-table', 'Save the sheet as CSV');
  });

  it('takes a code page, and warns when one is needed', () => {
    const bytes = inCodePage('label,x,y\nМаяк,1,2', 'windows-1251');
    expect(parsePlaces(bytes, { encoding: 'windows-1251' }).places[0].label).to.equal('Маяк');
    expect(parsePlaces(bytes).warnings[0]).to.include('save it as UTF-8');
  });

  it('keeps a place but drops its unsafe link', () => {
    const { places, warnings } = parsePlaces('label,x,y,link\nA,1,2,javascript:go()');
    expect(places).to.eql([{ row: 2, label: 'A', x: 1, y: 2 }]);
    expect(warnings[0]).to.include('row 2: its link is left out');
  });
});

describe('safeLink', () => {
  it('allows http, https, mailto, tel and relative addresses only', () => {
    for (const link of [
      'https://a.test/',
      'HTTP://a.test',
      'mailto:a@a.test',
      'tel:1',
      '/a',
      'b/c',
      '#a',
      '//a.test',
    ]) {
      expect(safeLink(link)).to.equal(link);
    }
    for (const link of [
      'javascript:a()',
      ' JaVa\tScript:a()',
      '\x01javascript:a()',
      'data:text/html,a',
      'blob:a',
      'file:///a',
      '',
      null,
    ]) {
      expect(safeLink(link), String(link)).to.be.undefined;
    }
  });
});
