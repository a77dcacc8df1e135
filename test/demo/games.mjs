// Plays the theme park and the tactics board. `onPage(path, use)` opens a page and fails on any warning.
import assert from 'node:assert/strict';

const note = (page, text) =>
  page.waitForFunction((part) => document.querySelector('#note').value.includes(part), {}, text);
const pointOf = (page, x, y) => page.$eval('iso-scene', (scene, cell) => scene.cellToClient(cell), { x, y });

async function clickCell(page, ...cell) {
  const { x, y } = await pointOf(page, ...cell);
  await page.mouse.click(x, y);
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function playPark(page) {
  await note(page, 'Guests: 30.');
  await clickCell(page, 12, 9);
  await note(page, 'needs pavement');

  await page.click('placeable-list >>> placeable-list-entry');
  const [shore, island] = [await pointOf(page, 10, 9), await pointOf(page, 12, 9)];
  await page.mouse.move(shore.x, shore.y);
  await page.mouse.down();
  await page.mouse.move(island.x, island.y, { steps: 6 });
  await page.mouse.up();
  await press(page, 'Escape');
  await clickCell(page, 12, 9);
  await note(page, 'Guests: 31.');
  const crossesBridge = () => document.querySelector('iso-tilemap').navigation.units.at({ x: 10, y: 9 }).length;
  await page.waitForFunction(crossesBridge);

  await page.click('#save');
  await page.click('#admit');
  await note(page, 'Guests: 41.');
  await page.reload();
  await note(page, 'Guests: 31.');
  assert.ok(await page.$eval('iso-tilemap', ({ navigation }) => navigation.is({ x: 11, y: 9 }, 'pavement')));
}

async function playTactics(page) {
  await note(page, 'Knight (1, 5): moves');
  await page.$eval('iso-scene', (scene) => scene.focus());
  // The first key puts the cursor on the ford, in the middle.
  await press(page, 'ArrowLeft', 'Enter');
  await note(page, 'cannot be reached');
  await press(page, 'ArrowLeft', 'Enter');
  await note(page, 'has moved');
  await press(page, 'Tab', 'Tab', 'Enter');
  await note(page, 'moves 3');
  const redColumns = await page.$$eval('[owner=red]', (pieces) => pieces.map(({ x }) => x));
  assert.ok(Math.min(...redColumns) < 9, 'Red has advanced');
}

export async function checkGames(checks, onPage) {
  await checks.run('the park: a bridge is laid, walked and saved', () => onPage('/demo/park.html', playPark));
  await checks.run('tactics: a turn is played by keyboard', () => onPage('/demo/tactics.html', playTactics));
}
