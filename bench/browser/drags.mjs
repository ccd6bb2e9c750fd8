import { median, quantile } from '../lib/statistics.mjs';
import { printTable } from '../lib/table.mjs';
import { bandpassIir, fir, iir } from './designs.mjs';
import { memoryOf } from './memory.mjs';
import { dragToAndFro } from './mouse.mjs';
import { mount, settle, showTab } from './session.mjs';
import { longTasks, recordMainThread } from './trace.mjs';

const FRAME_MS = 1000 / 60;
const DRAG_MS = 4000;
/** Each figure is the median of this many pages. BENCH_PAGES sets another number. */
const PAGES = Number(process.env.BENCH_PAGES ?? 3);

const ROOTS = 'Poles and zeros';
/** The passband's edge moves away from the stopband and back. */
const MARKER = {
  locate: () => probe.markerAt('band-0-to'),
  swingPx: (order) => Math.min(60, 2400 / order + 6),
};
/** A longer way takes a fixed order's stopband off the bottom of the chart. */
const NUDGE = { ...MARKER, swingPx: () => 6 };
const UPPER_EDGE = { ...MARKER, locate: () => probe.markerAt('band-1-to') };
const ZERO = { locate: () => probe.rootAt(), swingPx: () => 30 };

const DRAGS = [
  ['Marker, order-20 IIR', iir(20), MARKER, ROOTS],
  ['Marker, order-200 FIR', fir(200), MARKER, ROOTS],
  ['Marker, order-200 FIR, lobes in view', fir(200), NUDGE, ROOTS],
  ['Marker, order-20 IIR, signals shown', iir(20), MARKER, 'Signals'],
  ['Marker, order-200 FIR, signals shown', fir(200), MARKER, 'Signals'],
  ['Marker, order-200 IIR', bandpassIir(200), UPPER_EDGE, ROOTS],
  ['Marker, order-2,000 FIR', fir(2000), MARKER, ROOTS],
  ['Marker, order-2,000 FIR, signals shown', fir(2000), MARKER, 'Signals'],
  ['Marker, order-4,096 FIR', fir(4096), MARKER, ROOTS],
  ['Zero, order-200 FIR', fir(200), ZERO, ROOTS],
  ['Zero, order-500 FIR', fir(500), ZERO, ROOTS],
];

/** How long the main thread worked in each frame. */
function workOf(tasks, frames) {
  return frames.slice(1).map((end, index) => {
    const own = tasks.filter(({ at }) => at >= frames[index] && at < end);
    return own.reduce((sum, { ms }) => sum + ms, 0);
  });
}

/** Refreshes come in whole periods, so a frame that took longer than one took at least two. */
function shareOnTime(refreshes) {
  const gaps = refreshes.slice(1).map((at, index) => at - refreshes[index]);
  return gaps.filter((ms) => ms < 1.5 * FRAME_MS).length / gaps.length;
}

async function measureDrag(page, [title, design, handle], options) {
  const start = await page.evaluate(handle.locate);
  const drag = async () => {
    await dragToAndFro(page, start, handle.swingPx(design.h1.order), DRAG_MS);
    await settle(page);
  };
  const trace = await recordMainThread(page, title, drag, options);
  const order = await page.evaluate(() => probe.designer().filter.order);
  if (trace.filterCount === 0) throw new Error('The drag did not change the filter.');
  if (order !== design.h1.order) throw new Error(`The order became ${order}.`);

  const whileDragged = (times) => times.filter((at) => at < times[0] + DRAG_MS);
  const work = workOf(trace.tasks, whileDragged(trace.frames));
  return {
    onTime: shareOnTime(whileDragged(trace.refreshes)),
    medianMs: median(work),
    highMs: quantile(work, 0.95),
    filterRate: (1000 * trace.filterCount) / DRAG_MS,
    longestMs: longTasks(trace.tasks).longestMs,
    memoryMib: (await memoryOf(page)).totalMib,
  };
}

/** A drag on a fresh page, while the browser compiles what it runs, and the same again. */
async function measurePage(page, [title, design, handle, tab], options) {
  await mount(page, design);
  await showTab(page, tab);
  const first = await measureDrag(page, [title, design, handle], options);
  await page.evaluate(() => probe.designer().store.undo());
  await settle(page);
  return [first, await measureDrag(page, [`${title}, again`, design, handle], options)];
}

function rowOf(title, pages) {
  const both = (name, format) =>
    [0, 1].map((turn) => format(median(pages.map((drags) => drags[turn][name])))).join(' / ');
  return [
    title,
    both('onTime', (share) => (100 * share).toFixed(1)),
    ...['medianMs', 'highMs'].map((name) => both(name, (ms) => ms.toFixed(1))),
    ...['filterRate', 'longestMs', 'memoryMib'].map((name) => both(name, Math.round)),
  ];
}

export async function runDrags({ withPage }, options) {
  const rows = [];
  for (const drag of DRAGS.filter(([title]) => options.isWanted(`Drags ${title}`))) {
    const pages = [];
    for (let count = 0; count < PAGES; count++) {
      pages.push(await withPage(drag[0], (page) => measurePage(page, drag, options)));
    }
    if (pages.every(Boolean)) rows.push(rowOf(drag[0], pages));
  }
  const headings = [
    'Drag',
    'On time, %',
    'Work, median ms',
    'Work, 95% ms',
    'Filters/s',
    'Longest task, ms',
    'Memory, MiB',
  ];
  printTable('Drags: first / second on a page', headings, rows);
}
