export type { Camera, CameraView } from './camera.js';
export type { CellPosition } from './space.js';
