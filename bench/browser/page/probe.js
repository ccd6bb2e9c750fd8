// What the benchmark asks of the page. Input comes from outside, as a user's does.
import '/cdn/passband.js';

const nextFrame = () => new Promise(requestAnimationFrame);
const designer = () => document.querySelector('filter-designer');
const pane = (tag) => designer().shadowRoot.querySelector(tag);

/** Resolves once nothing is being built, loaded or searched for. */
async function settle() {
  await designer().settled;
  await Promise.all(
    [...designer().shadowRoot.querySelectorAll('[role=tabpanel] > *')].map(({ localName }) =>
      customElements.whenDefined(localName),
    ),
  );
  await pane('signal-analyser')?.settled;
  const isBusy = ({ shadowRoot }) => shadowRoot?.querySelector('progress')?.checkVisibility();
  do await nextFrame().then(nextFrame);
  while ([...designer().shadowRoot.querySelectorAll('*')].some(isBusy));
}

async function mount(design) {
  const element = document.createElement('filter-designer');
  element.design = design;
  document.body.append(element);
  await element.updateComplete;
  await settle();
  if (element.store.error) throw element.store.error;
}

/**
 * Marks each frame and each new filter in the trace, until the function it returns is called. That
 * gives the time of each frame's refresh of the screen.
 */
function markFrames() {
  let { filter } = designer();
  const starts = [];
  let request = requestAnimationFrame(function mark(start) {
    performance.mark('frame');
    starts.push(start);
    if (filter !== designer().filter) performance.mark('filter');
    filter = designer().filter;
    request = requestAnimationFrame(mark);
  });
  return () => {
    cancelAnimationFrame(request);
    return starts;
  };
}

/** Where a band's marker is, in the viewport. */
function markerAt(key) {
  const marker = pane('freq-response').shadowRoot.querySelector(`[data-handle="${key}"]`);
  const { x, y, width, height } = marker.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Where the root that has the keyboard's ring is. */
function rootAt() {
  const { x, y, width, height } = pane('pz-editor')
    .shadowRoot.querySelector('.held')
    .getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Shows every tab in turn. */
async function tour() {
  for (const tab of designer().shadowRoot.querySelectorAll('[role=tab]')) {
    tab.click();
    await designer().updateComplete;
    await settle();
  }
}

window.probe = { designer, pane, settle, mount, markFrames, markerAt, rootAt, tour };
