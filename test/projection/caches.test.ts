import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { cacheBudget } from '../../src/render/cache-budget.js';
import { pixelsOf } from '../support/scene.js';
import { cachedAndRebuilt, countDifferences, flatLit, picture, warmUp } from './support.js';

/** Soft edges are rounded to 8 bits once more on their way through a bitmap. */
const ROUNDING = 8;
const SPRITE = picture(40, 20, ['teal', 2, 0, 36, 12], ['#f008', 0, 10, 20, 10], ['gold', 33, 4, 7, 16]);
const TAGS = ['box', 'pyramid', 'cylinder', 'stairs', 'sprite'];

const place = fc.integer({ min: -400, max: 400 }).map((value) => value / 100);
const change = fc.record(
  {
    x: place,
    y: place,
    z: fc.constantFrom(0, 0.5, 1),
    rotation: fc.constantFrom(0, 30, 90),
    opacity: fc.constantFrom(1, 1, 0.5),
    hidden: fc.constantFrom(false, false, true),
    size: fc.constantFrom('1', '4 0.5 1', '0.5 3 2'),
  },
  { requiredKeys: ['x'] },
);

function things(count: number, tags: string[], spread: number): string {
  return Array.from({ length: count }, (_, i) => {
    const tag = tags[i % tags.length];
    const [x, y] = [0.7548776662, 0.569840291].map((step) => (((i * step) % 1) - 0.5) * spread);
    const look = tag === 'sprite' ? `src="${SPRITE}"` : `color="hsl(${(i % 12) * 30} 60% 50%)" size="0.6"`;
    return `<iso-${tag} x="${x}" y="${y}" opacity="${i % 7 ? 1 : 0.6}" ${look}></iso-${tag}>`;
  }).join('');
}

describe('the caches of shapes and sprites', () => {
  it('agree with force-rebuild after random edits and camera moves', async () => {
    const scene = await flatLit(things(25, TAGS, 8));
    scene.colorDifference = 0.2;
    const edits = fc.array(fc.tuple(fc.nat(24), change), { minLength: 4, maxLength: 8 });
    const views = fc.record({ x: place, zoom: fc.constantFrom(0.6, 1, 1.37) });
    for (const [view, round] of fc.sample(fc.tuple(views, edits), { seed: 4, numRuns: 6 })) {
      scene.camera.set(view);
      warmUp(scene);
      for (const [index, values] of round) {
        Object.assign(scene.children[index], values);
        scene.clock.drawCompletely();
      }
      expect(scene.stats.cacheBytes).to.be.above(0);
      expect(countDifferences(...(await cachedAndRebuilt(scene)), ROUNDING)).to.equal(0);
    }
  });

  it('draw a crowd in a few calls, as it is drawn one by one, up to the edges of the view', async () => {
    const scene = await flatLit(things(900, ['sprite', 'sprite', 'box'], 13));
    scene.style.width = '613px';
    await scene.settled();
    warmUp(scene);
    const context = scene.viewport.context(false)!;
    const { drawImage } = context;
    let calls = 0;
    context.drawImage = (...args: any[]) => (calls++, drawImage.apply(context, args as any));
    scene.stage.invalidate();
    scene.clock.drawCompletely();
    expect(calls).to.equal(1);
    expect(countDifferences(...(await cachedAndRebuilt(scene)), ROUNDING)).to.equal(0);
  });

  it('hold nothing with path-caching="false" or without a budget, and give their memory back', async () => {
    const scene = await flatLit(things(10, TAGS, 4));
    const { limit, used } = cacheBudget;
    warmUp(scene);
    const cached = pixelsOf(scene);
    const expectUncached = () => {
      warmUp(scene);
      expect(scene.stats.cacheBytes).to.equal(0);
      expect(countDifferences(cached, pixelsOf(scene), ROUNDING)).to.equal(0);
    };
    try {
      cacheBudget.limit = 0;
      expectUncached();
    } finally {
      cacheBudget.limit = limit;
    }
    scene.pathCaching = false;
    expectUncached();
    scene.pathCaching = true;
    warmUp(scene);
    expect(cacheBudget.used).to.be.above(0);
    scene.replaceChildren();
    expect(scene.stats.cacheBytes).to.equal(0);
    expect(cacheBudget.used).to.be.at.most(used);
  });
});
