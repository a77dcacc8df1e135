import { css } from 'lit';

// The list sets the --entry-* properties, so that one entry template serves as a row and as a card.
export const listStyles = css`
  :host {
    display: flex;
  }
  :host([data-overlay]) {
    --top: 10px;
    top: var(--top);
    left: 10px;
    width: 196px;
    max-height: calc(100% - var(--top) - 62px);
  }
  :host([data-overlay][data-below-resources]) {
    --top: 46px;
  }
  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
  }
  input {
    min-width: 0;
    height: 28px;
    flex: none;
    margin: 6px 6px 2px;
    padding: 0 8px;
    border: 1px solid var(--line);
    border-radius: 6px;
    color: inherit;
    background: none;
  }
  ::placeholder {
    color: inherit;
    opacity: 0.7;
  }
  .entries {
    display: grid;
    align-content: start;
    grid-template-columns: 100%;
    gap: 2px;
    padding: 4px;
    overflow: auto;
    scrollbar-width: thin;
    scrollbar-color: var(--line) transparent;
  }
  .grid {
    --entry-direction: column;
    --entry-align: center;
    --entry-pin-room: 0;
    grid-template-columns: repeat(auto-fill, minmax(84px, 1fr));
  }
  p {
    margin: 10px;
  }
  p:empty {
    margin: 0;
  }
  @container (width < 560px) {
    :host([data-overlay]) {
      inset: auto 6px 60px;
      width: fit-content;
      max-width: calc(100% - 12px);
      margin-inline: auto;
    }
    :host([data-overlay]) .entries {
      --entry-direction: column;
      --entry-align: center;
      --entry-pin-room: 0;
      --entry-icon: 32px;
      grid-auto-flow: column;
      grid-auto-columns: 84px;
      grid-template-columns: none;
      font-size: 12px;
    }
    /* It would take a row from a small map, so it shows only when asked for. */
    :host([data-overlay]:not([searchable])) input {
      display: none;
    }
  }
  @container (width < 560px) and (height < 440px) {
    :host([data-overlay]) .entries {
      --entry-direction: row;
      --entry-align: initial;
      --entry-pin-room: initial;
      grid-auto-columns: max-content;
    }
  }
`;

export const entryStyles = css`
  :host {
    position: relative;
    display: block;
    border: 1px solid transparent;
    border-radius: 7px;
    cursor: pointer;
    user-select: none;
    -webkit-user-select: none;
    touch-action: manipulation;
  }
  :host(:hover) {
    border-color: var(--line);
  }
  :host([aria-selected='true']) {
    border-color: var(--selected);
    background: color-mix(in srgb, var(--selected) 16%, transparent);
    box-shadow: inset 3px 0 var(--selected);
  }
  :host(:focus-visible) {
    outline: 2px solid var(--iso-focus-color);
    outline-offset: -2px;
  }
  .cell {
    display: flex;
    flex-direction: var(--entry-direction, row);
    align-items: center;
    gap: 0 8px;
    padding: 3px 4px 3px 6px;
    text-align: var(--entry-align, start);
  }
  [part='icon'] {
    flex: none;
    width: var(--entry-icon, 40px);
    height: var(--entry-icon, 40px);
  }
  img,
  canvas {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  .text {
    flex: 1;
    min-width: 0;
    max-width: 100%;
  }
  .details,
  [part='variants'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: var(--entry-align, space-between);
  }
  [part='name'] {
    padding-inline-end: var(--entry-pin-room, 22px);
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='cost'] {
    color: var(--accent);
    font-size: 0.92em;
  }
  [part='variants'] {
    flex-wrap: nowrap;
    font-size: 0.92em;
    font-variant-numeric: tabular-nums;
  }
  button {
    width: 24px;
    height: 24px;
  }
  svg {
    width: 14px;
  }
  [part='pin'] {
    position: absolute;
    top: -1px;
    inset-inline-end: 2px;
    opacity: 0;
    pointer-events: none;
  }
  /* A tap counts as hovering, and must not land on a pin that it has just revealed. */
  @media (hover: hover) {
    :host(:hover) [part='pin'] {
      opacity: 1;
      pointer-events: auto;
    }
  }
  :host([aria-selected='true']) [part='pin'],
  [part='pin'][aria-pressed='true'] {
    opacity: 1;
    pointer-events: auto;
  }
  [aria-pressed='true'] svg {
    fill: currentColor;
  }
  :host([state='unaffordable']) [part='cost'] {
    color: var(--warning);
    text-decoration: line-through;
  }
  :host([state='locked']) {
    cursor: not-allowed;
  }
  :host([state='locked']) [part='icon'] {
    filter: grayscale(1);
    opacity: 0.45;
  }
  :host([state='locked']) [part='cost'] {
    color: inherit;
    font-style: italic;
  }
  @media (forced-colors: active) {
    :host([aria-selected='true']) {
      border: 2px solid Highlight;
    }
  }
`;
