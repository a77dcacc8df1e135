import { adoptStyles, css } from 'lit';
import type { Observable } from 'rxjs';
import { fetchFile } from '../../src/formats/fetch-bytes.js';
import { parsePlaces } from '../../src/formats/places.js';
import { describeUrl } from '../../src/formats/urls.js';
import { readLayerPlaces, type LayerPlace, type Region } from '../../src/places/layer-places.js';
import { asBoolean, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import type { IsoInputEvent } from '../runtime/input-event.js';
import { IsoNode } from '../runtime/iso-node.js';
import { describe, logWarning } from '../runtime/warn.js';
import { unwatchFragment, watchFragment } from './fragment.js';
import './iso-marker.js';
import type { IsoMarker } from './iso-marker.js';
import { createMarker, wordLink } from './place-marker.js';
import { Regions } from './regions.js';

export interface PlacesLoad {
  markers: readonly IsoMarker[];
  /** One for each row or object that was skipped or changed. */
  warnings: readonly string[];
}

/** The console gets this many of a table's warnings. */
const MOST_LOGGED = 20;

const styles = css`
  :host {
    position: absolute;
    top: 0;
    left: 0;
  }
`;

/**
 * Makes an `<iso-marker>` child for each row of a table, or each object of a Tiled layer.
 *
 * @fires iso-places-load - The markers were made. `detail` has `markers` and `warnings`.
 * @slot - The markers. A `<script type="text/plain">` here may hold the table.
 */
export class IsoMarkers extends IsoNode {
  /** A CSV, TSV or JSON table with the columns label, x and y. */
  @attribute(asText, '') declare src: string;
  /** In place of `src`, an object layer of the scene's map. Its shapes become regions. */
  @attribute(asText, '') declare layer: string;
  /** The code page of a table that is not Unicode. The default is `windows-1252`. */
  @attribute(asText, '') declare encoding: string;
  /** `false` keeps the markers that it makes out of clusters. */
  @attribute(asBoolean, true) declare cluster: boolean;
  /** Its name among the scene's layer buttons. */
  @attribute(asText, '') declare label: string;

  readonly #load = this.createSignal<PlacesLoad>('placesLoad', { replay: true });
  /** What it last made, now and after each load. */
  readonly placesLoad$: Observable<PlacesLoad> = this.#load.observable;
  #markers: IsoMarker[] = [];
  #shapes = new Map<IsoMarker, Region>();
  #regions: Regions | undefined;
  #removeRegions: (() => void) | undefined;
  /** What the markers were made from, so that a move in the page keeps them. */
  #source: unknown[] = [];

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    adoptStyles(root, [styles]);
    root.append(document.createElement('slot'));
    this.addEventListener('pointerover', ({ target }) =>
      this.#regions?.hover((target as Element).closest('iso-marker') ?? undefined),
    );
  }

  /** The markers that it made. */
  get markers(): readonly IsoMarker[] {
    return this.#markers;
  }

  get #inlineTable(): string | undefined {
    return this.querySelector('script')?.textContent?.trim();
  }

  override getRuntimeIssues(): string[] {
    if (this.src) return this.layer ? ['It has both src and layer, and uses src. Remove one.'] : [];
    if (this.layer) return this.scene?.space.map ? [] : ['Its layer needs a map. Add an <iso-tilemap> to the scene.'];
    return this.children.length ? [] : ['It has no places. Give it src="places.csv" or layer="Places".'];
  }

  /** @internal */
  override onSceneEnter(): void {
    const { space, settings } = this.scene!;
    space.changed$.pipe(this.untilExit()).subscribe(() => this.layer && !this.src && this.#refresh());
    settings.changed$.pipe(this.untilExit()).subscribe(({ group }) => group === 'messages' && this.#word());
    this.#showRegions();
  }

  /** @internal Once its siblings have entered too, so that the map is there. */
  override onSceneReady(): void {
    this.#refresh();
  }

  /** @internal */
  override onSceneExit(): void {
    this.#hideRegions();
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    if (property === 'cluster') for (const marker of this.#markers) marker.cluster = this.cluster;
    else if (['src', 'layer', 'encoding'].includes(property)) this.#refresh();
  }

  /** @internal */
  override onInput(event: IsoInputEvent): void {
    this.#regions?.onInput(event);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchFragment(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    unwatchFragment(this);
  }

  #refresh(): void {
    const { src, layer, encoding } = this;
    const map = layer && !src ? this.scene!.space.map : null;
    const table = src || layer ? undefined : this.#inlineTable;
    const source = [src, layer, encoding, map, table];
    // Started even when there is nothing to do, since that ends a load that is no longer wanted.
    this.runLoad(async (signal) => {
      // A map that is leaving the page with its scene will be back with it.
      await null;
      if (signal.aborted || source.every((part, i) => part === this.#source[i])) return;
      try {
        if (src) {
          const { bytes, url } = await fetchFile(src, { signal });
          signal.throwIfAborted();
          this.#show(parsePlaces(bytes, { name: describeUrl(url), encoding: encoding || undefined }), url);
        } else if (map) this.#show(readLayerPlaces(map, layer));
        else if (table) this.#show(parsePlaces(table, { name: `The table in ${describe(this)}` }));
        else this.#clear();
        this.#source = source;
      } catch (error) {
        if (!signal.aborted) this.#clear();
        throw error;
      }
    });
  }

  #clear(): void {
    this.#hideRegions();
    // A copy of this element comes with copies of the markers that it made.
    for (const marker of [...this.#markers, ...this.querySelectorAll(':scope > [data-place]')]) marker.remove();
    this.#markers = [];
    this.#shapes = new Map();
    this.#source = [];
  }

  #show({ places, warnings }: { places: LayerPlace[]; warnings: string[] }, base?: string): void {
    this.#clear();
    const ids = new Set<string>();
    const made = document.createDocumentFragment();
    this.#markers = places.map((place) => {
      const id = place.id && ids.has(place.id) ? undefined : place.id;
      if (id) ids.add(id);
      else if (place.id) {
        const where = `${describe(this)}, ${this.src || !this.layer ? 'row' : 'object'} ${place.row}`;
        warnings.push(`${where}: its id "${place.id}" is left out, since an earlier place has it.`);
      }
      const marker = made.appendChild(createMarker({ ...place, id }, base));
      marker.cluster = this.cluster;
      if (place.region) this.#shapes.set(marker, place.region);
      return marker;
    });
    this.#word();
    this.append(made);
    this.#showRegions();
    for (const warning of warnings.slice(0, MOST_LOGGED)) logWarning(warning, this);
    if (warnings.length > MOST_LOGGED) {
      logWarning(`${describe(this)} has ${warnings.length} warnings. The iso-places-load event has them all.`, this);
    }
    this.#load.emit({ markers: this.#markers, warnings });
  }

  #word(): void {
    for (const marker of this.#markers) wordLink(marker, this);
  }

  #showRegions(): void {
    this.#regions = this.#shapes.size ? new Regions(this.scene!, this.#shapes) : undefined;
    this.#removeRegions = this.#regions?.install();
  }

  #hideRegions(): void {
    this.#removeRegions?.();
    this.#regions = this.#removeRegions = undefined;
  }
}

define('iso-markers', IsoMarkers);

declare global {
  interface HTMLElementTagNameMap {
    'iso-markers': IsoMarkers;
  }
  interface GlobalEventHandlersEventMap {
    'iso-places-load': CustomEvent<PlacesLoad>;
  }
}
