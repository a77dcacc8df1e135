// The maps and art that every contender draws.
import { deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';

const [WIDTH, HEIGHT, COLUMNS, ROWS] = [64, 32, 8, 3];
/** The sheet's rows hold ground, water (whose first tile is animated) and small things that lie on the ground. */
const [GROUND, WATER, DECAL] = [1, 1 + COLUMNS, 1 + 2 * COLUMNS];
const TREE = 1 + COLUMNS * ROWS;

/** From 0 to 1, and always the same for the same numbers. */
function noise(x, y, salt) {
  let hash = Math.imul(x + 1, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca6b) ^ Math.imul(salt + 1, 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return ((hash ^ (hash >>> 13)) >>> 0) / 2 ** 32;
}

function paint(width, height, colorAt) {
  const png = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) {
    const color = colorAt(i % width, Math.floor(i / width));
    if (color) png.data.set([...color, 255], i * 4);
  }
  return PNG.sync.write(png);
}

function tilePixel(x, y) {
  const [column, row] = [Math.floor(x / WIDTH), Math.floor(y / HEIGHT)];
  const reach = Math.abs((x % WIDTH) - 31.5) / 32 + Math.abs((y % HEIGHT) - 15.5) / 16;
  const grain = noise(x >> 1, y >> 1, 0) * 14;
  if (row === 2) return reach < 0.2 + column * 0.03 && [200 + grain, 90 + column * 18, 70];
  if (reach > 1) return null;
  // Only the ripples move, so that screenshots taken at different frames still compare.
  const ripple = (x + column * 2) % 16 < 8 ? 24 : 0;
  return row ? [50 + ripple, 130 + ripple + grain, 210] : [70 + column * 12 + grain, 150 + grain, 70];
}

function treePixel(x, y) {
  if (Math.hypot(x - 15.5, y - 16) < 15) return [30, 90 + noise(x >> 1, y >> 1, 1) * 40, 50];
  return y > 28 && Math.abs(x - 15.5) < 3 && [100, 70, 40];
}

function tileLayer(id, size, packed, gidAt) {
  const gids = Uint32Array.from({ length: size * size }, (_, i) => gidAt(i % size, Math.floor(i / size)));
  const data = packed
    ? { encoding: 'base64', compression: 'zlib', data: deflateSync(gids, { level: 1 }).toString('base64') }
    : { data: [...gids] };
  const layer = { id, name: `layer${id}`, type: 'tilelayer', x: 0, y: 0, opacity: 1, visible: true };
  return { ...layer, width: size, height: size, ...data };
}

/** Trees over the middle of the map, where the camera is. */
function objectLayer(size, count) {
  const along = (i, salt) => Math.round(size / 2 + (noise(i, 0, salt) - 0.5) * 80) * HEIGHT;
  const objects = Array.from({ length: count }, (_, i) => {
    return { id: i + 1, gid: TREE, x: along(i, 5), y: along(i, 6), width: 32, height: 48, rotation: 0, visible: true };
  }).sort((a, b) => a.x + a.y - b.x - b.y);
  return { id: 9, name: 'trees', type: 'objectgroup', draworder: 'index', opacity: 1, visible: true, objects };
}

function map({ size = 256, animated = 0, layers = 1, objects = 0, packed = 0 }) {
  const pick = (first, x, y, salt) => first + Math.floor(noise(x, y, salt) * COLUMNS);
  const ground = (x, y) => (noise(x, y, 1) < animated ? WATER : pick(GROUND, x >> 1, y >> 1, 2));
  const decals = (id) => (x, y) => (noise(x, y, 10 + id) < 0.3 ? pick(DECAL, x, y, id) : 0);
  const animation = [0, 2, 4, 6].map((frame) => ({ tileid: WATER - 1 + frame, duration: 150 }));
  const sheet = (name, firstgid, tilewidth, tileheight, columns, rows) => ({
    ...{ name, firstgid, tilewidth, tileheight, columns, tilecount: columns * rows, margin: 0, spacing: 0 },
    ...{ image: `${name}.png`, imagewidth: columns * tilewidth, imageheight: rows * tileheight },
  });
  return JSON.stringify({
    ...{ type: 'map', version: '1.10', orientation: 'isometric', renderorder: 'right-down', infinite: false },
    ...{ width: size, height: size, tilewidth: WIDTH, tileheight: HEIGHT },
    tilesets: [
      {
        ...sheet('tiles', GROUND, WIDTH, HEIGHT, COLUMNS, ROWS),
        tiles: animated ? [{ id: WATER - 1, animation }] : [],
      },
      ...(objects ? [sheet('tree', TREE, 32, 48, 1, 1)] : []),
    ],
    layers: [
      ...Array.from({ length: layers }, (_, i) => tileLayer(i + 1, size, packed, i ? decals(i) : ground)),
      ...(objects ? [objectLayer(size, objects)] : []),
    ],
  });
}

/** The content type and content of `tiles.png`, `tree.png` or `map.tmj?size&animated&layers&objects&packed`. */
export function fixture(name, query) {
  if (name === 'tiles.png') return ['image/png', paint(WIDTH * COLUMNS, HEIGHT * ROWS, tilePixel)];
  if (name === 'tree.png') return ['image/png', paint(32, 48, treePixel)];
  if (name !== 'map.tmj') return undefined;
  return ['application/json', map(Object.fromEntries([...query].map(([key, value]) => [key, Number(value)])))];
}
