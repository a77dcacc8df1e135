import { Signal } from '../runtime/signal.js';
import {
  placementOf,
  samePlacement,
  UNTURNED,
  type Blueprint,
  type Placement,
  type PlacementSpec,
} from './blueprint.js';
import { fitIssues } from './built-in-rules.js';
import type { Facing } from './footprint.js';
import { Change, History, type Standing } from './history.js';
import type { Occupant } from './occupancy.js';
import { Proposal, refundFor } from './proposal.js';
import type { RuleContext } from './rule.js';
import { isCellNumber, named, wrapped, type Site } from './site.js';
import { costIssues, judge, ruleIssues, rulesFor, verdictOf, type Verdict } from './verdict.js';

export type BuildAction = 'place' | 'move' | 'demolish' | 'upgrade' | 'undo' | 'redo' | 'inspect';

export interface BuildResult<T = object> extends Verdict {
  /** The object that was placed or acted on. */
  object: T | null;
}

export interface BuildStatus<T = object> {
  status: 'started' | 'failed' | 'finished' | 'canceled';
  action: BuildAction;
  /** What happened, in words for the player. */
  message: string;
  issues: string[];
  object: T | null;
}

/** An object that came, went or changed. The placement is where it stands now, or where it last stood. */
export interface BuildEvent<T = object> extends Placement {
  object: T;
  /** What caused it: undoing a demolition also places an object. */
  action: BuildAction;
}

export interface Availability {
  state: 'available' | 'locked' | 'unaffordable';
  issues: string[];
}

/** One player's all-or-nothing operations on a site, and their history. */
export class Construction<T> {
  readonly #site: Site<T>;
  readonly #history = new History<T>();
  readonly #status: Signal<BuildStatus<T>>;
  readonly #events: Record<'placed' | 'moved' | 'demolished' | 'upgraded', Signal<BuildEvent<T>>>;

  readonly status$;
  readonly placed$;
  readonly moved$;
  readonly demolished$;
  readonly upgraded$;

