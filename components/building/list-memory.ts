import { messageOf } from '../../src/errors.js';
import { warn } from '../runtime/warn.js';

interface Remembered {
  pinned?: boolean;
  /** The name of the chosen variant. */
  variant?: string;
}

/** What a list remembers of its entries, by the name of each one's first placeable. */
export class ListMemory {
  readonly #list: Element;
  readonly #storageKey: string;
  #entries = new Map<string, Remembered | null>();

  /** With a `key`, it lasts in `localStorage`. */
  constructor(list: Element, key = '') {
    this.#list = list;
    // The same key may hold the scene's save.
    this.#storageKey = key && `${key}:list`;
    this.#withStore((key) => (this.#entries = new Map(Object.entries(JSON.parse(localStorage.getItem(key) ?? '{}')))));
  }

  get(name: string): Remembered {
    return this.#entries.get(name) ?? {};
  }

  set(name: string, remembered: Remembered): void {
    this.#entries.set(name, remembered);
    this.#withStore((key) => localStorage.setItem(key, JSON.stringify(Object.fromEntries(this.#entries))));
  }

  #withStore(work: (key: string) => unknown): void {
    try {
      if (this.#storageKey) work(this.#storageKey);
    } catch (thrown) {
      warn(
        this.#list,
        `could not use "${this.#storageKey}" in localStorage for pins and variants: ${messageOf(thrown)}`,
      );
    }
  }
}
