import { expect } from '@open-wc/testing';
import '../../components/building/index.js';
import { cellOf, moveByCells, moveToCell } from '../../components/navigation/index.js';
import '../../components/projection/index.js';
import '../../components/runtime/iso-injector.js';
import { decodeMap } from '../../src/formats/dofus/index.js';
import { click, press } from '../support/device.js';
import { collect, mount, mountScene, pixelAt, pixelsOf } from '../support/scene.js';
import { mountBoard, WALL } from './board.js';
import { cells, failureOf } from './worlds.js';

const cell = (text: string) => cells(text)[0];
const FIELD = 'gggg gggg gggg gggg';

describe('tilemap.navigation', () => {
  it('asks for the map first, and follows a new one', async () => {
    const tilemap = mount('<iso-scene><iso-tilemap columns="3"></iso-tilemap></iso-scene>').querySelector(
      'iso-tilemap',
    )!;
    expect(failureOf(() => tilemap.navigation)).to.match(/^no-navigation.*settled\(\)/);
    await tilemap.closest('iso-scene')!.settled();
    expect(tilemap.navigation).to.equal(tilemap.navigation);
    tilemap.columns = 5;
    await tilemap.scene!.settled();
    expect(tilemap.navigation.cells()).to.have.length(25);
  });

  it('follows what a player builds, moves, hands over and demolishes', async () => {
    const { scene, tilemap } = await mountBoard(
      'ggg gXg',
      `<iso-placeable name="hut"><iso-box></iso-box></iso-placeable>
       <iso-injector owner="red"><manipulation-parent></manipulation-parent></iso-injector>`,
    );
    const { navigation } = tilemap;
    const { buildings } = navigation;
    const { builder } = scene.querySelector('manipulation-parent')!;
    const changes = collect(navigation.changed$);
    const across = () => navigation.findPath(cell('0,0'), cell('2,0'))?.cost;
    const hut = builder.place({ type: 'hut', x: 1, y: 0 }).object!;
    expect([across(), buildings.at(cell('1,0')), buildings.ownedBy('red')]).to.eql([undefined, [hut], [hut]]);
    expect(changes.flat()).to.deep.include(cell('1,0'));
    builder.move(hut, { x: 0, y: 1 });
    expect([across(), buildings.at(cell('1,0')), buildings.at(cell('0,1'))]).to.eql([2, [], [hut]]);
    Object.assign(hut, { id: 'home', owner: 'blue' });
    expect([buildings.byId('home'), buildings.ownedBy('red'), buildings.ownedBy('blue')]).to.eql([hut, [], [hut]]);
    hut.remove();
    expect([buildings.all(), buildings.byId('home')]).to.eql([[], undefined]);
  });

  it('finds units by id, cell and owner as they walk, are carried, change hands and leave', async () => {
    const { scene, tilemap, walker, run } = await mountBoard(
      FIELD,
      '<iso-injector owner="red"><iso-walker id="scout"></iso-walker></iso-injector><iso-injector owner="blue"></iso-injector>',
    );
    const { units } = tilemap.navigation;
    const [red, blue] = scene.querySelectorAll('iso-injector');
    const taken = () => tilemap.navigation.cells((place) => units.at(place).length > 0);
    expect([units.byId('scout'), units.ownedBy('red'), taken()]).to.eql([walker, [walker], cells('0,0')]);
    walker.moveTo(cell('2,0'));
    run(1);
    expect(taken()).to.eql(cells('2,0'));
    red.y = 3;
    expect(taken()).to.eql(cells('2,3'));
    blue.append(walker);
    expect([units.ownedBy('red'), units.ownedBy('blue'), taken()]).to.eql([[], [walker], cells('2,0')]);
    Object.assign(walker, { owner: 'green', x: 1 });
    expect([units.ownedBy('blue'), units.ownedBy('green'), taken()]).to.eql([[], [walker], cells('1,0')]);
    walker.remove();
    expect([units.all(), taken()]).to.eql([[], []]);
  });
});

describe('moving a node by cells', () => {
  it('steps, snaps, and stays on the map', async () => {
    const { scene } = await mountBoard(FIELD, '<iso-node x="1"><iso-box x="0.4" y="0.7" z="2"></iso-box></iso-node>');
    const box = scene.querySelector('iso-box')!;
    expect(moveToCell(box, cellOf(box))).to.eql(cell('1,1'));
    expect([box.x, box.y, box.z]).to.eql([0, 1, 2]);
    expect(moveByCells(box, { x: 1, y: 0 })).to.eql(cell('2,1'));
    expect(moveByCells(box, 'SW', 2)).to.eql(cell('2,3'));
    expect([moveByCells(box, 'SW'), cellOf(box)]).to.eql([null, cell('2,3')]);
    scene.camera.set({ ...scene.cellToMap(cell('3,1')), zoom: 4 });
    expect(moveToCell(box, 'view-center')).to.eql(cell('3,1'));
    expect(failureOf(() => moveByCells(box, 'up' as never))).to.match(/^bad-option/);
    expect(failureOf(() => cellOf(document.createElement('iso-node')))).to.match(/^not-in-tree/);
  });

  it('keeps a straight line over hexagons, and goes round the world', async () => {
    const { scene } = await mountBoard(FIELD, '<iso-box x="3"></iso-box>', 'orientation="hexagonal" wrap="x"');
    expect(moveByCells(scene.querySelector('iso-box')!, 'SE', 2)).to.eql(cell('0,2'));
  });
});

