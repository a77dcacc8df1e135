// Gives a demo page its header, and an editor under each `<div class="example">`.
import { element } from './shell/dom.js';
import { addEditor } from './shell/live-example.js';
import { findExamples } from './shell/page-source.js';
import { PAGES } from './shell/pages.js';

function addHeader() {
  const current = location.pathname.split('/').pop() || 'index.html';
  const links = Object.entries(PAGES).map(([page, name]) => {
    const href = `${page}.html`;
    return element('a', href === current ? { href, 'aria-current': 'page' } : { href }, name);
  });
  const logo = element('img', { src: 'icon.svg', alt: '', width: 28, height: 28 });
  const brand = element('a', { class: 'brand', href: 'index.html' }, logo, 'iso-scene');
  const nav = element('nav', { 'aria-label': 'Demo pages' }, ...links);
  document.body.prepend(element('header', { class: 'site-header' }, brand, nav));
}

async function addEditors() {
  const examples = document.querySelectorAll('.example');
  if (examples.length === 0) return;
  const source = await (await fetch(location.pathname)).text();
  findExamples(source).forEach((range, index) => addEditor(examples[index], index, source, range));
}

if (!window.frameElement?.hasAttribute('data-preview')) {
  addHeader();
  await addEditors();
}
