import { css, html, type TemplateResult } from 'lit';
import type { Observable } from 'rxjs';
import { Signal } from '../../src/runtime/signal.js';
import { asNumber, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { linkAbove } from '../runtime/flat-tree.js';
import { scopeOf } from '../runtime/injection.js';
import type { IsoScope } from '../runtime/scope.js';
import { warn } from '../runtime/warn.js';
import { IsoWidget, widgetStyles } from '../runtime/widget.js';
import { formatAmount, panelStyles } from './panel.js';
import type { Player } from './player.js';
import { playerOf } from './workshop.js';

/**
 * A balance that placeables' `cost` draws on. It shows its amount.
 *
 * @fires iso-amount - The balance changed. `detail` is the amount.
 * @slot - An icon, shown before the label.
 * @csspart label - Its name.
 * @csspart amount - Its balance.
 * @cssprop --iso-build-background - The background.
 * @cssprop --iso-build-color - The colour of the label.
 * @cssprop --iso-build-accent - The colour of the amount and the border.
 */
export class IsoResource extends IsoWidget {
  static override styles = [
    widgetStyles,
    panelStyles,
    css`
      :host {
        display: inline-block;
      }
      /* Several stand side by side. */
      :host([data-overlay]) {
        position: relative;
        float: left;
        margin: 10px -4px -4px 10px;
      }
      .panel {
        display: flex;
        align-items: center;
        gap: 6px;
        height: 30px;
        padding: 0 10px;
        white-space: nowrap;
      }
      b {
        color: var(--accent);
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  /** What `cost` calls it. */
  @attribute(asText, '') declare name: string;
  /** What players see. Without one, its name. */
  @attribute(asText, '') declare label: string;
  /** The balance. Set it to pay income. */
  @attribute(asNumber(), 0) declare amount: number;

  readonly #amount = new Signal<number>(this, 'amount', { initial: 0 });
  /** The balance. */
  readonly amount$: Observable<number> = this.#amount.observable;
  #player: Player | undefined;

  /** @internal Widgets find their scene after its nodes are ready, and a node may build as soon as it is. */
  resolveDependencies(): void {
    if (!this.for) this.#join(scopeOf(this, linkAbove(this)));
  }

  /** @internal */
  override onSceneEnter(): void {
    this.#join(this.scope);
    const { name } = this;
    const { workshop, owner } = this.#player!;
    const twin = workshop.accounts().find((account) => account.owner === owner && account.resource.name === name);
    if (!name) warn(this, 'has no name, so no cost can draw on it. Add one, such as name="gold".');
    else if (twin && twin.resource !== this)
      warn(this, 'is the second of that name and owner, and a save keeps one. Give each <iso-injector> an owner.');
  }

  /** @internal */
  override onSceneExit(): void {
    this.#join(null);
  }

  /** @internal */
  override onAttributeChange(property: string): void {
    super.onAttributeChange(property);
    this.#player?.workshop.noteChange();
    if (property !== 'amount') return;
    // Unlike `reflect`, this keeps an empty purse's attribute, as amount="0".
    if (+(this.getAttribute('amount') ?? 0) !== this.amount) this.setAttribute('amount', `${this.amount}`);
    this.#amount.emit(this.amount);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#join(null);
  }

  protected override render(): TemplateResult {
    return html`<div class="panel">
      <slot></slot><span part="label">${this.label || this.name}</span>
      <b part="amount">${formatAmount(this, this.amount)}</b>
    </div>`;
  }

  #join(scope: IsoScope | null): void {
    const player = scope ? playerOf(scope) : undefined;
    if (player === this.#player) return;
    this.#player?.own.resources.delete(this);
    this.#player?.workshop.noteLoss();
    this.#player = player;
    player?.workshop.enlist(player.own.resources, this);
  }
}

define('iso-resource', IsoResource);

declare global {
  interface HTMLElementTagNameMap {
    'iso-resource': IsoResource;
  }
  interface GlobalEventHandlersEventMap {
    'iso-amount': CustomEvent<number>;
  }
}
