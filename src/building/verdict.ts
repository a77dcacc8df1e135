import { messageOf } from '../errors.js';
import { cellKey, type Cell } from '../grid/cell.js';
import type { Amounts } from './blueprint.js';
import { builtInIssue, fitIssues, optionIssues } from './built-in-rules.js';
import type { Proposal } from './proposal.js';
import type { Rule, RuleIssue } from './rule.js';
import { named, type Site } from './site.js';

export interface CheckedCell extends Cell {
  ok: boolean;
}

export interface Verdict {
  ok: boolean;
  /** Why it was refused, in words for the player. */
  issues: string[];
  /** Remarks from rules that refuse nothing. */
  diagnostics: string[];
  cells: CheckedCell[];
}

export function verdictOf(found: readonly RuleIssue[], cells: readonly Cell[] = []): Verdict {
  const all = found.map((issue) => (typeof issue === 'string' ? { message: issue } : issue));
  const blocking = all.filter(({ diagnostic }) => !diagnostic);
  const blamed = new Set(blocking.flatMap((issue) => (issue.cells?.length ? issue.cells : cells).map(cellKey)));
  return {
    ok: !blocking.length,
    issues: [...new Set(blocking.map(({ message }) => message))],
    diagnostics: all.filter(({ diagnostic }) => diagnostic).map(({ message }) => message),
    cells: cells.map(({ x, y }) => ({ x, y, ok: !blamed.size || !blamed.has(cellKey({ x, y })) })),
  };
}

/** Rounds away the noise of binary fractions, so that paying 0.1 and getting it back ends where it began. */
export function tidy(amount: number): number {
  return amount % 1 ? +amount.toFixed(9) : amount;
}

/** What keeps a site from paying a cost so many times. */
export function costIssues<T>(site: Site<T>, cost: Amounts, times = 1): string[] {
  return Object.entries(cost).flatMap(([resource, amount]) => {
    const have = named(site.resources(), resource)?.amount;
    const need = tidy(amount * times);
    if (need <= 0 || have! >= need) return [];
    if (have === undefined) return `There is no resource "${resource}". Add <iso-resource name="${resource}">.`;
    return site.message('rule-cost', 'Not enough {resource}: {need} needed, {have} left.', { resource, need, have });
  });
}

export function ruleFailure(rule: Rule, thrown: unknown): string {
  return `The rule "${rule?.name || 'custom'}" failed: ${messageOf(thrown)}`;
}

/** The rules of the placeable and of its scope that apply to a proposal. */
export function rulesFor<T>({ site, blueprint }: Proposal<T>): Rule[] {
  return [...blueprint.rules, ...site.rules()].filter((rule) => !rule?.except?.includes(blueprint.name));
}

export function ruleIssues<T>(proposal: Proposal<T>, rule: Rule): RuleIssue[] {
  try {
    const faults = [...new Set([...optionIssues(rule), ...(rule.getSetupIssues?.() ?? [])])];
    if (faults.length) return faults;
    const builtIn = rule.kind && rule.kind !== 'custom';
    if (builtIn) return [builtInIssue(proposal, rule) || []].flat();
    if (typeof rule.validate !== 'function') return [ruleFailure(rule, 'it has no validate function.')];

    return [rule.validate(proposal.context) ?? true].flat().flatMap((issue): RuleIssue | RuleIssue[] => {
      if (issue === false)
        return proposal.site.message('rule-refused', '{name} cannot go here.', { name: proposal.blueprint.label });
      if (issue === true || !issue) return [];
      if (typeof issue === 'string') return issue;
      if (typeof issue.message !== 'string') return ruleFailure(rule, 'validate must return its issues at once.');
      return { ...issue, cells: issue.cells?.map(({ x, y }) => ({ x, y })) };
    });
  } catch (thrown) {
    return [ruleFailure(rule, thrown)];
  }
}

/** Runs every rule, with no side effect. */
export function judge<T>(proposal: Proposal<T>): Verdict {
  return verdictOf(
    [
      ...fitIssues(proposal),
      ...rulesFor(proposal).flatMap((rule) => ruleIssues(proposal, rule)),
      ...costIssues(proposal.site, proposal.cost, proposal.pending + 1),
    ],
    proposal.cells,
  );
}
