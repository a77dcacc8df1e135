import { expect } from '@open-wc/testing';
import { firstValueFrom } from 'rxjs';
import { IsometricEngine } from '../../src/projection/isometric-engine.js';
import { collect, expectWarning, mount, mountScene, pixelAt, rejection } from '../support/scene.js';
import { at, block, BLUE, CLEAR, expectOnTop, flatLit, GREEN, moved, RED } from './support.js';

const BOX = '<iso-box id="it" color="red"></iso-box>';

async function decode(blob: Blob) {
  const image = await createImageBitmap(blob);
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  return {
    size: [image.width, image.height],
    colorAt: (x: number, y: number) => [...context.getImageData(x, y, 1, 1).data],
  };
}

describe("a scene's projection and light", () => {
  it('follows angle and unit, until they are removed or a map comes', async () => {
    const scene = await flatLit(BOX, undefined, 'angle="30" unit="70"');
    const step = () => scene.cellToMap({ x: 1, y: 0 }).x - scene.cellToMap({ x: 0, y: 0 }).x;
    expect(step()).to.be.closeTo(70 * Math.cos(Math.PI / 6), 1e-9);
    expectOnTop(scene, moved(at(scene, 0, 0), 0, -66), RED, 'it');
    expect(scene.mapToCell(scene.cellToMap({ x: -3, y: 2 }))).to.deep.equal({ x: -3, y: 2 });
    scene.removeAttribute('angle');
    expect(step()).to.equal(70);
    scene.insertAdjacentHTML('beforeend', '<iso-tilemap columns="2" rows="2"></iso-tilemap>');
    await scene.settled();
    expect(step()).to.equal(32);
    await expectWarning(/has a map, whose projection applies/);
  });

  it('relights its shapes, and refuses a light without a direction', async () => {
    const scene = await mountScene('<iso-box color="white"></iso-box>', 'light-direction="0 1 0" light-color="lime"');
    expect(pixelAt(scene, at(scene, 0.5, 1, 0.5))).to.deep.equal(GREEN);
    expect(pixelAt(scene, at(scene, 1, 0.5, 0.5))[1]).to.be.below(220);
    scene.setAttribute('light-color', 'blue');
    await scene.settled();
    expect(pixelAt(scene, at(scene, 0.5, 1, 0.5))).to.deep.equal(BLUE);
    scene.setAttribute('light-direction', '0 0 0');
    await expectWarning(/light-direction="0 0 0".*not all 0/);
  });

  it('draws, orders and picks through another projector, follows its version, and goes back', async () => {
    const scene = await flatLit(
      `${BOX}<iso-sprite id="near" x="-1" y="-1" src="${block('blue', 6, 60)}"></iso-sprite>`,
    );
    const engines = collect(scene.engineReady$);
    const engine = (scene.projector = new IsometricEngine({ scale: 40, colorDifference: 0 }));
    for (const scale of [40, 60]) {
      engine.scale = scale;
      scene.camera.set({ x: 320, y: 300 });
      await scene.settled();
      const point = (x: number, y: number, z: number) => scene.mapToClient(engine.worldToScreen({ x, y, z }, 640, 360));
      expectOnTop(scene, point(0.9, 0.1, 1), RED, 'it');
      expectOnTop(scene, moved(point(-0.5, -0.5, 0), 0, -scale * 0.9), BLUE, 'near');
    }
    scene.projector = null;
    await scene.settled();
    expect(scene.space.projection).to.be.null;
    expect(engines).to.have.ordered.members([scene.projector, engine, scene.projector]);
    expect(() => (scene.projector = { add() {} } as any)).to.throw(/lacks worldToScreen/);
  });

  it("paints a test double's commands, and reports the one that fails", async () => {
    const scene = await flatLit(BOX);
    const failures = collect(scene.renderError$);
    const added: string[] = [];
    const points = [
      { x: 0, y: 0 },
      { x: 50, y: 0 },
      { x: 0, y: 50 },
    ];
    const commands = [
      { id: 'broken', color: 'red', points: null as any },
      { id: 'it', color: '#0000ff', points },
    ];
    scene.projector = {
      projectionVersion: 0,
      worldToScreen: ({ x, y }) => ({ x: x * 10, y: y * 10 }),
      screenToWorld: ({ x, y }) => ({ x: x / 10, y: y / 10, z: 0 }),
      add: (_shape, _color, options) => void added.push(options!.ownerNodeId!),
      clear: () => void (added.length = 0),
      projectScene: (width, height) => ({ width, height, commands }),
      findItemAt: () => commands[1],
    };
    await scene.settled();
    expect(added).to.deep.equal(['it']);
    expectOnTop(scene, scene.mapToClient({ x: 20, y: 20 }), BLUE, 'it');
    expect(failures.map(({ commandId }) => commandId)).to.deep.equal(['broken']);
  });
});

