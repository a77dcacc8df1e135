// Measures the gzipped size of what a plain page downloads, says what takes the bytes, and fails past a guard.
// `npm run size -- --files` lists single modules.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import config from '../rollup.config.mjs';
import { settleScenes, withPage } from '../test/support/checks.mjs';
import { launchBrowser } from './browser.mjs';
import { packageFolderOf } from './build/licences.mjs';
import { serve } from './static-server.mjs';

const THREE_TAGS = ['iso-scene', 'iso-tilemap', 'iso-marker'];
const PLAIN_PAGE = `<!doctype html><script type="module" src="iso-scene.js"></script>
<iso-scene><iso-tilemap src="/maps/town.tmx"></iso-tilemap><iso-marker x="9" y="9" label="A">Text</iso-marker></iso-scene>`;

const folder = mkdtempSync(join(tmpdir(), 'iso-scene-size-'));
const threeTagsEntry = join(folder, 'three-tags.js');
const importOf = (tag) => `import ${JSON.stringify(resolve(`dist/components/${tag}.js`))};`;
writeFileSync(threeTagsEntry, THREE_TAGS.map(importOf).join('\n'));

/** In KB of 1,000 bytes. `guard` is just above the size reached, so that growth is a decision. */
const BUNDLES = [
  { name: 'Scene, tile map and marker, bundled alone', input: threeTagsEntry, goal: 42, guard: 75 },
  { name: 'dist/iso-scene.js', input: config.input, goal: 90, guard: 155 },
];

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const gzipped = (code) => gzipSync(code, { level: 9 }).length / 1000;
const row = (size, text) => console.log(`${size.toFixed(1).padStart(8)} KB  ${text}`);

/** Chunks count as the browser asks for them, so code that is imported on demand but always needed is counted. */
async function chunksLoadedBy(browser, dir, chunks) {
  writeFileSync(join(dir, 'index.html'), PLAIN_PAGE);
  const server = await serve({ '/': dir, '/maps/': 'demo/maps' });
  const requested = await withPage(browser, `${server.origin}/`, async (page, { requests }) => {
    await settleScenes(page);
    await page.waitForNetworkIdle({ idleTime: 300 });
    return requests.map(({ pathname }) => basename(pathname));
  }).finally(server.close);
  return chunks.filter(({ fileName }) => requested.includes(fileName));
}

function partOf(id) {
  const library = packageFolderOf(id);
  if (library) return library.replace(/.*node_modules./, '');
  const file = relative('dist/lib', id);
  return process.argv.includes('--files') ? file : dirname(file);
}

/** Gzip has no size for a part of a file, so the total is shared out by minified length. */
function printParts(chunks, total) {
  const lengths = new Map();
  for (const [id, { code }] of chunks.flatMap(({ modules }) => Object.entries(modules))) {
    const length = code ? transformSync(code, { minify: true }).code.length : 0;
    lengths.set(partOf(id), (lengths.get(partOf(id)) ?? 0) + length);
  }
  const scale = total / sum([...lengths.values()]);
  for (const [part, length] of [...lengths].sort((a, b) => b[1] - a[1])) {
    if (length * scale >= 0.1) row(length * scale, `  ${part}`);
  }
}

async function measure(browser, { name, input, goal, guard }) {
  const dir = mkdtempSync(join(folder, 'bundle-'));
  const { output } = await (await rollup({ ...config, input })).write({ ...config.output[0], dir });
  const chunks = output.filter(({ type }) => type === 'chunk');
  const loaded = await chunksLoadedBy(browser, dir, chunks);
  const size = sum(loaded.map(({ code }) => gzipped(code)));

  console.log(`\n${name}`);
  row(
    size,
    `loaded by a plain page, in ${loaded.map((chunk) => chunk.name).join(', ')} (goal ${goal}, guard ${guard})`,
  );
  printParts(loaded, size);
  const rest = chunks.filter((chunk) => !loaded.includes(chunk));
  const restSizes = rest.map(({ code }) => gzipped(code));
  row(
    sum(restSizes),
    `more on demand: ${rest.map((chunk, i) => `${chunk.name} ${restSizes[i].toFixed(1)}`).join(', ')}`,
  );
  if (size <= guard) return;
  console.log(`FAIL  ${name} is past its guard. Load the new code on demand, or raise the guard in scripts/size.mjs.`);
  process.exitCode = 1;
}

const browser = await launchBrowser();
try {
  for (const bundle of BUNDLES) await measure(browser, bundle);
  console.log('\ndist/iso-scene.iife.js');
  row(gzipped(readFileSync('dist/iso-scene.iife.js')), 'everything in one classic script');
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
