import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { blueprint, GRIDS, PlainScene } from './plain-site.js';

const TYPES = {
  house: { mask: 'XX XX', cost: 50, layer: '' },
  hook: { mask: 'XXX X..', cost: 30, layer: '' },
  road: { mask: 'X', cost: 4, layer: '' },
  rug: { mask: 'XX', cost: 10, layer: 'floor' },
};
const START_GOLD = 300;

interface Thing {
  type: keyof typeof TYPES;
  x: number;
  y: number;
  turns: number;
  flipX: boolean;
}

interface Model {
  things: Thing[];
  gold: number;
}

const spot = {
  x: fc.integer({ min: -1, max: 11 }),
  y: fc.integer({ min: 2, max: 8 }),
  turns: fc.nat(5),
  flipX: fc.boolean(),
};
const command = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      do: fc.constant('place'),
      type: fc.constantFrom(...(Object.keys(TYPES) as Thing['type'][])),
      ...spot,
    }),
  },
  { weight: 3, arbitrary: fc.record({ do: fc.constant('move'), which: fc.nat(), ...spot }) },
  { weight: 2, arbitrary: fc.record({ do: fc.constant('demolish'), which: fc.nat() }) },
  { weight: 5, arbitrary: fc.record({ do: fc.constantFrom('undo', 'undo', 'undo', 'redo', 'redo', 'save', 'load') }) },
);

describe('building against a simple model', () => {
  for (const [name, grid] of Object.entries(GRIDS)) {
    it(`never overlaps, loses no gold and can undo everything on ${name}`, () => {
      const hexagonal = grid.name === 'hexagonal';
      const step = hexagonal ? 60 : 90;

      const play = (commands: (typeof command extends fc.Arbitrary<infer C> ? C : never)[]): void => {
        const blueprints = Object.entries(TYPES).map(([type, { mask, cost, layer }]) =>
          blueprint(type, mask, { cost: { gold: cost }, layer, refund: 0.5 }),
        );
        const scene = new PlainScene(blueprints, grid);
        const { builder, gold } = scene.player('', START_GOLD);

        // Whole-number turns and flips of the lattice, where the library turns polygons in the plane.
        const cellsOf = ({ type, turns, flipX, ...anchor }: Thing) => {
          let steps = TYPES[type].mask
            .split(' ')
            .flatMap((row, y) => [...row].flatMap((mark, x) => (mark === 'X' ? [[x, y]] : [])));
          if (flipX) steps = steps.map(([x, y]) => [hexagonal ? -x - y : -x, y]);
          for (let i = 0; i < turns; i++) steps = steps.map(([x, y]) => [-y, hexagonal ? x + y : x]);
          const [left, top] = [0, 1].map((axis) => Math.min(...steps.map((cell) => cell[axis])));
          const from = scene.orientation.toLattice(anchor);
          return steps.map(([x, y]) => scene.orientation.fromLattice({ x: from.x + x - left, y: from.y + y - top }));
        };
        const keysOf = (thing: Thing) => cellsOf(thing).map(({ x, y }) => `${thing.type} ${x} ${y}`);
        const isLegal = ({ things, gold }: Model): boolean => {
          const taken = things.flatMap((thing) =>
            cellsOf(thing).map(({ x, y }) => ({ x, y, key: `${TYPES[thing.type].layer} ${x} ${y}` })),
          );
          const inside = taken.every(({ x, y }) => x >= 0 && y >= 0 && x < 12 && y < 12);
          return gold >= 0 && inside && new Set(taken.map(({ key }) => key)).size === taken.length;
        };
        const specOf = ({ type, x, y, turns, flipX }: Thing) => ({ type, x, y, rotation: (turns * step) % 360, flipX });
        const objectOf = (thing: Thing) =>
          builder.objectAt(cellsOf(thing)[0].x, cellsOf(thing)[0].y, TYPES[thing.type].layer)!;
        const expectSceneToBe = (model: Model): void => {
          const found = Array.from({ length: 144 }, (_, i) => [i % 12, Math.floor(i / 12)]).flatMap(([x, y]) =>
            scene.occupancy.at(x, y).map(({ type }) => `${type} ${x} ${y}`),
          );
          expect(found.sort().join()).to.equal(model.things.flatMap(keysOf).sort().join());
          expect([gold.amount, scene.occupancy.size]).to.eql([model.gold, model.things.length]);
        };

        let past: Model[] = [];
        let future: Model[] = [];
        let model: Model = { things: [], gold: START_GOLD };
        let saved = { model, text: JSON.stringify(builder.save()) };
        const attempt = (ok: boolean, next: Model, changes = true): void => {
          expect(ok).to.equal(isLegal(next));
          if (ok && changes) [past, future, model] = [[...past, model], [], next];
        };

        for (const command of commands) {
          const thing = 'which' in command ? model.things[command.which % model.things.length] : undefined;
          const others = model.things.filter((other) => other !== thing);
          if (command.do === 'place') {
            attempt(builder.place(specOf(command)).ok, {
              things: [...others, command],
              gold: model.gold - TYPES[command.type].cost,
            });
          } else if (command.do === 'move' && thing) {
            const moved = { ...command, type: thing.type };
            const differs = JSON.stringify(specOf(moved)) !== JSON.stringify(specOf(thing));
            attempt(builder.move(objectOf(thing), specOf(moved)).ok, { ...model, things: [...others, moved] }, differs);
          } else if (command.do === 'demolish' && thing) {
            attempt(builder.demolish(objectOf(thing)).ok, {
              things: others,
              gold: model.gold + TYPES[thing.type].cost / 2,
            });
          } else if (command.do === 'undo' || command.do === 'redo') {
            const [from, to] = command.do === 'undo' ? [past, future] : [future, past];
            expect(builder[command.do]()).to.equal(from.length > 0);
            if (from.length) to.push(model);
            model = from.pop() ?? model;
          } else if (command.do === 'save') {
            saved = { model, text: JSON.stringify(builder.save()) };
          } else if (command.do === 'load') {
            builder.load(saved.text);
            [past, future, model] = [[], [], saved.model];
          }
          expectSceneToBe(model);
        }
        while (builder.undo());
        expectSceneToBe(past[0] ?? model);
      };
      fc.assert(fc.property(fc.array(command, { minLength: 20, maxLength: 60 }), play), { seed: 2026, numRuns: 40 });
    });
  }
});
