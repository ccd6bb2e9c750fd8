import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { format, resolveConfig } from 'prettier';
import { safeParse } from 'valibot';
import { expect, it } from 'vitest';
import { designSchema } from '../../../engine/validation/schema.js';
import { createDesign } from '../../../engine/index.js';
import { V1_PROJECTS } from '../../support/project-files.js';
import { projectSchema } from '../../support/project-schema.js';

const FILE = 'project.schema.json';
const validator = () => new Ajv({ strict: true }).compile(JSON.parse(readFileSync(FILE, 'utf8')));
const DAMAGE = [undefined, null, true, 'auto', 'x', [], [1], {}, -1e16, -1, 0, 0.5, 1, 33, 1e16];

/** Copies of a JSON value, each with one part replaced, dropped or added. */
function* damaged(value) {
  yield* DAMAGE;
  if (typeof value !== 'object' || value === null) return;
  const isList = Array.isArray(value);
  yield isList ? Array(40).fill(value[0]) : { ...value, extra: 1 };
  for (const key of Object.keys(value).slice(0, isList ? 1 : undefined)) {
    for (const part of damaged(value[key]))
      yield Object.assign(isList ? [] : {}, value, { [key]: part });
  }
}

it('is what the engine’s schema gives; `vitest -u` writes it', async () => {
  const options = { ...(await resolveConfig(FILE)), parser: 'json' };
  await expect(await format(JSON.stringify(projectSchema()), options)).toMatchFileSnapshot(
    `../../../${FILE}`,
  );
});

it('accepts every stored project, and judges damaged ones as the engine does', () => {
  const isValid = validator();
  const counts = { accepted: 0, refused: 0 };
  for (const { name, text } of V1_PROJECTS) {
    expect(isValid(JSON.parse(text)), name).toBe(true);
    for (const json of [...damaged(JSON.parse(text))].slice(1).map((one) => JSON.stringify(one))) {
      const project = JSON.parse(json);
      // A `check` relates several fields, which the published schema leaves to the engine.
      const { issues = [] } = safeParse(designSchema, project);
      const hasShape = issues.every(({ type }) => type === 'check');
      if (isValid(project) !== hasShape) expect.fail(`The engine says ${hasShape} to ${json}`);
      if (!hasShape) expect(() => createDesign(project)).toThrow();
      counts[hasShape ? 'accepted' : 'refused']++;
    }
  }
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(1000);
});
