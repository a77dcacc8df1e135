import { IsoError, messageOf } from '../../src/errors.js';
import { describe } from './warn.js';

export type LoadWork = (signal: AbortSignal) => Promise<unknown>;

interface Load {
  readonly node: Element;
  readonly key: string;
  readonly work: LoadWork;
  readonly controller: AbortController;
}

/** What a scene is waiting for, and what failed. */
export class Loads {
  readonly #byNode = new Map<Element, Map<string, Load>>();
  readonly #running = new Set<Load>();
  readonly #failures = new Map<Load, IsoError>();
  readonly #onChange: () => void;
  readonly #onFailure: (error: IsoError) => void;
  #waiters: (() => void)[] = [];

  constructor(onChange: () => void, onFailure: (error: IsoError) => void) {
    this.#onChange = onChange;
    this.#onFailure = onFailure;
  }

  get isBusy(): boolean {
    return this.#running.size > 0;
  }

  /** Oldest first. */
  get failures(): IsoError[] {
    return [...this.#failures.values()];
  }

  /** Starts a load in place of the node's last one with this key. */
  run(node: Element, key: string, work: LoadWork): void {
    const load = { node, key, work, controller: new AbortController() };
    const wasBusy = this.isBusy;
    // Added first, so that the scene does not look idle between the two loads.
    this.#running.add(load);
    this.drop(node, key);
    this.#byNode.set(node, (this.#byNode.get(node) ?? new Map<string, Load>()).set(key, load));
    if (!wasBusy) this.#changed();
    void this.#await(load);
  }

  /** Aborts a node's loads and forgets their failures. */
  drop(node: Element, key?: string): void {
    for (const load of this.#byNode.get(node)?.values() ?? []) {
      if (key !== undefined && key !== load.key) continue;
      this.#forget(load);
      load.controller.abort();
      if (this.#failures.delete(load) || (this.#running.delete(load) && !this.isBusy)) this.#changed();
    }
  }

  retry(): void {
    for (const { node, key, work } of [...this.#failures.keys()]) this.run(node, key, work);
  }

  async idle(): Promise<void> {
    while (this.isBusy) await new Promise<void>((resolve) => this.#waiters.push(resolve));
  }

  async #await(load: Load): Promise<void> {
    const { node, work, controller } = load;
    try {
      await work(controller.signal);
      if (controller.signal.aborted) return;
      this.#forget(load);
    } catch (thrown) {
      if (controller.signal.aborted) return;
      const error =
        thrown instanceof IsoError
          ? thrown
          : new IsoError('load-failed', `${describe(node)} could not load: ${messageOf(thrown)}`, { cause: thrown });
      error.node ??= node;
      this.#failures.set(load, error);
      this.#onFailure(error);
    }
    this.#running.delete(load);
    if (!this.isBusy || this.#failures.has(load)) this.#changed();
  }

  #forget({ node, key }: Load): void {
    const loads = this.#byNode.get(node)!;
    loads.delete(key);
    if (!loads.size) this.#byNode.delete(node);
  }

  #changed(): void {
    this.#onChange();
    for (const resolve of this.#waiters.splice(0)) resolve();
  }
}
