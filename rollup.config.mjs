// The browser bundles. They are made from dist/lib, which scripts/build.mjs compiles first.
import { existsSync, readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { licenceNotices, NOTICES_FILE } from './scripts/build/licences.mjs';
import { linkChunks } from './scripts/build/link-chunks.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const preamble = `/*! iso-scene ${version}, MIT licence. Bundled libraries: see ${NOTICES_FILE} */`;

/** Lets the bundles' source maps reach back to the TypeScript. */
const compiledSourceMaps = {
  name: 'compiled-source-maps',
  load(id) {
    if (id.includes('node_modules') || !existsSync(`${id}.map`)) return null;
    return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
  },
};

/** Browsers read colours with a canvas, so the parser that Node needs is left out. */
const withoutPortableColors = {
  name: 'without-portable-colors',
  load: (id) => (id.endsWith('portable-color.js') ? 'export function parsePortableColor() {}' : null),
};

const minifyModule = terser({ ecma: 2020, compress: { passes: 2 }, format: { comments: false, preamble } });

export default {
  input: 'dist/lib/components/bundle.js',
  plugins: [withoutPortableColors, compiledSourceMaps, nodeResolve({ browser: true, exportConditions: ['es2015'] })],
  // The entry holds all that is not loaded on demand, so that a page needs one request.
  preserveEntrySignatures: 'allow-extension',
  onwarn(warning, warn) {
    if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    warn(warning);
  },
  output: [
    {
      dir: 'dist',
      format: 'es',
      entryFileNames: 'iso-scene.js',
      chunkFileNames: 'iso-scene-[name]-[hash].js',
      generatedCode: 'es2015',
      sourcemap: true,
      plugins: [linkChunks(), minifyModule, licenceNotices()],
    },
    {
      file: 'dist/iso-scene.iife.js',
      format: 'iife',
      name: 'IsoScene',
      // The tags keep the classes of the first copy on a page, so the global must too.
      banner: '{ const firstCopy = globalThis.IsoScene;',
      footer: 'if (firstCopy?.version) IsoScene = firstCopy; }',
      inlineDynamicImports: true,
      generatedCode: 'es2015',
      sourcemap: true,
      // A classic script is read in the page's encoding, which may not be UTF-8.
      plugins: [terser({ ecma: 2020, format: { comments: false, preamble, ascii_only: true } })],
    },
  ],
};
