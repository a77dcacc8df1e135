import { element } from '../shell/dom.js';
import { markerElement } from './output.js';

/** The markers of the scene, each with a row of fields that edits it. */
export class MarkerList {
  #entries = new Set();
  #list;
  #onChange;
  #scene;

  constructor(list, onChange) {
    this.#list = list;
    this.#onChange = onChange;
  }

  /** `{label, x, y, description}` for each marker, with whatever else its table gave. */
  get places() {
    return [...this.#entries].map(({ place }) => place);
  }

  has({ label, x, y }) {
    return this.places.some((place) => place.label === label && place.x === x && place.y === y);
  }

  moveTo(scene) {
    this.#scene = scene;
    for (const { marker } of this.#entries) scene.append(marker);
  }

  clear() {
    for (const entry of this.#entries) this.#remove(entry);
  }

  /** Gives the field for the new marker's name. */
  add(given) {
    const place = { ...given, description: given.description ?? '' };
    const marker = markerElement(place);
    const show = () => {
      marker.setAttribute('label', place.label);
      marker.replaceChildren(...markerElement(place).childNodes);
      remove.ariaLabel = `Remove ${place.label}`;
      this.#onChange();
    };
    const field = (key, name) => {
      const input = element('input', {
        name: key,
        value: place[key],
        placeholder: name,
        'aria-label': `${name} of the marker at ${place.x}, ${place.y}`,
      });
      input.addEventListener('input', () => {
        // A marker is a button, and needs a name.
        place[key] = input.value.trim() || (key === 'label' ? 'Marker' : '');
        show();
      });
      return input;
    };
    const remove = element('button', { type: 'button' }, '×');
    const name = field('label', 'Name');
    const entry = { place, marker, row: element('li', {}, name, remove, field('description', 'Description')) };
    remove.addEventListener('click', () => {
      const next = entry.row.nextElementSibling ?? entry.row.previousElementSibling ?? this.#list.parentElement;
      next.querySelector('button').focus();
      this.#remove(entry);
    });
    this.#entries.add(entry);
    show();
    this.#list.append(entry.row);
    this.#scene.append(marker);
    return name;
  }

  #remove(entry) {
    this.#entries.delete(entry);
    entry.marker.remove();
    entry.row.remove();
    this.#onChange();
  }
}
