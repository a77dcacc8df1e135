import { expect } from '@open-wc/testing';
import { rectsOverlap } from '../../src/math/rect.js';
import { centerOf, click, hover } from '../support/device.js';
import {
  collect,
  expectWarning,
  mount,
  mountScene,
  pixelAt,
  rejection,
  takeWarnings,
  until,
} from '../support/scene.js';
import { expectPinnedAt, expectSame, fileUrl, GRID, mountMarkers, part, shows } from './support.js';

const table = (data: BlobPart) => `<iso-markers src="${fileUrl(data)}"></iso-markers>`;

describe('<iso-markers> with a table', () => {
  const utf16 = (text: string) => new Uint16Array([0xfeff, ...[...text].map((letter) => letter.charCodeAt(0))]);
  const latin = (text: string) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
  const files = {
    CSV: 'label,x,y\nCrêpes,3,6.5\nGate,8,1',
    'a German spreadsheet': latin('Stände;;\r\nName;X;Y\r\nCrêpes;3;6,5\r\nGate;8;1\r\n'),
    'UTF-16 with tabs': utf16('Title\tx\ty\r\nCrêpes\t3\t6.5\r\nGate\t8\t1'),
    JSON: '[{"name":"Crêpes","x":3,"y":6.5},{"name":"Gate","x":8,"y":1}]',
  };
  for (const [name, data] of Object.entries(files)) {
    it(`makes one child for each row of ${name}`, async () => {
      const [scene, ...markers] = await mountMarkers(table(data));
      expect(markers.map(({ label, x, y }) => `${label} ${x} ${y}`)).to.eql(['Crêpes 3 6.5', 'Gate 8 1']);
      expectSame(markers[0].parentElement, scene.querySelector('iso-markers'));
      scene.camera.set({ x: 300, zoom: 1.2 });
      await scene.settled();
      scene.camera.panBy(25, 10);
      await scene.settled();
      expectPinnedAt(markers[1], scene.cellToClient({ x: 8, y: 1 }));
    });
  }

  it('fills the popup with text, a picture and a link, and nothing that runs', async () => {
    const picture = `${location.origin}/demo/icon.svg`;
    const [scene, good, bad] = await mountMarkers(
      table(
        `id,label,x,y,category,description,link,image\na,A,8,8,Food,<img src=x> <b>hot</b>,/menu,${picture}\nb,B,1,1,,,javascript:void 0,`,
      ),
    );
    await expectWarning(/row 3: its link is left out/);
    expect([good.id, good.category, bad.children.length]).to.eql(['a', 'Food', 0]);
    expect([...good.querySelectorAll('*')].map(({ localName }) => localName)).to.eql(['img', 'div', 'a']);
    expect(good.textContent).to.equal('<img src=x> <b>hot</b>More about A');
    expect([good.querySelector('a')!.getAttribute('href'), good.querySelector('img')!.src]).to.eql(['/menu', picture]);
    const before = centerOf(good);
    await click(before);
    expect(centerOf(good)).to.eql(before);
    await until(() => good.querySelector('img')!.naturalWidth);
    // The picture has made the popup taller since it was placed.
    await until(() => {
      const [popup, pin] = [part(good, 'popup'), good].map((one) => one.getBoundingClientRect());
      return !rectsOverlap(popup, pin) && popup.bottom <= scene.clientHeight;
    });
  });

  it('reports bad rows and repeated ids by number, and loads the rest', async () => {
    const [, ...markers] = await mountMarkers(table('id,label,x,y\na,A,1,1\nb,B,left,2\na,C,3,3'));
    await expectWarning(/row 3: skipped/);
    await expectWarning(/row 4: its id "a" is left out/);
    expect(markers.map(({ id, label }) => id + label)).to.eql(['aA', 'C']);
  });

  it('does not flood the console', async () => {
    const [scene] = await mountMarkers(table(`label,x,y\n${'A,?,1\n'.repeat(500)}`));
    expect(takeWarnings().length).to.equal(21);
    expect(collect(scene.querySelector('iso-markers')!.placesLoad$)[0].warnings.length).to.equal(500);
  });

  for (const [markup, pattern] of [
    [table('label,x\nA,1'), /no "y" column/],
    ['<iso-markers src="/no-such-table.csv"></iso-markers>', /no-such-table\.csv/],
    ['<iso-markers layer="Shops"></iso-markers>', /no object layer "Shops"/],
  ] as const) {
    it(`fails with ${pattern}, and other markers carry on`, async () => {
      const scene = mount(`<iso-scene>${GRID}${markup}<iso-marker label="A"></iso-marker></iso-scene>`).querySelector(
        'iso-scene',
      )!;
      expect((await rejection(scene.settled())).message).to.match(pattern);
      await expectWarning(pattern);
      expect(part(scene, 'error').textContent).to.match(pattern);
      expect(shows(scene.querySelector('iso-marker'))).to.equal(true);
    });
  }

  it('replaces only its own markers, with those of the last src', async () => {
    const [scene] = await mountMarkers(
      table('label,x,y\nA,1,1').replace('></', '><iso-marker label="Mine" x="8"></iso-marker></'),
    );
    const markers = scene.querySelector('iso-markers')!;
    markers.src = fileUrl('label,x,y\nB,1,1');
    markers.src = fileUrl('label,x,y\nC,1,1');
    await scene.settled();
    expect([...markers.children].map((one: any) => one.label)).to.eql(['Mine', 'C']);
    markers.removeAttribute('src');
    await scene.settled();
    expect(markers.children.length).to.equal(1);
  });

  it('keeps its markers when the scene moves', async () => {
    const [scene, marker] = await mountMarkers(table('label,x,y\nA,1,1'));
    mount('').append(scene);
    await scene.settled();
    expectSame(scene.querySelector('iso-marker'), marker);
    expectPinnedAt(marker, scene.cellToClient(marker));
  });

  it('does not double its markers in a copy of the scene', async () => {
    const [scene] = await mountMarkers(table('label,x,y\nA,1,1'));
    const copy = mount(scene.outerHTML).querySelector('iso-scene')!;
    await copy.settled();
    expect(copy.querySelectorAll('iso-marker').length).to.equal(1);
    expectPinnedAt(copy.querySelector('iso-marker')!, copy.cellToClient({ x: 1, y: 1 }));
  });

  it('warns without a source', async () => {
    await mountMarkers('<iso-markers></iso-markers>');
    await expectWarning(/has no places/);
  });
});

