import { expect } from 'chai';
import { findAll, settle, textOf } from '../../support/page.js';
import { LOWPASS, mountTable } from './table.js';

const [RATE, STOP] = ['Sample rate', 'Band 2 lower edge'];
const notesOf = (table) => findAll(table, '.rate .message').map(textOf).join();

describe('the sample rate', () => {
  it('takes a bare number as Hz, and a prefix or a unit', async () => {
    const { context, enter, field } = await mountTable('fs="48k" pass="4k" stop="8k"');
    for (const [typed, fs, shown] of [
      ['5.6448 MHz', 5_644_800, '5.6448 MHz'],
      ['44.1k', 44_100, '44.1 kHz'],
      ['1000', 1000, '1 kHz'],
      ['1234.56789012', 1234.56789012, '1.23456789012 kHz'],
    ]) {
      await enter(RATE, typed);
      expect([context.design.fs, field(RATE).value]).to.eql([fs, shown]);
    }
  });

  it('scales on request', async () => {
    const { enter, choose, edges, errorAt } = await mountTable();
    await choose('When fs changes', 'scale');
    await enter(RATE, '0');
    expect(errorAt(RATE)).to.contain('The sample rate must be');
    await enter(RATE, '720');
    expect(edges()).to.eql([0, 80, 110, 360]);
  });

  it('scales what no longer fits, says so, and takes the next edit', async () => {
    const { table, enter, push, edges, errorAt } = await mountTable();
    await enter(RATE, '90');
    expect([edges(), errorAt(RATE)]).to.eql([[0, 10, 13.75, 45], '']);
    await enter(STOP, '20');
    expect(edges()).to.eql([0, 10, 20, 45]);
    expect(notesOf(table)).to.contain('did not fit below 45 Hz');
    await push('Dismiss');
    expect(notesOf(table)).to.equal('');
  });

  it('takes its note back with an undo', async () => {
    const { context, table, enter, edges } = await mountTable();
    await enter(RATE, '90');
    context.store.undo();
    await settle();
    expect([edges(), notesOf(table)]).to.eql([[0, 40, 55, 180], '']);
  });

  it('refuses a rate of 0 for a filter with roots', async () => {
    const { context, enter, errorAt } = await mountTable();
    context.design = { fs: 360, h2: { zeros: [{ re: 0.5 }] } };
    await settle();
    await enter(RATE, '0');
    expect(errorAt(RATE)).to.contain('The sample rate must be');
  });

  it('offers to scale when an FIR would get too long', async () => {
    const { enter, push, edges, errorAt } = await mountTable(
      LOWPASS.replace('elliptic', 'equiripple'),
    );
    await enter(RATE, '360k');
    expect(errorAt(RATE)).to.contain('cannot stay in Hz');
    await push('Scale the frequencies');
    expect([edges(), errorAt(RATE)]).to.eql([[0, 40_000, 55_000, 180_000], '']);
  });

  it('is not blamed for another edit', async () => {
    const { enter, errorAt } = await mountTable(LOWPASS, { own: 'manual' });
    await enter(RATE, '720');
    await enter(STOP, '30');
    expect(errorAt(RATE)).to.equal('');
    expect(errorAt(STOP)).to.contain('must start above');
  });
});
