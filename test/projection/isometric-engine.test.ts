import { expect } from '@open-wc/testing';
import { IsoError } from '../../src/errors.js';
import { parseColor } from '../../src/math/color.js';
import { signedArea } from '../../src/math/polygon.js';
import { IsometricEngine, Shape, toSVG, toTileCoordinate } from '../../src/projection/index.js';

function prepare(shapes: Record<string, Shape>, engine = new IsometricEngine()) {
  for (const [id, shape] of Object.entries(shapes)) engine.add(shape, 'steelblue', { id });
  const prepared = engine.projectScene(800, 600);
  const idAt = (...point: number[]): string | undefined => {
    const { x, y } = engine.worldToScreen(point, 800, 600);
    return engine.findItemAt(prepared, x, y)?.id;
  };
  return { engine, prepared, idAt };
}

describe('IsometricEngine', () => {
  it('has the classic axes, and inverts them at any height', () => {
    const engine = new IsometricEngine();
    const pixel = engine.worldToScreen({ x: 3, y: 1, z: 2 }, 800, 600);
    expect(pixel.x).to.be.closeTo(400 + 140 * Math.cos(Math.PI / 6), 1e-9);
    expect(pixel.y).to.be.closeTo(540 - 140 - 140, 1e-9);
    const { x, y, z } = engine.screenToWorld(pixel, 800, 600, 2);
    expect(Math.hypot(x - 3, y - 1, z - 2)).to.be.below(1e-9);
  });

  it('floors to tiles', () => {
    const engine = new IsometricEngine();
    expect(toTileCoordinate({ x: -0.3, y: 0, z: 0 })).to.deep.equal({ x: -1, y: 0 });
    expect(engine.toTileCoordinate({ x: -0.3, y: 5, z: 0 }, { tileSize: 2 })).to.deep.equal({ x: -1, y: 2 });
    const { x, y } = engine.worldToScreen([5.5, 0.5, 2], 800, 600);
    const options = { tileSize: 2, elevation: 2, originOffset: { x: 1, y: 1 } };
    expect(engine.screenToTile(x, y, 800, 600, options)).to.deep.equal({ x: 2, y: -1 });
  });

  it('checks its options, and counts changes of projection', () => {
    for (const options of [{ angle: NaN }, { scale: 0 }, { colorDifference: -1 }, { lightColor: 'nope' }]) {
      expect(() => new IsometricEngine(options)).to.throw(IsoError, Object.keys(options)[0]);
    }
    const engine = new IsometricEngine({ scale: 10 });
    expect(engine.projectionVersion).to.equal(0);
    engine.angle = 0;
    engine.scale = 20;
    expect(() => (engine.scale = Infinity)).to.throw(IsoError);
    expect([engine.projectionVersion, engine.scale]).to.deep.equal([2, 20]);
    expect(() => engine.screenToWorld({ x: 0, y: 0 }, 10, 10)).to.throw(IsoError, 'edge on');
  });

  it('culls hidden faces and what is outside the picture, mirrored shapes included', () => {
    const { engine, prepared } = prepare({ near: Shape.box().scale(-1, 1, 1), far: Shape.box().translate(100, 0) });
    expect(prepared.commands.map(({ id }) => id)).to.deep.equal(['near', 'near', 'near']);
    expect(engine.projectScene(800, 600, { cull: false }).commands).to.have.length(6);
    engine.clear();
    expect(engine.projectScene(800, 600).commands).to.deep.equal([]);
  });

  it('lights faces by direction, difference and colour', () => {
    const colors = (options = {}, light?: number[]): string[] =>
      prepare({ box: Shape.box() }, new IsometricEngine(options))
        .engine.projectScene(800, 600, {}, light)
        .commands.map(({ color }) => color);
    const [right, left, top] = colors().map((color) => parseColor(color)!.b);
    expect(top).to.equal(180);
    expect(left).to.be.below(right).and.below(top);
    expect(new Set(colors({ colorDifference: 0 }))).to.deep.equal(new Set(['#4682b4']));
    expect(colors({ lightColor: 'red' })[2]).to.equal('#460000');
    expect(parseColor(colors({}, [-1, 0, 0])[1])!.b).to.be.above(top);
  });

  it('finds the front or back item, also after a trip through JSON, and near misses within a radius', () => {
    const { engine, prepared } = prepare({ front: Shape.box(), back: Shape.box([1, 1, 2]).translate(1, 1, -1) });
    const copy = JSON.parse(JSON.stringify(prepared));
    expect(copy).to.deep.equal(prepared);
    expect(engine.findItemAt(copy, 405, 440)?.id).to.equal('front');
    expect(engine.findItemAt(copy, 405, 440, { order: 'back-to-front' })?.id).to.equal('back');
    expect(engine.findItemAt(copy, 400, 548)).to.equal(null);
    expect(engine.findItemAt(copy, 400, 548, { touchRadius: 10 })).not.to.equal(null);
  });

  it('takes a path, with its ids', () => {
    const engine = new IsometricEngine();
    const path = [
      { x: 0, y: 0, z: 0 },
      { x: 0, y: 1, z: 0 },
      { x: 1, y: 1, z: 0 },
    ];
    engine.add(path, { r: 1, g: 2, b: 3 }, { id: 'a', ownerNodeId: 'node' });
    expect(engine.projectScene(800, 600).commands[0]).to.include({ id: 'a', ownerNodeId: 'node', color: '#010203' });
  });

  it('orders a walker in the yard of a U between its wings', () => {
    const yard = Shape.extrusion([
      [0, 0],
      [3, 0],
      [3, 3],
      [2, 3],
      [2, 1],
      [1, 1],
      [1, 3],
      [0, 3],
    ]);
    const { idAt } = prepare({ walker: Shape.box([0.5, 0.5, 1.4]).translate(1.25, 1.5), yard });
    expect(idAt(1.25, 1.7, 0.3)).to.equal('yard');
    expect(idAt(1.25, 1.7, 0.95)).to.equal('walker');
    expect(idAt(1.5, 1.75, 1.4)).to.equal('walker');
  });

  it('orders walkers around a slanting wall by the wall, not by its box', () => {
    const walker = Shape.box([0.3, 0.3, 1]);
    const wall = Shape.box([6, 0.1, 2]).rotate(0.4);
    const { idAt } = prepare({ before: walker.translate(4, 1.2), behind: walker.translate(1, 0.8), wall });
    expect(idAt(4.1, 1.2, 0.9)).to.equal('before');
    expect(idAt(1.1, 0.8, 0.5)).to.equal('wall');
  });
});

