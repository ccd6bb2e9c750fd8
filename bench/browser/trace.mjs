import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** BENCH_TRACES names a folder for traces with call stacks, which Chrome's DevTools can open. */
const FOLDER = process.env.BENCH_TRACES;
const TASKS = ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'];
const STACKS = ['devtools.timeline', 'v8.execute', 'disabled-by-default-v8.cpu_profiler'];

/** Chrome's trace events while `work` runs. */
export async function record(page, title, work, categories = TASKS) {
  await page.tracing.start({ categories: FOLDER ? [...categories, ...STACKS] : categories });
  await work();
  const bytes = Buffer.from(await page.tracing.stop());
  if (FOLDER) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(join(FOLDER, `${title.replace(/\W+/g, '-')}.json`), bytes);
  }
  return JSON.parse(bytes).traceEvents.sort((first, second) => first.ts - second.ts);
}

/** Traces `work`, and gives the main thread's tasks, frames and new filters, in ms. */
export async function recordMainThread(page, title, work, { cpuTime }) {
  let refreshes;
  const events = await record(page, title, async () => {
    const stop = await page.evaluateHandle(() => probe.markFrames());
    await work();
    refreshes = await stop.evaluate((stop) => stop());
  });
  const marks = (wanted) => events.filter(({ name }) => name === wanted);
  const [{ pid, tid }] = marks('frame');
  const tasks = marks('RunTask')
    .filter((event) => event.pid === pid && event.tid === tid && event.dur)
    .map(({ ts, dur, tdur = dur }) => ({ at: ts / 1000, ms: (cpuTime ? tdur : dur) / 1000 }));
  const frames = marks('frame').map(({ ts }) => ts / 1000);
  return {
    // Starting the trace is a task too.
    tasks: tasks.filter(({ at }) => at > frames[0]),
    frames,
    refreshes,
    filterCount: marks('filter').length,
  };
}

const LONG_TASK_MS = 50;

export function longTasks(tasks) {
  const longestMs = tasks.reduce((longest, { ms }) => Math.max(longest, ms), 0);
  return { longestMs, count: tasks.filter(({ ms }) => ms > LONG_TASK_MS).length };
}
