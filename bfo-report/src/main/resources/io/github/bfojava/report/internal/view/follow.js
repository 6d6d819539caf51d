'use strict';
// A page that is opened from a file may not fetch that file. So it loads it in a hidden frame, and that copy
// sends its content and stops before it reads the chart library.

const PROBE = '#probe';
const isProbe = location.hash === PROBE && window.parent !== window;
if (isProbe) {
  window.parent.postMessage(document.querySelector('main').innerHTML, '*');
  window.stop();
}

/** Calls replace with each new content of the file, for as long as it returns true. */
function follow(content, replace) {
  const SHORTEST_WAIT = 1000;
  const LONGEST_WAIT = 15000;
  // What a reader is pointing at should not be drawn anew.
  const CALM = 2000;
  const frame = Object.assign(document.createElement('iframe'), {hidden: true});
  let lastMove = -Infinity;
  let changed = performance.now();
  let asked = 0;
  let timer = 0;

  function ask() {
    asked = performance.now();
    frame.remove();
    if (!document.hidden) {
      const address = new URL(location.href);
      address.searchParams.set('at', Date.now());
      address.hash = PROBE;
      frame.src = address;
      document.body.append(frame);
    }
    // In case that the file is gone for now.
    timer = setTimeout(ask, document.hidden ? SHORTEST_WAIT : LONGEST_WAIT);
  }

  addEventListener('pointermove', () => { lastMove = performance.now(); }, true);
  addEventListener('message', event => {
    if (event.source !== frame.contentWindow || typeof event.data !== 'string') return;
    clearTimeout(timer);
    frame.remove();
    if (event.data !== content && performance.now() - lastMove > CALM) {
      content = event.data;
      changed = performance.now();
      if (!replace(content)) return;
    }
    // A large page takes a small share of the time, and one that does not change is looked at ever less often.
    const now = performance.now();
    timer = setTimeout(ask, Math.max(SHORTEST_WAIT, 3 * (now - asked), Math.min(LONGEST_WAIT, (now - changed) / 10)));
  });
  timer = setTimeout(ask, SHORTEST_WAIT);
}
