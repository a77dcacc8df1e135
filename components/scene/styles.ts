import { css } from 'lit';

export const sceneStyles = css`
  :host {
    display: block;
    position: relative;
    isolation: isolate;
    overflow: hidden;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  :host(:fullscreen) {
    background-color: var(--iso-background, Canvas);
  }
  /* With aspect-ratio, a height from the page would also set the width. */
  svg {
    display: block;
    width: 100%;
    max-height: 100%;
    height: auto;
  }
  .box,
  .frame,
  .surface,
  .overlay,
  .poster,
  .ring {
    position: absolute;
    inset: 0;
  }
  .frame {
    margin: auto;
    contain: strict;
    container-type: size;
  }
  .surface {
    outline: none;
    cursor: var(--iso-cursor, grab);
    touch-action: pan-x pan-y;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .surface[data-gestures='greedy'] {
    touch-action: none;
  }
  .surface[data-gestures='greedy'] ~ .overlay {
    --touch-action: none;
  }
  .surface[data-gestures='static'] {
    cursor: var(--iso-cursor, auto);
    touch-action: manipulation;
  }
  .surface.panning {
    cursor: grabbing;
  }
  canvas,
  i {
    position: absolute;
    top: 0;
    left: 0;
  }
  i:nth-of-type(2) {
    left: 100%;
  }
  i:nth-of-type(3) {
    top: 100%;
  }
  .overlay,
  .ring,
  .hint,
  .poster {
    pointer-events: none;
  }
  ::slotted(*) {
    pointer-events: auto;
  }
  .surface:focus-visible ~ .ring {
    z-index: 5;
    border-radius: inherit;
    outline: 3px solid var(--iso-focus-color, #1a73e8);
    outline-offset: -3px;
    box-shadow: inset 0 0 0 5px #fff;
  }
  .poster {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  .hint,
  .error {
    position: absolute;
    z-index: 4;
    inset-inline: 12px;
    box-sizing: border-box;
    width: fit-content;
    margin: auto;
    padding: 0.6em 1em;
    border: 1px solid transparent;
    border-radius: 8px;
    font: 14px/1.45 var(--iso-font, system-ui, sans-serif);
  }
  .hint {
    top: 45%;
    background: #111c;
    color: #fff;
    opacity: 0;
  }
  .error {
    top: 12px;
    max-width: min(44em, 100% - 24px);
    max-height: 60%;
    overflow: auto;
    overflow-wrap: anywhere;
    border-color: #c5221f;
    background: #fff5f4;
    color: #5f1411;
  }
  .error p {
    margin: 0 0 0.5em;
  }
  .error button {
    font: inherit;
  }
  .progress {
    position: absolute;
    top: 0;
    left: -30%;
    width: 30%;
    height: 3px;
    background: var(--iso-accent, #1a73e8);
    forced-color-adjust: none;
    animation: slide 1.2s 0.5s linear infinite;
  }
  @keyframes slide {
    to {
      translate: 434%;
    }
  }
  @media (prefers-reduced-motion) {
    .progress {
      animation: slide 0.01s 0.5s 0.5 forwards linear;
    }
  }
  /* Firefox runs no script once the page is laid out for paper, so what the screen showed is scaled to fit. */
  @media print {
    :host {
      break-inside: avoid;
      print-color-adjust: exact;
    }
    .box {
      container-type: size;
    }
    /* Otherwise Chromium replays the drawing on the paper, where clearing the upper canvas wipes out the map. */
    canvas {
      image-rendering: pixelated;
    }
    .frame {
      inset: 50% auto auto 50%;
      width: var(--drawn-width, 100%);
      height: var(--drawn-height, 100%);
      translate: -50% -50%;
      scale: min(tan(atan2(100cqw, var(--drawn-width))), tan(atan2(100cqh, var(--drawn-height))));
    }
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
