// Editors do not open the console, so the preview shows the scene's warnings, such as the rows that a table lost.
(() => {
  const MOST_SHOWN = 10;
  const warn = console.warn;
  let count = 0;
  console.warn = (message, ...details) => {
    warn(message, ...details);
    if (++count > MOST_SHOWN) return;
    const notice = Object.assign(document.createElement('p'), {
      className: 'iso-scene-problem',
      textContent: String(message).replace('[iso-scene] ', ''),
    });
    document.querySelector('.wp-block-iso-scene-map').append(notice);
  };
})();
