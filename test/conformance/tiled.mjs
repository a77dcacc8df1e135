// Draws Tiled's public maps in a browser, through the cached path, and compares screenshots with Tiled's pictures.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/static-server.mjs';

const WINDOW = { width: 1200, height: 800 };
const MAGENTA = [255, 0, 255];
const RULES = { exact: { tolerance: 8, reach: 0, share: 0.001 }, near: { tolerance: 24, reach: 1, share: 0.01 } };
/** Maps that are newer than the Tiled that drew the pictures. They only have to load. */
const WITHOUT_PICTURE = ['rs-tiled/tiled_oblique.tmx'];
const REPEATS = { what: 'repeating image layers', pattern: / repeat[xy]="1"/g };
const SUB_RECTANGLES = {
  what: 'tile sub-rectangles',
  pattern: /(?<=<tile id="\d+") x="\d+" y="\d+" width="\d+" height="\d+"/g,
};
/**
 * The rasterizer of Tiled 1.8.2 drew these maps without a feature that they use and that we draw: it shows one copy
 * of a repeating image, and a whole atlas for each sub-rectangle. They must load as they are, and are then compared
 * with those attributes taken out. test/map/layers.test.ts checks the features themselves.
 */
const PICTURED_WITHOUT = {
  'bevy/maps/isometric/finite_diamond.tmx': REPEATS,
  'bevy/maps/orthogonal/finite.tmx': REPEATS,
  'bevy/maps/orthogonal/group_layers.tmx': REPEATS,
  'rs-tiled/tiled_repeat.tmx': REPEATS,
  'tiled/forest/forest.tmx': SUB_RECTANGLES,
};
const PAGE = '<!doctype html><link rel="icon" href="data:,"><script src="/library.js"></script><body style="margin:0">';

/** While `edit.pattern` is set, what it matches is left out of maps and tilesets. */
async function startServer(folder, edit) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../../components/index.ts', import.meta.url))],
    bundle: true,
    target: 'es2022',
    write: false,
    logLevel: 'error',
  });
  const files = { '/': ['text/html', PAGE], '/library.js': ['text/javascript', outputFiles[0].contents] };
  const edited = (url) =>
    readFileSync(join(folder, decodeURIComponent(url.slice('/maps/'.length))), 'utf8').replace(edit.pattern, '');
  const handle = ({ url }, response) => {
    const [type, body] = edit.pattern && /\.t[ms]x$/.test(url) ? ['text/xml', edited(url)] : (files[url] ?? []);
    return type && response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  };
  return serve({ '/maps/': folder }, { handle });
}

function showMap(page, map) {
  return page.evaluate(
    (src, { width, height }) => {
      document.body.innerHTML = `<iso-scene paused style="background:#f0f; width:${width}px; height:${height}px">
        <iso-tilemap parallax="false" objects="tiles" src="${src}"></iso-tilemap></iso-scene>`;
      // Puppeteer cannot hand back an error that holds an element.
      return document
        .querySelector('iso-scene')
        .settled()
        .catch(({ message }) => Promise.reject(new Error(message)));
    },
    `/maps/${map}`,
    WINDOW,
  );
}

async function screenshotAt(page, x, y) {
  await page.evaluate(
    (center) => {
      const scene = document.querySelector('iso-scene');
      scene.camera.clamp = false;
      scene.camera.set({ ...center, zoom: 1 });
      return scene.settled();
    },
    { x: x + WINDOW.width / 2, y: y + WINDOW.height / 2 },
  );
  return Buffer.from(await page.screenshot({ optimizeForSpeed: true }));
}

