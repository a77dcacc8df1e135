import { html, LitElement, nothing, type TemplateResult } from 'lit';
import type { Amounts } from '../../src/building/blueprint.js';
import type { Availability } from '../../src/building/construction.js';
import { modulo } from '../../src/math/vectors.js';
import { formatMessage, type MessageValues } from '../../src/runtime/settings.js';
import { define } from '../runtime/define.js';
import { EntryIcons } from './entry-icons.js';
import { entryStyles } from './list-styles.js';
import { formatAmount, iconButtonStyles, lineIcon } from './panel.js';
import type { Player } from './player.js';

const STAR = 'M12 2l3 7 7 .6-5.4 4.9L18.2 22 12 18l-6.2 4 1.6-7.5L2 9.6 9 9z';

/** An `<iso-placeable>`, or a record that names one. */
export interface ListedPlaceable {
  readonly name: string;
  readonly label?: string;
  readonly icon?: string;
  readonly cost?: Readonly<Amounts>;
}

/** A `<placeable-sequence>`, or a record like one. */
export interface ListedSequence {
  readonly label?: string;
  readonly placeables: readonly ListedPlaceable[];
}

/** @internal What an entry needs of its list. */
export interface EntryHost {
  player(): Player | undefined;
  choose(entry: PlaceableListEntry): void;
  noteVariant(entry: PlaceableListEntry): void;
  notePinned(entry: PlaceableListEntry): void;
}

/** A placeable without a `name` goes by its id. */
export function typeOf(placeable: ListedPlaceable): string {
  return placeable.name || ((placeable as Partial<Element>).id ?? '');
}

/**
 * One choice in a `<placeable-list>`, which makes these itself.
 *
 * @attr {'available' | 'locked' | 'unaffordable'} state - Whether it can be built now. The list sets it.
 * @csspart icon - The box of its picture.
 * @csspart name - Its name.
 * @csspart cost - Its cost, or the word for locked.
 * @csspart variants - The arrows and the count between them.
 * @csspart previous - The arrow to the variant before.
 * @csspart next - The arrow to the variant after.
 * @csspart pin - The button that pins it to the top.
 */
export class PlaceableListEntry extends LitElement {
  static override styles = [iconButtonStyles, entryStyles];

  /** @internal */
  host: EntryHost | undefined;
  /** What it lists. */
  sequence: ListedSequence = { placeables: [] };
  readonly #icons = new EntryIcons(this);
  /** Kept by name, so that it stays when other variants come or go. */
  #type = '';
  #isPinned = false;

  constructor() {
    super();
    this.addEventListener('click', () => this.host?.choose(this));
  }

  /** Which variant shows, from 0. Setting it goes round at the ends. */
  get index(): number {
    return Math.max(this.#variants.map(typeOf).indexOf(this.#type), 0);
  }

  set index(index: number) {
    const before = this.placeable;
    const wanted = this.#variants[modulo(index, this.#variants.length)];
    if (!wanted || wanted === before) return;
    this.#type = typeOf(wanted);
    this.requestUpdate();
    this.host?.noteVariant(this);
  }

  /** The variant that shows, or `null` in an empty sequence. */
  get placeable(): ListedPlaceable | null {
    return this.#variants[this.index] ?? null;
  }

  /** Whether it stays at the top of its list. */
  get pinned(): boolean {
    return this.#isPinned;
  }

  set pinned(isPinned: boolean) {
    if (this.#isPinned === !!isPinned) return;
    this.#isPinned = !!isPinned;
    this.requestUpdate();
    this.host?.notePinned(this);
  }

  /** The name that it shows. */
  get label(): string {
    const { placeable } = this;
    return this.sequence.label || (placeable ? this.labelOf(placeable) : '');
  }

  /** @internal A placeable that the scope lacks cannot be built, but a page may still want to hear of the choice. */
  get availability(): Availability {
    const player = this.host?.player();
    const type = this.placeable && typeOf(this.placeable);
    return type && player?.placeable(type) ? player.builder.availability(type) : { state: 'available', issues: [] };
  }

  /** @internal */
  labelOf(placeable: ListedPlaceable): string {
    return placeable.label || this.host?.player()?.placeable(typeOf(placeable))?.label || typeOf(placeable);
  }

  get #variants(): readonly ListedPlaceable[] {
    return this.sequence.placeables ?? [];
  }

  protected override render(): TemplateResult {
    const { placeable, label, index } = this;
    const { state, issues } = this.availability;
    const count = this.#variants.length;
    const player = this.host?.player();
    const blueprint = placeable ? player?.placeable(typeOf(placeable)) : undefined;
    const names = { name: label, index: index + 1, count };
    const title = count > 1 ? this.#message('build-variant', '{name} (Variant {index}/{count})', names) : label;
    const cost = Object.entries(placeable?.cost ?? blueprint?.cost ?? {}).map(
      ([name, amount]) => `${formatAmount(this, amount)} ${player?.resource(name)?.label || name}`,
    );
    const price = state === 'locked' ? this.#message('build-locked', 'Locked') : cost.join(', ');
    const variant = placeable && this.labelOf(placeable);

    this.role = 'row';
    this.title = [title, ...issues].join('\n');
    this.ariaLabel = [title, variant !== label && variant, price, ...issues].filter(Boolean).join(', ');
    this.setAttribute('state', state);
    const icon = this.#icons.get(placeable?.icon || blueprint?.icon, blueprint, player?.workshop.scene);
    const togglePin = (): unknown => (this.pinned = !this.pinned);
    return html`<div class="cell" role="gridcell">
      <div part="icon" aria-hidden="true">${icon}</div>
      <div class="text">
        <div part="name">${label}</div>
        <div class="details"><span part="cost">${price}</span>${count > 1 ? this.#arrows(count) : nothing}</div>
      </div>
      ${this.#button('pin', this.#message('build-pin', 'Pin {name}', names), STAR, togglePin, this.pinned)}
    </div>`;
  }

  #arrows(count: number): TemplateResult {
    const previous = this.#message('build-previous-variant', 'Previous variant');
    const next = this.#message('build-next-variant', 'Next variant');
    return html`<span part="variants" dir="ltr">
      ${this.#button('previous', previous, 'M15 5l-7 7 7 7', () => this.index--)}${this.index + 1}/${count}
      ${this.#button('next', next, 'M9 5l7 7-7 7', () => this.index++)}
    </span>`;
  }

  /** The keyboard has keys for these, so they are no tab stops, and the focus stays on the entry. */
  #button(part: string, label: string, icon: string, act: () => unknown, isPressed?: boolean): TemplateResult {
    const onClick = (event: Event): void => {
      event.stopPropagation();
      this.focus({ preventScroll: true });
      act();
    };
    return html`<button
      type="button"
      tabindex="-1"
      part=${part}
      title=${label}
      aria-label=${label}
      aria-pressed=${isPressed ?? nothing}
      @click=${onClick}
    >
      ${lineIcon(icon)}
    </button>`;
  }

  #message(key: string, english: string, values?: MessageValues): string {
    return formatMessage(this.host?.player()?.scope.settings, key, english, values);
  }
}

define('placeable-list-entry', PlaceableListEntry);

declare global {
  interface HTMLElementTagNameMap {
    'placeable-list-entry': PlaceableListEntry;
  }
}
