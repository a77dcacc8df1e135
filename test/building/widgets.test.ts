import { expect } from '@open-wc/testing';
import type { PlaceableList } from '../../components/building/index.js';
import { centerOf, click, hover, press, typeText } from '../support/device.js';
import { collect, expectWarning, mount, until } from '../support/scene.js';
import { expectAccessible, mountTool, partOf, textOf } from './support.js';

const TREES = `<placeable-sequence label="Tree">
  <iso-placeable name="oak" label="Oak"><iso-box color="green"></iso-box></iso-placeable>
  <iso-placeable name="pine" label="Épicéa" cost="gold 500"><iso-pyramid color="green"></iso-pyramid></iso-placeable>
  <iso-placeable name="elm" label="Elm"></iso-placeable>
</placeable-sequence>
<placeable-sequence label="Empty"></placeable-sequence>
<iso-placeable name="keep" label="Keep"><iso-rule kind="unlock" type="house"></iso-rule></iso-placeable>`;

const mountList = (attributes = '') => mountTool({ more: `${TREES}<placeable-list ${attributes}></placeable-list>` });
const labelsOf = (list: PlaceableList) =>
  [...list.shadowRoot!.querySelectorAll('placeable-list-entry')].map(({ label }) => label);

describe('<placeable-list>', () => {
  beforeEach(() => localStorage.clear());

  it('fills itself, follows its scope, and does not take the focus', async () => {
    const { scene, list } = await mountList();
    expect(labelsOf(list)).to.eql(['House', 'Hook', 'Road', 'Tree', 'Keep']);
    expect(list.entries.map(({ tabIndex }) => tabIndex)).to.eql([0, -1, -1, -1, -1]);
    expect(document.activeElement).to.equal(document.body);
    expect(textOf(list.entries[0].shadowRoot)).to.equal('House 50 gold');
    scene.querySelector('[name=hook]')!.remove();
    scene.querySelector('[label=Empty]')!.innerHTML = '<iso-placeable name="well"></iso-placeable>';
    await until(() => labelsOf(list).join() === 'House,Road,Tree,Empty,Keep');
  });

  it('draws an icon from the look, unless it is given one that loads', async () => {
    const { scene, list } = await mountList();
    const icon = () => partOf(list.entries[0], 'icon').firstElementChild;
    const [red, green, blue, alpha] = (icon() as HTMLCanvasElement).getContext('2d')!.getImageData(64, 45, 1, 1).data;
    expect([red > green, green > blue, alpha]).to.eql([true, true, 255]);
    const house = scene.querySelector('iso-placeable')!;
    house.icon = '/demo/icon.svg';
    await until(() => (icon() as HTMLImageElement).naturalWidth);
    house.icon = '/missing.png';
    await expectWarning(/could not load the icon "\/missing.png"/);
    await until(() => icon() instanceof HTMLCanvasElement);
  });

  it('moves, cycles and selects by keyboard', async () => {
    const { scene, list, builder } = await mountList();
    const [selected, variants, selections] = [list.selected$, list.variantChanged$, list.selectionChanged$].map(
      collect,
    );
    const tree = list.entries[3];
    list.entries[0].focus();
    await press('ArrowUp', 'ArrowUp', 'ArrowLeft', 'ArrowLeft');
    expect(list.shadowRoot!.activeElement).to.equal(tree);
    expect(variants.map(({ index }: any) => index)).to.eql([2, 1]);
    expect([tree.title.split('\n')[0], textOf(partOf(tree, 'variants'))]).to.eql(['Tree (Variant 2/3)', '2/3']);
    expect([builder.mode, list.getSelectedEntry()]).to.eql(['off', null]);

    await press(' ');
    expect([builder.mode, builder.buildType, list.getSelectedEntry()]).to.eql(['build', 'pine', tree]);
    expect(selected).to.eql([{ entry: tree, index: 1, placeable: scene.querySelector('[name=pine]') }]);
    expect([tree.tabIndex, tree.ariaSelected]).to.eql([0, 'true']);
    await press('Escape');
    expect(selections.map((selection: any) => selection?.entry ?? null)).to.eql([tree, null]);
  });

  it('cycles by its arrows, remembers the variant, and follows the builder', async () => {
    const { list, builder } = await mountList();
    const [house, , , tree] = list.entries;
    await click(centerOf(partOf(tree, 'previous')));
    expect([tree.index, builder.mode]).to.eql([2, 'off']);
    await click(centerOf(partOf(house, 'name')));
    await click(centerOf(partOf(tree, 'name')));
    expect(builder.buildType).to.equal('elm');
    await click(centerOf(partOf(tree, 'next')));
    expect([builder.mode, builder.buildType]).to.eql(['build', 'oak']);
    builder.select('house');
    expect(list.getSelectedEntry()).to.equal(house);
    const selections = collect(list.selectionChanged$);
    builder.mode = 'off';
    builder.select('pine');
    expect([tree.index, selections.map((selection) => selection?.entry)]).to.eql([1, [undefined, tree]]);
  });

  it('shows what is locked or unaffordable, and why', async () => {
    const { list, builder, gold, parent } = await mountList();
    const states = () => list.entries.map((entry) => entry.getAttribute('state')![0]).join('');
    expect(states()).to.equal('aaaal');
    await click(centerOf(partOf(list.entries[4], 'name')));
    expect(builder.mode).to.equal('off');
    expect(textOf(partOf(parent, 'log').shadowRoot)).to.equal('Keep is locked until you have 1 × House.');
    gold.amount = 60;
    builder.place({ type: 'house', x: 0, y: 0 });
    await until(() => states() === 'uaaaa');
    expect(list.entries[0].title).to.equal('House\nNot enough gold: 50 needed, 10 left.');
  });

  it('searches names and variants, whatever the accents', async () => {
    const { list, builder } = await mountList('searchable');
    partOf(list, 'search').focus();
    await typeText('EPICE');
    expect(labelsOf(list)).to.eql(['Tree']);
    await typeText('2');
    expect([textOf(list.shadowRoot), builder.mode]).to.eql(['Nothing matches.', 'off']);
    await expectAccessible(list);
    await press('Backspace', 'ArrowDown', 'Enter');
    expect(builder.buildType).to.equal('oak');
  });

  it('pins by key and by click, and keeps pins and variants under persist', async () => {
    const { scene, list } = await mountList('persist="menu"');
    const [, , road, tree] = list.entries;
    tree.focus();
    await press('p', 'ArrowRight');
    await click(centerOf(partOf(road, 'icon')));
    await click(centerOf(partOf(road, 'pin')));
    expect(labelsOf(list)).to.eql(['Road', 'Tree', 'House', 'Hook', 'Keep']);
    scene.remove();
    const again = (await mountList('persist="menu"')).list;
    expect([labelsOf(again).slice(0, 2), again.entries[1].index]).to.eql([['Road', 'Tree'], 1]);
  });

  it('takes sequences by hand, and an empty one does no harm', async () => {
    const { scene, list, builder } = await mountList();
    builder.select('house');
    list.clear();
    expect([list.entries, list.getSelectedEntry()]).to.eql([[], null]);
    await list.updateComplete;
    await expectAccessible(list);
    for (const empty of [{ label: 'None', placeables: [] }, { label: 'Unfinished' }])
      list.addSequence(empty as any).click();
    list.addSequence(scene.querySelector('[name=hook]') as any);
    const mixed = list.addSequence({ label: '<b>Mixed</b>', placeables: [{ name: 'road' }, { name: 'elsewhere' }] });
    await scene.settled();
    expect([labelsOf(list), textOf(mixed.shadowRoot)]).to.eql([['Hook', '<b>Mixed</b>'], '<b>Mixed</b> 5 gold 1/2']);
    mixed.click();
    expect([builder.buildType, list.getSelectedEntry()]).to.eql(['road', mixed]);
    expect(() => list.addSequence(null as any)).to.throw(/needs a sequence/);
  });

  it('lays out as rows, as a grid, and over a narrow scene as a strip clear of the toolbar', async () => {
    const { scene, list, parent } = await mountList();
    const isSideBySide = () => centerOf(list.entries[0]).y === centerOf(list.entries[1]).y;
    expect(isSideBySide()).to.equal(false);
    list.layout = 'grid';
    await until(isSideBySide);
    await expectAccessible(list);
    list.layout = 'list';
    scene.style.width = '320px';
    await scene.settled();
    const [strip, bar] = [list, partOf(parent, 'toolbar')].map((element) => element.getBoundingClientRect());
    expect(isSideBySide()).to.equal(true);
    expect(strip.bottom).to.be.at.most(bar.top);
    expect(Math.max(strip.right, bar.right)).to.be.at.most(320);
    await expectAccessible(scene);
  });

  it('leaves room for the map on a phone, in a scene with no height of its own', async () => {
    const { scene, list, gold } = await mountList();
    Object.assign(scene.style, { width: '360px', height: '' });
    await scene.settled();
    expect(list.getBoundingClientRect().top - gold.getBoundingClientRect().bottom).to.be.above(180);
    scene.style.height = '200px';
    expect(scene.offsetHeight).to.equal(200);
  });

  it('is themed by custom properties', async () => {
    const { scene, list } = await mountList();
    scene.style.setProperty('--iso-build-background', 'rgb(1, 2, 3)');
    expect(getComputedStyle(partOf(list, 'panel')).backgroundColor).to.equal('rgb(1, 2, 3)');
  });
});

