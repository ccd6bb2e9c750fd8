import * as v from 'valibot';
import { analyserSchema } from './analyser-schema.js';
import {
  asksForParameters,
  designsFromBands,
  findMethod,
  methodIds,
  parameterDesignerOf,
  bandOptionsOf,
} from '../methods/methods.js';
import { typeOf } from '../methods/parameters.js';
import type { Parameter } from '../methods/parameters.js';
import { STRUCTURE_IDS } from '../structures/structures.js';
import {
  between,
  boolean,
  custom,
  fields,
  finite,
  listOf,
  oneOf,
  wholeBetween,
} from '../design/schema-pieces.js';
import * as limits from '../design/limits.js';
import { sectionList } from '../design/section-schema.js';
import { RESPONSES } from '../design/types.js';
import type {
  CoefficientsStage,
  ParameterStage,
  ResponseType,
  RootsStage,
} from '../design/types.js';

// Each message completes "<the field's name> must be …".

const flag = v.optional(boolean);
const level = between(-limits.MAX_GAIN_DB, limits.MAX_GAIN_DB, 'dB');

const band = fields({
  from: finite,
  to: finite,
  ripple: v.optional(between(limits.MIN_RIPPLE_DB, limits.MAX_RIPPLE_DB, 'dB')),
  gain: v.optional(level),
  attenuation: v.optional(between(limits.MIN_RIPPLE_DB, limits.MAX_ATTENUATION_DB, 'dB')),
  locks: v.optional(fields({ from: flag, to: flag, level: flag })),
});

const orderMessage = `"auto" or a whole number from 1 to ${limits.MAX_FIR_ORDER}`;
const order = v.union(
  [v.literal('auto'), wholeBetween(1, limits.MAX_FIR_ORDER, orderMessage)],
  orderMessage,
);

function optionalFields(parameters: Readonly<Record<string, Parameter>>): v.ObjectEntries {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, one]) => [name, v.optional(typeOf(one).schema(one))]),
  );
}

export interface ParsedSpecification {
  readonly method?: string | undefined;
  readonly response?: ResponseType | undefined;
  readonly bands?: readonly ParsedBand[] | undefined;
  readonly order: number | 'auto';
}

const specification = v.lazy((input): v.GenericSchema<unknown, ParsedSpecification> => {
  const methods = methodIds().filter(designsFromBands);
  const { method } = Object(input) as { method?: string };
  return fields({
    method: v.optional(oneOf(methods)),
    response: v.optional(oneOf(RESPONSES)),
    bands: v.optional(listOf(band, 1, limits.MAX_BANDS)),
    order: v.optional(order, 'auto'),
    ...optionalFields(bandOptionsOf(method)),
  });
});

const root = fields({
  re: finite,
  im: v.optional(finite, 0),
  lock: v.optional(oneOf(['radius', 'frequency'])),
});

const roots = {
  method: v.optional(oneOf(['roots']), 'roots'),
  zeros: v.optional(listOf(root, 0, limits.MAX_STAGE_ORDER), []),
  poles: v.optional(listOf(root, 0, limits.MAX_STAGE_ORDER), []),
  gain: v.optional(finite, 1),
  gainIm: v.optional(finite),
  gainExponent: v.optional(wholeBetween(-100_000, 100_000)),
  delay: v.optional(wholeBetween(0, limits.MAX_STAGE_ORDER)),
};

const USER_DEFINED_STAGES = new Map<unknown, v.GenericSchema<unknown, ParsedUserDefined>>([
  [
    'roots',
    fields({ ...roots, method: v.literal('roots'), specification: v.optional(specification) }),
  ],
  [
    'coefficients',
    fields({
      method: v.literal('coefficients'),
      sections: sectionList,
      specification: v.optional(specification),
    }),
  ],
]);

