import { parseAmounts, type Amounts, type Blueprint } from '../../src/building/blueprint.js';
import { optionIssues } from '../../src/building/built-in-rules.js';
import { Footprint, FOOTPRINT_LIMIT, parseOutline } from '../../src/building/footprint.js';
import type { Rule } from '../../src/building/rule.js';
import type { Point } from '../../src/math/vectors.js';
import { asBoolean, asNumber, asNumbers, asText, type Kind } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { dataProperties } from '../runtime/data-properties.js';
import { define } from '../runtime/define.js';
import { IsoNode } from '../runtime/iso-node.js';
import { IsoRule } from './iso-rule.js';
import { playerOf } from './workshop.js';

const asFootprint: Kind<string> = {
  expected: `a mask such as "XX X.", or polygon, rectangle, circle or capsule and its numbers, within ${FOOTPRINT_LIMIT} cells`,
  parse: (input) => (typeof input === 'string' && parseOutline(input) ? input : undefined),
};
const asCost: Kind<Amounts> = { expected: 'names and amounts, such as "gold 50, wood 10"', parse: parseAmounts };
const asSize = asNumbers({ above: 0, max: FOOTPRINT_LIMIT, lengths: [1, 2, 3] });

function rulesIn(root: ParentNode): IsoRule[] {
  return [...root.querySelectorAll('*')].filter((element) => element instanceof IsoRule);
}

/**
 * A blueprint for objects. Its children are the look: they are copied into each object, and never run or draw here.
 * Its `data-*` attributes become properties of the cells that its objects stand on.
 */
export class IsoPlaceable extends IsoNode {
  /** The name that players see. */
  @attribute(asText, '') declare label: string;
  /** The address of a picture for the list. Without one, the look is drawn. */
  @attribute(asText, '') declare icon: string;
  /** Cells along x and y. */
  @attribute(asSize, [1, 1]) declare size: readonly number[];
  /** A mask such as `XX X.`, or `polygon x,y x,y …`, `rectangle`, `circle` or `capsule`. */
  @attribute(asFootprint, '') declare footprint: string;
  /** A shape takes the cells that it covers by more than this share of their area. */
  @attribute(asNumber({ min: 0, max: 0.5 }), 0.05) declare epsilon: number;
  /** Names of resources and amounts, such as `gold 50, wood 10`. */
  @attribute(asCost, Object.freeze({})) declare cost: Readonly<Amounts>;
  /** The share of the cost that demolishing or upgrading gives back. */
  @attribute(asNumber({ min: 0, max: 1 }), 0) declare refund: number;
  /** Objects collide only within a layer. Named layers lie under the default one, and numbered ones by number. */
  @attribute(asText, '') declare layer: string;
  /** Whether players may move its objects. */
  @attribute(asBoolean, true) declare movable: boolean;
  /** Whether players may turn it. */
  @attribute(asBoolean, true) declare rotatable: boolean;
  /** Whether players may mirror it. */
  @attribute(asBoolean, true) declare flippable: boolean;
  /** Whether players may demolish its objects. */
  @attribute(asBoolean, true) declare demolishable: boolean;
  /** Whether dragging lays a run of them. By default it does for a single cell. */
  @attribute(asBoolean, null) declare run: boolean | null;
  /** Whether walkers may cross its objects. */
  @attribute(asBoolean, false) declare walkable: boolean;

  /** @internal Replaced whenever the children change, so that copies of them know when they are stale. */
  lookVersion = {};
  #rules: Rule[] = [];
  #ruleElements: IsoRule[] | undefined;
  #blueprint: Blueprint | undefined;

  constructor() {
    super();
    // With no slot, HTML in the look does not show here.
    this.attachShadow({ mode: 'open' });
  }

  /** Custom rules for this placeable, besides its `<iso-rule>` children. */
  get rules(): Rule[] {
    return this.#rules;
  }

  set rules(rules: Rule[]) {
    this.#rules = [rules ?? []].flat();
  }

  /** @internal */
  get blueprint(): Blueprint {
    if (this.#blueprint) return this.#blueprint;
    const { cost, refund, layer, movable, rotatable, flippable, demolishable, walkable } = this;
    const [x, y = x] = this.size;
    const footprint = new Footprint({ x, y }, parseOutline(this.footprint), this.epsilon);
    const name = this.name || this.id;
    const currentRules = (): Rule[] => [...(this.#ruleElements ??= rulesIn(this)), ...this.#rules];
    return (this.#blueprint = {
      ...{ name, footprint, cost, refund, movable, rotatable, flippable, demolishable, walkable },
      label: this.label || name,
      layer: layer === '0' ? '' : layer,
      run: this.run ?? footprint.extent.x * footprint.extent.y === 1,
      properties: dataProperties(this),
      get rules() {
        return currentRules();
      },
    });
  }

  /** @internal */
  override get holdsChildrenBack(): boolean {
    return true;
  }

  /** @internal */
  override get isRigid(): boolean {
    return true;
  }

  /** @internal */
  override get extent(): Readonly<Point> {
    return this.blueprint.footprint.extent;
  }

  /** @internal */
  copyLook(): Element[] {
    const look = new DocumentFragment();
    for (const child of this.children) if (!(child instanceof IsoRule)) look.append(child.cloneNode(true));
    for (const rule of rulesIn(look)) rule.remove();
    // An id may stand only once in a page, and `getNode` finds a name as well.
    for (const part of look.querySelectorAll('[id]')) {
      if (!(part instanceof IsoNode)) continue;
      if (!part.name) part.setAttribute('name', part.id);
      part.removeAttribute('id');
    }
    return [...look.children];
  }

  override getRuntimeIssues(): string[] {
    const { name } = this.blueprint;
    if (!name) return ['It has no name, so nothing can be built from it. Add one, such as name="house".'];
    const isShadowed = this.scene && playerOf(this).placeable(name) !== this;
    return [
      ...(isShadowed ? [`An earlier placeable in its scope is called "${name}" too. Rename one.`] : []),
      ...rulesIn(this).flatMap(optionIssues),
    ];
  }

  /** @internal */
  override onSceneEnter(): void {
    const { workshop, own } = playerOf(this);
    const observer = new MutationObserver((records) => {
      if (records.some(({ type, target }) => type !== 'attributes' || target !== this)) this.lookVersion = {};
      this.#noteChange();
    });
    observer.observe(this, { subtree: true, childList: true, attributes: true, characterData: true });
    own.placeables.add(this);
    this.#noteChange();
    this.addExitTask(() => {
      observer.disconnect();
      own.placeables.delete(this);
      workshop.noteCatalogChange();
    });
  }

  /** @internal */
  override onAttributeChange(property: string): void {
    super.onAttributeChange(property);
    this.#noteChange();
  }

  #noteChange(): void {
    const formerName = this.#blueprint?.name ?? '';
    this.#blueprint = this.#ruleElements = undefined;
    if (this.scene) playerOf(this).workshop.noteCatalogChange(formerName, this.blueprint.name);
  }
}

define('iso-placeable', IsoPlaceable);

declare global {
  interface HTMLElementTagNameMap {
    'iso-placeable': IsoPlaceable;
  }
}
