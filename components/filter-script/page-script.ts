import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { BackgroundTask } from '../shared/scheduling/background-task.js';
import { fetchBytes } from '../shared/files/fetch-bytes.js';
import { decodeScript } from './decode-script.js';

type Host = ReactiveControllerHost & HTMLElement & { readonly src?: string | undefined };

/** Takes off the blank lines and the indent that a script has from standing in HTML. */
function dedent(text: string): string {
  const lines = text.trimEnd().split('\n');
  const indents = lines.map((line) => line.search(/\S/));
  const first = indents.findIndex((indent) => indent >= 0);
  const shared = indents.reduce((least, one) => (one < 0 ? least : Math.min(least, one)), Infinity);
  return lines
    .slice(first)
    .map((line) => line.slice(shared))
    .join('\n');
}

/** The script that the page gives the element: by `src`, or else as its child text. */
export class PageScript implements ReactiveController {
  private readonly download: BackgroundTask<string>;
  private src?: string | undefined;
  private childText = '';
  private watcher?: MutationObserver;

  /** @param waitFor Receives a promise that resolves once the element has the page's script. */
  constructor(
    private readonly host: Host,
    private readonly waitFor: (arrival: Promise<unknown>) => void,
  ) {
    host.addController(this);
    // The store waits for the script, so the download must end even if the element is removed.
    this.download = new BackgroundTask(host, { onDisconnect: 'continue' });
  }

  /** Why `src` could not be read. */
  get failure(): string | undefined {
    return this.download.state.error?.message;
  }

  get isLoading(): boolean {
    return this.download.isPending;
  }

  get text(): string | undefined {
    return (this.src ? this.download.state.result : this.childText) || undefined;
  }

  hostConnected(): void {
    this.watcher ??= new MutationObserver(() => this.readChildren());
    this.watcher.observe(this.host, { childList: true, characterData: true, subtree: true });
    this.readChildren();
    this.waitFor(this.host.updateComplete);
  }

  hostDisconnected(): void {
    this.watcher?.disconnect();
  }

  /** Starts to load `src`, if it has changed. */
  follow(): void {
    const { src } = this.host;
    if (src === this.src) return;
    this.src = src;
    if (!src) return this.download.cancel();
    const ended = this.download.run(async ({ signal }) =>
      decodeScript(await fetchBytes(src, signal), src),
    );
    this.waitFor(ended.then(() => this.host.updateComplete));
  }

  private readChildren(): void {
    this.childText = dedent(this.host.textContent ?? '');
    this.host.requestUpdate();
  }
}
