import { expect } from '@open-wc/testing';
import { centerOf, click, drag, press } from '../support/device.js';
import { collect, expectWarning, frames, mount, mountScene, pixelAt, until } from '../support/scene.js';
import {
  CAMPUS,
  clearAddress,
  controlsOf,
  expectInside,
  expectSame,
  focused,
  GRID,
  mountMarkers,
  part,
  parts,
  rest,
  shows,
  spoken,
} from './support.js';

describe('controls', () => {
  it('zoom and reset, say so, and take no click from the map', async () => {
    const [scene] = await mountMarkers('', 'controls');
    const clicks = collect(scene.cellClick$);
    await click(centerOf(scene));
    const use = async (name: string) => {
      await click(centerOf(part(controlsOf(scene), name)));
      await rest(scene);
      return [scene.camera.zoom, spoken(scene)];
    };
    expect(await use('zoom-in')).to.eql([2, 'Zoom 200%']);
    expect(await use('reset')).to.eql([1, 'View reset']);
    expect(await use('zoom-out')).to.eql([0.5, 'Zoom 50%']);
    expect([part(controlsOf(scene), 'zoom-out').ariaDisabled, clicks.length]).to.eql(['true', 1]);
    part(controlsOf(scene), 'zoom-in').click();
    part(controlsOf(scene), 'zoom-in').click();
    await rest(scene);
    expect(scene.camera.zoom).to.equal(2);
    scene.controls = false;
    await scene.settled();
    expectSame(controlsOf(scene), null);
  });

  it('fill the screen and leave it', async () => {
    const [scene] = await mountMarkers('', 'controls');
    const button = () => part(controlsOf(scene), 'fullscreen');
    button().focus();
    await press('Enter');
    await until(() => button().ariaLabel === 'Leave full screen');
    expectSame(document.fullscreenElement, scene);
    expectSame(focused(), button());
    await press('Enter');
    await until(() => !document.fullscreenElement && button().ariaLabel === 'Full screen');
  });

  it('switch layers and tables by keyboard', async () => {
    const scene = await mountScene(CAMPUS, 'controls paused');
    const controls = controlsOf(scene);
    part(controls, 'layers').focus();
    await press('Enter');
    const names = [...part(controls, 'layer-list').children].map(({ textContent }) => textContent!.trim());
    expect(names).to.eql(['Places', 'Scenery', 'Waves', 'Ground']);
    await press('Tab', ' ', 'Tab', ' ', 'Tab', 'Tab', ' ');
    await scene.settled();
    expect([...scene.querySelectorAll('iso-marker')].some(shows)).to.equal(false);
    expect(pixelAt(scene, scene.cellToClient({ x: 14, y: 5 }))[3]).to.equal(0);
    await press(' ', 'Escape');
    await scene.settled();
    expect(pixelAt(scene, scene.cellToClient({ x: 14, y: 5 }))[3]).to.equal(255);
    expectSame(focused(), part(controls, 'layers'));
    expect(parts(controls, 'layer-list').length).to.equal(0);
  });

  it('can be styled from the page', async () => {
    mount('<style>iso-scene::part(zoom-in){color:red}</style>');
    const [scene] = await mountMarkers('', 'controls');
    expect(getComputedStyle(part(controlsOf(scene), 'zoom-in')).color).to.equal('rgb(255, 0, 0)');
  });
});

describe('<iso-minimap>', () => {
  const TILES = `<iso-tilemap orientation="orthogonal" tile-width="160" tile-height="180"><iso-tile symbol="r" color="red"></iso-tile>
    <iso-tile symbol="b" color="blue"></iso-tile><script type="text/plain">\nrrbb\nrrbb\n</script></iso-tilemap>`;

  async function mountMinimap() {
    const scene = await mountScene(`${TILES}<iso-minimap></iso-minimap>`);
    const minimap = scene.querySelector('iso-minimap')!;
    const box = () => minimap.shadowRoot!.querySelector('canvas')!.getBoundingClientRect();
    const colorAt = (share: number) =>
      pixelAt(minimap as any, { x: box().x + box().width * share, y: box().y + 10 }).join();
    return { scene, minimap, box, colorAt };
  }

  it('shows the whole map and where the view is, and moves the view', async () => {
    const { scene, minimap, box, colorAt } = await mountMinimap();
    expectInside(minimap, scene);
    expect([colorAt(0.1), colorAt(0.9)]).to.eql(['255,0,0,255', '0,0,255,255']);
    scene.camera.set({ x: 160, y: 90, zoom: 2 });
    await scene.settled();
    const frame = part(minimap, 'view').getBoundingClientRect();
    expect(frame.x).to.be.closeTo(box().x, 1.5);
    expect(frame.width).to.be.closeTo(box().width / 2, 1.5);
    await drag(centerOf(minimap), { x: box().x + box().width * 0.7, y: centerOf(minimap).y });
    expect(scene.camera.x).to.be.closeTo(448, 8);
  });

  it('follows an edit, and then lets the scene rest', async () => {
    const { scene, colorAt } = await mountMinimap();
    scene.querySelector('iso-tilemap')!.setTile(1, 0, 0, 2);
    await until(() => colorAt(0.1) === '0,0,255,255');
    await frames(3);
    const drawn = scene.stats.frames;
    await new Promise((resolve) => setTimeout(resolve, 1500));
    expect(scene.stats.frames).to.equal(drawn);
  });
});

