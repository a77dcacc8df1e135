import { expect } from '@open-wc/testing';
import '../../components/map/iso-image.js';
import { collect, expectWarning, mountScene, pixelAt } from '../support/scene.js';
import { GRASS, gridMarkup, mountBoard, PAVEMENT, WALL } from './board.js';
import { cells } from './worlds.js';

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];

function ends(from: string, to: string, attributes = ''): string {
  const [a, b] = cells(`${from} ${to}`);
  return `<iso-route from="a" to="b" color="red" ${attributes}></iso-route>
    <iso-node id="a" name="Gate" x="${a.x}" y="${a.y}"></iso-node>
    <iso-node id="b" label="Café" x="${b.x}" y="${b.y}"></iso-node>`;
}

describe('<iso-route>', () => {
  it('draws the way, and reports and announces its length', async () => {
    const scene = await mountScene(gridMarkup('gXg ggg ggg') + ends('0,0', '2,0', 'cell-length="25" length-unit="m"'));
    const route = scene.querySelector('iso-route')!;
    const colorAt = (x: number, y: number) => pixelAt(scene, scene.cellToClient({ x, y }));
    expect([route.path!.cells, route.length]).to.eql([cells('0,0 0,1 1,1 2,1 2,0'), 4]);
    expect(route.message).to.equal('Route from Gate to Café: 100 m');
    expect(scene.shadowRoot!.querySelector('[role=status]')!.textContent).to.equal(route.message);
    expect([colorAt(1, 1), colorAt(1, 2)]).to.eql([RED, GREEN]);
    for (const hide of [() => (route.hidden = true), () => route.remove()]) {
      route.hidden = false;
      await scene.settled();
      expect(colorAt(1, 1)).to.eql(RED);
      hide();
      await scene.settled();
      expect(colorAt(1, 1)).to.eql(GREEN);
    }
  });

  it('says so when there is no way, once, and finds one when it opens', async () => {
    const { scene, tilemap, route } = await mountBoard('ggggg', ends('0,0', '4,0'));
    const [found, notFound] = [collect(route.found$), collect(route.notFound$)];
    const note = () => route.shadowRoot?.querySelector('p');
    for (const x of [2, 1]) {
      tilemap.setTile('ground', x, 0, WALL);
      await scene.settled();
    }
    expect([route.path, route.length, route.bounds]).to.eql([null, null, null]);
    expect(notFound.map(({ message }) => message)).to.eql(['No route from Gate to Café']);
    expect([note()!.textContent, note()!.offsetWidth > 0]).to.eql(['No route from Gate to Café', true]);
    await expect(scene).to.be.accessible();
    tilemap.fill('ground', GRASS);
    await scene.settled();
    expect([found.map(({ length }) => length), note()]).to.eql([[4], null]);
  });

  it('follows its ends, takes nodes as well as ids, and clears', async () => {
    const { scene, route } = await mountBoard('ggggg', ends('0,0', '4,0', 'quiet'));
    const [a, b] = scene.querySelectorAll('iso-node');
    const found = collect(route.found$);
    b.x = 1;
    await scene.settled();
    expect([found.length, route.message]).to.eql([1, 'Route from Gate to Café: 1 cell']);
    Object.assign(route, { from: b, to: a });
    expect(route.path!.cells).to.eql(cells('1,0 0,0'));
    a.remove();
    expect([route.path, route.shadowRoot]).to.eql([null, null]);
    route.to = null;
    expect(route.message).to.equal('');
    expect(scene.shadowRoot!.querySelector('[role=status]')!.textContent).to.equal('');
  });

  it('leads to the nearer side of places that cannot be walked on', async () => {
    const { route } = await mountBoard('ggggggg gXgggXg ggggggg', ends('1,1', '5,1'));
    expect(route.path!.cells).to.eql(cells('2,1 3,1 4,1'));
  });

  it('goes across the seam of a round world', async () => {
    const { scene, route } = await mountBoard('gggggggg', ends('1,0', '6,0'), 'orientation="orthogonal" wrap="x"');
    expect([route.path!.cells, route.length]).to.eql([cells('1,0 0,0 7,0 6,0'), 3]);
    scene.camera.set({ ...scene.cellToMap({ x: 20, y: 0 }), zoom: 1 });
    await scene.settled();
    expect([0, 7, 3].map((x) => pixelAt(scene, scene.cellToClient({ x, y: 0 })))).to.eql([RED, RED, GREEN]);
  });

  it('points straight across a plain picture', async () => {
    const picture = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='640' height='360'/>`;
    const scene = await mountScene(`<iso-image src="${picture}"></iso-image>${ends('100,100', '400,300')}`);
    const route = scene.querySelector('iso-route')!;
    expect([route.path!.direct, route.length]).to.eql([true, Math.hypot(300, 200)]);
    expect(route.message).to.equal('From Gate to Café in a straight line');
    Object.assign(route, { cellLength: 0.5, lengthUnit: 'm' });
    expect(route.message).to.equal('From Gate to Café: 180 m in a straight line');
    await scene.settled();
    expect(pixelAt(scene, scene.cellToClient({ x: 400, y: 300 }))).to.eql(RED);
  });

  it('warns of an unknown id, and finds the node when it comes', async () => {
    const { scene, route } = await mountBoard(
      'ggg',
      '<iso-route from="a" to="late"></iso-route><iso-node id="a"></iso-node>',
    );
    await expectWarning(/<iso-route> has to="late", but no node of its scene has that id/);
    const found = collect(route.found$);
    scene.insertAdjacentHTML('beforeend', '<iso-node id="late" x="2"></iso-node>');
    await scene.settled();
    expect(found.map(({ length }) => length)).to.eql([2]);
  });

  it('reports a bad cost, and lets the rest of the scene carry on', async () => {
    const { scene, tilemap, route } = await mountBoard('gpg', ends('0,0', '2,0'));
    const errors = collect(scene.error$);
    tilemap.map!.tileOf(PAVEMENT)!.properties.cost = 'dear';
    route.color = 'blue';
    await scene.settled();
    expect([route.path, errors.map(({ code }) => code)]).to.eql([null, ['bad-cost']]);
    expect(errors[0].message).to.match(/<iso-route>.*\(1, 0\)/);
  });

  it('speaks the words that the page gives it', async () => {
    const { scene, route } = await mountBoard('gXg', ends('0,0', '2,0'));
    scene.settings.set('messages', { 'route-none': 'Kein Weg nach {to}' });
    expect(route.message).to.equal('Kein Weg nach Café');
  });
});
