import type { IsoInputEvent } from '../runtime/input-event.js';
import { IsoWidget } from '../runtime/widget.js';
import type { IsoScene } from './iso-scene.js';

const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,dialog,audio,video,iframe,[contenteditable],[tabindex],[data-iso-ui]';

/** The elements that an event passed inside a scene. */
export function pathWithin(scene: IsoScene, event: Event): Element[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(scene)).filter((target) => target instanceof Element);
}

/** Whether an event is aimed at HTML over the scene that has a use for it. */
export function isOnControl(scene: IsoScene, event: Event): boolean {
  return pathWithin(scene, event).some(
    (element) => element !== scene.chrome.surface && (element instanceof IsoWidget || element.matches(CONTROLS)),
  );
}

/** Whether an event is aimed at a control that moves with the map, such as a marker's pin, which can drag it too. */
export function isOnGrip(scene: IsoScene, event: Event): boolean {
  return pathWithin(scene, event).some((element) => element.hasAttribute('data-iso-grip'));
}

export interface Route<Native extends Event> {
  /** Nothing for an event that the scene should not see. */
  wrap(native: Native): IsoInputEvent | null;
  isForControl(native: Native): boolean;
  /** After the nodes have seen it, handled or not. It does not run if a control took the event. */
  finish(event: IsoInputEvent, native: Native): void;
}

/** Nodes see an event on its way down to the controls, and again on its way back up. */
export function route<Type extends keyof HTMLElementEventMap>(
  scene: IsoScene,
  type: Type,
  signal: AbortSignal,
  { wrap, isForControl, finish }: Route<HTMLElementEventMap[Type]>,
): void {
  let current: IsoInputEvent | null = null;
  const onTheWayDown = (native: HTMLElementEventMap[Type]): void => {
    const isInInnerScene = pathWithin(scene, native).some(({ localName }) => localName === 'iso-scene');
    const event = (current = isInInnerScene ? null : wrap(native));
    if (!event) return;
    scene.inputs.sendEarly(event);
    if (!event.handled) return;
    current = null;
    native.stopPropagation();
    finish(event, native);
  };
  const onTheWayUp = (native: HTMLElementEventMap[Type]): void => {
    const event = current;
    current = null;
    if (!event || event.original !== native || native.defaultPrevented || isForControl(native)) return;
    scene.inputs.sendLate(event);
    finish(event, native);
  };
  scene.addEventListener(type, onTheWayDown, { capture: true, signal });
  scene.addEventListener(type, onTheWayUp, { signal });
}
