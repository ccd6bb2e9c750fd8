import type { SourcePosition, Warning } from '../design/design-error.js';
import type { Slider } from '../design/script-stage.js';
import type { StepCounter } from '../math/step-counter.js';
import { MAX_OUTPUT_LINES, MAX_WARNINGS } from './limits.js';
import { linesOf } from './print.js';
import type { PrintMode } from './print.js';
import type { DigitalFilter, Value } from './values.js';

const STEPS_PER_PRINTED_CHARACTER = 100;

export interface Variable {
  readonly value: Value;
  /** Where it was last set. */
  readonly at: SourcePosition;
}

/**
 * The state of one run of a script. Variables are kept in a Map, so that no name in a script can
 * reach a property of a JavaScript object.
 */
export class RunState {
  readonly variables = new Map<string, Variable>();
  readonly sliders: Slider[] = [];
  readonly output: string[] = [];
  readonly warnings: Warning[] = [];
  /** The filter objects that the script has read from. */
  readonly filtersRead = new Set<DigitalFilter>();
  showsBandEdges = false;

  constructor(
    readonly fs: number,
    readonly countSteps: StepCounter,
  ) {}

  print(name: string, value: Value, mode?: PrintMode): void {
    if (this.output.length > MAX_OUTPUT_LINES) return;
    for (const line of linesOf(name, value, mode)) {
      this.countSteps(STEPS_PER_PRINTED_CHARACTER * line.length);
      this.output.push(line);
    }
    if (this.output.length > MAX_OUTPUT_LINES) {
      this.output.splice(MAX_OUTPUT_LINES, Infinity, '… The rest of the output is left out.');
    }
  }

  get hasRoomForWarning(): boolean {
    return this.warnings.length < MAX_WARNINGS;
  }

  warn({ line }: SourcePosition, message: string): void {
    if (!this.hasRoomForWarning) return;
    this.warnings.push({ code: 'script', message: `Line ${line} of the script: ${message}` });
  }
}
