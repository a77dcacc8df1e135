import { css, html, svg, type TemplateResult } from 'lit';
import { IsoWidget } from '../runtime/widget.js';
import type { Player } from './player.js';
import { playerOf } from './workshop.js';

/** The look that building's widgets share. */
export const panelStyles = css`
  :host {
    --background: var(--iso-build-background, #111b27);
    --color: var(--iso-build-color, #e9f6f9);
    --accent: var(--iso-build-accent, #3fdff2);
    --selected: var(--iso-build-selected, #ff5ad9);
    --warning: var(--iso-build-warning, #ff9b9c);
    --line: color-mix(in srgb, var(--accent) 28%, transparent);
    --iso-focus-color: var(--color);
    color: var(--color);
    font: 13px/1.25 var(--iso-font, system-ui, sans-serif);
    -webkit-tap-highlight-color: transparent;
  }
  .panel {
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--background);
    box-shadow: 0 2px 10px #0004;
  }
`;

/** Buttons that hold one line icon. */
export const iconButtonStyles = css`
  button {
    display: grid;
    place-items: center;
    padding: 0;
    border: 0;
    border-radius: 6px;
    color: var(--accent);
    background: none;
    cursor: pointer;
    touch-action: manipulation;
  }
  button:hover {
    background: var(--line);
  }
  svg {
    width: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;

/** A path on a 24×24 grid. */
export function lineIcon(path: string): TemplateResult {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true">${svg`<path d=${path} />`}</svg>`;
}

/** The index that Home, End or one of two arrow keys moves the focus to, going round at the ends. */
export function indexAfterKey(key: string, [back, forth]: string[], index: number, count: number): number | undefined {
  return { Home: 0, End: count - 1, [back]: (index + count - 1) % count, [forth]: (index + 1) % count }[key];
}

/** An amount as the page's language writes it. */
export function formatAmount(element: Element, amount: number): string {
  try {
    return amount.toLocaleString(element.ownerDocument.documentElement.lang || undefined);
  } catch {
    // The page's `lang` is not a language tag.
    return amount.toLocaleString();
  }
}

/** A widget that shows one player's state, and renders again when that changes. */
export class BuildingPanel extends IsoWidget {
  /** @internal While it has a scene. */
  player: Player | undefined;
  #leave: (() => void) | undefined;

  /** @internal */
  override onSceneEnter(): void {
    const { workshop, own } = (this.player = playerOf(this.scope!));
    this.#leave = workshop.enlist(own.widgets, this);
    workshop.changed$.pipe(this.untilExit()).subscribe(() => this.onWorkshopChange());
  }

  /** @internal */
  override onSceneExit(): void {
    this.#leave?.();
    this.player = undefined;
  }

  /** @internal */
  onWorkshopChange(): void {
    this.requestUpdate();
  }
}
