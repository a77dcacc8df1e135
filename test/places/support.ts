import { expect } from '@open-wc/testing';
import '../../components/map/iso-tilemap.js';
import '../../components/places/index.js';
import type { IsoMarker } from '../../components/places/iso-marker.js';
import type { IsoScene } from '../../components/scene/iso-scene.js';
import { mountScene, until } from '../support/scene.js';

/** It fills a 640×360 scene at zoom 1. */
export const GRID = '<iso-tilemap columns="10" rows="10"></iso-tilemap>';
export const CAMPUS = `<iso-tilemap src="/demo/maps/campus.tmx"></iso-tilemap>
  <iso-markers src="/demo/maps/campus-places.csv"></iso-markers>`;

export async function mountMarkers(markup: string, attributes = ''): Promise<[IsoScene, ...IsoMarker[]]> {
  const scene = await mountScene(GRID + markup, attributes);
  return [scene, ...scene.querySelectorAll('iso-marker')];
}

export const parts = (host: Element, name: string) => [
  ...host.shadowRoot!.querySelectorAll<HTMLElement>(`[part~="${name}"]`),
];
export const part = (host: Element, name: string) => parts(host, name)[0];
export const shows = (element?: Element | null) =>
  !!element?.checkVisibility({ visibilityProperty: true, opacityProperty: true });
export const controlsOf = (scene: IsoScene) => scene.shadowRoot!.querySelector('[exportparts]')!;
export const spoken = (scene: IsoScene) => scene.shadowRoot!.querySelector('[role=status]')!.textContent;
export const fileUrl = (data: BlobPart) => URL.createObjectURL(new Blob([data]));

/** The element that has the focus, however deep in shadow roots. */
export function focused(): Element {
  let element = document.activeElement!;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Waits for the view to stop and its picture to be drawn. */
export async function rest(scene: IsoScene): Promise<void> {
  await scene.settled();
  await until(() => !scene.camera.isMoving);
  await scene.settled();
}

export function expectPinnedAt(marker: Element, point: { x: number; y: number }): void {
  const { x, width, bottom } = marker.getBoundingClientRect();
  expect(width, 'the pin shows').to.be.above(0);
  expect(x + width / 2).to.be.closeTo(point.x, 1.5);
  expect(bottom).to.be.closeTo(point.y, 1.5);
}

export function expectInside(inner: Element, outer: Element): void {
  const [a, b] = [inner, outer].map((element) => element.getBoundingClientRect());
  expect(a.width).to.be.above(0);
  const isInside = a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
  expect(isInside, `${JSON.stringify(a)} is inside ${JSON.stringify(b)}`).to.equal(true);
}

/** Elements are compared without chai's printing of them, which can hang the runner. */
export function expectSame(actual: unknown, expected: unknown): void {
  const name = (element: any) => element?.cloneNode?.().outerHTML ?? String(element);
  expect(actual === expected, `${name(actual)} is ${name(expected)}`).to.equal(true);
}

export function clearAddress(): void {
  history.replaceState(null, '', location.pathname + location.search);
}
