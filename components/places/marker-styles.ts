import { css } from 'lit';

/** The host's bottom centre is the point that it marks. Sides are physical, as the map is in any language. */
export const markerStyles = css`
  :host {
    --size: var(--iso-marker-size, 28px);
    display: none;
    position: absolute;
    scroll-margin-top: 50vh;
    top: calc(var(--size) * -1.25);
    left: calc(var(--size) / -2);
    width: var(--size);
    height: calc(var(--size) * 1.25);
    font: 14px/1.45 var(--iso-font, system-ui, sans-serif);
  }
  :host(:hover),
  :host(:focus-within) {
    z-index: 2;
  }
  :host([open]:not([open='false' i])),
  :host([data-listing]) {
    z-index: 4;
  }
  button,
  a {
    all: unset;
    cursor: pointer;
  }
  .pin,
  .cluster {
    --fill: var(--own, var(--iso-marker-color, var(--category, var(--iso-accent, #1a66d2))));
    position: absolute;
    inset: 0;
    color: #fff;
    font-weight: 600;
    text-align: center;
    touch-action: var(--touch-action, pan-x pan-y);
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
    print-color-adjust: exact;
  }
  .pin > svg {
    display: block;
    overflow: visible;
    fill: var(--fill);
    stroke: #fff;
    stroke-width: 2;
  }
  .icon {
    position: absolute;
    top: 14%;
    left: 18%;
    width: 64%;
    height: 52%;
    object-fit: contain;
    font-size: calc(var(--size) / 2);
    line-height: 1.3;
    white-space: nowrap;
  }
  .label {
    position: absolute;
    top: calc(var(--size) / 2 - 0.85em);
    left: calc(100% + 2px);
    max-width: 14em;
    padding: 0 0.55em;
    overflow: hidden;
    border: 1px solid #0002;
    border-radius: 1em;
    background: #fffffff0;
    color: #1d2530;
    font-size: 12px;
    line-height: 1.55;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  [data-side='1'] .label {
    right: calc(100% + 2px);
    left: auto;
  }
  [data-side='2'] .label {
    top: calc(100% + 2px);
    left: 50%;
    translate: -50%;
  }
  [data-side='-1']:not(:hover, :focus-visible, .lit) .label,
  [aria-expanded='true'] .label {
    visibility: hidden;
  }
  .pin:is(:hover, .lit) > svg {
    filter: brightness(1.2);
  }
  .cluster {
    inset: auto auto 2px 50%;
    min-width: 26px;
    margin-left: -15px;
    border: 2px solid #fff;
    border-radius: 15px;
    background: var(--fill);
    box-shadow: 0 0 0 3px #1d253040;
    font-size: 12px;
    line-height: 26px;
  }
  .pin {
    border-radius: 8px;
  }
  :focus-visible:not(.popup) {
    outline: 3px solid var(--iso-focus-color, #1a73e8);
    outline-offset: 1px;
    box-shadow: 0 0 0 6px #fff;
  }
  .popup {
    position: absolute;
    top: 100%;
    left: 50%;
    width: max-content;
    max-width: min(var(--iso-popup-width, 19em), var(--room-x));
    border-radius: 10px;
    outline: 1px solid #0002;
    background: var(--iso-panel-background, #fff);
    color: var(--iso-panel-color, #1d2530);
    box-shadow: 0 6px 24px #0004;
    cursor: auto;
    print-color-adjust: exact;
  }
  .popup:focus-visible {
    outline: 2px solid var(--iso-focus-color, #1a73e8);
  }
  .popup:not([data-side=''])::before {
    content: '';
    position: absolute;
    top: calc(100% - 7px);
    left: calc(var(--tail) - 6px);
    width: 12px;
    height: 12px;
    background: inherit;
    rotate: 45deg;
  }
  .popup[data-side='below']::before {
    top: -5px;
  }
  .content {
    position: relative;
    box-sizing: border-box;
    max-height: var(--room-y);
    padding: 10px 14px 12px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .title {
    display: block;
    padding-inline-end: 24px;
    font-size: 15px;
  }
  .close {
    position: absolute;
    top: 6px;
    inset-inline-end: 6px;
    width: 28px;
    font-size: 20px;
    line-height: 28px;
    text-align: center;
  }
  .member {
    display: block;
    padding: 4px 0;
    text-decoration: underline;
  }
  ::slotted(img) {
    max-width: 100%;
  }
  @media (forced-colors: active) {
    .pin > svg {
      fill: ButtonFace;
      stroke: ButtonText;
    }
  }
  @media print {
    .close {
      display: none;
    }
  }
`;
