import { html, nothing, render } from 'lit';
import type { Observable } from 'rxjs';
import { safeLink } from '../../src/formats/safe-link.js';
import type { Rect } from '../../src/math/rect.js';
import { asBoolean, asColor, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { flushTree } from '../runtime/entry.js';
import '../scene/iso-scene.js';
import { unwatchFragment, watchFragment } from './fragment.js';
import { markerStyles } from './marker-styles.js';
import { clusterTemplate, contentTemplate, pinTemplate, popupTemplate } from './marker-template.js';
import { PinnedNode, type Caption } from './pinned-node.js';
import { placePopup } from './popup.js';

const PIN: Rect = { x: -14, y: -34, width: 28, height: 32 };

const LISTED = ['label', 'category', 'icon', 'color', 'href'];

/**
 * A button pinned to the scene or to its parent node. Its children are its popup.
 *
 * @fires iso-open-change - Its popup opened or closed. `detail` is whether it is open.
 * @slot - The popup's contents.
 * @csspart pin - The button or link.
 * @csspart icon - The icon on the pin.
 * @csspart label - The text beside the pin.
 * @csspart cluster - The button that it shows while it stands for a crowd.
 * @csspart popup - The popup.
 * @csspart title - The label at the top of the popup.
 * @csspart close - The popup's close button.
 * @cssprop --iso-marker-color - The pin's colour, in place of its category's.
 * @cssprop --iso-marker-size - The pin's width.
 * @cssprop --iso-popup-width - The most that the popup may be wide.
 * @cssprop --iso-panel-background - The background of popups and controls.
 * @cssprop --iso-panel-color - The colour of their text.
 */
export class IsoMarker extends PinnedNode {
  /** Its name: beside the pin, atop the popup and for screen readers. */
  @attribute(asText, '') declare label: string;
  /** What a directory filters it by. Each category has a colour. */
  @attribute(asText, '') declare category: string;
  /** A character or two, such as an emoji, or a picture's address. */
  @attribute(asText, '') declare icon: string;
  /** The pin's colour. */
  @attribute(asColor, '') declare color: string;
  /** Makes it a link: http, https, mailto, tel or relative. */
  @attribute(asText, '') declare href: string;
  /** Whether its popup shows. Opening one closes the scene's other. */
  @attribute(asBoolean, false, { reflect: true }) declare open: boolean;
  /** `false` keeps it out of clusters. */
  @attribute(asBoolean, true) declare cluster: boolean;

  readonly #openChange = this.createSignal<boolean>('openChange');
  #group: IsoMarker[] = [this];
  /** What its cluster's popup holds, while that shows. */
  #listing: unknown;
  /** All that the shadow tree was last rendered from. */
  #rendered = '';
  #hasFocus = false;
  #needsReveal = false;
  #wasVisible = true;
  /** What opened it, if not its own pin. */
  #opener: HTMLElement | null | undefined;

  constructor() {
    super(markerStyles);
    this.addEventListener('click', this.#onClick);
    this.addEventListener('focusin', this.#onFocusChange);
    this.addEventListener('focusout', this.#onFocusChange);
  }

  /** Fires when its popup opens or closes. */
  get openChange$(): Observable<boolean> {
    return this.#openChange.observable;
  }

  /** @internal */
  override get isInUse(): boolean {
    return this.open || this.#hasFocus;
  }

  /** @internal */
  override get mayCluster(): boolean {
    return this.cluster;
  }

  /** @internal */
  override get body(): Rect {
    return PIN;
  }

  /** @internal The pin, or the cluster's button, once it has shown. */
  get button(): HTMLElement | null {
    return this.shadowRoot!.querySelector('.pin,.cluster');
  }

  /** @internal Its colour where CSS does not reach: on a canvas. */
  get tint(): string {
    return this.color || this.board?.colorOf(this.category) || '#1a66d2';
  }

  override getRuntimeIssues(): string[] {
    const issues = this.label ? [] : ['It has no label, so a screen reader cannot name it. Add label="…".'];
    if (this.href && !safeLink(this.href)) {
      issues.push('Its href is left out. Use an http, https, mailto, tel or relative address.');
    }
    return issues;
  }

  /** Moves the view to it, zooming in if the view is wide. Resolves to false if another move cut in. */
  async flyTo(): Promise<boolean> {
    flushTree();
    if (!this.board) return false;
    this.board.updateNow();
    const { camera, viewport, gestures } = this.scene!;
    if (gestures === 'static') return true;
    const zoom = Math.max(camera.zoom, Math.min((camera.fittedView()?.zoom ?? 1) * 3, 1));
    // Below the centre, to leave room for the popup.
    return camera.flyTo({ x: this.pixel.x, y: this.pixel.y - viewport.size.height / zoom / 6, zoom });
  }

  /** Focuses its pin, taking it out of any cluster. */
  override focus(options?: FocusOptions): void {
    flushTree();
    this.#setFocused(true);
    this.board?.updateNow();
    this.button?.focus(options);
    this.#setFocused(!!this.shadowRoot!.activeElement);
  }

  override blur(): void {
    (this.shadowRoot!.activeElement as HTMLElement | null)?.blur();
  }

  /** @internal Opens it as a visitor does, which moves the focus into the popup until that is dismissed. */
  enter(options?: FocusOptions, opener?: HTMLElement | null): void {
    this.open = true;
    this.#opener = opener;
    this.#focusPopup(options);
  }

  /** @internal Brings it before a visitor who followed a link. */
  async visit(): Promise<void> {
    // The scene shows its own failures, and the marker may be there despite them.
    await (this.scene ?? this.closest('iso-scene'))?.settled?.().catch(() => {});
    this.scene?.scrollIntoView({ block: 'nearest' });
    void this.flyTo();
    this.enter({ preventScroll: true });
  }

  /** @internal Closes its popup or its cluster's. */
  shut(): void {
    this.open = false;
    this.list();
  }

  /** @internal Closes its popup and gives the focus back. */
  dismiss(): void {
    if (this.#listing) {
      this.button?.focus();
      this.list();
    } else {
      if (this.#opener?.isConnected) this.#opener.focus();
      else this.focus({ preventScroll: true });
      this.open = false;
    }
  }

  /** @internal Shows a popup for its cluster, or without contents, closes it. */
  list(contents?: unknown): void {
    this.#listing = contents;
    this.toggleAttribute('data-listing', !!contents);
    this.#noteOpen(!!contents || this.open);
    if (contents) this.#focusPopup();
  }

  /** @internal */
  placePopup(): void {
    const popup = this.shadowRoot!.querySelector<HTMLElement>('.popup');
    if (popup) placePopup(popup, this, this.pixel, this.scene!);
    this.board!.watchPopup(popup);
    if (this.#needsReveal) this.#reveal();
    this.#needsReveal = false;
  }

  /** @internal */
  override present(group: PinnedNode[]): void {
    super.present(group);
    const count = (this.#group = group as IsoMarker[]).length;
    if (count === 1 && this.#listing) this.list();
    const { board, open, category, color } = this;
    const isUniform = this.#group.every((other) => other.category === category && other.color === color);
    const state = [count, open, isUniform, !!this.#listing, board!.wording].join();
    if (state === this.#rendered) return;
    this.#rendered = state;

    const root = this.shadowRoot!;
    const hadFocus = root.activeElement;
    const button = count > 1 ? clusterTemplate(this, count, this.#onClusterClick) : pinTemplate(this);
    const popup = this.#listing
      ? popupTemplate(this, this.formatMessage('place-count', '{count} places', { count }), this.#listing)
      : open && popupTemplate(this, this.label, contentTemplate(this));
    render(html`${button}${popup || nothing}`, root);
    this.button!.style.setProperty('--own', isUniform ? color : '');
    this.button!.style.setProperty('--category', isUniform ? board!.colorOf(category) : '#27303f');
    if (hadFocus && !hadFocus.isConnected) this.button!.focus({ preventScroll: true });
  }

  /** @internal */
  override measureCaption(): Caption | null {
    const label = this.shadowRoot!.querySelector<HTMLElement>('.label');
    if (!label) return null;
    const { offsetWidth: width, offsetHeight: height } = label;
    const reach = this.offsetWidth / 2 + 2;
    const y = -this.offsetWidth * 0.75 - height / 2;
    const choices = [
      { x: reach, y, width, height },
      { x: -reach - width, y, width, height },
      { x: -width / 2, y: 2, width, height },
    ];
    return { choices, choose: (side) => (label.parentElement!.dataset.side = `${side}`) };
  }

  /** @internal */
  override onSceneEnter(): void {
    super.onSceneEnter();
    const { board } = this;
    if (!board) return;
    this.#rendered = '';
    board.markers.add(this);
    board.colorOf(this.category);
    board.listChanged.emit();
    if (this.open) this.#noteOpen(true);
  }

  /** @internal */
  override onPlacementChange(): void {
    super.onPlacementChange();
    if (this.placement.visible !== this.#wasVisible) this.board?.listChanged.emit();
    this.#wasVisible = this.placement.visible;
  }

  /** @internal */
  override onSceneExit(): void {
    this.#hasFocus = false;
    this.list();
    this.#noteOpen(false);
    this.board?.markers.delete(this);
    this.board?.listChanged.emit();
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    if (property === 'open') {
      if (this.#listing) this.list();
      // Before the popup goes, or the focus within it would fall to the top of the page.
      if (!this.open && this.matches(':focus-within')) this.button?.focus({ preventScroll: true });
      this.#needsReveal = this.open;
      this.#opener = null;
      this.#noteOpen(this.open);
      this.#openChange.emit(this.open);
    } else if (LISTED.includes(property)) {
      this.#rendered = '';
      this.board?.listChanged.emit();
    }
    this.board?.invalidate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchFragment(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    unwatchFragment(this);
  }

  #noteOpen(isOpen: boolean): void {
    const { board } = this;
    const other = board?.openMarker;
    if (!board || isOpen === (other === this)) return;
    board.openMarker = isOpen ? this : null;
    if (other !== this) other?.shut();
    board.invalidate();
  }

  #focusPopup(options?: FocusOptions): void {
    this.board?.updateNow();
    this.shadowRoot!.querySelector<HTMLElement>('.popup')?.focus(options);
  }

  #setFocused(hasFocus: boolean): void {
    if (hasFocus !== this.#hasFocus) this.board?.invalidate();
    this.#hasFocus = hasFocus;
  }

  /** Pans to it if it is out of view, unless the view is already on its way somewhere. */
  #reveal(): void {
    const { camera, viewport, framing } = this.scene!;
    const isOut = (offset: number, side: number): boolean => Math.abs(offset) * camera.zoom > side / 2;
    const { x, y } = this.pixel;
    if (camera.isMoving || !(isOut(x - camera.x, viewport.size.width) || isOut(y - camera.y, viewport.size.height)))
      return;
    framing.reveal({ x, y: y + PIN.y / 2 / camera.zoom });
  }

  #onClick(event: MouseEvent): void {
    const path = event.composedPath();
    const isOnPin = path[0] === this || path.includes(this.button!);
    if (!isOnPin || event.defaultPrevented) return;
    if (safeLink(this.href)) {
      if (path[0] === this) this.button?.click();
    } else if (this.open) this.open = false;
    else this.enter();
  }

  #onFocusChange({ type }: FocusEvent): void {
    if (type === 'focusout' || !this.board) return this.#setFocused(false);
    this.#setFocused(this.#group.length === 1);
    // At once, or the browser would scroll the page to where the pin was.
    const { view } = this.scene!.camera;
    this.#reveal();
    if (view !== this.scene!.camera.view) this.board.updateNow();
  }

  readonly #onClusterClick = (event: Event): void => {
    // Listeners on the marker are for the place, not for the crowd that it stands for.
    event.stopPropagation();
    if (this.#listing) return this.list();
    this.runLoad(async (signal) => {
      const { openCluster } = await import('./open-cluster.js');
      if (!signal.aborted) openCluster(this.#group);
    });
  };
}

define('iso-marker', IsoMarker);

declare global {
  interface HTMLElementTagNameMap {
    'iso-marker': IsoMarker;
  }
  interface GlobalEventHandlersEventMap {
    'iso-open-change': CustomEvent<boolean>;
  }
}
