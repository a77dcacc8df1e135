import { clamp, type Point } from '../../src/math/vectors.js';
import { inputSettings } from '../../src/runtime/settings.js';
import type { IsoScene } from '../scene/iso-scene.js';
import type { Pinboard } from './pinboard.js';

/** CSS pixels between a popup and its pin, and between it and the scene's edge. */
const GAP = 10;
const EDGE = 6;
/** The tail keeps this far from a popup's round corners. */
const CORNER = 18;

/** Puts a popup above its pin, or else below or beside it, and wholly inside the scene. */
export function placePopup(popup: HTMLElement, pin: HTMLElement, pixel: Point, { viewport }: IsoScene): void {
  const roomX = viewport.size.width * viewport.fit - 2 * EDGE;
  const roomY = viewport.size.height * viewport.fit - 2 * EDGE;
  const { style } = popup;
  style.setProperty('--room-x', `${roomX}px`);
  style.setProperty('--room-y', `${roomY}px`);
  const { offsetWidth: width, offsetHeight: height } = popup;
  const { offsetWidth: pinWidth, offsetHeight: pinHeight } = pin;
  const tip = viewport.mapToOverlay(pixel);
  const insideX = (x: number): number => clamp(x, EDGE, EDGE + roomX - width);
  const insideY = (y: number): number => clamp(y, EDGE, EDGE + roomY - height);
  const [middleX, middleY] = [insideX(tip.x - width / 2), insideY(tip.y - (pinHeight + height) / 2)];
  const choices: [side: string, x: number, y: number][] = [
    ['above', middleX, tip.y - pinHeight - GAP - height],
    ['below', middleX, tip.y + GAP],
    ['', tip.x + (pinWidth + GAP) / 2, middleY],
    ['', tip.x - (pinWidth + GAP) / 2 - width, middleY],
  ];
  const fitting = choices.find(([, x, y]) => x === insideX(x) && y === insideY(y));
  const [side, x, y] = fitting ?? ['', middleX, insideY(choices[0][2])];
  const tail = tip.x - x;
  popup.dataset.side = tail < CORNER || tail > width - CORNER ? '' : side;
  style.setProperty('--tail', `${tail}px`);
  style.translate = `${Math.round(x - tip.x)}px ${Math.round(y - tip.y)}px`;
}

/** Escape, or a click on the picture, closes the open popup. Returns the function that stops this. */
export function watchDismissal(scene: IsoScene, board: Pinboard): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  const { surface, overlay } = scene.chrome;
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || !board.openMarker) return;
    // It is used up: neither a tool in the scene nor a dialog around it should be cancelled too.
    event.preventDefault();
    board.openMarker.dismiss();
  };
  let down: PointerEvent | undefined;
  const onRelease = ({ x, y }: PointerEvent): void => {
    const isClick = down && Math.hypot(x - down.x, y - down.y) <= scene.settings.get(inputSettings).dragThreshold;
    if (isClick) board.openMarker?.shut();
    down = undefined;
  };
  for (const part of [surface, overlay]) part.addEventListener('keydown', onKey, { signal });
  surface.addEventListener('pointerdown', (event) => (down = event.isPrimary ? event : undefined), { signal });
  surface.addEventListener('pointerup', onRelease, { signal });
  return () => controller.abort();
}
