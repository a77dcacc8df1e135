import { css, html, render } from 'lit';
import { define } from '../runtime/define.js';
import '../scene/iso-scene.js';
import { PinnedNode, type Caption } from './pinned-node.js';

const styles = css`
  :host {
    display: none;
    position: absolute;
    top: 0;
    left: 0;
    width: max-content;
    transform: translate(-50%, -50%);
    color: #1d2530;
    font: 600 13px/1.3 var(--iso-font, system-ui, sans-serif);
    text-align: center;
    cursor: default;
  }
  span {
    display: block;
    paint-order: stroke;
    -webkit-text-stroke: 3px var(--iso-label-halo, #fff);
  }
  /* Screen readers still have it. */
  .crowded {
    opacity: 0;
  }
  @media (forced-colors: active) {
    span {
      background: Canvas;
      -webkit-text-stroke: 0;
    }
  }
`;

/**
 * Text centred on its place, which follows its parent node. Where labels collide, the one with the higher `z-index`
 * stays, or else the earlier one.
 *
 * @slot - The text.
 * @cssprop --iso-label-halo - The colour of the outline around the letters.
 */
export class IsoLabel extends PinnedNode {
  constructor() {
    super(styles);
    render(html`<span><slot></slot></span>`, this.shadowRoot!);
  }

  override getRuntimeIssues(): string[] {
    return this.closest('iso-marker') ? ['It is inside a marker, whose children are its popup. Move it out.'] : [];
  }

  /** @internal */
  override measureCaption(): Caption {
    const { offsetWidth: width, offsetHeight: height } = this;
    return {
      choices: [{ x: -width / 2, y: -height / 2, width, height }],
      choose: (index) => this.shadowRoot!.querySelector('span')!.classList.toggle('crowded', index < 0),
    };
  }

  /** @internal */
  override onSceneEnter(): void {
    super.onSceneEnter();
    const observer = new ResizeObserver(() => this.board?.invalidate());
    observer.observe(this);
    this.addExitTask(() => observer.disconnect());
  }
}

define('iso-label', IsoLabel);

declare global {
  interface HTMLElementTagNameMap {
    'iso-label': IsoLabel;
  }
}