describe('<iso-toolbar> and <iso-action-log>', () => {
  it('come with a list, unless the page has its own or says no', async () => {
    const { scene, parent } = await mountList();
    const added = () => [...parent.shadowRoot!.querySelectorAll('[part]')].map(({ localName }) => localName).join();
    expect(added()).to.equal('iso-toolbar,iso-action-log');
    scene.append(document.createElement('iso-toolbar'));
    await until(() => added() === 'iso-action-log');
    parent.controls = false;
    await until(() => added() === '');
  });

  it('show the mode, turn, undo and tell of results and refusals', async () => {
    const { scene, builder, at, built } = await mountTool({
      more: '<iso-toolbar></iso-toolbar><iso-action-log lines="2"></iso-action-log>',
    });
    const button = (name: string) => partOf(scene.querySelector('iso-toolbar')!, name);
    const lines = () =>
      [...scene.querySelector('iso-action-log')!.shadowRoot!.querySelectorAll('[role=log] p')].map(textOf);
    expect(['undo', 'rotate-left', 'build-mode'].map((name) => button(name).ariaDisabled)).to.eql([
      'true',
      'true',
      'false',
    ]);
    for (const name of ['build-mode', 'rotate-right', 'flip-vertical']) await click(centerOf(button(name)));
    expect(button('build-mode').ariaPressed).to.equal('true');
    await hover(at(3, 3));
    await press('Enter', 'Enter', 'Enter');
    expect(built()).to.eql(['house 3,3 90° flip-y']);
    expect(lines()).to.eql(['Built House at 3, 3.', 'House is in the way.']);
    await expectAccessible(scene);

    await click(centerOf(button('build-mode')));
    expect(builder.mode).to.equal('off');
    button('info-mode').focus();
    await press('ArrowLeft', 'ArrowLeft', 'Enter');
    expect(built()).to.eql([]);
    expect([button('undo').tabIndex, button('undo').ariaDisabled, button('redo').ariaDisabled]).to.eql([
      0,
      'true',
      'false',
    ]);
  });
});

