import { safeParse } from 'valibot';
import { formatHz } from '../units/format.js';
import { isDesignedFir } from '../methods/methods.js';
import { DEFAULT_STRUCTURES } from '../structures/structures.js';
import { checkGain, completeH1 } from './complete-stage.js';
import { DesignError } from '../design/design-error.js';
import { schemaError } from '../design/schema-error.js';
import { designSchema } from './schema.js';
import type { ParsedDesign } from './schema.js';
import type { Design, H1, Implementation } from '../design/types.js';
import type { PartialDesign } from './partial-design.js';

/** Designs that this function made. They are frozen, so they need no second check. */
const created = new WeakSet<object>();

/**
 * Fills in defaults and validates. The result is a frozen copy that survives JSON unchanged.
 * @throws DesignError
 */
export function createDesign(partial: PartialDesign = {}): Design {
  if (created.has(partial)) return partial as Design;
  if (Array.isArray(partial)) throw new DesignError('', 'A design must be an object, not a list.');
  const result = safeParse(designSchema, partial, { abortEarly: true });
  if (!result.success) throw schemaError(result.issues[0]);

  const { version, fs, h2, allpass, lockedGain, notes } = result.output;
  const h1 = result.output.h1 && completeH1(result.output.h1, fs);
  if (h2 && 'gain' in h2) checkGain(h2, 'h2');
  allpass.sections.forEach(({ frequency }, index) =>
    checkFrequency(frequency, 0, fs / 2, `allpass.sections[${index}].frequency`),
  );
  if (lockedGain) checkFrequency(lockedGain.frequency, -fs / 2, fs / 2, 'lockedGain.frequency');

  const design = frozenJson<Design>({
    version,
    fs,
    h1,
    h2,
    allpass,
    lockedGain: lockedGain ?? undefined,
    implementation: completeImplementation(result.output.implementation, h1),
    notes,
    analyser: result.output.analyser ?? undefined,
  });
  created.add(design);
  return design;
}

function checkFrequency(hz: number, lowest: number, highest: number, field: string): void {
  if (hz >= lowest && hz <= highest) return;
  throw new DesignError(
    field,
    `The frequency must be from ${formatHz(lowest)} to ${formatHz(highest)}, not ${formatHz(hz)}.`,
  );
}

function completeImplementation(
  parsed: ParsedDesign['implementation'],
  h1: H1 | null,
): Implementation {
  const { arithmetic, biquads, wordLength, overflow, rounding, scaling } = parsed;
  const {
    structure = DEFAULT_STRUCTURES[isDesignedFir(h1) ? 'fir' : 'iir'],
    fractionLength = wordLength - 1,
    accumulatorLength = wordLength > 16 ? 64 : 40,
  } = parsed;
  if (fractionLength >= wordLength) {
    throw new DesignError(
      'implementation.fractionLength',
      `A ${wordLength}-bit word has a sign bit, so its fraction length must be at most ${wordLength - 1}.`,
    );
  }
  if (accumulatorLength < wordLength) {
    throw new DesignError(
      'implementation.accumulatorLength',
      `The accumulator must be at least as long as a word, ${wordLength} bits.`,
    );
  }
  return {
    arithmetic,
    structure,
    biquads,
    wordLength,
    fractionLength,
    accumulatorLength,
    overflow,
    rounding,
    scaling,
  };
}

/** Drops what JSON would (undefined fields, the sign of zero) and freezes the rest. */
function frozenJson<Value>(value: Value): Value {
  if (value === 0) return 0 as Value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(frozenJson)) as Value;
  const entries = Object.entries(value as Record<string, unknown>)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [key, frozenJson(item)]);
  return Object.freeze(Object.fromEntries(entries)) as Value;
}
