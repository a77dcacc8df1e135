import { asBoolean } from '../../src/runtime/values.js';
import { attribute } from './attribute.js';
import { define } from './define.js';
import { IsoNode } from './iso-node.js';

/**
 * A menu, a level or the like. Of the screens under one parent, only the active one's children are in the tree
 * and only its HTML shows. `scene.changeScreen(name)` switches.
 */
export class IsoScreen extends IsoNode {
  /** Whether it is the one that shows. If none is, the first becomes so. */
  @attribute(asBoolean, false, { reflect: true }) declare active: boolean;

  /** @internal */
  override get holdsChildrenBack(): boolean {
    return !this.active;
  }

  /** @internal */
  override onSceneEnter(): void {
    const screens = this.#rivals();
    const chosen = screens.find((screen) => screen.active) ?? screens[0];
    for (const screen of screens) screen.active = screen === chosen;
    this.#show();
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    if (property !== 'active') return;
    if (this.active) for (const screen of this.#rivals()) if (screen !== this) screen.active = false;
    // Keys would stop reaching the scene if the button that had the focus were hidden.
    if (!this.active && this.matches(':focus-within')) this.scene!.focus({ preventScroll: true });
    this.#show();
    this.refreshChildren();
  }

  #rivals(): IsoScreen[] {
    return this.getParent()!
      .getChildren()
      .filter((node) => node instanceof IsoScreen);
  }

  #show(): void {
    this.style.display = this.active ? '' : 'none';
  }
}

define('iso-screen', IsoScreen);

declare global {
  interface HTMLElementTagNameMap {
    'iso-screen': IsoScreen;
  }
}
