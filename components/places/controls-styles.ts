import { css } from 'lit';

export const controlsStyles = css`
  :host {
    position: absolute;
    z-index: 3;
    inset: 10px;
    display: flex;
    flex-flow: column wrap-reverse;
    align-content: flex-start;
    gap: 6px;
    color: var(--iso-panel-color, #1d2530);
    font: 14px/1.3 var(--iso-font, system-ui, sans-serif);
  }
  .group,
  fieldset {
    border-radius: 9px;
    outline: 1px solid #0002;
    background: var(--iso-panel-background, #fff);
    box-shadow: 0 2px 8px #0003;
    pointer-events: auto;
  }
  button {
    all: unset;
    display: grid;
    place-items: center;
    width: 34px;
    height: 34px;
    border-radius: 9px;
    cursor: pointer;
    touch-action: manipulation;
  }
  button:hover,
  [aria-expanded='true'] {
    background: color-mix(in srgb, currentColor 10%, transparent);
  }
  [aria-disabled='true'] {
    opacity: 0.35;
    cursor: default;
  }
  :focus-visible {
    outline: 3px solid var(--iso-focus-color, #1a73e8);
  }
  svg {
    width: 20px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  fieldset {
    position: absolute;
    top: 0;
    inset-inline-end: var(--beside);
    box-sizing: border-box;
    min-width: 0;
    max-width: calc(100% - var(--beside));
    max-height: 100%;
    margin: 0;
    padding: 6px 12px;
    overflow: auto;
    border: 0;
  }
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 28px;
    cursor: pointer;
    overflow-wrap: anywhere;
  }
  input {
    margin: 0;
    accent-color: var(--iso-accent, #1a66d2);
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
