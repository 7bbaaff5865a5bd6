const field = JSON.parse(document.getElementById('data').textContent);
const byDegree = (name) => field.degrees.map((one) => one[name]);
const byIteration = (name) => field.iterations.map((one) => one[name]);

logChart('amplitudes', 'Geoid height, m RMS', 'degree', byDegree('degree'), [
  { label: 'signal', stroke: COLOURS.line, values: byDegree('signal_m') },
  { label: 'difference from the comparison', stroke: COLOURS.alarm, values: byDegree('difference_m') },
  { label: field.calibrated ? 'calibrated error' : 'error, not calibrated', stroke: COLOURS.band, dash: [6, 4], values: byDegree('error_m') },
], 320);

logChart('convergence', 'By iteration', 'iteration', field.iterations.map((_, i) => i + 1), [
  { label: 'step of the geoid, m', stroke: COLOURS.line, values: byIteration('step_m') },
  { label: 'residuals, m²/s²', stroke: COLOURS.band, values: byIteration('residual_rms_m2_s2') },
]);
logChart('convergence', 'Factor by which a step shrinks', 'degree', byDegree('degree'), [
  { label: 'mean factor', stroke: COLOURS.line, values: byDegree('convergence_rate') },
]);

const map = document.getElementById('geoid');
const reachM = 3 * field.typicalM || 1;
const height = (metres) => (reachM < 1 ? `${+(1000 * metres).toPrecision(3)} mm` : `${+metres.toPrecision(3)} m`);
const pen = map.getContext('2d');
const cell = map.width / 360;
field.geoid.forEach((metres, i) => {
  const share = Math.min(1, Math.abs(metres) / reachM);
  pen.fillStyle = `rgb(${(metres > 0 ? [198, 40, 40] : [20, 89, 184]).map((full) => 255 + share * (full - 255))})`;
  pen.fillRect((i % 360) * cell, Math.floor(i / 360) * cell, cell, cell);
});
drawCoastlines(pen, '#1c2530');
drawGraticule(pen);
document.getElementById('scale').textContent = `Full red is +${height(reachM)} or more, and full blue as far below.`;
map.addEventListener('pointermove', ({ offsetX, offsetY }) => {
  const [column, row] = [offsetX, offsetY].map((offset) => Math.max(0, Math.floor(360 * offset / map.clientWidth)));
  document.getElementById('probe').textContent = `At ${89.5 - row}° N, ${column - 179.5}° E: ${height(field.geoid[360 * row + column] ?? 0)}.`;
});
