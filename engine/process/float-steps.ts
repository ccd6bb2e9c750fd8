import type { Section } from '../design/types.js';
import { isComplex } from '../response/cascade.js';
import type { ByStructure, Structure } from '../structures/structures.js';
import {
  Df1Biquad,
  Df2Biquad,
  Df2tBiquad,
  Df2tBiquadPair,
  Df2tMirroredQuad,
} from './double-biquads.js';
import { DoubleFir } from './double-fir.js';
import { FloatSection } from './float-section.js';
import type { Kernel, Step } from './kernel.js';
import { MIN_PARTITIONED_TAPS, PartitionedFir } from './partitioned-fir.js';
import { SingleDf1Biquad, SingleDf2Biquad, SingleDf2tBiquad } from './single-biquads.js';
import { SingleFir } from './single-fir.js';

/** A hand-tuned kernel for real sections. It computes what their structure's equations do. */
interface FastPath {
  /** How many neighbouring sections it runs at once. */
  readonly sectionCount: number;
  accepts(section: Section): boolean;
  create(sections: readonly Section[]): Kernel;
}

const isBiquad = ({ b, a }: Section): boolean => b.length <= 3 && a.length <= 3;
const isMirroredBiquad = (section: Section): boolean =>
  isBiquad(section) && section.b[2] === section.b[0];

function biquads(
  Biquads: new (sections: readonly Section[]) => Kernel,
  sectionCount = 1,
  accepts = isBiquad,
): FastPath {
  return { sectionCount, accepts, create: (sections) => new Biquads(sections) };
}

function fir(create: (taps: readonly number[]) => Kernel, fewestTaps = 1): FastPath {
  return {
    sectionCount: 1,
    accepts: ({ b }) => b.length >= fewestTaps,
    create: ([{ b }]) => create(b),
  };
}

const FIR_BY_FFT = fir((taps) => new PartitionedFir(taps), MIN_PARTITIONED_TAPS);

/** The fastest comes first in each list. */
const DOUBLE_PATHS: ByStructure<readonly FastPath[]> = {
  df1: [biquads(Df1Biquad)],
  df2: [biquads(Df2Biquad)],
  df2t: [
    biquads(Df2tMirroredQuad, 4, isMirroredBiquad),
    biquads(Df2tBiquadPair, 2),
    biquads(Df2tBiquad),
  ],
  direct: [FIR_BY_FFT, fir((taps) => new DoubleFir(taps, false))],
  transposed: [FIR_BY_FFT, fir((taps) => new DoubleFir(taps, true))],
};

const SINGLE_PATHS: ByStructure<readonly FastPath[]> = {
  df1: [biquads(SingleDf1Biquad)],
  df2: [biquads(SingleDf2Biquad)],
  df2t: [biquads(SingleDf2tBiquad)],
  direct: [fir((taps) => new SingleFir(taps, false))],
  transposed: [fir((taps) => new SingleFir(taps, true))],
};

/** Kernels for these sections: a fast path where there is one, or else the structure's equations. */
export function floatSteps(
  sections: readonly Section[],
  structures: readonly Structure[],
  single: boolean,
): Step[] {
  const steps: Step[] = [];
  for (let first = 0; first < sections.length;) {
    const structure = structures[first];
    const canRun = ({ sectionCount, accepts }: FastPath): boolean =>
      Array.from({ length: sectionCount }, (_, k) => first + k).every(
        (k) => structures[k] === structure && !isComplex([sections[k]]) && accepts(sections[k]),
      );
    const path = (single ? SINGLE_PATHS : DOUBLE_PATHS)[structure]?.find(canRun);
    const group = sections.slice(first, first + (path?.sectionCount ?? 1));
    steps.push({
      complex: isComplex(group),
      create: () => path?.create(group) ?? new FloatSection(group[0], structure, single),
    });
    first += group.length;
  }
  return steps;
}
