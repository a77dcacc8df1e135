import { IsoError, messageOf } from '../../src/errors.js';
import type { MapObject, ObjectLayer } from '../../src/grid/map-model.js';
import type { Cell } from '../../src/grid/cell.js';
import { describe } from '../runtime/warn.js';
import type { IsoTilemap } from './iso-tilemap.js';

/** Makes the element for a map object. Returning nothing leaves the object to the map. */
export type ObjectMaker = (object: MapObject, layer: ObjectLayer) => Element | null | undefined | void;

/** One function for all objects, or a function or tag name for each class. */
export type ObjectFactory = ObjectMaker | Record<string, ObjectMaker | string>;

function make(tilemap: IsoTilemap, factory: ObjectFactory, object: MapObject, layer: ObjectLayer): Element | void {
  // A tile object without a class has its tile's.
  const kind = object.class || (object.gid && tilemap.map!.tileOf(object.gid)?.class) || '';
  const maker = typeof factory === 'function' ? factory : Object.hasOwn(factory, kind) && factory[kind];
  const element = typeof maker === 'string' ? document.createElement(maker) : maker && maker(object, layer);
  if (element instanceof Element) return element;
}

function place(element: Element, name: string, position: Cell): void {
  for (const [key, value] of Object.entries({ name, ...position })) {
    // What the factory has set stands, by attribute or by property.
    if (value !== '' && !element.hasAttribute(key) && !Reflect.get(element, key)) element.setAttribute(key, `${value}`);
  }
}

/** Adds the factory's elements to a tilemap, each where its object is. One that throws is reported, and skipped. */
export function makeObjectElements(tilemap: IsoTilemap, factory: ObjectFactory): Map<MapObject, Element> {
  const elements = new Map<MapObject, Element>();
  for (const { object, layer, position } of tilemap.getObjects()) {
    try {
      const element = make(tilemap, factory, object, layer);
      if (!element) continue;
      place(element, object.name, position);
      if (!object.visible) element.toggleAttribute('hidden', true);
      if (!element.parentNode) tilemap.append(element);
      elements.set(object, element);
    } catch (cause) {
      const message = `The objectFactory of ${describe(tilemap)} threw on object ${object.id}: ${messageOf(cause)}`;
      tilemap.scene?.reportError(new IsoError('callback-failed', message, { cause, node: tilemap }));
    }
  }
  return elements;
}
