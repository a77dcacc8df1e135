import { Stick } from '../../src/runtime/input-state.js';
import { inputSettings } from '../../src/runtime/settings.js';
import { IsoInputEvent } from '../runtime/input-event.js';
import type { IsoScene } from './iso-scene.js';

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => !!pad);
  } catch {
    // The API is missing on plain HTTP, and a permissions policy can refuse it.
    return [];
  }
}

/** Gamepads send no events, so a scene polls them, but only while it has the focus and one is plugged in. */
export class Gamepads {
  /** Whether the next frame should poll again. */
  isActive = false;
  readonly #scene: IsoScene;
  #hasFocus = false;
  #held = new Set<number>();

  constructor(scene: IsoScene) {
    this.#scene = scene;
  }

  watch(signal: AbortSignal): void {
    const scene = this.#scene;
    const noteFocus = ({ type }: Event): void => {
      this.#hasFocus = type === 'focusin';
      scene.clock.request();
    };
    this.#hasFocus = scene.matches(':focus-within');
    scene.addEventListener('focusin', noteFocus, { signal });
    scene.addEventListener('focusout', noteFocus, { signal });
    addEventListener('gamepadconnected', () => scene.clock.request(), { signal });
  }

  poll(): void {
    const pads = this.#hasFocus ? connectedPads() : [];
    this.isActive = pads.length > 0;
    if (!this.isActive && !this.#held.size) return;
    const { deadZone } = this.#scene.settings.get(inputSettings);
    const held = new Set<number>();
    for (const { buttons, axes } of pads) {
      buttons.forEach(({ pressed }, index) => pressed && held.add(index));
      if (Math.abs(axes[0]) > deadZone) held.add(axes[0] < 0 ? Stick.left : Stick.right);
      if (Math.abs(axes[1]) > deadZone) held.add(axes[1] < 0 ? Stick.up : Stick.down);
    }
    const before = this.#held;
    this.#held = held;
    const { inputs } = this.#scene;
    for (const gamepad of before)
      if (!held.has(gamepad)) inputs.send(new IsoInputEvent('gamepadup', null, { gamepad }));
    for (const gamepad of held) {
      if (!before.has(gamepad)) inputs.send(new IsoInputEvent('gamepaddown', null, { gamepad }));
    }
  }
}
