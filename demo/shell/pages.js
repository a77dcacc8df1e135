/** The demo's pages in the order of the header: file name without `.html`, and the name shown. */
export const PAGES = {
  index: 'Gallery',
  map: 'Map',
  town: 'Shapes',
  builder: 'Builder',
  park: 'Park',
  tactics: 'Tactics',
  campus: 'Campus',
  game: 'Game',
  studio: 'Studio',
};
