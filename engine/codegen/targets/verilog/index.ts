import type { Filter } from '../../../filter/types.js';
import type { FixedSection } from '../../../fixed/types.js';
import type { Structure } from '../../../structures/structures.js';
import { cascadeOf } from '../../cascade.js';
import { header } from '../../header.js';
import { NAME_OPTION } from '../../identifier.js';
import type { Lines } from '../../layout.js';
import {
  complexLimitation,
  floatingPointLimitation,
  issuesOf,
  structureLimitation,
} from '../../limitations.js';
import type { LimitationFinder } from '../../limitations.js';
import { groupSections } from '../../section-groups.js';
import type { SectionGroup } from '../../section-groups.js';
import { testVectors } from '../../test-vectors.js';
import type { Generator } from '../../types.js';
import { fileText } from '../c/syntax.js';
import { biquadModule, biquadParameters, transposedModule } from './sections.js';
import { moduleName, signed, streamModule } from './syntax.js';
import { testBench } from './test-bench.js';

/** Sums are exact, so a direct form and its transposed form give the same bits, and share modules. */
const SUPPORTED: readonly Structure[] = ['df1', 'df2t', 'direct', 'transposed'];

const limitations: LimitationFinder = (filter) => [
  floatingPointLimitation(filter, 'The Verilog'),
  complexLimitation(filter, 'The Verilog'),
  // Sections in floating point are refused above.
  structureLimitation(
    filter,
    'The Verilog',
    ({ structure, fixed }) => !fixed || SUPPORTED.includes(structure),
  ),
];

const wordsOf = ({ sections }: SectionGroup): FixedSection[] =>
  sections.flatMap(({ fixed }) => fixed ?? []);

/** Each section is one stage of a pipeline. */
function instances(groups: readonly SectionGroup[], name: string, wordLength: number): Lines {
  const stages = groups.flatMap((group) => wordsOf(group).map((words) => ({ group, words })));
  const link = (k: number, signal: string): string =>
    k === 0 ? `in_${signal}` : k === stages.length ? `out_${signal}` : `${signal}${k}`;
  return stages.map(({ group, words }, k) => {
    const parameters =
      group.kind === 'biquads' ? ` #(\n    ${biquadParameters(words, wordLength)}\n)` : '';
    return [
      k > 0 && '',
      k + 1 < stages.length && [`wire valid${k + 1};`, `wire ${signed(wordLength)} data${k + 1};`],
      `${name}_${group.name}${parameters} section${k + 1} (`,
      `    .clk(clk), .rst(rst), .in_valid(${link(k, 'valid')}), .in_data(${link(k, 'data')}),`,
      `    .out_valid(${link(k + 1, 'valid')}), .out_data(${link(k + 1, 'data')}));`,
    ];
  });
}

function verilogText(filter: Filter, name: string): string {
  const { implementation } = filter.design;
  const { wordLength, fractionLength } = implementation;
  const groups = groupSections(cascadeOf(filter));
  const latency = filter.sections.length;
  const usage = [
    'Hold rst high over one rising edge of clk, which returns the filter to rest.',
    'A sample is taken at each rising edge while in_valid is high, up to one a clock.',
    `Its result comes with out_valid, ${latency} clock${latency > 1 ? 's' : ''} later.`,
    `A sample stands for integer / 2^${fractionLength}.`,
  ];
  return fileText(
    header(filter, 'verilog', usage),
    '`timescale 1ns / 1ps',
    streamModule(`module ${name}`, wordLength, 'wire', instances(groups, name, wordLength)),
    ...groups.map((group) =>
      group.kind === 'biquads'
        ? biquadModule(`${name}_${group.name}`, wordsOf(group), implementation)
        : transposedModule(`${name}_${group.name}`, wordsOf(group)[0], implementation),
    ),
  );
}

export const generator: Generator = {
  language: 'verilog',
  options: { name: NAME_OPTION },
  generate(filter, options) {
    const issues = issuesOf(filter, limitations);
    if (issues.length > 0) return { issues };
    const name = moduleName(options.name);
    const vectors = testVectors(filter);
    return {
      files: [
        { name: `${name}.v`, text: verilogText(filter, name) },
        { name: `${name}_tb.v`, text: testBench(filter, name, vectors) },
      ],
      issues: vectors.issues,
    };
  },
};
