export type { Camera, CameraView } from './camera.js';
export type { CellPosition } from './space.js';
export { cacheBudget } from './cache-budget.js';
export type { LocatedObject } from './locate-objects.js';
