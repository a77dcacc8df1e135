import { readdirSync, readFileSync } from 'node:fs';

const BUNDLE = '/dist/iso-scene.js';
const IMPORT_MAP = JSON.stringify({ imports: { 'iso-scene': BUNDLE, 'iso-scene/core': BUNDLE } });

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

/** A page around an example, with the bundle unless the example loads it itself. */
export function pageFor(markup) {
  const script = /src="[^"]*iso-scene(\.iife)?\.js/.test(markup)
    ? ''
    : `<script type="module" src="${BUNDLE}"></script>`;
  return `<!doctype html><html lang="en"><script type="importmap">${IMPORT_MAP}</script>${script}${markup}`;
}
