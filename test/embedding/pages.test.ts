// Rows that need a page of their own.
import { expect } from '@open-wc/testing';
import { CAMPUS, controlsOf, part, parts, rest, shows } from '../places/support.js';
import { frames, mount, until } from '../support/scene.js';

const MODULE = '<script type="module" src="/__library/esm.js"></script>';
const MAP = `<iso-scene id="campus" paused controls deep-link>${CAMPUS}</iso-scene>`;

async function openPage(head: string, body: string): Promise<any> {
  const frame = Object.assign(document.createElement('iframe'), { width: 760, height: 560 });
  const markup = `<!doctype html><script src="/test/embedding/record-problems.js"></script>${head}<body>${body}`;
  // Firefox gives a `srcdoc` page no origin for 'self' to match.
  frame.src = `/__library/page.html?${new URLSearchParams({ markup })}`;
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  mount('').append(frame);
  await loaded;
  const page = frame.contentWindow as any;
  page.scene = page.document.querySelector('iso-scene');
  await page.scene.settled();
  return page;
}

async function expectWorking({ scene }: any): Promise<void> {
  expect(scene.querySelectorAll('iso-marker').length).to.equal(25);
  scene.querySelector('#library').open = true;
  await scene.settled();
  expect(shows(part(scene.querySelector('#library'), 'popup'))).to.equal(true);
}

describe('the script loaded twice', () => {
  for (const [name, second] of [
    ['module', '<script type="module" src="/__library/esm.js?again"></script>'],
    ['classic script', '<script src="/__library/iife.js"></script>'],
  ]) {
    it(`is harmless with a second ${name}`, async () => {
      const page = await openPage(MODULE + second, MAP);
      await expectWorking(page);
      expect([...page.problems]).to.eql([]);
    });
  }

  it('warns once if the versions differ', async () => {
    const page = await openPage(MODULE + MODULE.replace('.js', '.js?version=9.9.9'), MAP);
    await expectWorking(page);
    expect(page.problems.length).to.equal(1);
    expect(page.problems[0]).to.match(/9\.9\.9 is unused/);
  });
});

describe("default-src 'self' and Trusted Types", () => {
  const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html">`;

  it('are not violated by any part of a map page', async () => {
    const extras = `<iso-minimap></iso-minimap><iso-label x="3" y="3">Wood</iso-label><iso-string name="close">Shut</iso-string>
      <iso-markers layer="Places"></iso-markers><iso-box x="2" y="2" color="red"></iso-box>
      <iso-marker label="Gate" x="1" y="1" color="teal" icon="/demo/icon.svg"></iso-marker></iso-scene><iso-directory for="campus"></iso-directory>`;
    const page = await openPage(POLICY + MODULE, MAP.replace('</iso-scene>', extras));
    const { scene, document } = page;
    const directory = document.querySelector('iso-directory');
    parts(directory, 'place')[3].click();
    part(controlsOf(scene), 'layers').click();
    part(directory, 'directions').toggleAttribute('open');
    await until(() => directory.shadowRoot.querySelector('select'));
    const from = Object.assign(directory.shadowRoot.querySelector('select'), { selectedIndex: 20 });
    from.dispatchEvent(new page.Event('change'));
    await rest(scene);
    expect(part(directory, 'way').textContent).to.match(/^Route from/);
    expect(
      page.getComputedStyle(scene.querySelector('iso-marker[color]').shadowRoot.querySelector('path')).fill,
    ).to.equal('rgb(0, 128, 128)');
    await frames(3);
    expect([...page.problems]).to.eql([]);

    // The policy is in force, and a violation would have been heard.
    document.body.setAttribute('style', 'color:red');
    await until(() => page.problems.length);
  });
});

describe('a scene that wpautop has cut at a blank line', () => {
  it('warns of each stranded node, with the cause and the fix, and still shows its map', async () => {
    const { problems, scene } = await openPage(
      MODULE,
      `<p><iso-scene label="Fair"><br />
<iso-tilemap columns="8" rows="8"></iso-tilemap></p>
<p><iso-marker x="2" y="3" label="Tickets">Cash only.</iso-marker><br />
<iso-markers src="/demo/maps/campus-places.csv"></iso-markers><br />
<iso-pyramid x="5" y="5"></iso-pyramid><br />
</iso-scene></p>`,
    );
    await until(() => problems.length >= 3);
    expect([...problems].map((text: string) => /<(iso-\w+)/.exec(text)![1])).to.have.members([
      'iso-marker',
      'iso-markers',
      'iso-pyramid',
    ]);
    for (const text of problems) expect(text).to.match(/outside any <iso-scene>.*wpautop.*remove its blank lines/);
    expect(scene.querySelector('iso-tilemap').map.columns).to.equal(8);
  });
});

describe('a page without scripts', () => {
  it('shows the fallback, which a page with scripts does not', async () => {
    const body = '<iso-scene><p slot="fallback">A list</p></iso-scene>';
    const frame = Object.assign(document.createElement('iframe'), { sandbox: 'allow-same-origin', srcdoc: body });
    mount('').append(frame);
    await until(() => shows(frame.contentDocument!.querySelector('p')));
    expect(shows((await openPage(MODULE, body)).document.querySelector('p'))).to.equal(false);
  });
});
