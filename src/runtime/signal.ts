import { Observable, Subject } from 'rxjs';

export interface SignalOptions<T> {
  /** Makes a state signal, which gives each new subscriber its current value. */
  initial?: T;
  /** Makes a state signal that has no value until it first emits. */
  replay?: boolean;
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** Dispatches the DOM twin of a signal: `cellClick` becomes `iso-cell-click`. */
export function dispatchSignalEvent(host: EventTarget, name: string, detail: unknown): void {
  host.dispatchEvent(new CustomEvent(`iso-${kebabCase(name)}`, { detail, bubbles: true, composed: true }));
}

/**
 * The emitting side of a signal. Keep it private and expose `observable` as `thing$`.
 * With a host, each value is also a bubbling, composed `iso-thing` event.
 */
export class Signal<T = void> {
  readonly observable: Observable<T>;
  readonly #subject = new Subject<T>();
  readonly #host: EventTarget | null;
  readonly #name: string;
  readonly #replays: boolean;
  #hasValue: boolean;
  #value: T | undefined;

  constructor(host: EventTarget | null = null, name = '', options: SignalOptions<T> = {}) {
    this.#host = host;
    this.#name = name;
    this.#hasValue = 'initial' in options;
    this.#replays = this.#hasValue || !!options.replay;
    this.#value = options.initial;
    this.observable = new Observable((subscriber) => {
      this.#subject.subscribe(subscriber);
      if (this.#hasValue) subscriber.next(this.#value as T);
    });
  }

  /** The current value of a state signal. */
  get value(): T {
    return this.#value as T;
  }

  get observed(): boolean {
    return this.#subject.observed;
  }

  emit(value: T): void {
    if (this.#replays) {
      this.#value = value;
      this.#hasValue = true;
    }
    this.#subject.next(value);
    if (this.#host) dispatchSignalEvent(this.#host, this.#name, value);
  }
}
