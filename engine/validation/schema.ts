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
import type { ResponseType, H1 } from '../design/types.js';
import { typeOf } from '../methods/parameter-types.js';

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

function specificationFields(method: string | undefined): v.ObjectEntries {
  return {
    method: v.optional(oneOf(methodIds().filter(designsFromBands))),
    response: v.optional(oneOf(RESPONSES)),
    bands: v.optional(listOf(band, 1, limits.MAX_BANDS)),
    order: v.optional(order, 'auto'),
    ...optionalFields(bandOptionsOf(method)),
  };
}

const methodIn = (input: unknown): string | undefined =>
  (Object(input) as { method?: string }).method;
const specification = v.optional(v.lazy((input) => fields(specificationFields(methodIn(input)))));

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

const USER_DEFINED_FIELDS = new Map<unknown, v.ObjectEntries>([
  ['roots', { ...roots, method: v.literal('roots'), specification }],
  ['coefficients', { method: v.literal('coefficients'), sections: sectionList, specification }],
]);

/** The fields of a stage, which depend on its method. `extra` are those that a chain adds. */
function stageSchema(input: unknown, extra?: v.ObjectEntries): v.GenericSchema {
  const method = methodIn(input);
  const userDefined = USER_DEFINED_FIELDS.get(method);
  if (userDefined) return fields({ ...userDefined, ...extra });
  if (method !== undefined && !findMethod(method)) {
    return v.looseObject({ method: oneOf(methodIds()) });
  }
  if (method === undefined || !asksForParameters(method, Object.keys(input as object))) {
    return fields({ ...specificationFields(method), ...extra });
  }
  const { parameters } = parameterDesignerOf(method);
  return fields({ method: v.literal(method), ...optionalFields(parameters), ...extra });
}

const nameMessage = `text of at most ${limits.MAX_STAGE_NAME_LENGTH} characters`;
const labels = {
  name: v.optional(
    v.pipe(v.string(nameMessage), v.maxLength(limits.MAX_STAGE_NAME_LENGTH, nameMessage)),
  ),
  enabled: flag,
};

const chain = fields({
  method: v.literal('chain'),
  stages: v.optional(
    listOf(
      v.lazy((input) => stageSchema(input, labels)),
      0,
      limits.MAX_CHAIN_STAGES,
    ),
    [],
  ),
  specification,
});

/** It has the shape of an H1, though a default may be missing. */
const h1 = v.lazy((input) =>
  methodIn(input) === 'chain' ? chain : stageSchema(input),
) as v.GenericSchema<unknown, H1>;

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
