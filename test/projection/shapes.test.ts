import { expect } from '@open-wc/testing';
import { drawIcon } from '../../components/projection/icon.js';
import { IsoNode } from '../../components/runtime/iso-node.js';
import { click } from '../support/device.js';
import { collect, expectWarning, frames, mountScene, pixelAt, until } from '../support/scene.js';
import { at, block, BLUE, CLEAR, expectOnTop, flatLit, GREEN, moved, pickAt, RED } from './support.js';

customElements.define(
  'test-preview',
  class extends IsoNode {
    get startsPreview() {
      return true;
    }
  },
);
customElements.define(
  'test-blueprint',
  class extends IsoNode {
    get holdsChildrenBack() {
      return true;
    }
  },
);

describe('shape elements', () => {
  // A point on the shape, and one within its box's outline that it leaves clear.
  const SHAPES: Record<string, [attributes: string, on: number[], off: number[]]> = {
    box: ['size="2 2 2"', [0.1, 0.1, 2], [0, 0, 2.2]],
    pyramid: ['size="2 2 2"', [1, 1, 1.8], [0.1, 0.1, 2]],
    cylinder: ['size="2 2 2"', [1, 1, 2], [0.1, 0.1, 2]],
    octahedron: ['size="2 2 2"', [1, 1, 1], [1.9, 1.9, 0]],
    stairs: ['size="2 2 2" steps="4"', [1, 0.2, 2], [0.1, 1.9, 2]],
    ramp: ['size="2 2 2"', [1, 0.2, 1.8], [0.1, 1.9, 2]],
    roof: ['size="3 2 2"', [0.2, 1, 1.9], [0.1, 0.1, 2]],
    extrusion: ['points="0 0, 3 0, 3 1, 1 1, 1 3, 0 3" height="0.25"', [2.5, 0.5, 0.25], [2, 2, 0]],
    polygon: ['points="0 0 0, 2 0 0, 2 0 2"', [1.7, 0, 0.5], [0.3, 0, 1.5]],
    line: ['points="0 0 0, 2 0 0, 2 0 2" stroke-width="6"', [2, 0, 1], [1.5, 0, 0.7]],
  };
  for (const [name, [attributes, on, off]] of Object.entries(SHAPES)) {
    it(`draws and picks <iso-${name}> by its true outline`, async () => {
      const scene = await flatLit(`<iso-${name} id="it" color="red" ${attributes}></iso-${name}>`);
      expectOnTop(scene, at(scene, on[0], on[1], on[2]), RED, 'it');
      expectOnTop(scene, at(scene, off[0], off[1], off[2]), CLEAR, null);
    });
  }

  it('shows the top in its own colour, and shades the sides apart', async () => {
    const scene = await mountScene('<iso-box color="rgb(200 100 50)"></iso-box>');
    const [top, right, left] = [at(scene, 0.5, 0.5, 1), at(scene, 1, 0.5, 0.5), at(scene, 0.5, 1, 0.5)].map((point) =>
      pixelAt(scene, point),
    );
    expect(top).to.deep.equal([200, 100, 50, 255]);
    expect(right[0])
      .to.be.below(top[0])
      .and.above(left[0] + 20);
  });

  it('reads points with commas, in SVG style, as bare numbers and from script', () => {
    const line = document.createElement('iso-line');
    for (const points of [
      '0 0 0, 2 1 3',
      '0,0,0 2,1,3',
      '0 0 0 2 1 3',
      '0,0,0; 2,1,3',
      [[0, 0], { x: 2, y: 1, z: 3 }],
    ]) {
      line.points = null;
      line.points = points as any;
      expect(line.points).to.deep.equal([
        { x: 0, y: 0, z: 0 },
        { x: 2, y: 1, z: 3 },
      ]);
    }
  });

  for (const size of ['0', '1 -2 1', '1 1 Infinity', 'NaN', '1e300', 'big']) {
    it(`warns about size="${size}" and draws a unit box`, async () => {
      const scene = await flatLit(`<iso-box id="it" color="red" size="${size}"></iso-box>`);
      await expectWarning(/<iso-box id="it"> has size=.*above 0/);
      expectOnTop(scene, at(scene, 0.5, 0.5, 1), RED, 'it');
    });
  }

  it('warns about missing, bad and collapsed points, and draws the rest', async () => {
    const scene = await flatLit(`<iso-line></iso-line><iso-polygon points="1 x"></iso-polygon>
      <iso-extrusion points="1 1, 1 1, 1 1"></iso-extrusion><iso-box id="it" color="red"></iso-box>`);
    await expectWarning(/iso-line.*no points/);
    await expectWarning(/iso-polygon> has points="1 x"/);
    await expectWarning(/iso-extrusion> is not drawn.*three different points/);
    expectOnTop(scene, at(scene, 0.5, 0.5, 1), RED, 'it');
  });

  it('follows its parent, and every change of attribute', async () => {
    const scene = await flatLit('<iso-node x="1"><iso-box id="it" size="3 1 0.1" color="red"></iso-box></iso-node>');
    const box = scene.querySelector('iso-box')!;
    expectOnTop(scene, at(scene, 3.5, 0.5, 0.1), RED, 'it');
    box.setAttribute('color', 'blue');
    box.rotation = 90;
    await scene.settled();
    expectOnTop(scene, at(scene, 3.5, 0.5, 0.1), CLEAR, null);
    expectOnTop(scene, at(scene, 2.5, 1.5, 0.1), BLUE, 'it');
    box.parentElement!.hidden = true;
    await scene.settled();
    expectOnTop(scene, at(scene, 2.5, 1.5, 0.1), CLEAR, null);
  });

  it('fades as one solid', async () => {
    const scene = await flatLit('<iso-box color="red" opacity="0.5"></iso-box>');
    for (const point of [at(scene, 0.5, 0.5, 1), at(scene, 1, 1, 0.5)])
      expect(pixelAt(scene, point)[3]).to.be.closeTo(128, 2);
  });

  it('takes a colour from a custom property', async () => {
    const scene = await flatLit(
      '<iso-node style="--wall: blue"><iso-box id="it" color="var(--wall)"></iso-box></iso-node>',
    );
    expectOnTop(scene, at(scene, 0.5, 0.5, 1), BLUE, 'it');
    expect(scene.querySelector('iso-box')!.hasAttribute('style')).to.be.false;
  });

  it('is a plan on an orthogonal map, with the higher thing on top', async () => {
    const scene = await flatLit(`<iso-tilemap columns="4" rows="4" orientation="orthogonal"></iso-tilemap>
      <iso-box id="table" x="1" y="1" z="1" color="red"></iso-box><iso-box id="rug" size="3 3 0.1" color="blue"></iso-box>`);
    expectOnTop(scene, at(scene, 1.1, 1.1), RED, 'table');
    expectOnTop(scene, at(scene, 1.5, 0.9), BLUE, 'rug');
  });

  it('lets z-index overrule depth, and tree order settle ties', async () => {
    const scene = await flatLit('<iso-box id="a" color="red"></iso-box><iso-box id="b" color="blue"></iso-box>');
    const [a, b] = scene.querySelectorAll('iso-box');
    const point = at(scene, 0.5, 0.5, 1);
    expectOnTop(scene, point, BLUE, 'b');
    scene.append(a);
    await scene.settled();
    expectOnTop(scene, point, RED, 'a');
    Object.assign(b, { zIndex: 1, x: -0.1 });
    await scene.settled();
    expectOnTop(scene, point, BLUE, 'b');
  });

  it('is picked within a touch radius, and hears a real click', async () => {
    const scene = await flatLit('<iso-box id="it"></iso-box>');
    const beside = moved(at(scene, 1, 0, 0.5), 6, 0);
    expect([4, 8].map((radius) => pickAt(scene, beside, radius).node?.id)).to.deep.equal([undefined, 'it']);
    const clicks = collect(scene.querySelector('iso-box')!.click$);
    await click(at(scene, 0.5, 0.5, 1));
    await until(() => clicks.length === 1);
  });

  it('shows and picks in the copy of a round world that is in view', async () => {
    const markup =
      '<iso-tilemap columns="8" rows="8" wrap="both"></iso-tilemap><iso-box id="it" x="1" y="2" color="red"></iso-box>';
    const scene = await flatLit(markup, { x: 25, y: -14 });
    const point = at(scene, 25.5, -13.5, 1);
    expectOnTop(scene, point, RED, 'it');
    scene.querySelector('iso-box')!.color = 'blue';
    await scene.settled();
    expectOnTop(scene, point, BLUE, 'it');
  });

  it('draws a preview on the overlay, where moving it repaints no map and nothing picks it', async () => {
    const scene = await flatLit(
      '<iso-box x="-3"></iso-box><test-preview><iso-box color="red"></iso-box></test-preview>',
    );
    const drawn = scene.stats.frames;
    const point = at(scene, 2.5, 0.5, 1);
    scene.querySelector<IsoNode>('test-preview')!.x = 2;
    await until(() => pixelAt(scene, point, true)[0] === 255);
    expectOnTop(scene, point, CLEAR, null);
    scene.querySelector('test-preview')!.remove();
    await until(() => pixelAt(scene, point, true)[3] === 0);
    expect(scene.stats.frames).to.equal(drawn);
  });

  it('asks for no frames while still, and draws again after the scene is put back', async () => {
    const scene = await flatLit('<iso-box id="it" color="red"></iso-box>');
    const drawn = scene.stats.frames;
    await frames(4);
    expect(scene.stats.frames).to.equal(drawn);
    const holder = scene.parentElement!;
    scene.remove();
    await frames();
    expect(scene.stage.passes).to.be.empty;
    holder.append(scene);
    await scene.settled();
    expectOnTop(scene, at(scene, 0.5, 0.5, 1), RED, 'it');
  });

  it('draws an icon from children that are not in the tree', async () => {
    const scene = await flatLit(`<test-blueprint><iso-box color="red"></iso-box>
      <iso-node z="1"><iso-sprite src="${block('lime', 20, 60)}"></iso-sprite></iso-node></test-blueprint><test-blueprint></test-blueprint>`);
    const [full, empty] = scene.querySelectorAll('test-blueprint');
    const context = (await drawIcon(full, scene, 64))!.getContext('2d')!;
    const colors = [
      [32, 10],
      [28, 50],
      [2, 2],
    ].map(([x, y]) => [...context.getImageData(x, y, 1, 1).data]);
    expect(colors).to.deep.equal([GREEN, RED, CLEAR]);
    expect(await drawIcon(empty, scene, 64)).to.be.null;
  });
});
