import type { Section } from '../design/types.js';
import { abs, arg, distance, polar } from '../math/complex.js';
import { Cascade } from '../response/cascade.js';
import { centredValue } from '../response/centred-value.js';
import { circlePoint } from '../response/circle-point.js';
import { searchGrid } from '../response/search-grid.js';
import { clearOfCirclePoles } from './arrange.js';
import { denominatorOf, numeratorOf } from './section.js';

/** ln|H| and the angle of H. As a sum of logarithms it cannot overflow, as a product could. */
function logResponse(sections: readonly Section[]): (cycles: number) => [number, number] {
  const factors = sections
    .flatMap((section) => [numeratorOf(section), denominatorOf(section)])
    .map((polynomial, k) => ({
      value: centredValue(polynomial),
      delay: (polynomial.re.length - 1) / 2,
      sign: k % 2 === 0 ? 1 : -1,
    }));
  const totalDelay = factors.reduce((sum, { delay, sign }) => sum + sign * delay, 0);
  return (cycles) => {
    const point = circlePoint(cycles);
    let [level, angle] = [0, -point.omega * totalDelay];
    for (const { value, sign } of factors) {
      const z = value(point);
      level += sign * Math.log(abs(z));
      angle += sign * arg(z);
    }
    return [level, angle];
  };
}

/** The largest |H − H_reference| at any frequency, as a fraction of the reference's peak. */
export function responseMismatch(
  sections: readonly Section[],
  reference: readonly Section[],
): number {
  const both = [...sections, ...reference];
  const lowest = new Cascade(both).complex ? -0.5 : 0;
  const grid = clearOfCirclePoles([...searchGrid(new Cascade(reference), lowest, 0.5)], reference);
  const [actual, wanted] = [sections, reference].map((list) => grid.map(logResponse(list)));
  const peak = wanted.reduce((most, [level]) => Math.max(most, level), -Number.MAX_VALUE);
  const [actualValues, wantedValues] = [actual, wanted].map((values) =>
    values.map(([level, angle]) => polar(Math.exp(level - peak), angle)),
  );
  return wantedValues.reduce((worst, value, i) => {
    const apart = distance(value, actualValues[i]);
    return Number.isNaN(apart) ? Infinity : Math.max(worst, apart);
  }, 0);
}
