import { aTimeout, expect } from '@open-wc/testing';
import { collect, expectWarning, frames, mount, mountScene, rejection, until } from '../support/scene.js';
import { defineNode, log, only } from './probe.js';

const ticker = defineNode({
  process(delta) {
    log.push(`process ${this.name}`);
    this.elapsed = (this.elapsed ?? 0) + delta;
  },
  physicsProcess(delta) {
    log.push(`physics ${this.name}`);
    this.physicsDelta = delta;
  },
});
const tick = (name, attributes = '', children = '') =>
  `<${ticker} name="${name}" ${attributes}>${children}</${ticker}>`;

/** A scene whose time passes only by `step`. */
async function stepped(children, attributes = '') {
  const scene = mount(`<iso-scene ${attributes}>${children}</iso-scene>`).firstChild;
  scene.settings.set('updateLoop', { manual: true });
  await scene.settled();
  return scene;
}

describe('processing', () => {
  it('runs physics at 60 Hz before process, by priority and then tree order', async () => {
    const scene = await stepped(tick('a', '', tick('b')) + tick('c', 'process-priority="-1"'));
    scene.step(2 / 60);
    expect(log.map((line) => line.replace(/(..).* /, '$1')).join(' ')).to.equal('phc pha phb phc pha phb prc pra prb');
    expect(scene.getNode('a').physicsDelta).to.equal(1 / 60);
  });

  it('follows tree order after a node is put in front', async () => {
    const scene = await stepped(tick('a') + tick('b'));
    scene.step(0);
    scene.prepend(scene.getNode('b'));
    scene.step(0);
    expect(only('process')).to.eql([...'abba']);
  });

  it('carries part of a physics step over, and caps catching up', async () => {
    const scene = await stepped(tick('a'));
    for (let i = 0; i < 120; i++) scene.step(1 / 120);
    expect(only('physics')).to.have.length(60);
    scene.step(100);
    expect(only('physics')).to.have.length(68);
  });

  it('obeys process modes, which children inherit', async () => {
    const modes = ['inherit', 'pausable', 'when-paused', 'always', 'disabled'];
    const scene = await stepped(modes.map((mode) => tick(mode, `process-mode="${mode}"`, tick(`${mode}'s`))).join(''));
    scene.step(0);
    expect(only('process').join()).to.equal("inherit,inherit's,pausable,pausable's,always,always's");
    log.length = 0;
    scene.paused = true;
    scene.step(0);
    expect(only('process').join()).to.equal("when-paused,when-paused's,always,always's");
  });

  it('multiplies time scales down the tree', async () => {
    const scene = await stepped(tick('a', 'time-scale="3"', tick('b', 'time-scale="0.5"')), 'time-scale="2"');
    scene.step(0.5);
    expect([scene.getNode('a').elapsed, scene.getNode('a/b').elapsed]).to.eql([3, 1.5]);
  });

  it('runs by itself, and asks for no frame once nothing processes', async () => {
    const scene = await mountScene(tick('a') + '<iso-node></iso-node>');
    await until(() => only('process').length > 3);
    scene.getNode('a').setProcess(false);
    scene.getNode('a').setPhysicsProcess(false);
    await frames(3);
    const original = window.requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, original(callback));
    await aTimeout(150);
    window.requestAnimationFrame = original;
    expect(requests).to.equal(0);
    const seen = collect(scene.frame$);
    await until(() => seen.length > 2);
  });

  it('stops off screen, where deferred calls still run', async () => {
    const scene = await mountScene(tick('a'));
    scene.style.marginTop = '5000px';
    await until(() => !scene.clock.isOnScreen);
    log.length = 0;
    scene.getNode('a').callDeferred(() => log.push('deferred'));
    await until(() => log.length);
    await frames(3);
    expect(log).to.eql(['deferred']);
    scene.scrollIntoView();
    await until(() => only('process').length);
  });

  it('reports a callback that throws once, with its node, and goes on', async () => {
    const faulty = defineNode({
      process() {
        throw new Error('no fuel');
      },
    });
    const scene = await stepped(`<${faulty} id="car"></${faulty}>${tick('after')}`);
    const errors = collect(scene.error$);
    scene.step(0);
    scene.step(0);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include({ code: 'callback-failed', node: scene.firstChild });
    expect(errors[0].message).to.match(/id="car"> failed in process\(\): no fuel/);
    expect(only('process')).to.eql(['after', 'after']);
  });

  it('reports an async callback that rejects', async () => {
    const faulty = defineNode({ ready: () => Promise.reject(new Error('too late')) });
    await stepped(`<${faulty}></${faulty}>`);
    await expectWarning(/failed in ready\(\): too late/);
  });

  it('frees and defers at the end of the frame', async () => {
    const dying = defineNode({
      process() {
        this.callDeferred('say', 'bye');
        this.queueFree();
        this.queueFree();
      },
      say: (word) => log.push(word),
      exitTree: () => log.push('exit'),
    });
    const scene = await stepped(`<${dying}></${dying}>${tick('last')}`);
    scene.step(0);
    expect(log).to.eql(['process last', 'bye', 'exit']);
    expect(scene.children).to.have.length(1);
  });

  it('refuses a step that is not a time', async () => {
    const scene = await stepped('');
    expect(() => scene.step(NaN)).to.throw(/needs seconds/);
  });
});

