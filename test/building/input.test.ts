import { expect } from '@open-wc/testing';
import { centerOf, click, drag, hover, isFirefox, mouseDown, mouseUp, press, tap, touch } from '../support/device.js';
import { collect, frames, mountScene, pixelAt, until } from '../support/scene.js';
import { sketch } from './plain-site.js';
import { mountTool, ORIENTATIONS, partOf, textOf, toolOf } from './support.js';

/** The markup that the library is introduced with, on an empty grid. */
const INTRODUCTION = `
  <iso-tilemap columns="12" rows="12"></iso-tilemap>
  <iso-placeable name="house" label="House" size="2 2" cost="gold 50">
    <iso-box size="2 2 1" color="wheat"></iso-box>
    <iso-pyramid z="1" size="2 2 0.8" color="firebrick"></iso-pyramid>
  </iso-placeable>
  <iso-object type="house" x="8" y="3" rotation="90"></iso-object>
  <iso-resource name="gold" amount="200"></iso-resource>
  <manipulation-parent></manipulation-parent>
  <placeable-list></placeable-list>`;

describe('building by mouse', () => {
  it('chooses, builds, moves, demolishes and undoes with markup alone', async () => {
    const { list, at, built, gold } = toolOf(await mountScene(INTRODUCTION));
    await click(centerOf(list.entries[0]));
    await hover(at(4, 4));
    await press('e', 'f');
    await click(at(4, 4));
    expect(built()).to.eql(['house 8,3 90°', 'house 4,4 90° flip-x']);
    expect(textOf(gold.shadowRoot)).to.equal('gold 150');

    await press('3');
    await click(at(4, 4));
    await click(at(5, 7));
    await press('4');
    await click(at(9, 4));
    expect(built()).to.eql(['house 5,7 90° flip-x']);

    await press('Control+z', 'Control+z', 'Control+z');
    expect(built()).to.eql(['house 8,3 90°']);
    expect(gold.getAttribute('amount')).to.equal('200');
    await press('Control+Shift+Z');
    expect(built()).to.have.members(['house 8,3 90°', 'house 4,4 90° flip-x']);
  });

  for (const [name, map] of Object.entries(ORIENTATIONS)) {
    it(`builds where the preview showed, lays runs and moves on ${name}`, async () => {
      const { scene, builder, parent, at, built } = await mountTool({ map });
      const indicators = collect(builder.indicators$);
      builder.select('hook');
      scene.focus();
      await hover(at(4, 5));
      await press('e');
      const previewed = indicators.at(-1)!;
      expect(parent.rotation).to.equal(name.includes('hexagons') ? 60 : 90);
      await scene.settled();
      for (const { x, y } of previewed) expect(pixelAt(scene, at(x, y), true)[2], `blue at ${x},${y}`).to.be.above(150);

      await click(at(4, 5));
      const object = builder.objectAt(4, 5)!;
      expect(sketch(object.cells)).to.equal(sketch(previewed));

      await press('3');
      await click(at(4, 5));
      await click(at(5, 4));
      expect(builder.objectAt(5, 4)).to.equal(object);
      expect(sketch(object.cells)).not.to.equal(sketch(previewed));
      builder.demolish(object);

      builder.select('road');
      await drag(at(3, 3), at(6, 5));
      expect(built()).to.have.length(scene.space.orientation.distance({ x: 3, y: 3 }, { x: 6, y: 5 }) + 1);
      expect(built()).to.include.members(['road 3,3', 'road 6,5']);
      await press('Control+z');
      expect(built()).to.eql([]);
    });
  }

  it('builds on the top of a hill, and across the seam of a round world', async () => {
    const { scene, builder, at } = await mountTool({ map: 'wrap="x"' });
    scene.querySelector('iso-tilemap')!.setHeight(5, 5, 2);
    await scene.settled();
    builder.select('road');
    await click(at(5, 5));
    expect(builder.objectAt(5, 5)!.placement.world.z).to.equal(2);
    builder.select('house');
    await click(at(9, 4));
    expect(sketch(builder.objectAt(0, 5)!.cells)).to.equal('9,4 0,4 9,5 0,5');
  });

  it('finds an object by its roof, which covers other cells', async () => {
    const { scene, builder, built } = toolOf(await mountScene(INTRODUCTION));
    const roof = scene.cellToClient({ x: 8.5, y: 3.5, z: 1.5 });
    const ground = scene.clientToCell(roof.x, roof.y);
    expect(builder.objectAt(ground.x, ground.y)).to.equal(null);
    builder.mode = 'demolish';
    await click(roof);
    expect(built()).to.eql([]);
  });

  it('pans, and builds nothing, when a large placeable is dragged', async () => {
    const { scene, builder, at, built } = await mountTool();
    builder.select('house');
    const { x } = scene.camera;
    await drag(at(4, 4), { x: at(4, 4).x + 40, y: at(4, 4).y });
    expect(built()).to.eql([]);
    expect(scene.camera.x).to.be.below(x);
  });

  it('builds once when the pointer slips over a cell edge during a click', async () => {
    const { builder, at, built } = await mountTool();
    const statuses = collect(builder.status$);
    builder.select('road');
    const edge = at(4.5, 4);
    await mouseDown({ x: edge.x - 2, y: edge.y - 1 });
    await hover({ x: edge.x + 2, y: edge.y + 1 });
    await mouseUp();
    expect(built()).to.eql(['road 5,4']);
    expect(statuses.map(({ status }) => status)).to.eql(['started', 'finished']);
  });

  it('lays the part of a run that it can, and none after Escape', async () => {
    const { builder, at, built, gold } = await mountTool({ more: '<iso-object type="road" x="3" y="4"></iso-object>' });
    gold.amount = 15;
    builder.select('road');
    await drag(at(2, 4), at(7, 4));
    expect(built()).to.eql(['road 3,4', 'road 2,4', 'road 4,4', 'road 5,4']);

    gold.amount = 100;
    await mouseDown(at(2, 6));
    await hover(at(6, 6));
    await press('Escape');
    await mouseUp();
    expect(built()).to.have.length(4);
  });

  it('stops after one without multi-place, and resets the facing', async () => {
    const { builder, parent, at, built } = await mountTool({ parent: 'multi-place="false"' });
    builder.select('hook');
    parent.rotateClockwise();
    await click(at(4, 4));
    await click(at(7, 2));
    expect(built()).to.eql(['hook 4,4 90°']);
    expect([builder.mode, parent.rotation, parent.preview]).to.eql(['off', 0, null]);
  });

  it('marks failing cells by colour and by a cross', async () => {
    const more = `<iso-placeable name="plot" size="2 1"></iso-placeable><iso-object type="road" x="5" y="4"></iso-object>`;
    const { scene, builder, parent, at } = await mountTool({ more });
    builder.select('plot');
    await hover(at(4, 4));
    await scene.settled();
    const colorAt = (x: number, y: number) => pixelAt(scene, at(x, y), true).slice(0, 3);
    const expectColor = (found: number[], wanted: number[]) =>
      found.forEach((value, i) => expect(value).to.be.closeTo(wanted[i], 3));
    expectColor(colorAt(4, 4), [0x00, 0xd0, 0x84]);
    expectColor(colorAt(5.25, 4.25), [0xff, 0x4d, 0x4f]);
    expectColor(colorAt(5, 4), [255, 255, 255]);
    const marks = [...parent.querySelectorAll('placement-indicator')];
    expect(marks.map(({ x, y, valid }) => [x, y, valid])).to.eql([
      [0, 0, true],
      [1, 0, false],
    ]);
  });

  it('does not repaint the map for the preview', async () => {
    const { scene, builder, at } = await mountTool();
    builder.select('house');
    await hover(at(2, 2));
    await scene.settled();
    const { frames: before } = scene.stats;
    await hover(at(6, 6));
    await frames(2);
    expect(pixelAt(scene, at(6, 6), true)[3]).to.be.above(0);
    expect(scene.stats.frames).to.equal(before);
  });

  it('keeps within max-distance of a source that moves', async () => {
    const more = '<iso-node id="hero" x="2" y="4"></iso-node>';
    const { scene, builder, parent, at, built } = await mountTool({ more, parent: 'max-distance="2" source="hero"' });
    builder.select('road');
    await click(at(8, 4));
    expect(built()).to.eql(['road 4,4']);
    scene.getNode('hero').x = 5;
    await until(() => parent.x === 7);
    await press('c', 'd', 'd', 'd');
    expect([parent.x, parent.y]).to.eql([7, 4]);
  });

  it('names what is clicked in info mode, and leaves the click to the page', async () => {
    const { scene, builder, at } = await mountTool({
      more: '<iso-object type="house" x="4" y="4" label="Old Mill"></iso-object>',
    });
    const [statuses, clicks, targets] = [collect(builder.status$), collect(scene.cellClick$), collect(builder.target$)];
    builder.mode = 'info';
    await click(at(5, 5));
    expect(statuses.at(-1)).to.include({ action: 'inspect', message: 'Old Mill' });
    expect(targets.at(-1)).to.equal(scene.querySelector('iso-object'));
    expect(clicks).to.have.length(1);
  });
});

