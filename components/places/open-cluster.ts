import { html } from 'lit';
import { boundsOf } from '../../src/math/rect.js';
import { cluster } from '../../src/places/declutter.js';
import type { IsoMarker } from './iso-marker.js';

/** The most of the view that a cluster's members are spread over. */
const FILL = 0.6;
/** Room to spare, since clusters change by steps of zoom and labels need some too. */
const SPARE = 1.25;

/** Zooms in until a cluster comes apart. Where no zoom would do that, it lists the members. */
export function openCluster(members: IsoMarker[]): void {
  const [leader] = members;
  const { camera, viewport, gestures } = leader.scene!;
  const groupsAt = (zoom: number): number =>
    cluster(members, (leader.board!.spacing * SPARE) / zoom / viewport.fit).length;
  const closest = camera.zoomedView(Infinity).zoom;
  if (gestures === 'static' || groupsAt(closest) === 1) {
    const button = (member: IsoMarker): unknown =>
      html`<button class="member" dir="auto" @click=${() => member.enter()}>${member.label}</button>`;
    return leader.list(members.map(button));
  }

  const fitted = camera.fittedView(boundsOf(members.map(({ pixel }) => pixel)))!;
  let zoom = camera.zoom * 2;
  const goesOn = (groups: number): boolean =>
    groups === 1 || (groups < members.length && zoom * 2 < fitted.zoom * FILL);
  while (zoom < closest && goesOn(groupsAt(zoom))) zoom *= 2;
  void camera.flyTo({ ...fitted, zoom: Math.min(zoom, closest) }, { duration: 0.4 });
  leader.scene!.announce(
    leader.formatMessage('cluster-opened', 'Zoomed in on {count} places', { count: members.length }),
  );
}