describe('building’s widgets', () => {
  it('work outside their scene, and each is axe-clean', async () => {
    const { scene, builder, at, built } = await mountTool({ more: TREES, scene: 'id="town"' });
    const tags = ['iso-toolbar', 'iso-resource', 'iso-action-log', 'placeable-list'];
    const outside = mount(tags.map((tag) => `<${tag} for="town" name="wood" amount="1200"></${tag}>`).join(''));
    await scene.settled();
    const list = outside.querySelector('placeable-list')!;
    await click(centerOf(list.entries[0]));
    await press('e');
    await click(at(2, 2));
    expect(built()).to.eql(['house 2,2 90°']);
    expect(builder.save().resources).to.eql({ gold: 150, wood: 1200 });

    builder.demolish(builder.objectAt(2, 2)!);
    builder.place({ type: 'pine', x: 0, y: 0 });
    list.entries[3].index = 1;
    list.entries[3].click();
    await scene.settled();
    for (const widget of outside.children) await expectAccessible(widget);
  });

  it('take their words from the settings', async () => {
    const { scene, list, parent } = await mountList();
    scene.settings.set('messages', { 'build-locked': 'Fermé', 'build-undo': 'Annuler' });
    await scene.settled();
    expect(textOf(partOf(list.entries[4], 'cost'))).to.equal('Fermé');
    expect(partOf(partOf(parent, 'toolbar'), 'undo').ariaLabel).to.equal('Annuler');
  });
});
