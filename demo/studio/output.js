// What the studio hands back: a page, and a table of its places.
import { element } from '../shell/dom.js';

const BUILDING_TOOLS = ['manipulation-parent', 'placeable-list', 'iso-toolbar', 'iso-action-log'];

// The browser's own serializer does the escaping.
const tag = (...parts) => element(...parts).outerHTML;
const indent = (text) => text.replace(/^(?=.)/gm, '  ');
const blueprintMarkup = ({ outerHTML }) => outerHTML.replace(/\n {6}/g, '\n');

export function markerElement({ description, link, image, ...attributes }) {
  const popup = [
    image && element('img', { src: image, alt: '' }),
    description,
    link && element('p', {}, element('a', { href: link }, 'More')),
  ];
  return element('iso-marker', attributes, ...popup.filter(Boolean));
}

export const groundTag = ({ kind }) => (kind === 'picture' ? 'iso-image' : 'iso-tilemap');
export const titleOf = ({ name }) => name.replace(/\.\w+$/, '');

/** `objects` is the builder's markup. Blueprints that nothing uses are left out, unless visitors may build. */
export function finishedHtml({ ground, blueprints, objects, places, keepTools }) {
  const isUsed = (blueprint) => keepTools || objects.includes(`type="${blueprint.getAttribute('name')}"`);
  const nodes = [
    tag(groundTag(ground), { src: encodeURIComponent(ground.name), ...ground.attributes }),
    ...blueprints.filter(isUsed).map(blueprintMarkup),
    objects,
    ...places.map((place) => markerElement(place).outerHTML),
    ...(keepTools ? BUILDING_TOOLS.map((name) => tag(name)) : []),
  ];
  const start = tag('iso-scene', { label: titleOf(ground) }).replace(/><\/iso-scene>$/, ' controls>');
  const head = [
    '<!doctype html>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    tag('title', {}, titleOf(ground)),
  ];
  return [
    ...head,
    '<script src="iso-scene.iife.js" defer></script>',
    '',
    start,
    ...nodes.filter(Boolean).map(indent),
    '</iso-scene>',
  ].join('\n');
}

/** With a byte-order mark, without which Excel misreads accents. */
export function placesCsv(places) {
  const columns = [...new Set(['label', 'x', 'y', ...places.flatMap(Object.keys)])];
  const quote = (value = '') => (/[",\n\r]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  const rows = [columns, ...places.map((place) => columns.map((column) => place[column]))];
  return `\ufeff${rows.map((row) => `${row.map((value) => quote(value)).join(',')}\r\n`).join('')}`;
}
