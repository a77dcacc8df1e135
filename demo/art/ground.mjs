// Paints the ground as one continuous picture, a cell at a time. Patterns repeat with the cells, so that
// cells with the same surroundings come out the same and share a tile.
import { blocks, COLORS as C, fraction, hash, mix, pick, shade } from './palette.mjs';
import { CELL_HEIGHT, CELL_WIDTH, paint } from './picture.mjs';

/** The kinds of ground, with the properties that their tiles get. */
export const TERRAINS = {
  water: { walkable: false },
  grass: { walkable: true, cost: 3 },
  wood: { walkable: true, cost: 4 },
  sand: { walkable: true, cost: 2 },
  road: { walkable: true, cost: 1 },
  square: { walkable: true, cost: 1 },
  quay: { walkable: true, cost: 1 },
  pier: { walkable: true, cost: 1 },
  asphalt: { walkable: true, cost: 2 },
  field: { walkable: false },
};

const TURN = 2 * Math.PI;
const WALL_HEIGHT = 0.26;
const OVERLAP = 0.04;

/** Paints a cell's diamond from `colorAt(x, y)` in cells, a little past its edges so that tiles leave no seam. */
function paintCell(cellX, cellY, colorAt) {
  return paint(CELL_WIDTH, CELL_HEIGHT, 2, (px, py) => {
    const across = px / CELL_WIDTH - 0.5;
    const down = py / CELL_HEIGHT;
    if (Math.abs(across) + Math.abs(down - 0.5) > 0.5 + OVERLAP) return undefined;
    return colorAt(cellX + down + across, cellY + down - across);
  });
}

/** From 0 to 1, how much a point lies among the cells where `has(x, y)`. Its contours are smooth curves. */
function softArea(has) {
  const weight = (t, side) => (side === 0 ? 0.75 - (t - 0.5) ** 2 : (side < 0 ? 1 - t : t) ** 2 / 2);
  return (x, y) => {
    const [cellX, cellY] = [Math.floor(x), Math.floor(y)];
    let sum = 0;
    for (let j = -1; j <= 1; j++) {
      for (let i = -1; i <= 1; i++) if (has(cellX + i, cellY + j)) sum += weight(x - cellX, i) * weight(y - cellY, j);
    }
    return sum;
  };
}

/** How far a point is from the edge of the cells where `has(x, y)`, up to half a cell, with round corners. */
function insetInto(has) {
  return (x, y) => {
    const [cellX, cellY] = [Math.floor(x), Math.floor(y)];
    if (!has(cellX, cellY)) return 0;
    const [i, j] = [x - cellX < 0.5 ? -1 : 1, y - cellY < 0.5 ? -1 : 1];
    const [u, v] = [Math.abs(x - cellX - 0.5), Math.abs(y - cellY - 0.5)];
    const [besideX, besideY] = [has(cellX + i, cellY), has(cellX, cellY + j)];
    if (besideX && besideY) return has(cellX + i, cellY + j) ? 0.5 : Math.hypot(0.5 - u, 0.5 - v);
    return 0.5 - Math.hypot(besideX ? 0 : u, besideY ? 0 : v);
  };
}

function withTufts(color, x, y) {
  const variant = Math.floor(hash(Math.floor(x), Math.floor(y)) * 5);
  for (let tuft = 0; tuft < variant - 1; tuft++) {
    const u = fraction(x) - 0.25 - hash(variant, tuft, 1) * 0.6;
    const v = fraction(y) - 0.25 - hash(variant, tuft, 2) * 0.6;
    const [across, up] = [(u - v) * 64, -(u + v) * 32];
    const onBlade = Math.abs(across) < 0.7 || Math.abs(Math.abs(across) - 2 - up * 0.5) < 0.7;
    if (onBlade && up > 0 && up < 5 - Math.abs(across) * 0.4) return shade(color, 0.9);
  }
  return color;
}

