import { expect } from 'chai';
import '../../../components/index.js';
import { mountContext } from '../../support/designs.js';
import { click } from '../../support/input.js';
import { findAll, settle, textOf } from '../../support/page.js';

const bands = [
  { from: 0, to: 40, ripple: 0.5 },
  { from: 55, to: 180, attenuation: 60 },
];
const stages = [
  { method: 'notch', frequency: 20, bandwidth: 2 },
  { method: 'elliptic', bands, name: 'No. 2' },
];

describe('the quantisation panel on a chain', () => {
  it("judges a stage by its own bands, and spends that stage's slack", async () => {
    const context = await mountContext('', '<quantisation-panel></quantisation-panel>');
    const [panel] = context.children;
    context.design = {
      fs: 360,
      h1: { method: 'chain', stages },
      implementation: { arithmetic: 'fixed', structure: 'df1' },
    };
    await settle();
    expect(textOf(panel))
      .to.match(/Bands\s*Missed/)
      .and.contain('No. 2: Band 1');
    await click(findAll(panel, 'button').find((one) => textOf(one) === 'Spend slack as margin'));
    await settle();
    expect(textOf(panel)).to.match(/Bands\s*Met/);
    expect(context.design.h1.stages[1].spendSlack).to.equal(true);
  });
});
