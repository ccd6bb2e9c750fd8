import type { Design, H1, ScriptStage } from './types.js';

// What can be told of a scripted H2 without running it.

/** An `interface` variable of a script. */
export interface Slider {
  readonly name: string;
  readonly minimum: number;
  readonly maximum: number;
  readonly step: number;
  readonly default: number;
  /** The one that the script ran with. */
  readonly value: number;
}

/** What a script gives besides its filter. */
export interface ScriptReport {
  readonly sliders: readonly Slider[];
  /** The lines that it printed. */
  readonly output: readonly string[];
  /** Hz, ascending. Empty without `ShowH2DM`. */
  readonly bandEdges: readonly number[];
}

const COMMENT_OR_STRING = /\/\/[^\r\n]*|["“”][^"“”\r\n]*["“”]/g;
const CLEAR_H1 = /\bClearH1\b/;

export function scriptOf({ h2 }: Pick<Design, 'h2'>): ScriptStage | undefined {
  return h2 && 'script' in h2 ? h2 : undefined;
}

/** `ClearH1` is a reserved word, so in a script that runs it can only be the directive. */
export function clearsH1(design: Pick<Design, 'h2'>): boolean {
  const script = scriptOf(design)?.script ?? '';
  return CLEAR_H1.test(script) && CLEAR_H1.test(script.replace(COMMENT_OR_STRING, ' '));
}

/** H1, unless the script takes it out of the cascade. The design keeps it for when that ends. */
export function activeH1(design: Pick<Design, 'h1' | 'h2'>): H1 | null {
  return clearsH1(design) ? null : design.h1;
}
