import { expect } from 'chai';
import { writeWav } from '../../support/write-wav.js';
import { runSteps } from '../../../engine/math/run-steps.js';
import { audioSteps, decodeAudio } from '../../../src/audio/decode-audio.js';
import { click, press } from '../../support/input.js';
import { control, find, findAll, until } from '../../support/page.js';
import { folded, mountAnalyser, nextEvent } from './support.js';

const gain = (value, fs = 16_000) => ({
  fs,
  h1: { method: 'coefficients', sections: [{ b: [value], a: [1] }] },
});
const TONE = `preset='{"generator": {"sources": ["sineA"], "sineA": {"amplitude": 0.8, "frequency": 20}}}'`;
/** The volume starts at half, and the gain is its square. */
const VOLUME = 0.25;

/** Every context that the page makes, with a tap on each channel that reaches its speakers. */
const contexts = [];
const { connect } = AudioNode.prototype;
before(() => {
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      const splitter = connect.call(this, new ChannelSplitterNode(this.context));
      const taps = [0, 1].map((side) =>
        connect.call(splitter, new AnalyserNode(this.context), side),
      );
      contexts.push(Object.assign(this.context, { taps }));
    }
    return connect.call(this, target, ...rest);
  };
});
after(() => (AudioNode.prototype.connect = connect));
beforeEach(() => (contexts.length = 0));

function peak(side) {
  const samples = new Float32Array(2048);
  contexts.at(-1)?.taps[side].getFloatTimeDomainData(samples);
  return Math.max(...samples.map(Math.abs));
}
const hears = (left, right = left) =>
  until(() => [left, right].every((level, side) => Math.abs(peak(side) - level) < 1e-3));
const said = (analyser) => findAll(analyser, '.listen .message').map(folded).join(' | ');

describe('listening', () => {
  it('starts on a press, follows the side, the volume and edits, and stops on removal', async () => {
    const { analyser, context, push } = await mountAnalyser(TONE, gain(0.5));
    expect(contexts).to.have.length(0);
    await push('Listen');
    await hears(0.4 * VOLUME);
    expect(contexts[0].sampleRate).to.equal(16_000);
    await push('Hear the input');
    await hears(0.8 * VOLUME);
    await push('Hear the output');
    control(analyser, 'Volume').focus();
    await press('End');
    await hears(0.4);
    context.design = gain(2.5);
    await hears(1);
    await until(() => folded(find(analyser, '.listen')).includes('Turned down 6.0 dB'));
    context.design = gain(0.125);
    await hears(0.1);
    expect(contexts).to.have.length(1);
    context.design = gain(0.25, 22_050);
    await hears(0.2);
    expect(contexts[1].sampleRate).to.equal(22_050);
    analyser.remove();
    await until(() => contexts.every(({ state }) => state === 'closed'));
  });

  it('mutes an unstable filter or a huge gain with a message, and keeps the input', async () => {
    const { analyser, context, push } = await mountAnalyser(TONE, gain(1));
    await push('Listen');
    await hears(0.8 * VOLUME);
    const sections = [{ b: [1], a: [1, -1.001] }];
    context.design = { ...gain(1), h1: { method: 'coefficients', sections } };
    await hears(0);
    expect(said(analyser)).to.equal('The output is muted, since the filter is unstable.');
    context.design = gain(1e6);
    await until(() => said(analyser).includes('over 40 dB louder'));
    expect(peak(0)).to.be.below(1e-3);
    await push('Hear the input');
    await hears(0.8 * VOLUME);
    await push('Listen');
    await until(() => contexts[0].state === 'closed');
  });

  for (const [fs, rate, words] of [
    [360, 11_520, '32 times faster: 36 Hz sounds as 1.152 kHz'],
    [5_644_800, 88_200, '64 times slower'],
  ]) {
    it(`plays the samples of ${fs} Hz at ${rate} Hz, and says so`, async () => {
      const { analyser, push, choose } = await mountAnalyser('sources="step"', gain(0.5, fs));
      await push('Listen');
      await hears(0.5 * VOLUME);
      expect(contexts[0].sampleRate).to.equal(rate);
      expect(said(analyser)).to.contain(words);
      await choose('Speed of the sound', fs < rate ? '64 times faster' : '128 times slower');
      await until(() => contexts.length === 2);
      await hears(0.5 * VOLUME);
      expect(contexts[1].sampleRate).to.equal(fs < rate ? 2 * rate : rate / 2);
    });
  }

  it('plays both channels of a stereo file, seeks, and stops at its end', async () => {
    const { analyser, push } = await mountAnalyser('', gain(0.5));
    const channels = [0.8, 0.4].map((level) => new Float64Array(60 * 16_000).fill(level));
    await analyser.load(new Blob([writeWav({ sampleRate: 16_000, channels }).bytes]));
    await push('Listen');
    await hears(0.4 * VOLUME, 0.2 * VOLUME);
    expect(folded(find(analyser, '.position'))).to.match(/^0:\d\d \/ 1:00$/);
    await click(control(analyser, 'Position'));
    await until(() => folded(find(analyser, '.position')).startsWith('0:3'));
    await press('End');
    await until(() => control(analyser, 'Listen').ariaPressed === 'false');
  });
});

