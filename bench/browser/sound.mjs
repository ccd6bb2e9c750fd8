import { setTimeout as sleep } from 'node:timers/promises';
import { printTable } from '../lib/table.mjs';
import { fir, FS } from './designs.mjs';
import { withFile, writeWav } from './files.mjs';
import { memoryOf, workletMibOf } from './memory.mjs';
import { dragToAndFro } from './mouse.mjs';
import { mount, openFile, press, showTab } from './session.mjs';
import { record } from './trace.mjs';

const START_MS = 2000;
const LISTEN_MS = 10_000;
const FILE_S = 60;

const inArithmetic = (design, implementation) => ({ ...design, implementation });
const Q31 = { arithmetic: 'fixed', wordLength: 32, fractionLength: 31 };

async function dragMarker(page) {
  const start = await page.evaluate(() => probe.markerAt('band-0-to'));
  await dragToAndFro(page, start, 10, LISTEN_MS);
}

const SOUNDS = [
  ['499 taps, double', fir(498)],
  ['499 taps, double, during a drag', fir(498), dragMarker],
  ['499 taps, single', inArithmetic(fir(498), { arithmetic: 'single' })],
  ['499 taps, Q15', inArithmetic(fir(498), { arithmetic: 'fixed' })],
  ['499 taps, Q31', inArithmetic(fir(498), Q31)],
  ['4,097 taps, double', fir(4096)],
];

/** The browser's own count of the times that the sound card found no samples, where it has one. */
const playback = (page) =>
  page.evaluate(() => ({
    seconds: census.audio.currentTime,
    dropouts: census.audio.playbackStats?.underrunEvents,
  }));

async function measureSound(page, path, [title, design, meanwhile = () => sleep(LISTEN_MS)]) {
  await mount(page, design);
  await showTab(page, 'Signals');
  await openFile(page, path);
  await press(page, 'Listen', 'signal-analyser');
  await sleep(START_MS);
  const before = await playback(page);
  const events = await record(page, title, () => meanwhile(page), ['-*', 'webaudio']);
  const after = await playback(page);
  const position = await page.evaluate(
    () => probe.pane('signal-analyser').shadowRoot.querySelector('[aria-label=Position]').value,
  );
  if (!(position > 0) || after.seconds === before.seconds) throw new Error('Nothing was played.');

  const renders = events.filter(
    ({ name, dur }) => name === 'AudioDestination::RequestRender' && dur,
  );
  const [first, last] = [renders[0], renders.at(-1)];
  const share = (last.tts - first.tts) / (last.ts - first.ts);
  return [
    title,
    `${(100 * share).toFixed(1)}%`,
    Math.max(...renders.map(({ dur }) => dur)) / 1000,
    (last.ts - first.ts) / (renders.length - 1) / 1000,
    after.dropouts === undefined ? 'not reported' : after.dropouts - before.dropouts,
    (await memoryOf(page)).totalMib,
    await workletMibOf(page),
  ];
}

export async function runSound({ withPage }, { isWanted }) {
  const rows = [];
  for (const sound of SOUNDS.filter(([title]) => isWanted(`Sound ${title}`))) {
    const measure = (path) => withPage(sound[0], (page) => measureSound(page, path, sound));
    rows.push(await withFile((path) => writeWav(path, FILE_S * FS, 2), measure));
  }
  const headings = [
    'Stereo at 48 kHz',
    'Of a core',
    'Longest buffer, ms',
    'Time for one, ms',
    'Dropouts',
    'Page, MiB',
    'Worklet, MiB',
  ];
  printTable('Sound', headings, rows.filter(Boolean));
}
