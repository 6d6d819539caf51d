'use strict';
// The views that RunPage.java places. Each takes the run and the page's charts, and gives elements.

function sideBySide(...boxes) {
  return element('div', {className: 'charts'}, ...boxes);
}

/** A series for each kind of evaluation, and one for the best. */
function allDots(run, across, up) {
  return [...Object.entries(KINDS).map(([letter, style]) => dots(run.ofKind(letter), across, up, style)),
          dots([run.best], across, up, {name: run.onFront.size ? 'balanced' : 'best', colour: BEST, size: 10})];
}

/** The rows that were the best in their turn. */
function records(run, {sign, values}) {
  let record = Infinity;
  return run.ofKind('s').filter(row => {
    const isRecord = sign * values[row] < record;
    record = Math.min(record, sign * values[row]);
    return isRecord;
  });
}

function stairs(name, colour, data) {
  return {type: 'line', step: 'end', name, data, symbol: 'none', silent: true, color: colour, lineStyle: {width: 1.5}};
}

function convergence(run, charts) {
  const across = [run.numbers, axis(run.numbers)];
  const last = extent(run.numbers.values)[1];
  const boxes = run.objectives.map(objective => {
    const up = [objective, objectiveAxis(run, objective)];
    const steps = records(run, objective).map(row => [run.numbers.values[row], up[1].place(objective.values[row])]);
    const line = stairs('best so far', BEST, steps.length ? [...steps, [last, steps[steps.length - 1][1]]] : []);
    return charts.scatter('large', across, up, () => [...allDots(run, across, up), line], true);
  });
  const [{values}] = run.objectives;
  const rows = records(run, run.objectives[0]);
  const final = values[rows.pop()];
  if (run.objectives.length === 1 && rows.length > 1) {
    const gaps = {name: 'distance to the last best value', values: values.map(value => Math.abs(value - final))};
    const up = [gaps, axis(gaps, extent(rows.map(row => gaps.values[row])), true)];
    const line = stairs('', FRONT, rows.map(row => [run.numbers.values[row], up[1].place(gaps.values[row])]));
    boxes.push(charts.plane('large', gaps.name, () => (
      {x: across[1].option, y: up[1].option, series: [line, dots(rows, across, up, {colour: FRONT})]})));
  }
  return [sideBySide(...boxes)];
}

function variables(run, charts) {
  const MOST_PLOTS = 60;
  const varied = run.variables.filter(column => column.values.some(value => value !== null));
  return run.objectives.map(objective => {
    const up = [objective, objectiveAxis(run, objective)];
    return sideBySide(...varied.slice(0, MOST_PLOTS / run.objectives.length).map(column => {
      const across = [column, axis(column)];
      const band = (column.leeway ?? []).map(end => ({xAxis: across[1].place(end)}));
      const itemStyle = {color: '#009e7333', borderColor: '#009e7366', borderWidth: 1};
      const markArea = {silent: true, data: band.length ? [band] : [], itemStyle};
      return charts.scatter('', across, up, () => [...allDots(run, across, up), {type: 'line', data: [], markArea}]);
    }));
  });
}

/** Lines through axes side by side. The rows come from the best to the worst, and the darkest lies on top. */
function lines(run, charts, columns, rows) {
  return charts.add('wide', 'parallel coordinates', () => {
    const axes = columns.map(column => column.role === 'objective' && !run.onFront.size
        ? objectiveAxis(run, column) : axis(column, extent(rows.map(row => column.values[row]))));
    const line = row =>
      [...columns.map(({values}, k) => values[row] === null ? null : axes[k].place(values[row])), row];
    const overLines = {rotate: 0, textBorderColor: '#fff', textBorderWidth: 3, color: '#222'};
    const shade = rank => echarts.color.lerp(rank / rows.length, ['#08306b', '#4292c6', '#c6dbef']);
    const room = Math.floor(130 / columns.length);
    return {
      parallel: {left: 60, right: 90, top: 44, bottom: 24},
      parallelAxis: axes.map(({option}, dim) => (
        {...option, dim, name: shorten(option.name, room), axisLabel: {...option.axisLabel, ...overLines}})),
      series: [{type: 'parallel', progressive: 0, inactiveOpacity: 0.02, lineStyle: {width: 1, opacity: 0.6},
                emphasis: {lineStyle: {width: 3, opacity: 1}},
                data: rows.map((row, rank) => ({value: line(row), lineStyle: {color: shade(rank)}})).reverse()}],
      mark: picked => ({type: 'parallel', lineStyle: {color: PICKED, width: 3, opacity: 1}, data: picked.map(line)}),
    };
  });
}

const MOST_LINES = 500;

