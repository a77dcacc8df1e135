import type { Observable } from 'rxjs';
import { asBoolean, asNumber } from '../../src/runtime/values.js';
import { attribute } from './attribute.js';
import { define } from './define.js';
import { IsoNode } from './iso-node.js';

// Sixtieths do not add up exactly.
const TOLERANCE = 1e-9;

/**
 * Counts down in scene time, so it follows `paused`, `process-mode` and `time-scale`.
 *
 * @fires iso-timeout - The time ran out.
 */
export class IsoTimer extends IsoNode {
  /** Seconds from the start to each timeout. */
  @attribute(asNumber({ above: 0 }), 1) declare wait: number;
  /** Stops after the first timeout. */
  @attribute(asBoolean, false) declare oneShot: boolean;
  /** Starts when it first enters a scene. */
  @attribute(asBoolean, false) declare autostart: boolean;

  readonly #timeout = this.createSignal('timeout');
  /** Fires when the time runs out, at most once a frame. */
  readonly timeout$: Observable<void> = this.#timeout.observable;
  #remaining: number | null = null;
  #wasUsed = false;

  /** Seconds until the next timeout, or 0 when stopped. */
  get timeLeft(): number {
    return Math.max(this.#remaining ?? 0, 0);
  }

  isStopped(): boolean {
    return this.#remaining === null;
  }

  /** Starts afresh, with a new `wait` if one is given. */
  start(wait = this.wait): void {
    this.wait = wait;
    this.#count(this.wait);
  }

  stop(): void {
    this.#count(null);
  }

  /** @internal */
  override onSceneEnter(): void {
    if (this.autostart && !this.#wasUsed && !this.isInPreview) this.start();
  }

  /** @internal */
  override onProcess(delta: number): void {
    const remaining = this.#remaining! - delta;
    if (remaining > TOLERANCE) return this.#count(remaining);
    // The overshoot counts toward the next timeout, so that they do not drift.
    this.#count(this.oneShot ? null : Math.max(remaining + this.wait, 0));
    this.#timeout.emit();
  }

  #count(remaining: number | null): void {
    this.#wasUsed = true;
    this.#remaining = remaining;
    this.setProcessInternal(remaining !== null);
  }
}

define('iso-timer', IsoTimer);

declare global {
  interface HTMLElementTagNameMap {
    'iso-timer': IsoTimer;
  }
  interface GlobalEventHandlersEventMap {
    'iso-timeout': CustomEvent<void>;
  }
}
