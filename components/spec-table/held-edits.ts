import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { safeParse } from 'valibot';
import {
  createDesign,
  DesignError,
  designSchema,
  schemaError,
  stageDesign,
  stagesOf,
} from '../../engine/entries/design.js';
import type { ChainStage, Design } from '../../engine/entries/design.js';
import {
  bandKind,
  editableSpecification,
  editStage,
  followStage,
} from '../../engine/entries/editing.js';
import type { DesignStore } from '../../src/store/design-store.js';
import { isSameDesign } from '../../src/store/history.js';
import { memo } from '../shared/scheduling/memo.js';

export type Change = (design: Design) => Design;

interface HeldEdit {
  /** The path of the value that it sets, if it sets one. An edit of a stage takes that for H1. */
  readonly field: string | undefined;
  readonly change: Change;
  /** The stage that it edits, and the stages that there were, so that it can be found again. */
  readonly stage: { readonly index: number; readonly among: readonly ChainStage[] } | undefined;
  /** The bands it was made on. With others, its band number would mean another band. */
  readonly layout: string;
}

interface Submission {
  readonly edits: readonly HeldEdit[];
  readonly before: Design;
  readonly after: Design;
}

type Host = ReactiveControllerHost & HTMLElement & { readonly manual: boolean };

interface Replay {
  readonly design: Design;
  /** The index that the stage of each edit has in `design`. */
  readonly stageIndices: ReadonlyMap<HeldEdit, number | undefined>;
}

function layoutOf(design: Design, stageIndex: number | undefined): string {
  const edited = stageIndex === undefined ? design : stageDesign(design, stageIndex);
  const { response, bands } = editableSpecification(edited);
  return [response, ...bands.map(bandKind)].join();
}

function heldEdit(
  base: Design,
  field: string | undefined,
  change: Change,
  index?: number,
): HeldEdit {
  const stage = index === undefined ? undefined : { index, among: stagesOf(base.h1) };
  return { field, change, stage, layout: layoutOf(base, index) };
}

/** Applies the edits in turn, but for those whose stage or band is no longer there. */
function replay(start: Design, edits: readonly HeldEdit[]): Replay {
  const stageIndices = new Map<HeldEdit, number | undefined>();
  let design = start;
  for (const edit of edits) {
    const { field, change, stage, layout } = edit;
    const stages = stagesOf(design.h1);
    const index = stage && followStage(stage.among, stages, stage.index);
    if (stage && index === undefined) continue;
    if (field?.startsWith('h1.bands[') && layout !== layoutOf(design, index)) continue;
    if (index !== undefined) {
      design = editStage(design, index, change);
      stageIndices.set(edit, index);
      continue;
    }
    design = change(design);
    for (const [earlier, at] of stageIndices) {
      if (at !== undefined) stageIndices.set(earlier, followStage(stages, stagesOf(design.h1), at));
    }
  }
  return { design, stageIndices };
}

function validate(draft: Design): Design | DesignError {
  try {
    return createDesign(draft);
  } catch (error) {
    if (error instanceof DesignError) return error;
    throw error;
  }
}

/**
 * Edits that are not in the design yet, because they were refused or wait for the Design button.
 * They are kept as functions, so that they lie on top of whatever else changes meanwhile.
 */
export class HeldEdits implements ReactiveController {
  /** Counts full discards, after which the fields forget text that they refused too. */
  generation = 0;
  private edits: readonly HeldEdit[] = [];
  /** Accepted by the store, which may still take them back when their slow build fails. */
  private submitted: Submission[] = [];
  private knownStore?: DesignStore;
  private published?: Design | undefined;
  private readonly replayed = memo(replay);
  private readonly validated = memo(validate);

  constructor(
    private readonly host: Host,
    private readonly store: () => DesignStore,
  ) {
    host.addController(this);
  }

  get isEmpty(): boolean {
    return this.edits.length === 0;
  }

  /** The design with the held edits. It may not be valid. */
  get draft(): Design {
    return this.replayed(this.store().design, this.edits).design;
  }

  /** Why the draft is not valid. */
  get fault(): DesignError | undefined {
    const result = this.validated(this.draft);
    return result instanceof DesignError ? result : undefined;
  }

  holds(field: string, stageIndex?: number): boolean {
    return this.edits.some((edit) => this.isOn(field, edit, stageIndex));
  }

