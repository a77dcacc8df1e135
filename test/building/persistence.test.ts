import { expect } from '@open-wc/testing';
import { collect, expectWarning, mount, mountScene, rejection, until } from '../support/scene.js';
import { GOLD, MAP, mountTool, PLACEABLES, textOf, toolOf } from './support.js';

const KEY = 'test-town';
const stored = () => JSON.parse(localStorage.getItem(KEY)!);
const mountPersisted = (more = '') => mountTool({ parent: `persist="${KEY}"`, more });

describe('saves of a scene', () => {
  it('load the version 1 fixture, and write it back the same', async () => {
    const text = await (await fetch('/test/building/fixtures/save-version-1.json')).text();
    const scene = await mountScene(`
      <iso-tilemap columns="12" rows="12">
        <iso-tile symbol="g" color="green"></iso-tile><iso-tile symbol="w" color="blue"></iso-tile>
      </iso-tilemap>
      ${PLACEABLES}${GOLD}<iso-placeable name="rug" layer="floor"></iso-placeable>
      <manipulation-parent></manipulation-parent>
      <iso-injector owner="red"><iso-resource name="gold"></iso-resource></iso-injector>
      <iso-object type="road" x="5" y="5"></iso-object>
      <iso-object id="home" type="road" class="old"><iso-node name="sign"></iso-node></iso-object>`);
    const { builder, built } = toolOf(scene);
    const home = builder.objectAt(0, 0)!;
    builder.load(text);
    const byPlace = (save: any) => ({
      ...save,
      objects: save.objects.sort((a: any, b: any) => a.x - b.x || a.y - b.y),
    });
    expect(byPlace(builder.save())).to.eql(byPlace(JSON.parse(text)));
    expect(built()).to.have.length(4);
    expect(builder.objectAt(9, 3)).to.equal(home);
    expect([home.label, home.className, home.getNode('sign').name]).to.eql(['Café "Zoë"', '', 'sign']);
    expect(scene.space.map!.getHeight(4, 4)).to.equal(1.5);
  });

  it('leave the scene as it was when they fail', async () => {
    const { scene, builder } = await mountTool();
    builder.place({ type: 'house', x: 1, y: 1 });
    const before = scene.innerHTML;
    const objects = [
      { type: 'road', x: 5, y: 5 },
      { type: 'castle', x: 0, y: 0 },
    ];
    expect(() => builder.load({ version: 1, objects, resources: { gold: 1 } })).to.throw(/"castle"/);
    expect([scene.innerHTML, builder.canUndo]).to.eql([before, true]);
  });

  it('come back the same from toHTML, with text kept as text', async () => {
    const { builder } = await mountTool();
    builder.place({ type: 'hook', x: 0, y: 3, rotation: 270, flipY: true });
    builder.place({ type: 'road', x: 5, y: 0 }).object!.label = '"><b>Rue & [Café]</b>';
    const pasted = await mountTool({ more: builder.toHTML() });
    expect(pasted.builder.save().objects).to.eql(builder.save().objects);
    expect(pasted.scene.querySelector('b')).to.equal(null);
  });
});

