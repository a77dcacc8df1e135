import { updateLoopSettings } from '../../src/runtime/settings.js';
import { flushTree } from '../runtime/entry.js';
import type { IsoScene } from './iso-scene.js';

/** What a frame may spend on baking before something stands in. */
const BAKING_MS = 4;
/** The first picture interrupts no motion, and a stand-in would only delay it. */
const OPENING_MS = 100;
/** Scenes this near the window are drawn, so that they are there when scrolled to. */
const NEARBY = '200px';
const NOMINAL_DELTA = 1 / 60;

/** Decides when a scene has a frame: only when something changes, and only while it can be seen. */
export class Clock {
  isOnScreen = false;
  readonly #scene: IsoScene;
  #frame = 0;
  #timer = 0;
  #isTicking = false;
  /** When scene time was last moved on. */
  #last: number | null = null;
  /** Whether the last frame asked for this one, so that the time between them was a frame's. */
  #isSteady = false;

  constructor(scene: IsoScene) {
    this.#scene = scene;
  }

  watch(signal: AbortSignal, onSeen: () => void): void {
    const onChange = (entries: IntersectionObserverEntry[]): void => {
      this.isOnScreen = entries.at(-1)!.isIntersecting;
      this.#halt();
      if (this.isOnScreen) onSeen();
      else this.#scene.camera.advance(Infinity);
      this.request();
    };
    const observer = new IntersectionObserver(onChange, { rootMargin: NEARBY });
    observer.observe(this.#scene);
    addEventListener('beforeprint', () => this.drawCompletely(), { signal });
    // Chromium goes on to measure the scene on the paper, and runs no frame for that size.
    matchMedia('print').addEventListener('change', () => this.drawCompletely(), { signal });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.isOnScreen = false;
      this.#halt();
      this.#scene.camera.stop();
      queueMicrotask(() => this.#scene.tree.loop.runDeferred());
    });
  }

  request(): void {
    if (this.#frame || this.#isTicking) return;
    if (this.isOnScreen) {
      clearTimeout(this.#timer);
      this.#timer = 0;
      this.#frame = requestAnimationFrame(this.#tick);
    } else if (!this.#timer && this.#scene.tree.loop.hasDeferred) {
      // Deferred calls must not wait for someone to scroll.
      this.#timer = setTimeout(() => {
        this.#timer = 0;
        this.#scene.tree.loop.runDeferred();
      });
    }
  }

  /** The time before this moment does not count. */
  restart(): void {
    this.#last = null;
    this.request();
  }

  step(elapsed: number, limit = elapsed): void {
    const { tree, inputs } = this.#scene;
    tree.loop.advance(elapsed, limit);
    inputs.state.endFrame();
  }

  /** Brings places, bounds and the camera up to date. */
  catchUp(): void {
    const { tree, framing, viewport } = this.#scene;
    if (!viewport.size.width) viewport.measure();
    tree.flushPlacements();
    framing.update();
  }

  /** Draws the final picture now, on screen or not. */
  drawCompletely(): void {
    this.#scene.viewport.measure();
    this.#draw(Infinity);
  }

  #draw(deadline: number): void {
    const { stage, tree, framing, viewport, chrome } = this.#scene;
    if (!this.#scene.isInsideTree()) return;
    this.catchUp();
    if (!viewport.size.width) return;
    stage.draw(tree.loop.time, deadline);
    if (tree.loads.isBusy || !(framing.isOpening || chrome.showsPoster) || !framing.contentBounds) return;
    // Passes may have found their bounds while drawing.
    framing.update();
    framing.endOpening();
    chrome.showsPoster = false;
    chrome.update();
  }

  readonly #tick = (now: number): void => {
    const scene = this.#scene;
    const { camera, stage, inputs, viewport } = scene;
    const { loop } = scene.tree;
    const { manual, maxDelta } = scene.settings.get(updateLoopSettings);
    const elapsed = this.#last === null ? 0 : (now - this.#last) / 1000;
    const limit = this.#isSteady ? maxDelta : NOMINAL_DELTA;
    this.#frame = 0;
    this.#last = now;
    this.#isTicking = true;
    try {
      inputs.gamepads.poll();
      if (manual) loop.runDeferred();
      else this.step(elapsed, limit);
      flushTree(true);
      camera.advance(Math.min(elapsed, limit));
      this.#draw(performance.now() + (scene.framing.isOpening ? OPENING_MS : BAKING_MS));
    } finally {
      this.#isTicking = false;
    }

    const canDraw = scene.isInsideTree() && viewport.size.width > 0;
    const needsPicture = canDraw && (stage.needsFrame || scene.tree.hasMoved);
    this.#isSteady = loop.isBusy || camera.isMoving || inputs.gamepads.isActive || needsPicture;
    if (this.#isSteady) return this.request();
    const wait =
      loop.paused || manual || !canDraw ? Infinity : (stage.nextChange(loop.time) - loop.time) / loop.timeScale;
    if (Number.isFinite(wait) && this.isOnScreen) this.#timer = setTimeout(() => this.request(), wait * 1000);
  };

  #halt(): void {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    this.#frame = this.#timer = 0;
    this.#last = null;
  }
}
