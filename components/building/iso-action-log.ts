import { css, html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { BuildStatus } from '../../src/building/construction.js';
import { asNumber } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { widgetStyles } from '../runtime/widget.js';
import { BuildingPanel, panelStyles } from './panel.js';

type Line = Pick<BuildStatus, 'status' | 'message'>;

function isInterim(status: Line['status']): boolean {
  return status === 'started' || status === 'canceled';
}

/**
 * Shows and announces a player's results and refusals. Over its scene, the lines fade after a few seconds.
 *
 * @csspart line - Each line. It is also a part named `started`, `failed`, `finished` or `canceled`.
 * @cssprop --iso-build-background - The background of a line.
 * @cssprop --iso-build-color - The colour of the text.
 * @cssprop --iso-build-warning - The colour of a refusal.
 */
export class IsoActionLog extends BuildingPanel {
  static override styles = [
    widgetStyles,
    panelStyles,
    css`
      :host([data-overlay]) {
        inset: auto 10px 62px auto;
        max-width: min(26em, 50%);
        pointer-events: none;
      }
      div {
        display: grid;
        gap: 4px;
      }
      p {
        margin: 0;
        padding: 5px 10px;
        overflow-wrap: anywhere;
      }
      .panel[part~='failed'] {
        border-color: currentColor;
        color: var(--warning);
      }
      [part~='failed']::before {
        content: '✕ ' / '';
      }
      :host([data-overlay]) p {
        justify-self: end;
        animation: fade 0.4s 4s forwards;
      }
      :host([data-overlay]) [part~='failed'] {
        animation-delay: 8s;
      }
      @keyframes fade {
        to {
          opacity: 0;
        }
      }
      @container (width < 560px) {
        :host([data-overlay]) {
          inset: 48px 56px auto 10px;
          max-width: none;
        }
        :host([data-overlay]) p {
          justify-self: start;
        }
        :host([data-overlay]) p:not(:last-child) {
          display: none;
        }
      }
    `,
  ];

  /** How many lines it keeps. */
  @attribute(asNumber({ min: 1, integer: true }), 3) declare lines: number;

  #lines: Line[] = [];

  /** @internal */
  override onSceneEnter(): void {
    super.onSceneEnter();
    const { builder, workshop } = this.player!;
    builder.status$.pipe(this.untilExit()).subscribe((status) => this.#add(status));
    workshop.saveFailure$.pipe(this.untilExit()).subscribe((message) => this.#add({ status: 'failed', message }));
  }

  protected override render(): TemplateResult {
    // Keyed, so that a screen reader hears only the new line.
    return html`<div role="log" aria-label=${this.formatMessage('build-log', 'Building log')}>
      ${repeat(
        this.#lines,
        (line) => line,
        ({ status, message }) => html`<p class="panel" part="line ${status}">${message}</p>`,
      )}
    </div>`;
  }

  #add({ status, message }: Line): void {
    const last = this.#lines.at(-1);
    // Looking through the list would otherwise fill the log with starts and cancellations.
    const isStale = message === last?.message || (isInterim(status) && !!last && isInterim(last.status));
    this.#lines = [...this.#lines.slice(0, isStale ? -1 : undefined), { status, message }].slice(-this.lines);
    this.requestUpdate();
  }
}

define('iso-action-log', IsoActionLog);

declare global {
  interface HTMLElementTagNameMap {
    'iso-action-log': IsoActionLog;
  }
}
