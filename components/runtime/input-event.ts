import type { Cell } from '../../src/grid/cell.js';
import type { Point } from '../../src/math/vectors.js';
import type { ActionMap } from '../../src/runtime/actions.js';
import type { Control } from '../../src/runtime/input-state.js';
import type { IsoNode } from './iso-node.js';

export type InputType =
  | 'keydown'
  | 'keyup'
  | 'gamepaddown'
  | 'gamepadup'
  | 'pointerdown'
  | 'pointermove'
  | 'pointerup'
  /** The press became a pan, a pinch or a scroll. No `pointerup` or `click` follows. */
  | 'pointercancel'
  | 'pointerleave'
  /** A press and release in one place, or Enter on the keyboard's cell cursor. */
  | 'click';

/** What is at a point of a scene. */
export interface PickResult {
  /** The frontmost node, if any. */
  node: IsoNode | null;
  /** The ground cell, on the map or not. */
  cell: Cell;
  /** The map pixel. */
  pixel: Point;
  /** What was hit within the node, such as a Tiled object. */
  part?: unknown;
}

/** One key, pointer or gamepad event on its way through a scene. */
export class IsoInputEvent {
  readonly type: InputType;
  /** The browser's event. A gamepad has none. */
  readonly original: KeyboardEvent | PointerEvent | null;
  /** @internal */
  readonly control: Control | null;
  /** @internal The actions of the node that is being told. */
  actions!: ActionMap;
  readonly #locate: (() => PickResult) | undefined;
  #pick: PickResult | undefined;
  #handled = false;

  /** @internal */
  constructor(
    type: InputType,
    original: IsoInputEvent['original'],
    control: Control | null,
    locate?: () => PickResult,
  ) {
    this.type = type;
    this.original = original;
    this.control = control;
    this.#locate = locate;
  }

  get handled(): boolean {
    return this.#handled;
  }

  /** The key's `KeyboardEvent.key`, or `''`. */
  get key(): string {
    return (this.original as KeyboardEvent | null)?.key ?? '';
  }

  /** `'mouse'`, `'touch'` or `'pen'`, or `''`. */
  get pointerType(): string {
    return (this.original as PointerEvent | null)?.pointerType ?? '';
  }

  /** The cell under the pointer. */
  get cell(): Cell | null {
    return this.#picked?.cell ?? null;
  }

  /** The map pixel under the pointer. */
  get pixel(): Point | null {
    return this.#picked?.pixel ?? null;
  }

  /** The frontmost node under the pointer. */
  get node(): IsoNode | null {
    return this.#picked?.node ?? null;
  }

  /** What is under the pointer within `node`, such as a Tiled object. */
  get part(): unknown {
    return this.#picked?.part;
  }

  get #picked(): PickResult | undefined {
    return (this.#pick ??= this.#locate?.());
  }

  /** Stops the event here. A handled press does not drag the map. */
  setHandled(): void {
    this.#handled = true;
  }

  isAction(name: string): boolean {
    return !!this.control && this.actions.matches(name, this.control);
  }

  /** The repeats of a held key count only with `allowEcho`. */
  isActionPressed(name: string, allowEcho = false): boolean {
    const isEcho = !!(this.original as KeyboardEvent | null)?.repeat;
    return this.type.endsWith('down') && (allowEcho || !isEcho) && this.isAction(name);
  }

  isActionReleased(name: string): boolean {
    return this.type.endsWith('up') && this.isAction(name);
  }
}
