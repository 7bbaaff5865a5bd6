'use strict';

const COLOURS = { line: '#1459b8', band: '#8a97a6', fill: '#8a97a62e', alarm: '#c62828', shade: '#0000000d', fault: '#f08c001f', onset: '#e07b00', grid: '#e8ebef' };

const grid = { stroke: COLOURS.grid, width: 1 };
const positive = (values) => values.map((value) => (value > 0 ? value : null));
const errorLine = (values) => (values.some((value) => value != null) ? [{ label: 'error', stroke: COLOURS.line, values }] : []);

/** Charts over one time axis, which zoom together. Times come in seconds. */
class TimeCharts {
  constructor(endS, scoredFromS, faults = []) {
    this.plots = [];
    this.refill(endS, scoredFromS, faults);
  }

  /** Sets the time axis. The charts that are added from now on are the earlier ones, in order, with new numbers. */
  refill(endS, scoredFromS, faults) {
    this.faults = faults;
    [this.unit, this.unitS] = endS > 7200 ? ['h', 3600] : endS > 600 ? ['min', 60] : ['s', 1];
    this.end = Math.max(endS, 1e-3) / this.unitS;
    this.scoredFrom = scoredFromS / this.unitS;
    this.view = { min: 0, max: this.end };
    this.added = 0;
  }

  /** Adds a chart. Each series is uPlot's, with its numbers under `values`; `extra` adds to uPlot's options. */
  add(parentId, title, timesS, series, extra = {}) {
    const data = [timesS.map((time) => time / this.unitS), ...series.map((one) => one.values)];
    if (this.added++ < this.plots.length) {
      this.plots[this.added - 1].setData(data);
      return;
    }
    const number = (_, value) => (value == null ? '' : +value.toPrecision(4));
    const plot = addPlot(parentId, {
      title,
      height: extra.height ?? 210,
      scales: { x: { time: false, range: (_, min, max) => (min < max ? [min, max] : [0, this.end]) }, y: extra.y ?? {} },
      axes: [
        { grid, size: 30, values: (_, ticks) => ticks.map((tick) => `${+tick.toPrecision(6)} ${this.unit}`) },
        { grid, size: 64, values: (_, ticks) => ticks.map((tick) => (tick == null ? '' : +tick.toPrecision(4))), ...extra.yAxis },
      ],
      series: [
        { label: 'time', value: number },
        ...series.map(({ values, ...options }) => ({ width: 1.2, points: { show: false }, value: number, ...options })),
      ],
      bands: extra.bands,
      cursor: { y: false, drag: { setScale: false } },
      hooks: {
        drawClear: [(u) => this.shade(u, 0, this.scoredFrom, COLOURS.shade), (u) => this.markFaults(u)],
        setSelect: [(u) => this.zoomToSelection(u)],
      },
    }, data);
    plot.setScale('x', { min: 0, max: this.end });
    plot.over.addEventListener('dblclick', () => this.zoom(0, this.end));
    this.plots.push(plot);
  }

  /** Adds a chart for each axis of the position or the velocity: its error, if that is known, inside its 3-sigma band. */
  addErrors(quantity, unit, series) {
    for (const [axis, title] of [['radial', 'Radial'], ['along', 'Along-track'], ['cross', 'Cross-track']]) {
      const bound = (sign) => series(`${quantity}_sigma_${axis}`).map((sigma) => 3 * sign * sigma);
      this.add(quantity, `${title}, ${unit}`, series('time'), [
        { label: '+3σ', stroke: COLOURS.band, width: 0.8, values: bound(1) },
        { label: '−3σ', stroke: COLOURS.band, width: 0.8, values: bound(-1) },
        ...errorLine(series(`${quantity}_error_${axis}`)),
      ], { y: { range: this.symmetricRange() }, bands: [{ series: [1, 2], fill: COLOURS.fill }] });
    }
  }

  /** Adds a scatter of measurements. A rejected one may be huge, and is drawn at the edge so that the rest stay readable. */
  addDots(parentId, title, timesS, values, used, reach) {
    const dots = (label, wanted, colour, size) => ({
      label,
      stroke: colour,
      paths: () => null,
      points: { show: true, size, width: 0, fill: colour },
      values: values.map((value, i) => (used[i] === wanted ? Math.max(-reach, Math.min(reach, value ?? reach)) : null)),
    });
    this.add(parentId, title, timesS, [dots('used', 1, `${COLOURS.line}88`, 2), dots('rejected', 0, COLOURS.alarm, 4)], { y: { range: [-1.08 * reach, 1.08 * reach] } });
  }

  /** A y range about zero that fits the scored part of what is in view, or all of it if none is scored. */
  symmetricRange() {
    return (u) => {
      const { min, max } = this.view;
      const from = max > this.scoredFrom ? Math.max(min, this.scoredFrom) : min;
      let reach = 0;
      u.data[0].forEach((time, i) => {
        if (time >= from && time <= max) {
          u.data.slice(1).forEach((values) => { reach = Math.max(reach, Math.abs(values[i] ?? 0)); });
        }
      });
      return [-1.25 * (reach || 1), 1.25 * (reach || 1)];
    };
  }

  markFaults(u) {
    for (const fault of this.faults) {
      this.shade(u, fault.at_s / this.unitS, (fault.end_s ?? Infinity) / this.unitS, COLOURS.fault);
      this.rule(u, fault.at_s / this.unitS, []);
      if (fault.detected) {
        this.rule(u, (fault.at_s + fault.detection_s) / this.unitS, [4, 3]);
      }
    }
  }

