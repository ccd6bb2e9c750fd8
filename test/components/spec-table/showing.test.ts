import { expect } from 'chai';
import { click, emulateMedia, mouseDown, mouseUp, moveMouse, offset } from '../../support/input.js';
import { find, findAll, settle, textOf, until } from '../../support/page.js';
import { LOWPASS, mountTable } from './table.js';

const FIR = LOWPASS.replace('elliptic', 'equiripple');
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe('results', () => {
  it('tells prototype order, filter order, sections and taps apart', async () => {
    const { choose, enter, facts, errorAt } = await mountTable('response="bandpass" order="4"');
    expect(facts()).to.eql([
      'Prototype order 2',
      'Filter order 4',
      'Sections 2',
      'Stability Stable',
    ]);
    await enter('Filter order', '5');
    expect(errorAt('Filter order')).to.contain('must be even');
    await choose('Method', 'equiripple');
    await choose('Order', 'manual');
    await enter('Filter order', '80');
    expect(facts()).to.eql(['Filter order 80', 'Taps 81', 'Stability Stable']);
  });

  it('says in words by how much a band fails, and where', async () => {
    const { results } = await mountTable(
      'fs="4" method="butterworth" pass="1" stop="1.5" ripple="3" attenuation="60" order="2"',
    );
    // 10·log10(1 + (10^0.3 − 1)·tan⁴(3π/8)) = 15.417 dB.
    expect(results()).to.eql([
      'Achieved 3 dB Passes',
      'Achieved 15.42 dB Fails by 44.6 dB at 1.5 Hz',
    ]);
  });

  it('names instability, with its advice', async () => {
    const { push, choose, facts, results, table } = await mountTable(
      'fs="44k" method="butterworth" pass="49 51" stop="40 60" order="10"',
    );
    await push('Options');
    await choose('Build as', 'one');
    expect(facts().slice(2)).to.eql(['Sections 1', 'Stability Unstable']);
    expect(results().join()).not.to.contain('Passes');
    expect(textOf(find(table, '.warnings'))).to.contain('Use biquads');
  });

  it('shows progress, and no old values, while a design is slow', async () => {
    const { context, table, enter, results, facts } = await mountTable(FIR);
    await enter('Band 2 lower edge', '40.22', { wait: false });
    await until(() => context.store.snapshot.progress);
    await table.updateComplete;
    expect(findAll(table, 'progress')).to.have.length(1);
    expect(results()).to.eql(['Designing…', 'Designing…']);
    expect(facts().join()).not.to.match(/\d/);
    context.store.undo();
  });

  it('shows a user-defined H1 as such, with a way back', async () => {
    const { context, table, results, push } = await mountTable();
    const specification = context.design.h1;
    context.design = { fs: 360, h1: { method: 'roots', gain: 2, specification } };
    await settle();
    expect(textOf(table)).to.contain('User defined');
    expect(results()[0]).to.contain('Fails: 6.02 dB above its gain');
    await push('Design from bands');
    expect(context.design.h1).to.eql(specification);
    context.design = { h1: null };
    await settle();
    expect([textOf(table).includes('Blank'), results()]).to.eql([true, []]);
    await push('Design from bands');
    expect(context.design.h1.response).to.equal('lowpass');
  });

  it('shows a lock, which holds the marker but not the field', async () => {
    const { context, enter, push, marker } = await mountTable();
    const [pass, stop] = context.design.h1.bands;
    context.design = { fs: 360, h1: { bands: [{ ...pass, locks: { to: true } }, stop] } };
    await settle();
    await enter('Band 1 upper edge', '30');
    expect(context.design.h1.bands[0]).to.deep.include({ to: 30, locks: { to: true } });
    await push('Band 1 upper edge: unlock its marker');
    expect(marker('band-0-to').dataset.moves).to.equal('xy');
  });
});

