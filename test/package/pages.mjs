// What a user does in a browser with an installed copy. `folder` is the user's project.
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { serve } from '../../scripts/static-server.mjs';
import { settleScenes, withPage } from '../support/checks.mjs';

const DIST = 'node_modules/iso-scene/dist';
const GRASS = [32, 160, 64];
const TILED_MAP = '<iso-scene><iso-tilemap src="field.tmx"></iso-tilemap></iso-scene>';
const INLINE_MAP = `<iso-scene><iso-tilemap><iso-tile symbol="g" color="rgb(${GRASS})"></iso-tile>
<script type="text/plain">gg\ngg</script></iso-tilemap></iso-scene>`;
const CLASSIC_SCRIPT = `<script src="../${DIST}/iso-scene.iife.js"></script>`;

const moduleScript = (src) => `<script type="module" src="${src}"></script>`;

async function expectGrass(page, { problems }) {
  await settleScenes(page);
  const { x, y } = await page.$eval('iso-scene', (scene) => scene.cellToClient({ x: 1, y: 1 }));
  const { data } = PNG.sync.read(Buffer.from(await page.screenshot({ clip: { x, y, width: 1, height: 1 } })));
  assert.deepEqual([...data.subarray(0, 3)], GRASS);
  assert.deepEqual(problems, []);
}

export async function checkPages(run, browser, folder) {
  const server = await serve({ '/': folder });
  const open = (markup, use, root = server.origin) => {
    writeFileSync(join(folder, 'site/index.html'), `<!doctype html>${markup}`);
    return withPage(browser, `${root}/site/index.html`, use);
  };
  const bundle = async (...imports) => {
    const stdin = { contents: imports.map((name) => `import '${name}';`).join(''), resolveDir: folder };
    await build({
      stdin,
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      outdir: join(folder, 'site/bundled'),
    });
    return moduleScript('bundled/stdin.js');
  };
  const tagEntry = (tag) => `iso-scene/components/${tag}.js`;
  const tags = () =>
    readdirSync(join(folder, DIST, 'components'))
      .filter((file) => file.endsWith('.js'))
      .map((file) => basename(file, '.js'));
  const fileRoot = pathToFileURL(folder).href;

  await run('a bundler draws a map', async () => open((await bundle('iso-scene')) + TILED_MAP, expectGrass));
  await run('a bundler draws a map from two single tags', async () =>
    open((await bundle(tagEntry('iso-scene'), tagEntry('iso-tilemap'))) + TILED_MAP, expectGrass),
  );
  await run('each tag is defined by its own entry, and all by the main one', async () => {
    assert.ok(tags().includes('iso-scene'));
    for (const [entry, names] of [['iso-scene', tags()], ...tags().map((tag) => [tagEntry(tag), [tag]])]) {
      await open(await bundle(entry), async (page, { problems }) => {
        const missing = await page.evaluate((all) => all.filter((tag) => !customElements.get(tag)), names);
        assert.deepEqual({ entry, missing, problems }, { entry, missing: [], problems: [] });
      });
    }
  });
  await run('a script tag draws a map, and is fetched once even with a query', () =>
    open(moduleScript(`../${DIST}/iso-scene.js?ver=2`) + INLINE_MAP + TILED_MAP, async (page, log) => {
      await expectGrass(page, log);
      await page.$eval('iso-scene', (scene) => scene.remove());
      await expectGrass(page, log);
      assert.equal(log.requests.filter(({ pathname }) => pathname.endsWith('/iso-scene.js')).length, 1);
    }),
  );
  await run('the two bundles export the same names', () =>
    open(CLASSIC_SCRIPT, async (page) => {
      const fromModule = await page.evaluate(async (url) => Object.keys(await import(url)), `/${DIST}/iso-scene.js`);
      assert.ok(fromModule.includes('IsoNode'));
      assert.deepEqual(fromModule.sort(), await page.evaluate(() => Object.keys(window.IsoScene).sort()));
    }),
  );
  await run('a second classic script leaves the first one in charge', () =>
    open(CLASSIC_SCRIPT + CLASSIC_SCRIPT + TILED_MAP, async (page, log) => {
      await expectGrass(page, log);
      assert.ok(await page.$eval('iso-scene', (scene) => scene instanceof window.IsoScene.IsoNode));
    }),
  );
  await run('the classic script draws an inline map from file://', () =>
    open(CLASSIC_SCRIPT + INLINE_MAP, expectGrass, fileRoot),
  );
  await run('the classic script says why file:// cannot fetch a map', () =>
    open(
      CLASSIC_SCRIPT + TILED_MAP,
      (page) => assert.rejects(settleScenes(page), /field\.tmx.*file:\/\/ .*over HTTP/),
      fileRoot,
    ),
  );
  server.close();
}
