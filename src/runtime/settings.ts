import { IsoError } from '../errors.js';
import { Signal } from './signal.js';
import { asBoolean, asColor, asNumber, asText, type Kind } from './values.js';

export interface SettingsGroup<Values extends object> {
  readonly name: string;
  readonly defaults: Readonly<Values>;
  /** The form of a key's value, or nothing for a key that the group lacks. */
  kindOf(key: string): Kind<unknown> | undefined;
}

export interface SettingsChange {
  group: string;
  values: object;
}

function kindLike(example: unknown): Kind<unknown> {
  if (typeof example === 'number') return asNumber();
  const type = typeof example;
  return { expected: `a value of type ${type}`, parse: (input) => (typeof input === type ? input : undefined) };
}

/** A group of settings. A key without an entry in `kinds` takes values of its default's type. */
export function defineSettings<Values extends object>(
  name: string,
  defaults: Values,
  kinds: { [Key in keyof Values]?: Kind<Values[Key]> } = {},
): SettingsGroup<Values> {
  return {
    name,
    defaults,
    kindOf: (key) =>
      Object.hasOwn(defaults, key)
        ? (kinds[key as keyof Values] ?? kindLike(defaults[key as keyof Values]))
        : undefined,
  };
}

const positive = asNumber({ above: 0 });
const notNegative = asNumber({ min: 0 });

/** The cell size of a scene without a map. */
export const gridSettings = defineSettings(
  'grid',
  { tileWidth: 64, tileHeight: 32 },
  { tileWidth: positive, tileHeight: positive },
);

/** Lengths are CSS pixels. */
export const inputSettings = defineSettings(
  'input',
  { dragThreshold: 6, touchRadius: 12, panStep: 80, inertia: true, deadZone: 0.33 },
  {
    dragThreshold: notNegative,
    touchRadius: notNegative,
    panStep: positive,
    inertia: asBoolean,
    deadZone: asNumber({ min: 0, max: 1 }),
  },
);

export const visualSettings = defineSettings(
  'visuals',
  { validColor: '#00d084', invalidColor: '#ff4d4f', cursorColor: '#ffffff', previewOpacity: 0.75 },
  { validColor: asColor, invalidColor: asColor, cursorColor: asColor, previewOpacity: asNumber({ min: 0, max: 1 }) },
);

export const manipulationSettings = defineSettings('manipulation', {
  rotate: true,
  flip: true,
  move: true,
  demolish: true,
});

/** With `manual`, time passes only through `scene.step`. */
export const updateLoopSettings = defineSettings(
  'updateLoop',
  { physicsRate: 60, maxPhysicsSteps: 8, maxDelta: 0.25, manual: false },
  { physicsRate: positive, maxPhysicsSteps: asNumber({ min: 1, integer: true }), maxDelta: positive },
);

/** Replacements for built-in strings, by key. Each string's English stands where it is used. */
export const messageSettings: SettingsGroup<Record<string, string>> = {
  name: 'messages',
  defaults: {},
  kindOf: () => asText,
};

const builtIn = {
  grid: gridSettings,
  input: inputSettings,
  visuals: visualSettings,
  manipulation: manipulationSettings,
  updateLoop: updateLoopSettings,
  messages: messageSettings,
};

type GroupRef = SettingsGroup<object> | keyof typeof builtIn;
type ValuesOf<Ref> = Ref extends keyof typeof builtIn
  ? (typeof builtIn)[Ref]['defaults']
  : Ref extends SettingsGroup<infer Values>
    ? Readonly<Values>
    : never;

function groupOf(ref: GroupRef): SettingsGroup<object> {
  if (typeof ref !== 'string') return ref;
  if (Object.hasOwn(builtIn, ref)) return builtIn[ref];
  const names = Object.keys(builtIn).join(', ');
  throw new IsoError('bad-setting', `There are no "${ref}" settings. Use ${names} or a group from defineSettings().`);
}

/** One scope's settings: its own values over those of the scopes around it, over the defaults. */
export class Settings {
  readonly #own = new Map<SettingsGroup<object>, object>();
  readonly #inner = new Set<Settings>();
  readonly #changed = new Signal<SettingsChange>();
  #outer: Settings | null = null;

  /** Fires for changes here and in outer scopes. */
  readonly changed$ = this.#changed.observable;

  /** @internal */
  set outer(outer: Settings | null) {
    if (this.#outer) this.#outer.#inner.delete(this);
    if (outer) outer.#inner.add(this);
    this.#outer = outer;
  }

  get<Ref extends GroupRef>(ref: Ref): ValuesOf<Ref> {
    const group = groupOf(ref);
    const inherited: object = this.#outer?.get(group) ?? group.defaults;
    const own = this.#own.get(group);
    return (own ? { ...inherited, ...own } : inherited) as ValuesOf<Ref>;
  }

  /** Overrides some values. If one is bad, it throws and changes nothing. */
  set<Ref extends GroupRef>(ref: Ref, values: Partial<ValuesOf<Ref>>): void {
    const group = groupOf(ref);
    const checked = Object.entries(values).map(([key, input]) => {
      const kind = group.kindOf(key);
      const value = kind?.parse(input);
      if (value !== undefined) return [key, value];
      const fix = kind
        ? `cannot be ${String(input)}. Expected ${kind.expected}`
        : `does not exist. The group has ${Object.keys(group.defaults).join(', ')}`;
      throw new IsoError('bad-setting', `The setting ${group.name}.${key} ${fix}.`);
    });
    this.#own.set(group, { ...this.#own.get(group), ...Object.fromEntries(checked) });
    this.#notify(group);
  }

  /** @internal Drops this scope's override of one value. */
  unset(ref: GroupRef, key: string): void {
    const group = groupOf(ref);
    const { [key]: dropped, ...kept } = { ...this.#own.get(group) } as Record<string, unknown>;
    this.#own.set(group, kept);
    if (dropped !== undefined) this.#notify(group);
  }

  /** Drops this scope's overrides of a group. */
  reset(ref: GroupRef): void {
    const group = groupOf(ref);
    if (this.#own.delete(group)) this.#notify(group);
  }

  #notify(group: SettingsGroup<object>): void {
    this.#changed.emit({ group: group.name, values: this.get(group) });
    for (const inner of this.#inner) inner.#notify(group);
  }
}

export type MessageValues = Readonly<Record<string, string | number>>;

/** A built-in string or its replacement, with each `{name}` filled in. */
export function formatMessage(
  settings: Settings | undefined,
  key: string,
  english: string,
  values: MessageValues = {},
): string {
  const text = settings?.get(messageSettings)[key] ?? english;
  return text.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(values, name) ? `${values[name]}` : whole));
}
