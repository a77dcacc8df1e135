// Importing this file makes any warning or error that a test did not expect fail it.
import { expect, waitUntil } from '@open-wc/testing';
import type { IsoScene } from '../../components/scene/iso-scene.js';
import '../../components/scene/iso-scene.js';

const mounted: Element[] = [];
let logged: string[] = [];

for (const level of ['warn', 'error'] as const) {
  console[level] = (first) => {
    const text = first instanceof Error ? first.message : String(first);
    if (!text.startsWith('Lit is in dev mode')) logged.push(text);
  };
}

document.body.style.margin = '0';

afterEach(function () {
  for (const element of mounted.splice(0)) element.remove();
  scrollTo(0, 0);
  const unexpected = logged;
  logged = [];
  // Throwing from a hook would end the whole file.
  if (unexpected.length) (this.test as any).error(new Error(`Unexpected in the console:\n${unexpected.join('\n')}`));
});

/** Puts markup in the page until the test ends, and returns the `<div>` around it. */
export function mount(markup: string): HTMLDivElement {
  const holder = document.createElement('div');
  mounted.push(holder);
  document.body.append(holder);
  holder.innerHTML = markup;
  return holder;
}

/** A settled 640×360 scene at the page's top left corner. */
export async function mountScene(children = '', attributes = ''): Promise<IsoScene> {
  const scene = mount(`<iso-scene ${attributes}>${children}</iso-scene>`).querySelector('iso-scene')!;
  Object.assign(scene.style, { width: '640px', height: '360px' });
  await scene.settled();
  return scene;
}

/** Waits for a console warning or error, and takes it off the list of unexpected ones. */
export async function expectWarning(pattern: RegExp): Promise<string> {
  const find = () => logged.findIndex((text) => pattern.test(text));
  await waitUntil(() => find() >= 0, '', { timeout: 10_000, interval: 10 }).catch(() =>
    expect.fail(`No warning matches ${pattern}. There are: ${JSON.stringify(logged)}`),
  );
  return logged.splice(find(), 1)[0];
}

/** Takes all that has been logged so far. */
export function takeWarnings(): string[] {
  return logged.splice(0);
}

/** The reason that a promise rejects with. */
export function rejection(promise: Promise<unknown>): Promise<any> {
  return promise.then(
    () => expect.fail('Expected a rejection'),
    (reason) => reason,
  );
}

/** Gathers what a signal gives from now on. */
export function collect<T>(signal: { subscribe(next: (value: T) => void): unknown }): T[] {
  const values: T[] = [];
  signal.subscribe((value) => values.push(value));
  return values;
}

export async function frames(count = 1): Promise<void> {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

/** Waits for a condition, with room for a busy machine. */
export function until(condition: () => unknown, message = String(condition)): Promise<void> {
  return waitUntil(condition, message, { timeout: 15_000, interval: 10 });
}

/** The red, green, blue and alpha of the world canvas (or with `overlay`, the one above it) at a client point. */
export function pixelAt(scene: IsoScene, { x, y }: { x: number; y: number }, overlay = false): number[] {
  const canvas = scene.shadowRoot!.querySelectorAll('canvas')[+overlay];
  const box = canvas.getBoundingClientRect();
  const probe = new OffscreenCanvas(1, 1).getContext('2d')!;
  const [left, top] = [((x - box.x) * canvas.width) / box.width, ((y - box.y) * canvas.height) / box.height];
  probe.drawImage(canvas, -Math.floor(left), -Math.floor(top));
  return [...probe.getImageData(0, 0, 1, 1).data];
}

/** All the pixels of the world canvas. */
export function pixelsOf(scene: IsoScene): ImageData {
  const canvas = scene.shadowRoot!.querySelector('canvas')!;
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')!;
  copy.drawImage(canvas, 0, 0);
  return copy.getImageData(0, 0, canvas.width, canvas.height);
}
