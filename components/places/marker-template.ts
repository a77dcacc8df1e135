import { html, nothing, svg } from 'lit';
import { safeLink } from '../../src/formats/safe-link.js';
import type { IsoMarker } from './iso-marker.js';

const DOT = svg`<circle cx="14" cy="14" r="3.5" fill="#fff" />`;

/** An icon is a picture if it looks like an address, and otherwise a few characters. */
export function isPicture(icon: string): boolean {
  return /\/\w\w|\.[a-z]{3,4}($|\?)/i.test(icon);
}

function iconTemplate(icon: string): unknown {
  const address = isPicture(icon) && safeLink(icon);
  return address
    ? html`<img class="icon" part="icon" alt="" src=${address} />`
    : html`<span class="icon" part="icon" aria-hidden="true">${icon}</span>`;
}

export function pinTemplate(marker: IsoMarker): unknown {
  const { label, icon, open } = marker;
  const name = label || marker.formatMessage('marker', 'Marker');
  const href = safeLink(marker.href);
  const face = html`<svg viewBox="0 0 28 35" aria-hidden="true">
      <ellipse cx="14" cy="34.5" rx="6" ry="2.5" fill="#0004" stroke="none" />
      <path d="M14 34C11 28 1 23 1 14a13 13 0 0 1 26 0c0 9-10 14-13 20z" />
      ${icon ? nothing : DOT}</svg
    >${icon ? iconTemplate(icon) : nothing}${label ? html`<span class="label" part="label" dir="auto">${label}</span>` : nothing}`;
  return href
    ? html`<a class="pin" part="pin" href=${href} aria-label=${name} draggable="false" data-iso-grip>${face}</a>`
    : html`<button class="pin" part="pin" aria-label=${name} aria-haspopup="dialog" aria-expanded=${open} data-iso-grip>
        ${face}
      </button>`;
}

export function clusterTemplate(marker: IsoMarker, count: number, onClick: (event: Event) => void): unknown {
  const name = marker.formatMessage('cluster', '{count} places near {label}', { count, label: marker.label });
  return html`<button class="cluster" part="cluster" aria-label=${name} data-iso-grip @click=${onClick}>
    ${count}
  </button>`;
}

/** The arrow keys scroll a long popup. They would otherwise move the map. */
function scrollByKeys(event: KeyboardEvent): void {
  const content = (event.currentTarget as Element).firstElementChild!;
  const step = { ArrowDown: 40, ArrowUp: -40 }[event.key];
  const isInField = (event.target as Element).matches('input,textarea,select,[contenteditable]');
  if (!step || isInField || content.scrollHeight <= content.clientHeight) return;
  event.preventDefault();
  content.scrollBy(0, step);
}

/** A marker that is a link can still be opened from a directory, and then its popup must lead on. */
export function contentTemplate(marker: IsoMarker): unknown {
  const href = safeLink(marker.href);
  const text = marker.formatMessage('place-link', 'More about {label}', { label: marker.label });
  return html`<slot></slot>${href ? html`<a class="member" href=${href}>${text}</a>` : nothing}`;
}

export function popupTemplate(marker: IsoMarker, title: string, content: unknown): unknown {
  return html`<div
    class="popup"
    part="popup"
    role="dialog"
    tabindex="-1"
    aria-label=${title || marker.formatMessage('marker', 'Marker')}
    @keydown=${scrollByKeys}
  >
    <div class="content"><b class="title" part="title" dir="auto">${title}</b>${content}</div>
    <button
      class="close"
      part="close"
      aria-label=${marker.formatMessage('close', 'Close')}
      @click=${() => marker.dismiss()}
    >
      ×
    </button>
  </div>`;
}