describe('persist', () => {
  const { getItem, setItem } = Storage.prototype;
  beforeEach(() => localStorage.clear());
  afterEach(() => Object.assign(Storage.prototype, { getItem, setItem }));

  it('brings back objects, resources, data and map edits before the scene settles', async () => {
    const first = await mountPersisted('<iso-object type="road" x="9" y="9"></iso-object>');
    expect(stored()).to.equal(null);
    first.builder.demolish(first.builder.objectAt(9, 9)!);
    first.builder.place({ type: 'house', x: 1, y: 1 });
    first.scene.space.map!.setHeight(7, 7, 2);
    await until(() => stored()?.heights.length);
    first.builder.data = { day: 3 };
    expect(first.parent.saveNow()).to.equal(true);

    const { scene, builder, built, gold } = await mountPersisted('<iso-object type="road" x="9" y="9"></iso-object>');
    expect([built(), gold.amount, builder.data]).to.eql([['house 1,1'], 150, { day: 3 }]);
    expect(scene.space.map!.getHeight(7, 7)).to.equal(2);
  });

  it('writes the last change when the scene goes, and not the emptiness after it', async () => {
    const { scene, builder } = await mountPersisted();
    builder.place({ type: 'house', x: 1, y: 1 });
    scene.remove();
    await mountTool();
    expect([stored().objects.length, stored().resources]).to.eql([1, { gold: 150 }]);

    mount('').append(scene);
    await scene.settled();
    builder.place({ type: 'road', x: 5, y: 5 });
    await until(() => stored().objects.length === 2);
  });

  it('keeps the save when the page empties the scene child by child', async () => {
    const scene = await mountScene(`${MAP}${PLACEABLES}${GOLD}<iso-object type="road"></iso-object>
      <manipulation-parent persist="${KEY}"></manipulation-parent>`);
    toolOf(scene).builder.place({ type: 'house', x: 1, y: 1 });
    await until(stored);
    const before = stored();
    scene.replaceChildren();
    await scene.settled();
    expect(stored()).to.eql(before);
  });

  it('keeps what was built on a screen that is left', async () => {
    const scene = await mountScene(`${MAP}${PLACEABLES}${GOLD}<iso-screen name="menu"></iso-screen>
      <iso-screen name="town" active><manipulation-parent persist="${KEY}"></manipulation-parent></iso-screen>`);
    const { builder, built } = toolOf(scene);
    builder.place({ type: 'house', x: 1, y: 1 });
    scene.changeScreen('menu');
    await scene.settled();
    expect([built(), stored().objects.length]).to.eql([[], 1]);
    scene.changeScreen('town');
    expect(built()).to.eql(['house 1,1']);
  });

  const UNREADABLE = {
    'bad-save': '{"version":1,"objects":[',
    'newer-save': '{"version":2}',
    'unknown-type': '{"version":1,"objects":[{"type":"castle","x":0,"y":0}]}',
  };
  for (const [code, text] of Object.entries(UNREADABLE)) {
    it(`never overwrites a save that fails with ${code}`, async () => {
      localStorage.setItem(KEY, text);
      const { scene, builder, parent } = await mountPersisted('<iso-action-log></iso-action-log>');
      await expectWarning(/"test-town" was left as it is/);
      expect(textOf(scene.querySelector('iso-action-log')!.shadowRoot)).to.contain('autosave is off');
      expect(builder.place({ type: 'road', x: 0, y: 0 }).ok).to.equal(true);
      expect([parent.saveNow(), localStorage.getItem(KEY)]).to.eql([false, text]);
      localStorage.removeItem(KEY);
      expect([parent.saveNow(), stored().objects.length]).to.eql([true, 1]);
    });

    it(`nor one that another tab writes later (${code})`, async () => {
      const { scene, builder } = await mountPersisted();
      const errors = collect(scene.error$);
      localStorage.setItem(KEY, text);
      builder.place({ type: 'road', x: 0, y: 0 });
      scene.remove();
      expect([errors.map((error) => error.code), localStorage.getItem(KEY)]).to.eql([[code], text]);
    });
  }

  it('neither loads nor writes while the map is missing', async () => {
    const text = '{"version":1,"objects":[{"type":"road","x":0,"y":0}],"heights":[{"x":1,"y":1,"height":1}]}';
    localStorage.setItem(KEY, text);
    const markup = `<iso-tilemap src="/missing.tmx"></iso-tilemap>${PLACEABLES}<manipulation-parent persist="${KEY}"></manipulation-parent>`;
    const scene = mount(`<iso-scene>${markup}</iso-scene>`).querySelector('iso-scene')!;
    const errors = collect(scene.error$);
    await rejection(scene.settled());
    const { parent, built } = toolOf(scene);
    expect([built(), parent.saveNow(), localStorage.getItem(KEY), errors.length]).to.eql([[], false, text, 1]);

    Object.assign(scene.querySelector('iso-tilemap')!, { src: '', columns: 4, rows: 4 });
    await scene.settled();
    expect(built()).to.eql(['road 0,0']);
  });

  it('reports a full store once, and saves again when there is room', async () => {
    const { scene, builder, parent } = await mountPersisted();
    const errors = collect(scene.error$);
    for (let size = 2 ** 23, i = 0; size >= 1; i++) {
      try {
        localStorage.setItem(`filler ${i}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
    builder.place({ type: 'road', x: 0, y: 0 });
    await until(() => errors.length);
    expect([parent.saveNow(), errors.map(({ code }) => code)]).to.eql([false, ['storage-full']]);
    localStorage.clear();
    builder.place({ type: 'road', x: 1, y: 0 });
    await until(() => stored()?.objects.length === 2);
  });

  it('reports a blocked store, and building goes on', async () => {
    Storage.prototype.getItem = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    const { scene, builder } = await mountPersisted();
    await expectWarning(/blocks storage/);
    expect(builder.place({ type: 'road', x: 0, y: 0 }).ok).to.equal(true);
    scene.remove();
  });
});