describe('a sound that the browser decodes', () => {
  const fixture = async (name) => (await fetch(`/test/fixtures/sounds/${name}`)).blob();
  async function load(blob) {
    const page = await mountAnalyser();
    const loaded = nextEvent(page.analyser, 'signal-load');
    expect(await page.analyser.load(blob)).to.equal(true);
    await page.done();
    return { ...page, detail: await loaded };
  }

  // The rates and the tone are those that test/fixtures/sounds/make.sh asks of the encoders.
  for (const name of ['11025.flac', '22050.ogg', '16000.mp3', '44100.mp3', '48000.opus']) {
    it(`keeps the rate of tone-${name}`, async () => {
      const sampleRate = parseInt(name);
      const { analyser, detail } = await load(await fixture(`tone-${name}`));
      expect(detail).to.deep.include({ sampleRate, columns: ['Left', 'Right'], warnings: [] });
      const middle = analyser.input.re.subarray(0.1 * sampleRate, 0.2 * sampleRate);
      const part = (wave) =>
        middle.reduce((sum, x, n) => sum + x * wave((2 * Math.PI * 500 * n) / sampleRate), 0);
      expect((2 * Math.hypot(part(Math.cos), part(Math.sin))) / middle.length).to.be.closeTo(
        0.5,
        0.04,
      );
    });
  }

  it('gives every sample of a FLAC file to within its 16 bits', async () => {
    const { analyser } = await load(await fixture('tone-11025.flac'));
    expect(analyser.input.re).to.have.length(2756);
    analyser.input.re.forEach((x, n) =>
      expect(x).to.be.closeTo(0.5 * Math.sin((2 * Math.PI * 500 * n) / 11_025), 2 ** -15),
    );
  });

  it('says that a sound of unknown rate may have been resampled', async () => {
    const header = { format: 'Ogg' };
    const decoded = await decodeAudio(await (await fixture('tone-22050.ogg')).bytes(), header);
    const { sampleRate, warnings } = runSteps(audioSteps(decoded, header));
    expect(sampleRate).to.equal(48_000);
    expect(warnings[0].message).to.contain('may have been resampled to 48 kHz');
  });

  it('says when it is cut short or cannot be decoded', async () => {
    const { analyser, messages, done } = await mountAnalyser();
    const bytes = await (await fixture('tone-11025.flac')).bytes();
    // The low byte of the stated length.
    await analyser.load(new Blob([bytes.with(25, 255)]));
    await done();
    expect(messages()).to.contain('2756 of its 2815 samples were read');
    expect(await analyser.load(new Blob([bytes.subarray(0, 60)]))).to.equal(false);
    await done();
    expect(messages())
      .to.contain('cannot decode the FLAC file at 11.025 kHz')
      .and.not.contain('import view');
  });
});
