import { ReplaySubject, type Observable } from 'rxjs';
import { IsoError } from '../errors.js';
import { lerp } from '../math/vectors.js';
import { easingOf, type Easing, type EasingFunction } from './easing.js';

interface Tweener {
  duration: number;
  ease?: EasingFunction;
  /** Runs when its step begins, and returns what to do with the eased share of the way. */
  start(): (share: number) => void;
}

type NumberKey<Target> = { [Key in keyof Target]-?: Target[Key] extends number ? Key : never }[keyof Target];

/** Animates numbers in steps that run one after another. Make one with `node.createTween()`. */
export class Tween {
  readonly #finished = new ReplaySubject<void>(1);
  /** Fires when the last loop ends. It completes then, or when the tween is killed. */
  readonly finished$: Observable<void> = this.#finished.asObservable();
  readonly #steps: Tweener[][] = [];
  readonly #onStateChange: () => void;
  /** The current step's unfinished tweeners. */
  #running: Map<Tweener, (share: number) => void> | null = null;
  #state: 'running' | 'paused' | 'ended' = 'running';
  #stepIndex = 0;
  #elapsed = 0;
  #loopsLeft = 1;
  #ease = easingOf('linear');
  #allParallel = false;
  #nextParallel = false;

  /** @internal */
  constructor(onStateChange: () => void = () => {}) {
    this.#onStateChange = onStateChange;
  }

  /** Moves a property from whatever it is when the step begins. */
  tweenProperty<Target extends object>(
    target: Target,
    property: NumberKey<Target>,
    to: number,
    seconds: number,
    easing?: Easing,
  ): this {
    const values = target as Record<NumberKey<Target>, number>;
    if (typeof values[property] !== 'number' || !Number.isFinite(to)) {
      throw new IsoError('bad-tween', `Cannot tween "${String(property)}" to ${to}: both must be numbers.`);
    }
    return this.#add(seconds, easing, () => {
      const from = values[property];
      return (share) => (values[property] = share === 1 ? to : lerp(from, to, share));
    });
  }

  /** Calls `method` with each value on the way. */
  tweenMethod(method: (value: number) => void, from: number, to: number, seconds: number, easing?: Easing): this {
    return this.#add(seconds, easing, () => (share) => method(lerp(from, to, share)));
  }

  tweenInterval(seconds: number): this {
    return this.#add(seconds, undefined, () => () => {});
  }

  tweenCallback(callback: () => void): this {
    return this.#add(0, undefined, () => () => callback());
  }

  /** The next tweener runs together with the one before. */
  parallel(): this {
    this.#nextParallel = true;
    return this;
  }

  /** All further tweeners run together, until `chain()`. */
  setParallel(parallel = true): this {
    this.#allParallel = this.#nextParallel = parallel;
    return this;
  }

  /** The next tweener waits for those before. */
  chain(): this {
    this.#nextParallel = false;
    return this;
  }

  /** The easing of the tweeners that name none. */
  setEase(easing: Easing): this {
    this.#ease = easingOf(easing);
    return this;
  }

  /** How often the whole sequence runs. Without a count, for ever. */
  setLoops(count = Infinity): this {
    this.#loopsLeft = count > 0 ? count : Infinity;
    return this;
  }

  isRunning(): boolean {
    return this.#state === 'running';
  }

  /** False once it has finished or been killed. */
  isValid(): boolean {
    return this.#state !== 'ended';
  }

  pause(): void {
    this.#setState('paused');
  }

  play(): void {
    this.#setState('running');
  }

  kill(): void {
    this.#setState('ended');
    this.#finished.complete();
  }

  /** @internal Time that a step leaves over goes to the next, so the result does not depend on the frame rate. */
  advance(delta: number): void {
    this.#elapsed += delta;
    let elapsedAtLoopStart = NaN;
    while (this.isRunning()) {
      const step = this.#steps.at(this.#stepIndex);
      if (step) {
        if (!this.#advanceStep(step)) return;
      } else if (--this.#loopsLeft <= 0) {
        this.#setState('ended');
        this.#finished.next();
        this.#finished.complete();
      } else {
        this.#stepIndex = 0;
        if (this.#loopsLeft === Infinity && this.#elapsed === elapsedAtLoopStart) {
          throw new IsoError('bad-tween', 'A tween that loops for ever takes no time. Give a step a duration.');
        }
        elapsedAtLoopStart = this.#elapsed;
      }
    }
  }

  /** Whether the step is over. */
  #advanceStep(step: Tweener[]): boolean {
    const running = (this.#running ??= new Map(step.map((tweener) => [tweener, tweener.start()])));
    for (const [tweener, apply] of running) {
      const isOver = this.#elapsed + 1e-9 >= tweener.duration;
      if (isOver) running.delete(tweener);
      apply(isOver ? 1 : (tweener.ease ?? this.#ease)(Math.max(this.#elapsed, 0) / tweener.duration));
    }
    if (running.size) return false;
    this.#elapsed -= Math.max(...step.map(({ duration }) => duration));
    this.#running = null;
    this.#stepIndex++;
    return true;
  }

  #add(duration: number, easing: Easing | undefined, start: Tweener['start']): this {
    if (!(duration >= 0)) throw new IsoError('bad-tween', `${duration} is no duration. Use seconds, 0 or more.`);
    const tweener = { duration, ease: easing && easingOf(easing), start };
    if (this.#nextParallel && this.#steps.length) this.#steps.at(-1)!.push(tweener);
    else this.#steps.push([tweener]);
    this.#nextParallel = this.#allParallel;
    return this;
  }

  #setState(state: 'running' | 'paused' | 'ended'): void {
    if (this.#state === 'ended') return;
    this.#state = state;
    this.#onStateChange();
  }
}
