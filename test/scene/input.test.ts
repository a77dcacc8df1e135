import { expect } from '@open-wc/testing';
import { defineNode, log } from '../runtime/probe.js';
import { centerOf, click, drag, hover, keyDown, keyUp, press, typeText } from '../support/device.js';
import { collect, frames, mount, mountScene, pixelAt, until } from '../support/scene.js';
import { PATCH } from './patch.js';

const CENTER = { x: 320, y: 180 };
const listener = defineNode({
  input(event) {
    this.hear('input', event);
  },
  unhandledInput(event) {
    this.hear('unhandled', event);
  },
  hear(stage, event) {
    if (event.type !== this.dataset.type) return;
    log.push(`${stage} ${this.name}`.trim());
    if (this.dataset.handles === stage) event.setHandled();
  },
});
const listen = (type, attributes = '') => `<${listener} data-type="${type}" ${attributes}></${listener}>`;

describe('the way of an event', () => {
  for (const [handles, expected] of [
    ['nothing', ['input', 'unhandled', 'node', 'parent', 'event', 'cell']],
    ['unhandled', ['input', 'unhandled']],
    ['input', ['input']],
  ]) {
    it(`is ${expected.join(', ')} when ${handles} handles it`, async () => {
      const scene = await mountScene(`<iso-node>${PATCH}</iso-node>${listen('click', `data-handles="${handles}"`)}`);
      scene.querySelector('test-patch').click$.subscribe(() => log.push('node'));
      scene.firstChild.click$.subscribe(() => log.push('parent'));
      scene.addEventListener('iso-click', () => log.push('event'));
      scene.addEventListener('iso-cell-click', () => log.push('cell'));
      await click(CENTER);
      expect(log).to.eql(expected);
    });
  }

  it('ends at a control, which input can get ahead of', async () => {
    const scene = await mountScene(`${listen('pointerdown')}<button>Go</button>`);
    const button = scene.lastChild;
    button.onpointerdown = () => log.push('button');
    await click(centerOf(button));
    expect(log).to.eql(['input', 'button']);
    scene.firstChild.dataset.handles = 'input';
    await click(centerOf(button));
    expect(log).to.eql(['input', 'button', 'input']);
  });

  it('reaches the last node first, and no paused one', async () => {
    const scene = await mountScene(listen('keydown', 'name="a"') + listen('keydown', 'name="b" process-mode="always"'));
    scene.focus();
    await press('x');
    scene.paused = true;
    await press('x');
    expect(log.join()).to.equal('input b,input a,unhandled b,unhandled a,input b,unhandled b');
  });

  it('does not pan after a handled press', async () => {
    const scene = await mountScene(PATCH + listen('pointerdown', 'data-handles="unhandled"'));
    const views = collect(scene.camera.change$);
    await drag(CENTER, { x: 400, y: 200 });
    expect(views).to.have.length(1);
  });

  it('tells a node and its parent when the pointer comes and goes', async () => {
    const scene = await mountScene(
      `<iso-node name="both"><test-patch name="a"></test-patch><test-patch name="b" x="7" y="-7"></test-patch></iso-node>`,
    );
    for (const node of scene.querySelectorAll('*')) {
      node.pointerEnter$.subscribe(() => log.push(`+${node.name}`));
      node.pointerLeave$.subscribe(() => log.push(`-${node.name}`));
    }
    for (const point of [
      { x: 100, y: 180 },
      { x: 110, y: 180 },
      { x: 500, y: 180 },
      { x: 700, y: 180 },
    ])
      await hover(point);
    expect(log.join(' ')).to.equal('+a +both -a +b -b -both');
  });
});

