import { expect } from '@open-wc/testing';
import { cellKey } from '../../src/grid/cell.js';
import { collect, expectWarning, mount, mountScene, until } from '../support/scene.js';
import { GRASS, gridMarkup, mountBoard, MUD, PAVEMENT, WALL } from './board.js';
import { cells, failureOf } from './worlds.js';

const WALKER = '<iso-walker speed="1"></iso-walker>';
const cell = (text: string) => cells(text)[0];
const placeOf = ({ x, y }: { x: number; y: number }) => `${+x.toFixed(6)},${+y.toFixed(6)}`;

describe('<iso-walker>', () => {
  it('walks at its speed, reports its path and arrival, and then rests', async () => {
    const { scene, walker, run } = await mountBoard('gggg', WALKER);
    const [paths, entered] = [collect(walker.path$), collect(walker.cellEntered$)];
    const events: unknown[] = [];
    scene.addEventListener('iso-arrived', ({ detail }) => events.push(detail));
    const arrival = walker.moveTo(cell('3,0'));
    run(1.25);
    expect([placeOf(walker), walker.cell, walker.isMoving]).to.eql(['1.25,0', cell('1,0'), true]);
    run(1.75);
    expect(await arrival).to.equal(true);
    expect([walker.x, walker.y, walker.goal, walker.isMoving]).to.eql([3, 0, null, false]);
    expect(paths).to.eql([[], cells('0,0 1,0 2,0 3,0'), []]);
    expect(entered.map((each) => each.cell)).to.eql(cells('1,0 2,0 3,0'));
    expect(events).to.eql([{ cell: cell('3,0') }]);
    expect(scene.tree.loop.isBusy).to.equal(false);
  });

  it('waits for its map, and walks in real time', async () => {
    const holder = mount(`<iso-scene>${gridMarkup('gXg ggg')}<iso-walker speed="50"></iso-walker></iso-scene>`);
    const walker = holder.querySelector('iso-walker')!;
    const paths = collect(walker.path$);
    expect(await walker.moveTo(cell('2,0'))).to.equal(true);
    expect(paths[1]).to.eql(cells('0,0 0,1 1,1 2,1 2,0'));
  });

  it('faces the way that it goes, and the way that it is told', async () => {
    const { walker, run } = await mountBoard('gg gg', '<iso-walker speed="1" facing="nw"></iso-walker>');
    expect(walker.rotation).to.equal(180);
    for (const [goal, facing, rotation] of [
      ['1,0', 'SE', 0],
      ['1,1', 'SW', 90],
      ['0,0', 'N', 225],
    ] as const) {
      walker.moveTo(cell(goal));
      run(2);
      expect([walker.facing, walker.rotation]).to.eql([facing, rotation]);
    }
    walker.arrived$.subscribe(() => (walker.facing = 'NE'));
    walker.moveTo(cell('1,0'));
    run(2);
    expect(walker.rotation).to.equal(270);
  });

  it('finds a new way when its path is built on or gets dearer', async () => {
    const { tilemap, walker, run, obstruct } = await mountBoard('gggggg gggggg gggggg', WALKER);
    const entered = collect(walker.cellEntered$);
    const arrival = walker.moveTo(cell('5,0'), { diagonals: 'never' });
    run(0.5);
    obstruct('3,0');
    run(0.25);
    tilemap.setTile('ground', 3, 1, MUD);
    run(9);
    expect(await arrival).to.equal(true);
    expect(entered.filter((each) => each.cell.x === 3)).to.eql([{ cell: cell('3,2') }]);
  });

  it('does not squeeze past a corner that was built beside its path', async () => {
    const { walker, run, obstruct } = await mountBoard('ggg ggg ggg', WALKER);
    const paths = collect(walker.path$);
    walker.moveTo(cell('2,2'));
    run(0.25);
    obstruct('2,1');
    run(0.25);
    expect(paths.at(-1)).to.eql(cells('1,1 1,2 2,2'));
  });

  it('turns back from a cell that closes in mid-step, and says that it is blocked', async () => {
    const { tilemap, walker, run } = await mountBoard('ggg', WALKER);
    const blocked = collect(walker.blocked$);
    const arrival = walker.moveTo(cell('2,0'));
    run(0.4);
    tilemap.setTile('ground', 1, 0, WALL);
    run(1, () => expect(walker.x).to.be.below(0.4));
    expect([await arrival, walker.x, blocked]).to.eql([false, 0, [{ cell: cell('0,0'), goal: cell('2,0') }]]);
  });

  it('steps out from under a building', async () => {
    const { walker, run, obstruct } = await mountBoard('ggggg', WALKER);
    obstruct('0,0 1,0');
    const arrival = walker.moveTo(cell('4,0'));
    run(4);
    expect(await arrival).to.equal(true);
  });

  it('goes round what `avoid` names, as that moves', async () => {
    const { scene, tilemap, walker, run } = await mountBoard(
      'ggggg ggggg',
      `${WALKER}<iso-walker x="2" y="1"></iso-walker>`,
    );
    const entered = collect(walker.cellEntered$);
    walker.moveTo(cell('4,0'), {
      avoid: (place) => tilemap.navigation.units.at(place).some((unit) => unit !== walker),
    });
    run(0.5);
    scene.querySelectorAll('iso-walker')[1].y = 0;
    run(6);
    expect(entered.map((each) => cellKey(each.cell)))
      .to.include.members(['2,1', '4,0'])
      .and.not.include('2,0');
  });

  it('is blocked at once by a goal in a wall or off the map, and may try again from the listener', async () => {
    const { tilemap, walker, run } = await mountBoard('gXg', WALKER);
    expect([await walker.moveTo(cell('1,0')), await walker.moveTo(cell('9,9'))]).to.eql([false, false]);
    walker.blocked$.subscribe(({ goal }) => walker.moveTo(goal));
    walker.moveTo(cell('2,0'));
    run(0.5);
    tilemap.setTile('ground', 1, 0, GRASS);
    run(2.5);
    expect(walker.x).to.equal(2);
  });

  it('ends a journey that is redirected, stopped or removed, but not one moved in the page', async () => {
    const { scene, walker, run } = await mountBoard('gggggg', `${WALKER}<iso-node></iso-node>`);
    const redirected = walker.moveTo(cell('5,0'));
    const stopped = walker.moveTo(cell('4,0'));
    run(1.25);
    walker.stop();
    run(3);
    expect(walker.x).to.equal(2);
    const moved = walker.moveTo(cell('0,0'));
    scene.querySelector('iso-node')!.append(walker);
    run(2);
    const removed = walker.moveTo(cell('5,0'));
    walker.remove();
    expect(await Promise.all([redirected, stopped, moved, removed])).to.eql([false, false, true, false]);
  });

  it('can be put elsewhere by a listener in the middle of a frame', async () => {
    const { scene, walker, run } = await mountBoard('gggggg', WALKER);
    walker.cellEntered$.subscribe((entered) => entered.cell.x === 1 && walker.placeAt(cell('5,0')));
    walker.moveTo(cell('3,0'));
    scene.step(3);
    run(1);
    expect([walker.x, walker.isMoving]).to.eql([5, false]);
  });

  it('walks in the cells of the scene under a parent that is moved and turned', async () => {
    const { walker, run } = await mountBoard('gggg gggg', `<iso-node x="1" y="1" rotation="90">${WALKER}</iso-node>`);
    walker.moveTo(cell('3,1'));
    run(2);
    expect([placeOf(walker.globalPosition), walker.rotation]).to.eql(['3,1', 270]);
  });

  it('keeps a steady pace in a straight line on zigzag grids, and across the seam of a round world', async () => {
    for (const orientation of ['hexagonal', 'staggered', 'orthogonal']) {
      const attributes = `orientation="${orientation}" wrap="both"`;
      const { scene, tilemap, walker, run } = await mountBoard(Array(8).fill('gggggggg').join(' '), WALKER, attributes);
      const goal = cell('7,6');
      const steps = tilemap.navigation.distance(walker.cell, goal);
      const paces: number[] = [];
      let last = scene.space.orientation.toWorld(0, 0);
      const arrival = walker.moveTo(goal, { diagonals: 'never' });
      run(steps, () => {
        const now = scene.space.orientation.toWorld(walker.x, walker.y);
        paces.push(+Math.hypot(now.x - last.x, now.y - last.y).toFixed(6));
        last = now;
        expect(tilemap.navigation.units.at(walker.cell)).to.eql([walker]);
      });
      expect([await arrival, steps < 5, placeOf(walker)], orientation).to.eql([true, true, '7,6']);
      // It comes round once on each axis.
      expect(paces.filter((pace) => pace !== 0.05).length, orientation).to.be.within(1, 2);
      scene.remove();
    }
  });

  it('climbs a ledge without a jump and without sinking into it', async () => {
    const { tilemap, walker, run } = await mountBoard('ggg', '<iso-walker speed="1" z="0.1"></iso-walker>');
    tilemap.setHeight(1, 0, 1);
    let last = 0.1;
    walker.moveTo(cell('2,0'));
    run(2, () => {
      const feet = walker.placement.world.z;
      expect(Math.abs(feet - last)).to.be.below(0.16);
      expect(feet).to.be.at.least(tilemap.getHeight(walker.cell.x, 0));
      last = feet;
    });
    expect([walker.x, walker.z]).to.eql([2, 0.1]);
  });

  it('walks in a scene without a map', async () => {
    const scene = await mountScene('<iso-walker speed="100"></iso-walker>');
    const walker = scene.querySelector('iso-walker')!;
    walker.moveTo(cell('-7,3'));
    await until(() => !walker.isMoving);
    expect(placeOf(walker)).to.equal('-7,3');
  });

  it('refuses what is not a cell, and a bad option', async () => {
    const { walker } = await mountBoard('gg', WALKER);
    expect(failureOf(() => walker.moveTo({ x: 0.5, y: NaN }))).to.match(/^bad-option.*<iso-walker>.*\(0.5, NaN\)/);
    expect(failureOf(() => walker.moveTo(cell('1,0'), { within: -1 }))).to.match(/^bad-option.*within/);
    expect(walker.isMoving).to.equal(false);
  });
});

