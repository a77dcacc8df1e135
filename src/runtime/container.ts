import { IsoError } from '../errors.js';
import { Settings } from './settings.js';
import { Signal } from './signal.js';

export type Factory<T> = (container: Container) => T;

export interface TokenOptions<T> {
  /** Makes the service when none is registered: one for each scope that asks. */
  create?: Factory<T>;
  /** With `create`: one for the whole scene instead. */
  shared?: boolean;
}

/** Names a service and carries its type. It is also a context for `@lit/context`. */
export interface Token<T> extends TokenOptions<T> {
  readonly name: string;
  /** Never set: `@lit/context` reads the type from it. */
  readonly __context__: T;
}

/** Plain JavaScript can use a string; a context of `@lit/context` works too. */
export type ServiceKey<T> = Token<T> | string | symbol | { readonly __context__: T };

export function createToken<T>(name: string, options: TokenOptions<T> = {}): Token<T> {
  return { name, ...options } as Token<T>;
}

function nameOf(key: ServiceKey<unknown>): string {
  return (key as Partial<Token<unknown>>).name ?? String(key);
}

/** The services of one scope. What it lacks, it asks of the scope around it. */
export class Container {
  readonly settings = new Settings();
  /** @internal Names the element being injected, for the error about a missing service. */
  asker = '';
  readonly #registered = new Signal<ServiceKey<unknown>>();
  /** @internal */
  readonly registered$ = this.#registered.observable;
  readonly #services = new Map<ServiceKey<unknown>, unknown>();
  readonly #factories = new Map<ServiceKey<unknown>, Factory<unknown>>();
  /** Services that came from a token's `create`. Inner scopes make their own instead of seeing these. */
  readonly #defaults = new Map<ServiceKey<unknown>, unknown>();
  readonly #underConstruction = new Set<ServiceKey<unknown>>();
  #parent: Container | null = null;
  #owner = '';

  constructor(parent: Container | null = null) {
    this.parent = parent;
  }

  get parent(): Container | null {
    return this.#parent;
  }

  set parent(parent: Container | null) {
    this.#parent = parent;
    this.settings.outer = parent?.settings ?? null;
  }

  /** The player that this scope belongs to, or `''`. */
  get owner(): string {
    return this.#owner || (this.#parent?.owner ?? '');
  }

  set owner(owner: string) {
    this.#owner = owner;
  }

  register<T>(key: ServiceKey<T>, value: T): this {
    this.#factories.delete(key);
    this.#services.set(key, value);
    this.#registered.emit(key);
    return this;
  }

  /** The factory runs when the service is first asked for. */
  registerFactory<T>(key: ServiceKey<T>, factory: Factory<T>): this {
    this.#services.delete(key);
    this.#factories.set(key, factory);
    this.#registered.emit(key);
    return this;
  }

  has(key: ServiceKey<unknown>): boolean {
    return !!this.#providerOf(key) || !!(key as Token<unknown>).create;
  }

  get<T>(key: ServiceKey<T>): T {
    const provider = this.#providerOf(key);
    if (provider) return provider.#instance(provider.#services, key, provider.#factories.get(key)!) as T;
    const { create, shared } = key as Token<T>;
    if (create)
      return shared && this.#parent ? this.#parent.get(key) : (this.#instance(this.#defaults, key, create) as T);
    const asker = this.asker ? `${this.asker} asked for the service` : 'Something asked for the service';
    throw new IsoError(
      'missing-service',
      `${asker} "${nameOf(key)}", which no scope around it has. Register it with container.register(token, value).`,
    );
  }

  getOrNull<T>(key: ServiceKey<T>): T | null {
    return this.has(key) ? this.get(key) : null;
  }

  /** Disposes and forgets the services that have `dispose()`, newest first. Other services and all factories stay. */
  dispose(): void {
    const failures: unknown[] = [];
    for (const services of [this.#services, this.#defaults]) {
      for (const [key, service] of [...services].reverse()) {
        const disposable = service as { dispose?: () => void } | null | undefined;
        if (typeof disposable?.dispose !== 'function') continue;
        services.delete(key);
        try {
          disposable.dispose();
        } catch (error) {
          failures.push(error);
        }
      }
    }
    if (failures.length) throw failures[0];
  }

  #providerOf(key: ServiceKey<unknown>): Container | null {
    if (this.#services.has(key) || this.#factories.has(key)) return this;
    return this.#parent && this.#parent.#providerOf(key);
  }

  #instance(made: Map<ServiceKey<unknown>, unknown>, key: ServiceKey<unknown>, factory: Factory<unknown>): unknown {
    if (made.has(key)) return made.get(key);
    if (this.#underConstruction.has(key)) {
      const chain = [...this.#underConstruction, key].map(nameOf).join(' → ');
      throw new IsoError('circular-service', `These services need each other: ${chain}. Ask for one of them later.`);
    }
    this.#underConstruction.add(key);
    try {
      made.set(key, factory(this));
    } finally {
      this.#underConstruction.delete(key);
    }
    return made.get(key);
  }
}
