'use strict';
// The view of all evaluations, of which only one page is in the document at a time.

function table(run, charts, reader) {
  const PAGE = 20;
  const status = {name: 'status'};
  const columns = [run.numbers, status, ...run.columns.slice(1)];
  const text = (column, row) => column === status ? shorten(run.status(row), 60) : run.text(column, row, 10);
  const heads = columns.map((column, k) => element('th', {className: column === status ? 'text' : ''},
      element('button', {onclick: () => sortBy(k)}, column.name)));
  const body = element('tbody');
  const place = element('span');
  const [back, on] = [['Previous', -1], ['Next', 1]].map(([label, pages]) =>
    element('button', {onclick: () => { reader.page += pages; fill(); }}, label));
  let order = [];

  function sortBy(k) {
    reader.sort = {by: k, direction: reader.sort.by === k ? -reader.sort.direction : 1};
    reader.page = 0;
    sort();
  }

  /** Empty cells come last in both directions. */
  function sort() {
    const {by, direction} = reader.sort;
    const column = columns[by] ?? run.numbers;
    const keys = column.values && !column.choices ? column.values : run.rows.map(row => text(column, row));
    order = [...run.rows].sort((a, b) =>
      (keys[a] === null) - (keys[b] === null) || direction * ((keys[a] > keys[b]) - (keys[a] < keys[b])));
    const sorted = direction > 0 ? 'ascending' : 'descending';
    heads.forEach((head, k) => head.setAttribute('aria-sort', k === by ? sorted : 'none'));
    fill();
  }

  function fill() {
    const first = reader.page * PAGE;
    const shown = order.slice(first, first + PAGE);
    body.replaceChildren(...shown.map(row => element('tr',
        {className: row === reader.picked ? 'picked' : '', onclick: () => reader.pick(row)},
        ...columns.map((column, k) => element('td', {className: heads[k].className}, text(column, row))))));
    place.textContent = `${first + 1} to ${first + shown.length} of ${order.length}`;
    back.disabled = first === 0;
    on.disabled = first + PAGE >= order.length;
  }

  sort();
  reader.onPick(fill);
  const grid = element('table', {}, element('thead', {}, element('tr', {}, ...heads)), body);
  return [element('div', {className: 'pager'}, back, on, place), element('div', {className: 'table'}, grid)];
}
