import { adoptStyles, html, nothing, render } from 'lit';
import type { IsoScene } from './iso-scene.js';
import { sceneStyles } from './styles.js';

const HINT_MS = 1600;
const DEFAULT_SIZE = { width: 640, height: 360 };

/** A scene's shadow tree: the boxes that hold its canvases, and its notices. */
export class Chrome {
  /** Fills the scene's CSS box. */
  readonly box: HTMLElement;
  /** The part of the box that shows the view. */
  readonly frame: HTMLElement;
  /** Holds the canvases, and takes the focus. */
  readonly surface: HTMLElement;
  /** Lies over the surface, with the same box. Built-in controls go here. */
  readonly overlay: HTMLElement;
  /** Until the first complete picture. */
  showsPoster = true;
  readonly #scene: IsoScene;
  readonly #root: ShadowRoot;
  #background: CSSStyleSheet | undefined;

  constructor(scene: IsoScene) {
    this.#scene = scene;
    this.#root = scene.attachShadow({ mode: 'open' });
    adoptStyles(this.#root, [sceneStyles]);
    render(this.#template(false), this.#root);
    [this.box, this.frame, this.surface, this.overlay] = ['box', 'frame', 'surface', 'overlay'].map((name) =>
      this.#find(name),
    );
  }

  update(): void {
    render(this.#template(true), this.#root);
  }

  /** A default only: the page's own CSS wins over `:host`. */
  setBackground(color: string | undefined): void {
    if (!this.#background) {
      if (!color) return;
      this.#root.adoptedStyleSheets = [...this.#root.adoptedStyleSheets, (this.#background = new CSSStyleSheet())];
    }
    const isColor = !!color && CSS.supports('color', color);
    this.#background.replaceSync(isColor ? `:host,:host(:fullscreen){background-color:${color}}` : '');
  }

  /** Keeps a scene that has no height of its own from being too low for the controls over it. */
  reserveHeight(pixels: number): void {
    this.#root.querySelector('svg')!.style.minHeight = `${pixels}px`;
  }

  showHint(text: string): void {
    const hint = this.#find('hint');
    hint.textContent = text;
    for (const running of hint.getAnimations()) running.cancel();
    hint.animate({ opacity: [1, 1, 1, 0] }, HINT_MS);
  }

  announce(text: string): void {
    // A new node is spoken even when its words are the last one's.
    this.#find('spoken').replaceChildren(text);
  }

  #find(name: string): HTMLElement {
    return this.#root.querySelector(`.${name}`)!;
  }

  /** While the scene is being constructed, it has no loads to ask about. */
  #template(isBuilt: boolean): unknown {
    const scene = this.#scene;
    const { width, height } = scene.width && scene.height ? { width: scene.width, height: scene.height } : DEFAULT_SIZE;
    const loads = isBuilt ? scene.tree.loads : null;
    const failures = loads?.failures ?? [];
    const help =
      scene.gestures === 'static' && !scene.cursor
        ? ''
        : scene.cursor
          ? scene.formatMessage('cursor-help', 'Arrow keys move the cursor, Enter chooses, plus and minus zoom.')
          : scene.formatMessage('keyboard-help', 'Arrow keys move the map, plus and minus zoom.');
    const retry = (): void => {
      scene.focus();
      scene.retry();
    };
    return html`
      <svg viewBox="0 0 ${width} ${height}" width=${width} height=${height} aria-hidden="true"></svg>
      <div class="box">
        <div class="frame">
          <div
            class="surface"
            part="surface"
            role="application"
            tabindex="0"
            aria-label=${scene.label || scene.formatMessage('scene-label', 'Interactive map')}
            aria-describedby="help"
            data-gestures=${scene.gestures}
          ></div>
          <i></i><i></i><i></i>
          ${scene.poster && this.showsPoster ? html`<img class="poster" part="poster" src=${scene.poster} alt="" />` : nothing}
          <div class="overlay"><slot></slot></div>
          <div class="ring"></div>
          <div class="hint" part="hint" aria-hidden="true"></div>
          <div
            class="progress"
            part="progress"
            role="progressbar"
            aria-label=${scene.formatMessage('loading', 'Loading')}
            ?hidden=${!loads?.isBusy}
          ></div>
          ${
            failures.length
              ? html`<div class="error" part="error" role="alert" data-iso-ui>
                  ${failures.slice(0, 3).map(({ message }) => html`<p>${message}</p>`)}
                  <button type="button" @click=${retry}>${scene.formatMessage('retry', 'Try again')}</button>
                </div>`
              : nothing
          }
          <div class="spoken" role="status"></div>
          <div id="help" hidden>${help}</div>
        </div>
      </div>
    `;
  }
}
