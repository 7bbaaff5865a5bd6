const setting = JSON.parse(document.getElementById('data').textContent);
const element = (id) => document.getElementById(id);
const POLL_MS = 400;
const TRAIL_S = 3 * 5400;
const TONES = { nominal: 'good', healthy: 'good', converging: '', lost: 'bad', failed: 'bad', silent: 'bad' };
const clock = (seconds) => `${Math.floor(seconds / 3600)}:${new Date(1000 * seconds).toISOString().slice(14, 19)}`;
const charts = new TimeCharts(setting.durationS, 0);

function tile(id, text, tone = '') {
  Object.assign(element(id), { textContent: text, className: tone });
}

function healthTile(id, health) {
  tile(id, health ?? '–', health ? TONES[health] ?? 'doubt' : '');
}

/** The id of a further aiding source's tile, which is added when the source first reports. */
function sourceTile(name) {
  const id = `source-${name}`;
  if (!element(id)) {
    const box = document.createElement('div');
    box.append(
      Object.assign(document.createElement('span'), { className: 'note', textContent: name.replaceAll('_', ' ') }),
      Object.assign(document.createElement('b'), { id }));
    element('margin').parentElement.before(box);
  }
  return id;
}

function showTiles(state, series) {
  const last = (name) => series(name).at(-1);
  const error = last('position_error');
  element('progress').textContent = state.ended ? 'Ended at' : `Of ${clock(setting.durationS)}`;
  element('error-label').textContent = error == null ? 'Position sigma' : 'Position error';
  tile('time', clock(last('time')));
  tile('mode', state.mode, TONES[state.mode] ?? 'doubt');
  tile('error', `${+(error ?? last('position_sigma') ?? NaN).toPrecision(3)} m`);
  tile('stars', last('stars'));
  ['gradiometer', 'star_tracker', 'refraction'].forEach((id, i) => healthTile(id, state.sensors[i]));
  Object.entries(state.sources).forEach(([name, health]) => healthTile(sourceTile(name), health));
  tile('margin', `${+(setting.deadlineMs - state.worst_latency_us / 1000).toPrecision(3)} ms, ${state.misses}`, state.misses ? 'doubt' : '');
}

function showTrack(series) {
  const pen = element('track').getContext('2d');
  const { width, height } = pen.canvas;
  const time = series('time');
  const points = series('longitude').map((east, i) => mapPoint(pen, series('latitude')[i], east));
  pen.clearRect(0, 0, width, height);
  drawCoastlines(pen);
  drawGraticule(pen);
  pen.strokeStyle = pen.fillStyle = COLOURS.line;
  pen.lineWidth = 2;
  points.forEach(([x, y], i) => {
    if (i > 0 && Math.abs(x - points[i - 1][0]) < width / 2) {
      pen.globalAlpha = Math.max(0, 1 - (time.at(-1) - time[i]) / TRAIL_S);
      pen.stroke(new Path2D(`M${points[i - 1]}L${x},${y}`));
    }
  });
  pen.globalAlpha = 1;
  pen.beginPath();
  pen.arc(...points.at(-1), 6, 0, 2 * Math.PI);
  pen.fill();
}

function showCharts(state, series) {
  const time = series('time');
  charts.refill(time.at(-1), time.at(-1) / 4, state.faults);
  charts.addErrors('position', 'm', series);
  charts.add('load', 'Stars in view', time, [{ label: 'stars', stroke: COLOURS.line, width: 0.8, values: series('stars') }],
    { y: { range: (_, min, max) => [0, (max || 1) * 1.1] } });
  charts.add('load', 'Deadline margin, ms', time, [{ label: 'margin', stroke: COLOURS.line, values: series('margin') }],
    { y: { range: (_, min) => [Math.min(0, min), 1.05 * setting.deadlineMs] } });
}

function showEvents(events) {
  element('events').replaceChildren(...events.map((event) => {
    const row = Object.assign(document.createElement('tr'), { className: { warning: 'doubt', error: 'bad' }[event.severity] ?? '' });
    [clock(Math.max(0, event.time_s)), event.message].forEach((text) => { row.insertCell().textContent = text; });
    return row;
  }));
}

async function poll() {
  const state = await fetch('state').then((reply) => reply.json()).catch(() => null);
  if (state === null) {
    element('progress').textContent = 'No answer since';
  } else {
    const series = (name) => state.series[name] ?? [];
    showEvents(state.events);
    if (series('time').length) {
      showTiles(state, series);
      showTrack(series);
      showCharts(state, series);
    }
  }
  if (state && !state.ended) {
    setTimeout(poll, POLL_MS);
  } else {
    element('inject').querySelector('button').disabled = true;
  }
}

/** A labelled box for one of a fault's keys. */
function field({ name, words, fallback }) {
  const box = Object.assign(document.createElement(words ? 'select' : 'input'), { name, size: words ? 0 : 8 });
  box.append(...(words ?? []).map((word) => new Option(word)));
  box.value = words?.[0] ?? fallback;
  const label = Object.assign(document.createElement('label'), { textContent: `${name} ` });
  label.append(box);
  return label;
}

function showParameters() {
  const { instant, parameters } = setting.faultKinds[element('kind').value];
  const span = { name: 'for_s', fallback: instant ? '' : Math.min(1800, Math.ceil(setting.durationS / 10)) };
  element('parameters').replaceChildren(...[span, ...parameters].map(field));
}

async function inject(submitted) {
  submitted.preventDefault();
  const { target, kind } = setting.faultKinds[element('kind').value];
  const typed = [...new FormData(submitted.target)].filter(([, text]) => text.trim()).map(([name, text]) => [name, text.includes(',') ? text.split(',') : text]);
  element('answer').textContent = 'Injecting…';
  const reply = await fetch('fault', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify({ target, kind, ...Object.fromEntries(typed) }) })
    .catch(() => new Response('the run has ended', { status: 503 }));
  element('answer').textContent = reply.ok ? `Injected at ${clock((await reply.json()).at_s)}.` : `Refused: ${await reply.text()}.`;
}

if (setting.faultKinds.length) {
  element('kind').append(...setting.faultKinds.map(({ target, kind }, i) => new Option(`${target}: ${kind}`.replaceAll('_', ' '), i)));
  element('kind').addEventListener('change', showParameters);
  element('inject').addEventListener('submit', inject);
  element('inject').hidden = false;
  showParameters();
}
drawCoastlines(element('track').getContext('2d'));
drawGraticule(element('track').getContext('2d'));
poll();
