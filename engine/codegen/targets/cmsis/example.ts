import type { Filter } from '../../../filter/types.js';
import { createProcessor } from '../../../process/create-processor.js';
import { testVectors } from '../../test-vectors.js';
import type { TestVectors } from '../../test-vectors.js';
import type { GeneratedCode } from '../../types.js';
import { selfTestText } from '../c/self-test.js';
import { block } from '../c/syntax.js';

/** How much more round-off than the simulator's is allowed for fused and reordered operations. */
const ROUND_OFF_MARGIN = 16;

/** A narrow filter magnifies round-off, so this measures it: single against double precision. */
function toleranceOf(filter: Filter, { input, peak }: TestVectors): number {
  const { design } = filter;
  if (design.implementation.arithmetic !== 'single') return 1e-9 * peak;
  const implementation = { ...design.implementation, arithmetic: 'double' } as const;
  const [single, double] = [filter, { ...filter, design: { ...design, implementation } }].map(
    (one) => createProcessor(one).process(input.re),
  );
  const error = single.reduce((most, value, n) => Math.max(most, Math.abs(value - double[n])), 0);
  return ROUND_OFF_MARGIN * Math.max(error, 2 ** -23 * peak);
}

/** A `main` that shows the calls, and checks their result against the simulator. */
export function example(
  filter: Filter,
  name: string,
  inputType: string,
  outputType: string,
  countMultiple?: number,
): GeneratedCode {
  const vectors = testVectors(filter, countMultiple);
  if (vectors.input.re.length === 0) return { files: [], issues: vectors.issues };
  const text = selfTestText(filter, {
    name,
    types: { inputType, outputType, inputPart: inputType, outputPart: outputType },
    vectors,
    tolerance: toleranceOf(filter, vectors),
    about: [
      `Shows how to call ${name}.c, and compares its output with the simulator's.`,
      'It prints PASS and returns 0 if they agree. Leave it out of a project that has a main.',
    ],
    run: [
      `arm_status status = ${name}_init(&state);`,
      `if (status == ARM_MATH_SUCCESS) status = ${name}_process(&state, input, output, COUNT);`,
      block(
        'if (status != ARM_MATH_SUCCESS)',
        'printf("FAIL with status %d\\n", (int)status);',
        'return 1;',
      ),
    ],
  });
  return { files: [{ name: `${name}_example.c`, text }], issues: vectors.issues };
}
