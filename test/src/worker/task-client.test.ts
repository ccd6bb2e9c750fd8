import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { DesignError } from '../../../engine/design/design-error.js';
import { SampleFileError } from '../../../engine/formats/sample-file-error.js';
import { createDesign, registerMethod } from '../../../engine/index.js';
import { runInSlices } from '../../../src/worker/run-in-slices.js';
import { runTask } from '../../../src/worker/run-task.js';
import { TaskClient } from '../../../src/worker/task-client.js';
import { RESONATOR, resonatorSection } from '../../support/resonator.js';
// Imported here so that compiling the engine does not count towards a test's time limit.
import '../../../src/worker/tasks.js';

function* forever(): Generator<number, never> {
  for (;;) yield 0.5;
}

const TASKS = {
  echo: (text: string) => text,
  fail: (error: Error) => Promise.reject(error),
  endless: (_: null, onProgress: (fraction: number) => void, signal?: AbortSignal) =>
    runInSlices(forever(), { signal, onProgress }),
};
const client = new TaskClient(async () => TASKS);

afterEach(() => void vi.unstubAllGlobals());

describe('tasks on the main thread', () => {
  it('run the urgent one first', async () => {
    const ended: string[] = [];
    const jobs = [client.run('echo', 'later'), client.run('echo', 'urgent', { urgent: true })];
    await Promise.all(jobs.map(async (job) => ended.push(await job)));
    expect(ended).toEqual(['urgent', 'later']);
  });

  it('keep the field and the line of an error', async () => {
    const designError = client.run('fail', new DesignError('fs', 'Too low.'));
    await expect(designError).rejects.toMatchObject({ name: 'DesignError', field: 'fs' });
    const fileError = client.run('fail', new SampleFileError('No number.', 3));
    await expect(fileError).rejects.toMatchObject({ message: 'Line 3: No number.', line: 3 });
  });

  it('report progress, and make way for the next when they are aborted', async () => {
    const abort = new AbortController();
    const onProgress = (fraction: unknown): void => abort.abort(fraction);
    await expect(client.run('endless', null, { signal: abort.signal, onProgress })).rejects.toBe(
      0.5,
    );
    expect(await client.run('echo', 'next')).toBe('next');
  });

  it('start no worker for a method that only the page has', async () => {
    const Worker = vi.fn();
    vi.stubGlobal('Worker', Worker);
    onTestFinished(registerMethod('resonator', RESONATOR));
    const design = createDesign({ h1: { method: 'resonator' } });
    const { sections } = await runTask('buildFilter', { design });
    expect(sections).toEqual([resonatorSection(design.h1, design.fs)]);
    expect(Worker).not.toHaveBeenCalled();
  });
});
