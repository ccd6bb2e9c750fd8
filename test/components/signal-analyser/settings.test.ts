import { expect } from 'chai';
import { simulate } from '../../../engine/signals/simulate.js';
import * as input from '../../support/input.js';
import { control, find, findAll, textOf } from '../../support/page.js';
import { folded, mountAnalyser } from './support.js';

const UNIT_SINE = `sources="sine-a" frame="1000" preset='{"generator":{"sineA":{"amplitude":1,"frequency":50}}}'`;

async function readAt(analyser, part, x) {
  const border = find(find(analyser, `[part=${part}]`), '.border');
  await input.moveMouse(input.pointIn(border, x, 0.5));
  const terms = findAll(analyser, '.readout dt');
  return Object.fromEntries(terms.map((term) => [folded(term), folded(term.nextElementSibling)]));
}

describe('the set-up', () => {
  it('shows what the engine simulates, and follows the design', async () => {
    const { analyser, context } = await mountAnalyser('', {});
    expect(analyser.output).to.eql(simulate(context.filter).output);
    context.design = { h1: { response: 'highpass' } };
    await analyser.settled;
    expect(analyser.output).to.eql(simulate(context.filter).output);
    expect(context.design).not.to.have.property('analyser');
  });

  it('works with no filter', async () => {
    const { analyser } = await mountAnalyser('', { h1: null });
    expect(analyser.output).to.eql(analyser.input);
  });

  it('starts from the attributes, and goes into the design at the first edit', async () => {
    const { analyser, context, push, enter, done } = await mountAnalyser(
      'sources="step" frame="200"',
    );
    await push('Signal');
    await enter('Amplitude', '3');
    expect(context.design.analyser.run.frameLength).to.equal(200);
    expect([...analyser.output.re.subarray(0, 2)]).to.eql([1.5, 3]);
    await enter('Frame length', '5');
    expect(folded(find(analyser, '.field-error'))).to.include('from 100 to 65536');
    await enter('Frame length', '');
    expect(control(analyser, 'Frame length').value).to.equal('500 (auto)');
    analyser.setAttribute('sources', 'impulse');
    await done();
    expect(context.design.analyser.generator).to.deep.include({
      sources: ['impulse'],
      step: { amplitude: 3, delay: 0 },
    });
  });

  it('names a bad attribute, and keeps the good ones', async () => {
    const { analyser, messages } = await mountAnalyser('sources="tuba" frame="128"');
    expect(messages()).to.include('The sources attribute').and.include('sawtooth');
    expect(analyser.input.re).to.have.length(128);
  });

  it('takes a drag of a slider as one undo step', async () => {
    const { analyser, context, push } = await mountAnalyser('sources="step"');
    await push('Chain');
    const slider = control(analyser, 'Gain slider');
    await input.drag(slider, input.pointIn(slider, 1.1));
    expect(analyser.output.re[9]).to.equal(10);
    context.store.undo();
    expect([analyser.output.re[9], context.store.canUndo]).to.eql([1, false]);
  });

  it('says that a filter is unstable, and still shows the input', async () => {
    const h1 = { method: 'coefficients', sections: [{ b: [1], a: [1, -2] }] };
    const { analyser, messages, traces } = await mountAnalyser('', { h1 });
    expect(messages()).to.include('unstable');
    expect([analyser.output, traces('time')]).to.eql([undefined, ['Input']]);
  });

  it('reports input that does not fit a fixed-point word', async () => {
    const { messages } = await mountAnalyser('sources="step impulse" frame="100"', {
      implementation: { arithmetic: 'fixed' },
    });
    expect(messages()).to.include('100 input samples did not fit');
  });
});

describe('the views', () => {
  it('reads a unit sine as 0 dB, and the filter’s cos(πf/fs) beside it', async () => {
    const { analyser } = await mountAnalyser(UNIT_SINE);
    const read = await readAt(analyser, 'frequency', 0.1);
    const number = (text) => parseFloat(text.replace('−', '-'));
    expect(number(read.Frequency)).to.be.closeTo(50, 0.001);
    expect(number(read.Input)).to.be.closeTo(0, 1e-4);
    expect(number(read.Output)).to.be.closeTo(20 * Math.log10(Math.cos(Math.PI / 20)), 1e-3);
  });

  it('draws the estimate over the designed response', async () => {
    const { analyser, choose, traces } = await mountAnalyser();
    await choose('Frequency view', 'Transfer');
    expect(traces('frequency')).to.eql(['Designed', 'Estimate']);
    const { Estimate } = await readAt(analyser, 'frequency', 0.5);
    expect(parseFloat(Estimate.slice(1))).to.be.closeTo(3.01, 0.05);
  });

  it('shows both parts and both sides of a complex signal', async () => {
    const { analyser, push, traces } = await mountAnalyser(UNIT_SINE);
    await push('Signal');
    await push('Quadrature');
    expect(traces('time')).to.eql(['Input Im', 'Input Re', 'Output Im', 'Output Re']);
    expect((await readAt(analyser, 'frequency', 0.25)).Frequency).to.match(/^−2[45]/);
  });

  it('delays the input by the filter’s delay, so that a pure delay’s traces coincide', async () => {
    const h1 = { method: 'coefficients', sections: [{ b: [0, 0, 0, 1], a: [1] }] };
    const { analyser, push } = await mountAnalyser(UNIT_SINE, { fs: 1000, h1 });
    await push('Views');
    await push('By the filter’s delay');
    const read = await readAt(analyser, 'time', 0.4);
    expect(read['Input, delayed']).to.be.a('string').and.equal(read.Output);
  });

  it('measures and marks what is in view', async () => {
    const { analyser, push, choose } = await mountAnalyser(`${UNIT_SINE} measure="differences"`);
    const marks = () => find(analyser, '.mark.peaks').getAttribute('d').split('M').length - 1;
    await push('Measure');
    await choose('Trace', 'Input');
    expect(textOf(analyser)).to.match(/ΔY ?2 .*Peaks ?50 .*Period ?20 ms ?Frequency ?50 Hz/);
    expect(marks()).to.equal(50);
    await push('Zoom in');
    expect(textOf(analyser)).to.match(new RegExp(`Peaks ?${marks()} `));
    expect(marks()).to.be.within(10, 40);
  });

  for (const [width, dark] of [
    [320, true],
    [1200, false],
  ]) {
    it(`fits ${width} px and passes axe, with each panel open`, async () => {
      await import('axe-core/axe.min.js');
      await input.emulateMedia({ dark });
      const { root, analyser, push } = await mountAnalyser(
        `sources="sine-a sweep data" measure="savitzky-golay" preset='{"chain":{"h3":{"kind":"iir"}}}'`,
        {},
        { width },
      );
      root.style.cssText += 'color-scheme: light dark; color: CanvasText; background: Canvas';
      for (const panel of ['Signal', 'Chain', 'Views', 'Measure', 'Save']) {
        await push(panel);
        expect(root.scrollWidth).to.equal(width);
        const { violations } = await window.axe.run(analyser);
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
      }
    });
  }
});
