import { setTimeout as sleep } from 'node:timers/promises';
import { printTable } from '../lib/table.mjs';
import { fir, iir } from './designs.mjs';
import { heapPartsOf, memoryOf } from './memory.mjs';

/** BENCH_MOUNTS sets another number. */
const MOUNTS = Number(process.env.BENCH_MOUNTS ?? 200);
/** The first mounts load and compile the code, which stays. */
const FIRST_MOUNTS = 10;
/** The shared worker ends after ten idle seconds. */
const IDLE_MS = 11_000;

/** Gives the time of one mount, in ms. */
async function cycle(page, count) {
  const start = performance.now();
  for (let index = 0; index < count; index++) {
    await page.evaluate(
      async (design) => {
        await probe.mount(design);
        await probe.tour();
        probe.designer().remove();
      },
      index % 2 ? fir(60) : iir(8),
    );
  }
  return (performance.now() - start) / count;
}

async function holdings(page, label, mountMs) {
  await sleep(IDLE_MS);
  const { nodes, listeners } = await memoryOf(page);
  const { dataMib, codeMib } = await heapPartsOf(page);
  const running = await page.evaluate(() => [census.timers.size, census.workers.size]);
  return [label, mountMs, dataMib, codeMib, ...[nodes, listeners, ...running].map(String)];
}

export async function runMounts({ withPage }, { isWanted }) {
  if (!isWanted('Mounts')) return;
  const rows = await withPage('Mounts', async (page) => {
    const rows = [await holdings(page, 'Start', await cycle(page, FIRST_MOUNTS))];
    for (const total of [MOUNTS / 2, MOUNTS]) {
      const mountMs = await cycle(page, MOUNTS / 2);
      rows.push(await holdings(page, `${total.toLocaleString('en-US')} mounts`, mountMs));
    }
    return rows;
  });
  const headings = [
    'After',
    'A mount, ms',
    'Data, MiB',
    'Compiled code, MiB',
    'DOM nodes',
    'Listeners',
    'Timers',
    'Workers',
  ];
  printTable('Mounts', headings, rows ?? []);
}