  /** @internal */
  constructor(site: Site<T>, host: EventTarget | null = null) {
    const signal = (name: string): Signal<BuildEvent<T>> => new Signal(host, name);
    this.#site = site;
    this.#status = new Signal(host, 'status');
    this.#events = {
      placed: signal('placed'),
      moved: signal('moved'),
      demolished: signal('demolished'),
      upgraded: signal('upgraded'),
    };
    this.status$ = this.#status.observable;
    this.placed$ = this.#events.placed.observable;
    this.moved$ = this.#events.moved.observable;
    this.demolished$ = this.#events.demolished.observable;
    this.upgraded$ = this.#events.upgraded.observable;
  }

  get canUndo(): boolean {
    return this.#history.canReplay(false);
  }

  get canRedo(): boolean {
    return this.#history.canReplay(true);
  }

  /** The highest object on a cell, or the one in a given layer. */
  objectAt(x: number, y: number, layer?: string): T | null {
    const cell = wrapped(this.#site.ground, { x, y });
    const stack = this.#site.occupancy.at(cell.x, cell.y);
    return stack.findLast(({ blueprint }) => (layer ?? blueprint.layer) === blueprint.layer)?.object ?? null;
  }

  /** What `place` would say, or given an object, what `move` would. It changes nothing. */
  check(spec: PlacementSpec, object?: T | null): BuildResult<T> {
    const proposal = this.#propose(object ? 'move' : 'place', spec, object);
    return { ...(proposal instanceof Proposal ? judge(proposal) : proposal), object: object ?? null };
  }

  place(spec: PlacementSpec): BuildResult<T> {
    return this.placeRun([spec]);
  }

  /** Places as many as the rules allow, in order, as one undo step. The result holds the last object. */
  placeRun(specs: readonly PlacementSpec[]): BuildResult<T> {
    const step: Change<T>[] = [];
    const verdict = joinVerdicts(specs.map((spec) => this.#attempt(this.#propose('place', spec), step)));
    return this.#conclude('place', verdict, step, step.at(-1)?.object ?? null);
  }

  move(object: T, spec: PlacementSpec): BuildResult<T> {
    const step: Change<T>[] = [];
    return this.#conclude('move', this.#attempt(this.#propose('move', spec, object), step), step, object);
  }

  /** Turns an object into another type where it stands, for that type's cost. */
  upgrade(object: T, type: string): BuildResult<T> {
    const step: Change<T>[] = [];
    return this.#conclude('upgrade', this.#attempt(this.#propose('upgrade', { type }, object), step), step, object);
  }

  demolish(object: T): BuildResult<T> {
    const verdict = this.checkHandling('demolish', object);
    const occupant = this.#site.occupancy.get(object)!;
    const step = verdict.ok
      ? [new Change(this.#site, object, this.#standing(occupant), null, refundFor(occupant.blueprint))]
      : [];
    step[0]?.run(true);
    return this.#conclude('demolish', verdict, step, object);
  }

  /** Returns whether there was a step and it could be undone. */
  undo(): boolean {
    return this.#replay(false);
  }

  redo(): boolean {
    return this.#replay(true);
  }

  clearHistory(): void {
    this.#history.clear();
  }

  /** Whether a type could be built anywhere at all, by its unlock and limit rules and its cost. */
  availability(type: string): Availability {
    const proposal = this.#propose('place', { type, x: 0, y: 0 });
    if (!(proposal instanceof Proposal)) return { state: 'locked', issues: proposal.issues };
    const gates = rulesFor(proposal).filter((rule) => rule?.kind === 'unlock' || rule?.kind === 'limit');
    const locks = verdictOf(gates.flatMap((rule) => ruleIssues(proposal, rule))).issues;
    const issues = locks.length ? locks : costIssues(this.#site, proposal.cost);
    return { state: locks.length ? 'locked' : issues.length ? 'unaffordable' : 'available', issues };
  }

  /** @internal What `placeRun` would say. */
  checkRun(specs: readonly PlacementSpec[]): Verdict {
    let pending = 0;
    return joinVerdicts(
      specs.map((spec) => {
        const proposal = this.#propose('place', spec, null, pending);
        const verdict = proposal instanceof Proposal ? judge(proposal) : proposal;
        if (verdict.ok) pending++;
        return verdict;
      }),
    );
  }

  /** @internal Whether this player may lay hands on an object. */
  checkHandling(action: BuildAction, object: T): Verdict {
    const site = this.#site;
    const occupant = site.occupancy.get(object);
    if (!occupant) return verdictOf([site.message('build-no-object', 'There is nothing here.')]);
    const { owner, blueprint, cells } = occupant;
    const say = (key: string, text: string): string => site.message(key, text, { name: site.nameOf(object), owner });
    const issues: string[] = [];
    if (action !== 'inspect' && site.owner && owner && owner !== site.owner)
      issues.push(say('build-foreign', '{name} belongs to {owner}.'));
    if (action === 'move' && !(blueprint.movable && site.allows.move))
      issues.push(say('build-not-movable', '{name} cannot be moved.'));
    if (action === 'demolish' && !(blueprint.demolishable && site.allows.demolish))
      issues.push(say('build-not-demolishable', '{name} cannot be demolished.'));
    return verdictOf(issues, cells);
  }

  /** @internal What keeps a type from going from one facing to another. */
  facingIssues({ label: name, rotatable, flippable }: Blueprint, from: Facing, to: Facing): string[] {
    const site = this.#site;
    if (!(rotatable && site.allows.rotate) && from.rotation !== to.rotation)
      return [site.message('build-not-rotatable', '{name} cannot be rotated.', { name })];
    const flips = from.flipX !== to.flipX || from.flipY !== to.flipY;
    return !(flippable && site.allows.flip) && flips
      ? [site.message('build-not-flippable', '{name} cannot be flipped.', { name })]
      : [];
  }

  /** @internal */
  report(
    status: BuildStatus['status'],
    action: BuildAction,
    message: string,
    object: T | null,
    issues: string[] = [],
  ): void {
    this.#status.emit({ status, action, message, issues, object });
  }

  /** A proposal for the rules, or a refusal if the request makes no sense. */
  #propose(action: RuleContext['action'], spec: PlacementSpec, object?: T | null, pending = 0): Proposal<T> | Verdict {
    const site = this.#site;
    const handling = action === 'place' ? null : this.checkHandling(action, object!);
    if (handling && !handling.ok) return handling;
    const original = handling ? site.occupancy.get(object!) : undefined;
    const base = original ?? { ...UNTURNED, type: '', x: NaN, y: NaN, owner: site.owner };
    const {
      type = base.type,
      x = base.x,
      y = base.y,
      rotation = base.rotation,
      flipX = base.flipX,
      flipY = base.flipY,
    } = spec ?? {};

    const blueprint = action === 'move' ? original!.blueprint : named(site.blueprints(), type);
    if (!blueprint) return verdictOf([`There is no placeable "${type}". Add <iso-placeable name="${type}">.`]);
    if (!isCellNumber(x) || !isCellNumber(y) || !Number.isFinite(rotation)) {
      return verdictOf([`x ${x}, y ${y}, rotation ${rotation} is not a placement. Use whole cells and degrees.`]);
    }
    const placement = placementOf({
      ...base,
      ...wrapped(site.ground, { x, y }),
      type: blueprint.name,
      rotation,
      flipX,
      flipY,
    });
    const proposal = new Proposal(site, action, blueprint, placement, original, pending);
    const issues = this.facingIssues(blueprint, base, placement);
    return issues.length ? verdictOf(issues, proposal.cells) : proposal;
  }

  /** Judges a proposal and, if every rule passes, carries it out and adds it to the step. */
  #attempt(proposal: Proposal<T> | Verdict, step: Change<T>[]): Verdict {
    if (!(proposal instanceof Proposal)) return proposal;
    const { site, original, placement, blueprint, cost, cells } = proposal;
    const verdict = judge(proposal);
    if (!verdict.ok || (original && samePlacement(original, placement))) return verdict;

    const effects = rulesFor(proposal).flatMap((rule) =>
      rule.apply || rule.revert ? { rule, context: proposal.context } : [],
    );
    const before = original ? this.#standing(original) : null;
    const change = new Change(site, original?.object ?? site.create(), before, { placement, blueprint }, cost, effects);
    const failures = change.run(true);
    if (failures.length) return verdictOf(failures, cells);
    step.push(change);
    return verdict;
  }

  #standing(occupant: Occupant<T>): Standing {
    const { blueprint } = occupant;
    const placement = placementOf(occupant);
    const forced = fitIssues(new Proposal(this.#site, 'move', blueprint, placement, occupant)).length > 0;
    return { placement, blueprint, forced };
  }

  #conclude(action: BuildAction, verdict: Verdict, step: Change<T>[], object: T | null): BuildResult<T> {
    const site = this.#site;
    if (step.length) this.#history.record(step);
    this.#announce(action, step, true);
    if (verdict.ok) {
      const texts: Partial<Record<BuildAction, [string, string]>> = {
        place:
          step.length > 1
            ? ['build-placed-run', 'Built {count} × {name}.']
            : ['build-placed', 'Built {name} at {x}, {y}.'],
        move: ['build-moved', 'Moved {name} to {x}, {y}.'],
        upgrade: ['build-upgraded', 'Upgraded to {name}.'],
        demolish: ['build-demolished', 'Demolished {name}.'],
      };
      const { x, y } = site.occupancy.get(object!) ?? { x: 0, y: 0 };
      this.report(
        'finished',
        action,
        site.message(...texts[action]!, { name: site.nameOf(object!), count: step.length, x, y }),
        object,
      );
    } else this.report('failed', action, verdict.issues.join(' '), object, verdict.issues);
    return { ...verdict, object };
  }

  #replay(forward: boolean): boolean {
    const site = this.#site;
    const action = forward ? 'redo' : 'undo';
    const { changes, issues } = this.#history.replay(forward);
    this.#announce(action, changes, forward);
    if (changes.length) {
      const { object } = changes[0];
      const names = { name: site.nameOf(object) };
      const message = forward
        ? site.message('build-redone', 'Redone: {name}.', names)
        : site.message('build-undone', 'Undone: {name}.', names);
      this.report('finished', action, [message, ...issues].join(' '), object, issues);
    } else if (issues.length) this.report('failed', action, issues.join(' '), null, issues);
    return changes.length > 0;
  }

  #announce(action: BuildAction, changes: readonly Change<T>[], forward: boolean): void {
    for (const { object, before, after } of changes) {
      const [from, to] = forward ? [before, after] : [after, before];
      const name = !from
        ? 'placed'
        : !to
          ? 'demolished'
          : from.placement.type === to.placement.type
            ? 'moved'
            : 'upgraded';
      this.#events[name].emit({ ...(to ?? from)!.placement, object, action });
    }
  }
}

/** The verdict on a run, which passes if any of its pieces does. */
function joinVerdicts(verdicts: readonly Verdict[]): Verdict {
  const ok = verdicts.some((verdict) => verdict.ok);
  const all = (list: 'issues' | 'diagnostics'): string[] => [...new Set(verdicts.flatMap((verdict) => verdict[list]))];
  return {
    ok,
    issues: ok ? [] : all('issues'),
    diagnostics: all('diagnostics'),
    cells: verdicts.flatMap(({ cells }) => cells),
  };
}
