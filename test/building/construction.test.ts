import { expect } from '@open-wc/testing';
import { UNTURNED } from '../../src/building/blueprint.js';
import { blueprint, PlainScene, sketch } from './plain-site.js';

const town = () =>
  new PlainScene([
    blueprint('house', 'XX XX', { cost: { gold: 50 }, refund: 0.5 }),
    blueprint('manor', 'XXX XXX', { cost: { gold: 100 } }),
    blueprint('road', 'X', { cost: { gold: 0.1 } }),
    blueprint('rug', 'XX XX', { layer: 'floor', walkable: true, properties: { soft: true } }),
    blueprint('rock', 'X', { movable: false, rotatable: false, flippable: false, demolishable: false }),
  ]);
const house = (x: number, y: number) => ({ type: 'house', x, y });

describe('building operations', () => {
  it('checks without changing anything, and fails single cells', () => {
    const scene = town();
    const { builder, gold } = scene.player();
    builder.place(house(10, 0));
    const result = builder.check(house(11, 1));
    expect(sketch(result.cells)).to.equal('11,1! 12,1! 11,2 12,2!');
    expect(result.issues).to.eql(['house must be inside the map.', 'house is in the way.']);
    expect([result.ok, result.object, gold.amount, scene.occupancy.size]).to.eql([false, null, 950, 1]);
  });

  it('refuses requests that make no sense', () => {
    const { builder } = town().player();
    const results = [
      builder.place({ type: 'castle', x: 0, y: 0 }),
      builder.place(house(0.5, 0)),
      builder.place({ type: 'house' }),
      builder.place({ ...house(0, 0), rotation: NaN }),
      builder.place(undefined as never),
      builder.move(null as never, house(0, 0)),
      builder.demolish({}),
      builder.upgrade({}, 'manor'),
    ];
    expect(results.map(({ ok, issues }) => [ok, issues.length])).to.eql(results.map(() => [false, 1]));
    expect(builder.canUndo).to.be.false;
  });

  it('moves over its own cells for free, keeping what the spec leaves out', () => {
    const scene = town();
    const { builder, gold } = scene.player('', 50);
    const object = builder.place({ ...house(1, 1), rotation: -90, flipX: true }).object!;
    expect(builder.move(object, { x: 2 }).ok).to.be.true;
    expect(scene.occupancy.get(object)).to.include({ x: 2, y: 1, rotation: 270, flipX: true });
    expect([builder.objectAt(1, 1), builder.objectAt(3, 2), gold.amount]).to.eql([null, object, 0]);
  });

  it('upgrades in place, all or nothing', () => {
    const scene = town();
    const { builder, gold } = scene.player('', 200);
    const object = builder.place(house(0, 0)).object!;
    builder.place({ type: 'rock', x: 2, y: 1 });
    expect([builder.upgrade(object, 'manor').ok, gold.amount]).to.eql([false, 150]);
    builder.undo();
    expect([builder.upgrade(object, 'manor').ok, gold.amount, builder.objectAt(2, 1)]).to.eql([true, 75, object]);
    builder.undo();
    expect([scene.occupancy.get(object)!.type, gold.amount]).to.eql(['house', 150]);
  });

  it('lets a rug lie under a house, whichever came first', () => {
    const scene = town();
    const { builder } = scene.player();
    const top = builder.place(house(0, 0)).object;
    const rug = builder.place({ type: 'rug', x: 1, y: 1 }).object;
    expect(builder.objectAt(1, 1)).to.equal(top);
    expect(builder.objectAt(1, 1, 'floor')).to.equal(rug);
    expect(builder.check({ type: 'rug', x: 2, y: 2 }).ok).to.be.false;
    const { occupancy } = scene;
    expect([occupancy.isBlocked(1, 1), occupancy.isBlocked(2, 2), occupancy.propertyAt(1, 1, 'soft')]).to.eql([
      true,
      false,
      true,
    ]);
  });

  it('honours what a placeable forbids', () => {
    const { builder } = town().player();
    const rock = { type: 'rock', x: 0, y: 0 };
    expect(builder.place({ ...rock, rotation: 90 }).issues).to.eql(['rock cannot be rotated.']);
    expect(builder.place({ ...rock, flipY: true }).issues).to.eql(['rock cannot be flipped.']);
    const object = builder.place(rock).object!;
    expect(builder.move(object, { x: 1 }).issues).to.eql(['rock cannot be moved.']);
    expect(builder.demolish(object).issues).to.eql(['rock cannot be demolished.']);
  });

  it('lays what it can of a run as one step, and gives fractions back exactly', () => {
    const scene = town();
    const { builder, gold } = scene.player('', 0.3);
    builder.place({ type: 'rock', x: 1, y: 0 });
    const run = [0, 1, 2, 3, 4].map((x) => ({ type: 'road', x, y: 0 }));
    expect(sketch(builder.checkRun(run).cells)).to.equal('0,0 1,0! 2,0 3,0 4,0!');
    expect(sketch(builder.placeRun(run).cells)).to.equal('0,0 1,0! 2,0 3,0 4,0!');
    builder.undo();
    expect([scene.occupancy.size, gold.amount]).to.eql([1, 0.3]);
  });

  it('builds across the seam of a round world', () => {
    const scene = town();
    scene.map.wrap = 'x';
    const { builder } = scene.player();
    expect(sketch(builder.place(house(-1, 0)).cells)).to.equal('11,0 0,0 11,1 0,1');
    expect(builder.check(house(0, 1)).ok).to.be.false;
    expect(builder.objectAt(12, 0)).not.to.be.null;
  });

  it('signals what came and went, on undo too', () => {
    const { builder } = town().player();
    const heard: string[] = [];
    for (const name of ['placed', 'moved', 'demolished', 'upgraded'] as const) {
      builder[`${name}$`].subscribe(({ action, x }) => heard.push(`${name} ${action} ${x}`));
    }
    const object = builder.place(house(0, 0)).object!;
    builder.move(object, { x: 3 });
    builder.upgrade(object, 'manor');
    builder.demolish(object);
    builder.undo();
    expect(heard).to.eql([
      'placed place 0',
      'moved move 3',
      'upgraded upgrade 3',
      'demolished demolish 3',
      'placed undo 3',
    ]);
  });

  describe('with two players', () => {
    it('shares the ground and nothing else', () => {
      const scene = town();
      const [red, blue] = [scene.player('red'), scene.player('blue')];
      const object = red.builder.place(house(0, 0)).object!;
      expect(blue.builder.place(house(1, 1)).ok).to.be.false;
      expect(blue.builder.demolish(object).issues).to.eql(['house belongs to red.']);
      expect([blue.builder.undo(), red.gold.amount, blue.gold.amount]).to.eql([false, 950, 1000]);
      expect(scene.occupancy.ownedBy('red').map((occupant) => occupant.object)).to.eql([object]);
    });

    it('holds back an undo while the other stands in its way', () => {
      const scene = town();
      const [red, blue] = [scene.player('red'), scene.player('blue')];
      red.builder.demolish(red.builder.place(house(0, 0)).object!);
      blue.builder.place(house(1, 1));
      expect([red.builder.undo(), red.gold.amount, scene.occupancy.size]).to.eql([false, 975, 1]);
      blue.builder.undo();
      expect([red.builder.undo(), red.gold.amount]).to.eql([true, 950]);
    });

    it('redoes all of a run or none', () => {
      const scene = town();
      const [red, blue] = [scene.player('red'), scene.player('blue')];
      red.builder.placeRun([0, 1, 2].map((x) => ({ type: 'road', x, y: 0 })));
      red.builder.undo();
      blue.builder.place({ type: 'road', x: 2, y: 0 });
      expect([red.builder.redo(), red.gold.amount, scene.occupancy.size]).to.eql([false, 1000, 1]);
    });
  });

  it('passes over steps whose objects a script has removed', () => {
    const scene = town();
    const { builder, gold } = scene.player();
    builder.place(house(0, 0));
    scene.put(builder.place(house(4, 4)).object!, null);
    expect([builder.undo(), scene.occupancy.size, gold.amount, builder.canUndo]).to.eql([true, 0, 950, false]);
  });

  it('puts an object back where markup had it, even off the map', () => {
    const scene = town();
    const { builder } = scene.player();
    const object = {};
    scene.put(object, { ...UNTURNED, ...house(-1, -1), owner: '' });
    builder.demolish(object);
    expect([builder.undo(), builder.objectAt(0, 0)]).to.eql([true, object]);
  });
});
