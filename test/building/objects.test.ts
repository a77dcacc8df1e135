import { expect } from '@open-wc/testing';
import { displayNameOf, resolveObject } from '../../components/building/index.js';
import { IsoNode } from '../../components/runtime/iso-node.js';
import { collect, expectWarning, mount, mountScene, pixelAt, takeWarnings, until } from '../support/scene.js';
import { sketch } from './plain-site.js';
import { GOLD, MAP, mountTool, ORIENTATIONS, PLACEABLES, toolOf } from './support.js';

const calls: string[] = [];

customElements.define(
  'test-smoke',
  class extends IsoNode {
    ready() {
      calls.push(`ready in ${resolveObject(this)?.type}`);
    }
    process() {
      calls.push('process');
    }
  },
);

describe('<iso-placeable>', () => {
  it('neither runs, draws nor shows its look, in place or in a preview', async () => {
    const more = `<iso-placeable name="mill" x="4" y="4">
      <iso-box color="red" groups="mills"></iso-box><test-smoke id="smoke"></test-smoke><span>Mill</span>
    </iso-placeable>`;
    calls.length = 0;
    const { scene, builder, parent, at } = await mountTool({ more });
    expect(pixelAt(scene, at(4, 4))[0]).to.equal(pixelAt(scene, at(6, 6))[0]);
    expect(scene.querySelector('span')!.getClientRects()).to.be.empty;

    builder.select('mill');
    parent.commands!.run('center-cursor');
    await scene.settled();
    scene.step();
    const { x, y } = at(parent.x, parent.y);
    expect(parent.preview!.getMetaList()).to.eql(['preview']);
    expect(parent.preview!.parentElement).to.equal(parent);
    expect(pixelAt(scene, { x, y }, true)[0]).to.be.above(50);
    expect([calls, scene.getNodesInGroup('mills'), builder.save().objects]).to.eql([[], [], []]);
    expect([scene.pick(x, y).node, builder.objectAt(parent.x, parent.y)]).to.eql([null, null]);

    builder.confirm();
    const object = builder.objectAt(parent.x, parent.y)!;
    expect(object.getMetaList()).to.eql(['placed']);
    expect(calls).to.eql(['ready in mill']);
    expect(object.getNode('smoke').localName).to.equal('test-smoke');
    expect(scene.querySelectorAll('#smoke')).to.have.length(1);
  });

  it('takes its footprint from a shape and epsilon', async () => {
    const more = `<iso-placeable name="pond" footprint="circle 1.5"></iso-placeable>
      <iso-placeable name="puddle" footprint="circle 1.2" epsilon="0.4"></iso-placeable>`;
    const { builder } = await mountTool({ more });
    expect(builder.check({ type: 'pond', x: 0, y: 0 }).cells).to.have.length(9);
    expect(builder.check({ type: 'puddle', x: 0, y: 0 }).cells).to.have.length(4);
  });

  it('passes changes on to its objects, which outlast it', async () => {
    const { scene, builder } = await mountTool();
    const object = builder.place({ type: 'house', x: 1, y: 1 }).object!;
    const house = scene.querySelector('iso-placeable')!;
    house.size = [3, 1];
    expect(sketch(object.cells)).to.equal('1,1 2,1 3,1');
    house.append(document.createElement('iso-pyramid'));
    await until(() => object.querySelector('iso-pyramid'));
    expect(object.children).to.have.length(2);

    builder.select('house');
    house.remove();
    await until(() => builder.mode === 'off');
    expect(builder.save().objects).to.have.length(1);
  });

  it('reads costs as people write them', () => {
    const placeable = document.createElement('iso-placeable');
    for (const text of ['gold 50, wood 2.5', '50 gold 2.5 wood', 'gold:50;wood:2.5', ' gold 20 wood 2.5 gold 30 ']) {
      placeable.setAttribute('cost', text);
      expect(placeable.cost, text).to.eql({ gold: 50, wood: 2.5 });
    }
    placeable.cost = { stone: 1 };
    expect(placeable.cost).to.eql({ stone: 1 });
  });

  const FAULTS: [string, RegExp][] = [
    ['<iso-placeable name="a" cost="50"></iso-placeable>', /cost="50".*"gold 50/],
    ['<iso-placeable name="a" footprint="blob"></iso-placeable>', /footprint="blob".*mask/],
    ['<iso-placeable name="a" size="9999 9999"></iso-placeable>', /size="9999 9999".*128/],
    ['<iso-placeable name="a" epsilon="0.9"></iso-placeable>', /epsilon="0.9".*0\.5/],
    ['<iso-placeable></iso-placeable>', /no name/],
    ['<iso-placeable name="road"></iso-placeable>', /called "road" too/],
    ['<iso-placeable name="a"><iso-rule kind="limit"></iso-rule></iso-placeable>', /limit rule needs max/],
    ['<iso-object type="castle"></iso-object>', /no placeable "castle"/],
    ['<iso-node rotation="90"><iso-object type="road"></iso-object></iso-node>', /around it is turned/],
    ['<manipulation-parent></manipulation-parent>', /scope has another/],
    ['<iso-resource name="gold"></iso-resource>', /second of that name/],
    [
      '<iso-placeable name="a"> <iso-object type="a"></iso-object></iso-placeable><iso-object type="a"></iso-object>',
      /includes itself/,
    ],
  ];
  for (const [more, warning] of FAULTS) {
    it(`warns of ${more}`, async () => {
      await mountTool({ more });
      await expectWarning(warning);
    });
  }
});

describe('<iso-object>', () => {
  for (const [name, map] of Object.entries(ORIENTATIONS)) {
    it(`is drawn on its cells and no others, in every facing, on ${name}`, async () => {
      const isHex = name.includes('hexagons');
      // A hexagon's rows are not at right angles, so there only a straight look can match its cells.
      const more =
        '<iso-placeable name="bar" size="3 1"><iso-box size="3 1 0.02" color="blue"></iso-box></iso-placeable>';
      const { scene, builder, at } = await mountTool({ map, more });
      const object = builder.place({ type: isHex ? 'bar' : 'hook', x: 4, y: 4 }).object!;
      for (let turn = 0; turn < 12; turn++) {
        const spec = { x: 4, y: 4 + (turn % 2), rotation: turn * (isHex ? 60 : 90), flipX: turn > 3, flipY: turn > 7 };
        expect(builder.move(object, spec).issues).to.eql([]);
        const cells = Array.from({ length: 100 }, (_, i) => ({ x: i % 10, y: Math.floor(i / 10) }));
        const covered = cells.filter(({ x, y }) => resolveObject(scene.pick(at(x, y).x, at(x, y).y).node) === object);
        expect(sketch(covered).split(' '), JSON.stringify(spec)).to.have.members(sketch(object.cells).split(' '));
      }
    });
  }

  it('stands on the highest ground under it', async () => {
    const { scene, builder } = await mountTool();
    scene.space.map!.setHeight(3, 4, 2);
    const object = builder.place({ type: 'hook', x: 2, y: 2, rotation: 90 }).object!;
    await scene.settled();
    expect(object.placement.world.z).to.equal(2);
    builder.move(object, { rotation: 0 });
    expect(object.placement.world.z).to.equal(0);
  });

  it('keeps its attributes and its cells in step, whichever is set', async () => {
    const { scene, builder, built, gold } = await mountTool({
      more: '<iso-object type="hook" x="1" y="1"></iso-object>',
    });
    const object = scene.querySelector('iso-object')!;
    expect(gold.amount).to.equal(200);
    object.x = 4;
    object.setAttribute('rotation', '90');
    expect(built()).to.eql(['hook 4,1 90°']);
    expect(sketch(object.cells)).to.equal('4,1 5,1 5,2 5,3');
    expect(builder.objectAt(1, 1)).to.equal(null);
    object.type = 'house';
    expect([object.children.length, sketch(object.cells)]).to.eql([1, '4,1 5,1 4,2 5,2']);
    builder.move(object, { x: 0, y: 0, rotation: 0 });
    expect(built()).to.eql(['house 0,0']);
    object.remove();
    expect(builder.objectAt(0, 0)).to.equal(null);
  });

  it('finds a placeable that comes later, and follows a group that moves', async () => {
    const scene = await mountScene(`<iso-node x="3"><iso-object type="road" x="1" y="2"></iso-object></iso-node>
      ${PLACEABLES}${MAP}<manipulation-parent></manipulation-parent>`);
    const { builder, built } = toolOf(scene);
    const object = builder.objectAt(4, 2)!;
    expect(object.children).to.have.length(1);
    scene.querySelector('iso-node')!.y = 5;
    await until(() => builder.objectAt(4, 7) === object);
    builder.move(object, { x: 3, y: 3 });
    expect(built()).to.eql(['road 0,-2']);
    builder.demolish(object);
    builder.undo();
    expect([object.parentElement!.localName, builder.objectAt(3, 3)]).to.eql(['iso-node', object]);
  });

  it('keeps its own children through an upgrade, and gets one look when cloned', async () => {
    const more = '<iso-object type="road" x="1" y="1"><iso-node name="sign"></iso-node></iso-object>';
    const { scene, builder, gold } = await mountTool({ more });
    const object = builder.objectAt(1, 1)!;
    expect(builder.upgrade(object, 'house').ok).to.equal(true);
    expect([gold.amount, object.getNodeOrNull('sign')?.name]).to.eql([150, 'sign']);
    const twin = Object.assign(object.cloneNode(true) as typeof object, { x: 5 });
    scene.append(twin);
    await scene.settled();
    expect([...twin.children].map(({ localName }) => localName)).to.eql(['iso-box', 'iso-node']);
  });

  it('is a child of the scene in the node tree, however many there are', async () => {
    const { scene, builder } = toolOf(
      await mountScene('<iso-placeable name="peg"></iso-placeable><manipulation-parent></manipulation-parent>'),
    );
    builder.placeRun(Array.from({ length: 600 }, (_, x) => ({ type: 'peg', x, y: 0 })));
    expect(scene.children.length).to.be.below(600);
    expect(scene.getChildren()).to.have.length(602);
    builder.undo();
    builder.redo();
    expect([builder.objectAt(599, 0)!.getParent(), builder.save().objects.length]).to.eql([scene, 600]);
  });

  it('warns of an overlap in markup, but not across layers', async () => {
    const more = `<iso-placeable name="rug" layer="floor"></iso-placeable>
      <iso-object type="house"></iso-object><iso-object type="rug"></iso-object><iso-object type="road" x="1"></iso-object>`;
    const { builder } = await mountTool({ more });
    expect(takeWarnings().map((text) => /The "(\w+)" at .* overlaps/.exec(text)![1])).to.eql(['house', 'road']);
    expect([builder.objectAt(0, 0)!.type, builder.objectAt(0, 0, 'floor')!.type]).to.eql(['house', 'rug']);
  });

  it('can be built from ready(), before any widget has found its scene', async () => {
    customElements.define(
      'test-founder',
      class extends IsoNode {
        ready() {
          this.scene!.querySelector('manipulation-parent')!.builder.place({ type: 'house', x: 1, y: 1 });
        }
      },
    );
    const { built, gold } = await mountTool({ more: '<test-founder></test-founder>' });
    expect([built(), gold.amount]).to.eql([['house 1,1'], 150]);
  });

  it('is found from any part, by root first', async () => {
    const more = `<iso-object id="a" type="road"><iso-node id="part"><iso-node id="inner"></iso-node></iso-node></iso-object>
      <iso-object id="b" type="road" x="1"></iso-object><iso-node id="loose" root="b"></iso-node>`;
    await mountTool({ more });
    const [a, b, part, inner, loose] = ['a', 'b', 'part', 'inner', 'loose'].map(
      (id) => document.getElementById(id) as any,
    );
    expect([inner, loose, a.firstElementChild, a.scene, null].map(resolveObject)).to.eql([a, b, a, null, null]);
    part.root = b;
    expect(resolveObject(inner)).to.equal(b);
    inner.setMeta('root', a);
    expect(resolveObject(inner)).to.equal(a);
  });

  it('is named by method, property, label, name and fallback, in that order', () => {
    const node: any = { getDisplayName: () => 'method', displayName: 'property', label: 'label', name: 'name' };
    const names = Object.keys(node).map((key) => [displayNameOf(node), delete node[key]][0]);
    expect([...names, displayNameOf(node, 'fallback')]).to.eql(['method', 'property', 'label', 'name', 'fallback']);
  });
});

describe('<manipulation-parent>', () => {
  const facingOf = ({ rotation, flipX, flipY }: IsoNode) => [rotation, flipX, flipY];

  it('turns and flips, even outside a scene', () => {
    const parent = document.createElement('manipulation-parent');
    parent.applyRotation(30);
    parent.rotateCounterClockwise();
    parent.flipVertical();
    expect(facingOf(parent)).to.eql([300, false, true]);
    parent.reset();
    expect(facingOf(parent)).to.eql([0, false, false]);
    expect(() => parent.applyRotation(NaN)).to.throw(/needs degrees/);
    expect(() => parent.builder).to.throw(/outside any <iso-scene>/);
  });

  it('turns the indicators with the preview, and resets at start and cancel', async () => {
    const { builder, parent } = await mountTool({ parent: 'rotation-step="180"' });
    const marks = () => [...parent.querySelectorAll('placement-indicator')];
    parent.flipVertical();
    builder.select('hook');
    expect(facingOf(parent)).to.eql([0, false, false]);
    parent.commands!.run('center-cursor');
    const before = sketch(marks().map(({ cell }) => cell));
    parent.rotateClockwise();
    parent.flipHorizontal();
    expect(facingOf(parent)).to.eql([180, true, false]);
    expect(sketch(marks().map(({ cell }) => cell))).not.to.equal(before);
    expect(sketch(marks()).split(' ')).to.have.members(['0,0', '1,0', '2,0', '0,1']);
    builder.cancel();
    builder.cancel();
    expect([...facingOf(parent), parent.children.length]).to.eql([0, false, false, 0]);
  });

  it('moves a copy from the present facing, and cancels when the original goes', async () => {
    const { scene, builder, parent } = await mountTool({
      more: '<iso-object type="hook" x="2" y="2" rotation="90" flip-x></iso-object>',
    });
    const object = scene.querySelector('iso-object')!;
    const statuses = collect(builder.status$);
    builder.pickUp(object);
    expect([parent.x, parent.y, ...facingOf(parent)]).to.eql([2, 2, 90, true, false]);
    expect(parent.preview).not.to.equal(object);
    expect(object.placement.opacity).to.be.below(1);
    parent.rotation = 180;
    expect([builder.state.facing.rotation, object.rotation]).to.eql([180, 90]);
    object.remove();
    expect(statuses.map(({ status }) => status)).to.eql(['started', 'canceled']);
    expect([parent.preview, object.placement.opacity]).to.eql([null, 1]);
  });

  it('gives its signals as events, to listeners added before the scene is ready', async () => {
    const holder = mount(`<iso-scene>${PLACEABLES}${GOLD}<manipulation-parent></manipulation-parent></iso-scene>`);
    const { builder, parent } = toolOf(holder.querySelector('iso-scene')!);
    const events: string[] = [];
    for (const name of ['placed', 'moved', 'demolished', 'mode', 'amount']) {
      holder.addEventListener(`iso-${name}`, ({ target }) => events.push(`${name}${target === parent ? '' : '*'}`));
    }
    const { object } = builder.place({ type: 'road', x: -7, y: 900 });
    builder.move(object!, { x: 0 });
    builder.demolish(object!);
    builder.mode = 'info';
    expect(events).to.eql(['amount*', 'placed', 'moved', 'demolished', 'mode']);
  });

  it('keeps objects and history when its scene is moved', async () => {
    const { scene, builder, parent, built, gold } = await mountTool();
    builder.place({ type: 'house', x: 1, y: 1 });
    builder.select('road');
    mount('').append(scene);
    await scene.settled();
    expect(parent.builder).to.equal(builder);
    expect([built(), builder.mode, parent.preview]).to.eql([['house 1,1'], 'off', null]);
    builder.undo();
    expect([built(), gold.amount]).to.eql([[], 200]);
  });
});
