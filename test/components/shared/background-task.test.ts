import { expect } from 'chai';
import { LitElement } from 'lit';
import { BackgroundTask } from '../../../components/shared/scheduling/background-task.js';
import { DesignStore } from '../../../src/store/design-store.js';
import { mount, settle, until } from '../../support/page.js';

customElements.define('task-host', class extends LitElement {});

/** A task on a mounted element, and work that ends only when the test says so. */
async function setUp(optionsFor = (_host) => ({})) {
  const root = await mount('<task-host></task-host>');
  const host = root.firstElementChild as LitElement;
  const task = new BackgroundTask(host, optionsFor(host));
  const runs = [];
  const work = (context) =>
    new Promise((resolve, reject) => runs.push({ ...context, resolve, reject }));
  const aborted = () => runs.map(({ signal }) => signal.aborted);
  return { root, host, task, runs, work, aborted };
}

describe('BackgroundTask', () => {
  it('works once for the same keys, and ignores work that was replaced', async () => {
    const { task, runs, work, aborted } = await setUp();
    for (const key of ['old', 'old', 'new']) task.request([key], work);
    expect(aborted()).to.eql([true, false]);
    runs[1].resolve(2);
    runs[0].resolve(1);
    await settle();
    expect(task.request(['new'], work)).to.eql({ result: 2 });
  });

  it('starts only the last of the requests made within its delay', async () => {
    const { task } = await setUp(() => ({ delayMs: 10 }));
    const started = [];
    for (const key of [1, 2, 3]) task.request([key], () => started.push(key));
    await until(() => !task.isPending);
    expect(started).to.eql([3]);
  });

  it('gives the progress and the error of a run, and nothing for a cancelled one', async () => {
    const { task, runs, work } = await setUp();
    const error = new Error('No memory.');
    const failed = task.run(work);
    runs[0].onProgress(0.5);
    expect(task.fraction).to.equal(0.5);
    runs[0].reject(error);
    expect(await failed).to.eql({ error });
    const cancelled = task.run(work);
    task.cancel();
    expect([await cancelled, task.isPending]).to.eql([undefined, false]);
  });

  for (const [onDisconnect, expected] of [
    ['restart', [true, false]],
    ['cancel', [true]],
    ['continue', [false]],
  ]) {
    it(`can ${onDisconnect} its work when the element is moved`, async () => {
      const { root, host, task, work, aborted } = await setUp(() => ({ onDisconnect }));
      void task.run(work);
      root.append(host);
      expect(aborted()).to.eql(expected);
    });
  }

  it('holds idle work back during a drag and while the element is hidden', async () => {
    const store = new DesignStore();
    const { host, task, runs, work, aborted } = await setUp((element) => ({
      onlyWhenIdle: { element, store: () => store },
    }));
    task.request([], work);
    await until(() => runs.length === 1);
    store.view.set('isDragged', true);
    expect(aborted()).to.eql([true]);
    store.view.set('isDragged', undefined);
    expect(aborted()).to.eql([true, false]);
    host.hidden = true;
    await until(() => runs[1].signal.aborted);
    expect(task.isPending).to.be.true;
  });
});
