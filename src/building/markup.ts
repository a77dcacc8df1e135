import type { SavedObject } from './save-format.js';

/** Square brackets are escaped too, since a CMS would read them as a shortcode. */
function escapeAttribute(value: string): string {
  return value.replace(/[&<>"'[\]\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An `<iso-object>` element, without the attributes that have their default. */
export function objectMarkup({ id, type, x, y, rotation, flipX, flipY, owner, attributes }: SavedObject): string {
  const all = { id, type, x: `${x}`, y: `${y}`, rotation, 'flip-x': flipX, 'flip-y': flipY, owner, ...attributes };
  const written = Object.entries(all)
    .filter(([name, value]) => value || Object.hasOwn(attributes ?? {}, name))
    .map(([name, value]) => (value === true ? name : `${name}="${escapeAttribute(`${value}`)}"`));
  return `<iso-object ${written.join(' ')}></iso-object>`;
}
