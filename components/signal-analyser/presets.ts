import { parseQuantity } from '../../engine/entries/numbers.js';
import { createAnalyserSetup, mergeSetup } from '../../engine/entries/signals.js';
import type { AnalyserSetup, PartialAnalyserSetup } from '../../engine/entries/signals.js';

/** `sine-a` and `sineA` both name the source `sineA`. */
function sourceList(text: string): unknown {
  const names = text.split(/[\s,]+/).filter(Boolean);
  return text === 'auto'
    ? text
    : names.map((name) => name.replace(/-[ab]$/, (end) => end[1].toUpperCase()));
}

/** What each attribute sets. `preset` comes first, so that the others win over it. */
const ATTRIBUTES = {
  preset: (text: string): unknown => JSON.parse(text),
  sources: (text: string): unknown => ({ generator: { sources: sourceList(text) } }),
  mode: (mode: string): unknown => ({ run: { mode } }),
  frame: (text: string): unknown => ({
    run: { frameLength: text === 'auto' ? text : parseQuantity(text) },
  }),
  view: (view: string): unknown => ({ spectrum: { view } }),
  window: (window: string): unknown => ({ spectrum: { window } }),
  measure: (method: string): unknown => ({ measure: { method } }),
};

export type PresetName = keyof typeof ATTRIBUTES;
export const PRESET_NAMES = Object.keys(ATTRIBUTES) as PresetName[];

export interface Preset {
  readonly setup: AnalyserSetup;
  /** One for each attribute that was refused, and so left out. */
  readonly errors: readonly string[];
}

export function applyPresets(
  attributes: Readonly<Partial<Record<PresetName, string | null>>>,
  base: AnalyserSetup = createAnalyserSetup(),
): Preset {
  let setup = base;
  const errors: string[] = [];
  for (const name of PRESET_NAMES) {
    const text = String(attributes[name] ?? '').trim();
    if (!text) continue;
    try {
      setup = createAnalyserSetup(
        mergeSetup(setup, ATTRIBUTES[name](text) as PartialAnalyserSetup),
      );
    } catch (error) {
      errors.push(`The ${name} attribute: ${(error as Error).message}`);
    }
  }
  return { setup, errors };
}
