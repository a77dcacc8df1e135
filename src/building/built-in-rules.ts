import type { Cell } from '../grid/cell.js';
import type { Proposal } from './proposal.js';
import type { Rule, RuleIssue } from './rule.js';
import { isInBounds, named, obstacleAt } from './site.js';

/** The faults in the options of a rule of a built-in kind. */
export function optionIssues({ kind, type, tile, property, resource, max }: Rule): string[] {
  const selects = type?.length || tile?.length || property;
  const needs = {
    terrain: !selects && 'property, tile or type',
    'next-to': !selects && 'type, tile or property',
    near: !selects && 'type, tile or property',
    limit: max == null && 'max',
    unlock: !type?.length && !resource && 'type or resource',
    flat: false,
    custom: false,
  }[kind ?? 'custom'];
  return needs ? [`A ${kind} rule needs ${needs}.`] : [];
}

function matches<T>(proposal: Proposal<T>, { type, tile, property, value }: Rule, cell: Cell): boolean {
  const { objects, tiles, properties } = proposal.describe(cell);
  const found = property ? properties[property] : undefined;
  return (
    objects.some((object) => type?.includes(object.type)) ||
    tiles.some((name) => tile?.includes(name)) ||
    (value?.length ? value.includes(String(found)) : !!found && found !== 'false')
  );
}

function findsNearby<T>(proposal: Proposal<T>, rule: Rule, distance: number): boolean {
  for (const cell of proposal.around(distance)) if (matches(proposal, rule, cell)) return true;
  return false;
}

/** What a rule of a built-in kind has against a proposal. */
export function builtInIssue<T>(proposal: Proposal<T>, rule: Rule): RuleIssue | false {
  const { site, blueprint, cells, action } = proposal;
  const { kind, not = false, distance = 3, count = 1, max } = rule;
  const labelOf = (type: string): string => named(site.blueprints(), type)?.label ?? type;
  const refuse = (key: string, text: string, failing?: Cell[]): RuleIssue | false => {
    if (failing?.length === 0) return false;
    const properties = rule.value?.length ? rule.value : [rule.property, rule.resource];
    const what = [...(rule.type ?? []).map(labelOf), ...(rule.tile ?? []), ...properties].filter(Boolean).join(' / ');
    const placeholders = { name: blueprint.label, what, distance, count, max: max ?? 0 };
    return { message: rule.reason || site.message(key, text, placeholders), cells: failing };
  };
  const owned = (types: readonly string[]): number => types.reduce((sum, type) => sum + proposal.count(type), 0);

  switch (kind) {
    case 'terrain': {
      const failing = cells.filter((cell) => matches(proposal, rule, cell) === not);
      return not
        ? refuse('rule-not-terrain', '{name} cannot stand on {what}.', failing)
        : refuse('rule-terrain', '{name} must stand on {what}.', failing);
    }
    case 'flat': {
      const heights = cells.map(({ x, y }) => site.ground.map?.getHeight(x, y) ?? 0);
      const sorted = [...heights].sort((a, b) => a - b);
      const tolerance = rule.tolerance ?? 0;
      if (sorted.at(-1)! - sorted[0] <= tolerance) return false;
      // Blame the cells that stand out from the rest, or all of them on an even slope.
      const failing = cells.filter((_, i) => Math.abs(heights[i] - sorted[sorted.length >> 1]) > tolerance);
      return refuse('rule-flat', '{name} needs flat ground.', failing.length ? failing : cells);
    }
    case 'next-to':
      // A piece of a run has the piece before it for a neighbour.
      if ((findsNearby(proposal, rule, 1) || (proposal.pending > 0 && !!rule.type?.includes(blueprint.name))) !== not)
        return false;
      return not
        ? refuse('rule-not-next-to', '{name} cannot be next to {what}.')
        : refuse('rule-next-to', '{name} must be next to {what}.');
    case 'near':
      if ((cells.some((cell) => matches(proposal, rule, cell)) || findsNearby(proposal, rule, distance)) !== not)
        return false;
      return not
        ? refuse('rule-not-near', '{name} cannot be within {distance} cells of {what}.')
        : refuse('rule-near', '{name} must be within {distance} cells of {what}.');
    case 'limit': {
      const types = rule.type?.length ? rule.type : [blueprint.name];
      const adds = action !== 'move' && types.includes(blueprint.name);
      return adds && owned(types) >= max! && refuse('rule-limit', '{name} has reached its limit of {max}.');
    }
    default: {
      const have = rule.resource ? (named(site.resources(), rule.resource)?.amount ?? 0) : owned(rule.type ?? []);
      return (
        action !== 'move' && have < count && refuse('rule-unlock', '{name} is locked until you have {count} × {what}.')
      );
    }
  }
}

/** The two rules that always hold: in bounds, and no overlap within a layer. */
export function fitIssues<T>({ site, blueprint, cells, original }: Proposal<T>): RuleIssue[] {
  const outside = cells.filter((cell) => !isInBounds(site.ground, cell));
  const obstacles = cells.map((cell) => obstacleAt(site.occupancy, cell, blueprint.layer, original?.object));
  const obstacle = obstacles.find(Boolean);
  const issues: RuleIssue[] = [];
  if (outside.length) {
    const message = site.message('rule-bounds', '{name} must be inside the map.', { name: blueprint.label });
    issues.push({ message, cells: outside });
  }
  if (obstacle) {
    const message = site.message('rule-overlap', '{name} is in the way.', { name: site.nameOf(obstacle.object) });
    issues.push({ message, cells: cells.filter((_, i) => obstacles[i]) });
  }
  return issues;
}
