import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import '../../components/scene/iso-camera.js';
import { cacheBudget } from '../../src/render/cache-budget.js';
import { clearAddress, shows } from '../places/support.js';
import { isFirefox } from '../support/device.js';
import { mount, mountScene, pixelsOf, until } from '../support/scene.js';
import { patch, takeCensus } from './census.js';

const NODES = `<iso-tilemap src="/test/embedding/crowd.tmj"></iso-tilemap>
  <iso-markers src="/demo/maps/campus-places.csv"></iso-markers>`;

const pause = setTimeout.bind(window);

/** The share of pixels that differ visibly. */
function difference({ data: a }: ImageData, { data: b }: ImageData): number {
  let count = 0;
  for (let i = 0; i < a.length; i += 4) if ([0, 1, 2, 3].some((c) => Math.abs(a[i + c] - b[i + c]) > 24)) count++;
  return count / (a.length / 4);
}

describe('30 scenes on a page', () => {
  const { limit } = cacheBudget;
  afterEach(() => (cacheBudget.limit = limit));

  it('share their images and one cache budget, and all show the map', async () => {
    const images: string[] = [];
    patch(
      window,
      'fetch',
      (original) => (url: string, init: unknown) => (url.endsWith('.png') && images.push(url), original(url, init)),
    );
    cacheBudget.limit = 2 * 2 ** 20;
    const holder = mount(`<iso-scene paused style="display:inline-block;width:240px">${NODES}</iso-scene>`.repeat(30));
    const scenes = [...holder.querySelectorAll('iso-scene')];
    await Promise.all(scenes.map((scene) => scene.settled()));
    expect(images.length).to.be.above(0).and.equal(new Set(images).size);
    const total = scenes.reduce((sum, { stats }) => sum + stats.cacheBytes, 0);
    expect(total).to.be.above(0).and.at.most(cacheBudget.limit);
    expect(
      Math.max(...scenes.map(({ stats }) => stats.cacheBytes)) * 30,
      'what they would take without a budget',
    ).to.be.above(cacheBudget.limit);
    for (const scene of scenes) {
      expect(difference(pixelsOf(scene), pixelsOf(scenes[0]))).to.be.below(0.01);
      expect([...scene.querySelectorAll('iso-marker')].some(shows)).to.equal(true);
    }
  }).timeout(120_000);
});

describe('a cache canvas that cannot be allocated', () => {
  for (const [how, getContext] of Object.entries({
    'gives no context': () => null,
    throws: () => {
      throw new DOMException('Out of memory', 'InvalidStateError');
    },
  })) {
    it(`is replaced by direct drawing when it ${how}`, async () => {
      const nodes = `${NODES}<iso-camera zoom="1"></iso-camera>`;
      const cached = await mountScene(nodes, 'paused');
      const expected = pixelsOf(cached);
      cached.remove();
      let fails = true;
      patch(
        OffscreenCanvas.prototype,
        'getContext',
        (original) =>
          function (this: unknown, ...args: unknown[]) {
            return fails ? getContext() : original.apply(this, args);
          },
      );
      const scene = await mountScene(nodes, 'paused');
      fails = false;
      expect(scene.stats.cacheBytes).to.equal(0);
      expect(difference(pixelsOf(scene), expected)).to.be.below(0.01);
    });
  }
});

describe('a scene added and removed 100 times, some while loading', () => {
  afterEach(clearAddress);

  const PAGE = `<iso-scene id="campus" controls deep-link cursor="blink" style="width:320px">${NODES}
    <iso-marker label="A" open>Text</iso-marker><iso-label>B</iso-label><iso-minimap></iso-minimap>
    <iso-string name="close">Shut</iso-string></iso-scene><iso-directory for="campus"></iso-directory>`;
  const STALLED = PAGE.replaceAll('src="', 'src="/never');

  /** Lets a scene get no way, a little way or all the way. */
  async function live(holder: Element, round: number): Promise<void> {
    const scene = holder.querySelector('iso-scene')!;
    if (round % 10 === 0) {
      await scene.settled();
      void scene.querySelector('iso-marker')!.flyTo();
    } else if (round % 3) await new Promise((resolve) => pause(resolve, round % 7));
  }

  async function expectReturnTo(count: () => Record<string, number>, expected: object): Promise<void> {
    const isBack = () => Object.entries(expected).every(([kind, number]) => count()[kind] === number);
    for (let wait = 0; wait < 500 && !isBack(); wait++) await new Promise((resolve) => pause(resolve, 20));
    expect(count()).to.include(expected);
  }

  const NOTHING = { frames: 0, timers: 0, intervals: 0, listeners: 0, observers: 0, requests: 0 };

  it('leaves nothing behind as new elements', async () => {
    const holder = mount('');
    const [count, bytes] = [takeCensus(), cacheBudget.used];
    const scenes: WeakRef<object>[] = [];
    const seen = new Set<string>();
    for (let round = 0; round < 100; round++) {
      holder.innerHTML = round % 10 === 5 ? STALLED : PAGE;
      scenes.push(new WeakRef(holder.firstElementChild!));
      await live(holder, round);
      for (const [kind, number] of Object.entries(count())) if (number) seen.add(kind);
      holder.replaceChildren();
    }
    expect([...seen]).to.include.members(['frames', 'timers', 'listeners', 'observers', 'subscriptions', 'requests']);
    await expectReturnTo(count, NOTHING);
    expect(cacheBudget.used).to.equal(bytes);

    // Only Chromium's driver can ask for a collection. The browser itself may hold on to the last scene.
    if (isFirefox) return;
    await until(async () => {
      await executeServerCommand('devtools', { method: 'HeapProfiler.collectGarbage' });
      return scenes.slice(0, -1).every((scene) => !scene.deref());
    });
  }).timeout(120_000);

  it('leaves nothing behind as the same elements, and works afterwards', async () => {
    const place = mount('');
    const count = takeCensus();
    const holder = Object.assign(document.createElement('div'), { innerHTML: PAGE });
    const cycle = async (round: number) => {
      place.append(holder);
      await live(holder, round);
      holder.remove();
    };
    await cycle(0);
    await expectReturnTo(count, NOTHING);
    // A scene's subscriptions to its own parts last as long as it does.
    const { subscriptions } = count();
    for (let round = 1; round < 100; round++) await cycle(round);
    await expectReturnTo(count, { ...NOTHING, subscriptions });
    place.append(holder);
    await holder.querySelector('iso-scene')!.settled();
    expect(holder.querySelectorAll('iso-marker').length).to.equal(26);
  }).timeout(120_000);
});
