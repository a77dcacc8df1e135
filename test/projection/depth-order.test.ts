import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { project, unproject, type Basis } from '../../src/math/basis.js';
import { boundsOf } from '../../src/math/rect.js';
import { DepthItem, type Box } from '../../src/projection/depth-item.js';
import { DepthOrder } from '../../src/projection/depth-order.js';
import { towardViewer } from '../../src/projection/vector3.js';

const origin = { x: 0, y: 0 };
const BASES: Record<string, Basis> = {
  tiled: { origin, x: { x: 32, y: 16 }, y: { x: -32, y: 16 }, z: { x: 0, y: -32 } },
  classic: { origin, x: { x: 26, y: -15 }, y: { x: -26, y: -15 }, z: { x: 0, y: -30 } },
  frontal: { origin, x: { x: 32, y: 0 }, y: { x: 0, y: 20 }, z: { x: 0, y: -16 } },
  plan: { origin, x: { x: 32, y: 0 }, y: { x: 0, y: 32 }, z: origin },
};

class Thing extends DepthItem {
  constructor(readonly id: number) {
    super();
  }

  override compareTie(other: this): number {
    return this.id - other.id;
  }

  place(box: Box, basis = BASES.tiled): this {
    this.setBox(box);
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((i) =>
      project(basis, i & 1 ? box.maxX : box.minX, i & 2 ? box.maxY : box.minY, i & 4 ? box.maxZ : box.minZ),
    );
    this.setBounds(boundsOf(corners));
    return this;
  }
}

function box(x: number, y: number, z: number, sizeX = 1, sizeY = 1, sizeZ = 1): Box {
  return { minX: x, minY: y, minZ: z, maxX: x + sizeX, maxY: y + sizeY, maxZ: z + sizeZ };
}

function orderOf(things: Thing[], basis = BASES.tiled): DepthOrder<Thing> {
  const order = new DepthOrder<Thing>(towardViewer(basis), 64);
  for (const thing of things) order.update(thing);
  order.repair();
  return order;
}

function sorted(boxes: Box[], basis = BASES.tiled): number[] {
  const things = boxes.map((each, id) => new Thing(id).place(each, basis));
  return orderOf(things, basis).items.map(({ id }) => id);
}

function intersect(a: Box, b: Box): boolean {
  return a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY && a.minZ < b.maxZ && b.minZ < a.maxZ;
}

/** The boxes on the ray through a pixel, from the lowest to the highest. It shares no code with the order. */
function castRay(boxes: Box[], basis: Basis, pixelX: number, pixelY: number): number[] {
  const start = unproject(basis, pixelX, pixelY, 0);
  const higher = unproject(basis, pixelX, pixelY, 1);
  const hits = boxes.flatMap((each, id) => {
    let [enter, leave] = [each.minZ, each.maxZ];
    for (const [from, step, min, max] of [
      [start.x, higher.x - start.x, each.minX, each.maxX],
      [start.y, higher.y - start.y, each.minY, each.maxY],
    ]) {
      enter = Math.max(enter, Math.min((min - from) / step, (max - from) / step));
      leave = Math.min(leave, Math.max((min - from) / step, (max - from) / step));
    }
    return leave - enter > 1e-4 ? [{ id, enter }] : [];
  });
  return hits.sort((a, b) => a.enter - b.enter).map(({ id }) => id);
}

const halves = (min: number, max: number) => fc.integer({ min: min * 2, max: max * 2 }).map((value) => value / 2);
const anyBox = fc
  .oneof(
    fc.tuple(halves(-4, 4), halves(-4, 4), halves(0, 2), halves(0.5, 5), halves(0.5, 2), halves(0.5, 2)),
    fc.tuple(halves(-4, 4), halves(-4, 4), fc.constant(0), halves(0.5, 1), halves(0.5, 6), halves(0.5, 2)),
    fc.tuple(halves(-4, 4), halves(-4, 4), halves(0.5, 2)).map(([x, y, side]) => [x, y, 0, side, side, 2] as const),
  )
  .map(([x, y, z, sizeX, sizeY, sizeZ]) => box(x, y, z, sizeX, sizeY, sizeZ));

