import { adoptStyles, html, nothing, render } from 'lit';
import { live } from 'lit/directives/live.js';
import { merge } from 'rxjs';
import type { IsoScene } from '../scene/iso-scene.js';
import { controlsStyles } from './controls-styles.js';
import { layerSwitches } from './layer-switches.js';

const ICONS = {
  'zoom-in': 'M10 4v12M4 10h12',
  'zoom-out': 'M4 10h12',
  reset: 'M3 9.5 10 3l7 6.5M5 8.5V17h3.5v-5h3v5H15V8.5',
  fullscreen: 'M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4',
  leave: 'M7 3v4H3m14 0h-4V3m0 14v-4h4M3 13h4v4',
  layers: 'm10 3 8 4-8 4-8-4zM2 11l8 4 8-4M2 14.5l8 4 8-4',
};

/** The buttons that the `controls` attribute adds. */
class Controls {
  readonly host = document.createElement('div');
  readonly #root = this.host.attachShadow({ mode: 'open' });
  readonly #scene: IsoScene;
  #showsLayers = false;
  /** Where a zoom that is under way will end, so that quick presses add up. */
  #goal: number | undefined;

  constructor(scene: IsoScene) {
    this.#scene = scene;
    adoptStyles(this.#root, [controlsStyles]);
    this.host.setAttribute('data-iso-ui', '');
    this.host.setAttribute('exportparts', 'control,zoom-in,zoom-out,reset,fullscreen,layers,layer-list');
    this.#root.addEventListener('keydown', (event) => {
      if ((event as KeyboardEvent).key !== 'Escape' || !this.#showsLayers) return;
      event.preventDefault();
      this.#root.querySelector<HTMLElement>('[aria-expanded]')?.focus();
      this.showLayers(false);
    });
  }

  showLayers(shows: boolean): void {
    this.#showsLayers = shows;
    // On a low scene the buttons take two columns.
    const groups = [...this.#root.querySelectorAll<HTMLElement>('.group')];
    if (shows)
      this.host.style.setProperty('--beside', `${new Set(groups.map((group) => group.offsetLeft)).size * 40}px`);
    this.update();
  }

  update(): void {
    const scene = this.#scene;
    const { camera } = scene;
    const isFull = scene.matches(':fullscreen');
    const button = (part: keyof typeof ICONS, name: string, act: () => void, isSpent = false): unknown =>
      html`<button
        part="control ${part === 'leave' ? 'fullscreen' : part}"
        title=${name}
        aria-label=${name}
        aria-disabled=${isSpent || nothing}
        aria-expanded=${part === 'layers' ? this.#showsLayers : nothing}
        @click=${() => isSpent || act()}
      >
        <svg viewBox="0 0 20 20" aria-hidden="true"><path d=${ICONS[part]} /></svg>
      </button>`;
    const zoomButton = (part: keyof typeof ICONS, name: string, factor: number): unknown =>
      button(part, name, () => void this.#zoom(factor), camera.zoomedView(factor).zoom === camera.zoom);
    const fullName = isFull
      ? scene.formatMessage('leave-fullscreen', 'Leave full screen')
      : scene.formatMessage('fullscreen', 'Full screen');
    const layersName = scene.formatMessage('layers', 'Layers');
    const switches = layerSwitches(scene);
    const list = (): unknown =>
      html`<fieldset part="layer-list" aria-label=${layersName}>
        ${switches.map(
          ({ name, isOn, turn }) =>
            html`<label><input type="checkbox" .checked=${live(isOn)} @change=${() => turn(!isOn)} />${name}</label>`,
        )}
      </fieldset>`;
    render(
      html`<div class="group">
          ${zoomButton('zoom-in', scene.formatMessage('zoom-in', 'Zoom in'), 2)}
          ${zoomButton('zoom-out', scene.formatMessage('zoom-out', 'Zoom out'), 0.5)}
        </div>
        <div class="group">
          ${button('reset', scene.formatMessage('reset-view', 'Reset the view'), () => void this.#reset())}
          ${document.fullscreenEnabled ? button(isFull ? 'leave' : 'fullscreen', fullName, () => this.#fill(!isFull)) : nothing}
          ${switches.length > 1 ? button('layers', layersName, () => this.showLayers(!this.#showsLayers)) : nothing}
        </div>
        ${this.#showsLayers && switches.length > 1 ? list() : nothing}`,
      this.#root,
    );
  }

  async #zoom(factor: number): Promise<void> {
    const scene = this.#scene;
    const { camera } = scene;
    const from = (camera.isMoving && this.#goal) || camera.zoom;
    const view = camera.zoomedView((from * factor) / camera.zoom);
    this.#goal = view.zoom;
    if (!(await camera.flyTo(view, { duration: 0.25 }))) return;
    this.#goal = undefined;
    const percent = Math.round((100 * camera.zoom) / (camera.fittedView()?.zoom ?? 1));
    scene.announce(scene.formatMessage('zoom-level', 'Zoom {percent}%', { percent }));
  }

  async #reset(): Promise<void> {
    const scene = this.#scene;
    this.#goal = undefined;
    if (!(await scene.camera.flyTo(scene.framing.firstView(), { duration: 0.4 }))) return;
    scene.resetView();
    scene.announce(scene.formatMessage('view-reset', 'View reset'));
  }

  #fill(fills: boolean): void {
    const scene = this.#scene;
    (fills ? scene.requestFullscreen() : document.exitFullscreen()).catch(() =>
      scene.announce(scene.formatMessage('no-fullscreen', 'Full screen is not available')),
    );
  }
}

export function install(scene: IsoScene): () => void {
  const controls = new Controls(scene);
  const controller = new AbortController();
  const { signal } = controller;
  const update = (): void => controls.update();
  // Before the slot, so that Tab reaches the buttons without passing every marker.
  scene.chrome.overlay.prepend(controls.host);
  scene.addEventListener('fullscreenchange', update, { signal });
  scene.chrome.surface.addEventListener('pointerdown', () => controls.showLayers(false), { signal });
  // Any change of zoom or layers has a frame, and rendering the same again changes nothing.
  const subscription = merge(scene.stage.drawn$, scene.settings.changed$).subscribe(update);
  update();
  return () => {
    subscription.unsubscribe();
    controller.abort();
    controls.host.remove();
  };
}
