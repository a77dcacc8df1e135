import { expect } from '@open-wc/testing';
import type { Rule, RuleContext } from '../../src/building/rule.js';
import { blueprint, GRIDS, PlainScene, sketch, WATER } from './plain-site.js';

function withRules(rules: Rule[], grid = GRIDS.isometric) {
  const scene = new PlainScene(
    [
      blueprint('house', 'XX XX', { cost: { gold: 50 }, rules }),
      blueprint('road', 'X', { properties: { paved: true } }),
    ],
    grid,
  );
  const { builder, gold } = scene.player();
  const check = (x: number, y: number) => builder.check({ type: 'house', x, y });
  const place = (x: number, y: number, type = 'house') => builder.place({ type, x, y });
  return { scene, builder, gold, check, place };
}

describe('built-in rules', () => {
  const terrains: Rule[] = [
    { property: 'buildable' },
    { property: 'soil', value: ['clay', 'loam'] },
    { tile: ['grass'] },
    { tile: ['water'], not: true },
  ];
  for (const options of terrains) {
    it(`fails single cells for terrain ${JSON.stringify(options)}`, () => {
      const { scene, check } = withRules([{ kind: 'terrain', ...options }]);
      scene.map.setTile(1, 1, 0, WATER);
      expect(sketch(check(0, 0).cells)).to.equal('0,0 1,0! 0,1 1,1');
      expect(check(2, 0).ok).to.be.true;
    });
  }

  it('blames the cell that breaks flat ground', () => {
    const { scene, check } = withRules([{ kind: 'flat', tolerance: 0.25 }]);
    scene.map.setHeight(0, 0, 1);
    scene.map.setHeight(4, 4, 0.25);
    expect(sketch(check(0, 0).cells)).to.equal('0,0! 1,0 0,1 1,1');
    expect(check(4, 4).ok).to.be.true;
  });

  it('counts edges and not corners as next to', () => {
    const { check, place } = withRules([{ kind: 'next-to', type: ['road'] }]);
    place(2, 2, 'road');
    expect(check(0, 0).issues).to.eql(['house must be next to road.']);
    expect(sketch(check(0, 0).cells)).to.equal('0,0! 1,0! 0,1! 1,1!');
    expect(check(0, 1).ok).to.be.true;
  });

  it('does not take an object that is being moved for its own neighbour', () => {
    const { builder, place } = withRules([{ kind: 'next-to', type: ['house'], not: true }]);
    const object = place(0, 0).object!;
    expect(place(2, 0).ok).to.be.false;
    expect(builder.move(object, { x: 2 }).ok).to.be.true;
  });

  for (const [name, grid] of Object.entries(GRIDS)) {
    it(`measures near in steps on ${name}`, () => {
      const { scene, check, place } = withRules([{ kind: 'near', property: 'paved', distance: 2 }], grid);
      place(6, 6, 'road');
      for (let i = 0; i < 49; i++) {
        const { cells, issues } = check(3 + (i % 7), 3 + Math.floor(i / 7));
        const nearest = Math.min(...cells.map((cell) => scene.orientation.distance(cell, { x: 6, y: 6 })));
        expect(issues.includes('house must be within 2 cells of paved.')).to.equal(nearest > 2);
      }
    });
  }

  it('limits each owner, and still lets them move', () => {
    const { scene, builder, place } = withRules([{ kind: 'limit', max: 1 }]);
    const object = place(0, 0).object!;
    expect(place(4, 4).issues).to.eql(['house has reached its limit of 1.']);
    expect(builder.move(object, { x: 1 }).ok).to.be.true;
    expect(scene.player('red').builder.place({ type: 'house', x: 4, y: 4 }).ok).to.be.true;
  });

  it('unlocks by objects and by resources', () => {
    const { builder, gold, place } = withRules([
      { kind: 'unlock', type: ['road'], count: 2 },
      { kind: 'unlock', resource: 'gold', count: 10, reason: 'Save up.' },
    ]);
    place(5, 5, 'road');
    expect(builder.availability('house')).to.eql({
      state: 'locked',
      issues: ['house is locked until you have 2 × road.'],
    });
    place(5, 6, 'road');
    expect(builder.availability('house').state).to.equal('available');
    gold.amount = 49;
    expect(builder.availability('house')).to.eql({
      state: 'unaffordable',
      issues: ['Not enough gold: 50 needed, 49 left.'],
    });
    gold.amount = 9;
    expect(builder.availability('house').issues).to.eql(['Save up.']);
  });

  it('applies the rules of the scope to all but the types they except', () => {
    const { scene, place } = withRules([]);
    scene.rules.push({ kind: 'next-to', type: ['road'], except: ['road'] });
    expect([place(0, 0).ok, place(2, 0, 'road').ok, place(0, 0).ok]).to.eql([false, true, true]);
  });

  it('blocks while a rule lacks its options', () => {
    expect(withRules([{ kind: 'limit' }]).check(0, 0).issues).to.eql(['A limit rule needs max.']);
  });
});