  /** Whether a field's edit is what a refusal is due to, as opposed to one that came after it. */
  isToBlame(field: string): boolean {
    const count = this.edits.findLastIndex((edit) => this.isOn(field, edit)) + 1;
    if (count === 0) return false;
    const withoutIt = replay(this.store().design, this.edits.slice(0, count - 1)).design;
    if (validate(withoutIt) instanceof DesignError) return false;
    const withIt = replay(withoutIt, [this.edits[count - 1]]).design;
    return count === this.edits.length || validate(withIt) instanceof DesignError;
  }

  /**
   * Returns the reason if no other edit could make this one valid; it is then not held.
   * @param field Left out for an action, such as adding a stage, that counts each time it is done.
   * @param stageIndex Makes it an edit of that stage, which `field` and `change` take for H1.
   */
  add(field: string | undefined, change: Change, stageIndex?: number): string | undefined {
    // Typing again replaces the last try; a second click on Add or Remove does not.
    const last = this.edits.at(-1);
    const isRetry = field && last && this.isOn(field, last, stageIndex);
    const earlier = isRetry ? this.edits.slice(0, -1) : this.edits;
    const base = replay(this.store().design, earlier).design;
    const edit = heldEdit(base, field, change, stageIndex);
    const { issues } = safeParse(designSchema, replay(base, [edit]).design, { abortEarly: true });
    if (issues) return schemaError(issues[0]).message;
    this.hold([...earlier, edit]);
    return undefined;
  }

  /** Puts another change in the place of a field's edits, so that later ones still come after it. */
  revise(field: string, change: Change): void {
    this.hold(this.edits.map((edit) => (this.isOn(field, edit) ? { ...edit, change } : edit)));
  }

  /** Drops the edits of one field, or all. */
  discard(field?: string, stageIndex?: number): void {
    if (!field) this.generation++;
    this.hold(field ? this.edits.filter((edit) => !this.isOn(field, edit, stageIndex)) : []);
  }

  /** Applies all as one undo step, or none. */
  apply(): void {
    const store = this.store();
    const { edits, draft } = this;
    const before = store.design;
    if (this.isEmpty || !store.editAs(this.host, draft)) return;
    this.edits = [];
    if (store.snapshot.pending && store.design !== before) {
      this.submitted.push({ edits, before, after: store.design });
    }
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const store = this.store();
    if (store !== this.knownStore) {
      this.publish(undefined);
      [this.knownStore, this.edits, this.submitted] = [store, [], []];
    }
    this.takeBackFailures(store);
    if (!this.isEmpty && this.changesNothing()) this.edits = [];
  }

  hostUpdated(): void {
    const isShown = this.host.manual && this.host.isConnected && !this.isEmpty;
    this.publish(isShown ? this.draft : undefined);
  }

  hostDisconnected(): void {
    this.publish(undefined);
  }

  private isOn(field: string, edit: HeldEdit, stageIndex?: number): boolean {
    if (edit.field !== field) return false;
    const { design, stageIndices } = this.replayed(this.store().design, this.edits);
    const isSameStage =
      stageIndex === undefined ? !edit.stage : stageIndices.get(edit) === stageIndex;
    const isSameBand =
      !field.startsWith('h1.bands') || edit.layout === layoutOf(design, stageIndex);
    return isSameStage && isSameBand;
  }

  private hold(edits: readonly HeldEdit[]): void {
    const store = this.store();
    this.edits = edits;
    if (store.author === undefined || store.author === this.host) store.clearError();
    if (!this.host.manual) this.apply();
    this.host.requestUpdate();
  }

  private changesNothing(): boolean {
    const result = this.validated(this.draft);
    return !(result instanceof DesignError) && isSameDesign(result, this.store().design);
  }

  private takeBackFailures({ snapshot: { design, error, pending } }: DesignStore): void {
    const index = error ? this.submitted.findLastIndex(({ before }) => before === design) : -1;
    if (index >= 0) {
      this.edits = [...this.submitted.splice(index).flatMap(({ edits }) => edits), ...this.edits];
    }
    if (!pending || this.submitted.at(-1)?.after !== design) this.submitted = [];
  }

  /** Leaves alone a draft that another table has published since. */
  private publish(draft: Design | undefined): void {
    const view = this.knownStore?.view;
    if (draft === this.published) return;
    if (draft || view?.current.draft === this.published) view?.set('draft', draft);
    this.published = draft;
  }
}
