import type { Filter } from '../../../filter/types.js';
import { cascadeOf } from '../../cascade.js';
import { comment } from '../../comments.js';
import { designComment, header } from '../../header.js';
import { NAME_OPTION } from '../../identifier.js';
import type { Lines } from '../../layout.js';
import { issuesOf } from '../../limitations.js';
import { groupSections } from '../../section-groups.js';
import type { GeneratedCode, Generator } from '../../types.js';
import { processFunction, sampleMeaning, stateType } from '../c/filter-files.js';
import { cFunction, cName, fileText, headerFile, wrappedSignature } from '../c/syntax.js';
import { CORES } from './cores.js';
import type { Core } from './cores.js';
import { example } from './example.js';
import { countRule, HELIUM_Q31, heliumGuard } from './helium.js';
import { kernelOf, MAX_STAGES, TYPES } from './kernels.js';
import type { Format } from './kernels.js';
import { cmsisLimitations } from './limits.js';
import { processBody } from './process-function.js';

/** Each is a whole number of Helium vectors. */
const BLOCK_SIZES = [8, 16, 32, 64, 128, 256, 512, 1024];

function coreNotes(core: Core, formats: readonly Format[]): Lines {
  const floatBits = formats.includes('f64') ? 64 : formats.includes('f32') ? 32 : 0;
  return [
    `For CMSIS-DSP on a ${core.label}: ${core.flags}`,
    floatBits > core.floatBits &&
      `This core runs ${floatBits}-bit floating point in software, which is slow.`,
  ];
}

function codeFor(filter: Filter, name: string, core: Core, samplesPerBlock: number): GeneratedCode {
  const { implementation } = filter.design;
  const blockSize = `${name.toUpperCase()}_BLOCK_SIZE`;
  const kernels = groupSections(cascadeOf(filter), MAX_STAGES).map((group) =>
    kernelOf(group, { implementation, core, blockSize }),
  );
  const formats = kernels.map(({ format }) => format);
  const blank = implementation.arithmetic === 'single' ? 'f32' : 'f64';
  const [inputType, outputType] = [0, -1].map((end) => TYPES[formats.at(end) ?? blank]);
  const rule = core.hasHelium ? countRule(kernels, blockSize, samplesPerBlock) : undefined;
  const isInexact = Boolean(core.hasHelium) && formats.includes('q31');
  const usesBlocks = inputType !== outputType || kernels.some(({ isFir }) => isFir);

  const init = `arm_status ${name}_init(${name}_state *state)`;
  const { about, call } = processFunction(name, { inputType, outputType });
  const process = `arm_status ${call}`;
  const usage = [
    `static ${name}_state state;`,
    `if (${name}_init(&state) != ARM_MATH_SUCCESS) fail();`,
    `${name}_process(&state, input, output, count);`,
    sampleMeaning(filter),
    coreNotes(core, formats),
    rule && `With Helium, count must be a multiple of ${rule.multiple}.`,
    isInexact && `WARNING: ${HELIUM_Q31}`,
  ];
  const headerText = headerFile(
    name,
    header(filter, 'c', usage),
    [
      ['#include <stddef.h>', '', '#include "arm_math.h"'],
      usesBlocks && [
        '// Longer blocks are filtered in pieces of this many samples. Keep it a multiple of 4.',
        `#define ${blockSize} ${samplesPerBlock}`,
      ],
      stateType(
        name,
        kernels.map(({ members }) => members),
      ),
    ],
    [
      '// Returns to rest. The state points into itself, so call this again after copying it.',
      [`${wrappedSignature(init)};`, '', about],
      rule?.about,
      `${wrappedSignature(process)};`,
    ],
  );
  const success = 'return ARM_MATH_SUCCESS;';
  const sourceText = fileText(
    [comment('c', `See ${name}.h.`), designComment(filter, 'c')],
    `#include "${name}.h"`,
    kernels.length === 0 && '#include <string.h>',
    heliumGuard(core, kernels),
    ...kernels.map(({ coefficients }) => coefficients),
    cFunction(init, kernels.length > 0 ? kernels.map((one) => one.init) : '(void)state;', success),
    cFunction(
      process,
      rule?.check,
      processBody(kernels, blockSize, implementation.fractionLength),
      success,
    ),
  );
  const { files, issues } = example(filter, name, inputType, outputType, rule?.multiple);
  return {
    files: [
      { name: `${name}.h`, text: headerText },
      { name: `${name}.c`, text: sourceText },
      ...files,
    ],
    issues: [...(isInexact ? [{ message: HELIUM_Q31 }] : []), ...issues],
  };
}

export const generator: Generator = {
  language: 'c',
  options: {
    name: NAME_OPTION,
    core: {
      label: 'Core',
      default: 'M4',
      choices: Object.entries(CORES).map(([value, { label }]) => ({ value, label })),
    },
    blockSize: {
      label: 'FIR block size',
      default: 32,
      choices: BLOCK_SIZES.map((value) => ({ value, label: String(value) })),
    },
  },
  generate(filter, { name, core, blockSize }) {
    const issues = issuesOf(filter, cmsisLimitations);
    if (issues.length > 0) return { issues };
    return codeFor(filter, cName(name), CORES[String(core)], Number(blockSize));
  },
};