describe('<iso-timer>', () => {
  it('repeats without drift, and fires an event too', async () => {
    const scene = await stepped('<iso-timer wait="0.25" autostart></iso-timer>');
    const timeouts = collect(scene.firstChild.timeout$);
    let events = 0;
    scene.addEventListener('iso-timeout', () => events++);
    for (let i = 0; i < 100; i++) scene.step(0.1);
    expect([timeouts.length, events]).to.eql([40, 40]);
  });

  it('waits for start, stops while paused, and fires once with one-shot', async () => {
    const scene = await stepped('<iso-timer one-shot></iso-timer>');
    const timer = scene.firstChild;
    const timeouts = collect(timer.timeout$);
    scene.step(5);
    timer.start(2);
    scene.step(0.5);
    scene.paused = true;
    scene.step(5);
    expect([timeouts.length, timer.timeLeft]).to.eql([0, 1.5]);
    scene.paused = false;
    scene.step(1.5);
    scene.step(5);
    expect([timeouts.length, timer.isStopped()]).to.eql([1, true]);
  });
});

describe('tweens', () => {
  it('run in sequence and in parallel, with easing and loops', async () => {
    const scene = await stepped('<iso-node></iso-node>');
    const node = scene.firstChild;
    const tween = node
      .createTween()
      .tweenProperty(node, 'x', 4, 1)
      .parallel()
      .tweenProperty(node, 'y', 4, 1, (share) => share * share)
      .tweenProperty(node, 'x', 0, 1)
      .tweenCallback(() => log.push('lap'))
      .setLoops(2);
    const finished = collect(tween.finished$);
    scene.step(0.5);
    expect([node.x, node.y]).to.eql([2, 1]);
    scene.step(0.75);
    expect([node.x, node.y]).to.eql([3, 4]);
    scene.step(10);
    expect([log, finished.length, node.x]).to.eql([['lap', 'lap'], 1, 0]);
  });

  it("follow their node's pause and life", async () => {
    const scene = await stepped('<iso-node></iso-node>', 'paused');
    const node = scene.firstChild;
    const tween = node.createTween().tweenProperty(node, 'x', 10, 10);
    scene.step(1);
    node.processMode = 'always';
    scene.step(1);
    node.queueFree();
    scene.step(1);
    scene.step(1);
    expect([node.x, tween.isValid()]).to.eql([2, false]);
  });

  it('report an endless loop that takes no time', async () => {
    const scene = await stepped('<iso-node></iso-node>');
    scene.firstChild.createTween().tweenInterval(0).setLoops();
    scene.step(1);
    await expectWarning(/loops for ever takes no time/);
  });
});

