import { css, LitElement } from 'lit';
import { Subject, takeUntil, type MonoTypeOperatorFunction } from 'rxjs';
import type { Container } from '../../src/runtime/container.js';
import { formatMessage, type MessageValues } from '../../src/runtime/settings.js';
import { asText } from '../../src/runtime/values.js';
import type { IsoScene } from '../scene/iso-scene.js';
import { adoptOwnProperties, applyAttribute, attribute, attributeNames } from './attribute.js';
import { afterEntry, scheduleEntry } from './entry.js';
import { findById, linkAbove, links } from './flat-tree.js';
import { inject, isInjectable, scopeOf, wasInjectedBy } from './injection.js';
import type { Link } from './link.js';
import { warnIfStranded } from './misplaced.js';
import type { IsoScope } from './scope.js';

/** What every widget starts from. `data-overlay` is set on one that lies over its scene. */
export const widgetStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    cursor: auto;
  }
  :host([data-overlay]) {
    position: absolute;
    z-index: 3;
    pointer-events: auto;
  }
  :host([hidden]) {
    display: none;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  button,
  input,
  select {
    font: inherit;
  }
  :focus-visible {
    outline: 2px solid var(--iso-focus-color, #1a73e8);
    outline-offset: 1px;
  }
`;

/** Visible UI for a scene. It works inside the scene, laid over it, or anywhere else with `for`. */
export class IsoWidget extends LitElement {
  /** The id of its scene or injector, when it stands outside. */
  @attribute(asText, '') declare for: string;

  readonly #exited = new Subject<void>();
  #scope: IsoScope | null = null;
  #scene: IsoScene | null = null;

  static override get observedAttributes(): string[] {
    return [...(super.observedAttributes ?? []), ...attributeNames(this.prototype)];
  }

  /** The scene that it serves. */
  get scene(): IsoScene | null {
    return this.#scene;
  }

  /** @internal */
  get scope(): IsoScope | null {
    return this.#scope;
  }

  /** @internal The container of its scope. Only while it has a scene. */
  get services(): Container {
    return this.#scope!.container;
  }

  /** @internal It has found its scene, whose nodes are ready. */
  onSceneEnter(): void {}

  /** @internal It is losing its scene. */
  onSceneExit(): void {}

  /** @internal Ends a subscription when it loses its scene. */
  untilExit<T>(): MonoTypeOperatorFunction<T> {
    return takeUntil(this.#exited);
  }

  /** @internal A built-in string, or the page's replacement for it. */
  formatMessage(key: string, english: string, values?: MessageValues): string {
    return formatMessage(this.#scope?.settings, key, english, values);
  }

  /** @internal */
  onAttributeChange(property: string): void {
    if (property === 'for') scheduleEntry();
    this.requestUpdate();
  }

  override connectedCallback(): void {
    adoptOwnProperties(this);
    super.connectedCallback();
    afterEntry.add(this.#findScene);
    scheduleEntry();
    warnIfStranded(this, () => !this.#anchor(), 'Move it inside one, or give it for="the-scene-id".');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    afterEntry.delete(this.#findScene);
    this.#bind(null, null);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    applyAttribute(this, name, text);
  }

  #anchor(): Link | null {
    if (!this.for) return linkAbove(this);
    const target = findById(this, this.for);
    return (target && links.get(target)) ?? null;
  }

  readonly #findScene = (): void => {
    const anchor = this.#anchor();
    const scene = anchor?.node.holdsChildrenBack ? null : (anchor?.tree?.scene ?? null);
    const scope = scene && ((this.for ? (anchor!.ownScope ?? anchor!.scope) : scopeOf(this, anchor)) ?? scene);
    this.toggleAttribute('data-overlay', !!linkAbove(this));
    this.#bind(scope, scene);
  };

  #bind(scope: IsoScope | null, scene: IsoScene | null): void {
    if (scope === this.#scope && scene === this.#scene) return;
    if (this.#scope) {
      this.onSceneExit();
      this.#exited.next();
    }
    this.#scope = scope;
    this.#scene = scene;
    this.requestUpdate();
    if (!scope || !scene) return;
    scope.settings.changed$.pipe(this.untilExit()).subscribe(() => this.requestUpdate());
    if (isInjectable(this) && !wasInjectedBy(this, scope)) inject(this, scope, scene.tree);
    try {
      this.onSceneEnter();
    } catch (error) {
      scene.tree.reportCallback(error, this, 'its set-up');
    }
  }
}
