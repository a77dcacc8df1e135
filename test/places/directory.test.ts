import { expect } from '@open-wc/testing';
import { fold, search } from '../../src/places/search.js';
import { centerOf, click, press, typeText } from '../support/device.js';
import { expectWarning, mount, until } from '../support/scene.js';
import { expectInside, expectSame, fileUrl, focused, GRID, part, parts, rest, shows } from './support.js';

const PLACES = `
  <iso-marker x="1" y="1" label="Café Süd" category="Food">Coffee and cake</iso-marker>
  <iso-marker x="8" y="1" label="Hall 10" category="Study"></iso-marker>
  <iso-marker x="1" y="8" label="Hall 2" category="Study">Next to the café</iso-marker>
  <iso-marker x="8" y="8" label="Ærø room" category="Study"></iso-marker>`;

async function mountDirectory(nodes = GRID + PLACES, attributes = '') {
  const holder = mount(`<div lang="en" style="display:flex;align-items:start">
    <iso-directory for="town" style="width:280px" ${attributes}></iso-directory>
    <iso-scene id="town" style="width:480px;height:360px">${nodes}</iso-scene></div>`);
  const [scene, directory] = [holder.querySelector('iso-scene')!, holder.querySelector('iso-directory')!];
  await scene.settled();
  const names = () => parts(directory, 'place').map((button) => button.querySelector('span')!.textContent);
  return { scene, directory, names, markers: [...scene.querySelectorAll('iso-marker')] };
}

describe('search', () => {
  it('ignores case and accents in many alphabets', () => {
    const pairs = [
      'Straße strasse',
      'Łódź lodz',
      'İzmir izmir',
      'ΟΔΌΣ οδοσ',
      'Ёлка елка',
      'Queen’s queens',
      'Ｈall hall',
    ];
    for (const [text, typed] of pairs.map((pair) => pair.split(' '))) expect(fold(text)).to.equal(fold(typed));
    expect(fold('バス')).not.to.equal(fold('ハス'));
  });

  it('wants every word, and ranks names first', () => {
    const entries = ['shop', 'the old mill', 'old mill', 'mill'].map((name, i) => ({
      name,
      details: i ? '' : 'old mill',
    }));
    expect(search(entries, ' OLD  mill').map(({ name }) => name)).to.eql(['old mill', 'the old mill', 'shop']);
    expect(search(entries, '(')).to.eql([]);
  });
});