  rule(u, time, dash) {
    if (time >= this.view.min && time <= this.view.max) {
      const x = u.valToPos(time, 'x', true);
      u.ctx.save();
      u.ctx.strokeStyle = COLOURS.onset;
      u.ctx.lineWidth = devicePixelRatio;
      u.ctx.setLineDash(dash);
      u.ctx.stroke(new Path2D(`M${x} ${u.bbox.top}v${u.bbox.height}`));
      u.ctx.restore();
    }
  }

  shade(u, from, to, colour) {
    const { left, top, width, height } = u.bbox;
    const [start, end] = [from, to].map((time) => Math.min(left + width, Math.max(left, u.valToPos(time, 'x', true))));
    u.ctx.save();
    u.ctx.fillStyle = colour;
    u.ctx.fillRect(start, top, end - start, height);
    u.ctx.restore();
  }

  zoomToSelection(u) {
    const { left, width } = u.select;
    u.setSelect({ width: 0, height: 0 }, false);
    if (width > 2) {
      this.zoom(u.posToVal(left, 'x'), u.posToVal(left + width, 'x'));
    }
  }

  zoom(min, max) {
    this.view = { min, max };
    this.plots.forEach((plot) => plot.setScale('x', { min, max }));
  }
}

const PALETTE = [COLOURS.line, COLOURS.onset, '#1a7f4b', '#8e44ad', COLOURS.alarm, '#00838f', '#6d4c41', '#566270'];

/** Adds a chart that fills a new box in a parent. `options` are uPlot's. */
function addPlot(parentId, options, data) {
  const holder = document.getElementById(parentId).appendChild(document.createElement('div'));
  const size = () => ({ width: holder.clientWidth, height: options.height });
  const plot = new uPlot({ ...options, ...size() }, data, holder);
  new ResizeObserver(() => holder.isConnected && plot.setSize(size())).observe(holder);
  return plot;
}

/** Curves on a logarithmic scale, over whole numbers. Each is a series of uPlot's, with its numbers under `values`. */
function logChart(parentId, title, axisLabel, xs, curves, height = 240) {
  const short = (value) => (value == null ? '' : value >= 1e-3 && value < 1e6 ? +value.toPrecision(3) : (+value.toPrecision(3)).toExponential());
  const decades = (_, ticks) => ticks.map((tick) => (tick && Math.abs(Math.log10(tick) - Math.round(Math.log10(tick))) < 1e-6 ? tick : null));
  const drawn = curves.map(({ values, ...options }) => ({ options, values: positive(values) })).filter(({ values }) => values.some(Boolean));
  const exponents = drawn.flatMap(({ values }) => values.filter(Boolean)).map(Math.log10);
  const [low, high] = [Math.floor(Math.min(...exponents)), Math.floor(Math.max(...exponents)) + 1];
  const every = Math.ceil((high - low) / 7);
  if (drawn.length) {
    addPlot(parentId, {
      title,
      height,
      scales: { x: { time: false }, y: { distr: 3, range: () => [10 ** low, 10 ** high] } },
      axes: [
        { grid, label: axisLabel, size: 30, incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500] },
        { grid, size: 64, splits: () => Array.from({ length: Math.floor((high - low) / every) + 1 }, (_, i) => Number(`1e${low + i * every}`)), filter: decades, values: (_, ticks) => ticks.map(short) },
      ],
      series: [{ label: axisLabel }, ...drawn.map(({ options }) => ({ width: 1.5, points: { show: false }, value: (_, value) => short(value), ...options }))],
      cursor: { y: false },
    }, [xs, ...drawn.map(({ values }) => values)]);
  }
}

/** Estimates with their intervals, at evenly spaced labels. Each curve has a label and a {value, low, high} for each. */
function intervalChart(parentId, title, axisLabel, labels, curves) {
  const top = Math.max(...curves.flatMap(({ intervals }) => intervals.map((one) => one?.high ?? one?.value ?? 0)));
  const drawBars = (u) => curves.forEach(({ intervals }, curve) => intervals.forEach((one, i) => {
    if (one && u.series[curve + 1].show) {
      const [low, high] = [one.low, one.high].map((end) => u.valToPos(Math.max(0, end ?? one.value), 'y', true));
      const x = u.valToPos(i, 'x', true);
      u.ctx.strokeStyle = PALETTE[curve];
      u.ctx.lineWidth = devicePixelRatio;
      u.ctx.stroke(new Path2D(`M${x} ${low}V${high}M${x - 4} ${low}h8M${x - 4} ${high}h8`));
    }
  }));
  const every = Math.ceil(labels.length / 8);
  addPlot(parentId, {
    title,
    height: 260,
    scales: { x: { time: false, range: [-0.5, labels.length - 0.5] }, y: { range: [0, 1.1 * (top || 1)] } },
    axes: [
      { grid, label: axisLabel, size: 30, splits: () => [...labels.keys()].filter((i) => i % every === 0), values: (_, ticks) => ticks.map((i) => labels[i].slice(0, 90 * every / labels.length)) },
      { grid, size: 64 },
    ],
    series: [
      { label: axisLabel, value: (_, i) => labels[i] ?? '' },
      ...curves.map(({ label }, curve) => ({ label, stroke: PALETTE[curve], width: 1.5, points: { show: true, size: 6, fill: PALETTE[curve] }, value: (_, value) => (value == null ? '' : +value.toPrecision(4)) })),
    ],
    cursor: { y: false, drag: { x: false } },
    hooks: { draw: [drawBars] },
  }, [[...labels.keys()], ...curves.map(({ intervals }) => intervals.map((one) => one?.value ?? null))]);
}
