import { expect } from '@open-wc/testing';
import { executeServerCommand, setViewport } from '@web/test-runner-commands';
import { rectsOverlap } from '../../src/math/rect.js';
import {
  CAMPUS,
  controlsOf,
  expectInside,
  expectPinnedAt,
  focused,
  part,
  parts,
  rest,
  shows,
  spoken,
} from '../places/support.js';
import { centerOf, isFirefox, press, screenshot } from '../support/device.js';
import { mount, pixelAt, until } from '../support/scene.js';

/** Only Chromium's driver can pretend to other media. */
const itWithMedia = isFirefox ? it.skip : it;
const emulate = (params: object) => executeServerCommand('devtools', { method: 'Emulation.setEmulatedMedia', params });

async function mountPage(attributes = '', sceneAttributes = '') {
  const holder =
    mount(`<main ${attributes}><iso-scene id="campus" label="Campus" paused controls ${sceneAttributes}>${CAMPUS}
    <iso-label x="2" y="27">Wood</iso-label><iso-minimap></iso-minimap></iso-scene><iso-directory for="campus"></iso-directory></main>`);
  const scene = holder.querySelector('iso-scene')!;
  await scene.settled();
  const [directory, minimap] = [holder.querySelector('iso-directory')!, holder.querySelector('iso-minimap')!];
  return {
    holder,
    scene,
    directory,
    minimap,
    controls: controlsOf(scene),
    marker: scene.querySelector<any>('#great-hall'),
  };
}

async function openEverything({ scene, directory, controls, marker }: any): Promise<void> {
  part(directory, 'directions').toggleAttribute('open');
  part(controls, 'layers').click();
  marker.open = true;
  await until(() => directory.shadowRoot.querySelector('select'));
  await scene.settled();
}

