'use strict';
// What the views have in common: axes, dots, and drawing a little at a time.

const BEST = '#000000';
const FRONT = '#0072b2';
const PICKED = '#e69f00';
const MOST_COLUMNS_IN_TIP = 24;

/** An axis for a column over a range. What lies beyond the range is placed on its end. */
function axis(column, [low, high] = extent(column.values), isLog = column.log) {
  const name = shorten(column.name, 36);
  if (column.choices) {
    const longest = Math.max(...column.choices.map(choice => choice.length));
    const isCrowded = column.choices.length * Math.min(longest, 12) > 26;
    const axisLabel = {interval: column.choices.length <= 24 ? 0 : 'auto', rotate: isCrowded ? 40 : 0,
                       fontSize: 11, formatter: choice => shorten(choice, 12)};
    return {option: {type: 'category', name, data: column.choices, axisLabel},
            place: value => value, share: value => value / column.choices.length};
  }
  isLog = isLog && low > 0 && high > 30 * low;
  const scaled = value => isLog ? Math.log10(value) : value;
  // The library's own arithmetic overflows on the largest numbers.
  [low, high] = [low, high].map(end => Math.max(-1e300, Math.min(1e300, end)));
  const place = value => scaled(Math.max(low, Math.min(high, value)));
  const formatter = value => isLog ? rounded(10 ** value, 2) : rounded(value, 12);
  // The library's logarithmic axis ends at 1e-10, so this is an even one for the logarithm.
  const option = {type: 'value', name, scale: true, splitNumber: 4, minInterval: isLog || column.whole ? 1 : 0,
                  axisLine: {onZero: false}, axisLabel: {formatter, hideOverlap: true, fontSize: 11}};
  return {option, place, share: value => (place(value) - scaled(low)) / (scaled(high) - scaled(low) || 1)};
}

/** An objective's axis, which a few wild values do not flatten. A failure is placed beyond the worst value. */
function objectiveAxis(run, objective) {
  const WIDE_RANGE = 1e3;
  const OUTLIER = 3;
  const {sign, values} = objective;
  const feasible = run.ofKind('sm').map(row => sign * values[row]);
  const feasibleDiffer = feasible.some(value => value !== feasible[0]);
  const shown = feasibleDiffer ? feasible : run.ofKind('smi').map(row => sign * values[row]);
  const sorted = Float64Array.from(shown).sort();
  const [best, worst] = [sorted[0], sorted[sorted.length - 1]];
  const isLog = sign > 0 && best > 0 && worst > WIDE_RANGE * best;
  // Converged runs crowd at the best value, so the start is always kept in view.
  const reach = Math.max(OUTLIER * (sorted[Math.floor(0.9 * (sorted.length - 1))] - best), 1.5 * (shown[0] - best));
  const end = isLog || !(reach > 0) ? worst : Math.min(worst, best + reach);
  const edge = !run.kinds.includes('f') ? end : isLog ? end * (end / best) ** 0.06 : end + 0.06 * (end - best || 1);
  const plain = axis(objective, extent([sign * best, sign * edge]), isLog);
  const orEdge = value => value ?? sign * edge;
  return {...plain, place: value => plain.place(orEdge(value)), share: value => plain.share(orEdge(value))};
}

/** Dots for rows. Of those that fall on one spot only the first is drawn, so any number of them stays quick. */
function dots(rows, [xs, x], [ys, y], style) {
  const CELLS = 120;
  const taken = new Set();
  const data = [];
  for (const row of rows) {
    const [across, up] = [CELLS * x.share(xs.values[row]), CELLS / 2 * y.share(ys.values[row])].map(Math.round);
    const cell = across * CELLS + up;
    if (xs.values[row] !== null && !taken.has(cell)) {
      taken.add(cell);
      data.push([x.place(xs.values[row]), y.place(ys.values[row]), row]);
    }
  }
  const {name, colour, symbol = 'circle', size = 6} = style;
  return {type: 'scatter', name, data, symbol, symbolSize: size, itemStyle: {color: colour}, progressive: 0,
          emphasis: {scale: true}};
}

/** The charts of a page. They are drawn in turns, between which the page answers its reader. */
class Charts {
  constructor(run, pick) {
    this.run = run;
    this.pick = pick;
    this.waiting = [];
    this.drawn = [];
  }

  /** An element for a chart, whose option is made later. Its mark gives the series that shows a picked row. */
  add(size, label, make) {
    const box = element('div', {className: 'chart ' + size, ariaLabel: label, role: 'img'});
    this.waiting.push({box, make});
    return box;
  }

  /** A chart of two axes. */
  plane(size, label, make) {
    return this.add(size, label, () => {
      const {x, y, series, legend = false, ...rest} = make();
      const names = series.filter(each => each.name && each.data.length).map(each => each.name);
      return {
        grid: {left: 12, right: 20, top: legend ? 52 : 30, bottom: 26, containLabel: true},
        xAxis: {...x, nameLocation: 'middle', nameGap: x.axisLabel?.rotate ? 64 : 26},
        yAxis: {...y, nameTextStyle: {align: 'left'}},
        legend: {show: legend, data: names, itemWidth: 14},
        series, ...rest};
    });
  }

  /** Dots of some series against two columns, each with its axis, with the picked row marked. */
  scatter(size, across, up, series, legend) {
    const mark = rows => dots(rows, across, up, {colour: PICKED, size: 15});
    return this.plane(size, up[0].name + ' against ' + across[0].name,
        () => ({x: across[1].option, y: up[1].option, series: series(), mark, legend}));
  }

  draw(picked) {
    const TURN = 150;
    this.picked = picked;
    for (const start = performance.now(); this.waiting.length && performance.now() - start < TURN;) {
      const {box, make} = this.waiting.shift();
      const {mark, tip, ...option} = make();
      const rowOf = ({value}) => value[value.length - 1];
      const formatter = tip ?? (item => this.run.card(rowOf(item), MOST_COLUMNS_IN_TIP, 10));
      const chart = echarts.init(box);
      const tooltip = {transitionDuration: 0, formatter, appendToBody: true};
      chart.setOption({animation: false, tooltip, ...option});
      if (mark) chart.on('click', item => this.pick(rowOf(item)));
      this.drawn.push({chart, mark});
      this.mark(this.drawn.slice(-1));
    }
    if (this.waiting.length) setTimeout(() => this.draw(this.picked));
    else document.querySelector('main').ariaBusy = 'false';
  }

  show(picked) {
    this.picked = picked;
    this.mark(this.drawn);
  }

  mark(charts) {
    for (const {chart, mark} of charts.filter(each => each.mark && this.picked !== undefined)) {
      chart.setOption({series: [{...mark([this.picked]), id: 'picked', silent: true, z: 9, zlevel: 1}]});
    }
  }

  resize() {
    this.drawn.forEach(({chart}) => chart.resize());
  }

  dispose() {
    this.waiting = [];
    this.drawn.forEach(({chart}) => chart.dispose());
  }
}
