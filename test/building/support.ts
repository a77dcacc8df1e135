import { expect } from '@open-wc/testing';
import '../../components/building/index.js';
import type { IsoObject } from '../../components/building/iso-object.js';
import '../../components/map/iso-tilemap.js';
import '../../components/projection/iso-box.js';
import '../../components/projection/iso-pyramid.js';
import '../../components/runtime/index.js';
import type { IsoScene } from '../../components/scene/iso-scene.js';
import { mountScene } from '../support/scene.js';

export const MAP = '<iso-tilemap columns="10" rows="10"></iso-tilemap>';

export const PLACEABLES = `
  <iso-placeable name="house" label="House" size="2 2" cost="gold 50">
    <iso-box size="2 2 1" color="wheat"></iso-box>
  </iso-placeable>
  <iso-placeable name="hook" label="Hook" footprint="XXX X..">
    <iso-box size="3 1 0.02" color="blue"></iso-box>
    <iso-box y="1" size="1 1 0.02" color="blue"></iso-box>
  </iso-placeable>
  <iso-placeable name="road" label="Road" cost="gold 5"><iso-box size="1 1 0.02" color="gray"></iso-box></iso-placeable>`;

export const GOLD = '<iso-resource name="gold" amount="200"></iso-resource>';

export const ORIENTATIONS: Record<string, string> = {
  isometric: '',
  orthogonal: 'orientation="orthogonal"',
  oblique: 'orientation="oblique"',
  'staggered rows': 'orientation="staggered"',
  'staggered columns': 'orientation="staggered" stagger-axis="x" stagger-index="even"',
  'pointed hexagons': 'orientation="hexagonal"',
  'flat hexagons': 'orientation="hexagonal" stagger-axis="x" stagger-index="even"',
};

export function toolOf(scene: IsoScene) {
  const parent = scene.querySelector('manipulation-parent')!;
  return {
    scene,
    parent,
    builder: parent.builder,
    gold: scene.querySelector('iso-resource')!,
    list: scene.querySelector('placeable-list')!,
    at: (x: number, y: number) => scene.cellToClient({ x, y }),
    /** Every placed object, as `type x,y`, with its facing if it has one. */
    built: () => [...scene.querySelectorAll('iso-object')].filter((object) => object.hasMeta('placed')).map(sketchOf),
  };
}

/** A 10×10 map with three placeables, 200 gold and a tool. */
export async function mountTool({ more = '', parent = '', map = '', scene = '' } = {}) {
  const markup = `${MAP.replace('>', ` ${map}>`)}${PLACEABLES}${GOLD}<manipulation-parent ${parent}></manipulation-parent>`;
  return toolOf(await mountScene(markup + more, scene));
}

/** From the attributes, so that it also shows them to be up to date. */
export function sketchOf(object: IsoObject): string {
  const [type, x, y, rotation] = ['type', 'x', 'y', 'rotation'].map((name) => object.getAttribute(name));
  const flips = ['flip-x', 'flip-y'].filter((name) => object.hasAttribute(name));
  return [type, `${x},${y}`, rotation && `${rotation}°`, ...flips].filter(Boolean).join(' ');
}

export function partOf<Part extends HTMLElement>(element: Element, name: string): Part {
  return element.shadowRoot!.querySelector<Part>(`[part~="${name}"]`)!;
}

export function textOf(element: Element | ShadowRoot | null): string {
  return element!.textContent!.replace(/\s+/g, ' ').trim();
}

export async function expectAccessible(element: Element): Promise<void> {
  await import('axe-core/axe.min.js');
  const { violations, passes } = await (window as any).axe.run(element);
  expect(violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].failureSummary} ${nodes[0].html}`)).to.eql([]);
  expect(passes).not.to.be.empty;
}
