import { inputSettings } from '../../src/runtime/settings.js';
import { IsoInputEvent, type InputType } from '../runtime/input-event.js';
import { Gestures } from './gestures.js';
import type { IsoScene } from './iso-scene.js';
import { isOnControl, isOnGrip, route } from './route.js';

interface Press {
  readonly down: PointerEvent;
  /** A node handled it, so it belongs to the nodes wherever it goes. */
  readonly isClaimed: boolean;
  /** It began on a control that can drag the map. Unless it does, it is the control's. */
  readonly isGrip?: boolean;
  latest: PointerEvent;
  hasMoved: boolean;
}

/** Tells clicks from drags, and gives each press either to the nodes or to the camera. */
export class Pointers {
  readonly #scene: IsoScene;
  readonly #gestures: Gestures;
  /** The press that the nodes are following. */
  #press: Press | null = null;
  #wasClickHandled = false;
  #wasPressClaimed = false;

  constructor(scene: IsoScene) {
    this.#scene = scene;
    this.#gestures = new Gestures(scene);
  }

  watch(signal: AbortSignal): void {
    const scene = this.#scene;
    const gestures = this.#gestures;
    const isForControl = (native: Event): boolean => isOnControl(scene, native);
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => scene.addEventListener(type, listener, { signal, passive: false });

    route(scene, 'pointerdown', signal, {
      isForControl: (down) => {
        if (isOnGrip(scene, down))
          this.#press = { down, latest: down, isClaimed: false, isGrip: true, hasMoved: false };
        return isForControl(down);
      },
      wrap: (native) => this.#wrapDown(native),
      finish: (event, native) => this.#startPress(event, native),
    });
    route(scene, 'pointermove', signal, {
      isForControl: (native) => {
        const isOnUi = isForControl(native);
        if (isOnUi) scene.inputs.hover(this.#event('pointerleave', native), false);
        return isOnUi;
      },
      wrap: (native) => this.#wrapMove(native),
      finish: (event, native) => native.pointerType !== 'touch' && scene.inputs.hover(event, true),
    });
    route(scene, 'pointerup', signal, {
      isForControl,
      wrap: (native) => {
        if (this.#press?.isGrip) this.#press = null;
        return gestures.release(native) ? null : this.#event('pointerup', native);
      },
      finish: (_event, native) => this.#endPress(native),
    });
    on('pointercancel', (native) => {
      if (native.pointerId === this.#press?.down.pointerId && !gestures.isGreedy) gestures.hintTwoFingers();
      gestures.release(native);
      this.#cancelPress();
    });
    on('pointerleave', (native) => {
      // A button that was pressed on a control may be let go out there.
      if (!this.#press) for (const button of [0, 1, 2]) scene.inputs.state.release({ button });
      if (native.pointerType === 'touch') return;
      const event = this.#event('pointerleave', native);
      scene.inputs.send(event);
      scene.inputs.hover(event, false);
    });
    on('wheel', (native) => gestures.wheel(native, isForControl(native) && !isOnGrip(scene, native)));
    on('dblclick', (native) => this.#wasClickHandled || isForControl(native) || gestures.doubleClick(native));
    on('contextmenu', (native) => this.#wasPressClaimed && !isForControl(native) && native.preventDefault());
    on('selectstart', (native) => (this.#press || gestures.isActive) && native.preventDefault());
    // `touch-action` cannot tell one finger from two.
    const keepFromPage = (native: TouchEvent): void => {
      const isOurs = gestures.isActive || (this.#press?.isClaimed && native.type === 'touchmove');
      if (isOurs && native.cancelable) native.preventDefault();
    };
    on('touchstart', keepFromPage);
    on('touchmove', keepFromPage);
  }

  #event(type: InputType, native: PointerEvent): IsoInputEvent {
    const scene = this.#scene;
    const radius = native.pointerType === 'touch' ? scene.settings.get(inputSettings).touchRadius : 0;
    const control = type === 'pointermove' || type === 'pointerleave' ? null : { button: native.button };
    return new IsoInputEvent(type, native, control, () => scene.pick(native.clientX, native.clientY, { radius }));
  }

  #wrapDown(native: PointerEvent): IsoInputEvent | null {
    const press = this.#press;
    const isFurtherFinger = !native.isPrimary && native.pointerType === 'touch' && (press || this.#gestures.isActive);
    if (!isFurtherFinger) {
      // A release that never arrived must not turn this press into a pinch.
      this.#cancelPress();
      this.#gestures.reset();
      return this.#event('pointerdown', native);
    }
    if (press) this.#gestures.grab(press.latest);
    this.#cancelPress();
    this.#gestures.grab(native);
    return null;
  }

  #startPress(event: IsoInputEvent, down: PointerEvent): void {
    const scene = this.#scene;
    const isClaimed = event.handled || scene.inputs.state.isClaimed(event.control!);
    this.#press = { down, latest: down, isClaimed, hasMoved: false };
    this.#wasPressClaimed = isClaimed;
    scene.camera.stop();
    this.#capture(down);
  }

  #capture({ pointerId }: PointerEvent): void {
    try {
      this.#scene.chrome.surface.setPointerCapture(pointerId);
    } catch {
      // A scripted event has no real pointer to capture.
    }
  }

  #wrapMove(native: PointerEvent): IsoInputEvent | null {
    const gestures = this.#gestures;
    // Nothing captured a press on a grip, so it may have ended outside the scene.
    if (this.#press?.isGrip && !native.buttons) this.#press = null;
    const press = this.#press;
    if (press?.down.pointerId === native.pointerId) {
      press.latest = native;
      const distance = Math.hypot(native.clientX - press.down.clientX, native.clientY - press.down.clientY);
      press.hasMoved ||= distance > this.#scene.settings.get(inputSettings).dragThreshold;
      if (press.hasMoved && !press.isClaimed && gestures.dragsWith(press.down)) {
        this.#cancelPress();
        gestures.grab(press.down);
        this.#capture(press.down);
      }
    }
    return gestures.move(native) ? null : this.#event('pointermove', native);
  }

  #endPress(native: PointerEvent): void {
    const scene = this.#scene;
    const press = this.#press;
    if (press?.down.pointerId !== native.pointerId) return;
    this.#press = null;
    if (press.hasMoved || press.down.button !== 0) return;
    if (!scene.matches(':focus-within')) scene.focus({ preventScroll: true });
    const click = this.#event('click', native);
    scene.inputs.send(click);
    this.#wasClickHandled = click.handled || press.isClaimed;
    if (native.pointerType === 'touch') scene.inputs.hoverCell(click.cell);
  }

  #cancelPress(): void {
    const press = this.#press;
    this.#press = null;
    if (press && !press.isGrip) this.#scene.inputs.send(this.#event('pointercancel', press.down));
  }
}
