// Buildings of which a map has one. `phase` runs from 0 to 1 through an animation.
import { arch, bays, door, eachWall, gableRoof, house, portico, sashWindow, tower, walls } from './architecture.mjs';
import { COLORS as C, fraction, masonry, mix, planks, roofing } from './palette.mjs';

export function church(model) {
  const wall = masonry(C.cream);
  model.at({ x: -0.3, turn: -90 }, () => {
    model.box([0, 0, 0], [1.2, 2, 0.8], wall);
    gableRoof(model, { width: 1.2, depth: 2, z: 0.8, rise: 0.62, wall, roof: C.slate });
  });
  model.at({ x: -0.3, y: 0.6 }, () => {
    for (const x of bays(2, 0.5)) {
      arch(model, x, 0.2, 0.22, 0.48, C.white);
      arch(model, x, 0.23, 0.16, 0.42, C.glass, 0.02);
      model.box([x - 0.21, 0.04, 0], [0.08, 0.12, 0.55], wall, C.slate);
    }
  });
  model.at({ x: 0.95, turn: -90 }, () => {
    tower(model, { width: 0.66, height: 1.9, spire: 1.05, wall, roof: C.slate });
    eachWall(model, 0.66, 0.66, () => arch(model, 0, 0.72, 0.13, 0.3, C.glass));
    model.at({ y: 0.33, scale: 1.5 }, () => door(model, 0, C.timber));
  });
}

/** A civic building under a clock tower. */
export function hall(model, { width, wall, roof }) {
  model.at({ y: -0.2 }, () => {
    house(model, { width, depth: 1.2, floors: 2, shape: 'hip', rise: 0.5, chimneys: 2, wall, roof });
    tower(model, { width: 0.48, height: 2.1, spire: 0.5, wall: C.cream, roof: C.copper });
  });
  model.at({ y: 0.45 }, () => portico(model, { width: 0.95, height: 0.72, roof }));
}

export function library(model) {
  model.at({ y: -0.15 }, () => {
    walls(model, { width: 2.5, depth: 2.1, floors: 2, wall: masonry(C.cream) });
    model.box([0, 0, 0.8], [2.6, 2.2, 0.07], C.white);
    model.box([0, 0, 0.87], [2.36, 1.96, 0.02], C.stone);
    model.post([0, 0, 0.87], 0.62, 0.4, C.glass, { sides: 20 });
    for (let turn = 0; turn < 360; turn += 20)
      model.at({ turn }, () => model.post([0.65, 0, 0.87], 0.05, 0.4, C.white));
    model.post([0, 0, 1.25], 0.74, 0.07, C.white, { sides: 20 });
    model.dome([0, 0, 1.32], 0.67, C.copper);
    model.post([0, 0, 2.05], 0.1, 0.18, C.white);
    model.dome([0, 0, 2.23], 0.12, C.gold);
  });
  model.at({ y: 1 }, () => portico(model, { width: 1.4, height: 0.72, roof: C.copper }));
}

export function lighthouse(model) {
  model.post([0, 0, 0], 0.44, 0.14, masonry(C.stone), { sides: 8 });
  const bands = [0, 1, 2, 3, 4, 5].map((band) => [0.33 - band * 0.026, 0.14 + band * 0.36]);
  model.lathe([0, 0, 0], bands, [C.white, C.red], 28);
  model.at({ y: 0.315, z: 0.14, scale: 0.9 }, () => door(model, 0, C.teal));
  for (const [z, y] of [
    [0.98, 0.262],
    [1.66, 0.212],
  ])
    model.at({ turn: -45 }, () => model.at({ y }, () => arch(model, 0, z, 0.07, 0.14, C.ink)));
  model.post([0, 0, 1.9], 0.21, 0.09, C.ink, { topRadius: 0.31, sides: 20 });
  model.post([0, 0, 1.99], 0.15, 0.28, mix(C.gold, C.white, 0.4));
  for (let turn = 0; turn < 360; turn += 30) {
    model.at({ turn }, () => {
      model.post([0.29, 0, 1.99], 0.007, 0.12, C.ink);
      model.beam([0.29, 0, 2.11], [0.251, 0.145, 2.11], 0.007, C.ink);
      if (turn % 60 === 0) model.post([0.15, 0, 1.99], 0.01, 0.28, C.ink);
    });
  }
  model.post([0, 0, 2.27], 0.22, 0.2, C.red, { topRadius: 0.01 });
  model.ball([0, 0, 2.49], 0.03, C.gold);
}

