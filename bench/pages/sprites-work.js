// What all contenders of the sprite row share: where each sprite is at each step, and the ground.
import { cellTop, fetchMap, HEIGHT, WIDTH } from './map-work.js';

export const COUNT = 5000;
/** Just large enough to fill the view. */
export const MAP = { size: 48 };
/** The view's centre, in the space of `cellTop`. */
export const CENTER = cellTop(MAP.size / 2, MAP.size / 2);

/** Spread evenly over the view, each walks its own circle at about two cells a second. */
const WALKS = Array.from({ length: COUNT }, (_, i) => {
  const across = (((i * 0.7548776662) % 1) - 0.5) * (WIDTH / 64);
  const down = (((i * 0.569840291) % 1) - 0.45) * (HEIGHT / 32);
  return { x: MAP.size / 2 + down + across, y: MAP.size / 2 + down - across, turn: i, speed: i % 2 ? 0.03 : -0.03 };
});

/** Calls `put(i, x, y)` for each sprite, in cells. */
export function moveAll(index, put) {
  for (let i = 0; i < COUNT; i++) {
    const { x, y, turn, speed } = WALKS[i];
    put(i, x + Math.cos(turn + index * speed), y + Math.sin(turn + index * speed));
  }
}

/** Calls `put(i, x, y, depth)` with each sprite's foot in whole pixels of the view. */
export function moveAllInView(index, put) {
  moveAll(index, (i, x, y) => {
    const left = (x - y) * 32 - CENTER.x + WIDTH / 2;
    put(i, Math.round(left), Math.round((x + y + 1) * 16 - CENTER.y + HEIGHT / 2), x + y);
  });
}

export async function loadBitmap(name) {
  return createImageBitmap(await (await fetch(`/fixtures/${name}.png`)).blob());
}

/** The ground as one picture, which spares a peer all work on tiles. */
export async function bakeGround() {
  const [map, tiles] = await Promise.all([fetchMap(MAP), loadBitmap('tiles')]);
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const context = canvas.getContext('2d');
  context.translate(WIDTH / 2 - CENTER.x, HEIGHT / 2 - CENTER.y);
  map.layers[0].data.forEach((gid, i) => {
    const { x, y } = cellTop(i % MAP.size, Math.floor(i / MAP.size));
    context.drawImage(tiles, (gid - 1) * 64, 0, 64, 32, x - 32, y, 64, 32);
  });
  return canvas;
}
