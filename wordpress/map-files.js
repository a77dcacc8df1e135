// The media library moves and renames files, so the server lists where each one that a map refers to now is.
// This runs before the elements are defined, and so before any map starts to load.
for (const tilemap of document.querySelectorAll('iso-tilemap[data-files]')) {
  const files = new Map(Object.entries(JSON.parse(tilemap.dataset.files)));
  tilemap.resolveUrl = (_url, path) => files.get(path);
}
