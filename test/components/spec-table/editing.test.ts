import { expect } from 'chai';
import { drag, fill, offset, press } from '../../support/input.js';
import { find, findAll, settle, textOf, until } from '../../support/page.js';
import { LOWPASS, mountTable } from './table.js';

const [PASS, STOP] = ['Band 1 upper edge', 'Band 2 lower edge'];

describe('typing', () => {
  it('takes prefixes, decimal commas and units, an undo step each', async () => {
    const { context, enter, edges, field } = await mountTable('fs="48k"');
    await enter(PASS, '1.5k');
    await enter('Band 1 ripple', '1,5');
    await enter('Band 1 lower edge', '10 mHz');
    expect(context.design.h1.bands[0]).to.eql({ from: 0.01, to: 1500, ripple: 1.5 });
    expect(field(PASS).value).to.equal('1.5 kHz');
    context.store.undo();
    expect(edges().slice(0, 2)).to.eql([0, 1500]);
  });

  it('keeps text that can never be right, and lets other edits through', async () => {
    const { context, enter, field, errorAt, edges } = await mountTable();
    await enter(PASS, 'forty');
    await enter('Band 1 ripple', '-5');
    await enter(STOP, '60');
    expect([field(PASS).value, field('Band 1 ripple').value]).to.eql(['forty', '-5']);
    expect(errorAt(PASS)).to.contain('not a number');
    expect(errorAt('Band 1 ripple')).to.contain('The ripple must be');
    expect([edges(), context.design.h1.bands[0].ripple]).to.eql([[0, 40, 60, 180], 0.5]);
  });

  it('holds an invalid edge until a second edit makes the pair valid', async () => {
    const { context, enter, field, errorAt, edges, results } = await mountTable();
    const { filter } = context;
    await enter(STOP, '30');
    expect(errorAt(STOP)).to.contain('must start above 40 Hz');
    expect(field(STOP).value).to.equal('30 Hz');
    expect(context.filter).to.equal(filter);
    expect(results()[1]).to.equal('Not designed yet');
    await enter(PASS, '20');
    expect([edges(), errorAt(STOP)]).to.eql([[0, 20, 30, 180], '']);
    context.store.undo();
    expect(edges()).to.eql([0, 40, 55, 180]);
  });

  it('loses neither a held edit nor a drag made meanwhile', async () => {
    const { enter, edges, marker, push } = await mountTable();
    await enter(STOP, '30');
    await drag(marker('band-0-to'), offset(marker('band-0-to'), -90, 0));
    const dragged = edges()[1];
    expect(dragged).to.be.below(30);
    await push('Design');
    expect(edges()).to.eql([0, dragged, 30, 180]);
  });

  it('drops one held edit on Escape, and applies those that it blocked', async () => {
    const { enter, field, edges, errorAt } = await mountTable();
    await enter(STOP, '30');
    await enter(PASS, '35');
    field(STOP).focus();
    await press('Escape');
    expect([edges(), field(STOP).value, errorAt(STOP)]).to.eql([[0, 35, 55, 180], '55 Hz', '']);
  });

  it('does not apply a held edit to the bands of another response', async () => {
    const { context, table, enter, field } = await mountTable();
    await enter(STOP, '30');
    context.design = { fs: 1000, h1: { response: 'hilbert' } };
    await settle();
    expect(field(PASS).value).to.equal('475 Hz');
    expect(findAll(table, '[role=alert], [part=actions]')).to.have.length(0);
  });

  it('gets back an edit that fails later in the worker', async () => {
    const { context, enter, field, errorAt, edges } = await mountTable(
      LOWPASS.replace('elliptic', 'equiripple'),
    );
    await enter('Band 2 attenuation', '350');
    expect(errorAt('Band 2 attenuation')).to.contain('280 dB');
    expect(field('Band 2 attenuation').value).to.equal('350 dB');
    expect(context.design.h1.bands[1].attenuation).to.equal(60);
    await enter(STOP, '70');
    await enter('Band 2 attenuation', '80');
    expect([edges()[2], context.filter.design.h1.bands[1].attenuation]).to.eql([70, 80]);
  });

  it('shows an error of the attributes at its field, or else in a general line', async () => {
    const { context, table, errorAt } = await mountTable();
    context.setAttribute('stop', '200');
    await settle();
    expect(errorAt(STOP)).to.contain('must start below half');
    context.setAttribute('ripple', 'lots');
    await settle();
    expect(textOf(find(table, '.message.error'))).to.contain('The ripple attribute');
  });
});

