import type { Filter } from '../../../filter/types.js';
import { areBiquads, sosRow } from '../../cascade.js';
import type { CascadeSection } from '../../cascade.js';
import { fillRows, indent, LINE_WIDTH, lines } from '../../layout.js';
import type { Lines } from '../../layout.js';
import { doubleText } from '../../numbers.js';
import { LOCAL, REMARK } from './dialect.js';

/** A column, because its rows can break without a continuation mark. */
function column(items: readonly string[]): string {
  const rows = fillRows(items, '; ', LINE_WIDTH - 20);
  return rows.length > 1 ? lines('[', indent(lines(rows), 2), ']') : `[${rows.join('')}]`;
}

function vector(
  print: (value: number) => string,
  re: readonly number[],
  im?: readonly number[],
): string {
  const real = column(re.map(print));
  return im ? `complex(${real}, ${column(im.map(print))})` : real;
}

function realValues(cascade: readonly CascadeSection[]): Lines {
  const count = cascade.length;
  const empty = `c.b = cell(1, ${count});\nc.a = cell(1, ${count});`;
  if (!areBiquads(cascade)) {
    return [
      `${REMARK} Section k is b{k} over a{k}, in ascending powers of z^-1.`,
      empty,
      cascade.map(({ label, b, a, bIm, aIm }, k) => [
        `${REMARK} ${label}`,
        `c.b{${k + 1}} = ${vector(doubleText, b, bIm)};`,
        `c.a{${k + 1}} = ${vector(doubleText, a, aIm)};`,
      ]),
    ];
  }
  return [
    `${REMARK} A row for each section: b0, b1, b2, 1, a1, a2.`,
    'c.sos = [',
    cascade.map((section) => `  ${sosRow(section).map(doubleText).join(', ')}`),
    '];',
    empty,
    `for k = 1:${count}\n  c.b{k} = c.sos(k, 1:3).';\n  c.a{k} = c.sos(k, 4:6).';\nend`,
  ];
}

function integers({ fixedPoint, design }: Filter): Lines {
  if (!fixedPoint) return [];
  const { sections } = fixedPoint;
  const { fractionLength } = design.implementation;
  return [
    `${REMARK} H1 as it runs. An integer stands for integer * 2^(post_shift - ${fractionLength}).`,
    `${REMARK} Feedback is -a1, -a2, and so on, so that every product is added.`,
    `c.post_shift = ${column(sections.map(({ postShift }) => String(postShift)))};`,
    `c.b_integers = cell(1, ${sections.length});`,
    `c.feedback_integers = cell(1, ${sections.length});`,
    sections.map(({ b, bIm, feedback, feedbackIm }, k) => [
      `c.b_integers{${k + 1}} = ${vector(String, b, bIm)};`,
      `c.feedback_integers{${k + 1}} = ${vector(String, feedback, feedbackIm)};`,
    ]),
  ];
}

export function coefficientsFunction(filter: Filter, cascade: readonly CascadeSection[]): string {
  const body = lines(
    `c = struct('fs', ${doubleText(filter.design.fs)});`,
    realValues(cascade),
    integers(filter),
  );
  return lines(`function c = ${LOCAL}coefficients()`, indent(body, 2), 'end');
}
