// Plants, boats, street furniture and people. `next()` gives repeatable numbers in 0..1.
import { awning, bays, hipRoof } from './architecture.mjs';
import { COLORS as C, mix, pick, planks, rgb, shade } from './palette.mjs';

/** Leaves grow lighter towards the top of a plant. */
const foliage =
  (color) =>
  ([, , z]) =>
    mix(shade(color, 0.88), mix(color, rgb('#f4f7a8'), 0.25), Math.min(1, z));

export function tree(model, next, color) {
  model.at({ x: next() * 0.2 - 0.1, y: next() * 0.2 - 0.1, turn: next() * 360, scale: 0.85 + next() * 0.35 }, () => {
    model.post([0, 0, 0], 0.05, 0.5, C.timber, { topRadius: 0.03 });
    model.ball([0, 0, 0.74], 0.27, foliage(color), next);
    for (const turn of [0, 90, 180, 270]) {
      model.at({ turn }, () => model.ball([0.19, 0, 0.46 + next() * 0.16], 0.15 + next() * 0.07, foliage(color), next));
    }
  });
}

export function pines(model, next) {
  for (const [x, y, scale] of [[-0.14, -0.12, 1 + next() * 0.4], next() < 0.5 ? [0.25, -0.05, 0.7] : [0, 0.26, 0.62]]) {
    model.at({ x, y, scale, turn: next() * 360 }, () => {
      model.post([0, 0, 0], 0.04, 0.3, C.timber);
      for (const tier of [0, 1, 2, 3]) {
        model.post([0, 0, 0.16 + tier * 0.21], 0.31 - tier * 0.058, 0.4, foliage(C.pine), {
          topRadius: 0.005,
          sides: 9,
        });
      }
    });
  }
}

export function bush(model, next, [x, y], radius, petals) {
  model.ball([x, y, radius * 0.6], radius, foliage(C.leaf), next);
  for (let flower = 0; petals && flower < 9; flower++) {
    const tilt = next() * 1.3;
    const spot = [radius * Math.sin(tilt), 0, radius * (0.6 + 1.1 * Math.cos(tilt))];
    model.at({ x, y, turn: next() * 360 }, () => model.ball(spot, 0.022, petals));
  }
}

export function flowers(model, next) {
  for (const spot of [
    [-0.2, -0.1],
    [0.14, -0.2],
    [0.05, 0.18],
  ]) {
    bush(model, next, spot, 0.1 + next() * 0.06, pick([C.white, C.blossom, C.gold, C.red], next()));
  }
}

export function rocks(model, next) {
  for (const radius of [0.26, 0.17, 0.12, 0.08]) {
    const lumps = () => next() * 3 - 1;
    model.at({ turn: next() * 360 }, () => model.ball([0.42 - radius * 1.3, 0, 0.02], radius, C.rock, lumps));
  }
}

export function crop(model, next, color, height) {
  for (const y of bays(1, 0.25)) {
    for (const x of bays(0.92, height ? 0.04 : 0.18)) {
      const tone = shade(color, 0.94 + next() * 0.12);
      if (height)
        model.post([x, y + next() * 0.08 - 0.04, 0], 0.035, height * (0.8 + next() * 0.3), tone, {
          topRadius: 0.05,
          sides: 5,
        });
      else model.ball([x, y, 0.04], 0.075, tone, next);
    }
  }
}

export function sheep(model, next) {
  for (const [x, y] of [
    [-0.2, 0.15],
    [0.2, -0.18],
  ]) {
    model.at({ x, y, turn: next() * 200 - 50 }, () => {
      for (const along of [-0.04, 0.04]) {
        model.ball([along, 0, 0.12], 0.07, C.white, next);
        model.box([along * 1.4, 0, 0], [0.02, 0.07, 0.08], C.ink);
      }
      model.ball([0.125, 0, 0.14], 0.036, C.ink);
    });
  }
}

export function lamp(model) {
  model.post([0, 0, 0], 0.02, 0.46, C.ink, { topRadius: 0.01 });
  model.post([0, 0, 0.46], 0.025, 0.07, mix(C.gold, C.white, 0.5), { topRadius: 0.04, sides: 4 });
  model.post([0, 0, 0.53], 0.055, 0.04, C.ink, { topRadius: 0, sides: 4 });
}

