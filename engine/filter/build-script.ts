import type { ScriptStage } from '../design/types.js';
import { runScript } from '../script/run-script.js';
import type { BuiltScript } from '../script/run-script.js';
import { StageMemory } from './stage-memory.js';

/** Recent runs, so that editing another stage does not run the script again. */
export const scriptMemory = new StageMemory<BuiltScript>();

export function buildScript(stage: ScriptStage, fs: number): BuiltScript {
  const built = scriptMemory.recall(stage, fs) ?? runScript(stage, fs);
  return scriptMemory.remember(stage, fs, built);
}
