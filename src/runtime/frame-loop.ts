import { Observable } from 'rxjs';
import { updateLoopSettings, type Settings } from './settings.js';
import { Signal } from './signal.js';

/** A node, as the loop sees it. */
export interface Processor {
  readonly priority: number;
  readonly order: number;
  /** Whether it runs now, given its process mode. */
  readonly isRunning: boolean;
  physicsStep(delta: number): void;
  step(delta: number): void;
}

export interface FrameInfo {
  /** Seconds since the last frame, after the scene's `time-scale`. */
  delta: number;
  /** Scene time in seconds. */
  time: number;
}

// Sixtieths do not add up exactly.
const STEP_TOLERANCE = 1e-9;

/** What happens in one frame, in order. It has no clock: the scene or a test hands it the time. */
export class FrameLoop {
  /** Scene time in seconds. It stands still while paused. */
  time = 0;
  paused = false;
  timeScale = 1;
  readonly #frame = new Signal<FrameInfo>();
  /** A subscriber wakes the loop, and keeps it going. */
  readonly frame$: Observable<FrameInfo> = new Observable((subscriber) => {
    this.#wake();
    return this.#frame.observable.subscribe(subscriber);
  });
  readonly #settings: Settings;
  readonly #wake: () => void;
  readonly #processors = new Set<Processor>();
  #sorted: Processor[] | null = null;
  #deferred: (() => void)[] = [];
  #physicsDebt = 0;

  constructor(settings: Settings, wake: () => void) {
    this.#settings = settings;
    this.#wake = wake;
  }

  get hasDeferred(): boolean {
    return this.#deferred.length > 0;
  }

  /** Whether another frame is needed. */
  get isBusy(): boolean {
    if (this.hasDeferred) return true;
    if (this.#settings.get(updateLoopSettings).manual) return false;
    for (const processor of this.#processors) if (processor.isRunning) return true;
    return this.#frame.observed;
  }

  /** Adds or removes a processor, or takes note of its new priority. */
  enlist(processor: Processor, wanted: boolean): void {
    if (wanted) this.#processors.add(processor);
    else if (!this.#processors.delete(processor)) return;
    this.#sorted = null;
    if (wanted) this.#wake();
  }

  /** Runs a task at the end of this frame, or of the next if none is running. */
  defer(task: () => void): void {
    this.#deferred.push(task);
    this.#wake();
  }

  /** `elapsed` moves scene time. `limit` caps what nodes are told of it, so that a stall does not throw them far. */
  advance(elapsed: number, limit = elapsed): void {
    const { physicsRate, maxPhysicsSteps } = this.#settings.get(updateLoopSettings);
    const delta = Math.min(elapsed, limit) * this.timeScale;
    if (!this.paused) this.time += elapsed * this.timeScale;

    this.#physicsDebt += delta * physicsRate;
    const owed = Math.floor(this.#physicsDebt + STEP_TOLERANCE);
    this.#physicsDebt -= owed;
    for (let step = Math.min(owed, maxPhysicsSteps); step > 0; step--) {
      for (const processor of this.#inOrder()) if (processor.isRunning) processor.physicsStep(1 / physicsRate);
    }
    for (const processor of this.#inOrder()) if (processor.isRunning) processor.step(delta);
    this.#frame.emit({ delta, time: this.time });
    this.runDeferred();
  }

  /** Tasks that these tasks defer wait for the next frame, so one that defers itself cannot hang the page. */
  runDeferred(): void {
    for (const task of this.#deferred.splice(0)) task();
  }

  #inOrder(): Processor[] {
    return (this.#sorted ??= [...this.#processors].sort((a, b) => a.priority - b.priority || a.order - b.order));
  }
}
