import type { Binding } from '../../src/runtime/actions.js';
import { inputSettings } from '../../src/runtime/settings.js';
import { IsoInputEvent } from '../runtime/input-event.js';
import type { IsoScene } from './iso-scene.js';
import { isOnControl, pathWithin, route } from './route.js';

const DIRECTIONS = { 'pan-left': [-1, 0], 'pan-right': [1, 0], 'pan-up': [0, -1], 'pan-down': [0, 1] };

const VIEW_ACTIONS: Record<string, Binding> = {
  'pan-left': { keys: ['ArrowLeft'] },
  'pan-right': { keys: ['ArrowRight'] },
  'pan-up': { keys: ['ArrowUp'] },
  'pan-down': { keys: ['ArrowDown'] },
  'zoom-in': { keys: ['+', '='] },
  'zoom-out': { keys: ['-', '_'] },
  'reset-view': { keys: ['Home'] },
  activate: { keys: ['Enter'] },
};

function isEditing(element: Element): boolean {
  const fields = 'textarea,select,input:not([type=button],[type=submit],[type=checkbox])';
  return element.matches(fields) || (element as HTMLElement).isContentEditable;
}

/** Returns whether the key meant something to the view. */
function steer(scene: IsoScene, event: IsoInputEvent, native: KeyboardEvent): boolean {
  const { camera, inputs } = scene;
  const isPressed = (action: string): boolean => event.isActionPressed(action, true);
  const direction = Object.entries(DIRECTIONS).find(([action]) => isPressed(action))?.[1];
  if (direction && scene.cursor && !native.shiftKey) inputs.cursor.step(direction[0], direction[1]);
  else if (event.isActionPressed('activate')) inputs.cursor.activate(native);
  else if (scene.gestures === 'static') return false;
  else if (direction) {
    const { panStep } = scene.settings.get(inputSettings);
    camera.panBy(direction[0] * panStep, direction[1] * panStep);
  } else if (isPressed('zoom-in')) camera.zoomBy(Math.SQRT2);
  else if (isPressed('zoom-out')) camera.zoomBy(Math.SQRT1_2);
  else if (isPressed('reset-view')) scene.resetView();
  else return false;
  return true;
}

/** Listens on the scene alone, so keys reach it only while the focus is inside. */
export function watchKeyboard(scene: IsoScene, signal: AbortSignal): void {
  const { state } = scene.inputs;
  for (const [name, binding] of Object.entries(VIEW_ACTIONS)) scene.actions.define(name, binding);

  for (const type of ['keydown', 'keyup'] as const) {
    route(scene, type, signal, {
      wrap(native) {
        // macOS sends no keyup for a key that was pressed with Cmd.
        if (type === 'keyup' && native.key === 'Meta') state.releaseAll();
        const isLeftAlone = native.key === 'Tab' || native.isComposing || pathWithin(scene, native).some(isEditing);
        if (isLeftAlone) state.release({ key: native });
        return isLeftAlone ? null : new IsoInputEvent(type, native, { key: native });
      },
      isForControl: (native) => ['Enter', ' '].includes(native.key) && isOnControl(scene, native),
      finish(event, native) {
        if (event.handled || state.isClaimed(event.control!) || steer(scene, event, native)) native.preventDefault();
      },
    });
  }

  const releaseKeys = (): void => {
    for (const control of state.held.values()) if (!('button' in control)) state.release(control);
    scene.clock.request();
  };
  scene.addEventListener('focusout', releaseKeys, { signal });
}
