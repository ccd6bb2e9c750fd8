import { createDesign } from '../../validation/create-design.js';
import { DesignError } from '../../design/design-error.js';
import type { Design } from '../../design/types.js';
import type { PartialDesign } from '../../validation/partial-design.js';
import { embeddedJson } from './embedded-design.js';

export const MAX_PROJECT_LENGTH = 8_000_000;

// prettier-ignore
const DESIGN_FIELDS: readonly (keyof Design)[] =
  ['version', 'fs', 'h1', 'h2', 'allpass', 'lockedGain', 'implementation', 'notes', 'analyser'];

/** A design as JSON text. Every number reads back identical. */
export function serializeProject(design: Design): string {
  return `${JSON.stringify(createDesign(design), null, 2)}\n`;
}

/**
 * Reads a project file, or the design that a file from `generateCode` carries.
 * @throws DesignError with the cause, if the text is not a design that this release can read.
 */
export function parseProject(text: string): Design {
  if (typeof text !== 'string') {
    throw new DesignError('', 'Give the project as text. Read its file as UTF-8 first.');
  }
  if (text.length > MAX_PROJECT_LENGTH) {
    throw new DesignError('', `A project has at most ${MAX_PROJECT_LENGTH} characters.`);
  }
  // Trimming also takes off a byte-order mark.
  const trimmed = text.trim();
  const json = trimmed.startsWith('{') ? trimmed : (embeddedJson(trimmed) ?? trimmed);
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch (error) {
    throw new DesignError('', `The project is not valid JSON${causeOf(error as Error, json)}`);
  }
  return createDesign(designIn(parsed));
}

function causeOf({ message }: Error, json: string): string {
  if (json === '') return ': it is empty.';
  if (!/^[{[]/.test(json)) {
    return /^\{\s*"/m.test(json)
      ? ': remove the text before its first { and after its last }.'
      : ', nor an exported file with its "passband|" comment lines.';
  }
  const withLine = message.replace(
    /at position (\d+)$/,
    (_, position) => `at line ${json.slice(0, Number(position)).split('\n').length}`,
  );
  return `: ${withLine.replace(/\s+/g, ' ').replace(/ is not valid JSON$/, '')}`;
}

function designIn(parsed: unknown): PartialDesign {
  const fields = { ...(parsed as { version?: unknown; $schema?: unknown }) };
  if (!DESIGN_FIELDS.some((key) => key in fields)) {
    throw new DesignError(
      '',
      'The JSON is not a project: it has none of its fields, such as fs or h1.',
    );
  }
  if (typeof fields.version === 'number' && fields.version > 1) {
    throw new DesignError(
      'version',
      `The project has format version ${fields.version}, from a newer release. This one reads version 1.`,
    );
  }
  // `$schema` is only for editors, which use it to find the JSON Schema.
  delete fields.$schema;
  return fields as PartialDesign;
}
