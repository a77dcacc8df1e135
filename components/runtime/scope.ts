import type { Observable } from 'rxjs';
import { IsoError } from '../../src/errors.js';
import { Container } from '../../src/runtime/container.js';
import type { Settings } from '../../src/runtime/settings.js';
import { Signal } from '../../src/runtime/signal.js';
import { asList, asText } from '../../src/runtime/values.js';
import { attribute } from './attribute.js';
import { provideContext } from './context-provider.js';
import { flatParent, links } from './flat-tree.js';
import { inject, isInjectable } from './injection.js';
import { IsoNode } from './iso-node.js';
import { issuesBelow, logIssue } from './validation.js';
import { describe } from './warn.js';

function isRoot(element: Element, root: string): boolean {
  try {
    return element.id === root || element.matches(root);
  } catch {
    // An id need not be a valid selector.
    return false;
  }
}

/**
 * What `<iso-scene>` and `<iso-injector>` share: a container of services for the elements inside.
 *
 * @fires iso-container-ready - The container is joined to the outer one, and nothing inside has been injected yet.
 * @fires iso-node-injected - An element's `resolveDependencies` ran. `detail` is the element.
 * @fires iso-initial-injection-completed - All that was inside when the scope entered has been injected.
 */
export class IsoScope extends IsoNode {
  /** The player that this scope belongs to. Without one, the outer scope's. */
  @attribute(asText, '') declare owner: string;
  /** Ids or simple selectors. With any, only these elements and their contents are injected from this scope. */
  @attribute(asList, []) declare injectionRoots: readonly string[];

  /** This scope's services. */
  readonly container = new Container();
  readonly #containerReady = new Signal<Container>(this, 'containerReady', { replay: true });
  readonly #nodeInjected = new Signal<Element>(this, 'nodeInjected');
  readonly #injectionCompleted = new Signal(this, 'initialInjectionCompleted', { replay: true });
  /** The moment to register services: nothing inside has been injected yet. */
  readonly containerReady$: Observable<Container> = this.#containerReady.observable;
  /** Gives each element after its `resolveDependencies`. */
  readonly nodeInjected$: Observable<Element> = this.#nodeInjected.observable;
  /** Fires when all that was inside has been injected, before any `ready`. */
  readonly initialInjectionCompleted$: Observable<void> = this.#injectionCompleted.observable;

  constructor() {
    super();
    links.get(this)!.ownScope = this;
    provideContext(this, this.container);
  }

  /** This scope's settings. */
  get settings(): Settings {
    return this.container.settings;
  }

  /** Injects an element from anywhere with this scope's services. */
  injectNode(element: Element): void {
    if (isInjectable(element)) return inject(element, this, links.get(this)!.tree);
    const message = `${describe(element)} cannot be injected. Give it a resolveDependencies(container) method.`;
    throw new IsoError('not-injectable', message, { node: element });
  }

  /** The set-up issues of everything inside, each with its element's name. */
  override getRuntimeIssues(): string[] {
    return issuesBelow(this, this).map(({ message }) => message);
  }

  /** Logs the set-up issues of everything inside, and returns whether there are none. */
  runValidation(): boolean {
    const issues = issuesBelow(this, this);
    issues.forEach(logIssue);
    return issues.length === 0;
  }

  /** @internal */
  admits(element: Element): boolean {
    if (!this.injectionRoots.length) return true;
    for (let inner: Element | null = element; inner && inner !== this; inner = flatParent(inner)) {
      if (this.injectionRoots.some((root) => isRoot(inner, root))) return true;
    }
    return false;
  }

  /** @internal */
  noteInjected(element: Element): void {
    this.#nodeInjected.emit(element);
  }

  /** @internal */
  noteContentsInjected(): void {
    this.#injectionCompleted.emit();
  }

  /** @internal */
  override onSceneEnter(): void {
    const { scope } = links.get(this)!;
    this.container.parent = scope === this ? null : scope!.container;
    this.#containerReady.emit(this.container);
  }

  /** @internal */
  override onSceneExit(): void {
    this.container.parent = null;
  }

  /** @internal */
  override onAttributeChange(property: string): void {
    if (property === 'owner') this.container.owner = this.owner;
    super.onAttributeChange(property);
    if (property !== 'injectionRoots' || !this.scene) return;
    links.get(this)!.exitChildren();
    this.refreshChildren();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move disconnects too, and must keep the services.
    queueMicrotask(() => this.isConnected || this.container.dispose());
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'iso-container-ready': CustomEvent<Container>;
    'iso-node-injected': CustomEvent<Element>;
    'iso-initial-injection-completed': CustomEvent<void>;
  }
}
