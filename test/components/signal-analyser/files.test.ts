import { expect } from 'chai';
import { parseWav } from '../../../engine/formats/audio/parse-wav.js';
import { writeWav } from '../../support/write-wav.js';
import * as input from '../../support/input.js';
import { control, find, textOf } from '../../support/page.js';
import { mountAnalyser, nextEvent } from './support.js';

const TABLE = { name: 'two.csv', content: 'time (s),a,b\n0,2,10\n0.001,4,20\n0.002,8,30\n' };
const urlOf = (text) => URL.createObjectURL(new Blob([text]));
const outputOf = (analyser) => [...analyser.output.re];

describe('loading', () => {
  const ways = {
    picker: (analyser) => input.chooseFile(control(analyser, 'Open'), TABLE),
    drop: (analyser) => input.dropFile(analyser, TABLE),
    src: (analyser) => (analyser.src = urlOf(TABLE.content)),
    async paste(analyser) {
      await input.allowClipboard();
      await input.click(find(analyser, '.surface'));
      await navigator.clipboard.writeText(TABLE.content);
      await input.press('Control+v');
    },
  };
  for (const [way, load] of Object.entries(ways)) {
    it(`filters a table that comes by ${way}, and leaves the design alone`, async () => {
      const { analyser, context, done, messages, traces } = await mountAnalyser();
      const loaded = nextEvent(context, 'signal-load');
      await load(analyser);
      expect(await loaded).to.deep.include({
        columns: ['a', 'b'],
        column: 'a',
        length: 3,
        sampleRate: 1000,
      });
      await done();
      expect([[...analyser.input.re], outputOf(analyser)]).to.eql([
        [2, 4, 8],
        [1, 3, 6],
      ]);
      expect([traces('time'), traces('frequency')]).to.eql(Array(2).fill(['Input', 'Output']));
      expect([messages(), context.store.canUndo]).to.eql(['', false]);
    });
  }

  it('plays the column that is named or picked', async () => {
    const { analyser, choose, done, messages } = await mountAnalyser(
      `src="${urlOf(TABLE.content)}" column="b"`,
    );
    expect(outputOf(analyser)).to.eql([5, 15, 25]);
    await choose('Column of Data', 'a');
    expect(outputOf(analyser)).to.eql([1, 3, 6]);
    analyser.column = 'c';
    await done();
    expect(messages()).to.include('no column “c”. Choose from “a”, “b”');
  });

  it('filters nothing through a bad cell until the user has mended it', async () => {
    for (const [button, expected] of [
      ['Interpolate', [1, 3, 5, 7]],
      ['Leave out', [1, 3, 6]],
    ]) {
      const { root, analyser, messages, traces, push } = await mountAnalyser(
        `src="${urlOf('2\n4\noops\n8\n')}"`,
      );
      expect(messages()).to.include('1 bad sample').and.include('Line 3');
      expect([analyser.output, traces('time')]).to.eql([undefined, ['Input']]);
      await push(button);
      expect(outputOf(analyser)).to.eql(expected);
      root.remove();
    }
  });

  it('reports a file that it cannot read, and keeps the last one', async () => {
    const { analyser, done, messages } = await mountAnalyser(`src="${urlOf(TABLE.content)}"`);
    const failed = nextEvent(analyser, 'signal-error');
    expect(await analyser.load(new File(['%PDF-1.7'], '<b>paper.pdf'))).to.equal(false);
    await done();
    expect((await failed).message).to.include('PDF');
    expect(messages()).to.include('<b>paper.pdf: This is a PDF');
    expect(outputOf(analyser)).to.eql([1, 3, 6]);
  });

  it('shows no stand-in signal for a src that is missing', async () => {
    const { analyser, messages } = await mountAnalyser('src="/missing.csv"');
    expect(messages()).to.include('404');
    expect(analyser.output).to.equal(undefined);
  });

  it('keeps the file that was asked for last', async () => {
    const { analyser, done } = await mountAnalyser();
    const loads = [new Blob(['1\n'.repeat(200_000)]), new Blob(['2\n4\n'])].map((file) =>
      analyser.load(file),
    );
    expect(await Promise.all(loads)).to.eql([false, true]);
    await done();
    expect(outputOf(analyser)).to.eql([1, 3]);
  });

  for (const [sampleRate, edge] of [
    [44_100, 6000],
    [8000, 1000],
  ]) {
    it(`offers the ${sampleRate} Hz of a stereo WAV`, async () => {
      const { analyser, context, done, messages, push } = await mountAnalyser('', {});
      await analyser.load(
        new Blob([
          writeWav({
            sampleRate,
            channels: [
              [0.5, 0.25],
              [0, 1],
            ],
          }).bytes,
        ]),
      );
      await done();
      expect(messages()).to.include("played at the design's 48 kHz");
      await push(`Use ${sampleRate / 1000} kHz`);
      expect([context.design.fs, context.design.h1.bands[0].to]).to.eql([sampleRate, edge]);
      expect(messages().includes('scaled')).to.equal(edge !== 6000);
      expect(textOf(analyser)).to.include('Left').and.not.include('played at');
    });
  }
});

