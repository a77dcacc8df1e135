import { build } from 'esbuild';

/**
 * Serves the whole library as one file, for tests that need a page of their own: `/__library/esm.js` or `iife.js`.
 * With `?version=…` it claims to be that release. `/__library/page.html?markup=…` is such a page.
 */
export function libraryPlugin() {
  const bundles = new Map();
  const bundle = async (format) => {
    const options = { bundle: true, format, globalName: 'IsoScene', conditions: ['es2015'], target: 'es2022' };
    return (await build({ ...options, entryPoints: ['components/bundle.ts'], write: false })).outputFiles[0].text;
  };
  return {
    name: 'library',
    async serve({ path, query }) {
      if (path === '/__library/page.html') return query.markup;
      const format = /^\/__library\/(esm|iife)\.js$/.exec(path)?.[1];
      if (!format) return undefined;
      if (!bundles.has(format)) bundles.set(format, bundle(format));
      const code = await bundles.get(format);
      return query.version ? code.replace(/\bversion = "[\d.]+"/, `version = ${JSON.stringify(query.version)}`) : code;
    },
  };
}
