const run = JSON.parse(document.getElementById('data').textContent);
const series = (name) => run.series[name] ?? [];
const time = series('time');
const charts = new TimeCharts(time.at(-1) ?? 1, run.scoredFrom, run.faults);
const positive = (values) => values.map((value) => (value > 0 ? value : null));
const errorLine = (values) => (values.length ? [{ label: 'error', stroke: COLOURS.line, values }] : []);

for (const [quantity, unit] of [['position', 'm'], ['velocity', 'm/s']]) {
  for (const [axis, title] of [['radial', 'Radial'], ['along', 'Along-track'], ['cross', 'Cross-track']]) {
    const bound = (sign) => series(`${quantity}_sigma_${axis}`).map((sigma) => 3 * sign * sigma);
    charts.add(quantity, `${title}, ${unit}`, time, [
      { label: '+3σ', stroke: COLOURS.band, width: 0.8, values: bound(1) },
      { label: '−3σ', stroke: COLOURS.band, width: 0.8, values: bound(-1) },
      ...errorLine(series(`${quantity}_error_${axis}`)),
    ], { y: { range: charts.symmetricRange() }, bands: [{ series: [1, 2], fill: COLOURS.fill }] });
  }
}

charts.add('position', '3D, m, from the first guess on', time, [
  { label: '3σ', stroke: COLOURS.band, values: positive(series('position_sigma').map((sigma) => 3 * sigma)) },
  ...errorLine(positive(series('position_error'))),
], { y: { distr: 3 } });

const modes = ['converging', 'nominal', 'degraded', 'coasting', 'lost'];
charts.add('mode', 'Mode', time, [
  { label: 'mode', stroke: COLOURS.line, width: 2, paths: uPlot.paths.stepped({ align: 1 }), value: (_, code) => modes[code] ?? '', values: series('mode') },
], { height: 140, y: { range: [-0.5, 4.5] }, yAxis: { size: 84, splits: () => [...modes.keys()], values: () => modes } });

for (const [kind, title] of [['gradient', 'Gradient innovations, σ'], ['refraction', 'Refraction innovations, σ']]) {
  // A rejected innovation may be huge. It is drawn at the edge, so that the rest stay readable.
  const dots = (label, used, colour, size) => ({
    label,
    stroke: colour,
    paths: () => null,
    points: { show: true, size, width: 0, fill: colour },
    values: series(`${kind}_innovation`).map((value, i) => (series(`${kind}_used`)[i] === used ? Math.max(-6, Math.min(6, value)) : null)),
  });
  charts.add('measurements', title, series(`${kind}_time`), [dots('used', 1, `${COLOURS.line}88`, 2), dots('rejected', 0, COLOURS.alarm, 4)], { y: { range: [-6.5, 6.5] } });
}

const starsWindow = Math.max(1, Math.round(time.length / 100));
const starsMean = series('stars').map((_, i, all) => {
  const near = all.slice(Math.max(0, i - starsWindow), i + starsWindow + 1);
  return near.reduce((sum, count) => sum + count) / near.length;
});
charts.add('measurements', 'Stars seen in a frame', time, [
  { label: 'stars', stroke: `${COLOURS.band}99`, width: 0.6, values: series('stars') },
  { label: 'running mean', stroke: COLOURS.line, values: starsMean },
], { y: { range: (_, min, max) => [0, (max || 1) * 1.1] } });

charts.add('timing', 'Time a frame, µs', time, [
  { label: 'latency', stroke: COLOURS.band, width: 0.8, values: positive(series('latency')) },
  { label: 'compute', stroke: COLOURS.line, width: 0.8, values: positive(series('compute')) },
  { label: 'deadline', stroke: COLOURS.alarm, dash: [6, 4], values: time.map(() => run.deadlineUs) },
], { y: { distr: 3 } });
