import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { rectsOverlap } from '../../src/math/rect.js';
import { cluster, TakenRoom } from '../../src/places/declutter.js';
import { centerOf, click, press } from '../support/device.js';
import { mountScene, until } from '../support/scene.js';
import {
  expectInside,
  expectPinnedAt,
  expectSame,
  fileUrl,
  focused,
  mountMarkers,
  part,
  rest,
  shows,
  spoken,
} from './support.js';

const marker = (label: string, x: number, y: number) => `<iso-marker label="${label}" x="${x}" y="${y}"></iso-marker>`;
const CROWD = marker('A', 5, 5) + marker('B', 5.3, 5) + marker('C', 5, 5.4);
const coordinate = fc.integer({ min: -300, max: 300 });

describe('cluster', () => {
  it('keeps every item, each near its leader, and leaders apart', () => {
    const items = fc.array(fc.record({ pixel: fc.record({ x: coordinate, y: coordinate }) }), { size: 'medium' });
    const apart = (a: any, b: any) => Math.hypot(a.pixel.x - b.pixel.x, a.pixel.y - b.pixel.y);
    const holds = (all: any[], radius: number) => {
      const groups = cluster(all, radius);
      expect(new Set(groups.flat()).size).to.equal(all.length);
      expect(groups.every((group) => group.every((item) => apart(item, group[0]) < radius))).to.equal(true);
      expect(groups.every(([a], i) => groups.slice(0, i).every(([b]) => apart(a, b) >= radius))).to.equal(true);
    };
    fc.assert(fc.property(items, fc.integer({ min: 1, max: 200 }), holds), { seed: 7 });
  });
});

describe('TakenRoom', () => {
  it('answers as a comparison with every rectangle would', () => {
    const side = fc.integer({ min: 1, max: 200 });
    const rects = fc.array(fc.record({ x: coordinate, y: coordinate, width: side, height: side }), { minLength: 8 });
    const holds = (all: any[]) => {
      const room = new TakenRoom();
      all.forEach((rect, i) => {
        expect(room.isFree(rect)).to.equal(!all.slice(0, i).some((other) => rectsOverlap(rect, other)));
        room.take(rect);
      });
    };
    fc.assert(fc.property(rects, holds), { seed: 7 });
  });
});

