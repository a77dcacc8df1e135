import assert from 'node:assert/strict';
import { settleScenes } from '../support/checks.mjs';

/** Plays the demo's game with real input, stepping time by hand so that the slimes cannot win by chance. */
export async function playGame(page) {
  const step = (frames) =>
    page.$eval('#game', (scene, count) => Array.from({ length: count }, () => scene.step()), frames);
  const put = (tag, place) => page.$eval(`[name=cast] ${tag}`, (node, to) => void Object.assign(node, to), place);
  const hero = () => page.$eval('[name=cast] game-hero', ({ x, y }) => [x, y].map((part) => +part.toFixed(1)));
  const text = (selector) => page.$eval(selector, ({ textContent }) => textContent);
  const hold = async (key, frames) => {
    await page.keyboard.down(key);
    await step(frames);
    await page.keyboard.up(key);
  };

  await settleScenes(page);
  await page.$eval('#game', (scene) => scene.settings.set('updateLoop', { manual: true }));
  await page.click('#play');
  await put('game-slime', { x: 0, y: 0, processMode: 'disabled' });
  await put('game-gem', { x: 6, y: 4 });
  await hold('ArrowRight', 17);
  assert.deepEqual([await hero(), await text('#score')], [[6, 4], 'Gems: 1']);

  await page.keyboard.press('p');
  await hold('a', 10);
  assert.deepEqual(await hero(), [6, 4]);
  await page.keyboard.press('p');

  const { x, y } = await page.$eval('#game', (scene) => scene.cellToClient({ x: 6, y: 8 }));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await step(24);
  await page.mouse.up();
  assert.deepEqual(await hero(), [6, 6]);

  await put('game-slime', { x: 6, y: 6 });
  await step(1);
  assert.match(await text('#news'), /^Slimed! Gems gathered: [1-9]/);
  await page.keyboard.press('Space');
  assert.deepEqual([await hero(), await text('#score')], [[5, 5], 'Gems: 0']);
}
