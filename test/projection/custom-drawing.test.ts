import { expect } from '@open-wc/testing';
import type { NodePainter } from '../../components/projection/index.js';
import { IsoNode } from '../../components/runtime/iso-node.js';
import { Shape } from '../../src/projection/shape.js';
import { collect, pixelAt, pixelsOf, until } from '../support/scene.js';
import { at, block, BLUE, CLEAR, expectOnTop, flatLit, moved, pickAt, RED } from './support.js';

class Sketch extends IsoNode {
  draws = 0;
  paint: (painter: NodePainter) => void = () => {};

  draw(painter: NodePainter) {
    this.draws++;
    this.paint(painter);
  }
}
customElements.define('test-sketch', Sketch);

async function sketchScene(paint: Sketch['paint'], others = '') {
  const scene = await flatLit(others);
  const errors = collect(scene.error$);
  const sketch = scene.appendChild(Object.assign(new Sketch(), { id: 'it', paint }));
  await scene.settled();
  return { scene, sketch, errors };
}

describe('draw(painter)', () => {
  const CALLS: Record<string, [Sketch['paint'], on: number[]]> = {
    box: [(p) => p.box([1, 0], [0.5, 0.5, 1], 'red'), [1, 0, 1]],
    shape: [(p) => p.shape(Shape.pyramid().translate(1, 0), { color: 'red' }), [1.5, 0.5, 0.5]],
    polygon: [(p) => p.polygon([[1, 0], [2, 0], { x: 2, y: 1 }], 'red'), [1.8, 0.3, 0]],
    line: [
      (p) =>
        p.line(
          [
            [1, 0],
            [1, 0, 2],
          ],
          { color: 'red', strokeWidth: 4 },
        ),
      [1, 0, 1],
    ],
    circle: [(p) => p.circle([2, 0], 1, 'red'), [2.9, 0, 0]],
    ball: [(p) => p.ball([2, 0, 1], 0.5, 'red'), [2, 0, 1.4]],
    image: [(p) => p.image(block('red', 4, 4), [2, 0], { width: 40 }), [2, 0, 1]],
  };
  for (const [name, [paint, [x, y, z]]] of Object.entries(CALLS)) {
    it(`draws and picks ${name}() from the node's centre`, async () => {
      const { scene } = await sketchScene(paint);
      expectOnTop(scene, at(scene, x + 0.5, y + 0.5, z), RED, 'it');
      expectOnTop(scene, at(scene, 0.5, 0.5), CLEAR, null);
    });
  }

  it('writes text above a point', async () => {
    const { scene } = await sketchScene((p) => p.text('HHH', [0, 0], { color: 'red', size: 40 }));
    const { data, width } = pixelsOf(scene);
    const rows = [...data.keys()].filter((i) => i % 4 === 3 && data[i]).map((i) => Math.floor(i / 4 / width));
    expect(rows[0]).to.be.within(140, 160);
    expect(rows.at(-1)).to.be.within(177, 181);
    expect(pickAt(scene, moved(at(scene, 0.5, 0.5), 0, -10)).node?.id).to.equal('it');
  });

  it('is kept through moves, turns and fades, until queueRedraw', async () => {
    const { scene, sketch } = await sketchScene((p) => p.box([2, 0], [1, 1, 0.1], 'red'));
    Object.assign(sketch, {
      x: 1,
      rotation: 90,
      opacity: 0.5,
      paint: (p: NodePainter) => p.box([2, 0], [1, 1, 0.1], 'blue'),
    });
    await scene.settled();
    const point = at(scene, 1.5, 2.5, 0.1);
    expect(pixelAt(scene, point)[0]).to.equal(255);
    expect(pixelAt(scene, point)[3]).to.be.closeTo(128, 1);
    sketch.opacity = 1;
    sketch.queueRedraw();
    sketch.queueRedraw();
    await scene.settled();
    expectOnTop(scene, point, BLUE, 'it');
    expect(sketch.draws).to.equal(2);
    sketch.remove();
    await scene.settled();
    expectOnTop(scene, point, CLEAR, null);
  });

  it('puts each thing that it paints in depth order, and coplanar ones in the order of the calls', async () => {
    const { scene } = await sketchScene((p) => {
      p.box([0.6, 0.6], [0.2, 0.2, 1], 'red');
      p.box([-0.6, -0.6], [0.2, 0.2, 1], 'red');
      p.circle([3, 0], 1, 'red');
      p.circle([3, 0], 0.5, 'blue');
    }, '<iso-box id="box" color="blue"></iso-box>');
    expectOnTop(scene, at(scene, 1.1, 1.1, 0.5), RED, 'it');
    expectOnTop(scene, at(scene, -0.1, -0.1, 0.2), BLUE, 'box');
    expectOnTop(scene, at(scene, 3.5, 0.5), BLUE, 'it');
  });

  it('may queue its own next drawing', async () => {
    const { sketch } = await sketchScene(function (this: Sketch) {
      if (this.draws < 12) this.queueRedraw();
    });
    await until(() => sketch.draws === 12);
  });

  it('reports an error once with the node, and keeps what came before', async () => {
    const { scene, sketch, errors } = await sketchScene((p) => {
      p.box([0, 0], [1, 1, 1], 'red');
      p.ball([0, NaN], 1);
    });
    sketch.queueRedraw();
    await scene.settled();
    expect(errors.map(({ node, code }) => [node, code])).to.deep.equal([[sketch, 'bad-shape']]);
    expectOnTop(scene, at(scene, 0.5, 0.5, 1), RED, 'it');
  });
});
