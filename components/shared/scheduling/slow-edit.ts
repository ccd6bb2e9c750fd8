import { html } from 'lit';
import type { ReactiveControllerHost } from 'lit';
import type { Design, Progress } from '../../../engine/entries/design.js';
import type { DesignStore, Edit } from '../../../src/store/design-store.js';
import type { RunOptions } from '../../../src/worker/task-client.js';
import { BackgroundTask } from './background-task.js';
import { message, progressBar } from '../controls/messages.js';

export interface SlowEditHost {
  readonly element: ReactiveControllerHost;
  store(): DesignStore;
  /** Returns the refusal, if there is one. */
  tryEdit(change: Edit): string | undefined;
}

const CHANGED_MEANWHILE = 'The design changed meanwhile, so nothing was applied. Try again.';

/**
 * An edit that is worked out off the main thread, with its progress bar, Cancel button and report.
 */
export class SlowEdit {
  private readonly task: BackgroundTask<{ design: Design }>;
  /** How the last run ended. It is shown for as long as `design` is the current design. */
  private report?: { design: Design; content: unknown } | undefined;

  constructor(
    private readonly host: SlowEditHost,
    private readonly busyLabel: string,
  ) {
    this.task = new BackgroundTask(host.element, { onDisconnect: 'cancel' });
  }

  /** Does nothing while an earlier run goes on. `describe` is called once the edit is made. */
  async run<Result extends { design: Design }>(
    work: (design: Design, options: RunOptions<unknown>) => Promise<Result>,
    describe: (result: Result) => unknown,
  ): Promise<void> {
    if (this.task.isPending) return;
    const { design } = this.host.store();
    this.report = undefined;
    const ended = await this.task.run(({ signal, onProgress }) =>
      work(design, {
        signal,
        urgent: true,
        onProgress: (progress) => onProgress((progress as Progress).fraction),
      }),
    );
    if (!ended) return;
    const result = ended.result as Result;
    const refusal = ended.error?.message ?? this.apply(design, result.design);
    const content = refusal ? message('error', refusal) : describe(result);
    this.report = { design: this.host.store().design, content };
    this.host.element.requestUpdate();
  }

  render(): unknown {
    const { task, report, host } = this;
    const cancel = (): void => {
      task.cancel();
      host.element.requestUpdate();
    };
    const busy = html`<div class="row">
      ${progressBar(this.busyLabel, task.fraction)}
      <button type="button" @click=${cancel}>Cancel</button>
    </div>`;
    const content = report?.design === host.store().design ? report.content : '';
    return html`<div class="outcome" aria-live="polite">${task.isPending ? busy : content}</div>`;
  }

  /** Returns the refusal, if there is one. */
  private apply(before: Design, after: Design): string | undefined {
    return this.host.store().design === before ? this.host.tryEdit(after) : CHANGED_MEANWHILE;
  }
}
