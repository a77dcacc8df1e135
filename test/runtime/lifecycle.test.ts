import { aTimeout, expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { Subject } from 'rxjs';
import { collect, expectWarning, mount, mountScene, until } from '../support/scene.js';
import { defineNode, freshTag, log, only, Probe } from './probe.js';

const family = (a = 'test-probe', b = a, c = a) =>
  `<${a} name="a"><${b} name="b"><${c} name="c"></${c}></${b}><${c} name="d"></${c}></${a}><${c} name="e"></${c}>`;
const ORDER = [
  ...[...'abcde'].flatMap((name) => [`inject ${name}`, `enter ${name}`]),
  ...[...'cbdae'].map((name) => `ready ${name}`),
];
const probe = (name) => Object.assign(document.createElement('test-probe'), { name });
const defineProbe = (tag) => customElements.define(tag, class extends Probe {});

describe('the order of entering', () => {
  it('is parents first, then ready children first', async () => {
    await mountScene(family());
    expect(log).to.eql(ORDER);
  });

  it('is the same for innerHTML in a running scene', async () => {
    const scene = await mountScene();
    scene.innerHTML = family();
    await scene.settled();
    expect(log).to.eql(ORDER);
  });

  it('is the same when a script connects nodes one by one, out of order', async () => {
    const scene = await mountScene();
    const [a, b, c, d, e] = [...'abcde'].map(probe);
    scene.append(e);
    scene.prepend(a);
    a.append(d);
    a.prepend(b);
    b.append(c);
    await scene.settled();
    expect(log).to.eql(ORDER);
  });

  it('is the same when children are defined before their parents', async () => {
    const tags = [freshTag(), freshTag(), freshTag()];
    const scene = mount(`<iso-scene>${family(...tags)}</iso-scene>`).firstChild;
    const settled = scene.settled();
    for (const tag of tags.reverse()) {
      await aTimeout(5);
      defineProbe(tag);
    }
    await settled;
    expect(log).to.eql(ORDER);
  });

  it('gives a middle node that is defined much later its children and their services', async () => {
    const middle = freshTag();
    const scene = await mountScene(family('test-probe', middle, 'test-probe'));
    const c = scene.querySelector('[name=c]');
    expect(c.getParent().name).to.equal('a');
    log.length = 0;
    defineProbe(middle);
    await scene.settled();
    expect(log).to.eql(['inject b', 'enter b', 'exit c', 'inject c', 'enter c', 'ready b']);
    expect(scene.getNode('a/b/c')).to.equal(c);
    expect(c.injectedBy).to.equal(scene.container);
  });

  it('is the same when the script is in the head and the page streams', async () => {
    const frame = mount('<iframe></iframe>').firstChild;
    const page = frame.contentDocument;
    page.open();
    page.write(`<!doctype html><head><script>
      window.log = [];
      import('/components/scene/iso-scene.ts').then(() => import('/components/runtime/iso-node.ts')).then(({ IsoNode }) => {
        customElements.define('test-probe', class extends IsoNode {
          resolveDependencies() { log.push('inject ' + this.name); }
          enterTree() { log.push('enter ' + this.name); }
          ready() { log.push('ready ' + this.name); }
        });
      });
    </script></head><body>`);
    await until(() => frame.contentWindow.customElements.get('test-probe'));
    for (const piece of `<iso-scene>${family()}</iso-scene><p>More`.split(/(?=<)/)) {
      page.write(piece);
      await aTimeout(25);
    }
    await page.querySelector('iso-scene').settled();
    expect(page.readyState).to.equal('loading');
    expect([...frame.contentWindow.log]).to.eql(ORDER);
    page.close();
  });

  it('looks through the paragraphs and breaks of a CMS', async () => {
    const scene = await mountScene(`<p>${family().replaceAll('><test', '><br><span></span><test')}</p>`);
    expect(log).to.eql(ORDER);
    expect(scene.getChildren().map(({ name }) => name)).to.eql(['a', 'e']);
  });

  it('looks through slots and shadow roots, open or closed', async () => {
    const [open, closed] = [freshTag(), freshTag()];
    customElements.define(
      open,
      class extends LitElement {
        render = () => html`<test-probe name="inner"><slot></slot></test-probe>`;
      },
    );
    customElements.define(
      closed,
      class extends HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: 'closed' }).append(probe('secret'));
        }
      },
    );
    const scene = await mountScene(
      `<test-probe name="top"><${open}><test-probe name="light"></test-probe></${open}><${closed}></${closed}></test-probe>`,
    );
    expect(scene.getNode('top/inner/light').scene).to.equal(scene);
    expect(only('ready').indexOf('secret')).to.be.within(0, only('ready').indexOf('top') - 1);
  });

  it('follows a node to another slot', async () => {
    const scene = await mountScene('<div><test-probe name="guest" slot="one"></test-probe></div>');
    scene.firstChild.attachShadow({ mode: 'open' }).innerHTML =
      '<iso-node x="1"><slot name="one"></slot></iso-node><iso-node x="2"><slot name="two"></slot></iso-node>';
    await scene.settled();
    const guest = scene.querySelector('test-probe');
    expect(guest.toGlobal({ x: 0, y: 0 }).x).to.equal(1);
    guest.slot = 'two';
    await scene.settled();
    expect(guest.toGlobal({ x: 0, y: 0 }).x).to.equal(2);
  });

  it('readies children added in enterTree before their parent', async () => {
    const tag = defineNode({
      enterTree() {
        this.append(probe('made'));
      },
      ready: () => log.push('ready maker'),
    });
    await mountScene(`<${tag}></${tag}>`);
    expect(only('ready')).to.eql(['made', 'maker']);
  });

  it('survives callbacks that remove themselves and their siblings', async () => {
    const tag = defineNode({
      enterTree() {
        this.nextElementSibling.remove();
        this.remove();
      },
    });
    const scene = await mountScene(`<${tag}><test-probe name="child"></test-probe></${tag}>${family()}`);
    expect(only('ready')).to.eql(['e']);
    expect(scene.getChildren()).to.have.length(1);
  });
});

