export * from '../src/index.js';
export * from './runtime/index.js';
export * from './scene/index.js';
export * from './map/index.js';
export * from './projection/index.js';
export * from './building/index.js';
export * from './navigation/index.js';
export * from './places/index.js';
