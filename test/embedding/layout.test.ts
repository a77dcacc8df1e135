import { expect } from '@open-wc/testing';
import '../../components/runtime/iso-action.js';
import { CAMPUS, controlsOf, expectPinnedAt, expectSame, focused, GRID, part, shows } from '../places/support.js';
import {
  centerOf,
  click,
  hover,
  isFirefox,
  keyDown,
  keyUp,
  press,
  setPixelRatio,
  touch,
  wheel,
} from '../support/device.js';
import { collect, frames, mount, mountScene, pixelAt, pixelsOf, until } from '../support/scene.js';

const MARKER = '<iso-marker x="7" y="2" label="Mill">Flour <input aria-label="Sacks"></iso-marker>';

async function mountIn(markup: string) {
  const holder = mount(markup);
  const scenes = [...holder.querySelectorAll('iso-scene')];
  await Promise.all(scenes.map((scene) => scene.settled()));
  return { holder, scenes, scene: scenes[0], marker: holder.querySelector('iso-marker')! };
}

describe('a scene mounted under display:none, with no height', () => {
  it('is fitted once it shows, at the default aspect ratio, with its markers in place', async () => {
    const { holder, scene } = await mountIn(
      `<div hidden style="width:640px"><iso-scene paused controls>${CAMPUS}<iso-minimap></iso-minimap></iso-scene></div>`,
    );
    holder.firstElementChild!.removeAttribute('hidden');
    const marker = scene.querySelector<any>('#great-hall');
    await until(
      () => shows(marker) && scene.querySelector('iso-minimap')!.shadowRoot!.querySelector('canvas')!.width !== 300,
    );
    expect([scene.offsetWidth, scene.offsetHeight]).to.eql([640, 360]);
    expectPinnedAt(marker, scene.cellToClient(marker));
    expect(pixelAt(scene, centerOf(scene))[3]).to.equal(255);
    expect(scene.camera.view).to.eql((await mountScene(CAMPUS, 'paused')).camera.view);
  });
});

describe('an ancestor scaled by half and turned 90°, on a scrolled page', () => {
  it('changes neither the cell that is picked nor where markers and popups stand', async () => {
    const { scene, marker } = await mountIn(`<div style="height:900px"></div>
      <div style="width:640px;transform:rotate(90deg) scale(0.5)"><iso-scene>${GRID}${MARKER}</iso-scene></div><div style="height:900px"></div>`);
    scrollTo(0, 800);
    await frames(2);
    const clicks = collect(scene.cellClick$);
    // The map's centre is the scene's. A quarter turn clockwise takes (dx, dy) to (-dy, dx).
    const middle = centerOf(scene);
    const at = (x: number, y: number) => ({
      x: middle.x - ((x + y + 1) * 16 - 160) / 2,
      y: middle.y + ((x - y) * 32) / 2,
    });
    await click(at(1, 8));
    await click(at(8, 6));
    expect(clicks.map(({ cell }) => cell)).to.eql([
      { x: 1, y: 8 },
      { x: 8, y: 6 },
    ]);
    const pin = marker.getBoundingClientRect();
    expect(pin.left).to.be.closeTo(at(7, 2).x, 1);
    expect(centerOf(marker).y).to.be.closeTo(at(7, 2).y, 1);
    await click(centerOf(marker));
    expect(part(marker, 'popup').getBoundingClientRect().left).to.be.closeTo(pin.right + 5, 1);
  });
});

describe('a pixel ratio that changes from 1 to 3', () => {
  afterEach(() => setPixelRatio(1));

  it('is drawn as sharply as a new scene, with layout and picking unchanged', async () => {
    const scene = await mountScene(CAMPUS, 'paused');
    const marker = scene.querySelector<any>('#great-hall');
    const [point, { view }] = [scene.cellToClient(marker), scene.camera];
    await setPixelRatio(3);
    await until(() => scene.shadowRoot!.querySelector('canvas')!.width === 1920);
    await scene.settled();
    expect([scene.offsetWidth, scene.offsetHeight, scene.camera.view]).to.eql([640, 360, view]);
    expect(scene.pick(point.x, point.y).cell).to.eql({ x: 14, y: 5 });
    expectPinnedAt(marker, point);
    const [changed, fresh] = [pixelsOf(scene).data, pixelsOf(await mountScene(CAMPUS, 'paused')).data];
    expect(changed.every((value, i) => value === fresh[i])).to.equal(true);
  });
});

