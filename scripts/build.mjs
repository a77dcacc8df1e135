import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { rollup } from 'rollup';
import config from '../rollup.config.mjs';
import { compile, createProgram } from './build/compile.mjs';
import { createManifest, elementsIn } from './build/manifest.mjs';

/** `iso-scene/components/<tag>.js` hides the topic folders, which are free to change. */
function writeTagEntries(manifest) {
  mkdirSync('dist/components');
  for (const { tagName, name, path } of elementsIn(manifest)) {
    const from = `'${path.replace('dist/', '../')}'`;
    const entry = `import ${from};\nexport { ${name} } from ${from};\n`;
    for (const extension of ['js', 'd.ts']) writeFileSync(`dist/components/${tagName}.${extension}`, entry);
  }
}

rmSync('dist', { recursive: true, force: true });
const program = createProgram();
compile(program);

const manifest = createManifest(program);
writeFileSync('dist/custom-elements.json', JSON.stringify(manifest));
writeTagEntries(manifest);

const bundle = await rollup(config);
await Promise.all(config.output.map((output) => bundle.write(output)));

await import('./build-wordpress.mjs');
