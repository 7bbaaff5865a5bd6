const campaign = JSON.parse(document.getElementById('data').textContent);

/** The groups as curves along one swept key, or along the cases if there is no key. */
function curvesAlong(key) {
  const place = (group) => (key ? group.sweep[key] : group.name);
  const rest = (group) => [key && group.name, ...Object.entries(group.sweep).filter(([other]) => other !== key).map((pair) => pair.join('='))]
    .filter(Boolean).join(', ');
  const labels = [...new Set(campaign.groups.map(place))];
  const curves = new Map();
  for (const group of campaign.groups) {
    curves.set(rest(group), (curves.get(rest(group)) ?? new Map()).set(place(group), group));
  }
  return { labels, curves: [...curves].slice(0, PALETTE.length) };
}

const sweptKeys = Object.keys(campaign.groups[0].sweep);
for (const key of sweptKeys.length ? sweptKeys : ['']) {
  const { labels, curves } = curvesAlong(key);
  for (const [field, title] of labels.length > 1 && campaign.groups.some((group) => group.position) ? [['position', 'Median position error, m'], ['nees', 'Mean NEES']] : []) {
    intervalChart('sweeps', title, key || 'case', labels,
      curves.map(([name, groups]) => ({ label: name || 'value', intervals: labels.map((label) => groups.get(label)?.[field]) })));
  }
}
document.getElementById('sweep-section').hidden = !document.getElementById('sweeps').children.length;

let charts = null;
function showEnvelopes({ points, scoredFrom }) {
  charts?.plots.forEach((plot) => plot.destroy());
  document.getElementById('envelopes').replaceChildren();
  const column = (name) => positive(points.map((point) => point[name]));
  const time = points.map((point) => point.time_s);
  const edge = (label, name) => ({ label, stroke: COLOURS.band, width: 0.8, values: column(name) });
  charts = new TimeCharts(time.at(-1), scoredFrom);
  charts.add('envelopes', 'Position error over the runs, m', time, [
    edge('95%', 'p95'),
    edge('5%', 'p5'),
    { label: 'worst', stroke: COLOURS.alarm, width: 0.8, values: column('max') },
    { label: 'filter σ', stroke: COLOURS.onset, dash: [5, 3], values: column('sigma') },
    { label: 'median', stroke: COLOURS.line, width: 2, values: column('median') },
  ], { height: 280, y: { distr: 3 }, bands: [{ series: [1, 2], fill: COLOURS.fill }] });
  charts.add('envelopes', 'Mean NEES against its chi-square band', time, [
    edge('97.5%', 'nees_high'),
    edge('2.5%', 'nees_low'),
    { label: 'NEES', stroke: COLOURS.line, width: 2, values: column('nees') },
  ], { height: 280, y: { range: (u) => [0, charts.symmetricRange()(u)[1]] }, bands: [{ series: [1, 2], fill: COLOURS.fill }] });
}

const chooser = document.getElementById('group');
campaign.envelopes.forEach(({ label }) => chooser.add(new Option(label)));
chooser.addEventListener('change', () => showEnvelopes(campaign.envelopes[chooser.selectedIndex]));
document.getElementById('chooser').hidden = campaign.envelopes.length < 2;
if (campaign.envelopes.length) {
  showEnvelopes(campaign.envelopes[0]);
}
