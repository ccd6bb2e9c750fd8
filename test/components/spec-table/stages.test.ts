import { expect } from 'chai';
import { registerMethod } from '../../../components/index.js';
import { RESONATOR } from '../../support/resonator.js';
import { click, press, tap, typeText } from '../../support/input.js';
import { find, findAll, settle, textOf, until } from '../../support/page.js';
import { mountTable } from './table.js';

const HIGHPASS = { method: 'butterworth', response: 'highpass', order: 2, cutoff: 0.5 };
const NOTCH = { method: 'notch', frequency: 60, bandwidth: 2, name: 'Hum' };
const CHAIN = { method: 'chain', stages: [HIGHPASS, NOTCH] };

async function mountDesign(design, own = '') {
  const page = await mountTable('', { own, width: 320 });
  page.context.design = { fs: 360, ...design };
  await settle();
  return {
    ...page,
    stages: () => page.context.design.h1.stages,
    row: (index) => findAll(page.table, '.stage-text')[index],
  };
}

describe('the list of stages', () => {
  it('adds biquads at different frequencies, each in one undo step', async () => {
    const { context, table, choose, stages, row } = await mountDesign({
      fs: 48_000,
      h1: { method: 'biquad' },
    });
    await choose('Add stage', 'biquad');
    await choose('Add stage', 'biquad');
    expect(new Set(stages().map(({ frequency }) => frequency)).size).to.equal(3);
    expect(table.shadowRoot.activeElement === row(2)).to.be.true;
    context.store.undo();
    expect(stages()).to.have.length(2);
  });

  it('selects, moves, renames, bypasses and removes', async () => {
    const { push, stages, row } = await mountDesign({ h1: CHAIN });
    await tap(row(1));
    await press('Alt+ArrowUp');
    await settle();
    await press('F2');
    await settle();
    await typeText('Mains');
    await press('Enter');
    await settle();
    await push('Use stage 1, Mains');
    expect(stages()[0]).to.include({ method: 'notch', name: 'Mains', enabled: false });
    await push('Remove stage 1, Mains');
    expect(stages()).to.eql([HIGHPASS]);
  });

  it('keeps a refused edit with its stage, and names that stage', async () => {
    const { table, enter, push, errorAt, stages, row } = await mountDesign({ h1: CHAIN });
    await click(row(1));
    await settle();
    await enter('Frequency', '500');
    await push('Move the stage up');
    expect(errorAt('Frequency')).to.contain('half the sample rate');
    await click(row(1));
    await settle();
    expect(textOf(find(table, '.message.error'))).to.contain('Stage 1, Hum');
    await click(row(0));
    await settle();
    await enter('Frequency', '50');
    expect(stages()[0]).to.include({ name: 'Hum', frequency: 50 });
  });

  it('lets a waiting edit follow a stage that is moved elsewhere', async () => {
    const { context, enter, push, stages } = await mountDesign({ h1: CHAIN }, 'manual');
    await enter('Cut-off', '2');
    context.design = { fs: 360, h1: { method: 'chain', stages: [NOTCH, HIGHPASS] } };
    await settle();
    await push('Design');
    expect(stages()[1].cutoff).to.equal(2);
  });

  it('edits the bands of the whole chain, and leaves its stages alone', async () => {
    const bands = [
      { from: 0, to: 0.05, attenuation: 30 },
      { from: 5, to: 40, ripple: 1 },
    ];
    const { context, enter, results, stages } = await mountDesign({
      h1: { ...CHAIN, specification: { bands } },
    });
    const before = stages();
    expect(context.filter.compliance.met).to.equal(true);
    await enter('Overall band 2 upper edge', '70');
    expect(stages()).to.deep.equal(before);
    expect(results()[1]).to.match(/Fails.* at 60/);
  });

  it('bypasses the all-pass sections, and resets one stage', async () => {
    const allpass = { sections: [{ frequency: 20, radius: 0.5 }] };
    const { context, push, stages } = await mountDesign({ h1: CHAIN, allpass });
    await push('Use All-pass sections');
    expect(context.filter.stages.allpass).to.eql([]);
    await push('Options');
    await push('Reset this stage');
    expect(stages()[0]).to.include({ method: 'butterworth', response: 'lowpass' });
    expect(stages()[1]).to.include(NOTCH);
  });

  it('offers only the stages that the page allows', async () => {
    const offered = async (methods) => {
      const { table } = await mountTable(`method="notch" methods="${methods}"`);
      const options = findAll(table, '.add-stage option:not([value=""])');
      return options.map(({ value }) => value).sort();
    };
    expect(await offered('notch biquad')).to.eql([]);
    expect(await offered('notch biquad chain')).to.eql(['biquad', 'notch']);
  });

  it('measures a long FIR in the background', async () => {
    const { table } = await mountDesign({ h1: { method: 'moving-average', length: 1001 } });
    await until(() =>
      findAll(table, '[part=measured]').some((one) => /500 samples/.test(textOf(one))),
    );
  });

  it('fits 320 px and passes axe', async () => {
    await import('axe-core/axe.min.js');
    const h2 = { zeros: [{ re: -1 }] };
    const { table } = await mountDesign({ h1: CHAIN, h2 });
    expect(table.scrollWidth).to.be.at.most(320);
    expect((await window.axe.run(table)).violations.map(({ id }) => id)).to.eql([]);
  });

  it('gives a way back from ClearH1, and removes the script', async () => {
    const script = 'ClearH1;\nMain()\nNum = {1, 1}; Den = {1}; Gain = 0.5;';
    const { context, field, push } = await mountDesign({ h1: HIGHPASS, h2: { script } });
    expect(field('Method').disabled).to.be.true;
    await push('Take ClearH1 out of the script');
    expect([field('Method').disabled, context.filter.order]).to.eql([false, 3]);
    await push('Remove Script');
    expect(context.design.h2).to.be.null;
  });
});

describe('the fields of parameters', () => {
  let remove;
  afterEach(() => remove?.());

  it('makes a second-order Butterworth lowpass, and measures it', async () => {
    const { context, table, choose, push, enter } = await mountDesign({ fs: 1000 });
    await choose('Method', 'butterworth');
    await push('By order and cut-off');
    await enter('Order', '2');
    await enter('Cut-off', '10');
    expect(context.filter.sections[0].b[0]).to.be.closeTo(0.000945, 1e-6);
    expect(textOf(find(table, '[part=measured]'))).to.contain('−3 dB at 10 Hz');
    await choose('Response', 'bandpass');
    await enter('Upper cut-off', '100');
    expect(context.design.h1.cutoff[1]).to.equal(100);
  });

  it('edits lists, points and optional frequencies', async () => {
    const parameters = {
      ...RESONATOR.parameters,
      warp: { type: 'frequency', label: 'Warp' },
      terms: { type: 'list', label: 'Terms', longest: 4, default: [1] },
      points: {
        type: 'points',
        label: 'Points',
        longest: 4,
        default: [
          [10, 0],
          [100, 0],
        ],
      },
    };
    remove = registerMethod('resonator', { ...RESONATOR, parameters });
    const { context, enter, push } = await mountDesign({ h1: { method: 'resonator', warp: 5 } });
    await enter('Warp', '');
    await enter('Terms', '1 2k');
    await enter('All points, as pairs of Hz and dB', '10 6, 160 0');
    await push('Add point');
    await enter('Point 3 level', '-3');
    await push('Remove point 1');
    expect(context.design.h1).not.to.have.property('warp');
    expect(context.design.h1).to.deep.include({
      terms: [1, 2000],
      points: [
        [40, 3],
        [160, -3],
      ],
    });
  });
});
