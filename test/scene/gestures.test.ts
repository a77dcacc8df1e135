import { expect } from '@open-wc/testing';
import {
  click,
  doubleClick,
  drag,
  hover,
  isFirefox,
  keyDown,
  keyUp,
  mouseDown,
  mouseUp,
  press,
  tap,
  touch,
  wheel,
} from '../support/device.js';
import { collect, frames, mount, mountScene, until } from '../support/scene.js';
import { PATCH } from './patch.js';

const AT = { x: 400, y: 200 };
const beside = (dx, dy = 0) => ({ x: AT.x + dx, y: AT.y + dy });
const hintOf = (scene) => scene.shadowRoot.querySelector('[part=hint]').textContent;

async function inArticle(attributes = '') {
  const scene = await mountScene(PATCH, attributes);
  mount('').style.height = '3000px';
  scene.settings.set('input', { inertia: false });
  await frames(2);
  return scene;
}

/** The map pixel under a point is the same after the gesture, at `to`. */
async function expectToHold(scene, from, to, gesture) {
  const before = scene.clientToMap(from.x, from.y);
  await gesture();
  const after = scene.mapToClient(before);
  expect(Math.hypot(after.x - to.x, after.y - to.y)).to.be.below(2);
}

describe('the mouse', () => {
  it('clicks after 2 px, and drags the map without a click after 40', async () => {
    const scene = await inArticle();
    const clicks = collect(scene.cellClick$);
    await drag(AT, beside(2));
    expect(clicks).to.have.length(1);
    await expectToHold(scene, AT, beside(40, 8), () => drag(AT, beside(40, 8)));
    expect(clicks).to.have.length(1);
  });

  it('keeps dragging outside the scene', async () => {
    const scene = await inArticle();
    await expectToHold(scene, AT, beside(280), () => drag(AT, beside(280)));
  });

  it('glides on after a quick drag, and slows to a stop', async () => {
    const scene = await mountScene(PATCH);
    await frames(3);
    const surface = scene.shadowRoot.querySelector('[part=surface]');
    // Scripted, since the driver cannot promise a speed.
    const send = (type, clientX) =>
      surface.dispatchEvent(
        new PointerEvent(type, { clientX, clientY: 100, bubbles: true, composed: true, isPrimary: true }),
      );
    send('pointerdown', 300);
    for (const x of [310, 315, 320]) send('pointermove', x);
    send('pointerup', 320);
    const released = scene.camera.x;
    await until(() => !scene.camera.isMoving);
    expect(scene.camera.x).to.be.below(released - 5);
  });

  it('zooms about the pointer by double-click', async () => {
    const scene = await inArticle();
    await expectToHold(scene, AT, AT, async () => {
      await doubleClick(AT);
      await until(() => scene.camera.zoom === 3.2);
    });
  });

  it('scrolls the page with the plain wheel, with a hint', async () => {
    const scene = await inArticle();
    await wheel(AT, 100);
    await until(() => scrollY >= 90);
    expect(scene.camera.zoom).to.equal(1.6);
    expect(hintOf(scene)).to.match(/Ctrl|⌘/);
  });

  it('zooms about the pointer with Ctrl and the wheel, or the plain wheel when greedy', async () => {
    const scene = await inArticle();
    await expectToHold(scene, AT, AT, async () => {
      await keyDown('Control');
      await wheel(AT, -100);
      await keyUp('Control');
      await until(() => scene.camera.zoom > 2);
      scene.gestures = 'greedy';
      await wheel(AT, 100);
      await until(() => scene.camera.zoom < 2);
    });
    expect(scrollY).to.equal(0);
  });

  it('only clicks in a static scene', async () => {
    const scene = await inArticle('gestures="static"');
    const [views, clicks] = [collect(scene.camera.change$), collect(scene.cellClick$)];
    await drag(AT, beside(60));
    await click(AT);
    await press('+', 'ArrowLeft');
    expect([views.length, clicks.length]).to.eql([1, 1]);
  });

  it('does not click with the right button', async () => {
    const scene = await inArticle();
    const clicks = collect(scene.cellClick$);
    scene.oncontextmenu = () => false;
    await mouseDown(AT, 'right');
    await mouseUp('right');
    await hover(beside(50));
    expect(clicks).to.be.empty;
  });
});

describe('the keyboard', () => {
  it('pans, zooms and resets a focused scene, and no other', async () => {
    const [scene, other] = [await inArticle(), await mountScene(PATCH)];
    const { x, y } = scene.camera;
    const otherViews = collect(other.camera.change$);
    await click(AT);
    await press('ArrowRight', 'ArrowDown');
    expect([scene.camera.x - x, scene.camera.y - y, scrollY]).to.eql([50, 50, 0]);
    await press('+', '+', '+', '-');
    expect(scene.camera.zoom).to.be.closeTo(3.2, 1e-9);
    await press('Home');
    expect([scene.camera.x, scene.camera.zoom, otherViews.length]).to.eql([x, 1.6, 1]);
    await press('Tab');
    expect(document.activeElement === other).to.be.true;
  });
});

// Firefox's driver has no touch input.
if (!isFirefox) {
  describe('touch', () => {
    const swipe = async (pointsAt) => {
      await touch('touchStart', pointsAt(0));
      for (let i = 1; i <= 5; i++) await touch('touchMove', pointsAt(i / 5));
      await frames(2);
      await touch('touchEnd');
    };

    it('taps, but not with a second finger or a cancelled one', async () => {
      const scene = await inArticle();
      const clicks = collect(scene.cellClick$);
      await touch('touchStart', [AT]);
      await touch('touchStart', [AT, beside(50)]);
      await touch('touchEnd');
      await touch('touchStart', [AT]);
      await touch('touchCancel');
      expect(clicks).to.be.empty;
      await tap(AT);
      await until(() => clicks.length === 1);
    });

    it('pinches and pans with two fingers, without scrolling', async () => {
      const scene = await inArticle();
      const fingers = (share) => [beside(-40 - 40 * share, -50 * share), beside(40 + 40 * share, -50 * share)];
      await expectToHold(scene, AT, beside(0, -50), () => swipe(fingers));
      expect(scene.camera.zoom).to.be.closeTo(3.2, 0.01);
      expect(scrollY).to.equal(0);
    });

    it('pans with one finger when greedy', async () => {
      const scene = await inArticle('gestures="greedy"');
      await expectToHold(scene, AT, beside(0, -100), () => swipe((share) => [beside(0, -100 * share)]));
      expect(scrollY).to.equal(0);
    });

    it('scrolls the page with one finger, with a hint', async () => {
      const scene = await inArticle();
      const views = collect(scene.camera.change$);
      await swipe((share) => [beside(0, -150 * share)]);
      await until(() => scrollY > 50);
      expect([views.length, hintOf(scene)]).to.eql([1, 'Use two fingers to move the map']);
    });
  });
}
