import { isCoefficients } from '../../../design/bands.js';
import { stagesOf } from '../../../design/chain.js';
import type { Implementation, Section } from '../../../design/types.js';
import { explicitRoots } from '../../../editing/roots/stage-roots.js';
import type { Filter } from '../../../filter/types.js';
import type { FixedSection } from '../../../fixed/types.js';
import { sectionsOfRoots } from '../../../sections/sections-of-roots.js';
import { isFirStructure, STRUCTURES } from '../../../structures/structures.js';
import type { Structure } from '../../../structures/structures.js';
import { cascadeOf } from '../../cascade.js';
import { implementationFix } from '../../fixes.js';
import {
  complexLimitation,
  settingLimitation,
  structureLimitation,
  withSectionsInH1,
} from '../../limitations.js';
import type { Limitation, LimitationFinder } from '../../limitations.js';
import type { Fix } from '../../types.js';
import { BIQUAD_FAMILIES } from './biquad-families.js';

type Found = ReturnType<LimitationFinder>;

/** The FIR kernels always drop W − 1 bits, so taps are scaled up to that. Undefined if one overflows. */
export function firWords(section: FixedSection, format: Implementation): number[] | undefined {
  const limit = 2 ** (format.wordLength - 1);
  const scale = limit / 2 ** (format.fractionLength - section.postShift);
  const words = section.b.map((word) => word * scale);
  return words.every((word) => word >= -limit && word < limit) ? words : undefined;
}

const isLongIir = ({ b, a }: Section): boolean => a.length > 1 && Math.max(b.length, a.length) > 3;

function asBiquads(section: Section): Section[] {
  if (!isLongIir(section)) return [section];
  return sectionsOfRoots(explicitRoots([section], 'h1'), true).map((one) => one.section);
}

function longSectionLimitation(filter: Filter): Limitation | false {
  const { design, stages, sections } = filter;
  const isBySetting = !design.implementation.biquads && !stagesOf(design.h1).every(isCoefficients);
  const createFix = (): Fix =>
    isBySetting && stages.h1.some(isLongIir)
      ? implementationFix(design, 'Use biquads', { biquads: true })
      : {
          label: 'Split the cascade into biquads in H1',
          design: withSectionsInH1(filter, asBiquads),
        };
  const message = 'CMSIS-DSP runs an IIR as biquads, and this filter has a longer section.';
  return sections.some(isLongIir) && { message, createFix };
}

/** The library has one FIR, which stands for both FIR structures. */
const SUPPORTED: readonly Structure[] = ['df1', 'df2t', 'direct', 'transposed'];

function doublePrecisionLimitation(filter: Filter): Limitation | false {
  const message = 'In double precision CMSIS-DSP has only Direct Form II Transposed.';
  return (
    filter.design.implementation.arithmetic !== 'single' &&
    cascadeOf(filter).some(
      ({ structure, fixed }) => !fixed && BIQUAD_FAMILIES[structure]?.hasDouble === false,
    ) &&
    settingLimitation(filter, message, `Use ${STRUCTURES.df2t.label}`, { structure: 'df2t' })
  );
}

function wordLimitation(filter: Filter): Limitation {
  const { wordLength, fractionLength } = filter.design.implementation;
  const bits = wordLength < 16 ? 16 : 32;
  const message = `CMSIS-DSP's biquads and FIRs take words of 16 or 32 bits, not ${wordLength}.`;
  return settingLimitation(filter, message, `Use ${bits}-bit words`, {
    wordLength: bits,
    fractionLength: fractionLength + bits - wordLength,
    accumulatorLength: 64,
  });
}

function fixedPointLimitations(filter: Filter, sections: readonly FixedSection[]): Found {
  const format = filter.design.implementation;
  const { wordLength, fractionLength, accumulatorLength, overflow, rounding } = format;
  if (wordLength !== 16 && wordLength !== 32) return [wordLimitation(filter)];
  const kernels = `CMSIS-DSP's Q${wordLength - 1} kernels`;
  const shiftOf = ({ postShift }: FixedSection): number => fractionLength - postShift;
  /** The bits of a sum up to the top of its word. */
  const bitsToWordTop = (section: FixedSection): number => wordLength + shiftOf(section);
  const isTooLarge = (section: FixedSection): boolean => {
    if (isFirStructure(section.structure) && firWords(section, format)) return false;
    if (section.b.length > 3) return isFirStructure(section.structure);
    // The biquads must drop a bit, and the Q15 one cuts its result to 32 bits before it saturates.
    const isCut = wordLength === 16 && section.sumLength - shiftOf(section) > 32;
    return shiftOf(section) < 1 || isCut;
  };
  if (sections.some(isTooLarge)) {
    const message = `A coefficient is too large for ${kernels}: an FIR's taps must be below 1, and a biquad's must keep fraction bits. Lower the gain, or use floating point.`;
    return [settingLimitation(filter, message, 'Use single precision', { arithmetic: 'single' })];
  }
  const libraryOverflow = wordLength === 16 ? 'saturate' : 'wrap';
  return [
    overflow !== libraryOverflow &&
      sections.some((section) => section.sumLength > bitsToWordTop(section)) &&
      settingLimitation(
        filter,
        `${kernels} ${libraryOverflow} on overflow, and this filter ${overflow}s.`,
        `${wordLength === 16 ? 'Saturate' : 'Wrap'} on overflow`,
        { overflow: libraryOverflow },
      ),
    rounding !== 'floor' &&
      settingLimitation(
        filter,
        `${kernels} round results down, and this filter rounds them to nearest.`,
        'Round down',
        { rounding: 'floor' },
      ),
    sections.some(
      (section) => accumulatorLength < Math.min(bitsToWordTop(section), section.sumLength),
    ) &&
      settingLimitation(
        filter,
        `${kernels} sum in 64 bits, and this filter's sums can overflow its ${accumulatorLength}.`,
        'Use a 64-bit accumulator',
        { accumulatorLength: 64 },
      ),
  ];
}

/** Settings whose results the library's kernels cannot give. Those that change no bit pass. */
export const cmsisLimitations: LimitationFinder = (filter) => [
  complexLimitation(filter, 'CMSIS-DSP'),
  longSectionLimitation(filter),
  structureLimitation(filter, 'CMSIS-DSP', ({ structure }) => SUPPORTED.includes(structure)) ??
    doublePrecisionLimitation(filter),
  ...(filter.fixedPoint ? fixedPointLimitations(filter, filter.fixedPoint.sections) : []),
];
