import type { Place } from '../../src/formats/places.js';
import { absoluteUrl } from '../../src/formats/urls.js';
import type { IsoNode } from '../runtime/iso-node.js';
import type { IsoMarker } from './iso-marker.js';
import { isPicture } from './marker-template.js';

function fillPopup(marker: IsoMarker, { description, image, link }: Place, base: string | undefined): void {
  const add = <Tag extends 'img' | 'div' | 'a'>(
    tag: Tag,
    style: Partial<CSSStyleDeclaration>,
  ): HTMLElementTagNameMap[Tag] => {
    const element = marker.appendChild(document.createElement(tag));
    Object.assign(element.style, { display: 'block', marginTop: '4px', ...style });
    return element;
  };
  if (image) {
    // Lazy, so that it loads when the popup opens.
    const picture = add('img', { maxHeight: '10em', borderRadius: '6px' });
    Object.assign(picture, { loading: 'lazy', alt: '', src: absoluteUrl(image, base) });
  }
  if (description) Object.assign(add('div', { whiteSpace: 'pre-line' }), { dir: 'auto', textContent: description });
  if (link) add('a', { width: 'fit-content', color: 'inherit' }).href = link;
}

/** Words the link in a place's popup, in the language of `owner`. */
export function wordLink(marker: IsoMarker, owner: IsoNode): void {
  const link = marker.querySelector(':scope > a');
  if (link) link.textContent = owner.formatMessage('place-link', 'More about {label}', { label: marker.label });
}

/** A marker for a row or an object. Pictures resolve against `base`; links are the page's. */
export function createMarker(place: Place, base: string | undefined): IsoMarker {
  const marker = document.createElement('iso-marker');
  const icon = place.icon && isPicture(place.icon) ? absoluteUrl(place.icon, base) : place.icon;
  marker.toggleAttribute('data-place');
  // As attributes, so that the page's selectors find them.
  for (const name of ['id', 'label', 'x', 'y', 'z', 'category', 'color', 'icon'] as const) {
    const value = name === 'icon' ? icon : place[name];
    if (value !== undefined && value !== '') marker.setAttribute(name, `${value}`);
  }
  fillPopup(marker, place, base);
  return marker;
}
