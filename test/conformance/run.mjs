// Checks the library against public data: npm run conformance -- <shared folder> [part of a map's path]
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as dofus from './dofus.mjs';
import * as paths from './paths.mjs';
import * as tiled from './tiled.mjs';

const [folder = '../shared', filter] = process.argv.slice(2);
const sharedDir = resolve(folder);
if (!existsSync(join(sharedDir, 'tiled/manifest.json'))) {
  console.error(`${sharedDir} does not hold the test data. Name its folder: npm run conformance -- ../shared`);
  process.exit(1);
}

let passed = 0;
let failed = 0;
for (const suite of filter ? [tiled] : [tiled, paths, dofus]) {
  const result = await suite.check(sharedDir, filter);
  console.log(`${result.name}: ${result.passed} of ${result.total}`);
  for (const note of result.notes ?? []) console.log(`  NOTE ${note}`);
  for (const failure of result.failures) console.log(`  FAIL ${failure}`);
  passed += result.passed;
  failed += result.failures.length;
}
console.log(`${passed} passed, ${failed} failed`);
if (failed > 0 || passed === 0) process.exitCode = 1;
