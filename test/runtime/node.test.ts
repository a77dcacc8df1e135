import { expect } from '@open-wc/testing';
import { version } from '../../components/runtime/index.js';
import { collect, expectWarning, mount, mountScene, takeWarnings } from '../support/scene.js';
import { defineNode, freshTag, log, Probe } from './probe.js';

describe('finding nodes', () => {
  const TREE = `<iso-node name="a" groups="red, big"><span><iso-node name="b" groups="red"></iso-node></span></iso-node>
    <iso-node id="c"></iso-node>`;

  it('follows paths', async () => {
    const scene = await mountScene(TREE);
    const b = scene.getNode('a/b');
    const found = ['.', '..', '../../c', '/a', '%c', '../..'].map((path) => b.getNode(path));
    expect(found.map((node) => node.name || node.id || node.localName).join()).to.equal('b,a,c,a,c,iso-scene');
    expect([b.getNodeOrNull('nobody'), scene.getNodeOrNull('..')]).to.eql([null, null]);
    expect(() => b.getNode('x/y')).to.throw(/<iso-node name="b"> has no node at "x\/y"/);
  });

  it('keeps groups current and in tree order', async () => {
    const scene = await mountScene(TREE);
    const names = (group) => scene.getNodesInGroup(group).map((node) => node.name || node.id);
    const c = scene.getNode('c');
    c.addToGroup('red');
    scene.prepend(c);
    scene.getNode('a').removeFromGroup('big');
    expect([names('red'), names('big')]).to.eql([['c', 'a', 'b'], []]);
    scene.getNode('a').remove();
    expect(names('red')).to.eql(['c']);
  });

  it('calls a group, past members that lack the method or throw', async () => {
    const tag = defineNode({
      hit(damage) {
        if (this.name === 'bad') throw new Error('ouch');
        log.push(`${this.name} ${damage}`);
      },
    });
    const scene = await mountScene(
      `${TREE}<${tag} name="bad" groups="red"></${tag}><${tag} name="good" groups="red"></${tag}>`,
    );
    scene.callGroup('red', 'hit', 3);
    await expectWarning(/failed in hit\(\): ouch/);
    expect(log).to.eql(['good 3']);
  });
});

describe('what is inherited', () => {
  const nested = async (outer, inner) => {
    const scene = await mountScene(`<iso-node ${outer}><iso-node ${inner}></iso-node></iso-node>`);
    return [scene.firstChild, scene.firstChild.firstChild];
  };

  it('moves, turns clockwise, scales and flips children', async () => {
    const [parent, child] = await nested('x="10" y="20" z="1" rotation="90" scale="2"', 'x="3" y="1" z="1"');
    expect(child.globalPosition).to.eql({ x: 8, y: 26, z: 3 });
    parent.flipX = true;
    expect(child.globalPosition).to.eql({ x: 8, y: 14, z: 3 });
    expect(parent.toLocal(child.globalPosition)).to.eql({ x: 3, y: 1, z: 1 });
    child.globalPosition = { x: 10, y: 22 };
    expect([child.x, child.y, child.z]).to.eql([-1, 0, 1]);
  });

  it('multiplies opacity, adds z-index and hides', async () => {
    const [parent, child] = await nested('opacity="0.5" z-index="2"', 'opacity="0.5" z-index="-1"');
    expect(child.placement).to.include({ opacity: 0.25, zIndex: 1, visible: true });
    parent.hidden = true;
    expect(child.isVisibleInTree()).to.be.false;
    parent.setAttribute('hidden', 'FALSE');
    expect(child.isVisibleInTree()).to.be.true;
  });

  it('puts a node at the centre of its cell', async () => {
    const [parent, child] = await nested('x="4" y="1" rotation="90"', 'x="2" z="1"');
    expect(child.mapPosition).to.eql(parent.scene.cellToMap({ x: 4, y: 3, z: 1 }));
  });
});

describe('attributes', () => {
  it('keeps the default for a bad value, warns once, and restores it on removal', async () => {
    const node = (await mountScene('<iso-node id="n" scale="big" process-mode="ALWAYS" flip-x="false"></iso-node>'))
      .firstChild;
    node.setAttribute('scale', 'big');
    node.x = NaN;
    const warnings = takeWarnings();
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.contain('<iso-node id="n"> has scale="big". Expected a number from 0');
    expect([node.scale, node.x, node.processMode, node.flipX]).to.eql([1, 0, 'always', false]);
    node.removeAttribute('process-mode');
    expect(node.processMode).to.equal('inherit');
  });

  it("adopts properties set before the definition, class fields and Lit's own properties", async () => {
    const tag = freshTag();
    const scene = mount(`<iso-scene><${tag} speed="4"></${tag}></iso-scene>`).firstChild;
    scene.firstChild.x = 7;
    customElements.define(
      tag,
      class extends Probe {
        static properties = { speed: { type: Number } };
        y = 2;
      },
    );
    await scene.settled();
    scene.firstChild.x++;
    expect(scene.firstChild.toGlobal({ x: 0, y: 0 })).to.eql({ x: 8, y: 2, z: 0 });
    expect(scene.firstChild.speed).to.equal(4);
  });
});

it("gives a user's own signal a state and a bubbling event, paused or not", async () => {
  const scene = await mountScene('<iso-node></iso-node>', 'paused');
  const health = scene.firstChild.createSignal('healthChanged', { initial: 3 });
  document.addEventListener('iso-health-changed', (event) => log.push(event.detail), { once: true });
  const values = collect(health.observable);
  health.emit(2);
  expect([values, log, collect(health.observable)]).to.eql([[3, 2], [2], [2]]);
});

it("has the package's version", async () => {
  expect(version).to.equal((await (await fetch('/package.json')).json()).version);
});
