import { merge, type Subscription } from 'rxjs';
import { IsoError } from '../errors.js';
import type { Cell } from '../grid/cell.js';
import { Signal } from '../runtime/signal.js';
import type { Archive } from './archive.js';
import { UNTURNED, type Blueprint } from './blueprint.js';
import { Construction } from './construction.js';
import type { Facing } from './footprint.js';
import { objectMarkup } from './markup.js';
import { parseSave } from './parse-save.js';
import type { Rule } from './rule.js';
import type { Json, Save } from './save-format.js';
import { named, type Site } from './site.js';
import type { CheckedCell } from './verdict.js';
import { advance, BUILD_MODES, IDLE } from './workflow.js';
import type { BuildMode, Survey, WorkflowEffect, WorkflowEvent, WorkflowState } from './workflow.js';

/** What the transform holder shows. */
export interface Preview<T> {
  blueprint: Blueprint | null;
  /** The object that the preview is a copy of. */
  original: T | null;
  facing: Facing;
  anchor: Cell | null;
}

function emitIfChanged<Value>(signal: Signal<Value>, value: Value): void {
  if (signal.value !== value) signal.emit(value);
}

/** One player's building tool: the operations, the workflow that input drives, and saves. */
export class Builder<T = object> extends Construction<T> {
  readonly #site: Site<T>;
  readonly #archive: Archive<T>;
  readonly #queue: WorkflowEvent<T>[] = [];
  readonly #mode: Signal<BuildMode>;
  readonly #type: Signal<string | null>;
  readonly #target: Signal<T | null>;
  readonly #indicators: Signal<readonly CheckedCell[]>;
  readonly #preview = new Signal<Preview<T>>(null, 'preview', {
    initial: { blueprint: null, original: null, facing: UNTURNED, anchor: null },
  });
  #state: WorkflowState<T> = IDLE;

  readonly mode$;
  /** The type that build mode places. */
  readonly buildType$;
  /** The object under the cursor, in any mode but off. */
  readonly target$;
  /** The cells under the preview or the target, and whether each passes. */
  readonly indicators$;
  /** @internal */
  readonly preview$ = this.#preview.observable;
  /** @internal */
  readonly options = { multiPlace: true, centered: false };
  /** @internal Why confirming at the cursor would be refused. */
  objections: readonly string[] = [];

  /** @internal */
  constructor(site: Site<T>, archive: Archive<T>, host: EventTarget | null = null) {
    super(site, host);
    this.#site = site;
    this.#archive = archive;
    this.mode$ = (this.#mode = new Signal<BuildMode>(host, 'mode', { initial: 'off' })).observable;
    this.buildType$ = (this.#type = new Signal<string | null>(host, 'buildType', { initial: null })).observable;
    this.target$ = (this.#target = new Signal<T | null>(host, 'target', { initial: null })).observable;
    this.indicators$ = (this.#indicators = new Signal<readonly CheckedCell[]>(host, 'indicators', {
      initial: [],
    })).observable;
  }

  get mode(): BuildMode {
    return this.#state.mode;
  }

  /** Build mode takes up the last type again, or at first the first one in scope. */
  set mode(mode: BuildMode) {
    if (!BUILD_MODES.includes(mode))
      throw new IsoError('bad-mode', `"${mode}" is not a mode. Use ${BUILD_MODES.join(', ')}.`);
    this.send({
      kind: 'mode',
      mode,
      type: mode === 'build' ? (this.buildType ?? this.#site.blueprints()[0]?.name) : null,
    });
  }

  get buildType(): string | null {
    return this.#state.type;
  }

  /** The page's own JSON, which saves keep. A scene has one, whatever the number of players. */
  get data(): Json {
    return this.#archive.data;
  }

  set data(data: Json) {
    this.#archive.data = data;
  }

  /** @internal */
  get state(): WorkflowState<T> {
    return this.#state;
  }

  /** @internal */
  get marked(): readonly CheckedCell[] {
    return this.#indicators.value;
  }

  /** Adds a rule for every placeable in scope, and returns the function that removes it. */
  addRule(rule: Rule): () => void {
    return this.#site.addRule(rule);
  }

  /** Enters build mode with a preview of a type. */
  select(type: string): void {
    if (!named(this.#site.blueprints(), type)) throw new IsoError('unknown-type', this.check({ type }).issues[0]);
    this.send({ kind: 'mode', mode: 'build', type });
  }

  /** Enters move mode with a copy of an object in hand. */
  pickUp(object: T): void {
    const { x, y } = this.#site.occupancy.get(object)?.cells[0] ?? { x: 0, y: 0 };
    this.cancel();
    this.mode = 'move';
    this.send({ kind: 'point', cell: { x, y }, target: object });
    this.confirm();
  }

  /** Does what a click at the cursor would. */
  confirm(): void {
    this.send({ kind: 'confirm' });
  }

  /** Gives up the placement or move in progress, if there is one. */
  cancel(): void {
    this.send({ kind: 'cancel' });
  }

  /** The whole scene, with every player's objects and resources, as plain JSON. */
  save(): Save {
    return this.#archive.save();
  }

  /** Takes a save as an object, text or bytes. If it throws an `IsoError`, the scene is as it was. */
  load(data: unknown): void {
    this.#archive.load(parseSave(data));
  }

  /** The scene's objects as `<iso-object>` markup, one to a line. */
  toHTML(): string {
    return this.#archive.objects().map(objectMarkup).join('\n');
  }

  /** @internal Keeps the workflow in step with what other players, scripts and saves do. */
  connect(): Subscription {
    return merge(this.#site.occupancy.changed$, this.#archive.loaded$).subscribe((cells) => {
      if (!cells) {
        this.clearHistory();
        this.cancel();
      } else if (this.mode !== 'off') this.send({ kind: 'world-changed' });
    });
  }

  /** @internal An event sent by a listener waits until the effects of the present one are done. */
  send(event: WorkflowEvent<T>): void {
    if (event.kind === 'world-changed' && this.#queue.length > 1) return;
    if (this.#queue.push(event) > 1) return;
    try {
      for (; this.#queue.length; this.#queue.shift()) {
        const { state, effects } = advance(this.#state, this.#queue[0], this.#survey());
        this.#state = state;
        emitIfChanged(this.#mode, state.mode);
        emitIfChanged(this.#type, state.type);
        emitIfChanged(this.#target, state.mode === 'off' ? null : state.target);
        for (const effect of effects) this.#carryOut(effect);
      }
    } finally {
      this.#queue.length = 0;
    }
  }

  #survey(): Survey<T> {
    const site = this.#site;
    return {
      ...this.options,
      orientation: site.ground.orientation,
      blueprint: (type) => named(site.blueprints(), type),
      occupant: (object) => site.occupancy.get(object),
      checkRun: (specs) => this.checkRun(specs),
      checkMove: (object, spec) => this.check(spec, object),
      checkHandling: (action, object) => this.checkHandling(action, object),
      facingIssues: (blueprint, from, to) => this.facingIssues(blueprint, from, to),
    };
  }

  /** The one adapter, from effects to operations and signals. It never calls back into the workflow. */
  #carryOut(effect: WorkflowEffect<T>): void {
    const site = this.#site;
    const preview = this.#preview.value!;
    const show = (change: Partial<Preview<T>>): void => this.#preview.emit({ ...preview, ...change });
    switch (effect.kind) {
      case 'ensure-preview':
        return show({ blueprint: effect.blueprint, original: this.#state.held?.object ?? null });
      case 'update-preview':
      case 'update-manipulation':
        return show({ facing: effect.facing, anchor: effect.anchor });
      case 'clear-preview':
        return show({ blueprint: null, original: null });
      case 'show-indicators':
      case 'clear-indicators': {
        const { cells, issues } = 'cells' in effect ? effect : { cells: [], issues: [] };
        this.objections = issues;
        if (JSON.stringify(cells) !== JSON.stringify(this.#indicators.value)) this.#indicators.emit(cells);
        return;
      }
      case 'feedback': {
        const { status, action, issues, object } = effect;
        const name = object ? site.nameOf(object) : (preview.blueprint?.label ?? '');
        const message =
          status === 'started' ? site.message('build-placing', 'Placing {name}.', { name }) : issues.join(' ') || name;
        return this.report(status, action, message, object, issues);
      }
      case 'commit-placement':
        return void this.placeRun(effect.specs);
      case 'commit-manipulation':
        return void (effect.spec ? this.move(effect.object, effect.spec) : this.demolish(effect.object));
      case 'start-manipulation':
        return this.report(
          'started',
          'move',
          site.message('build-moving', 'Moving {name}.', { name: site.nameOf(effect.object) }),
          effect.object,
        );
      default: {
        const object = 'object' in effect ? effect.object : null;
        return this.report('canceled', object ? 'move' : 'place', site.message('build-canceled', 'Canceled.'), object);
      }
    }
  }
}
