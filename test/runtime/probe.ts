import { IsoNode } from '../../components/runtime/index.js';

/** What the probes were told, as `callback name`. It is emptied before each test. */
export const log: string[] = [];
beforeEach(() => void (log.length = 0));

export class Probe extends IsoNode {
  resolveDependencies(container) {
    this.injectedBy = container;
    log.push(`inject ${this.name}`);
  }
  enterTree() {
    log.push(`enter ${this.name}`);
  }
  ready() {
    log.push(`ready ${this.name}`);
  }
  exitTree() {
    log.push(`exit ${this.name}`);
  }
}
customElements.define('test-probe', Probe);

let count = 0;

/** A tag that no test has used. */
export function freshTag(): string {
  return `test-fresh-${count++}`;
}

/** Defines a node with these members under a fresh tag. */
export function defineNode(members: object): string {
  const tag = freshTag();
  class Node extends IsoNode {}
  Object.assign(Node.prototype, members);
  customElements.define(tag, Node);
  return tag;
}

export const only = (callback: string) =>
  log.filter((line) => line.startsWith(`${callback} `)).map((line) => line.slice(callback.length + 1));
