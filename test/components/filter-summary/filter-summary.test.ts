import { expect } from 'chai';
import { strFromU8, unzipSync } from 'fflate';
import { registerTarget } from '../../../components/filter-summary/define.js';
import { implementationFix } from '../../../engine/codegen/fixes.js';
import { AWKWARD_NOTES } from '../../support/awkward-text.js';
import {
  allowClipboard,
  captureDownload,
  click,
  emulateMedia,
  fill,
  press,
  selectOption,
  typeText,
} from '../../support/input.js';
import { control, find, findAll, settle, textOf, until } from '../../support/page.js';
import { longFir, mountSummary } from './support.js';

const ACME = {
  label: 'Acme DSP',
  language: 'c',
  options: {
    flip: { label: 'Flip sign', default: false },
    radix: {
      label: 'Radix',
      default: 16,
      choices: [16, 10].map((value) => ({ value, label: `Base ${value}` })),
    },
  },
  generate: ({ design }, options) => ({
    files: [
      { name: 'acme.h', text: `int x; // ${JSON.stringify(options)}` },
      { name: 'acme.c', text: design.implementation.structure },
    ],
    issues:
      design.implementation.structure === 'df1'
        ? []
        : [
            {
              message: 'Only DF1.',
              fix: implementationFix(design, 'Use DF1', { structure: 'df1' }),
            },
          ],
  }),
};

let unregister;
afterEach(() => unregister?.());

const offered = (summary) => [...control(summary, 'Format').options].map(({ value }) => value);
const loaded = (target) =>
  performance.getEntriesByType('resource').some(({ name }) => name.includes(`/targets/${target}/`));
const generated = async (...args) =>
  (await import('../../../engine/codegen/generate-code.js')).generateCode(...args).files[0].text;

