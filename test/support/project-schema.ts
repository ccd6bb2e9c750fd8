// Derives project.schema.json from the engine's own schema. Its test writes the file with `-u`.
import { toJsonSchema } from '@valibot/to-json-schema';
import { designSchema } from '../../engine/validation/schema.js';
import { BUILT_IN_METHODS } from '../../engine/methods/built-in.js';

/** Between them, they reach every branch of a schema that depends on its input. */
const PROBES = [
  {},
  { method: 'roots' },
  { method: 'coefficients' },
  { method: 'chain' },
  { script: '' },
  ...Object.entries(BUILT_IN_METHODS)
    .filter(([, method]) => method.design)
    .map(([id, method]) => ({ ...method.parameters, method: id })),
];
/** JSON has only finite numbers and plain lists, and a `check` relates several fields. */
const UNSAID_ACTIONS = ['finite', 'transform', 'check'];

const DESCRIPTIONS = {
  version: 'The version of the project format.',
  fs: 'Sample rate in Hz.',
  h1: 'The first stage: designed from bands, or given by roots or coefficients. Null passes all.',
  h2: 'The second stage: extra roots, or a script.',
  allpass: 'The third stage: all-pass biquads.',
  bands: 'Ascending, within 0 Hz and fs/2. A passband has a ripple, a stopband an attenuation.',
  ripple: 'Peak to peak, in dB.',
  attenuation: 'In dB below 0 dB.',
  locks: 'What the markers of the band may not move.',
  lock: 'What dragging leaves alone.',
  specification: 'The bands that a user-defined H1 is measured against.',
  gainExponent: 'The gain is multiplied by 10 to this power.',
  values: 'The positions of the sliders, by name.',
  lockedGain: 'Holds the whole cascade at a level in dB, at a frequency in Hz.',
  implementation: 'The structure and the arithmetic. Lengths are in bits.',
  notes: 'Plain text.',
  analyser: 'The set-up of the signal analyser. It never changes the filter.',
};

function overrideSchema({ valibotSchema, jsonSchema, errors }) {
  const { type, keywords, getter } = valibotSchema;
  if (keywords) return { ...jsonSchema, ...keywords };
  if (errors) throw new Error(errors.join(' '));
  if (type === 'lazy') {
    // A chain cannot hold a chain, which gets the schema that refuses an unknown method.
    const schemas = PROBES.map(getter).filter((schema) => schema.type !== 'loose_object');
    const texts = schemas.map((schema) => JSON.stringify(convert(schema)));
    const branches = [...new Set(texts)].map((text) => JSON.parse(text));
    return branches.length > 1 ? { anyOf: branches } : branches[0];
  }
  for (const [key, property] of Object.entries<object>(jsonSchema.properties ?? {})) {
    Object.assign(property, { description: DESCRIPTIONS[key] });
  }
  return undefined;
}

function overrideAction({ valibotAction, jsonSchema, errors }) {
  if (errors && !UNSAID_ACTIONS.includes(valibotAction.type)) throw new Error(errors.join(' '));
  return jsonSchema;
}

function convert(schema) {
  const converted = toJsonSchema(schema, { errorMode: 'ignore', overrideSchema, overrideAction });
  return { ...converted, $schema: undefined, $defs: undefined };
}

export function projectSchema() {
  const { properties, ...rest } = convert(designSchema);
  return {
    ...rest,
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Passband project',
    description:
      'Format version 1. Rules that relate fields, such as the order of band edges, are checked when the project is opened.',
    properties: { $schema: { type: 'string' }, ...properties },
  };
}