/** Returns a painter of the tile at a cell. `terrainAt(x, y)` names a cell's terrain, also beyond the map. */
export function groundPainter(terrainAt, markings = []) {
  const among =
    (...names) =>
    (x, y) =>
      names.includes(terrainAt(x, y));
  const isWet = among('water', 'pier');
  const isQuay = among('quay');
  const land = softArea((x, y) => !isWet(x, y));
  const turf = softArea((x, y) => !isWet(x, y) && terrainAt(x, y) !== 'sand');
  const naturalLand = softArea((x, y) => !isWet(x, y) && !isQuay(x, y));
  const woods = softArea(among('wood'));
  const paved = insetInto(among('road', 'square', 'quay', 'asphalt', 'pier'));
  const squares = insetInto(among('square', 'quay'));
  const tarred = insetInto(among('asphalt'));
  const tilled = insetInto(among('field'));
  const inCell = (has, x, y) => has(Math.floor(x), Math.floor(y));
  const wobble = (x, y) => 0.014 * Math.sin(TURN * (x + y)) + 0.012 * Math.sin(TURN * (2 * x - y));
  const isTurf = (x, y) => turf(x, y) + wobble(x, y) > 0.5 && naturalLand(x, y) > 0.3;

  function quay(x, y) {
    const nearWater = [-0.11, 0.11].some((i) => [-0.11, 0.11].some((j) => inCell(among('water'), x + i, y + j)));
    return nearWater ? shade(C.square, 1.06) : blocks(C.paving, x * 4, y * 4);
  }

  function dryLand(x, y) {
    const inset = paved(x, y);
    if (inset > 0.13) {
      if (tarred(x, y) > 0.17) return C.asphalt;
      if (inset < 0.18) return shade(C.square, 1.06);
      return squares(x, y) > 0.1 ? blocks(C.square, x * 4, y * 4, { joint: 0.94 }) : blocks(C.paving, x * 4, y * 8);
    }
    if (tilled(x, y) > 0.03) return shade(C.soil, fraction(y * 4) < 0.5 ? 1.06 : 0.96);
    const grass = woods(x, y) + wobble(x, y) > 0.36 ? C.meadow : C.grass;
    return inset > 0.1 ? shade(grass, 0.9) : withTufts(grass, x, y);
  }

  /** The water lies lower than the land, so a wall or a cliff shows wherever there is land straight above. */
  function bank(x, y) {
    for (let drop = 0.02; drop <= WALL_HEIGHT + 0.04; drop += 0.02) {
      const [topX, topY] = [x - drop, y - drop];
      const isWall = inCell(isQuay, topX, topY);
      if (!isWall && !isTurf(topX, topY)) continue;
      if (drop > WALL_HEIGHT) return mix(C.shallows, C.white, 0.75);
      const isLit = isWall ? !inCell(isQuay, topX, topY + 0.02) : turf(topX + 0.1, topY) > turf(topX, topY + 0.1);
      const light = (isLit ? 0.97 : 0.8) - (drop > WALL_HEIGHT - 0.06 ? 0.14 : 0);
      if (isWall) return shade(blocks(C.stone, (x - y) * 4, drop * 12), light);
      if (drop < 0.06) return shade(C.meadow, light * 0.92);
      return shade(mix(C.soil, C.sand, 0.4 + 0.2 * hash(Math.floor(fraction(x - y) * 7))), light);
    }
    return undefined;
  }

  function water(x, y) {
    const nearness = land(x, y) + wobble(x, y) * land(x, y) * 2;
    const shallowness = [0.015, 0.1, 0.24].filter((contour) => nearness > contour).length;
    return mix(C.sea, C.shallows, shallowness / 3.4);
  }

  function colorAt(x, y) {
    const marked = markings.map((marking) => marking(x, y)).find(Boolean);
    if (marked) return marked;
    if (inCell(isQuay, x, y)) return quay(x, y);
    const nearness = land(x, y) + wobble(x, y);
    if (nearness < 0.02 && land(x - 0.3, y - 0.3) === 0) return C.sea;
    if (isTurf(x, y) || (!inCell(isWet, x, y) && nearness > 0.5 && turf(x, y) > 0.5)) return dryLand(x, y);
    const isBeach = land(x, y) - turf(x, y) > 0.06;
    if (isBeach && nearness > 0.5) {
      if (isTurf(x - 0.05, y - 0.05)) return shade(C.meadow, 0.9);
      return nearness > 0.6 ? C.sand : shade(C.sand, 0.94);
    }
    return bank(x, y) ?? (isBeach && nearness > 0.44 ? C.white : water(x, y));
  }

  return (x, y) => paintCell(x, y, colorAt);
}

/** The frames of a few wave crests that swell, drift and fade. */
export function waveFrames(seed, count) {
  return Array.from({ length: count }, (_, frame) =>
    paint(CELL_WIDTH, CELL_HEIGHT, 2, (x, y) => {
      for (const crest of [0, 1]) {
        const age = fraction(frame / count + hash(seed) + crest * 0.3);
        const swell = Math.sin(age * Math.PI);
        const along = x - (48 + crest * 26 + age * 10);
        const level = 24 + crest * pick([11, 15], hash(seed, 1)) + 1.6 * Math.cos(along / 3.2);
        const thickness = 1.7 * (1 - (along / (9 + 11 * swell)) ** 2);
        if (Math.abs(y - level) < thickness) return [...C.white, 0.7 * swell];
      }
      return undefined;
    }),
  );
}
