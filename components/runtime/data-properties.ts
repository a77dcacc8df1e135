import { emptyProperties, type Properties } from '../../src/grid/map-model.js';
import { asBoolean } from '../../src/runtime/values.js';

/** An element's `data-*` attributes, with `"3"` as a number and `"true"` as a flag, as Tiled's typed properties would be. */
export function dataProperties({ dataset }: HTMLElement): Properties {
  const properties = emptyProperties();
  for (const [name, text = ''] of Object.entries(dataset)) {
    const value = text.trim() ? Number(text) : NaN;
    properties[name] = String(value) === text ? value : (asBoolean.parse(text) ?? text);
  }
  return properties;
}
