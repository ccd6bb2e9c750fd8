import type { Implementation } from '../../../design/types.js';
import { padded } from '../../cascade.js';
import type { CascadeSection } from '../../cascade.js';
import { lines } from '../../layout.js';
import type { Lines } from '../../layout.js';
import type { SectionGroup } from '../../section-groups.js';
import { labelledRow } from '../c/coefficients.js';
import { array, literal, table } from '../c/syntax.js';
import { BIQUAD_FAMILIES, DIRECT_FORM_1 } from './biquad-families.js';
import { HELIUM } from './cores.js';
import type { Core } from './cores.js';
import { firWords } from './limits.js';

export const TYPES = { q15: 'q15_t', q31: 'q31_t', f32: 'float32_t', f64: 'float64_t' };
export type Format = keyof typeof TYPES;

/** The Q15 biquad counts its stages in an int8_t. */
export const MAX_STAGES = 127;

/** One instance of one of the library's filters. */
export interface Kernel {
  /** The member of the state that holds the instance. */
  readonly instance: string;
  readonly format: Format;
  /** The function that filters a block. */
  readonly run: string;
  /** Whether it takes no more than the block size at a time. */
  readonly isFir: boolean;
  /** Whether a Helium build needs other arrays, or other calls. */
  readonly dependsOnHelium: boolean;
  readonly coefficients: Lines;
  readonly members: Lines;
  readonly init: Lines;
}

export interface Platform {
  readonly implementation: Implementation;
  readonly core: Core;
  /** The macro that holds the block size. */
  readonly blockSize: string;
}

function formatOf(group: SectionGroup, { arithmetic, wordLength }: Implementation): Format {
  if (group.postShift !== undefined) return wordLength === 16 ? 'q15' : 'q31';
  return arithmetic === 'single' ? 'f32' : 'f64';
}

function biquadRow({ b, a, fixed }: CascadeSection, format: Format): string[] {
  const [b0, b1, b2] = padded(fixed?.b ?? b, 3);
  const feedback = padded(fixed?.feedback ?? a.slice(1).map((value) => 0 - value), 2);
  const row = [b0, ...(format === 'q15' ? [0] : []), b1, b2, ...feedback];
  return row.map((value) => literal(value, TYPES[format]));
}

function biquads(group: SectionGroup, format: Format, { implementation, core }: Platform): Kernel {
  const { name, sections, postShift } = group;
  const type = TYPES[format];
  const count = sections.length;
  // In fixed point the transposed form gives the same bits as Direct Form I.
  const { prefix, instanceType, stateLength, dependsOnHelium } =
    postShift === undefined ? BIQUAD_FAMILIES[group.structure]! : DIRECT_FORM_1;
  const rows = sections.map((section) => biquadRow(section, format));
  const { wordLength, fractionLength } = implementation;
  // The kernels take a word to have W − 1 fraction bits.
  const shift = postShift === undefined ? [] : [postShift + wordLength - 1 - fractionLength];
  const call = (verb: string, ...rest: readonly (string | number)[]): string =>
    `${prefix}_${verb}_${format}(\n    &state->${name}, ${[count, `${name}_coefficients`, ...rest].join(', ')});`;
  const plainInit = call('init', `state->${name}_state`, ...shift);
  const hasTable = dependsOnHelium && format === 'f32' && core.hasHelium;
  const ifHelium = `#if ${HELIUM.float}`;
  return {
    instance: name,
    format,
    run: `${prefix}_${format}`,
    isFir: false,
    dependsOnHelium,
    coefficients: [
      `// b0, ${format === 'q15' ? '0, ' : ''}b1, b2, -a1, -a2 for each biquad.` +
        (postShift === undefined ? '' : ` The postShift is ${shift[0]}.`),
      table(
        `${type} ${name}_coefficients[${rows.flat().length}]`,
        rows.map((row, k) => labelledRow(sections[k].label, row, false)),
      ),
    ],
    members: [
      `${instanceType}_${format} ${name};`,
      `${type} ${name}_state[${stateLength * count}];`,
      hasTable && [ifHelium, `arm_biquad_mod_coef_f32 ${name}_helium[${count}];`, '#endif'],
    ],
    init: hasTable
      ? [
          ifHelium,
          call('mve_init', `state->${name}_helium`, `state->${name}_state`),
          ['#else', plainInit, '#endif'],
        ]
      : plainInit,
  };
}

/** Helium reads taps in vectors of `lanes`, and its state has room for `blocks` blocks. */
function firLayout(format: Format, taps: number, core: Core): { lanes: number; blocks: number } {
  if (!core.hasHelium || format === 'f64') return { lanes: 1, blocks: 1 };
  // Above 32 taps the Q15 kernel copies two blocks in, though its manual asks for room for one.
  if (format === 'q15') return { lanes: 8, blocks: taps > 32 ? 2 : 1 };
  return { lanes: 4, blocks: format === 'q31' ? 3 : 2 };
}

function fir(name: string, taps: readonly number[], format: Format, platform: Platform): Kernel {
  const type = TYPES[format];
  const isQ15 = format === 'q15';
  const { lanes, blocks } = firLayout(format, taps.length, platform.core);
  // Zeros after the last tap add no delay. Reversed, they come first.
  const count = isQ15 ? Math.max(4, taps.length + (taps.length % 2)) : taps.length;
  const stored = padded(padded(taps, count).reverse(), lanes * Math.ceil(count / lanes));
  const stateLength = `${count} + ${blocks > 1 ? `${blocks} * ` : ''}${platform.blockSize}${isQ15 ? '' : ' - 1'}`;
  const call = `arm_fir_init_${format}(\n    &state->${name}, ${count}, ${name}_coefficients, state->${name}_state, ${platform.blockSize});`;
  return {
    instance: name,
    format,
    run: `arm_fir_${format}`,
    isFir: true,
    dependsOnHelium: format !== 'f64',
    coefficients: [
      '// The taps in reverse, so that b0 is the last.',
      count > taps.length &&
        '// Leading zeros make their number even and at least 4, without delay.',
      stored.length > count && `// Zeros after b0 fill the last Helium vector of ${lanes}.`,
      array(
        type,
        `${name}_coefficients`,
        stored.map((value) => literal(value, type)),
      ),
    ],
    members: [`arm_fir_instance_${format} ${name};`, `${type} ${name}_state[${stateLength}];`],
    init: isQ15
      ? lines(
          `const arm_status ${name}_status = ${call}`,
          `if (${name}_status != ARM_MATH_SUCCESS) return ${name}_status;`,
        )
      : call,
  };
}

export function kernelOf(group: SectionGroup, platform: Platform): Kernel {
  const format = formatOf(group, platform.implementation);
  const [{ b, fixed }] = group.sections;
  // A few taps that are too large for the FIR kernel fit a biquad, which has a post-shift.
  const taps = group.kind === 'fir' && (fixed ? firWords(fixed, platform.implementation) : b);
  return taps ? fir(group.name, taps, format, platform) : biquads(group, format, platform);
}