export function bench(model) {
  model.box([0, 0, 0.07], [0.36, 0.11, 0.02], C.wood);
  model.box([0, -0.06, 0.11], [0.36, 0.02, 0.07], C.wood);
  for (const x of [-0.14, 0.14]) model.box([x, -0.01, 0], [0.02, 0.11, 0.07], C.ink);
  model.at({ x: 0.34 }, () => lamp(model));
}

export function stall(model, next, color) {
  model.box([0, 0.05, 0], [0.56, 0.3, 0.15], planks(C.wood));
  for (const x of bays(0.5, 0.08)) model.ball([x, 0.13, 0.17], 0.036, pick([C.red, C.lime, C.gold], next()));
  for (const x of [-0.28, 0.28]) for (const y of [-0.2, 0.2]) model.post([x, y, 0], 0.012, 0.38, C.timber);
  for (const turn of [0, 180]) model.at({ turn }, () => awning(model, 0.66, 0.38, 0.25, color));
}

export function parasol(model, color) {
  model.post([0, 0, 0], 0.01, 0.42, C.white);
  for (let gore = 0; gore < 8; gore++) {
    model.at({ turn: gore * 45 }, () =>
      model.face(
        [
          [0, 0, 0.46],
          [0.27, 0, 0.35],
          [0.191, 0.191, 0.35],
        ],
        gore % 2 ? C.white : color,
      ),
    );
  }
  for (const x of [-0.12, 0.16]) model.box([x, 0.2, 0.02], [0.13, 0.32, 0.02], x < 0 ? color : C.white);
}

export function beachHut(model, color) {
  model.box([0, 0, 0], [0.42, 0.42, 0.36], planks(color));
  model.box([0, 0.21, 0], [0.15, 0.02, 0.27], C.white);
  hipRoof(model, { width: 0.42, depth: 0.42, z: 0.36, rise: 0.2, roof: C.white });
}

export function cargo(model) {
  for (const base of [
    [-0.15, -0.15, 0],
    [0.08, -0.17, 0],
    [-0.05, -0.16, 0.19],
  ])
    model.box(base, [0.2, 0.2, 0.19], planks(C.wood));
  for (const x of [-0.12, 0.05])
    model.lathe(
      [x, 0.12, 0],
      [
        [0.055, 0],
        [0.072, 0.06],
        [0.072, 0.11],
        [0.055, 0.17],
      ],
      [C.timber, C.ink],
    );
}

export function pier(model) {
  model.box([0, 0, 0.05], [1, 0.62, 0.035], planks(C.wood));
  for (const x of [-0.25, 0.25]) for (const y of [-0.32, 0.32]) model.post([x, y, 0], 0.03, 0.17, C.timber);
}

/** A hull one cell long with its bow towards +x. */
function hull(model, color) {
  const outline = [
    [-0.44, -0.12],
    [-0.1, -0.17],
    [0.24, -0.13],
    [0.5, 0],
    [0.24, 0.13],
    [-0.1, 0.17],
    [-0.44, 0.12],
  ];
  const ring = (scale, z) => outline.map(([x, y]) => [x * scale, y * scale, z]);
  model.loft([ring(0.93, 0), ring(0.93, 0.004)], mix(C.shallows, C.white, 0.7));
  model.loft(
    [ring(0.82, 0), ring(0.98, 0.1), ring(1, 0.13), ring(0.88, 0.13), ring(0.86, 0.1)],
    [color, C.white, C.white, C.timber],
    planks(C.wood),
  );
}

function sail(model, foot, head, clew, color) {
  const belly = foot.map((value, axis) => (value + head[axis] + clew[axis]) / 3 + (axis === 1 ? 0.05 : 0));
  for (const edge of [
    [foot, head],
    [head, clew],
    [clew, foot],
  ])
    model.face([...edge, belly], color);
}

export function rowingBoat(model, color) {
  model.at({ scale: 0.62 }, () => {
    hull(model, color);
    for (const x of [-0.2, 0.12]) model.box([x, 0, 0.1], [0.08, 0.28, 0.03], C.white);
  });
}