describe('Shape', () => {
  const corners = (shape: Shape) => shape.parts.flat().flatMap((face) => face.points);

  for (const kind of ['box', 'pyramid', 'cylinder', 'octahedron', 'stairs', 'ramp', 'roof'] as const) {
    it(`makes a ${kind} that fills its size, and refuses a bad one`, () => {
      const points = corners(Shape[kind]([2, 3, 4]));
      const ends = (['x', 'y', 'z'] as const).flatMap((axis) => {
        const values = points.map((point) => point[axis]);
        return [Math.min(...values), Math.max(...values)];
      });
      expect(ends).to.deep.equal([0, 2, 0, 3, 0, 4]);
      for (const bad of [0, -1, NaN, Infinity]) expect(() => Shape[kind]([1, bad, 1])).to.throw(IsoError);
    });
  }

  it('translates, rotates and scales without changing the original', () => {
    const line = Shape.line([
      [1, 0, 0],
      [2, 0, 0],
    ]);
    const end = corners(
      line
        .rotate(Math.PI / 2, [1, 0])
        .scale(2)
        .translate(0, 0, 5),
    )[1];
    expect(Math.hypot(end.x - 2, end.y - 2, end.z - 5)).to.be.below(1e-9);
    expect(corners(line.rotate(Math.PI / 2, [0, 0], 'y'))[1].z).to.be.closeTo(-2, 1e-9);
    expect(corners(line)[1]).to.deep.equal({ x: 2, y: 0, z: 0 });
  });

  it('cuts a concave outline of either winding into parts that cover exactly its area', () => {
    const comb = [
      [0, 0],
      [5, 0],
      [5, 2],
      [4, 2],
      [4, 1],
      [3, 1],
      [3, 2],
      [2, 2],
      [2, 1],
      [1, 1],
      [1, 2],
      [0, 2],
    ];
    for (const outline of [comb, [...comb, comb[0]].reverse()]) {
      const lids = Shape.extrusion(outline).parts.map((part) => Math.abs(signedArea(part.at(-1)!.points)));
      expect(lids.reduce((sum, area) => sum + area)).to.equal(8);
    }
  });
});

describe('toSVG', () => {
  it('gives well-formed SVG in which ids and colours stay text', () => {
    const id = '"><script>&\u0001';
    const { prepared } = prepare({ [id]: Shape.box() });
    prepared.commands[0].color = 'red" onload="x';
    const svg = new DOMParser().parseFromString(toSVG(prepared), 'image/svg+xml');
    expect([...svg.querySelectorAll('*')].map((each) => each.localName).join()).to.equal('svg,polygon,polygon,polygon');
    expect(new IsometricEngine().toSVG(prepared)).to.equal(toSVG(prepared));
    const first = svg.querySelector('polygon')!;
    expect(first.getAttribute('data-id')).to.equal('"><script>&\ufffd');
    expect(first.getAttribute('fill')).to.equal('red" onload="x');
  });
});
