const views = JSON.parse(document.getElementById('data').textContent);

/** Draws curves that need not share their points on the horizontal axis. */
function overlay({ title, axis, log, curves }) {
  const number = (_, value) => (value == null ? '' : +value.toPrecision(4));
  const values = curves.flatMap(({ y }) => y);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  // Within a decade a logarithmic axis has too few ticks.
  const wide = log && high > 10 * low;
  return addPlot('overlays', {
    title,
    height: 280,
    scales: { x: { time: false }, y: wide ? { distr: 3 } : {} },
    axes: [
      { grid, label: axis, size: 30 },
      { grid, size: 64, values: (u, ticks) => ticks.map((tick) => number(u, tick)) },
    ],
    series: [
      { label: axis, value: number },
      ...curves.map(({ side, label, dashed, x }) => ({
        label: `${side} ${label}`.trim(),
        stroke: side === 'A' ? COLOURS.line : COLOURS.onset,
        // A is the wider, so that it shows where B lies on top of it.
        width: (side === 'A' ? 2.2 : 1.3) * (dashed ? 0.7 : 1),
        dash: dashed ? [5, 3] : undefined,
        spanGaps: true,
        points: { show: x.length < 30, size: 5 },
        value: number,
      })),
    ],
    cursor: { y: false },
  }, uPlot.join(curves.map(({ x, y }) => [x, y])));
}

let plots = [];
function show({ charts }) {
  plots.forEach((plot) => plot.destroy());
  document.getElementById('overlays').replaceChildren();
  plots = charts.map(overlay);
}

const chooser = document.getElementById('group');
views.forEach(({ label }) => chooser.add(new Option(label)));
chooser.addEventListener('change', () => show(views[chooser.selectedIndex]));
document.getElementById('chooser').style.display = views.length < 2 ? 'none' : '';
document.getElementById('overlay-section').hidden = !views.some(({ charts }) => charts.length);
document.getElementById('remarks').hidden = !document.querySelector('#remarks li');
show(views[0]);
