import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';

const input = 'dist/lib/components/bundle.js';
const plugins = [nodeResolve({ browser: true, exportConditions: ['es2015'] }), terser()];

export default [
  { input, plugins, output: { dir: 'dist', format: 'es', entryFileNames: 'iso-scene.js', sourcemap: true } },
  {
    input,
    plugins,
    output: {
      file: 'dist/iso-scene.iife.js',
      format: 'iife',
      name: 'IsoScene',
      inlineDynamicImports: true,
      sourcemap: true,
    },
  },
];