describe("a scene's pipeline hooks", () => {
  it('announce the engine, renderer, hit test and flags as events, and replay them', async () => {
    const holder = mount(`<iso-scene force-rebuild>${BOX}</iso-scene>`);
    const heard = new Set<string>();
    for (const name of ['engine', 'renderer', 'hit-test', 'flags'])
      holder.addEventListener(`iso-${name}-ready`, () => heard.add(name));
    const scene = holder.querySelector('iso-scene')!;
    await scene.settled();
    scene.frameVersion = '1';
    expect([...heard]).to.have.members(['engine', 'renderer', 'hit-test', 'flags']);
    const { x, y } = at(scene, 0.5, 0.5, 1);
    expect((await firstValueFrom(scene.hitTestReady$))(x, y).node?.id).to.equal('it');
    expect((await firstValueFrom(scene.rendererReady$)).canvas).to.equal(scene.shadowRoot!.querySelector('canvas'));
    expect(await firstValueFrom(scene.flagsReady$)).to.deep.equal({
      pathCaching: true,
      forceRebuild: true,
      frameVersion: '1',
    });
  });

  it('load the engine for a scene without shapes, with the axes of that scene', async () => {
    const engine = await firstValueFrom((await mountScene()).engineReady$);
    expect(engine.worldToScreen({ x: 1, y: 0, z: 1 }, 0, 0)).to.deep.equal({ x: 32, y: -16 });
  });

  it('give the prepared scene in the pixels of the view, to a late subscriber too, and after each change', async () => {
    const scene = await flatLit(BOX);
    const prepared = collect(scene.preparedScene$);
    await scene.settled();
    await scene.settled();
    expect(prepared.map(({ commands }) => commands.length)).to.deep.equal([3]);
    const { x, y } = at(scene, 0.5, 0.5, 1);
    expect(scene.projector!.findItemAt(structuredClone(prepared[0]), x, y)).to.include({
      ownerNodeId: 'it',
      color: '#ff0000',
    });
    scene.querySelector('iso-box')!.x = 100;
    await scene.settled();
    expect(prepared.at(-1)!.commands).to.be.empty;
  });

  it('draw under and over the scene, once a frame, until unsubscribed', async () => {
    const scene = await flatLit(`${BOX}<iso-box x="6"></iso-box><iso-box x="-6"></iso-box>`);
    const top = at(scene, 0.5, 0.5, 1);
    let calls = 0;
    const hooks = scene.beforeDraw$.subscribe(({ context, width, height }) => {
      calls++;
      context.fillStyle = 'lime';
      context.fillRect(0, 0, width, height);
    });
    hooks.add(scene.afterDraw$.subscribe(({ context }) => context.fillRect(top.x, top.y, 4, 4)));
    await scene.settled();
    const seen = [{ x: 5, y: 5 }, moved(top, -4, 0), moved(top, 1, 1)].map((point) => pixelAt(scene, point));
    expect(seen).to.deep.equal([GREEN, RED, [0, 0, 0, 255]]);
    calls = 0;
    for (const box of scene.querySelectorAll('iso-box')) box.z = 0.1;
    await scene.settled();
    expect(calls).to.equal(1);
    hooks.unsubscribe();
    await scene.settled();
    expect(pixelAt(scene, { x: 5, y: 5 })).to.deep.equal(CLEAR);
  });

  it('repaint once when frame-version changes', async () => {
    const scene = await flatLit(BOX);
    const drawn = scene.stats.frames;
    scene.setAttribute('frame-version', '2');
    await scene.settled();
    expect(scene.stats.frames).to.equal(drawn + 1);
  });
});

describe('scene.toBlob()', () => {
  it('exports the view over its background, at any scale', async () => {
    const scene = await flatLit(BOX);
    scene.style.background = 'blue';
    const { x, y } = at(scene, 0.5, 0.5, 1);
    const { size, colorAt } = await decode(await scene.toBlob({ scale: 2 }));
    expect([size, colorAt(x * 2, y * 2), colorAt(3, 3)]).to.deep.equal([[1280, 720], RED, BLUE]);
    expect((await scene.toBlob({ type: 'image/jpeg' })).type).to.equal('image/jpeg');
  });

  it('exports the whole map with what is out of view, and leaves the view as it was', async () => {
    const scene = await flatLit(
      `<iso-tilemap columns="40" rows="40"></iso-tilemap>${BOX}<iso-box x="39" y="39" color="blue"></iso-box>`,
    );
    const { size, colorAt } = await decode(await scene.toBlob({ area: 'map' }));
    expect([size, colorAt(1280, 16), colorAt(1280, 1300)]).to.deep.equal([[2560, 1312], RED, BLUE]);
    await scene.settled();
    expectOnTop(scene, at(scene, 0.5, 0.5, 1), RED, 'it');
  });

  it('refuses a picture that is too large or a bad option', async () => {
    const scene = await flatLit(BOX);
    expect((await rejection(scene.toBlob({ scale: 500 }))).code).to.equal('snapshot-failed');
    expect((await rejection(scene.toBlob({ scale: 0 }))).code).to.equal('bad-snapshot');
  });
});
