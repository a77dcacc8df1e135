import { timeToPicture } from './map-load.js';
import setUp from './map-phaser.js';

export default timeToPicture(setUp);
