import { expect } from 'chai';
import '../../../components/index.js';
import { REPEATED_ZEROS, repeatedZerosPhase } from '../design-context/repeated-zeros.js';
import { numberIn, pointAt, readoutOf } from '../../support/chart.js';
import { moveMouse } from '../../support/input.js';
import { findAll, mount, textOf, until } from '../../support/page.js';

it('unwraps the phase of a long FIR that is not linear-phase in the background', async () => {
  const root = await mount(
    '<design-context fs="360"><freq-response></freq-response></design-context>',
  );
  const context = root.firstElementChild;
  const chart = context.firstElementChild;
  // Σ (0.99·z⁻¹)^k over 1,500 taps is 1 / (1 − 0.99·z⁻¹) within 3e-7.
  const b = Array.from({ length: 1500 }, (_, k) => 0.99 ** k);
  context.store.edit({ fs: 360, h1: { method: 'coefficients', sections: [{ b, a: [1] }] } });
  await until(() => textOf(chart).includes('Unwrapping the phase'));
  expect(findAll(chart, '[data-name="Phase"]').length).to.equal(0);
  await until(() => findAll(chart, '[data-name="Phase"]').length > 0);
  await moveMouse(pointAt(chart, 90, 0));
  const { Frequency, Phase } = readoutOf(chart);
  const omega = (2 * Math.PI * numberIn(Frequency)) / 360;
  const radians = -Math.atan2(0.99 * Math.sin(omega), 1 - 0.99 * Math.cos(omega));
  expect(numberIn(Phase)).to.be.closeTo((radians * 180) / Math.PI, 1e-3);
});

it('draws the phase of repeated zeros in a filter that the worker built', async () => {
  const root = await mount(
    '<design-context fs="360"><freq-response></freq-response></design-context>',
  );
  const context = root.firstElementChild;
  const chart = context.firstElementChild;
  context.store.edit(REPEATED_ZEROS);
  await context.store.settled;
  await until(() => findAll(chart, '[data-name="Phase"]').length > 0);
  await moveMouse(pointAt(chart, 60, 80));
  const { Frequency, Phase } = readoutOf(chart);
  expect(numberIn(Phase)).to.be.closeTo(repeatedZerosPhase(numberIn(Frequency)), 0.01);
});
