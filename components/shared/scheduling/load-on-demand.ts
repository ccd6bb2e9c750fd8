// Only what is large and seldom used is loaded on demand: the code editor and the highlighter,
// workbooks, reports, zip and GIF files, export targets, file readers and sound.
import type { ReactiveControllerHost } from 'lit';

// Browsers remember a module that failed to load, so only a reload tries it again.
export const LOAD_FAILURE = 'This could not be loaded. Check the connection and reload the page.';

/** For an action: runs an `import()`, and rejects with a message that is fit for the user. */
export function loadOnDemand<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
  return load().catch((cause: unknown) => {
    throw new Error(LOAD_FAILURE, { cause });
  });
}

/** For a render: something that is loaded when it is first asked for, and then updates the host. */
export class OnDemand<Loaded> {
  /** Undefined until it has been loaded. Reading it loads nothing. */
  value?: Loaded;
  hasFailed = false;
  private loading?: Promise<Loaded | undefined>;

  constructor(
    private readonly host: Pick<ReactiveControllerHost, 'requestUpdate'>,
    private readonly importer: () => Promise<Loaded>,
  ) {}

  /** Loads it, once. Resolves to undefined if that failed. */
  load(): Promise<Loaded | undefined> {
    return (this.loading ??= this.importer()
      .then(
        (value) => (this.value = value),
        () => void (this.hasFailed = true),
      )
      .finally(() => this.host.requestUpdate()));
  }
}
