import { IsoScope } from '../runtime/scope.js';

/** The part of `<iso-scene>` that sets its projection and light, and lets a page hook into its drawing. */
export class ScenePipeline extends IsoScope {}
