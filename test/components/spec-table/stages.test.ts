import { expect } from 'chai';
import { registerMethod } from '../../../components/index.js';
import { RESONATOR } from '../../support/resonator.js';
import { click, press, tap, typeText } from '../../support/input.js';
import { find, findAll, settle, textOf } from '../../support/page.js';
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
