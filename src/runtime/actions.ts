import type { Point } from '../math/vectors.js';
import { createToken, type Token } from './container.js';
import { InputState, type Control, type KeyStroke } from './input-state.js';

export interface Binding {
  /** Values of `KeyboardEvent.key` or `.code` in any case, with `Mod+` (Ctrl or Cmd), `Shift+` or `Alt+` in front. */
  keys?: readonly string[];
  /** Values of `PointerEvent.button`. */
  buttons?: readonly number[];
  /** Buttons of the standard gamepad, and `Stick` directions. */
  gamepad?: readonly number[];
}

// Keys that cannot be written in a list, and the names that people try first.
const KEY_ALIASES: Record<string, string> = {
  space: ' ',
  plus: '+',
  minus: '-',
  comma: ',',
  esc: 'escape',
  left: 'arrowleft',
  right: 'arrowright',
  up: 'arrowup',
  down: 'arrowdown',
  ctrl: 'control',
};

function keyMatches(chord: string, stroke: KeyStroke): boolean {
  const modifiers = chord.toLowerCase().split(/\+(?!$)/);
  const written = modifiers.pop()!;
  const name = KEY_ALIASES[written] ?? written;
  const key = stroke.key.toLowerCase();
  const code = stroke.code.toLowerCase();
  // On a Cyrillic or an AZERTY keyboard, the place of the key stands in for a letter or digit that it does not type.
  const place = /^[a-z\d]$/.test(key) ? '' : code.replace(/^(key|digit)/, '');
  const isSymbol = /^[^a-z\d]$/.test(key) && key < '\x7f';
  if (name !== key && name !== code && (name !== place || (isSymbol && '+-='.includes(key)))) return false;
  if (['control', 'meta', 'alt', 'shift'].includes(key)) return true;
  const wantsCommand = modifiers.some((word) => ['mod', 'ctrl', 'cmd', 'meta'].includes(word));
  if (wantsCommand !== (stroke.ctrlKey || stroke.metaKey) || modifiers.includes('alt') !== stroke.altKey) return false;
  // Shift is free on a plain key (it may be needed to type it), but tells Mod+Z from Mod+Shift+Z.
  return modifiers.includes('shift') ? stroke.shiftKey : !(wantsCommand && stroke.shiftKey);
}

/** The named actions of one scope. An action that is not bound here keeps the binding of the scope around it. */
export class ActionMap {
  readonly #state: InputState;
  readonly #outer: () => ActionMap | undefined;
  readonly #bound = new Map<string, Binding>();
  readonly #defaults = new Map<string, Binding>();

  /** @internal */
  constructor(state: InputState, outer: () => ActionMap | undefined = () => undefined) {
    this.#state = state;
    this.#outer = outer;
  }

  /** Gives an action its default binding. */
  define(name: string, binding: Binding): void {
    this.#defaults.set(name, binding);
  }

  /** Rebinds an action. Devices that `binding` leaves out keep their defaults. */
  bind(name: string, binding: Binding): void {
    this.#bound.set(name, binding);
    this.#state.claimants.add(this);
  }

  /** Returns an action to its default. With `binding`, only if that is still the one in force. */
  unbind(name: string, binding?: Binding): void {
    if (!binding || this.#bound.get(name) === binding) this.#bound.delete(name);
    if (!this.#bound.size) this.#state.claimants.delete(this);
  }

  getBinding(name: string): Binding {
    return { ...this.#defaults.get(name), ...this.#outerBinding(name), ...this.#bound.get(name) };
  }

  /** @internal */
  matches(name: string, control: Control): boolean {
    const { keys = [], buttons = [], gamepad = [] } = this.getBinding(name);
    if ('key' in control) return keys.some((chord) => keyMatches(chord, control.key));
    return 'button' in control ? buttons.includes(control.button) : gamepad.includes(control.gamepad);
  }

  /** @internal Whether the page itself bound an action here to a control. */
  claims(control: Control): boolean {
    return [...this.#bound.keys()].some((name) => this.matches(name, control));
  }

  isActionPressed(name: string): boolean {
    return this.#any(name, [...this.#state.held.values()]);
  }

  /** True for the one frame after the press. */
  isActionJustPressed(name: string): boolean {
    return this.#any(name, this.#state.justPressed);
  }

  isActionJustReleased(name: string): boolean {
    return this.#any(name, this.#state.justReleased);
  }

  /** −1, 0 or 1. */
  getAxis(negative: string, positive: string): number {
    return +this.isActionPressed(positive) - +this.isActionPressed(negative);
  }

  /** A direction of length 1, or zero. */
  getVector(left: string, right: string, up: string, down: string): Point {
    const x = this.getAxis(left, right);
    const y = this.getAxis(up, down);
    const length = Math.hypot(x, y) || 1;
    return { x: x / length, y: y / length };
  }

  #outerBinding(name: string): Binding | undefined {
    return this.#outer()?.getBinding(name);
  }

  #any(name: string, controls: Control[]): boolean {
    return controls.some((control) => this.matches(name, control));
  }
}

export const inputStateToken = createToken('input state', { create: () => new InputState(), shared: true });

export const actionsToken: Token<ActionMap> = createToken('actions', {
  create: (container) => new ActionMap(container.get(inputStateToken), () => container.parent?.get(actionsToken)),
});
