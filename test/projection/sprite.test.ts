import { expect } from '@open-wc/testing';
import { ImageBuffer } from '../../src/projection/image-buffer.js';
import { updateLoopSettings } from '../../src/runtime/settings.js';
import { collect, expectWarning, mount, pixelAt, rejection } from '../support/scene.js';
import { at, block, BLUE, CLEAR, expectOnTop, flatLit, GREEN, moved, pickAt, picture, RED } from './support.js';

const WHITE = [255, 255, 255, 255];
const SHEET = picture(
  40,
  40,
  ['red', 0, 0, 20, 20],
  ['lime', 20, 0, 20, 20],
  ['blue', 0, 20, 20, 20],
  ['white', 20, 20, 20, 20],
);
const FRAMES = `src="${SHEET}" frame-width="20" frame-height="20"`;

async function spriteScene(attributes: string) {
  const scene = await flatLit('');
  scene.settings.set(updateLoopSettings, { manual: true });
  scene.innerHTML = `<iso-sprite id="it" ${attributes}></iso-sprite>`;
  await scene.settled();
  const foot = at(scene, 0.5, 0.5);
  const shown = async () => (await scene.settled(), pixelAt(scene, moved(foot, 4, -10)));
  return { scene, sprite: scene.querySelector('iso-sprite')!, foot, shown };
}

describe('<iso-sprite>', () => {
  it('stands on its anchor at the centre of what it covers', async () => {
    const { scene, sprite, foot } = await spriteScene(`src="${block('red', 20, 20)}"`);
    expectOnTop(scene, moved(foot, -10, -1), RED, 'it');
    for (const [x, y] of [
      [-11, -1],
      [10, -1],
      [0, 0],
      [0, -21],
    ])
      expectOnTop(scene, moved(foot, x + 0.5, y + 0.5), CLEAR, null);
    sprite.setAttribute('anchor', '0 0');
    sprite.setAttribute('size', '3 1');
    await scene.settled();
    expectOnTop(scene, moved(at(scene, 1.5, 0.5), 19, 19), RED, 'it');
    expectOnTop(scene, moved(at(scene, 1.5, 0.5), -1, 1), CLEAR, null);
  });

  it('mirrors and scales its picture and its hit area together', async () => {
    const { scene, foot } = await spriteScene(`src="${picture(20, 20, ['red', 0, 0, 10, 20])}" flip-x scale="2"`);
    expectOnTop(scene, moved(foot, 15, -35), RED, 'it');
    expectOnTop(scene, moved(foot, -5, -35), CLEAR, null);
    expect(pickAt(scene, moved(foot, -5, -35), 6).node?.id).to.equal('it');
  });

  it('shows one frame with no bleed from its neighbours', async () => {
    const { scene, foot } = await spriteScene(`${FRAMES} frame="1"`);
    scene.camera.zoom = 1.37;
    await scene.settled();
    const row = Array.from({ length: 40 }, (_, i) => pixelAt(scene, moved(foot, i - 20, -1)));
    expect(row.filter(([red, , blue]) => red || blue)).to.be.empty;
    expect(row[20]).to.deep.equal(GREEN);
  });

  it('animates through its frames, and rests on `frame` when stopped', async () => {
    const { scene, sprite, shown } = await spriteScene(`${FRAMES} frames="3-1" fps="10"`);
    const seen = [];
    for (let i = 0; i < 4; i++, scene.step(0.1)) seen.push(await shown());
    expect(seen).to.deep.equal([WHITE, BLUE, GREEN, WHITE]);
    sprite.playing = false;
    scene.step(0.1);
    expect(await shown()).to.deep.equal(RED);
  });

  it('plays once, says so, and can play again; a paused scene holds it', async () => {
    const { scene, sprite } = await spriteScene(`${FRAMES} fps="10" loop="false"`);
    const ends = collect(sprite.animationFinished$);
    for (let i = 0; i < 8; i++) scene.step(0.1);
    expect([sprite.currentFrame, ends.length]).to.deep.equal([3, 1]);
    sprite.play();
    scene.step(0.1);
    scene.paused = true;
    scene.step(0.1);
    expect(sprite.currentFrame).to.equal(1);
  });

  it('faces as it is turned or flipped, or as it is told', async () => {
    const { sprite, shown } = await spriteScene(`${FRAMES} facings="se sw nw ne"`);
    const seen = [];
    for (const change of [
      {},
      { rotation: 90 },
      { rotation: 170 },
      { rotation: -90 },
      { rotation: 0, flipX: true },
      { facing: 'sw' },
    ]) {
      Object.assign(sprite, change);
      seen.push(await shown());
    }
    expect(seen).to.deep.equal([RED, GREEN, BLUE, WHITE, BLUE, GREEN]);
  });

  it('shares one bitmap however it is turned', async () => {
    const { scene, sprite } = await spriteScene(FRAMES);
    const { cacheBytes } = scene.stats;
    expect(cacheBytes).to.be.above(0);
    for (const rotation of [10, 45, 200]) sprite.after(Object.assign(sprite.cloneNode(), { rotation }));
    await scene.settled();
    expect(scene.stats.cacheBytes).to.equal(cacheBytes);
  });

  it('counts frames within each facing, and warns about one past the last', async () => {
    const { sprite, shown } = await spriteScene(`${FRAMES} facings="e w" facing="w" frame="1"`);
    expect(await shown()).to.deep.equal(WHITE);
    sprite.frame = 2;
    await expectWarning(/frame past its last, 1/);
  });

  it('names a missing file, and recovers with another', async () => {
    const scene = mount('<iso-scene><iso-sprite src="/nowhere.png"></iso-sprite></iso-scene>').querySelector(
      'iso-scene',
    )!;
    collect(scene.error$);
    expect((await rejection(scene.settled())).message).to.include('nowhere.png');
    scene.querySelector('iso-sprite')!.src = block('red', 20, 20);
    await scene.settled();
    expect(pixelAt(scene, moved(at(scene, 0.5, 0.5), 0, -5))).to.deep.equal(RED);
  });

  it('shows an image buffer, which has no canvas until it is drawn on', async () => {
    const { sprite, shown } = await spriteScene('');
    const buffer = (sprite.image = new ImageBuffer(20, 20));
    expect([await shown(), buffer.canvas]).to.deep.equal([CLEAR, null]);
    buffer.draw((context) => context.fillRect(0, 0, 20, 20));
    expect(await shown()).to.deep.equal([0, 0, 0, 255]);
    buffer.context.fillStyle = 'blue';
    buffer.context.fillRect(0, 0, 20, 20);
    expect(await shown()).to.deep.equal(BLUE);
    buffer.clear();
    expect(await shown()).to.deep.equal(CLEAR);
    expect(() => new ImageBuffer(0, 5)).to.throw(/whole numbers above 0/);
    expect(() => (sprite.image = 'a.png' as any)).to.throw(/src for a file/);
  });
});
