import { define } from './define.js';
import { IsoScope } from './scope.js';

/** A nested scope with services and settings of its own. What it lacks, it takes from the scope around it. */
export class IsoInjector extends IsoScope {}

define('iso-injector', IsoInjector);

declare global {
  interface HTMLElementTagNameMap {
    'iso-injector': IsoInjector;
  }
}
