import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { merge, type Observable } from 'rxjs';
import { IsoError } from '../../src/errors.js';
import { Signal } from '../../src/runtime/signal.js';
import { asBoolean, asKeyword, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { widgetStyles } from '../runtime/widget.js';
import { ListMemory } from './list-memory.js';
import { listStyles } from './list-styles.js';
import { BuildingPanel, indexAfterKey, panelStyles } from './panel.js';
import { PlaceableListEntry, typeOf } from './placeable-list-entry.js';
import type { EntryHost, ListedPlaceable, ListedSequence } from './placeable-list-entry.js';
import { PlaceableSequence } from './placeable-sequence.js';

export interface ListSelection {
  entry: PlaceableListEntry;
  /** The variant that shows, and its place among them. */
  placeable: ListedPlaceable;
  index: number;
}

type Source = ListedSequence | ListedPlaceable;

/** From this many entries on, the search field shows unasked. */
const SEARCH_FROM = 9;
/** On a phone, the default aspect ratio would leave no map between the list and the toolbar. */
const LEAST_SCENE_HEIGHT = 360;

function selectionOf(entry: PlaceableListEntry): ListSelection {
  return { entry, placeable: entry.placeable!, index: entry.index };
}

function typesOf({ sequence }: PlaceableListEntry): string[] {
  return (sequence.placeables ?? []).map(typeOf);
}

function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/**
 * A menu of the placeables in its scope. Choosing one enters build mode.
 *
 * @fires iso-selected - An entry was chosen. `detail` has `entry`, `placeable` and `index`.
 * @fires iso-variant-changed - An entry shows another variant. `detail` is as for `iso-selected`.
 * @fires iso-selection-changed - Another entry is selected. `detail` is as for `iso-selected`, or `null` for none.
 * @csspart panel - The box around it all.
 * @csspart search - The search field.
 * @csspart entry - Each entry. Its own parts are `icon`, `name`, `cost`, `variants` and `pin`.
 * @cssprop --iso-build-background - The background.
 * @cssprop --iso-build-color - The colour of text.
 * @cssprop --iso-build-accent - The colour of costs, arrows and borders.
 * @cssprop --iso-build-selected - The colour that marks the selected entry.
 * @cssprop --iso-build-warning - The colour of a cost that is too high.
 */
export class PlaceableList extends BuildingPanel {
  static override styles = [widgetStyles, panelStyles, listStyles];

  /** Rows, or a grid of cards. Over a narrow scene it is a strip either way. */
  @attribute(asKeyword(['list', 'grid']), 'list') declare layout: 'list' | 'grid';
  /** Whether it has a search field. By default it does from nine entries on. */
  @attribute(asBoolean, null) declare searchable: boolean | null;
  /** Keeps pins and chosen variants in `localStorage`, under this key with `:list` added. */
  @attribute(asText, '') declare persist: string;

  readonly #selected = new Signal<ListSelection>(this, 'selected');
  readonly #variantChanged = new Signal<ListSelection>(this, 'variantChanged');
  readonly #selectionChanged = new Signal<ListSelection | null>(this, 'selectionChanged');
  /** Fires each time that an entry is chosen. */
  readonly selected$: Observable<ListSelection> = this.#selected.observable;
  /** Fires when an entry shows another variant. */
  readonly variantChanged$: Observable<ListSelection> = this.#variantChanged.observable;
  /** Fires when another entry is selected, with `null` for none. */
  readonly selectionChanged$: Observable<ListSelection | null> = this.#selectionChanged.observable;

  readonly #added = new Set<Source>();
  #fillsItself = true;
  #entries = new Map<Source, PlaceableListEntry>();
  #selection: PlaceableListEntry | null = null;
  #tabStop: PlaceableListEntry | undefined;
  #memory = new ListMemory(this);
  #query = '';

  readonly #host: EntryHost = {
    player: () => this.player,
    choose: (entry) => this.#choose(entry),
    noteVariant: (entry) => {
      this.#remember(entry);
      this.#variantChanged.emit(selectionOf(entry));
      if (entry === this.#selection) this.#build(entry);
    },
    notePinned: (entry) => {
      const hadFocus = entry.matches(':focus');
      this.#remember(entry);
      this.requestUpdate();
      // Moving an element takes the focus from it.
      if (hadFocus) void this.updateComplete.then(() => entry.focus());
    },
  };

  /** The entries that show, in order. */
  get entries(): PlaceableListEntry[] {
    const words = withoutAccents(this.#query).split(/\s+/);
    const matches = (entry: PlaceableListEntry): boolean => {
      const names = entry.sequence.placeables.map((placeable) => entry.labelOf(placeable));
      const text = withoutAccents([entry.label, ...names, ...typesOf(entry)].join('\n'));
      return words.every((word) => text.includes(word));
    };
    return [...this.#entries.values()]
      .filter((entry) => entry.placeable && matches(entry))
      .sort((a, b) => +b.pinned - +a.pinned);
  }

  /** Adds a sequence or a single placeable, and returns its entry. An empty sequence does not show. */
  addSequence(source: ListedSequence | ListedPlaceable): PlaceableListEntry {
    if (!(source instanceof Object)) {
      const message = `addSequence(${String(source)}) needs a sequence, a placeable or {label, placeables}.`;
      throw new IsoError('bad-sequence', message, { node: this });
    }
    this.#added.add(source);
    this.onWorkshopChange();
    return this.#entries.get(source)!;
  }

  /** Empties the list, and stops it filling itself. */
  clear(): void {
    this.#added.clear();
    this.#fillsItself = false;
    this.onWorkshopChange();
  }

  getSelectedEntry(): PlaceableListEntry | null {
    return this.#selection;
  }

  /** @internal */
  override onSceneEnter(): void {
    super.onSceneEnter();
    const { builder, workshop } = this.player!;
    if (this.hasAttribute('data-overlay') && !workshop.scene.height)
      workshop.scene.chrome.reserveHeight(LEAST_SCENE_HEIGHT);
    this.onWorkshopChange();
    merge(builder.mode$, builder.buildType$)
      .pipe(this.untilExit())
      .subscribe(() => this.#followBuilder());
  }

  /** @internal */
  override onAttributeChange(property: string): void {
    super.onAttributeChange(property);
    if (property !== 'persist') return;
    this.#memory = new ListMemory(this, this.persist);
    for (const entry of this.#entries.values()) this.#recall(entry);
  }

  /** @internal */
  override onWorkshopChange(): void {
    const inScope = (this.#fillsItself && this.player?.placeables()) || [];
    const found = inScope.map((placeable) => {
      const parent = placeable.getParent();
      return parent instanceof PlaceableSequence ? parent : placeable;
    });
    const sources = [...new Set<Source>([...found, ...this.#added])];
    this.#entries = new Map(sources.map((source) => [source, this.#entries.get(source) ?? this.#createEntry(source)]));
    if (![...this.#entries.values()].includes(this.#selection!) || !this.#selection?.placeable) this.#select(null);
    const resources = this.player?.workshop.players.flatMap(({ own }) => [...own.resources]) ?? [];
    this.toggleAttribute(
      'data-below-resources',
      resources.some((resource) => resource.matches('[data-overlay]:not([hidden])')),
    );
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { entries } = this;
    const tabStop = entries.find((entry) => entry === this.#tabStop) ?? entries[0];
    for (const entry of entries) {
      entry.tabIndex = entry === tabStop ? 0 : -1;
      entry.ariaSelected = `${entry === this.#selection}`;
      entry.requestUpdate();
    }
    const search = this.formatMessage('build-search', 'Search');
    const hasSearch = !!this.#query || (this.searchable ?? this.#entries.size >= SEARCH_FROM);
    const onInput = ({ target }: Event): void => {
      this.#query = (target as HTMLInputElement).value;
      this.requestUpdate();
    };
    const emptyNote = this.#query
      ? this.formatMessage('build-no-match', 'Nothing matches.')
      : this.formatMessage('build-empty-list', 'Nothing to build.');
    return html`<div class="panel" part="panel" @keydown=${this.#onKey} @focusin=${this.#onFocus}>
      ${hasSearch ? html`<input type="search" part="search" placeholder=${search} aria-label=${search} @input=${onInput} />` : nothing}
      <div
        class="entries ${this.layout}"
        role=${entries.length ? 'grid' : nothing}
        aria-label=${entries.length ? this.formatMessage('build-list', 'Things to build') : nothing}
      >
        ${repeat(
          entries,
          (entry) => entry,
          (entry) => entry,
        )}
      </div>
      <p role="status">${entries.length ? nothing : emptyNote}</p>
    </div>`;
  }

  #createEntry(source: Source): PlaceableListEntry {
    const entry = document.createElement('placeable-list-entry');
    const isSingle = !('placeables' in source) && typeOf(source);
    entry.sequence = isSingle ? { placeables: [source] } : (source as ListedSequence);
    entry.part.add('entry');
    entry.setAttribute('exportparts', 'icon, name, cost, variants, previous, next, pin');
    this.#recall(entry);
    return entry;
  }

  #recall(entry: PlaceableListEntry): void {
    const types = typesOf(entry);
    const { pinned, variant = '' } = this.#memory.get(types[0]);
    // Without its host, it tells nobody of these changes.
    entry.host = undefined;
    entry.pinned = !!pinned;
    entry.index = Math.max(types.indexOf(variant), 0);
    entry.host = this.#host;
  }

  #remember(entry: PlaceableListEntry): void {
    const types = typesOf(entry);
    this.#memory.set(types[0], { pinned: entry.pinned, variant: types[entry.index] });
  }

  /** Returns whether the entry can be chosen. */
  #choose(entry: PlaceableListEntry): boolean {
    const { state, issues } = entry.availability;
    if (state === 'locked') this.player!.builder.report('failed', 'place', issues.join(' '), null, issues);
    if (state === 'locked' || !entry.placeable) return false;
    this.#select(entry);
    this.#build(entry);
    this.#selected.emit(selectionOf(entry));
    // Keys reach a scene only while the focus is inside it.
    if (!this.scene?.matches(':focus-within')) this.scene?.focus({ preventScroll: true });
    return true;
  }

  #build({ placeable }: PlaceableListEntry): void {
    const type = typeOf(placeable!);
    if (this.player?.placeable(type)) this.player.builder.select(type);
  }

  #select(entry: PlaceableListEntry | null): void {
    if (entry === this.#selection) return;
    this.#selection = entry;
    this.requestUpdate();
    this.#selectionChanged.emit(entry && selectionOf(entry));
  }

  /** Keys, the gamepad and scripts choose placeables too. */
  #followBuilder(): void {
    const { mode, buildType } = this.player!.builder;
    const holdsType = (entry: PlaceableListEntry | null): boolean => !!entry && typesOf(entry).includes(buildType!);
    const entry = (mode === 'build' && [this.#selection, ...this.#entries.values()].find(holdsType)) || null;
    const isNew = entry !== this.#selection;
    if (entry) entry.index = typesOf(entry).indexOf(buildType!);
    this.#select(entry);
    if (entry && isNew) this.#scrollTo(entry);
  }

  /** `scrollIntoView` would scroll the page as well. */
  #scrollTo(entry: PlaceableListEntry): void {
    const box = entry.parentElement;
    if (!box) return;
    const [inner, outer] = [entry, box].map((element) => element.getBoundingClientRect());
    const overhang = (start: 'left' | 'top', end: 'right' | 'bottom'): number =>
      Math.min(inner[start] - outer[start], 0) + Math.max(inner[end] - outer[end], 0);
    box.scrollBy(overhang('left', 'right'), overhang('top', 'bottom'));
  }

  readonly #onFocus = ({ target }: FocusEvent): void => {
    if (!(target instanceof PlaceableListEntry)) return;
    this.#tabStop = target;
    this.requestUpdate();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key, target: entry } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    const { entries } = this;
    if (!(entry instanceof PlaceableListEntry)) {
      if (key !== 'ArrowDown' && key !== 'Enter') return;
      entries[0]?.focus();
    } else if (key === 'Enter' || key === ' ') {
      // The arrows go on to steer the cursor.
      const commands = this.#choose(entry) && this.player?.holder?.commands;
      if (commands) {
        this.scene!.focus({ preventScroll: true });
        commands.ensureCursor();
      }
    } else if (key === 'ArrowLeft' || key === 'ArrowRight') entry.index += key === 'ArrowLeft' ? -1 : 1;
    else if (key.toLowerCase() === 'p') entry.pinned = !entry.pinned;
    else {
      const index = indexAfterKey(key, ['ArrowUp', 'ArrowDown'], entries.indexOf(entry), entries.length);
      if (index === undefined) return;
      entries[index].focus();
    }
    event.preventDefault();
  };
}

define('placeable-list', PlaceableList);

declare global {
  interface HTMLElementTagNameMap {
    'placeable-list': PlaceableList;
  }
  interface GlobalEventHandlersEventMap {
    'iso-selected': CustomEvent<ListSelection>;
    'iso-variant-changed': CustomEvent<ListSelection>;
    'iso-selection-changed': CustomEvent<ListSelection | null>;
  }
}
