import type { Settings } from '../../src/runtime/settings.js';
import { define } from '../runtime/define.js';
import { IsoNode } from '../runtime/iso-node.js';
import { warn } from '../runtime/warn.js';
import '../scene/iso-scene.js';

/** The strings of each scope, in the order in which they entered. */
const strings = new WeakMap<Settings, Set<IsoString>>();

/** Replaces the built-in string called `name` with its own text, in its scene or injector. */
export class IsoString extends IsoNode {
  #key = '';

  constructor() {
    super();
    // With no slot, its text does not show where it stands.
    this.attachShadow({ mode: 'open' });
  }

  /** @internal */
  override onSceneEnter(): void {
    if (this.isInPreview) return;
    const { settings } = this.services;
    const siblings = strings.get(settings) ?? new Set();
    strings.set(settings, siblings.add(this));
    const observer = new MutationObserver(() => this.#apply(settings, this.#key));
    observer.observe(this, { subtree: true, childList: true, characterData: true });
    this.addExitTask(() => {
      observer.disconnect();
      siblings.delete(this);
      this.#apply(settings, this.#key);
    });
    this.#rename();
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    if (property === 'name' && !this.isInPreview) this.#rename();
  }

  #rename(): void {
    const { settings } = this.services;
    const [old, key] = [this.#key, this.name.trim().toLowerCase()];
    this.#key = key;
    if (old && old !== key) this.#apply(settings, old);
    this.#apply(settings, key);
    this.runLoad(async () => {
      const { STRING_KEYS } = await import('./string-keys.js');
      if (!STRING_KEYS.includes(key)) warn(this, 'names no built-in string. See docs/strings.md for the names.');
    });
  }

  /** The last of those with this key wins. */
  #apply(settings: Settings, key: string): void {
    const winner = [...strings.get(settings)!].findLast((other) => other.#key === key);
    if (winner) settings.set('messages', { [key]: winner.textContent.replace(/\s+/g, ' ').trim() });
    else settings.unset('messages', key);
  }
}

define('iso-string', IsoString);

declare global {
  interface HTMLElementTagNameMap {
    'iso-string': IsoString;
  }
}