describe('<iso-directory>', () => {
  it('lists places in order, and follows those that come, go, hide and change', async () => {
    const { scene, names, markers } = await mountDirectory();
    expect(names()).to.eql(['Ærø room', 'Café Süd', 'Hall 2', 'Hall 10']);
    markers[0].remove();
    markers[1].label = '<i>Zoo</i>';
    scene.insertAdjacentHTML('beforeend', '<iso-marker label="Bar"></iso-marker>');
    await scene.settled();
    markers[2].hidden = true;
    await scene.settled();
    expect(names()).to.eql(['<i>Zoo</i>', 'Ærø room', 'Bar']);
  });

  it('searches as one types, says how many, and hides the rest on the map', async () => {
    const { scene, directory, names, markers } = await mountDirectory();
    part(directory, 'field').focus();
    await typeText('CAFE');
    await scene.settled();
    expect([names(), part(directory, 'status').textContent]).to.eql([['Café Süd', 'Hall 2'], '2 places']);
    expect(part(directory, 'status').role).to.equal('status');
    expect(markers.map(shows)).to.eql([true, false, true, false]);
    await typeText('x');
    expect(part(directory, 'status').textContent).to.equal('No places found');
    directory.remove();
    await scene.settled();
    expect(markers.every(shows)).to.equal(true);
  });

  it('filters by category', async () => {
    const { scene, directory, names, markers } = await mountDirectory();
    const [all, food] = parts(directory, 'category');
    await click(centerOf(food));
    await scene.settled();
    expect([names(), food.ariaPressed, all.ariaPressed]).to.eql([['Café Süd'], 'true', 'false']);
    expect(markers.map(shows)).to.eql([true, false, false, false]);
    await click(centerOf(all));
    expect(names().length).to.equal(4);
  });

  it('flies to the place chosen by keyboard, and Escape returns to the list', async () => {
    const { scene, directory, markers } = await mountDirectory();
    part(directory, 'field').focus();
    await typeText('hall');
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await rest(scene);
    expect(scene.camera.zoom).to.equal(1);
    expectInside(markers[1], scene);
    expectSame(focused(), part(markers[1], 'popup'));
    expect(parts(directory, 'place').map(({ ariaCurrent }) => ariaCurrent)).to.eql(['false', 'true']);
    await press('Escape');
    expectSame(focused(), parts(directory, 'place')[1]);
    await press('ArrowUp', 'ArrowUp', 'Enter');
    expect(markers.map(({ open }) => open)).to.eql([false, false, true, false]);
  });

  it('leads on from a marker that is a link', async () => {
    const { directory } = await mountDirectory(`${GRID}<iso-marker label="Shop" href="/shop"></iso-marker>`);
    await click(centerOf(part(directory, 'place')));
    await press('Tab');
    expect([focused().getAttribute('href'), focused().textContent]).to.eql(['/shop', 'More about Shop']);
  });

  it('loads a lazy scene that is out of sight once someone starts to search', async () => {
    const holder = mount(`<iso-directory for="far"></iso-directory><div style="height:4000px"></div>
      <iso-scene id="far" loading="lazy">${GRID}${PLACES}</iso-scene>`);
    const directory = holder.querySelector('iso-directory')!;
    await directory.updateComplete;
    expect(parts(directory, 'place').length).to.equal(0);
    await click(centerOf(part(directory, 'field')));
    await until(() => parts(directory, 'place').length === 4);
  });

  it('shows a long list a part at a time', async () => {
    const rows = Array.from({ length: 150 }, (_, i) => `P${i},1,1`).join('\n');
    const { directory, names } = await mountDirectory(
      `<iso-markers src="${fileUrl(`label,x,y\n${rows}`)}"></iso-markers>`,
    );
    expect([names().length, part(directory, 'status').textContent]).to.eql([100, '150 places']);
    directory.shadowRoot!.querySelector<HTMLElement>('ul + button')!.focus();
    await press('Enter');
    expect(names().length).to.equal(150);
    expectSame(focused(), parts(directory, 'place')[100]);
  });

  it('lies folded over a scene until it is used', async () => {
    const holder = mount(`<iso-scene style="width:640px">${GRID}${PLACES}<iso-directory></iso-directory></iso-scene>`);
    const [scene, directory] = [holder.querySelector('iso-scene')!, holder.querySelector('iso-directory')!];
    await scene.settled();
    expect(shows(part(directory, 'list'))).to.equal(false);
    await click(centerOf(part(directory, 'field')));
    expectInside(directory, scene);
    const { view } = scene.camera;
    await press('ArrowDown', 'ArrowDown', 'ArrowRight', '+');
    expect(scene.camera.view).to.equal(view);
    await click(centerOf(parts(directory, 'place')[1]));
    expect([scene.querySelector('iso-marker')!.open, shows(part(directory, 'list'))]).to.eql([true, false]);
    await press('Escape');
    expectSame(focused(), part(directory, 'field'));
  });

  describe('directions', () => {
    const WALLED = `<iso-tilemap><iso-tile symbol="." color="tan"></iso-tile><iso-tile symbol="#" color="gray" walkable="false"></iso-tile>
      <script type="text/plain">\n.....#.\n.....#.\n.....#.\n</script></iso-tilemap>
      <iso-marker x="0" y="1" label="Gate"></iso-marker><iso-marker x="4" y="1" label="Hall"></iso-marker>
      <iso-marker x="6" y="1" label="Island"></iso-marker>`;

    async function openDirections(scene: any, directory: any) {
      directory.shadowRoot.querySelector('summary').focus();
      await press('Enter');
      await until(() => directory.shadowRoot.querySelector('select'));
      await scene.settled();
      return () => part(directory, 'way').textContent;
    }

    it('go to the place last opened, by keyboard, and say when there is no way', async () => {
      const { scene, directory, markers } = await mountDirectory(WALLED);
      markers[1].open = true;
      const way = await openDirections(scene, directory);
      await press('Tab', 'ArrowDown');
      await until(() => way() === 'Route from Gate to Hall: 4 cells');
      expect(scene.querySelector('iso-route')!.path!.cells.length).to.equal(5);
      await press('Tab', 'Tab', 'Enter');
      expect(way()).to.equal('Route from Hall to Gate: 4 cells');
      expect([...directory.shadowRoot!.querySelectorAll('select')].map(({ value }) => value)).to.eql(['Hall', 'Gate']);
      await press('Shift+Tab', 'End');
      await until(() => way() === 'No route from Hall to Island');
      await press('Tab', 'Tab', 'Enter');
      expect([way(), scene.querySelectorAll('iso-route').length]).to.eql(['', 0]);
    });

    it("use the author's route, keep its ends on the map, and end when a place goes", async () => {
      const { scene, directory, markers } = await mountDirectory(
        `${WALLED}<iso-route id="way" cell-length="10" length-unit="m"></iso-route>`,
        'route="way"',
      );
      markers[1].open = true;
      const way = await openDirections(scene, directory);
      await press('Tab', 'ArrowDown');
      directory.query = 'nothing';
      await rest(scene);
      expect([way(), markers.map(shows)]).to.eql(['Route from Gate to Hall: 40 m', [true, true, false]]);
      markers[1].remove();
      await scene.settled();
      expect([way(), scene.querySelector('iso-route')!.path]).to.eql(['', null]);
    });

    it('make their own route, with a warning, if route names none', async () => {
      const { scene, directory, markers } = await mountDirectory(WALLED, 'route="town"');
      markers[1].open = true;
      const way = await openDirections(scene, directory);
      await press('Tab', 'ArrowDown');
      await expectWarning(/route="town".*no <iso-route>/);
      expect(way()).to.equal('Route from Gate to Hall: 4 cells');
    });

    it('are left out by directions="false"', async () => {
      const { directory } = await mountDirectory(WALLED, 'directions="false"');
      expect(parts(directory, 'directions').length).to.equal(0);
    });
  });
});