describe('crowded markers', () => {
  it('become one named button, which zooms in until they are apart', async () => {
    const [scene, a, b, c] = await mountMarkers(CROWD);
    let clicks = 0;
    a.addEventListener('click', () => clicks++);
    expect([part(a, 'cluster').ariaLabel, shows(b), shows(c)]).to.eql(['3 places near A', false, false]);
    await click(centerOf(part(a, 'cluster')));
    await rest(scene);
    for (const one of [a, b, c]) {
      expectInside(part(one, 'pin'), scene);
      expectPinnedAt(one, scene.cellToClient(one));
    }
    expect([clicks, a.open, spoken(scene)]).to.eql([0, false, 'Zoomed in on 3 places']);
    expectSame(focused(), part(a, 'pin'));
  });

  it('are listed when no zoom would part them', async () => {
    const [scene, a, b] = await mountMarkers(marker('A', 5, 5) + marker('B', 5, 5));
    scene.focus();
    await press('Tab', 'Enter');
    await scene.settled();
    expectSame(focused(), part(a, 'popup'));
    await press('Escape');
    expectSame(focused(), part(a, 'cluster'));
    await press('Enter');
    await scene.settled();
    await press('Tab', 'Tab', 'Enter');
    expect([a.open, b.open, scene.camera.zoom]).to.eql([false, true, 1]);
    expectSame(focused(), part(b, 'popup'));
  });

  it('close their list on a click on the map', async () => {
    const [scene, a] = await mountMarkers(marker('A', 5, 5) + marker('B', 5, 5));
    await click(centerOf(part(a, 'cluster')));
    await until(() => part(a, 'popup'));
    await click({ x: 20, y: 20 });
    await scene.settled();
    expect(shows(part(a, 'popup'))).to.equal(false);
  });

  it('let one out that is open, focused or has cluster="false"', async () => {
    const [scene, a, b, c] = await mountMarkers(CROWD);
    const counts = async () => (await scene.settled(), [part(a, 'cluster')?.textContent!.trim(), shows(b), shows(c)]);
    b.open = true;
    expect(await counts()).to.eql(['2', true, false]);
    b.open = false;
    c.focus();
    expectSame(focused(), part(c, 'pin'));
    expect(await counts()).to.eql(['2', false, true]);
    c.blur();
    expect(await counts()).to.eql(['3', false, false]);
    b.cluster = false;
    expect(await counts()).to.eql(['2', true, false]);
  });

  it('count 5,000 places exactly, and keep only those near the view in the page', async () => {
    const rows = Array.from({ length: 5000 }, (_, i) => `P${i},${i % 100},${Math.floor(i / 100) * 2}`);
    const scene = await mountScene(
      `<iso-tilemap columns="100" rows="100"></iso-tilemap><iso-markers src="${fileUrl(`label,x,y\n${rows.join('\n')}`)}"></iso-markers>`,
    );
    const markers = [...scene.querySelectorAll('iso-marker')];
    expect(markers.filter(shows).reduce((sum, one) => sum + +(part(one, 'cluster')?.textContent ?? 1), 0)).to.equal(
      5000,
    );
    scene.camera.zoom = 2;
    for (const step of [0, 30, 100, 100, 900, -2000]) {
      scene.camera.panBy(step, step / 3);
      await scene.settled();
      expect(markers.filter(shows).length).to.be.below(200);
      const corner = scene.cellToClient({ x: 0, y: 0 });
      const at = ({ x, y }: any) => ({ x: corner.x + (x - y) * 64, y: corner.y + (x + y) * 32 });
      const inView = markers.filter((one) => Math.abs(at(one).x - 320) < 330 && Math.abs(at(one).y - 190) < 210);
      expect(inView.length).to.be.above(15);
      for (const one of inView) expectPinnedAt(one, at(one));
    }
  });
});

describe('labels', () => {
  it('never cover each other or a pin, and come back with room', async () => {
    const cells = Array.from({ length: 16 }, (_, i) => [2 + (i % 4) * 1.5, 2 + (i >> 2) * 1.5]);
    const [scene, ...markers] = await mountMarkers(cells.map(([x, y], i) => marker(`A long name ${i}`, x, y)).join(''));
    const labels = () => markers.map((one) => part(one, 'label')).filter(shows);
    expect(labels().length).to.be.within(4, 15);
    const boxes = [...labels(), ...markers.map((one) => one.shadowRoot!.querySelector('circle')!)].map((one) =>
      one.getBoundingClientRect(),
    );
    expect(boxes.some((a, i) => boxes.slice(0, i).some((b) => rectsOverlap(a, b)))).to.equal(false);
    const crowded = markers.find((one) => !shows(part(one, 'label')))!;
    crowded.focus({ focusVisible: true } as FocusOptions);
    await scene.settled();
    expect(shows(part(crowded, 'label'))).to.equal(true);
    scene.camera.zoom = 4;
    await scene.settled();
    expect(labels().length).to.equal(16);
  });

  it('<iso-label> follows its node, and gives way to a higher z-index', async () => {
    const [scene] = await mountMarkers(
      '<iso-node x="5" y="5"><iso-label>First</iso-label></iso-node><iso-label x="5" y="5" z-index="1">Second</iso-label>',
    );
    const [first, second] = scene.querySelectorAll('iso-label');
    const showing = () => [first, second].map((label) => shows(label.shadowRoot!.querySelector('span')));
    expect(showing()).to.eql([false, true]);
    Object.assign(first.getParent()!, { x: 8, y: 2 });
    await scene.settled();
    expect(showing()).to.eql([true, true]);
    expect(centerOf(first).x).to.be.closeTo(scene.cellToClient({ x: 8, y: 2 }).x, 1);
    expect(centerOf(first).y).to.be.closeTo(scene.cellToClient({ x: 8, y: 2 }).y, 1);
    second.textContent = 'A text that has grown more than long enough to reach across to the other';
    await until(() => !showing()[0]);
  });
});
