'use strict';
// Fills the views, and fills them again whenever the file has changed.

const VIEWS = {convergence, variables, parallel, front, residuals, timeline, table};

/** What a reader has chosen, which outlasts a change of the file. */
const reader = {
  sort: {by: 0, direction: 1},
  page: 0,
  picked: undefined,
  followers: [],
  onPick(follower) {
    this.followers.push(follower);
    follower(this.picked);
  },
  pick(row) {
    this.picked = row;
    this.followers.forEach(follower => follower(row));
  },
};

let charts;

/** True if the run may go on. */
function fillViews() {
  const run = new Run(JSON.parse(document.getElementById('data').textContent));
  // The same evaluation may now be in another row.
  const picked = run.numbers.values.indexOf(charts?.run.numbers.values[reader.picked]);
  reader.picked = picked < 0 ? undefined : picked;
  reader.followers = [];
  charts?.dispose();
  charts = new Charts(run, row => reader.pick(row));
  document.querySelector('main').ariaBusy = 'true';
  for (const place of document.querySelectorAll('[data-view]')) {
    place.replaceChildren(...VIEWS[place.dataset.view](run, charts, reader));
  }
  reader.onPick(row => charts.show(row));
  charts.draw(reader.picked);
  return !run.hasEnded;
}

if (!isProbe) {
  const main = document.querySelector('main');
  const content = main.innerHTML;
  addEventListener('resize', () => charts.resize());
  // A page that is shown from a string, as in a notebook, has no file to follow.
  if (fillViews() && /^(file|https?):$/.test(location.protocol)) {
    follow(content, newer => {
      const scrolled = scrollY;
      main.innerHTML = newer;
      const mayGoOn = fillViews();
      scrollTo(scrollX, scrolled);
      return mayGoOn;
    });
  }
}