describe('manual', () => {
  const dashed = (root) => findAll(root, '.specification.pending').length;

  it('holds edits, dashed on the chart, until Design', async () => {
    const { root, enter, field, push, edges } = await mountTable(LOWPASS, { own: 'manual' });
    await enter(STOP, '70');
    expect([edges(), dashed(root)]).to.eql([[0, 40, 55, 180], 1]);
    await fill(field(PASS), '50');
    await push('Design');
    expect([edges(), dashed(root)]).to.eql([[0, 50, 70, 180], 0]);
  });

  it('takes a correction that is still being typed when Design is pressed', async () => {
    const { enter, field, push, edges } = await mountTable(LOWPASS, { own: 'manual', width: 340 });
    await enter(STOP, '30');
    await fill(field(PASS), '20');
    await push('Design');
    expect(edges()).to.eql([0, 20, 30, 180]);
  });

  it('restores every field on Discard', async () => {
    const { root, enter, field, push } = await mountTable(LOWPASS, { own: 'manual' });
    await enter(STOP, '70');
    await enter(PASS, 'x');
    await push('Discard');
    expect([field(PASS).value, field(STOP).value, dashed(root)]).to.eql(['40 Hz', '55 Hz', 0]);
  });

  it('withdraws its draft while detached, and applies it when the attribute goes', async () => {
    const { root, context, table, enter, edges } = await mountTable(LOWPASS, { own: 'manual' });
    await enter(STOP, '70');
    table.remove();
    await settle();
    expect(dashed(root)).to.equal(0);
    context.append(table);
    await until(() => dashed(root) === 1);
    table.removeAttribute('manual');
    await settle();
    expect([edges(), dashed(root)]).to.eql([[0, 40, 70, 180], 0]);
  });
});

describe('multiband', () => {
  const MULTIBAND = `${LOWPASS.replace('elliptic', 'equiripple')} response="multiband"`;
  const kinds = ({ design }) =>
    design.h1.bands.map((band) => ('ripple' in band ? 'p' : 's')).join('');

  it('adds, turns and removes bands', async () => {
    const { context, table, enter, choose, push, field } = await mountTable(MULTIBAND);
    await push('Add band');
    expect(kinds(context)).to.equal('psp');
    await enter('Band 3 gain', '-6');
    expect(context.design.h1.bands.map(({ gain }) => gain)).to.eql([undefined, undefined, -6]);
    await enter('Band 2 attenuation', '10');
    expect(kinds(context)).to.equal('ppp');
    await enter('Band 1 ripple', '40');
    await choose('Band 3 kind', 'stop');
    expect(kinds(context)).to.equal('sps');
    await push('Remove band 3');
    expect(kinds(context)).to.equal('sp');
    expect(table.shadowRoot.activeElement === field('Add band')).to.be.true;
  });

  it('keeps one passband', async () => {
    const { context, table, choose, field } = await mountTable(MULTIBAND);
    expect(field('Remove band 1 (one passband must remain)').disabled).to.be.true;
    await choose('Band 1 kind', 'stop');
    expect(textOf(table)).to.contain('One passband must remain');
    expect(kinds(context)).to.equal('ps');
    await choose('Band 2 kind', 'pass');
    expect(kinds(context)).to.equal('sp');
  });

  it('stops at 32 bands', async () => {
    const { context, field, push } = await mountTable(MULTIBAND, { own: 'manual' });
    for (let count = 2; count < 32; count++) field('Add band').click();
    await settle();
    await push('Design');
    expect(field('Add band').disabled).to.be.true;
    expect([kinds(context).length, context.filter.compliance.met]).to.eql([32, true]);
  });
});
