export type { CellClick, CellHover } from './inputs.js';
export { IsoCamera } from './iso-camera.js';
export { IsoScene, type SceneStats } from './iso-scene.js';
export type { SnapshotOptions } from './snapshot.js';
