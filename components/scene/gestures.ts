import { clamp, type Point } from '../../src/math/vectors.js';
import { inputSettings } from '../../src/runtime/settings.js';
import type { IsoScene } from './iso-scene.js';

/** A fling takes its speed from this last stretch of the drag. */
const FLING_WINDOW_MS = 100;
/** Pixels for each of a wheel's units: pixels, lines and pages. */
const WHEEL_UNITS = [1, 33, 400];

/** Moves the camera by drags, pinches, the wheel and double-clicks. */
export class Gestures {
  readonly #scene: IsoScene;
  /** Where each dragging pointer is, in the camera's pixels. */
  readonly #held = new Map<number, Point>();
  #trail: (Point & { time: number })[] = [];

  constructor(scene: IsoScene) {
    this.#scene = scene;
  }

  get isActive(): boolean {
    return this.#held.size > 0;
  }

  /** In full screen there is no page to scroll. */
  get isGreedy(): boolean {
    return this.#scene.gestures === 'greedy' || (this.#isEnabled && this.#scene.matches(':fullscreen'));
  }

  get #isEnabled(): boolean {
    return this.#scene.gestures !== 'static';
  }

  dragsWith({ pointerType, button }: PointerEvent): boolean {
    return pointerType === 'touch' ? this.isGreedy : this.#isEnabled && button < 2;
  }

  grab(event: PointerEvent): void {
    if (!this.#isEnabled) return;
    this.#held.set(event.pointerId, this.#viewPoint(event));
    this.#trail = [];
    this.#scene.chrome.surface.classList.add('panning');
  }

  /** Returns whether the pointer is one that drags. */
  move(event: PointerEvent): boolean {
    if (!this.#held.has(event.pointerId)) return false;
    const { camera, viewport } = this.#scene;
    const before = this.#grip();
    this.#held.set(event.pointerId, this.#viewPoint(event));
    const after = this.#grip();
    if (before.spread && after.spread) camera.zoomBy(after.spread / before.spread, viewport.viewToMap(before));
    camera.panBy(before.x - after.x, before.y - after.y);
    this.#trail = this.#recentTrail(event);
    if (this.#held.size === 1) this.#trail.push({ x: after.x, y: after.y, time: event.timeStamp });
    return true;
  }

  /** Returns whether the pointer was one that drags. */
  release(event: PointerEvent): boolean {
    if (!this.#held.delete(event.pointerId)) return false;
    const trail = this.#recentTrail(event);
    this.#trail = [];
    if (this.isActive) return true;
    this.reset();
    if (event.type === 'pointerup' && trail.length > 1 && this.#scene.settings.get(inputSettings).inertia) {
      const [first, last] = [trail[0], trail.at(-1)!];
      const seconds = Math.max(event.timeStamp - first.time, 16) / 1000;
      this.#scene.camera.fling((first.x - last.x) / seconds, (first.y - last.y) / seconds);
    }
    return true;
  }

  reset(): void {
    this.#held.clear();
    this.#scene.chrome.surface.classList.remove('panning');
  }

  wheel(event: WheelEvent, isOnControl: boolean): void {
    const scene = this.#scene;
    const isMeantForMap = event.ctrlKey || event.metaKey;
    if (!this.#isEnabled || event.defaultPrevented || (isOnControl && !isMeantForMap)) return;
    if (!isMeantForMap && !this.isGreedy) {
      const key = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl';
      return scene.chrome.showHint(scene.formatMessage('wheel-hint', 'Hold {key} and scroll to zoom the map', { key }));
    }
    event.preventDefault();
    // A touchpad's pinch comes as small steps with Ctrl, and a mouse's notch as one large step.
    const pixels = event.deltaY * WHEEL_UNITS[event.deltaMode];
    const doublings = clamp(-pixels / (event.ctrlKey ? 70 : 200), -0.5, 0.5);
    scene.camera.zoomBy(2 ** doublings, scene.clientToMap(event.clientX, event.clientY));
  }

  doubleClick(event: MouseEvent): void {
    if (!this.#isEnabled) return;
    const { camera } = this.#scene;
    const about = this.#scene.clientToMap(event.clientX, event.clientY);
    void camera.flyTo(camera.zoomedView(event.shiftKey ? 0.5 : 2, about), { duration: 0.25 });
  }

  hintTwoFingers(): void {
    const scene = this.#scene;
    if (this.#isEnabled) scene.chrome.showHint(scene.formatMessage('touch-hint', 'Use two fingers to move the map'));
  }

  #viewPoint({ clientX, clientY }: PointerEvent): Point {
    return this.#scene.viewport.clientToView({ x: clientX, y: clientY });
  }

  #recentTrail({ timeStamp }: PointerEvent): (Point & { time: number })[] {
    return this.#trail.filter(({ time }) => timeStamp - time < FLING_WINDOW_MS);
  }

  /** The middle of the first two pointers, and how far apart they are. */
  #grip(): Point & { spread: number } {
    const [a, b = a] = this.#held.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) };
  }
}
