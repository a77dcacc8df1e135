import { fromEvent, merge, Subscription } from 'rxjs';
import { parseSave } from '../../src/building/parse-save.js';
import { IsoError, messageOf } from '../../src/errors.js';
import { afterEntry, scheduleEntry } from '../runtime/entry.js';
import { links } from '../runtime/flat-tree.js';
import type { IsoNode } from '../runtime/iso-node.js';
import type { Workshop } from './workshop.js';

/** A save is followed by a rest this many times as long as it took, so a large scene cannot fill the frames. */
const REST_FACTOR = 20;
/** Saves quicker than this need no rest. */
const QUICK_MS = 1;

/** Keeps a scene's save under one key of `localStorage`. It outlasts a move of its node. */
export class Autosave {
  readonly workshop: Workshop;
  readonly key: string;
  readonly #node: IsoNode;
  /** The scene as it was last loaded or written. `undefined` until the store has been read. */
  #stored: string | null | undefined;
  /** Why the stored save could not be loaded. While that save is there, nothing is written. */
  #refusal: IsoError | undefined;
  #lastFailure = '';
  #restUntil = 0;
  #timer = 0;

  constructor(node: IsoNode, workshop: Workshop, key: string) {
    this.#node = node;
    this.workshop = workshop;
    this.key = key;
  }

  /** Runs until the node, or one around it, is about to leave, or until it is unsubscribed. */
  start(): Subscription {
    const running = new Subscription(() => {
      afterEntry.delete(this.#loadWhenReady);
      clearTimeout(this.#timer);
      this.#timer = 0;
      // A scene that is being taken apart child by child is no longer whole.
      if (!this.workshop.hasLosses) this.save();
    });
    // The objects leave with their ancestors, and that is no demolition.
    for (let link = links.get(this.#node) ?? null; link; link = link.parent) {
      running.add(link.signal('leaving').observable.subscribe(() => running.unsubscribe()));
    }
    running.add(this.workshop.changed$.subscribe(() => this.#saveSoon()));
    running.add(
      merge(fromEvent(window, 'pagehide'), fromEvent(document, 'visibilitychange')).subscribe(() => this.save()),
    );
    if (this.#stored === undefined) {
      afterEntry.add(this.#loadWhenReady);
      scheduleEntry();
    }
    return running;
  }

  /** Writes if the scene has changed, or with `always` in any case. Returns whether that went well. */
  save(always = false): boolean {
    clearTimeout(this.#timer);
    this.#timer = 0;
    const { archive, scene } = this.workshop;
    // While a map is on its way, the edits to it would be missing.
    if (this.#stored === undefined || (!scene.space.map && scene.tree.loads.isBusy)) return false;
    const start = performance.now();
    const isSaved = this.#attempt(() => {
      const present = localStorage.getItem(this.key);
      if (present !== null && this.#refusal) throw this.#refusal;
      // Another tab, perhaps with a newer version, may have written since.
      if (present !== null && present !== this.#stored) this.#read(() => archive.check(parseSave(present)));
      this.#refusal = undefined;
      const text = JSON.stringify(archive.save());
      // A tab with nothing new must not undo what another has saved since.
      if (always || text !== this.#stored) localStorage.setItem(this.key, text);
      this.#stored = text;
    });
    const took = performance.now() - start;
    this.#restUntil = took < QUICK_MS ? 0 : performance.now() + took * REST_FACTOR;
    return isSaved;
  }

  #saveSoon(): void {
    const rest = this.#restUntil - performance.now();
    if (rest <= 0) this.save();
    else this.#timer ||= setTimeout(() => this.save(), rest);
  }

  readonly #loadWhenReady = (): void => {
    const { archive, scene } = this.workshop;
    const { loads } = scene.tree;
    if (loads.isBusy || (!scene.space.map && loads.failures.length)) return;
    afterEntry.delete(this.#loadWhenReady);
    this.#stored = null;
    this.#attempt(() => {
      const present = localStorage.getItem(this.key);
      if (present !== null) this.#read(() => archive.load(parseSave(present)));
      // An untouched scene is not stored, so that later changes to the page's markup still show.
      this.#stored = JSON.stringify(archive.save());
    });
  };

  #read(work: () => void): void {
    try {
      work();
    } catch (cause) {
      const message = `The save under "${this.key}" was left as it is, and autosave is off. ${messageOf(cause)}`;
      throw (this.#refusal = new IsoError(cause instanceof IsoError ? cause.code : 'bad-save', message, { cause }));
    }
  }

  /** Reports a failure once, however often it comes in a row. */
  #attempt(work: () => void): boolean {
    try {
      work();
      this.#lastFailure = '';
      return true;
    } catch (thrown) {
      const error = thrown instanceof IsoError ? thrown : this.#storageError(thrown);
      if (error.message === this.#lastFailure) return false;
      this.#lastFailure = error.message;
      error.node = this.#node;
      this.workshop.scene.reportError(error);
      this.workshop.saveFailure$.next(error.message);
      return false;
    }
  }

  #storageError(cause: unknown): IsoError {
    const say = (key: string, english: string): string => this.#node.formatMessage(key, english, { key: this.key });
    if ((cause as Error | null)?.name === 'QuotaExceededError') {
      const full = say('storage-full', 'Could not save "{key}": the browser’s storage is full. Free some space.');
      return new IsoError('storage-full', full, { cause });
    }
    const blocked = say('storage-blocked', 'Cannot save "{key}": the browser blocks storage. Allow this site’s data.');
    return new IsoError('storage-blocked', blocked, { cause });
  }
}
