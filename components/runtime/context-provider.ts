import type { Container, ServiceKey } from '../../src/runtime/container.js';
import type { IsoScope } from './scope.js';

/** The event of the community context protocol, which `@lit/context` sends. */
interface ContextRequest extends Event {
  context: ServiceKey<unknown>;
  callback(value: unknown, unsubscribe?: () => void): void;
  subscribe?: boolean;
}

/** Answers context requests from a scope's container, now or when the service is registered. */
export function provideContext(scope: IsoScope, container: Container): void {
  const listening = new Map<ContextRequest, Element>();

  const answer = (request: ContextRequest): void => {
    const unsubscribe = (): void => void listening.delete(request);
    if (!request.subscribe) unsubscribe();
    request.callback(container.get(request.context), request.subscribe ? unsubscribe : undefined);
  };
  const forgetDeparted = (): void => {
    for (const [request, asker] of listening) if (!asker.isConnected) listening.delete(request);
  };
  let isSweepDue = false;

  scope.addEventListener('context-request', (event) => {
    const request = event as ContextRequest;
    const asker = event.composedPath()[0] as Element;
    if (!scope.admits(asker)) return;
    listening.set(request, asker);
    if (!isSweepDue) {
      isSweepDue = true;
      queueMicrotask(() => {
        isSweepDue = false;
        forgetDeparted();
      });
    }
    if (!container.has(request.context)) return;
    event.stopPropagation();
    answer(request);
  });

  container.registered$.subscribe((key) => {
    forgetDeparted();
    for (const request of [...listening.keys()]) if (request.context === key) answer(request);
  });
}
