import { IsoError } from '../../src/errors.js';
import { absoluteUrl } from '../../src/formats/urls.js';
import { checkLimit } from '../../src/limits.js';
import { asText } from '../../src/runtime/values.js';
import { attribute } from './attribute.js';
import { define } from './define.js';
import { flushTree } from './entry.js';
import { findById, links } from './flat-tree.js';
import { IsoNode } from './iso-node.js';
import { describe } from './warn.js';

/** A copy of a reusable sub-scene, put before its own children. */
export class IsoInstance extends IsoNode {
  /** The id of a `<template>` in the page, or in the `src` file. */
  @attribute(asText, '') declare template: string;
  /** An HTML file that holds the sub-scene. Its scripts do not run, and its addresses resolve against it. */
  @attribute(asText, '') declare src: string;

  #stamped: ChildNode[] = [];
  /** What `#stamped` is a copy of. */
  #source = '';
  /** Nodes stamped by this instance and all those inside it. Kept on the outermost. */
  #stampedCount = 0;

  override getRuntimeIssues(): string[] {
    return this.template || this.src ? [] : ['It is empty. Give it template="an-id" or src="a-file.html".'];
  }

  /** @internal */
  override onSceneEnter(): void {
    if (this.#wanted() === this.#source) return;
    this.runLoad(async (signal) => {
      // The copies are children, so they are ready first even when they come over the network.
      const release = this.src ? links.get(this)!.holdReady() : null;
      try {
        await this.#stamp(signal);
      } finally {
        if (release) flushTree();
        release?.();
      }
    });
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    if (property === 'template' || property === 'src') this.runLoad((signal) => this.#stamp(signal));
  }

  #wanted(): string {
    return this.src || this.template ? `${this.src && absoluteUrl(this.src)}#${this.template}` : '';
  }

  /** With a template in the page, it is done before it returns, so the copies enter with this node. */
  async #stamp(signal: AbortSignal): Promise<void> {
    const source = this.#wanted();
    const outer = this.#outerInstances();
    if (source && outer.some((instance) => instance.#source === source)) {
      throw new IsoError('circular-instance', `${describe(this)} includes itself (${source}). Remove the inner one.`);
    }
    checkLimit('nesting', outer.length + 1, describe(this));
    const content = this.src
      ? await (await import('./sub-scene.js')).loadSubScene(this.src, this.template, signal)
      : this.#pageTemplate();
    if (signal.aborted) return;

    // A few templates that each use the next twice would otherwise make millions of nodes.
    const outermost = outer.at(-1) ?? this;
    if (outermost === this) this.#stampedCount = 0;
    outermost.#stampedCount += content?.querySelectorAll('*').length ?? 0;
    checkLimit('instanceNodes', outermost.#stampedCount, describe(outermost));

    for (const node of this.#stamped) node.remove();
    this.#stamped = content ? [...document.importNode(content, true).childNodes] : [];
    this.#source = source;
    this.prepend(...this.#stamped);
  }

  #pageTemplate(): DocumentFragment | null {
    if (!this.template) return null;
    const template = findById(this, this.template);
    if (template instanceof HTMLTemplateElement) return template.content;
    throw new IsoError(
      'missing-template',
      `${describe(this)} needs a <template id="${this.template}">, and the page has none. Add one before the scene.`,
    );
  }

  /** The instances whose copies hold this one, innermost first. */
  #outerInstances(): IsoInstance[] {
    const outer = [];
    for (let node = this.getParent(); node; node = node.getParent()) {
      if (node instanceof IsoInstance && node.#stamped.some((copy) => copy.contains(this))) outer.push(node);
    }
    return outer;
  }
}

define('iso-instance', IsoInstance);

declare global {
  interface HTMLElementTagNameMap {
    'iso-instance': IsoInstance;
  }
}
