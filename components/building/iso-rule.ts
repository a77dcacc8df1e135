import { optionIssues } from '../../src/building/built-in-rules.js';
import { RULE_KINDS, type Rule, type RuleKind } from '../../src/building/rule.js';
import { asBoolean, asKeyword, asList, asNumber, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { IsoNode } from '../runtime/iso-node.js';
import { playerOf } from './workshop.js';

/**
 * A condition on building. Inside an `<iso-placeable>` it applies to that one, and elsewhere to its whole scope.
 * For a rule of your own, give the element or a subclass `validate(context)`, and `apply` and `revert` if need be.
 */
export class IsoRule extends IsoNode implements Rule {
  /** Which condition it is. */
  @attribute(asKeyword(RULE_KINDS), 'custom') declare kind: RuleKind;
  /** Placeables' names. A cell matches if such an object stands on it; `limit` and `unlock` count them. */
  @attribute(asList, []) declare type: readonly string[];
  /** A cell matches if it has a tile of one of these names or classes. */
  @attribute(asList, []) declare tile: readonly string[];
  /** A cell matches if this property of it is true, or is one of `value`. */
  @attribute(asText, '') declare property: string;
  /** The values of `property` that match. */
  @attribute(asList, []) declare value: readonly string[];
  /** Turns a `terrain`, `next-to` or `near` rule round. */
  @attribute(asBoolean, false) declare not: boolean;
  /** For `near`: the most steps to a matching cell. */
  @attribute(asNumber({ min: 0, max: 128, integer: true }), 3) declare distance: number;
  /** For `flat`: how much heights may differ. */
  @attribute(asNumber({ min: 0 }), 0) declare tolerance: number;
  /** For `limit`: how many an owner may have. */
  @attribute(asNumber({ min: 0, integer: true }), null) declare max: number | null;
  /** For `unlock`: how many of `type`, or how much of `resource`, it takes. */
  @attribute(asNumber({ min: 0 }), 1) declare count: number;
  /** For `unlock`: the name of a resource. */
  @attribute(asText, '') declare resource: string;
  /** Placeables that the rule leaves alone. */
  @attribute(asList, []) declare except: readonly string[];
  /** Replaces the text of its refusal. */
  @attribute(asText, '') declare reason: string;

  /** For a custom rule: returns issues, where none means pass. */
  declare validate?: NonNullable<Rule['validate']>;
  /** A side effect, run once every rule has passed. */
  declare apply?: NonNullable<Rule['apply']>;
  /** Reverses `apply` on undo. */
  declare revert?: NonNullable<Rule['revert']>;

  override getRuntimeIssues(): string[] {
    return optionIssues(this);
  }

  /** @internal */
  override onSceneEnter(): void {
    this.addExitTask(playerOf(this).addRule(this));
  }

  /** @internal */
  override onAttributeChange(property: string): void {
    super.onAttributeChange(property);
    if (this.scene) playerOf(this).workshop.noteChange();
  }
}

define('iso-rule', IsoRule);

declare global {
  interface HTMLElementTagNameMap {
    'iso-rule': IsoRule;
  }
}