describe('DepthOrder', () => {
  for (const [name, basis] of Object.entries(BASES)) {
    it(`agrees with a ray cast over random boxes, in the ${name} projection`, () => {
      let checkedPairs = 0;
      const property = fc.property(fc.array(anyBox, { minLength: 20, maxLength: 40 }), (candidates) => {
        const boxes = candidates.filter((each, i) => !candidates.slice(0, i).some((other) => intersect(each, other)));
        const covers = boxes.map(() => new Set<number>());
        for (let x = -400.3; x < 400; x += 5) {
          for (let y = -330.1; y < 330; y += 5) {
            const hits = castRay(boxes, basis, x, y);
            for (let i = 1; i < hits.length; i++) covers[hits[i]].add(hits[i - 1]);
          }
        }
        const below = (id: number): Set<number> => {
          const reached = new Set(covers[id]);
          for (const each of reached) covers[each].forEach((next) => reached.add(next));
          return reached;
        };
        const order = sorted(boxes, basis);
        expect(order).to.have.members([...boxes.keys()]);
        covers.forEach((hidden, front) => {
          for (const back of hidden) {
            // No order can satisfy a true cycle.
            if (below(back).has(front)) continue;
            expect(order.indexOf(back), `${back} before ${front}`).to.be.below(order.indexOf(front));
            checkedPairs++;
          }
        });
      });
      fc.assert(property, { seed: 4, numRuns: 25 });
      expect(checkedPairs).to.be.above(40);
    });
  }

  it('repairs to the same order as a fresh sort, and reports overlapping items that swapped', () => {
    const edit = fc.tuple(fc.nat(29), fc.option(anyBox));
    const property = fc.property(fc.array(fc.array(edit, { maxLength: 12 }), { minLength: 10 }), (frames) => {
      const things = Array.from({ length: 30 }, (_, id) => new Thing(id));
      const present = new Set<Thing>();
      const order = orderOf([]);
      for (const edits of frames) {
        const before = [...order.items];
        for (const [id, target] of edits) {
          if (target) order.update(things[id].place(target));
          else order.remove(things[id]);
          present[target ? 'add' : 'delete'](things[id]);
        }
        const reported = new Set(edits.map(([id]) => things[id]));
        order.repair((thing) => reported.add(thing));
        const fresh = orderOf([...present].map((thing) => new Thing(thing.id).place(thing)));
        expect(order.items.map(({ id }) => id)).to.deep.equal(fresh.items.map(({ id }) => id));
        const quiet = before.filter((thing) => !reported.has(thing));
        quiet.forEach((thing, i) => {
          const overlapping = order.search(thing).filter((other) => quiet.indexOf(other) > i);
          for (const other of overlapping) expect(other.rank).to.be.above(thing.rank);
        });
      }
    });
    fc.assert(property, { seed: 7, numRuns: 150 });
  });

  it('puts a long wall between a walker behind it and one before it', () => {
    expect(sorted([box(0, 3, 0), box(0, 2, 0, 5), box(4, 1, 0)])).to.deep.equal([2, 1, 0]);
  });

  it('follows the given order for equal boxes and for flat things in one plane', () => {
    expect(sorted([box(0, 0, 0), box(0, 0, 0), box(0, 0, 0)])).to.deep.equal([0, 1, 2]);
    expect(sorted([box(2, 2, 0, 2, 2, 0), box(0, 0, 0, 3, 3, 0)])).to.deep.equal([0, 1]);
  });

  it('keeps a house above the lawn that it is sunk into, and a door before its wall', () => {
    const door = box(0.5, 1.95, 0, 0.4, 0.1, 0.7);
    expect(sorted([door, box(0, 0, 0, 2, 2, 1), box(0, 0, 0, 10, 10, 0.1)])).to.deep.equal([2, 1, 0]);
  });

  it('drops nothing from a cycle, and breaks it the same way whatever the order of adding', () => {
    const beams = [box(0, 1, 0, 3, 1, 1), box(1, 0, 1, 1, 3, 1), box(0, 0, 0, 1, 1, 3)];
    const cycle = [box(1, 0, 0, 1, 2, 1), box(0, 0, 1, 2, 1, 1), box(0, 1, 0, 1, 1, 2)];
    for (const boxes of [beams, cycle]) {
      const reversed = orderOf(boxes.map((each, id) => new Thing(id).place(each)).reverse());
      expect(sorted(boxes)).to.have.members([0, 1, 2]);
      expect(reversed.items.map(({ id }) => id)).to.deep.equal(sorted(boxes));
    }
  });

  it('sorts a chain of 20,000 without running out of stack', () => {
    // Each slab lies on the next, which is nearer, so the first has to wait for all the others.
    const boxes = Array.from({ length: 20_000 }, (_, i) => box(i, 0, -i, 2, 1, 1));
    expect(sorted(boxes).slice(0, 3)).to.deep.equal([19_999, 19_998, 19_997]);
  });
});
