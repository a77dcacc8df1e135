import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as core from 'iso-scene/core';

const engine = new core.IsometricEngine();
engine.add(core.Shape.box(), 'steelblue');
const svg = core.toSVG(engine.projectScene(200, 100));
assert.match(svg, /^<svg xmlns=/);
assert.equal(svg.match(/<polygon /g).length, 3);

const fetch = (url) => new Response(readFileSync(new URL(url)));
const map = await core.loadMap(new URL('site/field.tmx', import.meta.url), { fetch });
assert.equal(map.getTile('Ground', 1, 1), 1);

assert.ok(Object.keys(await import('iso-scene/dofus')).length > 0);
const elements = await import('iso-scene');
assert.equal(elements.IsoError, core.IsoError);
assert.equal(elements.version, createRequire(import.meta.url)('iso-scene/package.json').version);
assert.equal(globalThis.window ?? globalThis.document, undefined);