describe('<iso-screen>', () => {
  const SCREENS = `<iso-screen name="menu"><test-probe name="title"></test-probe><button>Play</button></iso-screen>
    <iso-screen name="level"><test-probe name="hero"></test-probe></iso-screen>`;

  it('runs and shows one screen at a time', async () => {
    const scene = await mountScene(SCREENS);
    const button = scene.querySelector('button');
    expect(only('ready')).to.eql(['title']);
    button.focus();
    log.length = 0;
    scene.changeScreen('level');
    expect(log).to.eql(['exit title', 'inject hero', 'enter hero', 'ready hero']);
    expect(button.checkVisibility()).to.be.false;
    expect(document.activeElement === scene).to.be.true;
    scene.changeScreen('menu');
    expect([button.checkVisibility(), only('exit')]).to.eql([true, ['title', 'hero']]);
  });

  it('starts on the active one, and names the screens when one is missing', async () => {
    const scene = await mountScene(SCREENS.replace('"level"', '"level" active'));
    expect(only('ready')).to.eql(['hero']);
    expect(scene.getNode('%title').isInsideTree()).to.be.false;
    expect(() => scene.changeScreen('credits')).to.throw(/no screen "credits".*menu, level/);
  });
});

describe('<iso-instance>', () => {
  const file = (markup) => URL.createObjectURL(new Blob([markup]));

  it('stamps a template, and each copy finds its own unique nodes', async () => {
    mount('<template id="tank"><iso-node name="hull"><test-probe name="gun"></test-probe></iso-node></template>');
    const scene = await mountScene(
      '<iso-instance template="tank" x="1"></iso-instance><iso-instance template="#tank" x="2"></iso-instance>',
    );
    expect(scene.getChildren().map((copy) => copy.getNode('hull').getNode('%gun').globalPosition.x)).to.eql([1, 2]);
    scene.prepend(scene.lastChild);
    await scene.settled();
    expect(only('ready')).to.eql(['gun', 'gun']);
  });

  it('loads a file without running its scripts, and is ready after its copies', async () => {
    const src = file('<test-probe name="café"></test-probe><script>window.wasRun = true</script>');
    const scene = await mountScene(`<test-probe name="outer"><iso-instance src="${src}"></iso-instance></test-probe>`);
    const instance = scene.querySelector('iso-instance');
    expect([only('ready'), window.wasRun]).to.eql([['café', 'outer'], undefined]);
    instance.src = file('<template><test-probe name="next"></test-probe></template>');
    await scene.settled();
    expect(instance.getChildren().map(({ name }) => name)).to.eql(['next']);
  });

  const doubling = Array.from(
    { length: 30 },
    (_, i) => `<template id="t${i}">${`<iso-instance template="t${i + 1}"></iso-instance>`.repeat(2)}</template>`,
  ).join('');
  const FAULTS = [
    ['missing-template', '', 'template="nothing"'],
    ['missing-template', '', `src="${file('<!doctype html><h1>Log in</h1>')}"`],
    ['not-found', '', 'src="/no-such-scene.html"'],
    ['circular-instance', '<template id="me"><iso-instance template="me"></iso-instance></template>', 'template="me"'],
    ['limit-exceeded', `${doubling}<template id="t30"></template>`, 'template="t0"'],
  ];
  for (const [code, templates, attributes] of FAULTS) {
    it(`fails with ${code}`, async () => {
      const { limits } = await import('../../src/limits.js');
      const { instanceNodes } = limits;
      limits.instanceNodes = 200;
      const scene = mount(`${templates}<iso-scene><iso-instance ${attributes}></iso-instance></iso-scene>`).lastChild;
      collect(scene.error$);
      const error = await rejection(scene.settled());
      limits.instanceNodes = instanceNodes;
      expect(error.code).to.equal(code);
    });
  }
});
