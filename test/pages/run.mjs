// Loads every HTML example of the docs and every demo page against dist/. `npm run test:pages -- <pattern>` picks some.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import axe from 'axe-core';
import { launchBrowser } from '../../scripts/browser.mjs';
import { elementsIn } from '../../scripts/build/manifest.mjs';
import { serve } from '../../scripts/static-server.mjs';
import { Checks, settleScenes, withPage } from '../support/checks.mjs';
import { findExamples, pageFor } from './examples.mjs';
import { findUnknownMarkup } from './find-unknown-markup.mjs';

/** Examples stand here, so that the files they name are the demo's. */
const EXAMPLE_PATH = '/demo/maps/example.html';
const PHONE = { width: 360, height: 740 };

const elements = elementsIn(JSON.parse(readFileSync('dist/custom-elements.json', 'utf8')));
const attributesByTag = Object.fromEntries(
  elements.map(({ tagName, attributes }) => [tagName, attributes.map(({ name }) => name)]),
);

let example = '';
function handle(request, response) {
  if (request.url === EXAMPLE_PATH) {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(pageFor(example));
    return true;
  }
  // Examples name the bundle by whichever path suits their story.
  request.url = request.url.replace(/^.*\/(iso-scene[^/]*\.js)/, '/dist/$1');
  return false;
}

const server = await serve({ '/demo/': 'demo', '/dist/': 'dist', '/docs/': 'docs' }, { handle });
const browser = await launchBrowser();

async function findAxeViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.map(
    ({ id, help, nodes }) =>
      `axe ${id}: ${help}: ${nodes
        .slice(0, 5)
        .map(({ target }) => target)
        .join(' | ')}`,
  );
}

async function findOverflow(page) {
  const excess = await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  return excess > 0 ? [`The page is ${excess} px wider than the window`] : [];
}

/** What is wrong with a page once its scenes have settled. `finders` look for more. */
function problemsOf(path, finders = [], viewport) {
  const inspect = async (page, { problems }) => {
    await settleScenes(page).catch(({ message }) => problems.push(message));
    // Set-up is validated, and scripts go on, after the first picture.
    await page.waitForNetworkIdle({ idleTime: 300 });
    problems.push(...(await page.evaluate(findUnknownMarkup, attributesByTag)));
    for (const find of finders) problems.push(...(await find(page)));
    return problems;
  };
  return withPage(browser, server.origin + path, inspect, viewport);
}

async function expectClean(...page) {
  const problems = await problemsOf(...page);
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

const checks = new Checks(process.argv[2]);
try {
  await checks.run('a page with faults of every kind is caught', async () => {
    example = `<iso-scene zom="2"><iso-node x="east"></iso-node><iso-tilemap src="none.tmx"></iso-tilemap></iso-scene>
      <template><iso-bx></iso-bx></template><button style="width: 500px"></button><script>missing()</script>`;
    const problems = (await problemsOf(EXAMPLE_PATH, [findAxeViolations, findOverflow], PHONE)).join('\n');
    for (const fault of [/"zom"/, /warn: .*east/, /none.tmx/, /<iso-bx>/, /button-name/, /wider/, /Uncaught/]) {
      assert.match(problems, fault);
    }
  });
  for (const { name, markup } of findExamples()) {
    example = markup;
    await checks.run(name, () => expectClean(EXAMPLE_PATH));
  }
  for (const file of readdirSync('demo').filter((name) => name.endsWith('.html'))) {
    await checks.run(`demo/${file}`, () => expectClean(`/demo/${file}`, [findAxeViolations, findOverflow]));
    await checks.run(`demo/${file} on a phone`, () =>
      expectClean(`/demo/${file}`, [findAxeViolations, findOverflow], PHONE),
    );
  }
} finally {
  await browser.close();
  server.close();
}
checks.finish();
