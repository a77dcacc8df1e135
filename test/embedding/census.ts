// Counts what a page holds that outlives an element: frames, timers, listeners, observers, subscriptions and requests.
import { Subject } from 'rxjs';

const undo: (() => void)[] = [];

afterEach(() => {
  for (const restore of undo.splice(0).reverse()) restore();
});

/** Replaces a method until the test ends. */
export function patch(owner: any, name: string, replace: (original: any) => unknown): void {
  const original = owner[name];
  owner[name] = replace(original);
  undo.push(() => (owner[name] = original));
}

function countCallbacks(start: string, cancel: string): Set<unknown> {
  const waiting = new Set();
  patch(window, start, (original) => (callback: any, delay: number) => {
    const id = original((time: number) => (waiting.delete(id), callback(time)), delay);
    waiting.add(id);
    return id;
  });
  patch(window, cancel, (original) => (id: number) => (waiting.delete(id), original(id)));
  return waiting;
}

/** Those on elements go with their elements. */
function countListeners(): Set<unknown> {
  const held = new Set<any>();
  const drop = (target: unknown, type: string, listener: unknown) =>
    held.forEach(
      (entry) => entry.target === target && entry.type === type && entry.listener === listener && held.delete(entry),
    );
  patch(
    EventTarget.prototype,
    'addEventListener',
    (original) =>
      function (this: any, type: string, listener: any, options: any) {
        const target = this ?? window;
        if ([window, document, document.body].includes(target) || target instanceof MediaQueryList) {
          const entry = { target, type, listener };
          held.add(entry);
          options?.signal?.addEventListener('abort', () => held.delete(entry));
        }
        original.call(target, type, listener, options);
      },
  );
  patch(
    EventTarget.prototype,
    'removeEventListener',
    (original) =>
      function (this: any, type: string, listener: any, options: any) {
        drop(this ?? window, type, listener);
        original.call(this ?? window, type, listener, options);
      },
  );
  return held;
}

function countObservers(): Set<unknown> {
  const active = new Set();
  for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    for (const [name, change] of [
      ['observe', 'add'],
      ['disconnect', 'delete'],
    ] as const) {
      patch(
        prototype,
        name,
        (original) =>
          function (this: any, ...args: unknown[]) {
            active[change](this);
            original.apply(this, args);
          },
      );
    }
  }
  return active;
}

function countSubscriptions(): Set<unknown> {
  const open = new Set();
  patch(
    Subject.prototype,
    '_innerSubscribe',
    (original) =>
      function (this: any, subscriber: any) {
        const token = {};
        open.add(token);
        subscriber.add(() => open.delete(token));
        return original.call(this, subscriber);
      },
  );
  return open;
}

/** Requests for `/never…` get no answer, so only an abort ends them. */
function countRequests(): Set<unknown> {
  const open = new Set();
  patch(window, 'fetch', (original) => (url: string, init: RequestInit) => {
    const never = () =>
      new Promise((_, reject) => init.signal!.addEventListener('abort', () => reject(init.signal!.reason)));
    const request = url.includes('/never') ? never() : original(url, init);
    open.add(request);
    return request.finally(() => open.delete(request));
  });
  return open;
}

/** Starts counting, until the test ends. The function gives the counts of what has begun and not ended. */
export function takeCensus(): () => Record<string, number> {
  const kinds = {
    frames: countCallbacks('requestAnimationFrame', 'cancelAnimationFrame'),
    timers: countCallbacks('setTimeout', 'clearTimeout'),
    intervals: countCallbacks('setInterval', 'clearInterval'),
    listeners: countListeners(),
    observers: countObservers(),
    subscriptions: countSubscriptions(),
    requests: countRequests(),
  };
  return () => Object.fromEntries(Object.entries(kinds).map(([kind, set]) => [kind, set.size]));
}
