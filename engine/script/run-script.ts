import type { Warning } from '../design/design-error.js';
import type { ScriptReport } from '../design/script-stage.js';
import type { ScriptStage, Section } from '../design/types.js';
import type { StepCounter } from '../math/step-counter.js';
import { execute } from './execute.js';
import { withPosition, Refusal } from './faults.js';
import { MAX_STEPS, QUICK_STEPS } from './limits.js';
import { parse } from './parser.js';
import { resultSections } from './result.js';
import { RunState } from './run-state.js';
import { RESULTS } from './words.js';

const STEPS_PER_CHARACTER = 300;

export interface BuiltScript {
  readonly sections: readonly Section[];
  readonly warnings: readonly Warning[];
  readonly report: ScriptReport;
}

/** Thrown to abandon a run that has passed `QUICK_STEPS`. */
class NotQuick extends Error {}

/**
 * Runs a script stage that `createDesign` has validated.
 * @throws DesignError on `h2.script`, with the line and column.
 */
export function runScript(stage: ScriptStage, fs: number): BuiltScript {
  const tooMuch = (): Error =>
    new Refusal(
      'the script needs more work than is allowed. Lower the orders, or shorten the vectors.',
    );
  return run(stage, fs, stepLimit(MAX_STEPS, tooMuch));
}

/** The same result or error as `runScript`, or nothing if that would take more than a frame. */
export function runScriptIfQuick(stage: ScriptStage, fs: number): BuiltScript | undefined {
  try {
    return run(
      stage,
      fs,
      stepLimit(QUICK_STEPS, () => new NotQuick()),
    );
  } catch (error) {
    if (error instanceof NotQuick) return undefined;
    throw error;
  }
}

function stepLimit(steps: number, exceeded: () => Error): StepCounter {
  let left = steps;
  return (count) => {
    left -= count;
    if (!(left >= 0)) throw exceeded();
  };
}

function run({ script, values }: ScriptStage, fs: number, countSteps: StepCounter): BuiltScript {
  countSteps(STEPS_PER_CHARACTER * script.length);
  const { statements, end } = parse(script);
  const state = new RunState(fs, countSteps);
  for (const statement of statements) execute(statement, state, values);
  const sections = resultSections(state, end);
  for (const name of Object.keys(RESULTS)) {
    const { value, at } = state.variables.get(name)!;
    withPosition(at, () => state.print(name, value));
  }

  const { sliders, output, warnings, filtersRead, showsBandEdges } = state;
  const edges = showsBandEdges ? [...filtersRead].flatMap((filter) => filter.edges) : [];
  const bandEdges = [...new Set(edges)].sort((x, y) => x - y);
  return { sections, warnings, report: { sliders, output, bandEdges } };
}
