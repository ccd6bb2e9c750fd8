import { isScript } from '../design/bands.js';
import { bareStage, isEnabled, stagePath, stagesOf } from '../design/chain.js';
import { MAX_CHAIN_STAGES } from '../design/limits.js';
import { activeH1 } from '../design/script-stage.js';
import type { Design, Roots, Section } from '../design/types.js';
import { findMethod, isSlowToDesign } from '../methods/methods.js';
import type { BuiltStage, Filter, SlowStages } from './types.js';

export type StageName = 'h1' | 'h2';
type CachedStage = NonNullable<Design[StageName]>;

/** A stage's roots. Those that were found from sections come section by section. */
export interface StageRoots {
  readonly roots: Roots;
  /** Absent when the design gives the roots itself. */
  readonly sections?: readonly Section[];
}

/** A design with what is already built of it. A Filter is one, and so is a request to the worker. */
export type PartlyBuilt = Pick<Filter, 'design' | 'slowStages'>;

/** Whether building the stage may take longer than a frame. */
export const isSlowStage = (stage: CachedStage): boolean =>
  isScript(stage) || isSlowToDesign(stage);

/** Null when the stage is not part of the cascade. */
export const stageOf = (design: Design, name: StageName): CachedStage | null =>
  name === 'h1' ? activeH1(design) : design.h2;

/** The stages that are built one by one, with their paths: H2, and those of H1 that are in use. */
export function stagesToBuild(design: Design): [path: string, stage: CachedStage][] {
  const h1 = activeH1(design);
  const stages = stagesOf(h1).flatMap((stage, index): [string, CachedStage][] =>
    isEnabled(stage) ? [[stagePath(h1, index), bareStage(stage)]] : [],
  );
  return design.h2 ? [['h2', design.h2], ...stages] : stages;
}

/**
 * What recent stages were built into, and their roots, so that editing one stage does not design
 * the others again. It changes how long a build takes, and never its result.
 */
export class StageCache {
  readonly roots = new RecentStages<StageRoots>(MAX_CHAIN_STAGES + 8);
  private readonly slow = new RecentStages<BuiltStage>(MAX_CHAIN_STAGES + 16);
  /** A drag makes a new quick stage in every frame, which must not push the slow ones out. */
  private readonly quick = new RecentStages<BuiltStage>(MAX_CHAIN_STAGES + 2);

  constructor(start?: PartlyBuilt) {
    if (start) this.add(start);
  }

  /** Gives the stage from the cache, or else builds it and keeps it. */
  build(stage: CachedStage, fs: number, build: () => BuiltStage): BuiltStage {
    const recent = isSlowStage(stage) ? this.slow : this.quick;
    return recent.get(stage, fs) ?? recent.set(stage, fs, build());
  }

  add({ design, slowStages }: PartlyBuilt): void {
    for (const [path, stage] of stagesToBuild(design)) {
      const built = slowStages?.[path];
      if (built) this.slow.set(stage, design.fs, built);
    }
  }

  /** The design with those of its slow stages that are in the cache. */
  partlyBuilt(design: Design): PartlyBuilt {
    let slowStages: SlowStages | undefined;
    for (const [path, stage] of stagesToBuild(design)) {
      const built = isSlowStage(stage) && this.slow.get(stage, design.fs);
      if (built) slowStages = { ...slowStages, [path]: built };
    }
    return { design, ...(slowStages && { slowStages }) };
  }
}

/** Equal for stages that build the same sections. */
export function stageKey(stage: CachedStage | null, fs: number): string {
  // A band's locks never change the filter. A script's slider named `locks` is a number, and does.
  return JSON.stringify([fs, stage], (name, value: unknown) =>
    name === 'locks' && typeof value === 'object' ? undefined : value,
  );
}

/** A map from stages to values, which drops the least recently used when it is full. */
class RecentStages<Value> {
  private readonly values = new Map<string, { value: Value; method: unknown }>();

  constructor(private readonly capacity: number) {}

  get(stage: CachedStage | null, fs: number): Value | undefined {
    const held = this.values.get(stageKey(stage, fs));
    // A page may have replaced or removed the method since the value was kept.
    return held && held.method === findMethod(stage?.method ?? '')
      ? this.set(stage, fs, held.value)
      : undefined;
  }

  set(stage: CachedStage | null, fs: number, value: Value): Value {
    const { values } = this;
    const key = stageKey(stage, fs);
    values.delete(key);
    values.set(key, { value, method: findMethod(stage?.method ?? '') });
    if (values.size > this.capacity) values.delete([...values.keys()][0]);
    return value;
  }
}
