import type { Cell } from '../grid/cell.js';
import type { Properties } from '../grid/map-model.js';
import type { Amounts, Placement } from './blueprint.js';

export const RULE_KINDS = ['terrain', 'flat', 'next-to', 'near', 'limit', 'unlock', 'custom'] as const;
export type RuleKind = (typeof RULE_KINDS)[number];

/** What a rule learns of one cell. */
export interface RuleCell extends Cell {
  inBounds: boolean;
  height: number;
  /** The names and classes of its tiles, lowest layer first. */
  tiles: string[];
  /** Those of its tiles, and over them those of its objects. */
  properties: Properties;
  /** Lowest layer first, without the object that is being moved or upgraded. */
  objects: (Placement & { id: string; layer: string })[];
}

/** All that a custom rule sees. It is plain data, frozen throughout. */
export interface RuleContext extends Placement {
  action: 'place' | 'move' | 'upgrade';
  layer: string;
  cells: RuleCell[];
  /** The cells that share an edge with the footprint. */
  neighbors: RuleCell[];
  /** What this action will cost. */
  cost: Amounts;
  resources: Amounts;
  /** How many objects of each type the owner has. */
  counts: Amounts;
}

/** A reason to refuse. With `cells` only those fail, and otherwise all do. A `diagnostic` is reported but refuses nothing. */
export type RuleIssue = string | { message: string; cells?: readonly Cell[]; diagnostic?: boolean };

/** A condition on building: one of the built-in kinds with its options, or a `validate` function. */
export interface Rule {
  /** Names the rule in messages. */
  readonly name?: string | null;
  readonly kind?: RuleKind | null;
  /** Which cells count: those with an object of one of these types, */
  readonly type?: readonly string[];
  /** or a tile of one of these names or classes, */
  readonly tile?: readonly string[];
  /** or this property, with one of `value` if that is given. */
  readonly property?: string;
  readonly value?: readonly string[];
  /** Turns a terrain, next-to or near rule round. */
  readonly not?: boolean;
  readonly distance?: number;
  readonly tolerance?: number;
  readonly max?: number | null;
  readonly count?: number;
  readonly resource?: string;
  /** Types that the rule leaves alone. */
  readonly except?: readonly string[];
  /** Replaces the text of a built-in refusal. */
  readonly reason?: string;

  /** Returns issues. None means pass. */
  validate?(context: RuleContext): RuleIssue | readonly RuleIssue[] | boolean | null | void;
  /** A side effect, run once every rule has passed, and again on redo. It may return the function that reverses it. */
  apply?(context: RuleContext): void | (() => void);
  /** Reverses `apply` on undo. */
  revert?(context: RuleContext): void;
  /** Faults in the rule's own set-up, which refuse every placement. */
  getSetupIssues?(): string[];
}