describe('building by keyboard', () => {
  it('needs no pointer at all', async () => {
    const { scene, parent, built } = toolOf(await mountScene(INTRODUCTION));
    scene.focus();
    await press('Tab', 'Tab', 'Enter');
    const { x, y } = parent;
    await press('ArrowLeft', 'a', 's', 'q', 'v', 'Enter');
    expect(built()[1]).to.equal(`house ${x - 2},${y + 1} 270° flip-y`);
    await press('3', 'Enter', 'ArrowDown', 'e', 'Enter');
    expect(built()[1]).to.equal(`house ${x - 2},${y + 2} flip-y`);
    await press('4', 'Enter');
    expect(built()).to.have.length(1);
    await press('w', 'd', 'c');
    expect([parent.x, parent.y]).to.eql([x, y]);
    await press('Escape');
    expect(parent.builder.mode).to.equal('off');
  });

  it('says where the cursor is and why building there would fail', async () => {
    const { scene, builder, at } = await mountTool({ more: '<iso-object type="house" x="4" y="4"></iso-object>' });
    builder.select('road');
    await hover(at(3, 4));
    scene.focus();
    await press('d');
    expect(textOf(scene.shadowRoot!.querySelector('[role=status]'))).to.equal('Cell 4, 4. House. House is in the way.');
  });

  it('leaves arrows to the camera while off, and keys to a field', async () => {
    const { scene, builder } = await mountTool({ more: '<input aria-label="Name">' });
    scene.camera.set({ zoom: 3 });
    const { x } = scene.camera;
    scene.focus();
    await press('ArrowRight');
    expect(scene.camera.x).to.be.above(x);
    scene.querySelector('input')!.focus();
    await press('2');
    expect([builder.mode, scene.querySelector('input')!.value]).to.eql(['off', '2']);
  });

  it('follows rebound actions, in a paused scene too', async () => {
    const more =
      '<iso-action name="rotate-right" keys="R"></iso-action><iso-action name="confirm" buttons="right"></iso-action>';
    const { scene, at, built } = await mountTool({ more, scene: 'paused' });
    scene.focus();
    await press('2', 'e', 'r');
    await click(at(2, 2));
    await click(at(5, 5), 'right');
    expect(built()).to.eql(['house 5,5 90°']);
  });
});

