import { css } from 'lit';

/** In the page it takes the page's font and colours. Over a scene it is a panel that unfolds while in use. */
export const directoryStyles = css`
  :host {
    --line: color-mix(in srgb, currentColor 24%, transparent);
    --wash: color-mix(in srgb, currentColor 8%, transparent);
    font-family: var(--iso-font, inherit);
    line-height: 1.35;
  }
  /* Given a height, only the list scrolls. */
  :host,
  .all,
  .rest {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .rest > :not(ul),
  input {
    flex: none;
  }
  :host([data-overlay]) {
    top: 10px;
    inset-inline-start: 10px;
    width: min(17em, 100% - 68px);
    max-height: calc(100% - 20px);
    padding: 6px;
    overflow: auto;
    border-radius: 10px;
    outline: 1px solid #0002;
    background: var(--iso-panel-background, #fff);
    color: var(--iso-panel-color, #1d2530);
    box-shadow: 0 2px 8px #0003;
    font: 14px/1.35 var(--iso-font, system-ui, sans-serif);
  }
  :host([data-overlay]:not(:focus-within)) .rest {
    display: none;
  }
  .rest {
    gap: 0.6em;
    margin-top: 0.6em;
    outline: none;
  }
  button,
  input,
  select {
    min-height: 2em;
    padding: 0.25em 0.7em;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: none;
    color: inherit;
  }
  option {
    background: Canvas;
    color: CanvasText;
  }
  input,
  select {
    width: 100%;
    min-width: 0;
    border-color: color-mix(in srgb, currentColor 55%, transparent);
  }
  input {
    padding-block: 0.5em;
  }
  ::placeholder {
    color: inherit;
    opacity: 0.75;
  }
  button,
  summary {
    cursor: pointer;
  }
  button:hover,
  [aria-current='true'] {
    background: var(--wash);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
    font-size: 0.875em;
  }
  .category {
    display: flex;
    align-items: center;
    gap: 0.4em;
    border-radius: 1em;
  }
  .category[aria-pressed='true'] {
    border-color: currentColor;
    background: var(--wash);
    box-shadow: inset 0 0 0 1px;
  }
  svg {
    flex: none;
    width: 0.8em;
  }
  p {
    margin: 0;
  }
  small,
  .status {
    font-size: 0.85em;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(14em, 100%), 1fr));
    align-content: start;
    gap: 0 0.5em;
    max-height: var(--iso-list-height, 20em);
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  :host([data-overlay]) .all {
    flex: none;
  }
  :host([data-overlay]) ul {
    max-height: none;
  }
  .place {
    display: flex;
    align-items: center;
    gap: 0.6em;
    width: 100%;
    min-height: 2.3em;
    border: 0;
    outline-offset: -2px;
    text-align: start;
  }
  .place span {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .place small {
    opacity: 0.78;
  }
  [aria-current='true'] span,
  summary,
  .way {
    font-weight: 600;
  }
  details {
    padding: 0.5em 0.7em;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  .ends {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.5em;
    margin-block: 0.5em;
  }
  label {
    flex: 1 1 10em;
    min-width: 0;
    font-size: 0.875em;
  }
  @media (forced-colors: active) {
    .category[aria-pressed='true'],
    [aria-current='true'] {
      border: 3px solid Highlight;
    }
  }
  @media print {
    :host([data-overlay]),
    input,
    button:not(.place),
    details:not([open]) {
      display: none !important;
    }
    ul {
      max-height: none;
    }
  }
`;