function parallel(run, charts) {
  const MOST_AXES = 12;
  const [{sign, values}] = run.objectives;
  const chosen = [...run.variables].sort((a, b) => b.share - a.share).slice(0, MOST_AXES - run.objectives.length);
  const usable = run.ofKind(run.kinds.includes('s') ? 'sm' : 'i');
  const rows = [...new Set([run.best, ...evenly(run.front, MOST_LINES / 2), ...evenly(usable, MOST_LINES)])]
      .sort((a, b) => run.onFront.has(b) - run.onFront.has(a) || sign * (values[a] - values[b]));
  const shown = run.variables
      .filter(column => chosen.includes(column) && rows.some(row => column.values[row] !== null));
  return [lines(run, charts, [...shown, ...run.objectives], rows)];
}

/** Each pair of objectives, with the picked point beside them. */
function front(run, charts, reader) {
  // What the front beats is shown near it, as far as half its own extent.
  const sides = run.objectives.map(objective => {
    const [low, high] = extent(run.front.map(row => objective.values[row]));
    const margin = (high - low) / 2;
    const range = objective.sign > 0 ? [low, high + margin] : [low - margin, high];
    const isNear = row => objective.values[row] >= range[0] && objective.values[row] <= range[1];
    return {side: [objective, axis(objective, range)], isNear};
  });
  const beaten = run.ofKind('s').filter(row => !run.onFront.has(row) && sides.every(each => each.isNear(row)));
  const size = sides.length === 2 ? 'wide' : '';
  const pairs = sides.flatMap(({side: across}, k) => sides.slice(k + 1).map(({side: up}) =>
    charts.scatter(size, across, up, () => [
      dots(beaten, across, up, {name: 'beaten', colour: '#cccccc', size: 5}),
      dots(run.front, across, up, {name: 'front', colour: FRONT, size: 8}),
      dots([run.best], across, up, {name: 'balanced', colour: BEST, size: 10})], sides.length === 2)));
  const overview = sides.length > 2 ? [lines(run, charts, run.objectives, evenly(run.front, MOST_LINES))] : [];
  const slider = element('input', {type: 'range', max: run.front.length - 1, ariaLabel: 'point of the front',
                                   oninput: () => reader.pick(run.front[slider.value])});
  const details = element('div');
  reader.onPick(picked => {
    const shown = picked ?? run.best;
    if (run.onFront.has(shown)) slider.value = run.front.indexOf(shown);
    details.replaceChildren(run.card(shown));
  });
  const panel = element('div', {className: 'pick'}, slider, details);
  return [element('div', {className: 'front'}, sideBySide(...pairs, ...overview), panel)];
}

function residuals(run, charts) {
  const places = {name: 'residual, by its position', whole: true, values: run.residuals.map((value, k) => k + 1)};
  const sizes = {name: 'residual at the best point', values: run.residuals};
  const [across, up] = [[places, axis(places)], [sizes, axis(sizes)]];
  const markLine = {silent: true, symbol: 'none', label: {show: false}, lineStyle: {color: BEST}, data: [{yAxis: 0}]};
  return [charts.plane('large', sizes.name, () => ({
    x: across[1].option, y: {...up[1].option, scale: false},
    series: [{...dots([...run.residuals.keys()], across, up, {colour: FRONT, size: 7}), markLine}],
    tip: ({value}) => card([['residual ' + value[0], rounded(value[1], 10)]]),
  }))];
}

function timeline(run, charts) {
  const COLOURS = {succeeded: KINDS.s.colour, failed: KINDS.f.colour, running: PICKED};
  const workers = extent(run.bars.map(bar => bar.worker))[1];
  const renderItem = (item, api) => {
    const [[left, middle], [right]] = [0, 1].map(end => api.coord([api.value(end), api.value(2)]));
    const height = 0.7 * api.size([0, 1])[1];
    // A gap parts a trial from the next.
    const shape = {x: left, y: middle - height / 2, width: Math.max(1, right - left - 1), height};
    return {type: 'rect', shape, style: {fill: api.visual('color')}};
  };
  const box = charts.plane('wide', 'timeline of the workers', () => ({
    x: axis({name: 'seconds', values: run.bars.flatMap(bar => [bar.start, bar.end])}).option,
    y: {type: 'category', name: 'worker', data: Array.from({length: workers}, (unused, k) => k + 1)},
    legend: true,
    series: Object.entries(COLOURS).map(([name, color]) => ({
      type: 'custom', name, color, renderItem, encode: {x: [0, 1], y: 2},
      data: run.bars.flatMap((bar, k) => bar.state === name ? [[bar.start, bar.end, bar.worker - 1, k]] : [])})),
    tip: ({value}) => {
      const {number, state, start, end, point} = run.bars[value[3]];
      return card([['evaluation', number], ['status', state], ['seconds', rounded(end - start, 3)], ['point', point]]);
    },
  }));
  box.style.height = Math.min(420, 110 + 24 * workers) + 'px';
  return [box];
}
