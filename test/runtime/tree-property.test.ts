import { expect } from '@open-wc/testing';
import { array, assert, asyncProperty, constantFrom, nat, record } from 'fast-check';
import { IsoInjector } from '../../components/runtime/index.js';
import { flushTree } from '../../components/runtime/entry.js';
import { mount } from '../support/scene.js';
import { freshTag, Probe } from './probe.js';

const KINDS = ['node', 'late-node', 'scope', 'late-scope', 'wrapper', 'late-foreign'];
const step = record({
  action: constantFrom('move', 'move', 'move', 'prepend', 'remove', 'define', 'flush', 'yield'),
  a: nat(),
  b: nat(),
});

/** Records whether it is in a tree by its callbacks alone, so that a missed or doubled one shows. */
const counted = (Base) =>
  class extends Base {
    depth = 0;
    readies = 0;
    resolveDependencies(container) {
      this.injectedBy = container;
    }
    enterTree() {
      this.depth++;
    }
    ready() {
      this.readies++;
    }
    exitTree() {
      this.depth--;
    }
  };

const CLASSES = {
  node: () => counted(Probe),
  scope: () => counted(IsoInjector),
  foreign: () =>
    class extends HTMLElement {
      resolveDependencies(container) {
        this.injectedBy = container;
      }
    },
};

async function play(kinds, steps) {
  const holder = mount('<iso-scene></iso-scene><iso-scene></iso-scene>');
  const scenes = [...holder.children];
  await Promise.all(scenes.map((scene) => scene.settled()));
  const definitions = [];
  const elements = kinds.map((kind, index) => {
    const tag = kind === 'wrapper' ? 'div' : freshTag();
    const role = kind.replace('late-', '');
    const define = () => customElements.get(tag) ?? customElements.define(tag, CLASSES[role]());
    if (kind.startsWith('late')) definitions.push(define);
    else if (kind !== 'wrapper') define();
    const element = document.createElement(tag);
    // The z keeps the check for self-closed tags out of it.
    for (const [name, value] of Object.entries({ x: 2 ** index, z: 1, groups: 'all' }))
      element.setAttribute(name, value);
    element.dataset.role = role;
    return element;
  });

  for (const { action, a, b } of steps) {
    const element = elements[a % elements.length];
    const parent = [...scenes, ...elements][b % (elements.length + 2)];
    if (action === 'remove') element.remove();
    else if (action === 'define') definitions[a % definitions.length]?.();
    else if (action === 'flush') flushTree();
    else if (action === 'yield') await Promise.resolve();
    else if (!element.contains(parent)) parent[action === 'move' ? 'append' : 'prepend'](element);
  }
  for (const define of definitions) define();
  await Promise.all(scenes.map((scene) => scene.settled()));
  return { holder, scenes, elements };
}

it('ends in the tree and services that the DOM implies, after any moves, removals and definitions', async () => {
  const NODES = '[data-role=node], [data-role=scope]';
  const property = asyncProperty(
    array(constantFrom(...KINDS), { minLength: 4, maxLength: 9 }),
    array(step, { minLength: 15, maxLength: 50 }),
    async (kinds, steps) => {
      const { holder, scenes, elements } = await play(kinds, steps);
      for (const element of elements) {
        const { role } = element.dataset;
        const scene = element.closest('iso-scene');
        if (role === 'wrapper' || !element.matches(':defined')) continue;
        const scope = (role === 'scope' ? element : element.parentElement)?.closest('iso-scene, [data-role=scope]');
        if (scene) expect(element.injectedBy === scope.container, 'services').to.be.true;
        if (role === 'foreign') continue;
        expect(element.scene === scene, 'scene').to.be.true;
        expect(element.depth, 'enters less exits').to.equal(scene ? 1 : 0);
        expect(element.readies).to.be.within(scene ? 1 : 0, 1);
        if (!scene) continue;
        let x = 0;
        for (let node = element; node; node = node.parentElement.closest(NODES)) x += node.x;
        expect(element.toGlobal({ x: 0, y: 0 }).x, 'place').to.equal(x);
        const outer = element.parentElement.closest('iso-scene, [data-role=scope]');
        if (role === 'scope') expect(element.container.parent === outer.container, 'outer scope').to.be.true;
      }
      for (const scene of scenes) {
        const xs = (nodes) => [...nodes].map(({ x }) => x);
        expect(xs(scene.getNodesInGroup('all'))).to.eql(xs(scene.querySelectorAll(NODES)));
      }
      holder.remove();
    },
  );
  await assert(property, { seed: 3, numRuns: 150 });
}).timeout(120_000);
