import { expect } from 'chai';
import { parseWav } from '../../../engine/formats/audio/parse-wav.js';
import * as input from '../../support/input.js';
import { control, textOf } from '../../support/page.js';
import { MEAN_OF_TWO, mountAnalyser } from './support.js';

const SWITCH = 'Zero phase (no delay)';
const fileOf = (samples) => `src="${URL.createObjectURL(new Blob([samples.join('\n')]))}"`;
const PULSE = [4, 4, 4, 4, 8, 4, 4, 4, 4];
/** The mean of two, both ways, has the taps ¼, ½, ¼ about the present sample. */
const SMOOTHED = [4, 4, 4, 5, 6, 5, 4, 4, 4];

describe('zero phase', () => {
  it('is one click away once a file is loaded, explains itself, and is what is saved', async () => {
    const { analyser, push, messages } = await mountAnalyser(fileOf(PULSE));
    await push(SWITCH);
    expect([...analyser.output.re]).to.eql(SMOOTHED);
    expect(messages()).to.include('squares the magnitude');
    await push('Save');
    const save = (format) =>
      input.captureDownload(control(analyser, `Save the whole signal as ${format}`));
    const rows = (await save('CSV')).text.trim().split('\n').slice(1);
    expect(rows.map((row) => Number(row.split(',')[2]))).to.eql(SMOOTHED);
    expect([...parseWav((await save('WAV, float')).bytes).channels[0]]).to.eql(SMOOTHED);
  });

  it('leaves no delay to align by', async () => {
    const design = { ...MEAN_OF_TWO, analyser: { time: { inputDelay: 'auto' } } };
    const { push, traces } = await mountAnalyser(fileOf(PULSE), design);
    expect(traces('time')).to.eql(['Input, delayed', 'Output']);
    await push(SWITCH);
    expect(traces('time')).to.eql(['Input', 'Output']);
  });

  it('says that a stream and the sound run forwards only', async () => {
    const { analyser, push, choose, messages } = await mountAnalyser('', {
      ...MEAN_OF_TWO,
      fs: 48_000,
    });
    await push('Chain');
    await push(SWITCH);
    await push('Listen');
    while (!textOf(analyser).includes('Volume')) await input.nextFrame();
    expect(textOf(analyser)).to.include('the sound is filtered forwards only');
    await choose('Mode', 'Stream');
    expect(messages()).to.include('this stream is filtered forwards only');
  });

  it('shows no output for too short a file, and recovers when switched off', async () => {
    const { analyser, push, messages } = await mountAnalyser(fileOf([2, 4, 8]));
    await push(SWITCH);
    expect(analyser.output).to.equal(undefined);
    expect(messages()).to.include('more than 6 samples');
    await push(SWITCH);
    expect([[...analyser.output.re], messages()]).to.eql([[1, 3, 6], '']);
  });
});

it('starts settled at the first sample', async () => {
  const { analyser, push } = await mountAnalyser(fileOf([2, 4, 8]));
  await push('Chain');
  await push('Start settled at the first sample');
  expect([...analyser.output.re]).to.eql([2, 3, 6]);
});
