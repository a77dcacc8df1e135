import { css, html, nothing, type TemplateResult } from 'lit';
import { merge } from 'rxjs';
import { define } from '../runtime/define.js';
import { widgetStyles } from '../runtime/widget.js';
import type { BuildCommand } from './build-input.js';
import { BuildingPanel, iconButtonStyles, indexAfterKey, lineIcon, panelStyles } from './panel.js';

const ICONS = {
  'info-mode': 'M12 3a9 9 0 1 0 .01 0M12 11v6M12 7.5v.01',
  'build-mode': 'M3 11l9-8 9 8M5 10v10h14V10M12 11v6M9 14h6',
  'move-mode': 'M12 2v20M2 12h20M9 5l3-3 3 3M9 19l3 3 3-3M5 9l-3 3 3 3M19 9l3 3-3 3',
  'demolish-mode': 'M4 6h16M9 6V3h6v3M6 6l1 15h10l1-15M10 11v5M14 11v5',
  'rotate-left': 'M4 3v5h5M4.5 8a8.5 8.5 0 1 1-1 5',
  'rotate-right': 'M20 3v5h-5M19.5 8a8.5 8.5 0 1 0 1 5',
  'flip-horizontal': 'M12 3v18M8 7v10H2zM16 7v10h6z',
  'flip-vertical': 'M3 12h18M7 8h10V2zM7 16h10v6z',
  undo: 'M8 4L3 9l5 5M3 9h12a5 5 0 0 1 0 11h-5',
  redo: 'M16 4l5 5-5 5M21 9H9a5 5 0 0 0 0 11h5',
} satisfies Partial<Record<BuildCommand, string>>;

type Tool = keyof typeof ICONS;

const TOOLS = Object.keys(ICONS) as Tool[];

/**
 * Buttons for a player's modes, for turning and flipping, and for undo and redo.
 *
 * @csspart panel - The bar.
 * @csspart button - Each button. It is also a part named as its action, such as `flip-vertical`.
 * @cssprop --iso-build-background - The background.
 * @cssprop --iso-build-accent - The colour of the icons and the border.
 * @cssprop --iso-build-selected - The colour of the mode in force.
 */
export class IsoToolbar extends BuildingPanel {
  static override styles = [
    widgetStyles,
    panelStyles,
    iconButtonStyles,
    css`
      :host {
        width: fit-content;
        max-width: 100%;
      }
      :host([data-overlay]) {
        inset: auto 6px 10px;
        max-width: calc(100% - 12px);
        margin-inline: auto;
      }
      .panel {
        display: flex;
        padding: 3px;
      }
      button {
        flex: 0 1 auto;
        width: 38px;
        min-width: 24px;
        height: 36px;
      }
      [part~='rotate-left'],
      [part~='undo'] {
        margin-inline-start: 8px;
      }
      button[aria-pressed='true'] {
        outline-offset: 0;
        color: var(--background);
        background: var(--selected);
      }
      button[aria-disabled='true'] {
        background: none;
        opacity: 0.35;
        cursor: default;
      }
      @media (forced-colors: active) {
        button[aria-pressed='true'] {
          border: 2px solid Highlight;
        }
      }
    `,
  ];

  #tabStop = 0;

  /** @internal */
  override onSceneEnter(): void {
    super.onSceneEnter();
    const { mode$, buildType$, status$ } = this.player!.builder;
    merge(mode$, buildType$, status$)
      .pipe(this.untilExit())
      .subscribe(() => this.requestUpdate());
  }

  protected override render(): TemplateResult {
    const labels: Record<Tool, string> = {
      'info-mode': this.formatMessage('build-info-mode', 'Inspect'),
      'build-mode': this.formatMessage('build-build-mode', 'Build'),
      'move-mode': this.formatMessage('build-move-mode', 'Move'),
      'demolish-mode': this.formatMessage('build-demolish-mode', 'Demolish'),
      'rotate-left': this.formatMessage('build-rotate-left', 'Rotate left'),
      'rotate-right': this.formatMessage('build-rotate-right', 'Rotate right'),
      'flip-horizontal': this.formatMessage('build-flip-horizontal', 'Flip horizontally'),
      'flip-vertical': this.formatMessage('build-flip-vertical', 'Flip vertically'),
      undo: this.formatMessage('build-undo', 'Undo'),
      redo: this.formatMessage('build-redo', 'Redo'),
    };
    const label = this.formatMessage('build-toolbar', 'Building tools');
    return html`<div class="panel" part="panel" role="toolbar" aria-label=${label} @keydown=${this.#onKey}>
      ${TOOLS.map((tool, index) => this.#button(tool, index, labels[tool]))}
    </div>`;
  }

  #button(tool: Tool, index: number, label: string): TemplateResult {
    const key = this.player?.scope.actions.getBinding(tool).keys?.[0];
    const shortcut = key?.replace(/^mod\+/i, /Mac|iP/.test(navigator.platform) ? '⌘+' : 'Ctrl+');
    return html`<button
      type="button"
      part="button ${tool}"
      tabindex=${index === this.#tabStop ? 0 : -1}
      title=${shortcut ? `${label} (${shortcut})` : label}
      aria-label=${label}
      aria-pressed=${tool.endsWith('-mode') ? this.#isInForce(tool) : nothing}
      aria-disabled=${!this.#isUsable(tool)}
      @focus=${() => this.#moveTabStop(index)}
      @click=${(event: MouseEvent) => this.#use(tool, event)}
    >
      ${lineIcon(ICONS[tool])}
    </button>`;
  }

  #isInForce(tool: Tool): boolean {
    return tool === `${this.player?.builder.mode}-mode`;
  }

  #isUsable(tool: Tool): boolean {
    if (!this.player?.holder) return false;
    const { builder, allows, holder } = this.player;
    const carried = holder.preview?.blueprint;
    if (tool.startsWith('rotate')) return allows.rotate && !!carried?.rotatable;
    if (tool.startsWith('flip')) return allows.flip && !!carried?.flippable;
    const usable: Partial<Record<Tool, boolean>> = {
      'move-mode': allows.move,
      'demolish-mode': allows.demolish,
      undo: builder.canUndo,
      redo: builder.canRedo,
    };
    return usable[tool] ?? true;
  }

  #use(tool: Tool, { detail: clicks }: MouseEvent): void {
    if (!this.#isUsable(tool)) return;
    this.player!.holder!.commands!.run(this.#isInForce(tool) ? 'off-mode' : tool);
    // Otherwise the next Enter would press this button again, instead of building.
    if (clicks) this.scene?.focus({ preventScroll: true });
    this.requestUpdate();
  }

  #moveTabStop(index: number): void {
    this.#tabStop = index;
    this.requestUpdate();
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const arrows = this.matches(':dir(rtl)') ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    const index = indexAfterKey(event.key, arrows, this.#tabStop, TOOLS.length);
    if (index === undefined) return;
    event.preventDefault();
    this.renderRoot.querySelectorAll('button')[index].focus();
  };
}

define('iso-toolbar', IsoToolbar);

declare global {
  interface HTMLElementTagNameMap {
    'iso-toolbar': IsoToolbar;
  }
}
