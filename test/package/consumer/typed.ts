// Only type-checked. Each expected error shows that a type is there, and is not `any`.
import { IsoNode, type IsoError } from 'iso-scene';
import 'iso-scene/components/iso-marker.js';
import { loadMap, type TileMap } from 'iso-scene/core';
import * as dofus from 'iso-scene/dofus';

export const map: Promise<TileMap> = loadMap('town.tmx');
// @ts-expect-error: an address is not a number.
loadMap(1);
// @ts-expect-error: there is no such export.
void dofus.nothing;

const scene = document.querySelector('iso-scene')!;
export const settled: Promise<unknown> = scene.settled();
scene.error$.subscribe((error: IsoError) => error.code);
scene.addEventListener('iso-cell-click', ({ detail }) => {
  // @ts-expect-error: a cell's x is a number.
  const x: string = detail.cell.x;
  return x;
});
// @ts-expect-error: a label is text.
document.createElement('iso-marker').label = 1;

export class Walker extends IsoNode {
  override process(delta: number): void {
    this.x += delta;
  }
}
