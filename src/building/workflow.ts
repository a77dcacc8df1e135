import { sameCell, type Cell } from '../grid/cell.js';
import type { Orientation } from '../grid/orientation.js';
import { modulo, type Point } from '../math/vectors.js';
import { UNTURNED, type Blueprint, type PlacementSpec } from './blueprint.js';
import type { BuildAction } from './construction.js';
import { stepsBetween, type Facing } from './footprint.js';
import type { Occupant } from './occupancy.js';
import { anchorsAlong, extendRun } from './run.js';
import type { CheckedCell, Verdict } from './verdict.js';

export const BUILD_MODES = ['off', 'info', 'build', 'move', 'demolish'] as const;
export type BuildMode = (typeof BUILD_MODES)[number];

export interface WorkflowState<T> {
  readonly mode: BuildMode;
  /** The type to build. It is remembered through other modes. */
  readonly type: string | null;
  readonly facing: Facing;
  readonly cursor: Cell | null;
  /** The object under the cursor. */
  readonly target: T | null;
  /** The object whose copy is being moved, and where it was grabbed, in lattice steps from its corner. */
  readonly held: { object: T; grip: Point } | null;
  /** The cells dragged over since the press. */
  readonly run: readonly Cell[] | null;
  /** Whether a tap has previewed the cursor's cell, so that the next one there confirms. */
  readonly armed: boolean;
}

export type WorkflowEvent<T> =
  | { kind: 'mode'; mode: BuildMode; type?: string | null }
  | { kind: 'point' | 'tap'; cell: Cell | null; target: T | null }
  | { kind: 'face'; facing: Partial<Facing> }
  | { kind: 'press' | 'release' | 'abort-run' | 'confirm' | 'cancel' | 'reset' | 'world-changed' };

export type WorkflowEffect<T> =
  | { kind: 'ensure-preview'; blueprint: Blueprint }
  | { kind: 'update-preview'; facing: Facing; anchor: Cell | null }
  | { kind: 'show-indicators'; cells: CheckedCell[]; issues: string[] }
  | {
      kind: 'feedback';
      status: 'started' | 'failed' | 'finished';
      action: BuildAction;
      issues: string[];
      object: T | null;
    }
  | { kind: 'commit-placement'; specs: PlacementSpec[] }
  | { kind: 'start-manipulation' | 'cancel-manipulation'; object: T }
  | { kind: 'update-manipulation'; object: T; facing: Facing; anchor: Cell | null }
  /** A move to `spec`, or with `null` a demolition. */
  | { kind: 'commit-manipulation'; object: T; spec: PlacementSpec | null }
  | { kind: 'clear-preview' | 'clear-indicators' | 'cancel-placement' };

/** The questions that the workflow asks of the scene. None of them changes anything. */
export interface Survey<T> {
  readonly orientation: Orientation;
  readonly multiPlace: boolean;
  /** Whether the cursor holds a new object by its middle, and not by its smallest corner. */
  readonly centered: boolean;
  blueprint(type: string | null): Blueprint | undefined;
  occupant(object: T): Occupant<T> | undefined;
  checkRun(specs: PlacementSpec[]): Verdict;
  checkMove(object: T, spec: PlacementSpec): Verdict;
  checkHandling(action: BuildAction, object: T): Verdict;
  facingIssues(blueprint: Blueprint, from: Facing, to: Facing): string[];
}

export const IDLE: WorkflowState<never> = {
  mode: 'off',
  type: null,
  facing: UNTURNED,
  cursor: null,
  target: null,
  held: null,
  run: null,
  armed: false,
};

export interface Transition<T> {
  state: WorkflowState<T>;
  /** To be carried out in order. */
  effects: WorkflowEffect<T>[];
}

