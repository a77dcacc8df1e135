import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { serve } from '../../scripts/static-server.mjs';
import { fixture } from './fixtures.mjs';

const root = fileURLToPath(new URL('../../', import.meta.url));
// Isolation makes the page's clock fine enough for frames of a millisecond.
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
const SHELL = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<body style="margin:0"><div id="stage" style="position:relative;width:1280px;height:720px;overflow:hidden"></div>`;

/** A page's module with the library's source and the peers that it imports. */
async function bundle(page) {
  const contents = `import setUp from './pages/${page}'; import { drive } from './harness/in-page.js';
    globalThis.bench = drive(setUp);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: `${root}bench` },
    alias: { 'iso-scene': `${root}components/bundle.ts` },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['es2015'],
    loader: { '.css': 'text' },
    write: false,
  });
  return outputFiles[0].contents;
}

/** Serves the project, an empty page at `/`, bundled pages under `/page/` and generated files under `/fixtures/`. */
export function startServer() {
  const made = new Map();
  const make = ({ pathname, searchParams }) => {
    if (pathname === '/') return ['text/html', SHELL];
    if (pathname.startsWith('/page/')) return ['text/javascript', bundle(pathname.slice('/page/'.length))];
    if (pathname.startsWith('/fixtures/')) return fixture(pathname.slice('/fixtures/'.length), searchParams);
  };
  const handle = (request, response) => {
    if (!made.has(request.url)) made.set(request.url, make(new URL(request.url, 'http://localhost')));
    const [type, body] = made.get(request.url) ?? [];
    if (!type) return false;
    Promise.resolve(body).then(
      (content) => response.writeHead(200, { 'content-type': type, ...ISOLATION }).end(content),
      () => response.writeHead(500).end(),
    );
    return true;
  };
  return serve({ '/': root }, { handle });
}
