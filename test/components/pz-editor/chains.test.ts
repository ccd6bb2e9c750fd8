import { expect } from 'chai';
import { click, drag, fill, press, tap } from '../../support/input.js';
import { control, find, settle, textOf, until } from '../../support/page.js';
import { marksOf, pair, PLAIN, setUp } from './set-up.js';

const STAGES = [
  { method: 'roots', zeros: pair(-0.6, 0.8), poles: pair(-0.3, 0.3), gain: 1, name: 'First' },
  { method: 'notch', frequency: 90, bandwidth: 30, name: 'Hum' },
  { method: 'notch', frequency: 30, bandwidth: 10, enabled: false },
];
const chainOf = (stages) => ({ fs: 360, h1: { method: 'chain', stages } });

describe('a chain in the plane', () => {
  it('selects the stage of a root that is tapped, and draws the others smaller', async () => {
    const { context, editor, at } = await setUp(chainOf(STAGES));
    expect(marksOf(editor, '.roots .zero')).to.equal(4);
    await tap(at(0, 1));
    expect(context.store.view.current.stageIndex).to.equal(1);
    expect(textOf(editor)).to.contain('Zero pair, section 2 (Hum)');
    expect(marksOf(editor, '.roots .zero.other-stage')).to.equal(2);
    expect(textOf(editor)).to.contain('First + Hum, order 4, 1 stage bypassed: 4 zeros');
  });

  it('turns only the stage of a dragged root into roots', async () => {
    const { context, at } = await setUp(chainOf(STAGES));
    const before = context.design.h1.stages;
    await drag(at(0, 1), at(0.4, 0.5));
    const { stages } = context.design.h1;
    expect(stages[1]).to.include({ method: 'roots', name: 'Hum' });
    expect(stages[1].zeros[0].re).to.be.closeTo(0.4, 0.02);
    expect(stages.toSpliced(1, 1)).to.deep.equal(before.toSpliced(1, 1));
  });

  it('leaves the roots alone on a page that does not allow them', async () => {
    const { context, at } = await setUp(chainOf(STAGES.slice(1)));
    context.store.restrictions = { methods: ['notch'] };
    await settle();
    await drag(at(0, 1), at(0.4, 0.5));
    expect([context.store.canUndo, context.store.error]).to.deep.equal([false, undefined]);
  });

  it('keeps the roots of a long FIR while another stage changes', async () => {
    const b = Array.from({ length: 400 }, (_, k) => 0.99 ** k);
    const long = { method: 'coefficients', sections: [{ b, a: [1] }] };
    const { context, editor } = await setUp(chainOf([STAGES[1], long]));
    await until(() => textOf(editor).includes('Stable'));
    context.store.edit(chainOf([{ ...STAGES[1], frequency: 70 }, long]));
    await until(() => context.filter.design.h1.stages[0].frequency === 70);
    await editor.updateComplete;
    expect(textOf(editor)).to.contain('401 zeros').and.not.to.contain('Finding the roots');
  });
});

describe('an edit that removes the script', () => {
  const script = 'Num = {1, 0.5};\nDen = {1};\nGain = 1;';
  const EDITS = {
    'Add zero': async ({ editor, at }) => {
      await click(control(editor, 'Add zero'));
      expect(textOf(editor)).to.contain('That replaces the script');
      await click(at(0.3, 0.8));
    },
    'a drag': ({ at }) => drag(at(-0.5, 0), at(-0.8, 0)),
    New: ({ editor }) => click(control(editor, 'New')),
    'Re-optimise': async ({ editor, open }) => {
      await open('Re-optimise');
      expect(textOf(editor)).to.contain('Merges User defined + Script');
      await click(control(editor, 'As biquads'));
      await until(() => textOf(editor).includes('Merged'));
      await press('Escape');
    },
    Import: async ({ editor, open }) => {
      await open('Import');
      await fill(find(editor, 'textarea'), '1 2 1');
      await click(control(editor, 'Replace the filter'));
    },
  };
  for (const [name, edit] of Object.entries(EDITS)) {
    it(`says so for ${name}, and one click brings it back`, async () => {
      const page = await setUp({ ...PLAIN, h2: { script } });
      const { context, editor } = page;
      const before = context.design;
      await edit(page);
      await until(() => textOf(editor).includes('This edit removed the script.'));
      await click(control(editor, 'Bring the script back'));
      expect(context.design).to.deep.equal(before);
      expect(textOf(editor)).not.to.contain('removed the script');
    });
  }
});