describe('custom rules', () => {
  it('get frozen data and nothing else', () => {
    let context!: RuleContext;
    const { check, place, scene } = withRules([{ validate: (given) => void (context = given) }]);
    place(2, 0, 'road');
    expect(check(0, 0).ok).to.be.true;
    expect(JSON.parse(JSON.stringify(context))).to.eql(context);
    expect(context).to.deep.include({
      action: 'place',
      type: 'house',
      cost: { gold: 50 },
      resources: { gold: 1000 },
      counts: { house: 0, road: 1 },
    });
    const road = context.neighbors.find(({ objects }) => objects.length)!;
    expect(road).to.deep.include({
      x: 2,
      y: 0,
      tiles: ['grass'],
      properties: { buildable: true, soil: 'loam', paved: true },
    });
    expect([context, context.cells, road.properties, road.objects[0]].every(Object.isFrozen)).to.be.true;
    expect(Object.isFrozen(scene.blueprints[1].properties)).to.be.false;
  });

  it('may fail single cells, or only remark', () => {
    const { check } = withRules([
      {
        validate: ({ cells }) => ({
          message: 'Too far west.',
          cells: cells.filter(({ x }) => x < 1),
          diagnostic: cells[0].x > 0,
        }),
      },
    ]);
    expect(sketch(check(0, 0).cells)).to.equal('0,0! 1,0 0,1! 1,1');
    expect(check(1, 0)).to.deep.include({ ok: true, issues: [], diagnostics: ['Too far west.'] });
  });

  const broken: [string, Rule, string][] = [
    ['throws', { name: 'zoning', validate: () => JSON.parse('{') }, 'The rule "zoning" failed'],
    ['writes to its context', { validate: (context) => void (context.x = 1) }, 'failed'],
    ['has no validate', {}, 'no validate'],
    ['answers later', { validate: (async () => []) as never }, 'at once'],
    ['returns false', { validate: () => false }, 'cannot go here'],
    ['is set up wrongly', { validate: () => [], getSetupIssues: () => ['No zones.'] }, 'No zones.'],
  ];
  for (const [fault, rule, message] of broken) {
    it(`refuse when one ${fault}`, () => {
      const { place, gold } = withRules([rule]);
      const { ok, issues, cells } = place(0, 0);
      expect([ok, gold.amount, cells.some((cell) => cell.ok)]).to.eql([false, 1000, false]);
      expect(issues[0]).to.contain(message);
    });
  }

  it('run side effects only after all pass, and reverse them in turn', () => {
    const log: string[] = [];
    const { builder, check, place } = withRules([
      { validate: () => [], apply: () => void log.push('a'), revert: () => void log.push('-a') },
      { validate: ({ x }) => x > 0, apply: () => (log.push('b'), () => void log.push('-b')) },
    ]);
    check(1, 0);
    place(0, 0);
    expect(log).to.eql([]);
    place(1, 0);
    builder.undo();
    builder.redo();
    expect(log).to.eql(['a', 'b', '-b', '-a', 'a', 'b']);
  });

  it('leave nothing behind when a side effect throws', () => {
    let score = 0;
    const { scene, builder, gold, place } = withRules([
      { validate: () => [], apply: () => void score++, revert: () => void score-- },
      { validate: () => [], apply: () => JSON.parse('{') },
    ]);
    expect([place(0, 0).ok, score, gold.amount, scene.occupancy.size, builder.canUndo]).to.eql([
      false,
      0,
      1000,
      0,
      false,
    ]);
  });
});