/** The building workflow: a pure function from a state and an event to the next state and its effects. */
export function advance<T>(previous: WorkflowState<T>, event: WorkflowEvent<T>, survey: Survey<T>): Transition<T> {
  const { orientation } = survey;
  const effects: WorkflowEffect<T>[] = [];
  let state = previous;

  const set = (change: Partial<WorkflowState<T>>): void => {
    state = { ...state, ...change };
  };
  const isPlacing = (): boolean => state.mode === 'build' && state.type !== null;
  const action = (): BuildAction =>
    state.mode === 'build' ? 'place' : state.mode === 'move' || state.mode === 'demolish' ? state.mode : 'inspect';
  const feedback = (status: 'started' | 'failed' | 'finished', object: T | null, issues: string[] = []): void => {
    effects.push({ kind: 'feedback', status, action: action(), issues, object });
  };
  /** The blueprint of what is in hand. */
  const carried = (): Blueprint | undefined =>
    state.held ? survey.occupant(state.held.object)?.blueprint : isPlacing() ? survey.blueprint(state.type) : undefined;

  function specsFor(blueprint: Blueprint): (Cell & PlacementSpec)[] {
    const { cursor, run, held, facing } = state;
    const stamp = blueprint.footprint.stamp(orientation, facing);
    const grip = held?.grip ?? (survey.centered ? stamp.center : { x: 0, y: 0 });
    const anchors = anchorsAlong(orientation, run ?? (cursor ? [cursor] : []), stamp, grip);
    return anchors.map((anchor) => ({ type: blueprint.name, ...anchor, ...facing }));
  }

  function check(specs: PlacementSpec[]): Verdict {
    return state.held ? survey.checkMove(state.held.object, specs[0]) : survey.checkRun(specs);
  }

  /** Lets go of what is in hand. */
  function release(): void {
    effects.push({ kind: 'clear-preview' });
    set({ held: null, run: null, armed: false, facing: UNTURNED });
  }

  function cancel(): void {
    if (state.held) effects.push({ kind: 'cancel-manipulation', object: state.held.object });
    else if (isPlacing()) effects.push({ kind: 'cancel-placement' });
    else return set({ armed: false, facing: UNTURNED });
    release();
    if (state.mode === 'build') set({ mode: 'off' });
  }

  function enter(mode: BuildMode, type: string | null): void {
    if (mode === state.mode && type === state.type) return;
    cancel();
    const blueprint = survey.blueprint(type);
    set({ mode, type: blueprint ? type : null });
    if (mode !== 'build' || !blueprint) return;
    effects.push({ kind: 'ensure-preview', blueprint });
    feedback('started', null);
  }

  function commit(blueprint: Blueprint): void {
    const { held } = state;
    const specs = specsFor(blueprint);
    const { ok, issues } = check(specs);
    set({ run: null, armed: false });
    if (!ok) return feedback('failed', held?.object ?? null, issues);
    effects.push(
      held ? { kind: 'commit-manipulation', object: held.object, spec: specs[0] } : { kind: 'commit-placement', specs },
    );
    if (!held && survey.multiPlace) return;
    release();
    if (!held) set({ mode: 'off' });
  }

  function confirm(): void {
    const { mode, cursor, target: object } = state;
    const blueprint = carried();
    if (!cursor || mode === 'off') return;
    if (blueprint) return commit(blueprint);
    if (!object || mode === 'build') return;

    const { ok, issues } = survey.checkHandling(action(), object);
    set({ armed: false });
    if (!ok) feedback('failed', object, issues);
    else if (mode === 'info') feedback('finished', object);
    else if (mode === 'demolish') {
      effects.push({ kind: 'commit-manipulation', object, spec: null });
      set({ target: null });
    } else {
      const occupant = survey.occupant(object)!;
      const { rotation, flipX, flipY } = occupant;
      set({ held: { object, grip: stepsBetween(orientation, occupant, cursor) }, facing: { rotation, flipX, flipY } });
      effects.push({ kind: 'start-manipulation', object }, { kind: 'ensure-preview', blueprint: occupant.blueprint });
    }
  }

  function face(change: Partial<Facing>): void {
    const blueprint = carried();
    const facing = { ...state.facing, ...change, rotation: modulo(change.rotation ?? state.facing.rotation, 360) };
    const issues = blueprint ? survey.facingIssues(blueprint, state.facing, facing) : [];
    if (issues.length) feedback('failed', state.held?.object ?? null, issues);
    else set({ facing });
  }

  /** Every event ends by showing the state as it is then. */
  function show(): void {
    const { mode, facing, held, target } = state;
    const blueprint = carried();
    const specs = blueprint ? specsFor(blueprint) : [];
    const anchor = specs.at(-1) ?? null;
    effects.push(
      held
        ? { kind: 'update-manipulation', object: held.object, facing, anchor }
        : { kind: 'update-preview', facing, anchor },
    );
    const pointsAtObject = target && !blueprint && mode !== 'off' && mode !== 'build';
    const verdict = anchor ? check(specs) : pointsAtObject ? survey.checkHandling(action(), target) : null;
    effects.push(
      verdict
        ? { kind: 'show-indicators', cells: verdict.cells, issues: verdict.issues }
        : { kind: 'clear-indicators' },
    );
  }

  // What is in hand, or under the cursor, may have left the scene since the last event.
  if ((state.held || isPlacing()) && !carried()) cancel();
  if (state.target && !survey.occupant(state.target)) set({ target: null });

  switch (event.kind) {
    case 'mode':
      enter(event.mode, event.type ?? state.type);
      break;
    case 'point':
    case 'tap': {
      const { cell, target } = event;
      const sameObject = state.mode === 'demolish' && target !== null && target === state.target;
      const again = state.armed && (sameObject || sameCell(cell, state.cursor));
      const run = state.run && cell ? extendRun(orientation, state.run, cell) : state.run;
      set({ cursor: cell, target, run, armed: again || event.kind === 'tap' });
      // A finger cannot hover, so what builds or destroys takes a second tap.
      if (event.kind === 'tap' && (again || !(carried() || state.mode === 'demolish'))) confirm();
      break;
    }
    case 'press':
      if (isPlacing() && survey.multiPlace && state.cursor && carried()!.run) set({ run: [state.cursor] });
      break;
    case 'release':
      if (state.run && state.run.length > 1) commit(carried()!);
      set({ run: null });
      break;
    case 'abort-run':
      set({ run: null });
      break;
    case 'confirm':
      confirm();
      break;
    case 'face':
      face(event.facing);
      break;
    case 'reset': {
      // What may not turn keeps the facing that it was picked up with.
      const { rotatable = true, flippable = true } = carried() ?? {};
      face({ ...(rotatable && { rotation: 0 }), ...(flippable && { flipX: false, flipY: false }) });
      break;
    }
    case 'cancel':
      cancel();
  }
  show();
  return { state, effects };
}
