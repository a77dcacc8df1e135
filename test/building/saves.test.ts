import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { IsoError } from '../../src/errors.js';
import { limits } from '../../src/limits.js';
import { blueprint, PlainScene, sketch, WATER } from './plain-site.js';

// This file stands for the saves that people already have. Never edit it: add another.
const VERSION_1 = await (await fetch(new URL('fixtures/save-version-1.json', import.meta.url))).text();

function game() {
  const scene = new PlainScene([
    blueprint('house', 'XX XX', { cost: { gold: 50 } }),
    blueprint('hook', 'XXX X..'),
    blueprint('rug', 'XX', { layer: 'floor' }),
  ]);
  const { builder, gold } = scene.player();
  const red = scene.player('red');
  builder.place({ type: 'house', x: 5, y: 5 });
  scene.map.setTile('ground', 2, 2, WATER);
  scene.map.setHeight(3, 3, 2);
  return { scene, builder, gold, red };
}

function failureOf(action: () => void): IsoError | undefined {
  try {
    action();
    return undefined;
  } catch (thrown) {
    expect(thrown).to.be.instanceOf(IsoError);
    return thrown as IsoError;
  }
}

describe('saves', () => {
  it('load version 1 in place of what was there, and write it back the same', () => {
    const { scene, builder, gold, red } = game();
    red.builder.place({ type: 'rug', x: 0, y: 9 });
    builder.load(VERSION_1);
    expect(sketch(scene.occupancy.ownedBy('red')[0].cells)).to.equal('1,1 2,1 1,2 1,3');
    expect(scene.occupancy.byId('home')!.object.data).to.eql({ guests: ['cat', 'dog'] });
    expect([gold.amount, red.gold.amount, builder.objectAt(5, 5), builder.canUndo, red.builder.canUndo]).to.eql([
      150.5,
      20,
      null,
      false,
      false,
    ]);
    const { map } = scene;
    expect([map.getTile(1, 2, 2), map.getTile(1, 0, 5), map.getHeight(3, 3), map.getHeight(4, 4)]).to.eql([
      1, 2147483650, 0, 1.5,
    ]);
    expect(builder.save()).to.eql(JSON.parse(VERSION_1));
  });

  it('read the same from an object, text and bytes in any common encoding', () => {
    const codes = (text: string) => [...text].map((character) => character.charCodeAt(0));
    const forms = [
      JSON.parse(VERSION_1),
      `\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`,
      new TextEncoder().encode(`\ufeff${VERSION_1}`),
      Uint16Array.from(codes(`\ufeff${VERSION_1}`)).buffer,
      Uint8Array.from(codes(VERSION_1)),
    ];
    for (const form of forms) {
      const { builder } = game();
      builder.load(form);
      expect(builder.save()).to.eql(JSON.parse(VERSION_1));
    }
  });

  it('read null as absent and [] as an empty record, as other languages write them', () => {
    const { builder } = game();
    const object = { type: 'hook', x: 1, y: 1, rotation: null, owner: null, id: null, attributes: [] };
    builder.load({ version: 1, objects: [object], resources: [], owners: [], tiles: null, data: null });
    const { objects, data } = builder.save();
    expect(objects).to.eql([{ type: 'hook', x: 1, y: 1, rotation: 0, flipX: false, flipY: false, owner: '' }]);
    expect(data).to.equal(null);
  });

  it('share nothing with the scene', () => {
    const { builder } = game();
    const save = JSON.parse(VERSION_1);
    builder.load(save);
    save.data.day = 13;
    (builder.save().data as { day: number }).day = 14;
    expect(builder.data).to.have.property('day', 12);
  });

  it('leave out an edit that was changed back', () => {
    const { scene, builder } = game();
    scene.map.setTile('ground', 2, 2, 1);
    expect(builder.save()).to.deep.include({ tiles: [], heights: [{ x: 3, y: 3, height: 2 }] });
  });

  it('keep the amounts of resources that this page lacks', () => {
    const { builder } = game();
    builder.load({ version: 1, objects: [], resources: { wood: 3 }, owners: { blue: { resources: { gold: 1 } } } });
    expect(builder.save()).to.have.nested.include({
      'resources.wood': 3,
      'resources.gold': 950,
      'owners.blue.resources.gold': 1,
    });
  });

  const cyclic: Record<string, unknown> = {};
  cyclic.self = cyclic;
  const edited = (from: string, to: string) => VERSION_1.replace(from, to);
  const refusals: [string, unknown, string, string][] = [
    ['nothing', undefined, 'bad-save', 'should be an object'],
    ['a cut-short file', VERSION_1.slice(0, 200), 'bad-save', 'not JSON'],
    ['an error page', '<!doctype html><title>404</title>', 'bad-save', 'HTML'],
    ['a cycle', cyclic, 'bad-save', 'not JSON'],
    ['a newer version', { version: 2 }, 'newer-save', 'version 2'],
    ['an unknown type', edited('"rug"', '"carpet"'), 'unknown-type', '"carpet"'],
    ['half a cell', edited('"x": 1,', '"x": 1.5,'), 'bad-save', 'objects[1].x'],
    ['an overlap', edited('"x": 1, "y": 1', '"x": 8, "y": 3'), 'bad-save', 'overlaps'],
    ['an object off the map', edited(', "forced": true', ''), 'bad-save', 'off this map'],
    ['a script', edited('data-floor', 'onclick'), 'bad-save', 'onclick'],
    ['an amount that is text', edited('150.5', '"lots"'), 'bad-save', '"gold"'],
    ['an unknown layer', edited('"layer": 1', '"layer": "sky"'), 'unknown-layer', '"sky"'],
    ['a negative gid', edited('2147483650', '-1'), 'bad-save', 'tiles[0].gid'],
    ['a height off the map', edited('"x": 4', '"x": 40'), 'bad-save', '(40, 4)'],
    ['deep data', edited('null', `${'['.repeat(500)}${']'.repeat(500)}`), 'limit-exceeded', 'nesting'],
    ['too many objects', { version: 1, objects: Array(limits.objects + 1).fill(0) }, 'limit-exceeded', 'objects'],
  ];
  for (const [what, data, code, cause] of refusals) {
    it(`refuse ${what} and leave the scene as it was`, () => {
      const { builder } = game();
      const before = builder.save();
      const error = failureOf(() => builder.load(data))!;
      expect(error.code).to.equal(code);
      expect(error.message).to.contain(cause);
      expect([builder.save(), builder.canUndo]).to.eql([before, true]);
    });
  }

  it('say so when custom data is not JSON', () => {
    const { builder } = game();
    builder.data = cyclic as never;
    expect(failureOf(() => builder.save())!.code).to.equal('bad-data');
  });

  it('either load or throw an IsoError, however they are mutated', () => {
    const tokens = VERSION_1.match(/"(?:\\.|[^"])*"|[\w.]+|\S/g)!;
    const swaps = [
      '"__proto__"',
      '"constructor"',
      '"toString"',
      'null',
      '-1',
      '1e999',
      '1e15',
      '0.5',
      '""',
      '[]',
      '{}',
      'true',
      '',
      '{"__proto__":{"polluted":1}}',
    ];
    const mutation = fc.tuple(
      fc.nat(tokens.length - 1),
      fc.oneof(fc.constantFrom(...swaps), fc.constantFrom(...tokens)),
    );
    const outcomes = new Set<string>();
    fc.assert(
      fc.property(fc.array(mutation, { minLength: 1, maxLength: 2 }), (mutations) => {
        const { builder } = game();
        const before = JSON.stringify(builder.save());
        const mutated = Object.assign([...tokens], Object.fromEntries(mutations));
        const error = failureOf(() => builder.load(mutated.join(' ')));
        outcomes.add(error?.code ?? 'loaded');
        if (error) expect(JSON.stringify(builder.save())).to.equal(before);
        else builder.load(builder.save());
        expect([Object.keys(Object.prototype), Object.keys(Object)]).to.eql([[], []]);
      }),
      { seed: 9, numRuns: 3000 },
    );
    expect([...outcomes]).to.include.members(['loaded', 'bad-save', 'unknown-type']);
  });

  it('treat __proto__ as any other name', () => {
    const { builder } = game();
    const text =
      '{"version":1,"objects":[],"resources":{"__proto__":1},"owners":{"__proto__":{"resources":{"gold":2}}},"data":{"__proto__":{"polluted":3}}}';
    builder.load(text);
    expect(JSON.stringify(builder.save()).match(/__proto__/g)).to.have.length(3);
    expect({}).not.to.have.property('polluted');
  });

  it('are written as escaped markup', () => {
    const { builder } = game();
    builder.load(edited('\\"Zoë\\"', '\\"><img src=x> & [b]'));
    expect(builder.toHTML().split('\n').slice(0, 2)).to.eql([
      '<iso-object id="home" type="house" x="8" y="3" rotation="90" label="Café &#34;&#62;&#60;img src=x&#62; &#38; &#91;b&#93;" data-floor="2"></iso-object>',
      '<iso-object type="hook" x="1" y="1" rotation="270" flip-x owner="red"></iso-object>',
    ]);
  });
});
