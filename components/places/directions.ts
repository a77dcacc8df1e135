import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { growRect } from '../../src/math/rect.js';
import { IsoRoute } from '../navigation/iso-route.js';
import { flushTree } from '../runtime/entry.js';
import { findById } from '../runtime/flat-tree.js';
import { warn } from '../runtime/warn.js';
import type { IsoDirectory } from './iso-directory.js';
import type { IsoMarker } from './iso-marker.js';

/** The share of a route's size that is left around it, for its pins and their labels. */
const MARGIN = 0.2;

/** A directory's From and To, and the `<iso-route>` between them. */
export class Directions {
  readonly #directory: IsoDirectory;
  #from: IsoMarker | undefined;
  #to: IsoMarker | undefined;
  #route: IsoRoute | undefined;
  #madeRoute: IsoRoute | undefined;
  #listeners: AbortController | undefined;

  constructor(directory: IsoDirectory) {
    this.#directory = directory;
  }

  /** Whether a marker is an end of the route that shows. */
  endsAt(marker: unknown): boolean {
    return !!this.#route && (marker === this.#from || marker === this.#to);
  }

  /** The place last looked at is the likeliest goal. */
  suggest(marker: IsoMarker | undefined): void {
    if (!this.#route) this.#to = marker ?? this.#to;
  }

  /** Forgets ends that have gone. */
  keep(markers: IsoMarker[]): void {
    const [from, to] = [this.#from, this.#to].map((end) => (end && markers.includes(end) ? end : undefined));
    if (from !== this.#from || to !== this.#to) this.#set(from, to);
  }

  clear(): void {
    this.#set(undefined, undefined);
  }

  template(markers: IsoMarker[]): unknown {
    const directory = this.#directory;
    const end = (name: string, text: string, chosen: unknown, onChange: (marker?: IsoMarker) => void): unknown =>
      html`<label
        >${text}
        <select
          name=${name}
          part="field"
          @change=${({ target }: Event) => onChange(markers[(target as HTMLSelectElement).selectedIndex - 1])}
        >
          <option .selected=${live(!chosen)}>${directory.formatMessage('directions-choose', 'Choose a place')}</option>
          ${markers.map((marker) => html`<option .selected=${live(marker === chosen)}>${marker.label}</option>`)}
        </select></label
      >`;
    const [from, to] = [this.#from, this.#to];
    return html`<div class="ends">
        ${end('from', directory.formatMessage('directions-from', 'From'), from, (marker) => this.#set(marker, to))}
        ${end('to', directory.formatMessage('directions-to', 'To'), to, (marker) => this.#set(from, marker))}
        <div class="row">
          <button @click=${() => this.#set(to, from)}>${directory.formatMessage('directions-swap', 'Swap')}</button>
          <button @click=${() => this.clear()}>${directory.formatMessage('directions-clear', 'Clear')}</button>
        </div>
      </div>
      <p class="way" part="way" role="status">${this.#route?.message}</p>`;
  }

  #set(from: IsoMarker | undefined, to: IsoMarker | undefined): void {
    const directory = this.#directory;
    [this.#from, this.#to] = [from, to];
    directory.requestUpdate();
    directory.board?.invalidate();
    this.#removeRoute();
    const { scene } = directory;
    if (!from || !to || !scene) return;

    const named = directory.route && findById(directory, directory.route);
    const isUsable = named instanceof IsoRoute && named.scene === scene;
    if (directory.route && !isUsable)
      warn(directory, `has route="${directory.route}", but its scene has no <iso-route> with that id.`);
    const route = (this.#route = isUsable ? named : (this.#madeRoute = document.createElement('iso-route')));
    const { signal } = (this.#listeners = new AbortController());
    for (const type of ['iso-found', 'iso-not-found']) {
      route.addEventListener(type, () => directory.requestUpdate(), { signal });
    }
    // The directory shows and speaks the result itself.
    Object.assign(route, { from, to, quiet: true });
    if (this.#madeRoute) scene.append(route);
    flushTree();
    directory.board!.openMarker?.shut();
    this.#frame(route);
  }

  #frame({ bounds, scene }: IsoRoute): void {
    if (!bounds || !scene || scene.gestures === 'static') return;
    const { camera } = scene;
    const view = camera.fittedView(growRect(bounds, Math.max(bounds.width, bounds.height, 1) * MARGIN));
    if (view) void camera.flyTo({ ...view, zoom: Math.min(view.zoom, Math.max(camera.zoom, 1)) });
    scene.scrollIntoView({ block: 'nearest' });
  }

  #removeRoute(): void {
    this.#listeners?.abort();
    if (this.#madeRoute) this.#madeRoute.remove();
    else if (this.#route) Object.assign(this.#route, { from: null, to: null });
    this.#route = this.#madeRoute = undefined;
  }
}