describe('<iso-markers> with an object layer', () => {
  const points = (text: string) => text.split(' ').map((pair) => ({ x: +pair.split(',')[0], y: +pair.split(',')[1] }));
  const properties = [
    { name: 'Description', type: 'string', value: 'Cold <i>water</i>' },
    { name: 'id', type: 'string', value: 'well' },
  ];
  const objects = [
    { id: 1, name: 'Well', type: 'Water', point: true, x: 96, y: 32, properties },
    { id: 2, name: 'Hall', x: 160, y: 160, polygon: points('0,0 128,0 128,32 32,32 32,128 0,128') },
    { id: 3, name: 'Office', x: 256, y: 160, width: 32, height: 32 },
    { id: 4, name: 'Trail', x: 16, y: 144, polyline: points('0,0 0,160') },
    { id: 5, name: 'Secret', x: 0, y: 0, point: true, visible: false },
  ];
  const mountLayer = async (extra: object[] = []) => {
    const layers = [{ type: 'objectgroup', id: 1, name: 'Places', objects: [...objects, ...extra] }];
    const map = {
      type: 'map',
      orientation: 'isometric',
      width: 10,
      height: 10,
      tilewidth: 64,
      tileheight: 32,
      tilesets: [],
      layers,
    };
    const scene = await mountScene(
      `<iso-markers layer="Places"></iso-markers><iso-tilemap src="${fileUrl(JSON.stringify(map))}"></iso-tilemap>`,
    );
    return [scene, ...scene.querySelectorAll('iso-marker')] as any[];
  };

  it('puts a marker on each named object, with its properties', async () => {
    const [scene, ...markers] = await mountLayer([{ id: 9, x: 1, y: 1, point: true }]);
    await expectWarning(/object 9: skipped, since it has no name/);
    expect(markers.map(({ label }) => label)).to.eql(['Well', 'Hall', 'Office', 'Trail']);
    expect([markers[0].id, markers[0].category, markers[0].textContent]).to.eql(['well', 'Water', 'Cold <i>water</i>']);
    expectPinnedAt(markers[0], scene.mapToClient({ x: 384, y: 64 }));
    expect(Math.min(markers[1].x, markers[1].y), 'inside an arm of the L').to.be.within(4.5, 5.5);
  });

  it('lights a shape under the pointer, by its true outline, and opens it on a click', async () => {
    const [scene, , hall, office, trail] = await mountLayer();
    const [arm, notch] = [scene.cellToClient({ x: 5, y: 8 }), scene.cellToClient({ x: 8, y: 8 })];
    const alphaAfter = async (point: any) => (await hover(point), await scene.settled(), pixelAt(scene, arm, true)[3]);
    const resting = await alphaAfter(notch);
    expect(resting).to.be.above(0);
    for (const point of [arm, centerOf(hall)]) {
      expect(await alphaAfter(point)).to.be.above(resting * 2);
      expect(await alphaAfter({ x: 700, y: 400 })).to.equal(resting);
    }
    for (const [x, y, marker] of [
      [5, 8, hall],
      [8.3, 5.2, office],
      [0, 8.5, trail],
    ]) {
      await click(scene.cellToClient({ x, y }));
      expect(marker.open, marker.label).to.equal(true);
      await click({ x: 620, y: 350 });
    }
    scene.querySelector('iso-markers').hidden = true;
    expect(await alphaAfter(arm)).to.equal(0);
  });

  it('keeps its markers and regions when the scene moves', async () => {
    const [scene, , hall] = await mountLayer();
    mount('').append(scene);
    await scene.settled();
    await click(scene.cellToClient({ x: 5, y: 8 }));
    expect([hall.isConnected, hall.open]).to.eql([true, true]);
  });
});
