import type { Filter } from '../../../filter/types.js';
import { cascadeOf } from '../../cascade.js';
import { comment } from '../../comments.js';
import { NAME_OPTION } from '../../identifier.js';
import { issuesOf, structureLimitation } from '../../limitations.js';
import { groupSections } from '../../section-groups.js';
import { testVectors } from '../../test-vectors.js';
import type { GeneratedCode, Generator } from '../../types.js';
import { coefficientHeader } from './coefficient-header.js';
import { costTable } from './cost.js';
import { filterFiles } from './filter-files.js';
import { groupCode } from './group-code.js';
import { selfTestText } from './self-test.js';
import { signalPath } from './signal-path.js';
import type { SignalPath } from './signal-path.js';
import { hasCodeFor } from './structures.js';
import { cName } from './syntax.js';

/**
 * As shares of the peak. The code follows the simulator operation for operation, so these are
 * tight.
 */
const TOLERANCES: Readonly<Record<string, number>> = { float: 1e-6, double: 1e-12 };

function selfTest(filter: Filter, name: string, path: SignalPath): GeneratedCode {
  const vectors = testVectors(filter);
  if (vectors.input.re.length === 0) return { files: [], issues: vectors.issues };
  const text = selfTestText(filter, {
    name,
    types: path,
    vectors,
    tolerance: vectors.peak * (TOLERANCES[path.outputPart] ?? 0),
    about: [
      `Compares ${name}.c with the simulator. It prints PASS and returns 0 if they agree:`,
      `  cc ${name}.c ${name}_test.c && ./a.out`,
    ],
    run: [
      `${name}_init(&state);`,
      `output[0] = ${name}_step(&state, input[0]);`,
      `${name}_process(&state, input + 1, output + 1, COUNT - 1);`,
    ],
  });
  return { files: [{ name: `${name}_test.c`, text }], issues: vectors.issues };
}

export const generator: Generator = {
  language: 'c',
  options: {
    name: NAME_OPTION,
    contents: {
      label: 'Contents',
      default: 'filter',
      choices: [
        { value: 'filter', label: 'Whole filter' },
        { value: 'array', label: 'Coefficients, one array' },
        { value: 'arrays', label: 'Coefficients, separate arrays' },
      ],
    },
    flipFeedback: { label: 'Negate feedback coefficients', default: false },
    cost: { label: 'Cost table', default: true },
    selfTest: { label: 'Self-test', default: true },
  },
  generate(filter, options) {
    const issues = issuesOf(filter, (one) => [
      structureLimitation(one, 'The C export', hasCodeFor),
    ]);
    if (issues.length > 0) return { issues };
    const name = cName(options.name);
    const flip = options.flipFeedback === true;
    const groups = groupSections(cascadeOf(filter));
    const codes = groups.map((group) => groupCode(filter, group, name, flip));
    if (options.contents !== 'filter') {
      const layout = { flip, isSeparate: options.contents === 'arrays' };
      const cost = options.cost === true && comment('c', costTable(codes));
      const text = coefficientHeader(filter, groups, name, layout, cost);
      return { files: [{ name: `${name}.h`, text }] };
    }
    const path = signalPath(filter, name, codes);
    const files = filterFiles(filter, name, codes, path, options.cost === true);
    const test = options.selfTest ? selfTest(filter, name, path) : undefined;
    return { files: [...files, ...(test?.files ?? [])], issues: test?.issues };
  },
};
