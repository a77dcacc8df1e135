import { listFrames, times } from '../harness/figures.mjs';

export default [
  {
    id: 'markers',
    async run(bench) {
      const all = await bench.frames({
        'iso-scene': ['markers-ours.js', { count: 5000 }],
        Leaflet: ['markers-leaflet.js', { count: 5000 }],
        'with 100': ['markers-ours.js', { count: 100 }],
        unclustered: ['markers-ours.js', { count: 5000, cluster: false }],
        zooming: ['markers-ours.js', { count: 5000, zooms: true }],
      });
      const list = (...names) => listFrames(Object.fromEntries(names.map((name) => [name, all[name]])));
      const ratio = (a, b) => all[a].frame / all[b].frame;
      return [
        {
          work: 'Pan 5,000 markers from one table. Ours cluster; those of Leaflet without a plugin do not',
          measured: `${list('iso-scene', 'Leaflet')}: ${times(ratio('Leaflet', 'iso-scene'))}`,
          reach: "2× Leaflet's frame rate",
          holds: ratio('Leaflet', 'iso-scene') >= 2,
        },
        {
          work: 'The same, against 100 markers',
          measured: `${list('iso-scene', 'with 100')}: ${times(ratio('iso-scene', 'with 100'))}`,
          reach: 'at most 3× the frame time',
          holds: ratio('iso-scene', 'with 100') <= 3,
        },
        {
          work: 'The same with `cluster="false"`',
          measured: `${list('unclustered', 'Leaflet')}: ${times(ratio('Leaflet', 'unclustered'))}`,
        },
        { work: 'Zoom through 5,000 markers on every frame', measured: list('zooming') },
      ];
    },
  },
];
