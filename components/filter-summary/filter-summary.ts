import { html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { permits } from '../../engine/entries/editing.js';
import { targetLabels } from '../../engine/entries/exports.js';
import type {
  GeneratedFile,
  Generator,
  Issue,
  OptionValue,
  TargetOptions,
} from '../../engine/entries/exports.js';
import type { Filter } from '../../engine/entries/filter.js';
import { selectField } from '../shared/controls/controls.js';
import { copyText } from '../shared/files/copy-text.js';
import { DesignElement } from '../shared/element/design-element.js';
import { ICONS } from '../shared/controls/icons.js';
import { loadOnDemand } from '../shared/scheduling/load-on-demand.js';
import { memo } from '../shared/scheduling/memo.js';
import { message, progressBar } from '../shared/controls/messages.js';
import { tabStyles } from '../shared/controls/tabs.js';
import { actionButton, notice, SUMMARY_ICONS } from './actions.js';
import { CodeSource, messageOf } from './code-source.js';
import { downloadFiles, stemOf } from './download-files.js';
import { DOCUMENTS } from './documents/index.js';
import { filePanel } from './file-panel.js';
import { filterSummaryStyles } from './filter-summary.styles.js';
import { optionControl } from './option-controls.js';

/** The files as edit mode froze them, with the user's changes. */
interface Draft {
  readonly filter: Filter;
  readonly files: readonly GeneratedFile[];
  readonly isChanged?: boolean;
}

/**
 * The filter as documentation or as code, to copy or download.
 *
 * @tag filter-summary
 * @csspart toolbar - The format picker and the buttons.
 * @csspart options - The target's options.
 * @csspart issue - Each issue, with the button that fixes it.
 * @csspart tabs - The tabs, when there are several files.
 * @csspart code - The text of a file.
 * @csspart editor - The same in edit mode.
 * @cssprop [--passband-code-height=360px] - Height of the text, unless the element is given one.
 */
export class FilterSummary extends DesignElement {
  static override styles: CSSResultGroup = [DesignElement.styles, tabStyles, filterSummaryStyles];

  /** The target shown, such as `python` or `c`. By default, the first in the picker. */
  @property({ reflect: true }) format?: string;
  /** The targets to offer, in order, separated by spaces or commas. By default, all. */
  @property() formats?: string;
  /** Starting values for the targets' options, such as `{"name": "hum_notch"}`. */
  @property({ type: Object }) options?: TargetOptions;

  /**
   * The options that the user has set, by `format.option`. All formats share the one under `name`.
   */
  @state() private picked?: TargetOptions;
  @state() private fileName?: string;
  @state() private draft?: Draft | undefined;
  @state() private setAside?: Draft | undefined;
  @state() private failure?: string | undefined;
  @state() private busyWith?: string | undefined;
  @state() private copiedText?: string | undefined;

  private readonly source = new CodeSource(this);
  private readonly highlighted = memo((text: string, language: string) =>
    this.source.highlight?.(text, language),
  );

  private get offered(): Map<string, string> {
    const labels = targetLabels();
    const wanted = this.formats?.match(/[^\s,]+/g);
    return wanted ? new Map(wanted.map((id) => [id, labels.get(id) ?? ''])) : labels;
  }

  private get shownFormat(): string {
    const { offered, format } = this;
    if (format && (offered.has(format) || !this.formats?.trim())) return format;
    // A vendor's target may be listed before it is registered.
    const entries = [...offered];
    return (entries.find(([, label]) => label) ?? entries[0])[0];
  }

  private get files(): readonly GeneratedFile[] {
    return (this.draft ?? this.source.result)?.files ?? [];
  }

  private get fileIndex(): number {
    return Math.max(
      this.files.findIndex(({ name }) => name === this.fileName),
      0,
    );
  }

  protected override renderDesign(): TemplateResult {
    const target = this.source.generatorOf(this.shownFormat);
    const generator = target === 'loading' || target instanceof Error ? undefined : target;
    if (!generator) this.source.result = undefined;
    else if (!this.draft)
      this.source.follow(generator, this.store.snapshot, this.valuesOf(generator));
    const error = target instanceof Error ? target.message : this.source.result?.error;
    return html`<div class="row" part="toolbar">
        ${this.renderPicker()}
        <div class="row actions">${this.renderActions()}</div>
      </div>
      ${generator ? this.renderTargetOptions(generator) : nothing}
      ${[error, this.failure].map((text) => (text ? message('error', text) : nothing))}
      ${this.renderError()}${this.renderDraftNotice()}
      ${this.draft ? nothing : this.source.result?.issues.map((issue) => this.renderIssue(issue))}
      ${target === 'loading' || this.files.length > 0 ? this.renderFiles(generator) : nothing}`;
  }

  private keyOf(option: string): string {
    return option === 'name' ? option : `${this.shownFormat}.${option}`;
  }

  private valuesOf({ options = {} }: Generator): TargetOptions {
    const valueOf = (key: string): OptionValue =>
      this.picked?.[this.keyOf(key)] ?? this.options?.[key] ?? options[key].default;
    return Object.fromEntries(Object.keys(options).map((key) => [key, valueOf(key)]));
  }

  private renderPicker(): unknown {
    const format = this.shownFormat;
    const choices = new Map([...this.offered].filter(([, label]) => label));
    if (!choices.has(format)) choices.set(format, format);
    if (choices.size === 1) return html`<strong>${choices.get(format)}</strong>`;
    return selectField({
      label: 'Format',
      labelAt: 'hidden',
      value: format,
      options: Object.fromEntries(choices),
      disabled: Boolean(this.draft),
      onChange: (id) => {
        this.format = id;
        this.failure = undefined;
      },
    });
  }

  private renderTargetOptions(generator: Generator): unknown {
    const values = this.valuesOf(generator);
    const controls = Object.entries(generator.options ?? {}).map(([key, option]) =>
      optionControl(option, values[key], Boolean(this.draft), (value) => {
        this.picked = { ...this.picked, [this.keyOf(key)]: value };
      }),
    );
    const documents = this.shownFormat === 'documentation' ? this.renderDocuments() : nothing;
    if (controls.length === 0) return nothing;
    return html`<div class="row options" part="options">${controls}${documents}</div>`;
  }

  private renderActions(): unknown {
    const disabled = this.files.length === 0;
    const isCopied = !disabled && this.copiedText === this.files[this.fileIndex].text;
    const copy = async (): Promise<void> => {
      const { text } = this.files[this.fileIndex];
      await copyText(text);
      this.copiedText = text;
    };
    return html`${[
        {
          label: 'Edit',
          icon: SUMMARY_ICONS.edit,
          pressed: Boolean(this.draft),
          run: () => this.toggleEditing(),
        },
        { label: 'Copy', icon: isCopied ? ICONS.good : ICONS.copy, run: copy },
        { label: 'Download', icon: ICONS.download, run: () => downloadFiles(this.files) },
      ].map(({ run, ...look }) =>
        actionButton({ ...look, disabled, onClick: () => this.act(run) }),
      )} <span class="visually-hidden" role="status">${isCopied ? 'Copied' : ''}</span>`;
  }

  /**
   * The Excel, report and print buttons. They use the design, not the text, so edit mode disables
   * them.
   */
  private renderDocuments(): unknown {
    const disabled = Boolean(this.draft) || this.files.length === 0;
    const buttons = DOCUMENTS.map(({ load, ...look }) => {
      const prepare = async (): Promise<void> => {
        const [filter, stem] = [this.filter, stemOf(this.files[0])];
        this.busyWith = look.label;
        try {
          const save = await loadOnDemand(load);
          await save(filter, stem, this.renderRoot);
        } finally {
          this.busyWith = undefined;
        }
      };
      const onClick = (): unknown => this.busyWith ?? this.act(prepare);
      return actionButton({ ...look, disabled, onClick });
    });
    return html`<div class="row documents">
      ${this.busyWith ? progressBar('Preparing…') : nothing}${buttons}
    </div>`;
  }

  private async act(action: () => unknown): Promise<void> {
    this.failure = undefined;
    this.source.catchUp();
    try {
      if (this.files.length > 0) await action();
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  private toggleEditing(): void {
    const { draft, files, filter } = this;
    if (draft?.isChanged) this.setAside = draft;
    this.draft = draft ? undefined : { filter, files };
  }

  private renderDraftNotice(): unknown {
    const { draft, setAside } = this;
    if (draft) {
      if (draft.filter === this.filter) {
        return notice(
          'info',
          'The text is frozen while you edit it. Edits do not change the design.',
        );
      }
      return notice('warning', 'The design has changed since this text was frozen.', {
        label: 'Show the new text',
        onClick: () => this.toggleEditing(),
      });
    }
    if (!setAside) return nothing;
    return notice(
      'info',
      `Your edits to ${setAside.files[0].name} are set aside.`,
      { label: 'Restore', onClick: () => ([this.draft, this.setAside] = [setAside, undefined]) },
      { label: 'Discard', onClick: () => (this.setAside = undefined) },
    );
  }

  private renderIssue({ message: text, fix }: Issue): TemplateResult {
    // A fix holds a whole design, so one made for an earlier design would undo the latest edit.
    const disabled = this.source.result?.filter.design !== this.design;
    const buttons =
      fix && permits(this.limits, fix.design)
        ? [{ label: fix.label, disabled, onClick: () => this.edit(fix.design) }]
        : [];
    return html`<div part="issue">${notice('warning', text, ...buttons)}</div>`;
  }

  private renderFiles(generator?: Generator): TemplateResult {
    const { files, draft } = this;
    return filePanel({
      files,
      selected: this.fileIndex,
      isBusy: Boolean(this.source.awaited),
      highlight: ({ name, text }) =>
        this.highlighted(text, /\.(txt|md)$/.test(name) ? 'text' : (generator?.language ?? 'text')),
      onSelect: (index) => (this.fileName = files[index].name),
      onEdit: draft && ((edited) => (this.draft = { ...draft, files: edited, isChanged: true })),
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'filter-summary': FilterSummary;
  }
}