describe('deep-link', () => {
  afterEach(clearAddress);

  async function mountThree() {
    const nodes = `${GRID}<iso-markers><script type="text/plain">id,label,x,y\n,"A, B & C",5,5\nmill,Mill,2,2</script></iso-markers>`;
    const holder = mount(
      ['id="town"', '', '']
        .map((id) => `<iso-scene ${id} deep-link style="width:320px;height:180px">${nodes}</iso-scene>`)
        .join(''),
    );
    const scenes = [...holder.querySelectorAll('iso-scene')];
    await Promise.all(scenes.map((scene) => scene.settled()));
    return scenes;
  }

  it('keeps each scene in the address, without history, and restores them', async () => {
    history.replaceState({ mine: 1 }, '', '#tab=2');
    const { length } = history;
    const scenes = await mountThree();
    scenes[0].camera.set({ x: 300, y: 150, zoom: 2 });
    await until(() => location.hash === '#tab=2&town=300,150,2');
    scenes[2].querySelector('iso-marker')!.open = true;
    await until(() => location.hash === '#tab=2&town=300,150,2&map2=,,,A%2C%20B%20%26%20C');
    expect([history.length, history.state]).to.eql([length, { mine: 1 }]);
    scenes[0].parentElement!.remove();

    const again = await mountThree();
    expect(again[0].camera.view).to.eql({ x: 300, y: 150, zoom: 2 });
    expect(again.map((scene) => scene.querySelector('iso-marker')!.open)).to.eql([false, false, true]);
    again[0].resetView();
    again[2].querySelector('iso-marker')!.open = false;
    await until(() => location.hash === '#tab=2');
  });

  it('follows a link to a view, and takes what it can from a damaged one', async () => {
    history.replaceState(null, '', '#town=1,NaN,-3,%E0%A4%A&map=5');
    const [scene, second] = await mountThree();
    expect([scene.camera.zoom, second.camera.zoom]).to.eql([0.5, 0.5]);
    location.replace('#town=320,80,3,mill');
    await until(() => scene.querySelector('#mill[open]'));
    expect(scene.camera.view).to.eql({ x: 320, y: 80, zoom: 3 });
  });

  it("takes the place of a plain link's fragment", async () => {
    const [scene] = await mountThree();
    location.replace('#mill');
    await until(() => /^#town=[\d.,]+mill$/.test(location.hash));
    expect(scene.querySelector('#mill')!.hasAttribute('open')).to.equal(true);
  });
});

describe('<iso-string>', () => {
  it('replaces strings in the scene, its markers and its widgets, and follows edits', async () => {
    const [scene, marker] = await mountMarkers(
      `<iso-marker label="A"></iso-marker><iso-marker label="B"></iso-marker>
      <iso-string name="zoom-in">\n  Näher\n</iso-string><iso-string name="cluster">{count} Orte</iso-string>
      <iso-string name="search">Suche</iso-string><iso-string name="scene-label">Karte</iso-string>`,
      'id="town" controls',
    );
    const directory = mount('<iso-directory for="town"></iso-directory>').querySelector('iso-directory')!;
    const names = async () => {
      await scene.settled();
      const named = [
        part(controlsOf(scene), 'zoom-in'),
        part(marker, 'cluster'),
        part(directory, 'field'),
        part(scene, 'surface'),
      ];
      return named.map(({ ariaLabel }) => ariaLabel);
    };
    expect(await names()).to.eql(['Näher', '2 Orte', 'Suche', 'Karte']);
    const [zoom, cluster, search] = scene.querySelectorAll('iso-string');
    expect(zoom.getBoundingClientRect().width).to.equal(0);
    zoom.remove();
    cluster.textContent = '{label} +';
    search.name = 'close';
    expect(await names()).to.eql(['Zoom in', 'A +', 'Search places', 'Karte']);
  });

  it('warns of a name that nothing uses', async () => {
    await mountMarkers('<iso-string name="zom-in">Näher</iso-string>');
    await expectWarning(/name="zom-in".*names no built-in string/);
  });
});
