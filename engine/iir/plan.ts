import { isPassband } from '../design/bands.js';
import type { BasicResponse, Section, Specification } from '../design/types.js';
import { epsilonOf } from './prototypes/prototype.js';
import type { Levels, PrototypeFamily, Tolerances } from './prototypes/prototype.js';
import {
  frequenciesOf,
  toBandpass,
  toBandstop,
  toHighpass,
  toLowpass,
  transformPrototype,
  warp,
} from './transforms.js';
import type { Transform } from './transforms.js';

/** Best first. Edges are the pre-warped ends of the transitions, ascending. */
const TRANSFORMS: Record<BasicResponse, (pass: number[], stop: number[]) => Transform[]> = {
  lowpass: ([edge]) => [toLowpass(edge)],
  highpass: ([edge]) => [toHighpass(edge)],
  bandpass: ([low, high]) => [toBandpass(low * high, high - low)],
  bandstop: (pass, stop) => {
    // Centring on the stopband needs the lowest order, but meets only one passband edge exactly.
    const centreSquared = stop[0] * stop[1];
    const width = Math.min(...pass.map((edge) => Math.abs(edge - centreSquared / edge)));
    return [toBandstop(pass[0] * pass[1], pass[1] - pass[0]), toBandstop(centreSquared, width)];
  },
};

/** The cut-offs in Hz, and those levels that shape the family. */
export interface CutoffShape extends Partial<Levels> {
  readonly cutoffs: readonly number[];
}

/**
 * One way to meet a specification from a prototype. `tightening` is a factor of 1 or more by which
 * the design stays inside both the ripple and the stop level.
 */
export interface Plan {
  /** The fractional prototype order that meets the bands. */
  neededOrder(tightening: number): number;
  build(prototypeOrder: number, tightening: number): Section[];
  /** The shape of what `build` gives, without its gain. */
  shape(prototypeOrder: number, tightening: number): CutoffShape;
}

export function plansFor(
  family: PrototypeFamily,
  { response, bands }: Specification,
  fs: number,
): Plan[] {
  const edges = bands.slice(1).flatMap((band, i) => [
    { band: bands[i], warped: warp(bands[i].to, fs) },
    { band, warped: warp(band.from, fs) },
  ]);
  const passEdges = edges.filter(({ band }) => isPassband(band)).map(({ warped }) => warped);
  const passbands = bands.filter(isPassband);
  const ripple = Math.min(...passbands.map((band) => band.ripple));
  const gain = passbands[0].gain ?? 0;
  const stopEdges = edges.flatMap(({ band, warped }) =>
    isPassband(band) ? [] : [{ warped, depthDb: band.attenuation + gain }],
  );
  const deepestDb = Math.max(...stopEdges.map(({ depthDb }) => depthDb));

  const tolerances = (depthDb: number, tightening: number): Tolerances => ({
    passEpsilon: epsilonOf(ripple / tightening),
    stopEpsilon: epsilonOf(family.monotonicStopband ? depthDb : deepestDb) * tightening,
  });
  const transforms = TRANSFORMS[response as BasicResponse](
    passEdges,
    stopEdges.map(({ warped }) => warped),
  );
  return transforms.map((transform) => {
    const selectivities = stopEdges.map(({ warped }) => transform.toPrototype(warped));
    const stopEdge = Math.max(Math.min(...selectivities), 1 + Number.EPSILON);
    return {
      neededOrder: (tightening) =>
        Math.max(
          ...stopEdges.map(({ depthDb }, i) =>
            selectivities[i] > 1
              ? family.order(selectivities[i], tolerances(depthDb, tightening))
              : Infinity,
          ),
        ),
      build: (order, tightening) => {
        const prototype = family.design(order, stopEdge, tolerances(deepestDb, tightening));
        const centringDb = (ripple - ripple / tightening) / 2;
        return transformPrototype(prototype, transform, gain - centringDb);
      },
      shape: (order, tightening) => {
        const { omega, ...levels } = family.cutoffOf(
          order,
          stopEdge,
          tolerances(deepestDb, tightening),
        );
        return { cutoffs: frequenciesOf(transform, omega, fs), ...levels };
      },
    };
  });
}