describe('options', () => {
  it('sets those of equiripple', async () => {
    const { context, push, enter, choose } = await mountTable(FIR);
    const { order } = context.filter;
    await push('Options');
    await push('Add 2 to the automatic order');
    expect(context.filter.order).to.equal(order + 2);
    await enter('Grid density (16 to 900)', '32');
    await choose('Response', 'double-differentiator');
    await push('+90° phase in place of 180°');
    expect(context.design.h1).to.include({ gridDensity: 32, quadrature: true });
  });

  it('sets those of IIR, and resets', async () => {
    const { context, push, enter, field, facts } = await mountTable();
    await push('Options');
    await push('Spend slack as margin');
    expect(context.filter.compliance.bands[1].achieved).to.be.above(60.1);
    await enter('Passband gain', '6');
    expect(field('Band 1 gain').value).to.equal('6 dB');
    await push('Reset to defaults');
    expect(context.design.h1).to.have.keys('method', 'response', 'bands', 'order');
    expect([context.design.fs, facts()[3]]).to.eql([48_000, 'Stability Stable']);
  });
});

describe('the comparison', () => {
  const rows = (table) => findAll(table, 'tbody tr').map((row) => [...row.children].map(textOf));
  const isComplete = (table) => rows(table).length === 7 && !rows(table).flat().includes('…');
  const { postMessage } = Worker.prototype;
  let started = 0;
  beforeEach(() => {
    started = 0;
    Worker.prototype.postMessage = function (request) {
      if (request.name === 'compareMethod') started++;
      postMessage.call(this, request);
    };
  });
  afterEach(() => (Worker.prototype.postMessage = postMessage));

  it('lists the methods, and a click picks one at automatic order', async () => {
    const { context, table } = await mountTable(`${LOWPASS} order="3"`);
    await click(find(table, 'summary'));
    await until(() => isComplete(table));
    // SciPy's buttord and group_delay.
    expect(rows(table)[0]).to.eql(['Butterworth', '23', '58', '126 ms 45.4 samples']);
    await click(findAll(table, 'tbody td')[1]);
    await settle();
    expect([context.design.h1.order, context.filter.order]).to.eql(['auto', 23]);
    expect([isComplete(table), started]).to.eql([true, 7]);
  });

  it('says why a method cannot be used', async () => {
    const { table, enter, field, choose } = await mountTable();
    await enter('Band 2 lower edge', '42');
    await click(find(table, 'summary'));
    await until(() => isComplete(table));
    expect(rows(table)[0][1]).to.contain('the limit is 100');
    expect(field('Butterworth').disabled).to.be.true;
    await choose('Response', 'hilbert');
    expect(rows(table)[3][1]).to.contain('Makes only lowpass');
  });

  it('does no work while closed, hidden or during a drag', async () => {
    const { context, table, marker } = await mountTable();
    await pause(400);
    expect(started).to.equal(0);
    await click(find(table, 'summary'));
    await until(() => isComplete(table));

    await mouseDown(marker('band-1-from'));
    await moveMouse(offset(marker('band-1-from'), 60, 0), { steps: 4 });
    await pause(400);
    expect([started, rows(table)[0][1]]).to.eql([7, '…']);
    await mouseUp();
    await until(() => isComplete(table));
    expect(rows(table)[3][1]).to.equal(String(context.filter.order));

    table.hidden = true;
    context.setAttribute('ripple', '1');
    await pause(400);
    expect(started).to.equal(14);
  });
});

for (const [width, dark] of [
  [320, true],
  [700, false],
  [1240, false],
]) {
  it(`fits ${width} px and passes axe, with every kind of row`, async () => {
    await import('axe-core/axe.min.js');
    await emulateMedia({ dark });
    const { root, table, enter, push } = await mountTable(
      `${FIR} response="multiband" order="10"`,
      { width, own: 'manual' },
    );
    root.style.cssText += 'color-scheme: light dark; color: CanvasText; background: Canvas';
    await click(find(table, 'summary'));
    await enter('Band 2 attenuation', '50');
    await enter('Band 2 lower edge', '?');
    const { right } = table.getBoundingClientRect();
    const beyond = findAll(table, '*').filter(
      (one) => one.getBoundingClientRect().right > right + 1,
    );
    expect(beyond.map(({ className }) => className)).to.eql([]);
    await push('Options');
    const { violations } = await window.axe.run(table);
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
  });
}
