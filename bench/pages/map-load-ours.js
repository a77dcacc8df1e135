import { timeToPicture } from './map-load.js';
import setUp from './map-ours.js';

export default timeToPicture(setUp);
