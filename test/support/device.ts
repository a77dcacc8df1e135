// Real input, sent by the browser's driver. Points are client pixels.
import { executeServerCommand, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';

type Point = { x: number; y: number };
type Button = 'left' | 'middle' | 'right';

export const isFirefox = navigator.userAgent.includes('Firefox');

const position = ({ x, y }: Point): [number, number] => [Math.round(x), Math.round(y)];
let isMouseUsed = false;

afterEach(async () => {
  if (isMouseUsed) await resetMouse();
  isMouseUsed = false;
});

export async function hover(point: Point): Promise<void> {
  isMouseUsed = true;
  await sendMouse({ type: 'move', position: position(point) });
}

export async function mouseDown(point: Point, button: Button = 'left'): Promise<void> {
  await hover(point);
  await sendMouse({ type: 'down', button });
}

export function mouseUp(button: Button = 'left'): Promise<void> {
  return sendMouse({ type: 'up', button });
}

export async function click(point: Point, button: Button = 'left'): Promise<void> {
  await mouseDown(point, button);
  await mouseUp(button);
}

export async function doubleClick(point: Point): Promise<void> {
  isMouseUsed = true;
  await executeServerCommand('double-click', position(point));
}

export function centerOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

export async function drag(from: Point, to: Point, steps = 4): Promise<void> {
  await mouseDown(from);
  for (let i = 1; i <= steps; i++) {
    await hover({ x: from.x + ((to.x - from.x) * i) / steps, y: from.y + ((to.y - from.y) * i) / steps });
  }
  await mouseUp();
}

/** Presses keys in turn. Each may be a chord such as `Control+z`. */
export async function press(...keys: string[]): Promise<void> {
  for (const key of keys) {
    const chord = key.split(/\+(?!$)/);
    for (const down of chord) await sendKeys({ down });
    for (const up of chord.reverse()) await sendKeys({ up });
  }
}

export const keyDown = (down: string) => sendKeys({ down });
export const keyUp = (up: string) => sendKeys({ up });
export const typeText = (type: string) => sendKeys({ type });

export async function wheel(point: Point, deltaY: number): Promise<void> {
  await hover(point);
  await executeServerCommand('wheel', { deltaY });
}

/** Chromium only. `points` are all the fingers that are down after the event. */
export async function touch(type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', points: Point[] = []) {
  const touchPoints = points.map(({ x, y }, id) => ({ x, y, id }));
  await executeServerCommand('devtools', { method: 'Input.dispatchTouchEvent', params: { type, touchPoints } });
}

/** Chromium only. */
export async function tap(point: Point): Promise<void> {
  await touch('touchStart', [point]);
  await touch('touchEnd');
}

export async function setPixelRatio(ratio: number): Promise<void> {
  await executeServerCommand('pixel-ratio', ratio);
}

/** What is really on the screen, HTML included. */
export async function screenshot(clip: Point & { width: number; height: number }): Promise<ImageData> {
  const base64 = await executeServerCommand<string, unknown>('screenshot', clip);
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}