describe('a scene in a long article', () => {
  const ARTICLE = `<iso-scene controls style="width:640px">${GRID}${MARKER}</iso-scene><div style="height:4000px"></div>`;

  for (const over of ['map', 'marker']) {
    it(`lets the wheel over the ${over} scroll the page`, async () => {
      const { scene, marker } = await mountIn(ARTICLE);
      const { view } = scene.camera;
      await wheel(centerOf(over === 'map' ? scene : marker), 120);
      await until(() => scrollY > 0);
      expect(scene.camera.view).to.equal(view);
      // The scroll may be smooth, and must not run on into the next test.
      for (let last = -1; last !== scrollY; await frames(10)) last = scrollY;
    });

    // Only Chromium's driver can send touches.
    (isFirefox ? it.skip : it)(`lets one finger on the ${over} scroll the page`, async () => {
      const { scene, marker } = await mountIn(ARTICLE);
      const { view } = scene.camera;
      const { x, y } = centerOf(over === 'map' ? scene : marker);
      await touch('touchStart', [{ x, y }]);
      for (let step = 1; step <= 5; step++) await touch('touchMove', [{ x, y: y - step * 20 }]);
      await until(() => scrollY > 0);
      await touch('touchCancel');
      expect([scene.camera.view === view, marker.open]).to.eql([true, false]);
      for (let last = -1; last !== scrollY; await frames(10)) last = scrollY;
    });
  }
});

describe('two scenes and a comment box', () => {
  const SCENE = `<iso-scene style="width:320px">${GRID}${MARKER}<iso-action name="jump" keys="Space"></iso-action></iso-scene>`;

  async function mountThem() {
    const { holder, scenes, marker } = await mountIn(`${SCENE}${SCENE}<textarea></textarea>`);
    for (const scene of scenes) scene.camera.zoom = 2;
    let views = scenes.map(({ camera }) => camera.view);
    const moved = () => {
      const before = views;
      views = scenes.map(({ camera }) => camera.view);
      return views.map((view, i) => view !== before[i]);
    };
    return { scenes, marker, moved, box: holder.querySelector('textarea')! };
  }

  it('react only with the focus, wherever the pointer is', async () => {
    const { scenes, moved, box } = await mountThem();
    box.focus();
    await hover(centerOf(scenes[0]));
    await press('a', ' ', 'b', 'ArrowLeft', '-');
    expect([box.value, moved()]).to.eql(['a -b', [false, false]]);
    scenes[1].focus();
    await press('ArrowLeft');
    expect(moved()).to.eql([false, true]);
  });

  it('never react while a field inside is edited', async () => {
    const { scenes, marker, moved } = await mountThem();
    marker.click();
    await press('Tab');
    await scenes[0].settled();
    moved();
    await keyDown(' ');
    const jumps = scenes[0].actions.isActionPressed('jump');
    await keyUp(' ');
    await press('ArrowLeft', '-', 'Home');
    expect([marker.querySelector('input')!.value, jumps, moved()]).to.eql(['- ', false, [false, false]]);
  });

  it('let Tab leave, and release a key that is held when the focus goes', async () => {
    const { scenes, box } = await mountThem();
    scenes[0].focus();
    await press('Tab', 'Tab', 'Tab', 'Tab');
    expectSame(focused(), box);
    scenes[0].focus();
    await keyDown(' ');
    const whileFocused = scenes.map(({ actions }) => actions.isActionPressed('jump'));
    box.focus();
    const afterwards = scenes[0].actions.isActionPressed('jump');
    await keyUp(' ');
    expect([whileFocused, afterwards]).to.eql([[true, false], false]);
  });
});

describe('a site menu with z-index: 10', () => {
  it('is above pins, popups and controls', async () => {
    const { holder, scene, marker } =
      await mountIn(`<nav style="position:absolute;z-index:10;width:640px;height:360px"></nav>
      <iso-scene controls style="width:640px">${GRID}${MARKER.replace('label', 'open label')}<iso-minimap></iso-minimap></iso-scene>`);
    const ours = [
      scene,
      marker,
      part(marker, 'popup'),
      part(controlsOf(scene), 'zoom-in'),
      scene.querySelector('iso-minimap')!,
    ];
    for (const { x, y } of ours.map(centerOf)) expectSame(document.elementFromPoint(x, y), holder.querySelector('nav'));
  });
});
