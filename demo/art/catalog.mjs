// Everything that can stand on a map. Each entry takes a variant number and gives `build(model, phase)`,
// with a `size` in cells, animation `frames`, and `walkable` where it does not block the way.
import { house, modernBlock } from './architecture.mjs';
import * as landmarks from './landmarks.mjs';
import { COLORS as C, masonry, random } from './palette.mjs';
import * as props from './props.mjs';

const nth = (list, variant) => list[variant % list.length];
const BRIGHT = [C.red, C.teal, C.gold, C.slate, C.copper];

/** An entry for something that `draw(model, next, variant)` makes from a stream of random numbers. */
const seeded = (draw, options) => (variant) => ({
  ...options,
  build: (model) => draw(model, random(variant), variant),
});
const bright = (draw) => seeded((model, _, variant) => draw(model, nth(BRIGHT, variant)));
const fixed = (size, build, frames) => () => ({ size, build, frames });

function cottage(model, next, variant) {
  house(model, {
    width: 0.72,
    depth: 0.62,
    floors: variant % 4 === 3 ? 2 : 1,
    shape: nth(['eaves', 'gable', 'hip'], variant),
    rise: 0.36,
    wall: nth([C.cream, C.white, C.ochre, C.cream, C.rose], variant),
    roof: nth([C.red, C.orange, C.slate, C.red], variant),
    shutters: nth([C.teal, C.copper, C.slate], variant),
  });
  props.bush(model, next, [-0.3, 0.39], 0.08, C.blossom);
}

function townhouse(model, _, variant) {
  house(model, {
    width: 0.86,
    depth: 0.74,
    floors: nth([2, 3, 2, 2, 3], variant),
    shape: nth(['gable', 'gable', 'eaves'], variant),
    wall: nth([C.ochre, C.blue, C.cream, C.rose, C.white, C.mint, masonry(C.brick)], variant),
    roof: nth([C.red, C.slate, C.red, C.orange], variant),
    shop: variant % 2 ? undefined : nth(BRIGHT, variant),
    pitch: 0.27,
  });
}

const college = (columns, floors) => (variant) => ({
  size: [columns, 2],
  build(model) {
    const wall = masonry(nth([C.brick, C.cream, C.ochre], variant));
    const [shape, roof] = nth(
      [
        ['hip', C.slate],
        ['eaves', C.red],
        ['hip', C.red],
      ],
      variant,
    );
    house(model, { width: columns - 0.35, depth: 1.3, rise: 0.55, chimneys: 2, floors, shape, wall, roof });
  },
});

const modern = (columns, floors) => (variant) => ({
  size: [columns, 2],
  build(model) {
    const [accent, roof] = [nth(BRIGHT, variant), nth([C.paving, C.meadow], variant)];
    modernBlock(model, { width: columns - 0.35, depth: 1.55, floors, accent, roof });
  },
});

export const CATALOG = {
  tree: seeded((model, next, variant) =>
    props.tree(model, next, nth([C.leaf, C.lime, C.leaf, C.leaf, C.lime, C.leaf, C.amber], variant)),
  ),
  cherry: seeded((model, next) => props.tree(model, next, C.blossom)),
  pines: seeded(props.pines),
  flowers: seeded(props.flowers),
  rocks: seeded(props.rocks),
  sheep: seeded(props.sheep),
  wheat: seeded((model, next) => props.crop(model, next, C.gold, 0.16)),
  cabbages: seeded((model, next) => props.crop(model, next, C.lime)),
  lavender: seeded((model, next) => props.crop(model, next, C.lavender)),
  bench: seeded(props.bench),
  cargo: seeded(props.cargo),
  pier: seeded(props.pier, { walkable: true }),
  stall: seeded((model, next, variant) => props.stall(model, next, nth(BRIGHT, variant))),
  parasol: bright(props.parasol),
  hut: bright(props.beachHut),
  rowboat: bright(props.rowingBoat),
  sailboat: bright(props.sailingBoat),
  trawler: bright(props.trawler),
  car: bright(props.vehicle),
  bus: fixed([2, 1], (model) => model.at({ scale: 1.4 }, () => props.vehicle(model, C.red, 1, 0.96, 0.11))),
  ship: fixed([3, 1], props.tallShip),
  cottage: seeded(cottage),
  townhouse: seeded(townhouse),
  college: college(4, 2),
  residence: college(3, 3),
  laboratory: modern(3, 3),
  pavilion: modern(3, 1),
  church: fixed([3, 2], landmarks.church),
  townHall: fixed([3, 2], (model) => landmarks.hall(model, { width: 2.6, wall: C.ochre, roof: C.red })),
  greatHall: fixed([5, 2], (model) => landmarks.hall(model, { width: 4.6, wall: masonry(C.brick), roof: C.slate })),
  barn: fixed([2, 2], (model) => landmarks.barn(model, { color: C.red, roof: C.slate })),
  boathouse: fixed([2, 2], (model) => landmarks.barn(model, { color: C.blue, roof: C.red })),
  library: fixed([3, 3], landmarks.library),
  observatory: fixed([2, 2], landmarks.observatory),
  glasshouse: fixed([3, 2], landmarks.glasshouse),
  lighthouse: fixed([1, 1], landmarks.lighthouse),
  windmill: fixed([1, 1], landmarks.windmill, 10),
  fountain: fixed([1, 1], landmarks.fountain, 4),
};
