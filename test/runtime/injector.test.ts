import { ContextConsumer } from '@lit/context';
import { aTimeout, expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import { loggerToken } from '../../components/runtime/index.js';
import { Container, createToken, defineSettings } from '../../src/runtime/index.js';
import { collect, expectWarning, mount, mountScene } from '../support/scene.js';
import { defineNode, freshTag, log, only } from './probe.js';

customElements.define(
  'test-foreign',
  class extends HTMLElement {
    owners = [];
    resolveDependencies(container) {
      this.owners.push(container.owner);
    }
  },
);
const PLAYERS = '<iso-injector owner="red"></iso-injector><iso-injector owner="blue"></iso-injector>';

describe('Container', () => {
  it('runs a factory once, when first asked, and names a cycle', () => {
    const container = new Container();
    container.registerFactory('bank', () => (log.push('made'), {}));
    expect(log).to.be.empty;
    expect(new Container(container).get('bank')).to.equal(container.get('bank'));
    expect(log).to.eql(['made']);
    container.registerFactory('a', (self) => self.get('b')).registerFactory('b', (self) => self.get('a'));
    expect(() => container.get('a')).to.throw(/a → b → a/);
  });
});

describe('scopes', () => {
  it('fall back to the outer one and share nothing sideways', async () => {
    const [scene, other] = [await mountScene(PLAYERS), await mountScene()];
    const [red, blue] = scene.children;
    const purse = createToken('purse', { create: () => ({}) });
    scene.container.register('rules', 'classic');
    red.container.register('rules', 'house');
    expect([red, blue, other].map(({ container }) => container.getOrNull('rules'))).to.eql(['house', 'classic', null]);
    expect(new Set([red, blue, scene, other].map(({ container }) => container.get(purse))).size).to.equal(4);
  });

  it('name the token and the asker when a service is missing', async () => {
    const tag = defineNode({ resolveDependencies: (container) => container.get(createToken('radio')) });
    await mountScene(`<${tag} id="car"></${tag}>`);
    await expectWarning(/id="car"> asked for the service "radio"/);
  });

  it('dispose their services when they go, but not when they move', async () => {
    const scene = await mountScene(PLAYERS);
    const red = scene.firstChild;
    red.container.register('radio', { dispose: () => log.push('disposed') });
    scene.append(red);
    await scene.settled();
    expect(log).to.be.empty;
    red.remove();
    await aTimeout(0);
    expect(log).to.eql(['disposed']);
  });

  it('inject foreign elements as they connect, and again only in another scope', async () => {
    const scene = await mountScene(PLAYERS);
    const [red, blue] = scene.children;
    const wrapper = document.createElement('div');
    const foreign = wrapper.appendChild(document.createElement('test-foreign'));
    for (const parent of [red, red, blue, scene]) {
      parent.append(wrapper);
      await aTimeout(0);
    }
    expect(foreign.owners).to.eql(['red', 'blue', '']);
  });

  it('inject only under injection-roots, and outsiders on request', async () => {
    const scene = await mountScene(
      `<iso-injector owner="red" injection-roots="hud, .panel"><div id="hud"><test-foreign></test-foreign></div>
        <test-foreign class="panel"></test-foreign><test-foreign></test-foreign></iso-injector>`,
      'owner="host"',
    );
    const outsider = mount('<test-foreign></test-foreign>').firstChild;
    scene.firstChild.injectNode(outsider);
    const owners = [...scene.querySelectorAll('test-foreign'), outsider].map((element) => element.owners.join());
    expect(owners).to.eql(['red', 'red', 'host', 'red']);
    expect(() => scene.injectNode(document.body)).to.throw(/<body> cannot be injected/);
  });

  it('signal the container, each injection and their completion, before ready', async () => {
    const scene = mount('<iso-scene><test-probe name="a"></test-probe></iso-scene>').firstChild;
    scene.containerReady$.subscribe(() => log.push('container'));
    scene.nodeInjected$.subscribe((node) => log.push(`injected ${node.name}`));
    scene.addEventListener('iso-initial-injection-completed', () => log.push('completed'));
    await scene.settled();
    expect(log).to.eql(['container', 'inject a', 'injected a', 'enter a', 'completed', 'ready a']);
    expect([collect(scene.containerReady$).length, collect(scene.initialInjectionCompleted$).length]).to.eql([1, 1]);
  });

  it('answer @lit/context, also for a service that is registered later', async () => {
    const [tag, theme] = [freshTag(), createToken('theme')];
    customElements.define(
      tag,
      class extends LitElement {
        theme = new ContextConsumer(this, { context: theme, subscribe: true });
      },
    );
    const scene = await mountScene(`<iso-injector><${tag}></${tag}></iso-injector>`);
    const consumer = scene.querySelector(tag);
    scene.container.register(theme, 'day');
    expect(consumer.theme.value).to.equal('day');
    scene.firstChild.container.register(theme, 'night');
    scene.container.register(theme, 'dawn');
    expect(consumer.theme.value).to.equal('night');
    scene.append(consumer);
    expect(consumer.theme.value).to.equal('dawn');
  });
});

describe('validation', () => {
  const needy = defineNode({ getRuntimeIssues: () => ['It needs a target.'] });

  it('logs issues by itself and on request, with the owner; gathering them logs nothing', async () => {
    const scene = mount(
      `<iso-scene><iso-injector owner="red"><${needy} id="n"></${needy}></iso-injector></iso-scene>`,
    ).firstChild;
    scene.container.register(loggerToken, { warn: (message) => log.push(`warn ${message}`) });
    await scene.settled();
    const issue = `<${needy} id="n">: It needs a target.`;
    expect(scene.getRuntimeIssues()).to.eql([issue]);
    expect(only('warn')).to.eql([`[red] ${issue}`]);
    expect(scene.runValidation()).to.be.false;
    expect(only('warn')).to.have.length(2);
  });

  it('goes to the console by default', async () => {
    await mountScene('<iso-action keys="E"></iso-action>');
    await expectWarning(/<iso-action>: It has no name/);
  });
});

describe('settings', () => {
  it('are overridden per scope, at run time', async () => {
    const scene = await mountScene(PLAYERS);
    const [red, blue] = scene.children;
    const changes = collect(blue.settings.changed$);
    red.settings.set('input', { panStep: 5 });
    scene.settings.set('input', { panStep: 9, inertia: false });
    expect(red.settings.get('input')).to.include({ panStep: 5, inertia: false, dragThreshold: 6 });
    expect(changes.map(({ values }) => values.panStep)).to.eql([9]);
  });

  it("are checked, a user's own group too, and a bad one changes nothing", async () => {
    const { settings } = await mountScene();
    const rules = defineSettings('rules', { lives: 3, hard: false });
    expect(() => settings.set(rules, { hard: true, lives: 'many' })).to.throw(/rules.lives cannot be many/);
    expect(() => settings.set('input', { speed: 1 })).to.throw(/input.speed does not exist/);
    expect(() => settings.get('sound')).to.throw(/no "sound" settings/);
    expect(settings.get(rules)).to.eql({ lives: 3, hard: false });
  });

  it('set the grid of a scene without a map', async () => {
    const scene = await mountScene();
    scene.settings.set('grid', { tileWidth: 100, tileHeight: 60 });
    const [origin, next] = [scene.cellToMap({ x: 0, y: 0 }), scene.cellToMap({ x: 1, y: 0 })];
    expect([next.x - origin.x, next.y - origin.y]).to.eql([50, 30]);
  });
});