export type ParsedUserDefined = (
  Omit<RootsStage, 'specification'> | Omit<CoefficientsStage, 'specification'>
) & {
  readonly specification?: ParsedSpecification | undefined;
};
export type ParsedStage = ParsedSpecification | ParsedUserDefined | ParameterStage;

const h1 = v.lazy((input): v.GenericSchema<unknown, ParsedStage> => {
  const given = Object(input) as { method?: string };
  const { method } = given;
  const userDefined = USER_DEFINED_STAGES.get(method);
  if (userDefined || method === undefined) return userDefined ?? specification;
  if (!findMethod(method)) return v.looseObject({ method: oneOf(methodIds()) }) as never;
  if (!asksForParameters(method, Object.keys(given))) return specification;
  const { parameters } = parameterDesignerOf(method);
  return fields({ method: v.literal(method), ...optionalFields(parameters) });
});

const scriptMessage = `text of at most ${limits.MAX_SCRIPT_LENGTH} characters`;

/** Not `v.record`, which would drop a slider that is named `constructor`. */
function isSliderValues(input: unknown): boolean {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return false;
  const values = Object.values(input);
  return values.length <= limits.MAX_SLIDERS && values.every(Number.isFinite);
}

const script = fields({
  script: v.pipe(v.string(scriptMessage), v.maxLength(limits.MAX_SCRIPT_LENGTH, scriptMessage)),
  values: v.optional(
    custom<Record<string, number>>(
      isSliderValues,
      `an object of at most ${limits.MAX_SLIDERS} finite numbers, by slider name`,
      {
        type: 'object',
        maxProperties: limits.MAX_SLIDERS,
        additionalProperties: { type: 'number' },
      },
    ),
    {},
  ),
});

const h2Roots = fields({ ...roots, biquads: flag });
const h2 = v.lazy((input) => ('script' in Object(input) ? script : h2Roots));

const allpassSection = fields({
  frequency: finite,
  radius: v.pipe(finite, v.minValue(0, 'at least 0'), v.ltValue(1, 'less than 1')),
  lock: v.optional(oneOf(['radius', 'frequency', 'both'])),
});

const implementation = fields({
  arithmetic: v.optional(oneOf(['double', 'single', 'fixed']), 'double'),
  structure: v.optional(oneOf(STRUCTURE_IDS)),
  biquads: v.optional(boolean, true),
  wordLength: v.optional(wholeBetween(8, 32), 16),
  fractionLength: v.optional(wholeBetween(0, 31)),
  accumulatorLength: v.optional(wholeBetween(8, 64)),
  overflow: v.optional(oneOf(['saturate', 'wrap']), 'saturate'),
  rounding: v.optional(oneOf(['floor', 'nearest']), 'floor'),
  scaling: v.optional(oneOf(['none', 'l1', 'l2', 'linf']), 'none'),
});

const notesMessage = `text of at most ${limits.MAX_NOTES_LENGTH} characters`;

/** The shape of a design, and the defaults that depend on nothing else in it. */
export const designSchema = fields({
  version: v.optional(v.literal(1, '1, the only version that this release reads'), 1),
  fs: v.optional(between(limits.MIN_FS_HZ, limits.MAX_FS_HZ, 'Hz'), 48_000),
  h1: v.optional(v.nullable(h1), {}),
  h2: v.nullish(h2, null),
  allpass: v.optional(
    fields({
      enabled: v.optional(boolean, true),
      sections: v.optional(listOf(allpassSection, 0, limits.MAX_ALLPASS_SECTIONS), []),
    }),
    {},
  ),
  lockedGain: v.nullish(fields({ frequency: finite, level })),
  implementation: v.optional(implementation, {}),
  notes: v.optional(
    v.pipe(v.string(notesMessage), v.maxLength(limits.MAX_NOTES_LENGTH, notesMessage)),
    '',
  ),
  analyser: v.nullish(v.lazy(() => analyserSchema)),
});

export type ParsedDesign = v.InferOutput<typeof designSchema>;
export type ParsedBand = v.InferOutput<typeof band>;
