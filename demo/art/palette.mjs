// Colours are [red, green, blue], 0 to 255. A material is a colour, or a function of a point and its normal.

export const rgb = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
export const mix = (a, b, t) => a.map((value, channel) => value + (b[channel] - value) * t);
export const shade = (color, factor) => color.map((value) => value * factor);
export const fraction = (value) => value - Math.floor(value);

/** A repeatable number in 0..1 for some whole numbers. */
export function hash(...numbers) {
  let state = 0x9e3779b9;
  for (const number of numbers) {
    state = Math.imul(state ^ number, 0x85ebca6b);
    state = Math.imul(state ^ (state >>> 15), 0xc2b2ae35);
    state ^= state >>> 13;
  }
  return (state >>> 0) / 2 ** 32;
}

/** A repeatable stream of numbers in 0..1. */
export function random(seed) {
  let count = 0;
  return () => hash(seed, count++);
}

export const pick = (list, chance) => list[Math.floor(chance * list.length)];

export const COLORS = Object.fromEntries(
  Object.entries({
    grass: '#9ccb6b',
    meadow: '#8bbf5f',
    sea: '#6cc0dc',
    shallows: '#a5e3df',
    sand: '#ecd9a6',
    paving: '#d9d2c3',
    square: '#eadcc0',
    soil: '#a9805a',
    stone: '#c4bdb0',
    rock: '#a5a7a6',
    asphalt: '#8f979f',
    cream: '#f6ead2',
    white: '#fdfaf2',
    ochre: '#f3c969',
    rose: '#efa591',
    mint: '#a9d6bd',
    blue: '#9cc3e0',
    brick: '#cf8062',
    red: '#d9694f',
    orange: '#e58f55',
    slate: '#5b7fa6',
    copper: '#62b3a0',
    teal: '#0b7285',
    wood: '#c99c68',
    timber: '#7d583d',
    glass: '#5486a8',
    ink: '#34434f',
    gold: '#f2c14e',
    leaf: '#5fab5a',
    lime: '#8fc455',
    pine: '#3f8f62',
    blossom: '#f7b9c6',
    amber: '#efb04a',
    lavender: '#a48fd6',
  }).map(([name, hex]) => [name, rgb(hex)]),
);

/** Staggered blocks of slightly different tones, in the plane of `along` and `across`. */
export function blocks(color, along, across, { joint = 0.9, variety = 0.07 } = {}) {
  const row = Math.floor(across);
  const offset = along + (row & 1) / 2;
  if (fraction(across) < 0.13 || fraction(offset) < 0.08) return shade(color, joint);
  return shade(color, 1 + (hash(row & 3, Math.floor(offset) & 3) - 0.5) * variety);
}

/** How far along an upright or sloping face a point is. */
const alongFace = ([x, y], [nx, ny]) => (x * ny - y * nx) / (Math.hypot(nx, ny) || 1);

export const masonry = (color) => (point, normal) => blocks(color, alongFace(point, normal) * 7, point[2] * 14);

export const roofing = (color) => (point, normal) => {
  const course = point[2] * 15;
  const tone = hash(Math.floor(course), Math.floor(alongFace(point, normal) * 13));
  return shade(color, 1.03 - fraction(course) * 0.13 + tone * 0.08);
};

export const planks = (color) => (point, normal) => {
  const board = (normal[2] > 0.9 ? point[0] : alongFace(point, normal)) * 10;
  return shade(color, fraction(board) < 0.16 ? 0.84 : 0.97 + hash(Math.floor(board)) * 0.08);
};
