// The entry of both browser bundles. A page without a bundler cannot import RxJS, so the commonest parts come along.
export * from './index.js';
export {
  Observable,
  Subject,
  debounceTime,
  distinctUntilChanged,
  filter,
  firstValueFrom,
  map,
  merge,
  scan,
  skip,
  startWith,
  switchMap,
  take,
  takeUntil,
  tap,
  throttleTime,
} from 'rxjs';
