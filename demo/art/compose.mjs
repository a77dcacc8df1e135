// Turns a plan (see town.mjs) into a Tiled map and its two tilesets.
import { CATALOG } from './catalog.mjs';
import { groundPainter, TERRAINS, waveFrames } from './ground.mjs';
import { hash } from './palette.mjs';
import { blank } from './picture.mjs';
import { spriteTiles } from './sprites.mjs';
import { mapFile, Tileset } from './tiled.mjs';

/** What each symbol of a plan means: a terrain, then what stands on it and in how many variants. */
const LEGEND = {
  '~': ['water'],
  '.': ['grass'],
  ':': ['sand'],
  '#': ['road'],
  '+': ['square'],
  '%': ['asphalt'],
  _: ['quay'],
  '=': ['pier', 'pier', 1],
  '^': ['water', 'rocks', 3],
  t: ['wood', 'tree', 7],
  p: ['wood', 'pines', 4],
  c: ['grass', 'cherry', 2],
  f: ['grass', 'flowers', 3],
  s: ['grass', 'sheep', 2],
  b: ['grass', 'bench', 1],
  w: ['field', 'wheat', 1],
  v: ['field', 'cabbages', 1],
  l: ['field', 'lavender', 1],
  h: ['grass', 'cottage', 8],
  H: ['square', 'townhouse', 10],
  m: ['square', 'stall', 3],
  U: ['square', 'parasol', 2],
  u: ['sand', 'parasol', 3],
  n: ['sand', 'hut', 5],
  k: ['quay', 'cargo', 1],
};

/** The thing turned a quarter, to face +x. */
function turned({ build, size = [1, 1], ...rest }) {
  return {
    ...rest,
    size: size.toReversed(),
    build: (model, phase) => model.at({ turn: -90 }, () => build(model, phase)),
  };
}

export function compose({ name, rows, outside, background, features, markings, places }) {
  const [width, height] = [rows[0].length, rows.length];
  const terrains = rows.map((row) => [...row].map((symbol) => LEGEND[symbol][0]));
  const terrainAt = (x, y) => terrains[y]?.[x] ?? outside;
  const eachCell = (make) => terrains.map((row, y) => row.map((terrain, x) => make(x, y, terrain)));
  const [ground, scenery] = ['ground', 'scenery'].map((kind) => new Tileset(`${name}-${kind}`));
  const standing = eachCell(() => undefined);
  const sprites = new Map();

  function place(kind, left, top, { variant = 0, turn = false } = {}) {
    const thing = turn ? turned(CATALOG[kind](variant)) : CATALOG[kind](variant);
    const key = [kind, variant, turn].join();
    if (!sprites.has(key)) sprites.set(key, spriteTiles(thing));
    const [columns, depth] = thing.size ?? [1, 1];
    for (let y = 0; y < depth; y++) {
      for (let x = 0; x < columns; x++) {
        if (standing[top + y][left + x]) throw new Error(`${name}: the ${kind} at ${left}, ${top} overlaps something.`);
        // A cell at the back shows nothing, but still blocks the way.
        const frames = sprites.get(key).find((tile) => tile.x === x && tile.y === y)?.frames ?? [blank(2, 2)];
        standing[top + y][left + x] = scenery.add(kind, { walkable: thing.walkable ?? false }, frames, 160);
      }
    }
  }

  const isStreet = (x, y) => '#+_'.includes(rows[y]?.[x]);
  eachCell((x, y) => {
    const [, kind, variants] = LEGEND[rows[y][x]];
    if (!kind) return;
    const facesStreet = ['cottage', 'townhouse', 'bench'].includes(kind) && isStreet(x + 1, y) && !isStreet(x, y + 1);
    const runsAlongY = kind === 'pier' && [y - 1, y + 1].some((row) => terrainAt(x, row) === 'pier');
    const inRow = kind === 'townhouse' || kind === 'hut' || kind === 'stall';
    const variant = inRow ? (x + y * 3) % variants : Math.floor(hash(x, y, 7) * variants);
    place(kind, x, y, { variant, turn: facesStreet || runsAlongY });
  });
  for (const feature of features) place(...feature);

  const paintGround = groundPainter(terrainAt, markings);
  const waves = [1, 2, 3, 4].map((seed) => ground.add('wave', {}, waveFrames(seed, 8), 300));
  const isOpenWater = (x, y) =>
    [
      [0, 0],
      [-1, 0],
      [0, -1],
      [-1, -1],
      [1, 0],
      [0, 1],
    ].every(([i, j]) => terrainAt(x + i, y + j) === 'water');
  const layers = {
    Ground: eachCell((x, y, terrain) => ground.add(terrain, TERRAINS[terrain], [paintGround(x, y)])),
    Waves: eachCell((x, y) =>
      isOpenWater(x, y) && !standing[y][x] ? waves[Math.floor(hash(x, y, 3) * 14)] : undefined,
    ),
    Scenery: standing,
  };
  for (const { label, x, y } of places) {
    if (TERRAINS[terrainAt(x, y)].cost > 2 || (standing[y][x] && terrainAt(x, y) !== 'pier'))
      throw new Error(`${name}: "${label}" is not on an open path.`);
  }
  return {
    [`${name}.tmx`]: mapFile({ width, height, background, tilesets: [ground, scenery], layers, places }),
    ...ground.asSheet(),
    ...scenery.asCollection(),
  };
}