export function sailingBoat(model, color) {
  hull(model, color);
  model.post([0.08, 0, 0.1], 0.012, 1, C.timber);
  sail(model, [0.06, 0, 0.22], [0.06, 0, 1.06], [-0.44, 0.04, 0.24], C.white);
  sail(model, [0.11, 0.03, 0.2], [0.1, 0, 0.94], [0.5, 0, 0.16], mix(color, C.white, 0.25));
}

export function trawler(model, color) {
  model.at({ scale: 1.2 }, () => {
    hull(model, color);
    model.box([-0.14, 0, 0.1], [0.24, 0.18, 0.2], C.white);
    model.box([-0.13, 0, 0.21], [0.23, 0.186, 0.06], C.glass);
    model.box([-0.14, 0, 0.3], [0.29, 0.22, 0.02], color);
    model.post([-0.19, 0, 0.32], 0.025, 0.09, C.ink);
    model.post([0.18, 0, 0.1], 0.01, 0.48, C.timber);
    model.beam([0.18, 0, 0.56], [0.48, 0, 0.14], 0.004, C.ink);
  });
}

export function tallShip(model) {
  model.at({ scale: 2.6 }, () => {
    hull(model, C.timber);
    model.box([-0.32, 0, 0.1], [0.2, 0.22, 0.09], planks(C.red), planks(C.wood));
    model.beam([0.4, 0, 0.12], [0.62, 0, 0.2], 0.007, C.timber);
    sail(model, [0.3, 0.02, 0.22], [0.21, 0, 0.72], [0.6, 0, 0.21], C.cream);
    for (const [x, height] of [
      [-0.12, 0.84],
      [0.2, 0.72],
    ]) {
      model.post([x, 0, 0.1], 0.009, height, C.timber);
      model.face(
        [
          [x, 0, height + 0.1],
          [x, 0, height + 0.04],
          [x + 0.13, -0.03, height + 0.07],
        ],
        C.red,
      );
      for (const [low, high, half] of [
        [0.3, 0.66, 0.19],
        [0.69, 0.98, 0.14],
      ]) {
        const row = (t) =>
          [-1, 1].map((side) => [
            x + 0.012 + 0.05 * Math.sin(t * 2.6),
            side * half * (0.85 + t * 0.15),
            height * (high + (low - high) * t),
          ]);
        model.beam(...row(0), 0.007, C.timber);
        for (const t of [0, 0.25, 0.5, 0.75]) model.face([...row(t), ...row(t + 0.25).reverse()], C.white);
      }
    }
  });
}

export function vehicle(model, color, length = 0.56, cabin = 0.3, height = 0.08) {
  model.box([0, 0, 0.04], [length, 0.26, height + 0.01], color);
  model.box([-0.01, 0, 0.05 + height], [cabin, 0.235, height], C.glass);
  model.box([-0.01, 0, 0.05 + height * 2], [cabin, 0.24, 0.018], mix(color, C.white, 0.3));
  for (const x of [-0.3, 0.3]) model.beam([x * length, -0.14, 0.05], [x * length, 0.14, 0.05], 0.05, C.ink, 10);
}

/** A person facing +x, at `phase` of two strides. */
export function person(model, phase, coat) {
  const swing = Math.sin(phase * 2 * Math.PI) * 0.09;
  const skin = rgb('#e9b48c');
  for (const side of [-1, 1]) {
    model.beam([0, side * 0.034, 0.23], [side * swing, side * 0.034, 0.02], 0.028, C.ink);
    model.box([side * swing + 0.012, side * 0.034, 0], [0.08, 0.05, 0.035], C.timber);
    model.beam([0, side * 0.082, 0.4], [-side * swing, side * 0.1, 0.26], 0.023, coat);
    model.ball([-side * swing, side * 0.1, 0.245], 0.024, skin);
  }
  model.lathe(
    [0, 0, 0.2],
    [
      [0.076, 0],
      [0.07, 0.19],
      [0.035, 0.23],
    ],
    coat,
  );
  model.box([-0.085, 0, 0.26], [0.06, 0.11, 0.14], C.teal);
  model.ball([0, 0, 0.49], 0.068, skin);
  model.ball([-0.018, 0, 0.512], 0.068, C.timber);
  for (const y of [-0.026, 0.026]) model.ball([0.061, y, 0.49], 0.009, C.ink);
}