(isFirefox ? describe.skip : describe)('building by touch', () => {
  it('previews on the first tap and acts on the second, with the buttons that it adds itself', async () => {
    const { list, parent, at, built } = toolOf(await mountScene(INTRODUCTION));
    const toolbar = partOf(parent, 'toolbar');
    const tapButton = async (name: string) => {
      const button = partOf(toolbar, name);
      const clicked = new Promise((resolve) => button.addEventListener('click', resolve));
      await tap(centerOf(button));
      await clicked;
    };
    await tap(centerOf(list.entries[0]));
    await until(() => parent.preview);
    await tap(at(2, 2));
    await tap(at(4, 5));
    expect(built()).to.have.length(1);
    expect([parent.x, parent.y]).to.eql([4, 5]);
    await tapButton('rotate-left');
    await tap(at(4, 5));
    expect(built()[1]).to.equal('house 4,5 270°');

    await tapButton('move-mode');
    for (const cell of [at(4, 5), at(5, 7), at(5, 7)]) await tap(cell);
    expect(built()[1]).to.equal('house 5,7 270°');

    await tapButton('demolish-mode');
    await tap(at(5, 7));
    expect(built()).to.have.length(2);
    await tap(at(6, 8));
    expect(built()).to.have.length(1);
    await tapButton('undo');
    expect(built()).to.have.length(2);
  });

  it('draws a run from the previewed cell, unless a second finger or a cancel ends it', async () => {
    const { builder, parent, at, built } = await mountTool({ scene: 'gestures="greedy"' });
    builder.select('road');
    const draw = async (y: number) => {
      await tap(at(2, y));
      await touch('touchStart', [at(2, y)]);
      await touch('touchMove', [at(3, y)]);
      await touch('touchMove', [at(5, y)]);
      await until(() => parent.x === 5);
    };
    await draw(2);
    await touch('touchCancel');
    await draw(4);
    await touch('touchStart', [at(5, 4), at(8, 8)]);
    await touch('touchEnd');
    expect(built()).to.eql([]);
    await draw(6);
    await touch('touchEnd');
    expect(built()).to.eql(['road 2,6', 'road 3,6', 'road 4,6', 'road 5,6']);
  });
});

describe('building by gamepad', () => {
  // No driver can plug in a pad, so this one stands in for the browser's.
  const pad = { buttons: Array.from({ length: 17 }, () => ({ pressed: false })), axes: [0, 0] };
  const BUTTONS = 'a b x y lb rb lt rt back start l3 r3 up down left right'.split(' ');
  beforeEach(() => Object.assign(navigator, { getGamepads: () => [pad] }));
  afterEach(() => delete (navigator as any).getGamepads);

  it('reaches every command', async () => {
    const { scene, builder, parent, built } = await mountTool();
    const push = (names: string) => {
      for (const name of names.split(' ')) {
        for (const pressed of [true, false]) {
          pad.buttons[BUTTONS.indexOf(name)].pressed = pressed;
          scene.inputs.gamepads.poll();
        }
      }
    };
    scene.focus();
    push('y y y back');
    const { x, y } = parent;
    push('left up rb rb lb l3 r3 a');
    expect(built()).to.eql([`hook ${x - 1},${y - 1} 90° flip-x flip-y`]);
    push('x a right down a');
    expect(built()).to.eql([`hook ${x},${y} 90° flip-x flip-y`]);
    push('x a');
    expect(built()).to.eql([]);
    push('lt lt rt b');
    expect(built()).to.eql([`hook ${x},${y} 90° flip-x flip-y`]);
    expect(builder.mode).to.equal('off');
  });

  it('keeps moving while the stick is held', async () => {
    const { scene, builder, parent } = await mountTool();
    builder.select('road');
    scene.focus();
    pad.axes[0] = 1;
    await until(() => parent.x === 9);
    pad.axes[0] = 0;
  });
});
