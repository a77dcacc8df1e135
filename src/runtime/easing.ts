import { IsoError } from '../errors.js';

export type EasingFunction = (share: number) => number;

function bounceOut(share: number): number {
  // Four parabolas, each a quarter as high as the one before.
  const time = share * 2.75;
  const [apex, height] = time < 1 ? [0, 1] : time < 2 ? [1.5, 1 / 4] : time < 2.5 ? [2.25, 1 / 16] : [2.625, 1 / 64];
  return (time - apex) ** 2 + 1 - height;
}

// Each curve eases in; the other directions mirror it.
const CURVES = {
  linear: (t) => t,
  sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
  quad: (t) => t ** 2,
  cubic: (t) => t ** 3,
  back: (t) => t * t * (2.7 * t - 1.7),
  elastic: (t) => 2 ** (10 * (t - 1)) * Math.cos(((1 - t) * 20 * Math.PI) / 3),
  bounce: (t) => 1 - bounceOut(1 - t),
} satisfies Record<string, EasingFunction>;

type Direction = 'in' | 'out' | 'in-out';

/** `'linear'`, a direction such as `'out'` or `'ease-out'`, a curve and direction such as `'bounce-out'`, or a function. */
export type Easing = 'linear' | Direction | `${keyof typeof CURVES | 'ease'}-${Direction}` | EasingFunction;

export function easingOf(easing: Easing): EasingFunction {
  if (typeof easing === 'function') return easing;
  if (easing === 'linear') return CURVES.linear;
  const [, name = 'quad', direction] = /^(?:ease-|(\w+)-)??(in|out|in-out)$/.exec(easing) ?? [];
  if (!direction || !Object.hasOwn(CURVES, name)) {
    const curves = Object.keys(CURVES).join(', ');
    throw new IsoError('bad-easing', `"${easing}" is no easing. Use one of ${curves} with -in, -out or -in-out.`);
  }
  const curve: EasingFunction = CURVES[name as keyof typeof CURVES];
  if (direction === 'in') return curve;
  if (direction === 'out') return (t) => 1 - curve(1 - t);
  return (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2);
}
