import { asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { IsoNode } from '../runtime/iso-node.js';
import { IsoPlaceable } from './iso-placeable.js';
import { playerOf } from './workshop.js';

/** Makes the placeables inside it variants of one entry in a `<placeable-list>`. */
export class PlaceableSequence extends IsoNode {
  /** The entry's name. Without one, each variant's own shows. */
  @attribute(asText, '') declare label: string;

  /** Its variants, in order. */
  get placeables(): IsoPlaceable[] {
    return this.getChildren().filter((child) => child instanceof IsoPlaceable);
  }

  /** @internal */
  override onSceneAttributeChange(): void {
    playerOf(this).workshop.noteChange();
  }
}

define('placeable-sequence', PlaceableSequence);

declare global {
  interface HTMLElementTagNameMap {
    'placeable-sequence': PlaceableSequence;
  }
}
