import type { ActionMap, Binding } from '../../src/runtime/actions.js';
import { Stick } from '../../src/runtime/input-state.js';
import { asList, type Kind } from '../../src/runtime/values.js';
import { attribute } from './attribute.js';
import { define } from './define.js';
import { IsoNode } from './iso-node.js';

function numbered(names: string): Record<string, number> {
  return Object.fromEntries(names.split(' ').map((name, index) => [name, index]));
}

const POINTER_BUTTONS = numbered('left middle right back forward');
const GAMEPAD_CONTROLS = {
  ...numbered('a b x y lb rb lt rt select start l3 r3 up down left right'),
  ...Object.fromEntries(Object.entries(Stick).map(([direction, number]) => [`stick-${direction}`, number])),
};

function asControls(names: Record<string, number>): Kind<readonly number[]> {
  return {
    expected: `button numbers or any of ${Object.keys(names).join(', ')}`,
    parse(input) {
      const words = asList.parse(input)?.map((word) => word.toLowerCase());
      const numbers = words?.map((word) => (Object.hasOwn(names, word) ? names[word] : +word));
      return numbers?.every((number) => Number.isInteger(number) && number >= 0) ? numbers : undefined;
    },
  };
}

/** Binds the action called `name` in its scope. Devices that it leaves out keep the action's defaults. */
export class IsoAction extends IsoNode {
  /** Keys such as `E`, `ArrowLeft`, `Space` or `Mod+Z`. Empty unbinds the keyboard. */
  @attribute(asList, null) declare keys: readonly string[] | null;
  /** Pointer buttons: `left`, `middle`, `right` or their numbers. */
  @attribute(asControls(POINTER_BUTTONS), null) declare buttons: readonly number[] | null;
  /** Standard gamepad controls such as `a`, `rb`, `up` or `stick-left`, or their numbers. */
  @attribute(asControls(GAMEPAD_CONTROLS), null) declare gamepad: readonly number[] | null;

  #bound: { actions: ActionMap; name: string; binding: Binding } | undefined;

  override getRuntimeIssues(): string[] {
    return this.name ? [] : ['It has no name, so it binds nothing. Add one, such as name="jump".'];
  }

  /** @internal */
  override onSceneEnter(): void {
    const { actions, name, keys, buttons, gamepad } = this;
    if (!name || this.isInPreview) return;
    const binding = { ...(keys && { keys }), ...(buttons && { buttons }), ...(gamepad && { gamepad }) };
    actions.bind(name, binding);
    this.#bound = { actions, name, binding };
  }

  /** @internal */
  override onSceneExit(): void {
    this.#bound?.actions.unbind(this.#bound.name, this.#bound.binding);
    this.#bound = undefined;
  }

  /** @internal */
  override onSceneAttributeChange(): void {
    this.onSceneExit();
    this.onSceneEnter();
  }
}

define('iso-action', IsoAction);

declare global {
  interface HTMLElementTagNameMap {
    'iso-action': IsoAction;
  }
}
