// Parts of buildings. Each is built around the origin with its front towards +y.
import { rectangle } from './model.mjs';
import { COLORS as C, masonry, roofing, shade } from './palette.mjs';

export const STOREY = 0.36;

/** Calls `build(length, isFront)` for each wall of a block, in a frame where the wall is y = 0 and faces +y. */
export function eachWall(model, width, depth, build) {
  for (const side of [0, 1, 2, 3]) {
    const [length, distance] = side % 2 ? [depth, width / 2] : [width, depth / 2];
    model.at({ turn: side * 90 }, () => model.at({ y: distance }, () => build(length, side === 0)));
  }
}

/** The centres of about `length / pitch` equal bays. */
export function bays(length, pitch) {
  const count = Math.max(1, Math.round(length / pitch));
  return Array.from({ length: count }, (_, bay) => ((bay + 0.5) / count - 0.5) * length);
}

export function arch(model, x, z, width, height, color, proud = 0.012) {
  const curve = [0, 1, 2, 3, 4, 5, 6].map((step) => (step * Math.PI) / 6);
  const top = curve.map((angle) => [
    x + (Math.cos(angle) * width) / 2,
    z + height + ((Math.sin(angle) - 1) * width) / 2,
  ]);
  model.extrude([[x - width / 2, z], [x + width / 2, z], ...top], 0, proud, color);
}

export function sashWindow(model, x, z, shutters) {
  model.box([x, 0, z - 0.018], [0.145, 0.016, 0.206], C.white);
  model.box([x, 0, z], [0.105, 0.022, 0.17], C.glass);
  model.box([x, 0, z + 0.08], [0.105, 0.028, 0.014], C.white);
  model.box([x, 0, z - 0.03], [0.165, 0.05, 0.02], C.white);
  if (shutters) for (const side of [-1, 1]) model.box([x + side * 0.095, 0, z], [0.045, 0.026, 0.18], shutters);
}

export function door(model, x, color) {
  arch(model, x, 0, 0.19, 0.31, C.white);
  arch(model, x, 0, 0.14, 0.285, color, 0.018);
  model.box([x, 0.03, 0], [0.22, 0.08, 0.03], C.stone);
}

export function awning(model, width, z, reach, color) {
  const stripes = bays(width, 0.075);
  const half = width / stripes.length / 2;
  stripes.forEach((x, i) => {
    const edge = (y, height) => [
      [x - half, y, height],
      [x + half, y, height],
    ];
    const cloth = i % 2 ? C.white : color;
    model.face([...edge(0, z + reach * 0.55), ...edge(reach, z).reverse()], cloth);
    model.face([...edge(reach, z), ...edge(reach, z - 0.04).reverse()], cloth);
  });
}

export function clock(model, z, radius) {
  model.beam([0, 0, z], [0, 0.015, z], radius * 1.2, C.gold, 16);
  model.beam([0, 0, z], [0, 0.022, z], radius, C.white, 16);
  model.beam([0, 0.025, z], [0, 0.025, z + radius * 0.8], 0.009, C.ink);
  model.beam([0, 0.025, z], [radius * 0.55, 0.025, z - radius * 0.2], 0.009, C.ink);
}

/** A roof whose ridge runs along y, so that a gable faces the front. */
export function gableRoof(model, { width, depth, z, rise, wall, roof }) {
  model.extrude(
    [
      [-width / 2, z],
      [width / 2, z],
      [0, z + rise],
    ],
    -depth / 2,
    depth / 2,
    wall,
  );
  const eave = width / 2 + 0.055;
  const [low, high, end] = [z + rise - (eave * rise * 2) / width, z + rise, depth / 2 + 0.04];
  for (const x of [-eave, eave]) {
    model.extrude(
      [
        [x, low],
        [0, high],
        [0, high + 0.04],
        [x, low + 0.04],
      ],
      -end,
      end,
      C.white,
    );
    model.extrude(
      [
        [x * 1.02, low + 0.03],
        [0, high + 0.04],
        [0, high + 0.06],
        [x * 1.02, low + 0.05],
      ],
      -end - 0.008,
      end + 0.008,
      roofing(roof),
    );
  }
  model.beam([0, -end - 0.01, high + 0.055], [0, end + 0.01, high + 0.055], 0.02, shade(roof, 0.92));
}

export function hipRoof(model, { width, depth, z, rise, roof }) {
  const run = Math.min(width, depth);
  model.box([0, 0, z - 0.02], [width + 0.07, depth + 0.07, 0.04], C.white);
  const eaves = rectangle(0, 0, z + 0.02, width + 0.12, depth + 0.12);
  model.loft([eaves, rectangle(0, 0, z + rise, width - run + 0.01, depth - run + 0.01)], roofing(roof));
}

/** Walls with a plinth, a door and rows of windows. */
export function walls(model, { width, depth, floors, wall, trim = C.teal, shutters, shop, pitch = 0.3 }) {
  model.box([0, 0, 0], [width, depth, floors * STOREY + 0.08], wall);
  model.box([0, 0, 0], [width + 0.02, depth + 0.02, 0.06], masonry(C.stone));
  eachWall(model, width, depth, (length, isFront) => {
    const spots = bays(length - 0.06, pitch);
    spots.forEach((x, bay) => {
      const hasDoor = isFront && bay === spots.length >> 1;
      if (hasDoor) door(model, x, trim);
      for (let floor = hasDoor ? 1 : 0; floor < floors; floor++) sashWindow(model, x, 0.14 + floor * STOREY, shutters);
    });
    if (isFront && shop) awning(model, length - 0.04, 0.31, 0.16, shop);
  });
}