describe('<iso-walker wander on>', () => {
  const PARK = 'pppgp pgpgp pppgg gpggg';
  const guest = (attributes = '') => `<iso-walker wander on="pavement" speed="5" ${attributes}></iso-walker>`;

  it('roams all the connected pavement and nothing else, and turns round only at a dead end', async () => {
    const { walker, run } = await mountBoard(PARK, guest('x="0" y="0"'));
    const entered = collect(walker.cellEntered$);
    run(40);
    const visits = entered.map((each) => cellKey(each.cell));
    expect([...new Set(visits)]).to.have.members('0,0 1,0 2,0 0,1 2,1 0,2 1,2 2,2 1,3'.split(' '));
    expect([...new Set(visits.filter((_, i) => i && visits[i - 1] === visits[i + 1]))]).to.eql(['1,3']);
  });

  it('repeats itself for a seed', async () => {
    const markup = ['a', 'a', 'b'].map((seed) => guest(`x="1" y="1" seed="${seed}"`)).join('');
    const { scene, run } = await mountBoard('ppp ppp ppp', markup);
    const [first, twin, other] = [...scene.querySelectorAll('iso-walker')].map((each) => collect(each.cellEntered$));
    run(5);
    expect(first).to.eql(twin).and.not.eql(other);
  });

  it('can be put, and sent, only on pavement', async () => {
    const { walker } = await mountBoard(PARK, guest('x="0" y="0"'));
    expect([walker.placeAt(cell('1,1')), walker.placeAt(cell('9,9')), walker.x]).to.eql([false, false, 0]);
    expect(await walker.moveTo(cell('4,0'))).to.equal(false);
    expect([walker.placeAt(cell('4,0')), walker.x]).to.eql([true, 4]);
  });

  it('warns of markup that puts it elsewhere, and starts on the nearest', async () => {
    const { walker, scene } = await mountBoard(PARK, guest('x="4" y="2"'));
    scene.step(0);
    await expectWarning(/<iso-walker> can stand only on pavement, which \(4, 2\) is not/);
    expect(walker.cell).to.eql(cell('4,1'));
  });

  it('scatters a crowd that is given no place', async () => {
    const { scene, tilemap } = await mountBoard('gppp gppp', guest().repeat(40));
    scene.step(0);
    const taken = new Set(tilemap.navigation.units.all().map((unit) => cellKey(unit.cell)));
    expect([...taken]).to.have.members(tilemap.navigation.cells('pavement').map(cellKey));
    scene.step(1);
    expect(new Set(tilemap.navigation.units.all().map(placeOf)).size, 'out of step').to.equal(40);
  });

  it('is on pavement in the first picture of a paused scene', async () => {
    const scene = await mountScene(gridMarkup('ggp') + guest(), 'paused');
    expect(placeOf(scene.querySelector('iso-walker')!)).to.equal('2,0');
  });

  it('rests without a way to go, wakes when one is laid, and leaves pavement that is taken up', async () => {
    const { scene, tilemap, walker, run } = await mountBoard('pggp', guest('x="0" y="0"'));
    run(0.25);
    expect(scene.tree.loop.isBusy).to.equal(false);
    tilemap.setTile('ground', 1, 0, PAVEMENT);
    run(0.15);
    expect(walker.cell).to.eql(cell('1,0'));
    tilemap.fill('ground', GRASS, { x: 0, y: 0, width: 2, height: 1 });
    run(0.2);
    expect(placeOf(walker)).to.equal('3,0');
  });
});