describe('<filter-summary>', () => {
  it('loads a target when it is first picked', async () => {
    performance.clearResourceTimings();
    const { summary, shown } = await mountSummary();
    expect(shown()).to.match(/Method +Elliptic/);
    expect([loaded('documentation'), loaded('python')]).to.eql([true, false]);
    control(summary, 'Format').focus();
    await press('ArrowDown');
    await until(() => shown().includes('import numpy'));
    expect(summary.getAttribute('format')).to.equal('python');
    expect([loaded('python'), loaded('matlab')]).to.eql([true, false]);
  });

  it('shows, copies and downloads exactly what generateCode gives, with notes as text', async () => {
    const { context, summary, shown } = await mountSummary('format="python"');
    context.design = { ...context.design, notes: AWKWARD_NOTES };
    await fill(control(summary, 'Name'), 'hum notch');
    await press('Enter');
    const text = await generated(context.filter, 'python', { name: 'hum notch' });
    expect(shown()).to.equal(text);
    expect(findAll(summary, 'pre :not(span)')).to.eql([]);
    expect(findAll(summary, '.keyword').map(textOf)).to.include('import');
    await allowClipboard();
    await click(control(summary, 'Copy'));
    await until(() => textOf(summary).includes('Copied'));
    expect(await navigator.clipboard.readText()).to.equal(text);
    const file = await captureDownload(control(summary, 'Download'));
    expect([file.name, file.text]).to.eql(['hum_notch.py', text]);
  });

  it('offers only its formats, and a vendor’s once that is registered', async () => {
    const { summary, shown } = await mountSummary('formats="acme, matlab python"');
    expect(offered(summary)).to.eql(['matlab', 'python']);
    summary.format = 'acme';
    await settle();
    expect(textOf(summary)).to.include('There is no target "acme". Use one of documentation');
    unregister = registerTarget('acme', ACME);
    await until(() => shown().includes('int x'));
    expect(offered(summary)).to.eql(['acme', 'matlab', 'python']);
  });

  it('gives a target its options, tabs, zip and one-click fix', async () => {
    unregister = registerTarget('acme', ACME);
    const { context, summary, shown } = await mountSummary('format="acme"');
    await click(control(summary, 'Flip sign'));
    await selectOption(control(summary, 'Radix'), 'Base 10');
    expect(shown()).to.include('{"flip":true,"radix":10}');
    await click(control(summary, 'acme.h'));
    await press('ArrowRight');
    expect(shown()).to.equal('df2t');
    await click(control(summary, 'Use DF1'));
    expect(shown()).to.equal('df1');
    expect(findAll(summary, '[part=issue]')).to.eql([]);
    const { name, bytes } = await captureDownload(control(summary, 'Download'));
    const files = unzipSync(bytes);
    expect([name, Object.keys(files), strFromU8(files['acme.c'])]).to.eql([
      'acme.zip',
      ['acme.h', 'acme.c'],
      'df1',
    ]);
    context.store.undo();
    await until(() => shown() === 'df2t');
  });

  it('shows why a target failed, and which option is wrong', async () => {
    unregister = registerTarget('acme', { ...ACME, generate: () => JSON.parse('{') });
    const { summary } = await mountSummary(`format="acme" options='{"radix": 3}'`);
    expect(textOf(find(summary, '[role=alert]'))).to.include('must be one of 16, 10');
    summary.options = {};
    await settle();
    expect(textOf(find(summary, '[role=alert]'))).to.include('JSON');
    expect(control(summary, 'Download').disabled).to.be.true;
  });

  it('freezes the text in edit mode, says when the design moves on, and loses no edit', async () => {
    const { context, summary, shown } = await mountSummary('format="python"');
    const before = shown();
    await click(control(summary, 'Edit'));
    await click(find(summary, 'textarea'));
    await press('Control+End');
    await typeText('# mine');
    expect(textOf(summary)).not.to.include('design has changed');
    context.design = { ...context.design, notes: 'Later' };
    await settle();
    expect(textOf(summary)).to.include('design has changed');
    expect((await captureDownload(control(summary, 'Download'))).text).to.equal(`${before}# mine`);
    await click(control(summary, 'Show the new text'));
    expect(shown()).to.include('> Later');
    await click(control(summary, 'Restore'));
    expect(find(summary, 'textarea').value).to.equal(`${before}# mine`);
  });

  it('lets a long filter rest before following it, but never saves old text', async () => {
    let runs = 0;
    const generate = ({ sections }) => ({
      files: [{ name: 'n.txt', text: `${++runs} ${sections[0].b[0]}` }],
    });
    unregister = registerTarget('acme', { label: 'Count', language: 'text', generate });
    const { context, summary, shown } = await mountSummary('format="acme"');
    const change = async (scale) => {
      context.design = longFir(scale);
      await context.settled;
      await summary.updateComplete;
    };
    await change(1);
    expect([runs, find(summary, 'pre').ariaBusy]).to.eql([1, 'true']);
    await until(() => shown() === `2 ${Math.sin(1)}`);
    const { text } = await captureDownload(async () => {
      await change(2);
      control(summary, 'Download').click();
    });
    expect(text).to.equal(`3 ${2 * Math.sin(1)}`);
  });

  for (const [format, dark] of [
    ['documentation', false],
    ['python', true],
    ['acme', false],
  ]) {
    it(`fits 320 px and passes axe as ${format}`, async () => {
      await import('axe-core/axe.min.js');
      await emulateMedia({ dark });
      unregister = registerTarget('acme', ACME);
      const { root, summary } = await mountSummary(`format="${format}"`, { width: 320 });
      root.style.cssText += 'color-scheme: light dark; color: CanvasText; background: Canvas';
      expect(summary.scrollWidth).to.equal(320);
      const { violations } = await window.axe.run(summary);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
    });
  }

  it('exports JavaScript that runs in Web Audio', async () => {
    const { context, summary, shown } = await mountSummary('format="javascript"');
    const sections = [{ b: [0.5], a: [1, -0.5] }];
    context.design = { fs: 8000, h1: { method: 'coefficients', sections } };
    await until(() => !summary.isUpdatePending && shown().includes('fs = 8000'));
    const audio = new OfflineAudioContext(1, 300, 8000);
    await audio.audioWorklet.addModule(
      URL.createObjectURL(new Blob([shown()], { type: 'text/javascript' })),
    );
    const step = new ConstantSourceNode(audio);
    step.connect(new AudioWorkletNode(audio, 'passband_filter')).connect(audio.destination);
    step.start();
    const output = [...(await audio.startRendering()).getChannelData(0)];
    // The step response is 1 − 2^−(n + 1), across the blocks of 128 too.
    expect(output).to.eql(output.map((_, n) => Math.fround(1 - 2 ** -(n + 1))));
  });
});
