import { expect } from '@open-wc/testing';
import '../../components/projection/iso-box.js';
import { cellKey } from '../../src/grid/cell.js';
import { expectWarning, pixelAt } from '../support/scene.js';
import { mountBoard } from './board.js';
import { cells } from './worlds.js';

async function mountHighlight(attributes: string, mapAttributes = '', others = '') {
  const markup = `${others}<iso-highlight color="red" ${attributes}></iso-highlight>`;
  const { scene, tilemap } = await mountBoard('gggg gggg gggg gggg', markup, mapAttributes);
  return {
    scene,
    tilemap,
    highlight: scene.querySelector('iso-highlight')!,
    /** The cells whose green has taken on some red. */
    async tinted(): Promise<string> {
      await scene.settled();
      const isTinted = ([red, green]: number[]) => red > 80 && green > 80;
      return tilemap.navigation
        .cells((cell) => isTinted(pixelAt(scene, scene.cellToClient(cell))))
        .map(cellKey)
        .join(' ');
    },
  };
}

describe('<iso-highlight>', () => {
  for (const orientation of ['isometric', 'orthogonal', 'oblique', 'staggered', 'hexagonal']) {
    it(`tints just its cells, on ${orientation} maps`, async () => {
      const { highlight, tinted } = await mountHighlight('cells="1 1, 2 1, 9 9"', `orientation="${orientation}"`);
      expect(await tinted()).to.equal('1,1 2,1');
      highlight.cells = new Set(cells('2,2')) as never;
      expect(await tinted()).to.equal('2,2');
      highlight.remove();
      expect(await tinted()).to.equal('');
    });
  }

  it('tints a cell once, however it is named', async () => {
    const { scene } = await mountHighlight('cells="1 1, 2 2, 2 2, -2 2"', 'wrap="x"');
    const [once, thrice] = cells('1,1 2,2').map((cell) => pixelAt(scene, scene.cellToClient(cell)));
    expect(thrice).to.eql(once).and.not.eql([0, 255, 0, 255]);
  });

  it('rises with the ground', async () => {
    const { tilemap, tinted } = await mountHighlight('cells="0 0"');
    tilemap.setHeight(0, 0, 0.75);
    expect(await tinted()).to.equal('0,0');
  });

  it('lies under what stands there, and lets clicks through', async () => {
    const post = '<iso-box x="1" y="1" size="1 1 0.3" color="blue"></iso-box>';
    const { scene, tinted } = await mountHighlight('cells="1 1, 2 2"', '', post);
    const { x, y } = scene.cellToClient({ x: 2, y: 2 });
    expect(await tinted()).to.equal('2,2');
    expect(pixelAt(scene, scene.cellToClient({ x: 1, y: 1 }))[0]).to.be.below(80);
    expect(scene.pick(x, y).node).to.equal(null);
  });

  it('warns of a list that is not of cells', async () => {
    const { highlight } = await mountHighlight('cells="1 1 2"');
    await expectWarning(/cells="1 1 2". Expected pairs of whole numbers/);
    highlight.cells = [null] as never;
    await expectWarning(/Expected pairs/);
    expect(highlight.cells).to.eql([]);
  });
});