describe('whole worlds', () => {
  it('moves the cursor over hexagons the way that the arrows point', async () => {
    const { scene } = await mountBoard(FIELD, '', 'orientation="hexagonal"');
    scene.cursor = true;
    scene.focus();
    await click(scene.cellToClient(cell('2,2')));
    const hovered = collect(scene.cellHover$);
    await press('ArrowLeft', 'ArrowUp', 'ArrowUp');
    expect(hovered.map((each) => each.cell)).to.eql(cells('1,2 1,1 1,0'));
  });

  it('generates the same island for a seed, with sea, coast and hills', async () => {
    const scene = await mountScene('<iso-tilemap generate="island" seed="7" columns="24" rows="20"></iso-tilemap>');
    const tilemap = scene.querySelector('iso-tilemap')!;
    const pictureOf = async (seed: string): Promise<string> => {
      tilemap.seed = seed;
      await scene.settled();
      return pixelsOf(scene).data.join();
    };
    const [first, other, again] = [await pictureOf('7'), await pictureOf('8'), await pictureOf('7')];
    expect([first === again, first === other]).to.eql([true, false]);
    const { navigation } = tilemap;
    const [shore, hill] = ['coast', 'hill'].map((kind) => navigation.randomCell(1, kind)!);
    const [red, , blue] = pixelAt(scene, scene.cellToClient(cell('23,19')));
    expect([navigation.cells().length, blue > red + 60]).to.eql([480, true]);
    expect(navigation.findPath(shore, hill)!.cells.at(-1)).to.eql(hill);
    expect(tilemap.getHeight(hill.x, hill.y)).to.be.at.least(1);
  });

  it('draws, picks and walks on every copy of a round world', async () => {
    const { scene, tilemap, walker, run } = await mountBoard(
      FIELD,
      '<iso-walker y="1"><iso-box scale="0.5" color="blue"></iso-box></iso-walker>',
      'orientation="orthogonal"',
    );
    tilemap.setTile('ground', 2, 2, WALL);
    tilemap.wrap = 'both';
    scene.camera.set({ ...scene.cellToMap({ x: -41, y: 81 }), zoom: 1 });
    await scene.settled();
    const clientOf = (x: number, y: number) => scene.mapToClient(scene.cellToMap({ x, y }));
    expect(pixelAt(scene, clientOf(-38, 82))).to.eql([0, 0, 0, 255]);
    scene.cellClick$.subscribe((clicked) => walker.moveTo(clicked.cell));
    await click(clientOf(-37, 81));
    run(0.5);
    await scene.settled();
    const { x, y } = clientOf(-45, 81);
    expect([walker.cell, scene.pick(x, y).node?.getParent()]).to.eql([cell('3,1'), walker]);
    expect(pixelAt(scene, { x, y })[2]).to.be.above(200);
  });

  it('shows a Dofus map in flat colours, and agrees with it on sight and paths', async () => {
    const dofus = decodeMap('HhGaeaaaaa'.repeat(41), { width: 5 });
    Object.assign(dofus.cells[20], { movement: 0, lineOfSight: false });
    const scene = await mountScene('<iso-tilemap></iso-tilemap>');
    const tilemap = scene.querySelector('iso-tilemap')!;
    tilemap.map = dofus.toTileMap();
    await scene.settled();
    const colorOf = (id: number) => pixelAt(scene, scene.cellToClient(dofus.toTileCell(id)));
    expect([colorOf(19), colorOf(20)]).to.eql([
      [0x9c, 0xcb, 0x6b, 255],
      [0x36, 0x60, 0x6e, 255],
    ]);
    const [from, to] = [19, 21].map((id) => dofus.toTileCell(id));
    const seen = tilemap.navigation.visibleFrom(from).map((place) => dofus.fromTileCell(place));
    expect(seen.filter((id) => id !== null))
      .to.eql(dofus.visibleFrom(19))
      .and.not.include(21);
    const { cells: way } = tilemap.navigation.findPath(from, to, { diagonals: 'never' })!;
    expect(way).to.have.length(dofus.findPath(19, 21, { combat: true })!.length);
  });
});

describe('a walker with a sprite', () => {
  it('animates it only while it walks', async () => {
    const sprite = '<iso-sprite src="/demo/maps/walker.png" frame-width="64" frame-height="64" frames="1-7" fps="12"';
    const { scene, walker, run } = await mountBoard(
      FIELD,
      `<iso-walker>${sprite}></iso-sprite>${sprite} playing></iso-sprite></iso-walker>`,
    );
    const playing = () => [...scene.querySelectorAll('iso-sprite')].map((each) => each.currentFrame > 0);
    expect(playing()).to.eql([false, true]);
    walker.moveTo(cell('2,0'));
    run(0.5);
    expect(playing()).to.eql([true, true]);
    run(1);
    expect(playing()).to.eql([false, true]);
  });
});
