import { expect } from '@open-wc/testing';
import { centerOf, click, drag, isFirefox, press, tap, wheel } from '../support/device.js';
import { collect, expectWarning, mount, mountScene, until } from '../support/scene.js';
import {
  clearAddress,
  expectInside,
  expectPinnedAt,
  expectSame,
  focused,
  GRID,
  mountMarkers,
  part,
  rest,
  shows,
} from './support.js';

const BAKERY = '<iso-marker id="bakery" x="4" y="7" label="Bakery">Open from 7. <a href="#menu">Menu</a></iso-marker>';
const MILL = '<iso-marker id="mill" x="7" y="2" label="Mill">Flour</iso-marker>';

describe('<iso-marker>', () => {
  afterEach(clearAddress);

  it('is a button named by its label, with its tip on its cell at any view', async () => {
    const [scene, marker] = await mountMarkers(BAKERY);
    expect(part(marker, 'pin').localName).to.equal('button');
    expect(part(marker, 'pin').ariaLabel).to.equal('Bakery');
    expect(shows(marker.querySelector('a'))).to.equal(false);
    for (const view of [{}, { zoom: 1.7, x: 250, y: 200 }, { x: 280 }]) {
      scene.camera.set(view);
      await scene.settled();
      expectPinnedAt(marker, scene.cellToClient({ x: 4, y: 7 }));
    }
  });

  it('follows its parent, its height, and a logical resolution', async () => {
    const [scene, marker] = await mountMarkers(
      '<iso-node x="2" y="2"><iso-marker x="1" z="2" label="A"></iso-marker></iso-node>',
      'width="320" height="320"',
    );
    marker.getParent()!.x = 5;
    await scene.settled();
    expectPinnedAt(marker, scene.cellToClient({ x: 6, y: 2, z: 2 }));
    marker.getParent()!.hidden = true;
    await scene.settled();
    expect(shows(marker)).to.equal(false);
  });

  it('shows on the nearest copy of a round world', async () => {
    const scene = await mountScene(
      '<iso-tilemap columns="20" rows="10" orientation="orthogonal" wrap="x"></iso-tilemap><iso-marker x="1" y="5" label="A"></iso-marker>',
    );
    scene.camera.set({ ...scene.cellToMap({ x: 19, y: 5 }), zoom: 1 });
    await scene.settled();
    expect(scene.cellToClient({ x: 1, y: 5 }).x).to.be.within(330, 640);
    expectPinnedAt(scene.querySelector('iso-marker')!, scene.cellToClient({ x: 1, y: 5 }));
  });

  it('is brought into the first view of a scene that has nothing else', async () => {
    const scene = await mountScene('<iso-marker x="90" y="40" label="A"></iso-marker>');
    expectInside(scene.querySelector('iso-marker')!, scene);
  });

  it('opens on a click, which is no click on the cell, and closes on a click on the map', async () => {
    const [scene, marker] = await mountMarkers(BAKERY);
    const [changes, cells] = [collect(marker.openChange$), collect(scene.cellClick$)];
    await click(centerOf(marker));
    expect(marker.hasAttribute('open')).to.equal(true);
    expect(part(marker, 'pin').ariaExpanded).to.equal('true');
    expect(shows(marker.querySelector('a'))).to.equal(true);
    await click(centerOf(part(marker, 'title')));
    expect([marker.open, cells.length]).to.eql([true, 0]);
    await drag({ x: 500, y: 200 }, { x: 540, y: 200 });
    expect(marker.open).to.equal(true);
    await click({ x: 600, y: 20 });
    expect(changes).to.eql([true, false]);
  });

  it('opens by Enter and Space, and Escape or its close button gives the focus back', async () => {
    const [scene, marker] = await mountMarkers(BAKERY);
    scene.focus();
    await press('Tab', 'Enter', 'Tab');
    expectSame(focused(), marker.querySelector('a'));
    await press('Escape');
    expect(marker.open).to.equal(false);
    expectSame(focused(), part(marker, 'pin'));
    await press(' ');
    expect(marker.open).to.equal(true);
    await press('Tab', 'Tab', 'Enter');
    expect(marker.open).to.equal(false);
    expectSame(focused(), part(marker, 'pin'));
  });

  it('uses up the Escape that closes it, and no other', async () => {
    const holder = mount(`<dialog><iso-scene style="width:600px">${GRID}${BAKERY}</iso-scene></dialog>`);
    const [dialog, marker] = [holder.querySelector('dialog')!, holder.querySelector('iso-marker')!];
    dialog.showModal();
    await holder.querySelector('iso-scene')!.settled();
    await click(centerOf(marker));
    await press('Escape');
    expect([marker.open, dialog.open]).to.eql([false, true]);
    await press('Escape');
    await until(() => !dialog.open);
  });

  it('is opened by its attribute or property without taking the focus, one at a time', async () => {
    const [scene, bakery, mill] = await mountMarkers(BAKERY.replace('id=', 'open id=') + MILL);
    expect(shows(part(bakery, 'popup'))).to.equal(true);
    mill.open = true;
    await scene.settled();
    expect([bakery.hasAttribute('open'), shows(part(bakery, 'popup')), shows(part(mill, 'popup'))]).to.eql([
      false,
      false,
      true,
    ]);
    expectSame(focused(), document.body);
    mill.setAttribute('open', 'false');
    await scene.settled();
    expect([shows(part(mill, 'popup')), shows(part(mill, 'label'))]).to.eql([false, true]);
    mill.click();
    expect(mill.open).to.equal(true);
  });

  it('keeps its popup in the scene at every edge, however long the text', async () => {
    for (const text of ['Short', 'word '.repeat(30), 'word '.repeat(900), 'x'.repeat(300)]) {
      const [scene, marker] = await mountMarkers(`<iso-marker x="5" y="5" label="A" open>${text}</iso-marker>`);
      scene.camera.clamp = false;
      const at = scene.cellToMap({ x: 5, y: 5 });
      for (const dx of [0, 315, -315, 900]) {
        for (const dy of [0, 140, -175]) {
          scene.camera.set({ x: at.x + dx, y: at.y + dy, zoom: 1 });
          await scene.settled();
          expectInside(part(marker, 'popup'), scene);
        }
      }
      scene.remove();
    }
  });

  it('leaves the keys to a field or a long text in its popup', async () => {
    const [scene, marker] = await mountMarkers(
      `<iso-marker x="5" y="5" label="A"><input>${'word '.repeat(900)}</iso-marker>`,
    );
    const { view } = scene.camera;
    marker.click();
    await press('ArrowDown');
    await until(() => marker.shadowRoot!.querySelector('.content')!.scrollTop > 0);
    marker.querySelector('input')!.focus();
    await press('a', ' ', '-', 'ArrowLeft');
    expect([marker.querySelector('input')!.value, marker.open]).to.eql(['a -', true]);
    expect(scene.camera.view).to.equal(view);
  });

  it('is brought into view by Tab, and the page stays where it is', async () => {
    const [scene, bakery, mill] = await mountMarkers(BAKERY + MILL);
    mount('<div style="height:3000px"></div>');
    scene.camera.set({ ...scene.cellToMap(mill), zoom: 6 });
    await scene.settled();
    scene.focus();
    await press('Tab');
    expectSame(focused(), part(bakery, 'pin'));
    expectInside(bakery, scene);
    expect([scrollY, scene.scrollTop, scene.scrollLeft]).to.eql([0, 0, 0]);
  });

  it('lets a drag that starts on it move the map, without opening', async () => {
    const [scene, marker] = await mountMarkers(BAKERY, 'gestures="greedy"');
    scene.settings.set('input', { inertia: false });
    scene.camera.zoom = 1.5;
    await scene.settled();
    const from = centerOf(marker);
    await drag(from, { x: from.x + 80, y: from.y });
    await scene.settled();
    expect(centerOf(marker).x).to.be.closeTo(from.x + 80, 2);
    expect(marker.open).to.equal(false);
    await wheel(centerOf(marker), -100);
    await until(() => scene.camera.zoom > 1.5);
  });

  // Only Chromium's driver can send touches.
  (isFirefox ? it.skip : it)('opens on a tap', async () => {
    const [, marker] = await mountMarkers(BAKERY);
    await tap(centerOf(marker));
    await until(() => marker.open);
  });

  it('is a link with href, unless the scheme is not allowed', async () => {
    const [, link, script] = await mountMarkers(
      '<iso-marker x="2" y="2" label="A" href="#there"></iso-marker><iso-marker x="7" y="7" label="B" href=" java&#9;script:void 0"></iso-marker>',
    );
    await expectWarning(/label="B".*href is left out/);
    expect(part(script, 'pin').localName).to.equal('button');
    await click(centerOf(link));
    await until(() => location.hash === '#there');
    expect(link.open).to.equal(false);
  });

  it('shows markup in its label as text, and warns without a label', async () => {
    const [, marker] = await mountMarkers(
      '<iso-marker label="<b>A</b>" open></iso-marker><iso-marker x="5"></iso-marker>',
    );
    expect(part(marker, 'title').textContent).to.equal('<b>A</b>');
    await expectWarning(/has no label/);
  });

  it('takes its colour from color, then CSS, then its category, and shows icons', async () => {
    const [scene, ...markers] = await mountMarkers(`
      <iso-marker x="1" y="1" label="A" category="Food" color="red" style="--iso-marker-color:blue" icon="P"></iso-marker>
      <iso-marker x="3" y="3" label="B" category="Food" style="--iso-marker-color:blue" icon="/demo/icon.svg"></iso-marker>
      <iso-marker x="5" y="5" label="C" category="Food"></iso-marker>
      <iso-marker x="7" y="7" label="D" category="Sport"></iso-marker>`);
    const fills = () => markers.map((marker) => getComputedStyle(marker.shadowRoot!.querySelector('path')!).fill);
    expect(fills().slice(0, 2)).to.eql(['rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
    expect(fills()[2]).not.to.equal(fills()[3]);
    expect([part(markers[0], 'icon').textContent, part(markers[1], 'icon').localName]).to.eql(['P', 'img']);
    Object.assign(markers[3], { category: 'Food', label: 'E' });
    await scene.settled();
    expect([fills()[3], part(markers[3], 'label').textContent]).to.eql([fills()[2], 'E']);
  });

  it('stays open when its scene moves, and frees the scene when removed', async () => {
    const [scene, bakery, mill] = await mountMarkers(BAKERY + MILL);
    bakery.open = true;
    mount('').append(scene);
    await scene.settled();
    expect(shows(part(bakery, 'popup'))).to.equal(true);
    bakery.remove();
    await click(centerOf(mill));
    expect(shows(part(mill, 'popup'))).to.equal(true);
  });

  describe('a plain link to its id', () => {
    it('opens it, each time', async () => {
      const [scene, marker] = await mountMarkers(BAKERY);
      const link = mount('<a href="#bakery">Bakery</a>').querySelector('a')!;
      for (let i = 0; i < 2; i++) {
        await click(centerOf(link));
        await until(() => marker.open);
        await rest(scene);
        expectInside(part(marker, 'popup'), scene);
        await press('Escape');
        expect(marker.open).to.equal(false);
      }
    });

    it('opens a row of a lazy scene far down the page, from the first address', async () => {
      history.replaceState(null, '', '#caf%C3%A9');
      const holder = mount(`<div style="height:4000px"></div><iso-scene loading="lazy" style="width:400px">${GRID}
        <iso-markers><script type="text/plain">id,label,x,y\ncafé,Café,3,3</script></iso-markers></iso-scene>`);
      await until(() => holder.querySelector('iso-marker')?.open);
      expect(holder.querySelector('iso-scene')!.getBoundingClientRect().bottom).to.be.at.most(innerHeight + 1);
    });
  });
});
