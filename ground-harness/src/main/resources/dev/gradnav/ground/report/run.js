const run = JSON.parse(document.getElementById('data').textContent);
const series = (name) => run.series[name] ?? [];
const time = series('time');
const charts = new TimeCharts(time.at(-1) ?? 1, run.scoredFrom, run.faults);

charts.addErrors('position', 'm', series);
charts.addErrors('velocity', 'm/s', series);

charts.add('position', '3D, m, from the first guess on', time, [
  { label: '3σ', stroke: COLOURS.band, values: positive(series('position_sigma').map((sigma) => 3 * sigma)) },
  ...errorLine(positive(series('position_error'))),
], { y: { distr: 3 } });

const modes = ['converging', 'nominal', 'degraded', 'coasting', 'lost'];
charts.add('mode', 'Mode', time, [
  { label: 'mode', stroke: COLOURS.line, width: 2, paths: uPlot.paths.stepped({ align: 1 }), value: (_, code) => modes[code] ?? '', values: series('mode') },
], { height: 140, y: { range: [-0.5, 4.5] }, yAxis: { size: 84, splits: () => [...modes.keys()], values: () => modes } });

for (const [name, title] of Object.entries(run.sources)) {
  charts.addDots('measurements', `${title} innovations, σ`, series(`${name}_time`), series(`${name}_innovation`), series(`${name}_used`), 6);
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

const air = (name) => run.air[name] ?? [];
const estimatesAir = air('estimated').some(Boolean);
const departures = estimatesAir ? air('estimated') : air('true');
const airReach = Math.max(10, 10 * Math.ceil((departures.map(Math.abs).sort((a, b) => a - b)[Math.floor(0.9 * departures.length)] ?? 0) / 10));

function drawMap(pen) {
  const { width } = pen.canvas;
  const place = (latitude, longitude) => mapPoint(pen, latitude, longitude);
  if (run.earth) {
    drawCoastlines(pen);
  }
  drawGraticule(pen);
  const track = air('track_latitude').map((latitude, i) => place(latitude, air('track_longitude')[i]));
  pen.strokeStyle = COLOURS.band;
  pen.lineWidth = 1;
  pen.stroke(new Path2D(track.map((point, i) => (i > 0 && Math.abs(point[0] - track[i - 1][0]) < width / 2 ? 'L' : 'M') + point).join('')));
  pen.strokeStyle = '#00000040';
  departures.forEach((metres, i) => {
    pen.fillStyle = `hsl(${metres > 0 ? 5 : 215} 80% ${96 - 54 * Math.min(1, Math.abs(metres) / airReach)}%)`;
    pen.beginPath();
    pen.arc(...place(air('latitude')[i], air('longitude')[i]), 5, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  });
}

drawMap(document.getElementById('map').getContext('2d'));

if (departures.length) {
  document.getElementById('map-key').textContent = `Each dot is a sighting, where its ray was lowest. Its colour is the air's ${estimatesAir ? 'estimated' : 'true'} departure `
    + `from the table on board: full red where the ray passed ${airReach} m higher than the table says, in denser air, and full blue where it passed that much lower.`;
  const dots = (label, colour, values) => ({ label, stroke: colour, paths: () => null, points: { show: true, size: 3, width: 0, fill: colour }, values });
  const curves = [
    ...(air('true').length ? [dots('true', COLOURS.onset, air('true'))] : []),
    ...(estimatesAir ? [dots('estimated', COLOURS.line, air('estimated'))] : []),
  ];
  charts.add('air', 'The air\'s departure, m', air('time'), curves, { height: 300 });
}

if (estimatesAir && air('true').length) {
  const order = [...departures.keys()].sort((a, b) => air('true')[a] - air('true')[b]);
  const truths = order.map((i) => air('true')[i]);
  addPlot('air', {
    title: 'Estimated against true, m',
    height: 300,
    scales: { x: { time: false } },
    axes: [{ grid, size: 30 }, { grid, size: 64 }],
    series: [
      { label: 'true' },
      { label: 'estimated', stroke: COLOURS.line, paths: () => null, points: { show: true, size: 3, width: 0, fill: `${COLOURS.line}88` } },
      { label: 'equal', stroke: COLOURS.band, points: { show: false } },
    ],
    cursor: { y: false },
  }, [truths, order.map((i) => departures[i]), truths]);
}
