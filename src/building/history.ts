import { placementOf, type Amounts, type Blueprint, type Placement } from './blueprint.js';
import { fitIssues } from './built-in-rules.js';
import { Proposal } from './proposal.js';
import type { Rule, RuleContext } from './rule.js';
import { named, type Site } from './site.js';
import { costIssues, ruleFailure, tidy, verdictOf } from './verdict.js';

/** An object's state at one end of a change. */
export interface Standing {
  placement: Placement;
  blueprint: Blueprint;
  /** It stood against the rules, as markup may have it, and so may go back there. */
  forced?: boolean;
}

/** One reversible change to one object, with its payment and the side effects of its rules. */
export class Change<T> {
  #reversals: (() => void)[] = [];

  constructor(
    readonly site: Site<T>,
    readonly object: T,
    readonly before: Standing | null,
    readonly after: Standing | null,
    readonly cost: Amounts,
    readonly effects: readonly { rule: Rule; context: RuleContext }[] = [],
  ) {}

  /** Whether someone else has since removed, replaced or taken over the object, so that the change means nothing. */
  isStale(forward: boolean): boolean {
    const expected = (forward ? this.before : this.after)?.placement;
    const present = this.site.occupancy.get(this.object);
    return present?.type !== expected?.type || present?.owner !== expected?.owner;
  }

  /** What keeps the change from being made again, or reversed, in the scene as it is now. */
  obstacles(forward: boolean): string[] {
    const { site } = this;
    const to = forward ? this.after : this.before;
    const fit =
      to && !to.forced && new Proposal(site, 'move', to.blueprint, to.placement, site.occupancy.get(this.object));
    return verdictOf([...(fit ? fitIssues(fit) : []), ...costIssues(site, this.cost, forward ? 1 : -1)]).issues;
  }

  /** Makes the change or reverses it. If a side effect throws on the way forward, nothing is left of it. */
  run(forward: boolean): string[] {
    const { site } = this;
    const issues: string[] = [];
    if (!forward) this.#reverseEffects(issues);
    for (const [name, amount] of Object.entries(this.cost)) {
      const resource = named(site.resources(), name);
      if (resource) resource.amount = tidy(resource.amount + (forward ? -amount : amount));
    }
    const to = forward ? this.after : this.before;
    site.put(this.object, to && placementOf(to.placement));

    for (const { rule, context } of forward ? this.effects : []) {
      try {
        const reversal = rule.apply?.(context);
        this.#reversals.push(typeof reversal === 'function' ? reversal : () => rule.revert?.(context));
      } catch (thrown) {
        return [ruleFailure(rule, thrown), ...this.run(false)];
      }
    }
    return issues;
  }

  #reverseEffects(issues: string[]): void {
    for (let i = this.#reversals.length - 1; i >= 0; i--) {
      try {
        this.#reversals.pop()!();
      } catch (thrown) {
        issues.push(ruleFailure(this.effects[i].rule, thrown));
      }
    }
  }
}

export interface Replay<T> {
  /** The changes that were made: all that still mean something, or none. */
  changes: Change<T>[];
  issues: string[];
}

/** Steps that can be undone and redone. Other players share the ground, so each is checked again first. */
export class History<T> {
  #done: Change<T>[][] = [];
  #undone: Change<T>[][] = [];

  canReplay(forward: boolean): boolean {
    return (forward ? this.#undone : this.#done).length > 0;
  }

  record(step: Change<T>[]): void {
    this.#done.push(step);
    this.#undone = [];
  }

  clear(): void {
    this.#done = [];
    this.#undone = [];
  }

  /** Redoes or undoes one step. A blocked step stays for another try, and a stale one is passed over. */
  replay(forward: boolean): Replay<T> {
    const [from, to] = forward ? [this.#undone, this.#done] : [this.#done, this.#undone];
    const changes: Change<T>[] = [];
    const remarks: string[] = [];
    while (from.length && !changes.length) {
      const step = from.pop()!;
      // Each stack holds a step's changes in the order in which they were last run.
      for (const change of [...step].reverse()) {
        if (change.isStale(forward)) continue;
        const issues = change.obstacles(forward);
        // A side effect that cannot be reversed is reported, but does not hold up the undo.
        if (!issues.length) (forward ? issues : remarks).push(...change.run(forward));
        if (issues.length) {
          changes.reverse().forEach((made) => made.run(!forward));
          from.push(step);
          return { changes: [], issues };
        }
        changes.push(change);
      }
    }
    if (changes.length) to.push(changes);
    return { changes, issues: remarks };
  }
}