/** A house or hall. `shape` is its roof: a `gable` to the front, `eaves` to the front, or `hip`. */
export function house(model, options) {
  const { width, depth, floors, shape, roof, chimneys = 1 } = options;
  const z = floors * STOREY + 0.08;
  const rise = options.rise ?? 0.42;
  walls(model, options);
  if (shape === 'hip') hipRoof(model, { ...options, z, rise });
  else {
    const [span, length] = shape === 'gable' ? [width, depth] : [depth, width];
    model.at({ turn: shape === 'gable' ? 0 : -90 }, () => {
      gableRoof(model, { ...options, width: span, depth: length, z, rise });
      model.beam([0, -length / 2 - 0.01, z + rise * 0.35], [0, length / 2 + 0.01, z + rise * 0.35], 0.062, C.white, 12);
      model.beam(
        [0, -length / 2 - 0.016, z + rise * 0.35],
        [0, length / 2 + 0.016, z + rise * 0.35],
        0.042,
        C.glass,
        12,
      );
    });
  }
  if (shape !== 'gable' && floors > 1) {
    for (const x of bays(width - (shape === 'hip' ? depth * 0.7 : 0), 0.6)) {
      model.at({ x, y: depth * 0.27, z: z + rise * 0.2, scale: 0.55 }, () => {
        model.box([0, 0, 0], [0.34, depth * 0.6, 0.34], C.white);
        model.box([0, depth * 0.3, 0.12], [0.2, 0.02, 0.2], C.glass);
        gableRoof(model, { width: 0.34, depth: depth * 0.6, z: 0.34, rise: 0.15, wall: C.white, roof });
      });
    }
  }
  for (const x of [-1, 1].slice(0, chimneys).map((side) => side * (width / 2 - Math.min(width, depth) * 0.3))) {
    model.box([x, -0.1, z], [0.1, 0.12, rise + 0.1], masonry(C.brick));
    model.box([x, -0.1, z + rise + 0.1], [0.13, 0.15, 0.025], C.cream);
    model.box([x, -0.1, z + rise + 0.125], [0.06, 0.08, 0.004], C.ink);
  }
}

/** A square tower with a clock, a belfry and a spire. */
export function tower(model, { width, height, spire, wall, roof }) {
  model.box([0, 0, 0], [width, width, height], wall);
  model.box([0, 0, height - 0.36], [width + 0.04, width + 0.04, 0.035], C.white);
  eachWall(model, width, width, () => {
    clock(model, height - 0.56, width * 0.22);
    for (const side of [-1, 1]) arch(model, side * width * 0.18, height - 0.29, width * 0.2, 0.22, C.ink);
  });
  hipRoof(model, { width, depth: width, z: height, rise: spire, roof });
  model.post([0, 0, height + spire - 0.04], 0.01, 0.18, C.gold);
  model.ball([0, 0, height + spire + 0.04], 0.032, C.gold);
}

/** Steps, columns and a pediment, standing out from the wall at y = 0. */
export function portico(model, { width, height, roof }) {
  for (const step of [0, 1, 2])
    model.box([0, 0.1, step * 0.025], [width + 0.16 - step * 0.06, 0.62 - step * 0.09, 0.025], C.square);
  for (const x of bays(width + 0.08, 0.24)) model.post([x, 0.24, 0], 0.038, height, C.white);
  model.box([0, 0, height], [width, 0.6, 0.07], C.white);
  gableRoof(model, { width, depth: 0.6, z: height + 0.07, rise: width * 0.22, wall: C.cream, roof });
}

/** A flat-roofed block with bands of glass and solar panels. */
export function modernBlock(model, { width, depth, floors, accent, roof = C.paving }) {
  const height = floors * STOREY;
  model.box([0, 0, 0], [width - 0.05, depth - 0.05, height], ([, , z]) => shade(C.glass, 1.1 + (z % STOREY) * 0.9));
  for (let floor = 1; floor <= floors; floor++) model.box([0, 0, floor * STOREY - 0.06], [width, depth, 0.12], C.white);
  model.box([0, 0, height], [width - 0.12, depth - 0.12, 0.065], roof);
  eachWall(model, width - 0.04, depth - 0.04, (length, isFront) => {
    for (const x of bays(length, 0.2)) model.box([x, 0, 0], [0.018, 0.02, height], C.white);
    if (!isFront) return;
    model.box([-length * 0.28, -0.12, 0], [0.4, 0.34, height + 0.2], accent);
    model.box([length * 0.1, 0.07, 0.27], [0.55, 0.2, 0.035], accent);
  });
  for (const x of bays(width - 0.5, 0.36)) {
    for (const y of bays(depth - 0.8, 0.36)) {
      const edge = (dy, dz) => [-0.15, 0.15].map((dx) => [x + dx, y - 0.18 + dy, height + dz]);
      model.face([...edge(-0.1, 0.17), ...edge(0.1, 0.09).reverse()], C.slate);
    }
  }
}
