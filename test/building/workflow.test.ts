import { expect } from '@open-wc/testing';
import { UNTURNED } from '../../src/building/blueprint.js';
import { extendRun } from '../../src/building/run.js';
import { advance, IDLE, type Survey, type WorkflowEvent, type WorkflowState } from '../../src/building/workflow.js';
import { named } from '../../src/building/site.js';
import { blueprint, GRIDS, PlainScene, sketch } from './plain-site.js';

const point = (x: number, y: number, target: object | null = null) =>
  ({ kind: 'point', cell: { x, y }, target }) as const;
const tap = (x: number, y: number, target: object | null = null) => ({ ...point(x, y, target), kind: 'tap' }) as const;
const build = (type: string) => ({ kind: 'mode', mode: 'build', type }) as const;

function machine(options: Partial<Survey<object>> = {}) {
  const scene = new PlainScene([
    blueprint('hall', 'XXX XXX XXX'),
    blueprint('road', 'X'),
    blueprint('rock', 'X', { rotatable: false }),
  ]);
  const { builder } = scene.player();
  const hall = builder.place({ type: 'hall', x: 8, y: 8, rotation: 180 }).object!;
  const survey: Survey<object> = {
    orientation: scene.orientation,
    multiPlace: true,
    centered: false,
    blueprint: (type) => named(scene.blueprints, type),
    occupant: (object) => scene.occupancy.get(object),
    checkRun: (specs) => builder.checkRun(specs),
    checkMove: (object, spec) => builder.check(spec, object),
    checkHandling: (action, object) => builder.checkHandling(action, object),
    facingIssues: (...args) => builder.facingIssues(...args),
    ...options,
  };
  let state: WorkflowState<object> = IDLE;
  /** Sends events and returns what the last one led to. */
  const send = (...events: WorkflowEvent<object>[]) =>
    events
      .map((event) => {
        const next = advance(Object.freeze(state), event, survey);
        state = next.state;
        return { ...next, kinds: next.effects.map(({ kind }) => kind) };
      })
      .at(-1)!;
  return { scene, builder, hall, send };
}

describe('the workflow', () => {
  it('returns the effects of a placement in order, and itself changes nothing', () => {
    const { scene, send } = machine();
    expect(send(build('hall')).kinds).to.eql(['ensure-preview', 'feedback', 'update-preview', 'clear-indicators']);
    expect(send(point(1, 1)).kinds).to.eql(['update-preview', 'show-indicators']);
    const { effects, state } = send({ kind: 'face', facing: { rotation: -90 } }, { kind: 'confirm' });
    expect(effects[0]).to.eql({
      kind: 'commit-placement',
      specs: [{ ...UNTURNED, type: 'hall', x: 1, y: 1, rotation: 270 }],
    });
    expect([state.mode, state.facing.rotation, scene.occupancy.size]).to.eql(['build', 270, 1]);
    expect(send({ kind: 'cancel' }).kinds).to.eql([
      'cancel-placement',
      'clear-preview',
      'update-preview',
      'clear-indicators',
    ]);
    expect(send({ kind: 'cancel' })).to.deep.include({ kinds: ['update-preview', 'clear-indicators'] });
  });

  it('lets go after one placement without multi-place, and can hold things by the middle', () => {
    const { send } = machine({ multiPlace: false, centered: true });
    const { effects, kinds, state } = send(
      build('hall'),
      point(4, 4),
      { kind: 'face', facing: { flipX: true } },
      { kind: 'confirm' },
    );
    expect(effects[0]).to.have.nested.property('specs[0].x', 3);
    expect([kinds[1], state.mode, state.facing]).to.eql(['clear-preview', 'off', UNTURNED]);
  });

  it('answers a refusal with feedback and keeps the preview', () => {
    const { send } = machine();
    expect(send(build('hall'), point(7, 7), { kind: 'confirm' }).kinds).to.eql([
      'feedback',
      'update-preview',
      'show-indicators',
    ]);
    const { effects, state } = send(build('rock'), { kind: 'face', facing: { rotation: 90 } });
    expect(effects[0]).to.deep.include({ status: 'failed', issues: ['rock cannot be rotated.'] });
    expect(state.facing).to.eql(UNTURNED);
  });

  it('starts a move from the present facing, held where it was grabbed', () => {
    const { send, hall } = machine();
    const started = send({ kind: 'mode', mode: 'move' }, point(9, 10, hall), { kind: 'confirm' });
    expect(started.kinds).to.eql(['start-manipulation', 'ensure-preview', 'update-manipulation', 'show-indicators']);
    expect(started.effects[2]).to.have.nested.include({ 'facing.rotation': 180, 'anchor.x': 8, 'anchor.y': 8 });
    const finished = send(point(8, 10), { kind: 'confirm' });
    expect(finished.effects[0]).to.have.nested.include({ kind: 'commit-manipulation', 'spec.x': 7, 'spec.y': 8 });
    expect(finished.state).to.deep.include({ mode: 'move', held: null, facing: UNTURNED });
  });

  it('needs two taps on one cell to build, and on one object to demolish', () => {
    const { send, hall } = machine();
    expect(send(build('road'), point(1, 1), tap(1, 1)).kinds).not.to.include('commit-placement');
    expect(send(tap(2, 1)).kinds).not.to.include('commit-placement');
    expect(send(tap(2, 1)).kinds).to.include('commit-placement');
    expect(send({ kind: 'mode', mode: 'demolish' }, tap(8, 8, hall)).kinds).not.to.include('commit-manipulation');
    expect(send(tap(9, 9, hall)).effects[0]).to.eql({ kind: 'commit-manipulation', object: hall, spec: null });
  });

  it('lays a run that bends once, after setting out as the drag did', () => {
    const { send } = machine();
    const { effects } = send(build('road'), point(1, 1), { kind: 'press' }, point(1, 2), point(3, 3), {
      kind: 'release',
    });
    expect(sketch((effects[0] as { specs: [] }).specs)).to.equal('1,1 1,2 1,3 2,3 3,3');
    expect(send({ kind: 'press' }, point(5, 3), { kind: 'abort-run' }, { kind: 'release' }).kinds).not.to.include(
      'commit-placement',
    );
    expect(send(build('hall'), { kind: 'press' }).state.run).to.be.null;
  });

  for (const [name, grid] of Object.entries(GRIDS)) {
    it(`joins the cells of a run edge to edge on ${name}`, () => {
      const { orientation } = new PlainScene([], grid);
      const [from, to] = [
        { x: -3, y: 2 },
        { x: 4, y: 7 },
      ];
      const run = extendRun(orientation, [from], to);
      expect(run.at(-1)).to.eql(to);
      expect(run.slice(1).map((cell, i) => orientation.distance(run[i], cell))).to.eql(
        Array(orientation.distance(from, to)).fill(1),
      );
    });
  }

  it('cancels a move when the original is removed', () => {
    const { scene, builder, hall } = machine();
    const heard: string[] = [];
    builder.status$.subscribe(({ status, action }) => heard.push(`${status} ${action}`));
    builder.pickUp(hall);
    scene.put(hall, null);
    builder.cancel();
    expect(heard).to.eql(['started move', 'canceled move']);
  });

  it('finishes one event before a listener’s next', () => {
    const { builder } = machine();
    const heard: string[] = [];
    builder.placed$.subscribe(() => builder.cancel());
    builder.status$.subscribe(({ status }) => heard.push(status));
    builder.select('road');
    builder.send(point(0, 0));
    builder.confirm();
    expect(heard).to.eql(['started', 'finished', 'canceled']);
  });
});