describe('a long file', () => {
  it('is filtered whole, for the latest design only, and shows a lone spike', async () => {
    const samples = new Float32Array(3_000_000);
    samples[1_234_567] = 8;
    const { analyser, context, done } = await mountAnalyser();
    await analyser.load(new Blob([writeWav({ sampleRate: 1000, channels: [samples] }).bytes]));
    for (const gain of [2, 3, 4]) {
      context.store.edit((design) => ({ ...design, analyser: { chain: { gain } } }));
      expect(analyser.output?.re[1_234_568]).to.be.oneOf([undefined, 4 * gain]);
    }
    await done();
    expect(analyser.output.re).to.have.length(samples.length);
    expect([...analyser.output.re.subarray(1_234_566, 1_234_570)]).to.eql([0, 16, 16, 0]);
    const [path, border] = ['[data-name=Output]', '.border'].map((selector) =>
      find(analyser, selector),
    );
    expect(path.getBBox().height).to.be.above(0.7 * border.getBBox().height);
    expect(path.getAttribute('d').length).to.be.below(40_000);
    expect(textOf(analyser)).to.include('Mean power of 16 frames');
  });

  it('waits while the element is out of the page, and is filtered when it returns', async () => {
    const samples = new Float32Array(3_000_000).fill(1);
    const { analyser, context, done } = await mountAnalyser();
    await analyser.load(new Blob([writeWav({ sampleRate: 1000, channels: [samples] }).bytes]));
    await analyser.updateComplete;
    analyser.remove();
    await analyser.settled;
    context.append(analyser);
    await done();
    expect([analyser.output.re[0], analyser.output.re.at(-1)]).to.eql([0.5, 1]);
  });
});

describe('saving', () => {
  it('saves the frame or the whole signal', async () => {
    const src = urlOf(Array.from({ length: 150 }, (_, n) => n).join('\n'));
    const { analyser, push, messages } = await mountAnalyser(`src="${src}" frame="100"`);
    await push('Save');
    const save = (name) => input.captureDownload(control(analyser, `Save the ${name}`));
    const rows = (await save('frame as CSV')).text.trim().split('\n');
    expect([rows.length, rows[0], rows[100]]).to.eql([
      101,
      'time (s),input,output',
      '0.099,99,98.5',
    ]);
    const { sampleRate, channels } = parseWav((await save('whole signal as WAV, float')).bytes);
    expect([sampleRate, channels[0].length, channels[0][149]]).to.eql([1000, 150, 148.5]);
    expect((await analyser.filterAll()).output.re).to.eql(channels[0]);
    await save('frame as WAV, 16 bits');
    expect(messages()).to.include('98 samples beyond ±1');
  });
});
