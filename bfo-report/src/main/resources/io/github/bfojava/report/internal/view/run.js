'use strict';
// The evaluations, which RunData.java writes by columns. Users' text only ever becomes the text of a node.

/** By the letter that stands for it. The colours are of Okabe and Ito's palette for colour-blind readers. */
const KINDS = {
  i: {name: 'infeasible', colour: '#999999', symbol: 'emptyCircle'},
  c: {name: 'cut off', colour: '#cc79a7', symbol: 'diamond'},
  s: {name: 'succeeded', colour: '#56b4e9', symbol: 'circle'},
  f: {name: 'failed', colour: '#d55e00', symbol: 'triangle'},
  m: {name: 'mean of repeats', colour: '#0072b2', symbol: 'circle'},
};

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A small table of names and texts. */
function card(pairs) {
  return element('table', {className: 'card'},
      ...pairs.map(pair => element('tr', {}, ...pair.map(text => element('td', {}, text)))));
}

function shorten(text, length) {
  return text.length <= length ? text : text.slice(0, length - 1) + '\u2026';
}

function rounded(value, digits) {
  const near = Number(value.toPrecision(digits));
  return near !== 0 && (Math.abs(near) < 1e-3 || Math.abs(near) >= 1e7) ? near.toExponential() : String(near);
}

/** At most so many items, evenly spaced. */
function evenly(items, most) {
  const stride = Math.ceil(items.length / most);
  return items.filter((item, k) => k % stride === 0);
}

/** The least and the greatest of the numbers that are not null. */
function extent(values) {
  return values.filter(value => value !== null)
      .reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

class Run {
  constructor(data) {
    Object.assign(this, data);
    this.rows = Array.from(data.kinds, (kind, row) => row);
    this.numbers = this.columns[0];
    this.objectives = this.columns.filter(column => column.role === 'objective');
    this.variables = this.columns.filter(column => column.role === 'variable');
    this.onFront = new Set(this.objectives.length > 1 ? this.front : []);
  }

  ofKind(letters) {
    return this.rows.filter(row => letters.includes(this.kinds[row]));
  }

  status(row) {
    const cause = this.causes[row];
    const rank = row === this.best ? (this.onFront.size ? 'balanced' : 'best') : this.onFront.has(row) ? 'front' : '';
    const kind = KINDS[this.kinds[row]].name + (cause ? ': ' + cause : '');
    return !rank ? kind : this.kinds[row] === 's' ? rank : rank + ', ' + kind;
  }

  /** A cell's text, with all its digits unless fewer are asked for. */
  text(column, row, digits = 17) {
    const value = column.values[row];
    if (value === null) return column.role === 'variable' ? 'inactive' : '';
    return column.choices ? column.choices[value] : column.whole ? String(value) : rounded(value, digits);
  }

  /** The first columns of an evaluation. */
  card(row, most, digits) {
    const pairs = this.columns.slice(0, most).map(column => [column.name, this.text(column, row, digits)]);
    return card([pairs[0], ['status', this.status(row)], ...pairs.slice(1).filter(pair => pair[1] !== '')]);
  }
}