/** A window of a picture over magenta, and the number of its pixels that are painted. */
function cutWindow({ width, height, data }, left, top) {
  const pixels = new Uint8ClampedArray(WINDOW.width * WINDOW.height * 4);
  let painted = 0;
  for (let y = 0, to = 0; y < WINDOW.height; y++) {
    for (let x = 0; x < WINDOW.width; x++, to += 4) {
      const from = ((top + y) * width + left + x) * 4;
      const alpha = left + x < width && top + y < height ? data[from + 3] / 255 : 0;
      if (alpha) painted++;
      for (let c = 0; c < 3; c++)
        pixels[to + c] = alpha ? data[from + c] * alpha + MAGENTA[c] * (1 - alpha) : MAGENTA[c];
    }
  }
  return { pixels, painted };
}

/** Counts within the picture's own box, since Tiled cuts off what stands out of it. */
function countWrong(actual, expected, { width, height }, { tolerance, reach }) {
  const isClose = (at, x, y) => {
    const other = (y * WINDOW.width + x) * 4;
    for (let c = 0; c < 3; c++) if (!(Math.abs(actual[at + c] - expected[other + c]) <= tolerance)) return false;
    return true;
  };
  const steps = reach ? [-1, 0, 1] : [];
  let wrong = 0;
  for (let y = 0; y < Math.min(height, WINDOW.height); y++) {
    for (let x = 0; x < Math.min(width, WINDOW.width); x++) {
      const at = (y * WINDOW.width + x) * 4;
      if (!isClose(at, x, y) && !steps.some((dy) => steps.some((dx) => isClose(at, x + dx, y + dy)))) wrong++;
    }
  }
  return wrong;
}

/** Where windows start along one side, so that together they cover it. */
function windowStarts(length, side) {
  const count = Math.ceil(length / side);
  return Array.from({ length: count }, (_, i) => (i ? Math.round((i * (length - side)) / (count - 1)) : 0));
}

async function compare(page, folder, { map, picture, origin, match }) {
  const expected = PNG.sync.read(readFileSync(join(folder, picture)));
  const rule = RULES[match];
  for (const top of windowStarts(expected.height, WINDOW.height)) {
    for (const left of windowStarts(expected.width, WINDOW.width)) {
      const { pixels, painted } = cutWindow(expected, left, top);
      // Most of a large sparse map is empty.
      if (!painted && (left || top)) continue;
      const screenshot = await screenshotAt(page, origin[0] + left, origin[1] + top);
      const wrong = countWrong(PNG.sync.read(screenshot).data, pixels, expected, rule);
      if (wrong <= painted * rule.share) continue;
      const saved = join(tmpdir(), 'iso-scene-conformance');
      const file = join(saved, `${map.replaceAll('/', '_')}.png`);
      mkdirSync(saved, { recursive: true });
      writeFileSync(file, screenshot);
      throw new Error(`${wrong} of ${painted} pixels are wrong in the window at (${left}, ${top}). See ${file}`);
    }
  }
}

export async function check(sharedDir, filter = '') {
  const folder = join(sharedDir, 'tiled');
  const manifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  const entries = [...manifest, ...WITHOUT_PICTURE.map((map) => ({ map }))].filter(({ map }) => map.includes(filter));
  const edit = {};
  const notes = [];
  const [server, browser] = await Promise.all([
    startServer(folder, edit),
    launchBrowser(process.env.BROWSER_UNDER_TEST),
  ]);
  const failures = [];
  try {
    const page = await browser.newPage();
    await page.setViewport(WINDOW);
    await page.goto(server.origin);
    for (const entry of entries) {
      try {
        edit.pattern = undefined;
        await showMap(page, entry.map);
        const missing = PICTURED_WITHOUT[entry.map];
        if (missing) {
          notes.push(`${entry.map} is compared without its ${missing.what}, which Tiled's picture lacks`);
          edit.pattern = missing.pattern;
          await showMap(page, entry.map);
        }
        if (entry.picture) await compare(page, folder, entry);
      } catch (error) {
        failures.push(`${entry.map}: ${error.message.split('\n')[0]}`);
      }
    }
  } finally {
    await browser.close();
    server.close();
  }
  return { name: 'Tiled maps', passed: entries.length - failures.length, total: entries.length, failures, notes };
}
