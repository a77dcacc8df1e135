import { readdirSync, readFileSync } from 'node:fs';

/** Every block of HTML in the README and the docs, named by its file and line. */
export function findExamples() {
  const files = [...readdirSync('.'), ...readdirSync('docs').map((name) => `docs/${name}`)];
  return files
    .filter((file) => file.endsWith('.md'))
    .flatMap((file) => {
      const text = readFileSync(file, 'utf8');
      return [...text.matchAll(/^ *```html\b.*\r?\n([^]*?)^ *```/gm)].map(({ 1: markup, index }) => ({
        name: `${file}:${text.slice(0, index).split('\n').length}`,
        markup,
      }));
    });
}

/** A page around an example. It has one copy of the bundle, at the address that the example uses, if any. */
export function pageFor(markup) {
  const named = /["']([^"']*\biso-scene\.js)["']/.exec(markup)?.[1] ?? '/dist/iso-scene.js';
  const bundle = /^[./]/.test(named) ? named : `./${named}`;
  const importMap = JSON.stringify({ imports: { 'iso-scene': bundle, 'iso-scene/core': bundle } });
  const script = markup.includes('iso-scene.iife.js') ? '' : `<script type="module" src="${bundle}"></script>`;
  return `<!doctype html><html lang="en"><script type="importmap">${importMap}</script>${script}${markup}`;
}