describe('leaving and coming back', () => {
  it('exits children first, the last first', async () => {
    (await mountScene(family())).remove();
    expect(only('exit')).to.eql([...'edcba']);
  });

  it('keeps state through a move, looks up parent and services again, and readies once', async () => {
    const scene = await mountScene(`${family()}<iso-injector x="5"></iso-injector>`);
    const b = scene.getNode('a/b');
    b.setMeta('health', 3);
    log.length = 0;
    scene.lastChild.append(b);
    await scene.settled();
    expect(log).to.eql(['exit c', 'exit b', 'inject b', 'enter b', 'inject c', 'enter c']);
    expect(b.getMeta('health')).to.equal(3);
    expect(b.getNode('c').injectedBy).to.equal(scene.lastChild.container);
    expect(b.getNode('c').globalPosition.x).to.equal(5);

    b.requestReady();
    scene.append(b);
    await scene.settled();
    expect(only('ready')).to.eql(['b']);
  });

  it('brings a scene back later with its camera and services', async () => {
    const scene = await mountScene(family());
    const holder = scene.parentElement;
    scene.container.register('score', 7);
    scene.camera.set({ x: 30, zoom: 2 });
    scene.remove();
    await aTimeout(20);
    log.length = 0;
    holder.append(scene);
    await scene.settled();
    expect(log).to.eql(ORDER.slice(0, 10));
    expect([scene.camera.x, scene.camera.zoom, scene.getNode('e').services.get('score')]).to.eql([30, 2, 7]);
  });

  it('fires the tree signals in order, and ends untilExit subscriptions', async () => {
    const scene = await mountScene();
    const node = document.createElement('iso-node');
    for (const name of ['treeEntered', 'ready', 'treeExiting', 'treeExited']) {
      node[`${name}$`].subscribe(() => log.push(`${name} ${node.isInsideTree()}`));
    }
    for (const name of ['childEntered', 'childExiting']) {
      scene[`${name}$`].subscribe((child) => log.push(`${name} ${child === node}`));
    }
    const source = new Subject();
    const values = collect(source.pipe(node.untilExit()));
    scene.append(node);
    await scene.settled();
    source.next(1);
    node.remove();
    source.next(2);
    expect(log.join()).to.equal(
      'treeEntered true,childEntered true,ready true,treeExiting true,childExiting true,treeExited false',
    );
    expect(values).to.eql([1]);
  });
});

describe('misplaced nodes', () => {
  it('warns about a node outside any scene', async () => {
    mount('<iso-node id="lost"><iso-node></iso-node></iso-node>');
    await expectWarning(/<iso-node id="lost"> is outside any <iso-scene>.*Move it inside/);
  });

  it('names the paragraph that closed a scene early', async () => {
    mount('<p><iso-scene><iso-node></iso-node></p><p><iso-node id="cut"></iso-node></iso-scene></p>');
    await expectWarning(/<iso-node id="cut"> is outside.*wpautop.*Wrap the scene in a <div>/);
  });

  it('warns about a self-closed tag, on lines or on one', async () => {
    await mountScene('\n  <iso-node id="open" />\n  <iso-timer></iso-timer>\n');
    await expectWarning(/<iso-node id="open"> seems to have swallowed.*<iso-node><\/iso-node>/);
    await mountScene('<iso-timer id="first"/><iso-timer/>');
    await expectWarning(/<iso-timer id="first"> seems to have swallowed/);
  });

  it('does not take real nesting for it', async () => {
    const scene = await mountScene('\n  <iso-node>\n    <iso-node><iso-node></iso-node></iso-node>\n  </iso-node>');
    expect(scene.getChildren()).to.have.length(1);
  });

  it('warns about a misspelt tag, and runs the rest', async () => {
    await mountScene('<iso-nod><test-probe name="in"></test-probe></iso-nod>');
    await expectWarning(/<iso-nod> is not defined/);
    expect(only('ready')).to.eql(['in']);
  });
});
