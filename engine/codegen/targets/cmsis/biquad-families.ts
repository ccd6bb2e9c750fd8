import type { ByStructure } from '../../../structures/structures.js';

/** The library's biquad functions for one structure. */
export interface BiquadFamily {
  /** What the names of its functions start with. */
  readonly prefix: string;
  readonly instanceType: string;
  /** The values of state for each biquad. */
  readonly stateLength: number;
  readonly hasDouble: boolean;
  /** Whether a Helium build needs other arrays, or other calls. */
  readonly dependsOnHelium: boolean;
}

/** The only family with fixed-point functions. */
export const DIRECT_FORM_1: BiquadFamily = {
  prefix: 'arm_biquad_cascade_df1',
  instanceType: 'arm_biquad_casd_df1_inst',
  stateLength: 4,
  hasDouble: false,
  dependsOnHelium: true,
};

/** In floating point, where each structure rounds differently. */
export const BIQUAD_FAMILIES: ByStructure<BiquadFamily> = {
  df1: DIRECT_FORM_1,
  df2t: {
    prefix: 'arm_biquad_cascade_df2T',
    instanceType: 'arm_biquad_cascade_df2T_instance',
    stateLength: 2,
    hasDouble: true,
    dependsOnHelium: false,
  },
};
