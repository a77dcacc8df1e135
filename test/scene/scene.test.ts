import { aTimeout, expect } from '@open-wc/testing';
import '../../components/scene/iso-camera.js';
import { IsoError } from '../../src/errors.js';
import { defineNode, log } from '../runtime/probe.js';
import { centerOf, click } from '../support/device.js';
import { collect, expectWarning, frames, mount, mountScene, pixelAt, rejection, until } from '../support/scene.js';
import { PATCH } from './patch.js';

const sizeOf = (element) => [element.offsetWidth, element.offsetHeight];
const viewOf = ({ camera }) => [camera.x, camera.y, camera.zoom];

describe('sizing', () => {
  it('fills its container at 16:9, unless the page gives a height or a ratio', async () => {
    const holder = mount(`<iso-scene>${PATCH}</iso-scene>`);
    const scene = holder.firstChild;
    holder.style.width = '480px';
    for (const [style, size] of [
      ['', [480, 270]],
      ['height: 100px', [480, 100]],
      ['aspect-ratio: 4', [480, 120]],
      ['aspect-ratio: 1', [480, 480]],
    ]) {
      scene.style.cssText = style;
      await scene.settled();
      expect([sizeOf(scene), sizeOf(scene.shadowRoot.querySelector('canvas'))]).to.eql([size, size]);
    }
  });

  it('scales a logical resolution to fit', async () => {
    const scene = await mountScene(PATCH, 'width="120" height="120"');
    scene.camera.set({ x: 0, y: 0, zoom: 1 });
    await scene.settled();
    expect(scene.mapToClient({ x: -60, y: 60 })).to.eql({ x: 140, y: 360 });
    expect(scene.clientToMap(500, 0)).to.eql({ x: 60, y: -60 });
  });

  it('filters only when shrinking or at a small fractional zoom', async () => {
    const scene = await mountScene(PATCH);
    const smoothsAt = (zoom) => ((scene.camera.zoom = zoom), scene.stage.view.smoothing);
    expect([0.5, 1, 1.5, 2, 3].map(smoothsAt)).to.eql([true, false, true, false, false]);
    scene.smoothing = 'on';
    expect(smoothsAt(3)).to.be.true;
    scene.smoothing = 'off';
    expect(smoothsAt(0.5)).to.be.false;
  });
});

describe('the camera', () => {
  it('starts fitted, and stays so through a resize until it is moved', async () => {
    const scene = await mountScene(PATCH);
    expect(viewOf(scene)).to.eql([0, 16, 1.6]);
    scene.style.width = '320px';
    await until(() => scene.camera.zoom === 0.8);
    scene.camera.panBy(8, 0);
    scene.style.width = '400px';
    await scene.settled();
    expect(viewOf(scene)).to.eql([10, 16, 0.8]);
    scene.camera.fit();
    expect(viewOf(scene)).to.eql([0, 16, 1]);
  });

  it('does not chase content that moves after the first picture', async () => {
    const scene = await mountScene(PATCH);
    scene.firstChild.x = 3;
    await scene.settled();
    expect(viewOf(scene)).to.eql([0, 16, 1.6]);
    expect(pixelAt(scene, { x: 20, y: 200 })[3]).to.equal(0);
  });

  it('cannot lose the content unless clamp is off, and refuses nonsense', async () => {
    const scene = await mountScene(PATCH);
    scene.camera.set({ x: 1e6, y: -1e6 });
    await scene.settled();
    expect(pixelAt(scene, { x: 300, y: 200 })).to.eql([255, 0, 0, 255]);
    scene.camera.clamp = false;
    scene.camera.x = 1e6;
    expect(scene.camera.x).to.equal(1e6);
    expect(() => (scene.camera.zoom = 0)).to.throw(IsoError, /zoom cannot be 0/);
  });

  it('flies, and says whether it arrived', async () => {
    const scene = await mountScene(PATCH);
    await until(() => scene.clock.isOnScreen);
    const views = collect(scene.camera.change$);
    const interrupted = scene.camera.flyTo({ x: -100 });
    expect(await scene.camera.flyTo({ x: 100, zoom: 3 })).to.be.true;
    expect([await interrupted, viewOf(scene)]).to.eql([false, [100, 16, 3]]);
    expect(views.length).to.be.above(2);
  });

  it('takes its first view and limits from <iso-camera>', async () => {
    const scene = await mountScene(`<iso-camera x="2" y="0" zoom="3" min-zoom="2" max-zoom="4"></iso-camera>${PATCH}`);
    expect(scene.cellToClient({ x: 2, y: 0 })).to.eql({ x: 320, y: 180 });
    expect([9, 1].map((zoom) => ((scene.camera.zoom = zoom), scene.camera.zoom))).to.eql([4, 2]);
    scene.resetView();
    expect(scene.camera.zoom).to.equal(3);
  });

  for (const markup of [
    '<iso-camera follow="hero" zoom="2"></iso-camera><iso-node id="hero"></iso-node>',
    '<iso-node id="hero"><iso-camera zoom="2"></iso-camera></iso-node>',
  ]) {
    it(`follows a node: ${markup}`, async () => {
      const scene = await mountScene(PATCH + markup);
      await frames(2);
      scene.querySelector('#hero').x = 2;
      await until(() => scene.camera.x === scene.cellToMap({ x: 2, y: 0 }).x);
      expect(scene.camera.zoom).to.equal(2);
    });
  }

  it('says when there is nothing to follow', async () => {
    await mountScene('<iso-camera follow="ghost"></iso-camera>');
    await expectWarning(/No node has the id or path "ghost"/);
  });
});

