import { html, nothing, type PropertyValues } from 'lit';
import { live } from 'lit/directives/live.js';
import { fold, search, type Searchable } from '../../src/places/search.js';
import { asBoolean, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { findById } from '../runtime/flat-tree.js';
import { IsoWidget, widgetStyles } from '../runtime/widget.js';
import type { Directions } from './directions.js';
import { directoryStyles } from './directory-styles.js';
import './iso-marker.js';
import type { IsoMarker } from './iso-marker.js';
import { pinboardOf, type Pinboard } from './pinboard.js';
import type { PinnedNode } from './pinned-node.js';

interface Entry extends Searchable {
  marker: IsoMarker;
}

/** The list grows by this many at a time. */
const PAGE = 100;

function collatorFor(element: Element): Intl.Collator {
  try {
    return new Intl.Collator(element.closest('[lang]')?.getAttribute('lang') || undefined, { numeric: true });
  } catch {
    // Pages have tags such as `en_GB`, which Intl refuses.
    return new Intl.Collator(undefined, { numeric: true });
  }
}

function swatch(color: string): unknown {
  return html`<svg viewBox="-5 -5 10 10" aria-hidden="true"><circle r="4.5" fill=${color} stroke="#fff" /></svg>`;
}

/**
 * Lists and searches a scene's markers, flies to the one chosen and gives directions between two.
 * Markers that the search or the category leaves out are hidden on the map too.
 *
 * @csspart field - The search box, and the From and To lists.
 * @csspart category - A category's button.
 * @csspart status - The number of results.
 * @csspart list - The list of places.
 * @csspart place - A place's button.
 * @csspart directions - The box that holds From and To.
 * @csspart way - The sentence that gives a route's length.
 * @cssprop --iso-list-height - The height at which the list scrolls.
 */
export class IsoDirectory extends IsoWidget {
  static override styles = [widgetStyles, directoryStyles];

  /** The search. Case and accents are ignored; labels, categories and popups are searched. */
  @attribute(asText, '') declare query: string;
  /** The only category to show. */
  @attribute(asText, '') declare category: string;
  /** `false` leaves out From and To. */
  @attribute(asBoolean, true) declare directions: boolean;
  /** The id of an `<iso-route>` to show directions with, for its look and units. Without one, it makes its own. */
  @attribute(asText, '') declare route: string;

  /** @internal Only while it has a scene. */
  board: Pinboard | undefined;
  #entries: Entry[] | undefined;
  #found = new Set<PinnedNode>();
  #results: IsoMarker[] = [];
  #searched = '';
  #length = PAGE;
  #directions: Directions | undefined;
  #current: IsoMarker | undefined;

  /** @internal */
  override onSceneEnter(): void {
    const board = (this.board = pinboardOf(this.scene!));
    const refresh = (): void => {
      this.#entries = undefined;
      this.requestUpdate();
    };
    refresh();
    board.filters.add(this.#passes);
    board.listChanged.observable.pipe(this.untilExit()).subscribe(refresh);
    this.scene!.addEventListener('iso-open-change', this.#onOpenChange);
  }

  /** @internal */
  override onSceneExit(): void {
    this.#directions?.clear();
    this.scene!.tree.loads.drop(this);
    this.scene!.removeEventListener('iso-open-change', this.#onOpenChange);
    this.board!.filters.delete(this.#passes);
    this.board!.invalidate();
    this.board = this.#entries = this.#current = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { query, category } = this;
    const searched = `${category}\n${query}`;
    if (!this.directions) this.#dropDirections();
    if (this.#entries && searched === this.#searched) return;
    const wasFiltering = !!this.#searched.trim();
    // Popups may have been edited since the last search, and nothing says so.
    if (!wasFiltering) this.#entries = undefined;
    if (searched !== this.#searched) this.#length = PAGE;
    this.#searched = searched;
    this.#entries ??= this.#readEntries();
    const inCategory = this.#entries.filter(({ marker }) => !category || marker.category === category);
    this.#results = search(inCategory, query).map(({ marker }) => marker);
    this.#found = new Set(this.#results);
    if (wasFiltering || searched.trim()) this.board?.invalidate();
  }

  protected override render(): unknown {
    const results = this.#results;
    const name = this.formatMessage('search', 'Search places');
    return html`<div class="all" @keydown=${this.#onKey} @focusin=${this.#wake}>
      <input
        type="search"
        part="field"
        aria-label=${name}
        placeholder=${name}
        autocomplete="off"
        .value=${live(this.query)}
        @input=${({ target }: Event) => (this.query = (target as HTMLInputElement).value)}
      />
      <div class="rest" tabindex="-1">
        ${this.#categories()} ${this.directions && this.#entries!.length > 1 ? this.#directionsBox() : nothing}
        <p class="status" part="status" role="status">${this.#status()}</p>
        <ul part="list">
          ${results.slice(0, this.#length).map((marker) => this.#row(marker))}
        </ul>
        ${
          results.length > this.#length
            ? html`<button @click=${this.#showMore}>${this.formatMessage('show-more', 'Show more')}</button>`
            : nothing
        }
      </div>
    </div>`;
  }

  readonly #passes = (node: PinnedNode): boolean =>
    !this.#searched.trim() ||
    this.#found.has(node) ||
    !this.board!.markers.has(node as IsoMarker) ||
    !!this.#directions?.endsAt(node);

  readonly #onOpenChange = ({ target, detail }: CustomEvent<boolean>): void => {
    if (detail) this.#current = target as IsoMarker;
    if (detail) this.#directions?.suggest(this.#current);
    this.requestUpdate();
  };

  #readEntries(): Entry[] {
    const { compare } = collatorFor(this);
    const markers = [...(this.board?.markers ?? [])].filter((marker) => marker.label && marker.isVisibleInTree());
    this.#directions?.keep(markers);
    return markers
      .sort((a, b) => compare(a.label, b.label))
      .map((marker) => {
        // A table's links all have the same words.
        const parts = [...marker.childNodes].filter((node) => !(marker.sheet && node.nodeName === 'A'));
        const texts = parts.map((node) => (node instanceof Comment ? '' : node.textContent));
        return { marker, name: fold(marker.label), details: fold([marker.category, ...texts].join(' ')) };
      });
  }

  #status(): string {
    const count = this.#results.length;
    if (!this.#entries!.length) return '';
    if (!count) return this.formatMessage('no-places', 'No places found');
    if (count === 1) return this.formatMessage('one-place', '1 place');
    return this.formatMessage('place-count', '{count} places', { count });
  }

  #categories(): unknown {
    const names = [...new Set([...this.#entries!.map(({ marker }) => marker.category), this.category])].filter(Boolean);
    if (!names.length) return nothing;
    const button = (name: string): unknown =>
      html`<button
        class="category"
        part="category"
        aria-pressed=${name === this.category}
        @click=${() => (this.category = name === this.category ? '' : name)}
      >
        ${name && swatch(this.board?.colorOf(name) ?? '')}${name || this.formatMessage('all-categories', 'All')}
      </button>`;
    return html`<div class="row" role="group" aria-label=${this.formatMessage('categories', 'Categories')}>
      ${['', ...names.sort(collatorFor(this).compare)].map(button)}
    </div>`;
  }

  #directionsBox(): unknown {
    return html`<details part="directions" @toggle=${this.#onToggle}>
      <summary>${this.formatMessage('directions', 'Directions')}</summary>
      ${this.#directions?.template(this.#entries!.map(({ marker }) => marker))}
    </details>`;
  }

  #row(marker: IsoMarker): unknown {
    return html`<li>
      <button class="place" part="place" aria-current=${marker.open} @click=${() => this.#choose(marker)}>
        ${swatch(marker.tint)}<span><bdi>${marker.label}</bdi></span> <small>${marker.category}</small>
      </button>
    </li>`;
  }

  #choose(marker: IsoMarker): void {
    // Over a scene the list folds away once the focus has left it.
    const opener = this.hasAttribute('data-overlay')
      ? this.shadowRoot!.querySelector('input')
      : this.shadowRoot!.activeElement;
    void marker.flyTo();
    marker.enter({ preventScroll: true }, opener as HTMLElement | null);
    this.scene!.scrollIntoView({ block: 'nearest' });
  }

  #onToggle({ target }: Event): void {
    if (!(target as HTMLDetailsElement).open) return this.#dropDirections();
    this.scene?.tree.loads.run(this, '', async () => {
      const { Directions } = await import('./directions.js');
      this.#directions ??= new Directions(this);
      this.#directions.suggest(this.#current?.board && this.#current);
      this.requestUpdate();
    });
  }

  #dropDirections(): void {
    this.#directions?.clear();
    this.#directions = undefined;
  }

  /** A lazy scene has no places until it loads. It shows its own failures. */
  #wake(): void {
    const scene = this.for ? findById(this, this.for)?.closest('iso-scene') : null;
    if (scene?.isWaitingToBeSeen) scene.settled().catch(() => {});
  }

  async #showMore(): Promise<void> {
    const first = this.#length;
    this.#length += PAGE;
    this.requestUpdate();
    await this.updateComplete;
    this.shadowRoot!.querySelectorAll<HTMLElement>('.place')[first]?.focus();
  }

  #onKey(event: KeyboardEvent): void {
    const stops = [...this.shadowRoot!.querySelectorAll<HTMLElement>('input,.place')];
    const index = stops.indexOf(event.target as HTMLElement);
    // Over a scene, keys that were meant for the list would also move the map.
    if (/^(Arrow|Home$|[-+=_]$)/.test(event.key) && this.hasAttribute('data-overlay')) event.stopPropagation();
    if (index < 0 || event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops[index + step]?.focus();
    else if (event.key === 'Enter' && index === 0 && this.query && this.#results[0]) this.#choose(this.#results[0]);
    else return;
    event.preventDefault();
  }
}

define('iso-directory', IsoDirectory);

declare global {
  interface HTMLElementTagNameMap {
    'iso-directory': IsoDirectory;
  }
}