describe('actions', () => {
  const MOVES = ['left:A', 'right:D', 'up:W', 'down:S ArrowDown', 'jump:Space']
    .map((pair) => pair.split(':'))
    .map(([name, keys]) => `<iso-action name="${name}" keys="${keys}"></iso-action>`)
    .join('');

  it('give pressed, just pressed and a vector, and let go on blur', async () => {
    const scene = await mountScene(MOVES);
    scene.settings.set('updateLoop', { manual: true });
    const { actions } = scene;
    scene.focus();
    await keyDown('d');
    await keyDown('ArrowDown');
    expect(actions.isActionJustPressed('right')).to.be.true;
    scene.step();
    expect([actions.isActionJustPressed('right'), actions.isActionPressed('right')]).to.eql([false, true]);
    const { x, y } = actions.getVector('left', 'right', 'up', 'down');
    expect([x, y].map((part) => part.toFixed(3))).to.eql(['0.707', '0.707']);
    expect(scene.camera.y, 'a bound arrow does not pan').to.equal(0);
    scene.blur();
    expect(actions.isActionPressed('right')).to.be.false;
    await keyUp('d');
    await keyUp('ArrowDown');
  });

  it('are bound per scope, to keys and buttons, and rebound', async () => {
    const firing = defineNode({
      unhandledInput(event) {
        if (event.isActionPressed('fire')) log.push(this.services.owner);
      },
    });
    const player = (owner, binding) =>
      `<iso-injector owner="${owner}"><iso-action name="fire" ${binding}></iso-action><${firing}></${firing}></iso-injector>`;
    const scene = await mountScene(player('red', 'keys="Mod+F"') + player('blue', 'keys="L" buttons="right"'));
    scene.focus();
    await press('f', 'Control+f', 'l');
    await click(CENTER, 'right');
    scene.querySelector('iso-action').keys = ['G'];
    await press('g');
    expect(log).to.eql(['red', 'blue', 'blue', 'red']);
  });

  it('read a gamepad while the scene has the focus', async () => {
    const scene = await mountScene(
      '<iso-action name="go" gamepad="A stick-left"></iso-action>' + listen('gamepaddown'),
    );
    const pad = { buttons: [{ pressed: true }], axes: [0, 0] };
    navigator.getGamepads = () => [null, pad];
    try {
      dispatchEvent(new Event('gamepadconnected'));
      await frames(3);
      expect(log).to.be.empty;
      scene.focus();
      await until(() => scene.actions.isActionPressed('go'));
      Object.assign(pad, { buttons: [{ pressed: false }], axes: [-0.2, 0] });
      await until(() => !scene.actions.isActionPressed('go'));
      pad.axes[0] = -0.8;
      await until(() => scene.actions.isActionPressed('go'));
      expect(log).to.eql(['input', 'unhandled', 'input', 'unhandled']);
    } finally {
      delete navigator.getGamepads;
    }
  });

  it('leave a field inside the scene, and other scenes, alone', async () => {
    const scene = await mountScene(`${MOVES}${listen('keydown')}<input>`);
    const comment = mount('<textarea></textarea>').firstChild;
    for (const field of [scene.lastChild, comment]) {
      field.focus();
      await typeText('a d');
      expect(field.value).to.equal('a d');
    }
    expect(log).to.be.empty;
  });
});

describe('the cell cursor', () => {
  const isLit = (scene, cell) => pixelAt(scene, scene.cellToClient(cell), true)[3] > 0;

  it('follows the pointer without repainting the world', async () => {
    const scene = await mountScene(PATCH, 'cursor');
    const hovers = collect(scene.cellHover$);
    const cell = { x: 1, y: -1 };
    await frames(2);
    const drawn = scene.stats.frames;
    await hover(scene.cellToClient(cell));
    await until(() => isLit(scene, cell));
    await hover({ x: 700, y: 500 });
    await until(() => !isLit(scene, cell));
    expect(hovers).to.eql([{ cell }, { cell: null }]);
    expect(scene.stats.frames).to.equal(drawn);
  });

  it('blinks', async () => {
    const scene = await mountScene(PATCH, 'cursor="blink"');
    await hover(scene.cellToClient({ x: 0, y: 0 }));
    for (const lit of [true, false, true]) await until(() => isLit(scene, { x: 0, y: 0 }) === lit);
  });

  it('moves by the arrows, speaks, and clicks by Enter', async () => {
    const scene = await mountScene(PATCH, 'cursor');
    const clicks = collect(scene.cellClick$);
    scene.focus();
    await press('ArrowRight', 'ArrowRight', 'ArrowUp', 'Enter');
    expect(clicks.map(({ cell, node }) => [cell, node.localName])).to.eql([[{ x: 1, y: -1 }, 'test-patch']]);
    expect(scene.shadowRoot.querySelector('[role=status]').textContent).to.equal('Cell 1, -1');
  });
});