export function windmill(model, phase) {
  model.post([0, 0, 0], 0.42, 1.15, masonry(C.cream), { topRadius: 0.26, sides: 8 });
  model.lathe(
    [0, 0, 1.15],
    [
      [0.32, 0],
      [0.24, 0.2],
      [0.01, 0.4],
    ],
    roofing(C.red),
    8,
  );
  model.at({ y: 0.385 }, () => door(model, 0, C.timber));
  model.at({ turn: -90 }, () => model.at({ y: 0.32 }, () => sashWindow(model, 0, 0.55)));
  model.at({ turn: -15 }, () => {
    model.beam([0, 0, 1.22], [0, 0.47, 1.22], 0.04, C.timber);
    for (const sail of [0, 1, 2, 3]) {
      const angle = ((sail + phase + 0.3) * Math.PI) / 2;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const spot = (out, side) => [out * cos - side * sin, 0.43, 1.22 + out * sin + side * cos];
      model.beam(spot(0, 0), spot(0.86, 0), 0.016, C.timber);
      model.face([spot(0.2, 0), spot(0.85, 0), spot(0.85, 0.21), spot(0.2, 0.17)], C.white);
      for (const out of [0.2, 0.42, 0.64, 0.85]) model.beam(spot(out, 0), spot(out, 0.2), 0.007, C.wood);
    }
  });
}

export function barn(model, { color, roof }) {
  const wall = planks(color);
  model.box([0, 0, 0], [1.2, 1.5, 0.55], wall);
  gableRoof(model, { width: 1.2, depth: 1.5, z: 0.55, rise: 0.5, wall, roof });
  eachWall(model, 1.2, 1.5, (length, isFront) => {
    if (!isFront) return bays(length, 0.45).forEach((x) => sashWindow(model, x, 0.22));
    model.box([0, 0, 0], [0.56, 0.02, 0.47], C.white);
    model.box([0, 0, 0], [0.48, 0.03, 0.43], planks(C.timber));
    for (const side of [-1, 1]) model.beam([side * 0.24, 0.02, 0], [-side * 0.24, 0.02, 0.43], 0.013, C.white);
    arch(model, 0, 0.62, 0.15, 0.2, C.ink);
  });
}

export function observatory(model) {
  model.post([0, 0, 0], 0.85, 0.08, C.square, { sides: 8 });
  model.post([0, 0, 0], 0.66, 0.66, masonry(C.brick), { sides: 8 });
  eachWall(model, 1.22, 1.22, (_, isFront) =>
    isFront ? model.at({ z: 0.08 }, () => door(model, 0, C.teal)) : sashWindow(model, 0, 0.3),
  );
  model.post([0, 0, 0.66], 0.7, 0.06, C.white, { sides: 20 });
  model.dome([0, 0, 0.72], 0.6, ([x, y]) => (Math.abs(y - 1) < 0.1 && x > 0.9 ? C.ink : C.white));
  model.beam([0, 0, 0.8], [0.72, 0, 1.42], 0.07, C.gold, 12);
}

export function glasshouse(model) {
  const panes = ([x, y, z], [nx]) => {
    const onBar = fraction((Math.abs(nx) > 0.9 ? y : x) * 6) < 0.16 || fraction(z * 5) < 0.12;
    return onBar ? C.white : mix(C.leaf, C.shallows, Math.min(1, 0.4 + z));
  };
  const vault = [0, 1, 2, 3, 4, 5, 6].map((step) => (step * Math.PI) / 6);
  const outline = [
    [-0.55, 0],
    [0.55, 0],
    ...vault.map((angle) => [0.55 * Math.cos(angle), 0.3 + 0.42 * Math.sin(angle)]),
  ];
  model.box([0, 0, 0], [2.66, 1.16, 0.1], masonry(C.brick));
  model.at({ turn: 90 }, () => model.extrude(outline, -1.3, 1.3, panes));
  model.box([0, 0, 0], [0.95, 1.35, 0.76], panes, C.white);
  model.dome([0, 0, 0.76], 0.44, panes);
  model.at({ y: 0.68 }, () => door(model, 0, C.teal));
}

export function fountain(model, phase) {
  const pool = mix(C.sea, C.shallows, 0.4);
  model.lathe(
    [0, 0, 0],
    [
      [0.47, 0],
      [0.47, 0.12],
      [0.4, 0.12],
      [0.4, 0.08],
    ],
    [C.stone, C.white, C.stone],
    16,
  );
  model.post([0, 0, 0], 0.4, 0.09, pool, { sides: 16 });
  model.lathe(
    [0, 0, 0],
    [
      [0.09, 0.09],
      [0.04, 0.3],
      [0.2, 0.38],
      [0.2, 0.4],
    ],
    C.white,
  );
  model.post([0, 0, 0.4], 0.16, 0.005, pool);
  model.post([0, 0, 0.4], 0.025, 0.2, C.white);
  for (let turn = 0; turn < 360; turn += 45) {
    for (let drop = 0; drop < 5; drop++) {
      const t = (drop + phase) / 5;
      model.at({ turn }, () => model.ball([t * 0.33, 0, 0.6 + t * 0.7 - t * t * 1.2], 0.016, mix(pool, C.white, 0.7)));
    }
  }
}
