// A method from outside the package: only `registerMethod` is called, and the rest follows.
import { expect } from 'chai';
import { registerMethod } from '../../../components/index.js';
import { pointAt } from '../../support/chart.js';
import { choose, enter, mountContext } from '../../support/designs.js';
import {
  captureDownload,
  chooseFile,
  drag,
  pointOf,
  press,
  selectOption,
} from '../../support/input.js';
import { control, find, findAll, settle, textOf, until } from '../../support/page.js';
import { RESONATOR, resonatorSection } from '../../support/resonator.js';

const ELEMENTS = ['design-toolbar', 'spec-table', 'freq-response', 'filter-summary'];

describe('a registered method', () => {
  let remove;
  beforeEach(() => (remove = registerMethod('resonator', RESONATOR)));
  afterEach(() => remove());

  async function setUp(attributes, tags = ELEMENTS) {
    const context = await mountContext(attributes, tags.map((tag) => `<${tag}></${tag}>`).join(''));
    const [toolbar, table, chart, summary] = ELEMENTS.map((tag) => context.querySelector(tag));
    return { context, toolbar, table, chart, summary };
  }

  it('is picked, edited in its form and undone', async () => {
    const { context, toolbar, table } = await setUp('fs="8k"');
    const picker = control(table, 'Method');
    expect(textOf(find(picker, 'optgroup[label=Acme]'))).to.equal('Resonator (IIR)');
    await selectOption(picker, 'resonator');
    await settle();
    expect(textOf(find(table, '[part=trade-off]'))).to.equal(RESONATOR.tradeOff);
    await enter(table, 'Centre', '1.5k');
    await enter(table, 'Pole radius', '0.99');
    await selectOption(control(table, 'Shape'), 'all-pole');
    await choose(table, 'Invert');
    const values = { centre: 1500, poleRadius: 0.99, shape: 'all-pole', invert: true };
    expect(context.design.h1).to.deep.equal({ method: 'resonator', ...values });
    expect(context.filter.sections).to.deep.equal([resonatorSection(values, 8000)]);
    for (let step = 0; step < 3; step++) await choose(toolbar, 'Undo');
    expect(context.design.h1).to.include({ centre: 1500, poleRadius: 0.9, invert: false });
    expect(control(table, 'Pole radius').value).to.equal('0.9');
    await selectOption(control(table, 'Method'), 'butterworth');
    await settle();
    expect(context.filter.compliance.bands).to.have.length(2);
  });

  it('shows a refusal on its field, and keeps the filter', async () => {
    const { context, table } = await setUp('fs="8k" method="resonator"');
    const { filter } = context;
    await enter(table, 'Centre', '5k');
    await settle();
    const error = find(table, `#${control(table, 'Centre').getAttribute('aria-describedby')}`);
    expect(textOf(error)).to.include('below half the sample rate (4 kHz)');
    expect(context.filter).to.equal(filter);
  });

  it('takes its parameters as attributes, also when they change', async () => {
    const { context } = await setUp('fs="8k" method="resonator" centre="440 Hz" invert');
    expect(context.design.h1).to.include({ centre: 440, poleRadius: 0.9, invert: true });
    context.setAttribute('pole-radius', '0.5');
    expect(context.design.h1).to.include({ centre: 440, poleRadius: 0.5 });
    const changed = new Promise((done) => context.addEventListener('design-change', done));
    context.setAttribute('shape', 'all-pole');
    expect((await changed).detail.design.h1.shape).to.equal('all-pole');
    context.setAttribute('fs', '16k');
    expect(context.design.h1.centre).to.equal(440);
    context.setAttribute('centre', 'high');
    expect(context.store.error.field).to.equal('centre');
  });

  it('follows a change of the sample rate', async () => {
    const { context, table } = await setUp('fs="8k" method="resonator"');
    await enter(table, 'Sample rate', '16k');
    expect(context.design.h1.centre).to.equal(1000);
    await selectOption(control(table, 'When fs changes'), 'scale');
    await enter(table, 'Sample rate', '32k');
    expect(context.design.h1.centre).to.equal(2000);
  });

  it('has a handle on the chart for its frequency', async () => {
    const { context, chart } = await setUp('fs="800" method="resonator" centre="100"', [
      'freq-response',
    ]);
    const handle = control(chart, 'Centre');
    await drag(handle, { ...pointOf(handle), x: pointAt(chart, 250, 0).x });
    expect(context.design.h1.centre).to.be.closeTo(250, 1);
    const dragged = context.design.h1.centre;
    await press('ArrowRight');
    expect(context.design.h1.centre).to.be.above(dragged);
    await press('Control+z');
    await press('Control+z');
    expect([context.design.h1.centre, context.store.canUndo]).to.deep.equal([100, false]);
  });

  it('is saved, opened again and exported', async () => {
    const { context, toolbar, summary } = await setUp('fs="8k" method="resonator" centre="2k"');
    const { design } = context;
    const { text } = await captureDownload(control(toolbar, 'Save'));
    await choose(toolbar, 'New');
    expect(context.design.h1.method).to.equal('elliptic');
    await chooseFile(control(toolbar, 'Open'), { name: 'peak.json', content: text });
    await until(() => context.design.h1.method === 'resonator');
    expect(context.design).to.deep.equal(design);
    summary.format = 'c';
    await until(() => findAll(summary, 'pre')[0]?.textContent.includes('Resonator'));
  });

  it('is there for the work that other methods leave to the worker', async () => {
    remove = registerMethod('resonator', { ...RESONATOR, isSlow: true });
    const { context } = await setUp('fs="8k" method="resonator" centre="2k"', ['pz-editor']);
    expect(context.filter.sections).to.deep.equal([resonatorSection(context.design.h1, 8000)]);
    await choose(context, 'Re-optimise');
    await choose(context, 'As biquads');
    await until(() => context.design.h1.method === 'roots');
    expect(context.design.h1.poles).to.have.length(2);
  });

  it('leaves the user’s edit alone when a parameter shares a built-in attribute', async () => {
    const { context, table } = await setUp('order="4"', ['spec-table']);
    await enter(table, 'Filter order', '6');
    const order = { type: 'number', label: 'Order', min: 1, max: 9, default: 2 };
    remove = registerMethod('resonator', { ...RESONATOR, parameters: { order } });
    await settle();
    expect(context.design.h1.order).to.equal(6);
  });

  it('reaches a context and a table that were there before it', async () => {
    remove();
    const { context, table } = await setUp('fs="8k" method="resonator" centre="440"');
    expect(context.store.error.field).to.equal('h1.method');
    remove = registerMethod('resonator', RESONATOR);
    await settle();
    expect([context.store.error, context.store.canUndo]).to.deep.equal([undefined, false]);
    expect(control(table, 'Centre').value).to.equal('440 Hz');
  });
});
