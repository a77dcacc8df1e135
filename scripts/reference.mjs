// Keeps the element reference, the report of the public surface and the list of error codes true to the source.
//   (no option)       writes the reference and the report
//   --check           writes nothing, and fails if either is out of date
//   --allow-removals  lets names leave the report, which breaks users' pages
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { createProgram } from './build/compile.mjs';
import { classesIn, createManifest } from './build/manifest.mjs';
import { documentedCodes, findErrorCodes } from './reference/error-codes.mjs';
import { referenceMarkdown } from './reference/markdown.mjs';
import { formatSurface, missingFrom, publicSurface } from './reference/surface.mjs';

const REFERENCE = 'docs/reference.md';
const REPORT = 'test/package/public-surface.txt';
const ERRORS = 'docs/limits.md';

const { values: flags } = parseArgs({ options: { check: { type: 'boolean' }, 'allow-removals': { type: 'boolean' } } });
const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
const problems = [];

function update(file, text) {
  if (!flags.check) writeFileSync(file, text);
  else if (read(file) !== text) problems.push(`${file} is out of date. Run "npm run reference".`);
}

const program = createProgram();
const manifest = createManifest(program);
const codes = findErrorCodes(program);
const surface = publicSurface(program, manifest, [...codes.keys()]);

update(REFERENCE, referenceMarkdown(manifest));

const gone = flags['allow-removals'] ? [] : missingFrom(surface, read(REPORT));
problems.push(...gone.map((name) => `A public name has disappeared: ${name}`));
if (gone.length === 0) update(REPORT, formatSurface(surface));

const documented = documentedCodes(read(ERRORS));
for (const [code, file] of codes) if (!documented.includes(code)) problems.push(`${ERRORS} lacks "${code}" (${file}).`);
for (const code of documented) if (!codes.has(code)) problems.push(`${ERRORS} lists "${code}", which nothing throws.`);

const classes = classesIn(manifest);
const fired = classes.flatMap(({ events }) => events.map(({ name }) => name));
for (const event of surface.get('event'))
  if (!fired.includes(event)) problems.push(`No element has "@fires ${event}".`);
for (const { name, tagName, description, attributes, events } of classes) {
  if (tagName && !description) problems.push(`${name} has no doc comment.`);
  for (const item of attributes.filter((each) => !each.description && !each.inheritedFrom)) {
    problems.push(`${name}'s attribute "${item.name}" has no doc comment.`);
  }
  for (const item of events.filter(
    (each) => each.name.startsWith('iso-') && !surface.get('event').includes(each.name),
  )) {
    problems.push(`${name}'s event "${item.name}" is not in GlobalEventHandlersEventMap.`);
  }
}

console.log(
  problems.join('\n') || `The reference is current: ${surface.get('tag').length} tags, ${codes.size} error codes.`,
);
if (problems.length > 0) process.exitCode = 1;