describe('loading', () => {
  const loader = defineNode({
    onSceneEnter() {
      this.runLoad((signal) => {
        log.push('load');
        signal.onabort = () => log.push('abort');
        return new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
      });
    },
  });
  const LOADER = `<${loader}></${loader}>`;
  const part = (scene, name) => scene.shadowRoot.querySelector(`[part=${name}]`);
  const POSTER = 'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22/%3E';

  it('shows a poster and progress until all has loaded', async () => {
    const scene = mount(`<iso-scene poster="${POSTER}">${PATCH}${LOADER}</iso-scene>`).firstChild;
    const settled = scene.settled().then(() => log.push('settled'));
    await aTimeout(50);
    expect([log, !!part(scene, 'poster'), part(scene, 'progress').hidden]).to.eql([['load'], true, false]);
    scene.lastChild.resolve();
    await settled;
    expect([!!part(scene, 'poster'), part(scene, 'progress').hidden]).to.eql([false, true]);
  });

  it('rejects, shows the failure as text, draws the rest, and retries', async () => {
    const scene = mount(`<iso-scene>${PATCH}${LOADER}</iso-scene>`).firstChild;
    const errors = collect(scene.error$);
    await aTimeout(0);
    scene.lastChild.reject(new IsoError('not-found', '<b>gone</b>'));
    const error = await rejection(scene.settled());
    expect([errors.length, errors[0] === error, error.node === scene.lastChild]).to.eql([1, true, true]);
    expect(part(scene, 'error').textContent).to.contain('<b>gone</b>');
    expect(pixelAt(scene, centerOf(scene))).to.eql([255, 0, 0, 255]);
    await click(centerOf(part(scene, 'error').querySelector('button')));
    scene.lastChild.resolve();
    await scene.settled();
    expect(!!part(scene, 'error')).to.be.false;
  });

  it('aborts a load and settles when the scene is removed', async () => {
    const scene = mount(`<iso-scene>${LOADER}</iso-scene>`).firstChild;
    const settled = scene.settled();
    await aTimeout(10);
    scene.remove();
    await settled;
    expect(log).to.eql(['load', 'abort']);
  });

  it('waits with loading="lazy" until it is near, or asked', async () => {
    const lazy = '<iso-scene loading="lazy" style="margin-top: 4000px"><test-probe name="in"></test-probe></iso-scene>';
    const [near, asked] = mount(lazy + lazy).children;
    await frames(3);
    expect(log).to.be.empty;
    near.scrollIntoView();
    await until(() => near.isInsideTree());
    expect(asked.isInsideTree()).to.be.false;
    await asked.settled();
    expect(asked.firstChild.isInsideTree()).to.be.true;
  });
});