describe('a map page', () => {
  afterEach(async () => {
    if (!isFirefox) await emulate({ media: '', features: [] });
  });

  for (const [name, style] of [
    ['light', ''],
    ['dark', 'style="background:#14181d;color:#e8eaed;color-scheme:dark"'],
  ]) {
    it(`has no axe violations on a ${name} page, with everything open`, async () => {
      const page = await mountPage(style);
      await openEverything(page);
      await expect(page.holder).to.be.accessible();
    });
  }

  it('shows the focus at every stop of the Tab key, and reaches every kind of control', async () => {
    const page = await mountPage('style="width:560px;padding:10px"');
    page.directory.query = 'hall';
    await openEverything(page);
    mount('<button>After</button>');
    const reached = new Set<string>();
    page.scene.focus();
    await press('Tab', 'Shift+Tab');
    for (let stop = focused() as HTMLElement; stop.textContent !== 'After'; stop = focused() as HTMLElement) {
      const kind = stop.getAttribute('part')?.split(' ')[0] ?? stop.localName;
      if (!reached.has(kind)) {
        const { x, y } = stop.getBoundingClientRect();
        const clip = { x: Math.max(x + scrollX - 6, 0), y: Math.max(y + scrollY - 6, 0), width: 30, height: 30 };
        const withFocus = await screenshot(clip);
        stop.blur();
        const without = await screenshot(clip);
        stop.focus({ focusVisible: true, preventScroll: true } as FocusOptions);
        const changed = withFocus.data.filter((value, i) => Math.abs(value - without.data[i]) > 60).length;
        expect(changed, `the focus shows on ${kind}`).to.be.above(30);
      }
      reached.add(kind);
      await press('Tab');
    }
    expect([...reached]).to.include.members([
      'surface',
      'control',
      'input',
      'pin',
      'a',
      'close',
      'field',
      'category',
      'summary',
      'button',
      'place',
    ]);
  }).timeout(120_000);

  it('speaks the cell cursor', async () => {
    const { scene } = await mountPage('', 'cursor');
    scene.focus();
    await press('ArrowRight');
    const first = spoken(scene);
    await press('ArrowRight');
    expect(spoken(scene))
      .to.match(/\d+.*\d+/)
      .and.not.equal(first);
  });

  it('mirrors its controls, and not the map, right to left', async () => {
    const page = await mountPage('dir="rtl"');
    const { scene, controls, minimap, marker } = page;
    expectPinnedAt(marker, scene.cellToClient(marker));
    await openEverything(page);
    expectPinnedAt(marker, scene.cellToClient(marker));
    for (const element of [part(controls, 'zoom-in'), minimap])
      expect(centerOf(element).x).to.be.below(centerOf(scene).x);
    expect(centerOf(part(marker, 'close')).x).to.be.below(centerOf(part(marker, 'popup')).x);
    for (const element of [part(marker, 'popup'), part(controls, 'layer-list')]) expectInside(element, scene);
    expect(centerOf(scene.querySelector('iso-label')!).x).to.be.closeTo(scene.cellToClient({ x: 2, y: 27 }).x, 1);
  });

  describe('on a 360 px phone', () => {
    const { innerWidth: width, innerHeight: height } = window;
    after(() => setViewport({ width, height }));

    it('needs no sideways scrolling, and its controls fit and are large enough', async () => {
      await setViewport({ width: 360, height: 640 });
      const page = await mountPage('style="padding:0 16px"');
      const { scene, controls, minimap, marker, directory } = page;
      await openEverything(page);
      expect(document.documentElement.scrollWidth).to.be.at.most(360);
      const buttons = parts(controls, 'control');
      for (const element of [...buttons, minimap, part(controls, 'layer-list'), part(marker, 'popup')])
        expectInside(element, scene);
      const boxes = [...buttons, minimap].map((element) => element.getBoundingClientRect());
      expect(boxes.some((a, i) => boxes.slice(0, i).some((b) => rectsOverlap(a, b)))).to.equal(false);
      for (const target of [
        ...buttons,
        part(marker, 'pin'),
        part(marker, 'close'),
        ...directory.shadowRoot!.querySelectorAll('button'),
      ]) {
        expect(Math.min(target.offsetWidth, target.offsetHeight)).to.be.at.least(24);
      }
    });
  });

  itWithMedia('jumps instead of flying under reduced motion', async () => {
    const { scene, directory, controls } = await mountPage();
    await until(() => scene.clock.isOnScreen);
    part(controls, 'zoom-in').click();
    expect(scene.camera.isMoving).to.equal(true);
    await rest(scene);
    await emulate({ features: [{ name: 'prefers-reduced-motion', value: 'reduce' }] });
    for (const button of [parts(directory, 'place')[0], part(controls, 'zoom-in'), part(controls, 'reset')]) {
      const { view } = scene.camera;
      button.click();
      expect([scene.camera.view !== view, scene.camera.isMoving]).to.eql([true, false]);
    }
  });

  itWithMedia('keeps pins, icons and the chosen category apart under forced colours', async () => {
    await emulate({
      features: [
        { name: 'forced-colors', value: 'active' },
        { name: 'prefers-color-scheme', value: 'dark' },
      ],
    });
    const page = await mountPage();
    await openEverything(page);
    const { marker, controls, directory } = page;
    const styleOf = (host: Element, selector: string) => getComputedStyle(host.shadowRoot!.querySelector(selector)!);
    const { color, backgroundColor, outlineStyle } = styleOf(marker, '.popup');
    expect([color === backgroundColor, outlineStyle]).to.eql([false, 'solid']);
    expect([styleOf(marker, 'path').fill, styleOf(marker, 'path').stroke, styleOf(marker, 'circle').fill]).to.eql([
      backgroundColor,
      color,
      color,
    ]);
    expect(styleOf(controls, 'path').stroke).to.equal(color);
    const [chosen, other] = parts(directory, 'category').map((button) => getComputedStyle(button).borderTopWidth);
    expect(chosen).not.to.equal(other);
  });

  itWithMedia('is drawn anew for the paper when Chromium really prints', async () => {
    const { scene, marker } = await mountPage();
    const onScreen = scene.offsetWidth;
    const canvas = scene.shadowRoot!.querySelector('canvas')!;
    let widths: number[] = [];
    const measure = ({ matches }: MediaQueryListEvent) => {
      if (matches) widths = [scene.offsetWidth, canvas.getBoundingClientRect().width, canvas.width];
    };
    const print = matchMedia('print');
    print.addEventListener('change', measure);
    const pdf = await executeServerCommand<any, unknown>('devtools', {
      method: 'Page.printToPDF',
      params: { paperWidth: 5 },
    });
    print.removeEventListener('change', measure);
    expect(widths[0]).to.be.below(onScreen);
    expect(widths[1]).to.be.closeTo(widths[0], 1);
    expect(atob(pdf.data).includes(`/Width ${widths[2]}\n`), 'the canvas is printed as its pixels').to.equal(true);
    await scene.settled();
    expectPinnedAt(marker, scene.cellToClient(marker));
  });

  itWithMedia('prints the map, its pins and the whole list without the controls, even from off screen', async () => {
    mount('<div style="height:3000px"></div>');
    const { holder, scene, directory, minimap, controls, marker } = await mountPage();
    await emulate({ media: 'print' });
    // As in Firefox: the page is laid out for the narrower paper after this event, and no script runs before it prints.
    dispatchEvent(new Event('beforeprint'));
    holder.style.width = '500px';
    const picture = scene.shadowRoot!.querySelector('canvas')!.getBoundingClientRect();
    expect(picture.left).to.be.closeTo(0, 1);
    expect(picture.right).to.be.closeTo(500, 1);
    expect(pixelAt(scene, centerOf(scene))[3]).to.equal(255);
    expectPinnedAt(marker, scene.cellToClient(marker));
    expect([part(controls, 'zoom-in'), minimap, part(directory, 'field')].some(shows)).to.equal(false);
    expectInside(parts(directory, 'place')[24], part(directory, 'list'));
  });
});
