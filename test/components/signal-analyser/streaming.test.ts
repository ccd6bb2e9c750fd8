import { expect } from 'chai';
import { nextFrame } from '../../support/input.js';
import { control, textOf, until } from '../../support/page.js';
import { mountAnalyser } from './support.js';

const ramp = (length) =>
  URL.createObjectURL(new Blob([Array.from({ length }, (_, n) => n).join('\n')]));
const stream = (length, speed = 1) =>
  `src="${ramp(length)}" mode="stream" frame="100" preset='{"run":{"speed":${speed}}}'`;
const newest = (analyser) => analyser.input.re.at(-1) ?? -1;

/** Counts the animation frames that anything else asks for while five pass. */
async function framesAskedFor() {
  for (let frame = 0; frame < 4; frame++) await nextFrame();
  const request = window.requestAnimationFrame;
  let count = 0;
  window.requestAnimationFrame = (callback) => (count++, request(callback));
  for (let frame = 0; frame < 5; frame++) await new Promise((resolve) => request(resolve));
  window.requestAnimationFrame = request;
  return count;
}

describe('streaming', () => {
  it('plays a file to its end without a gap, and then idles', async () => {
    const { analyser } = await mountAnalyser(stream(5000, 100));
    await until(() => !analyser.playing);
    expect([...analyser.output.re]).to.eql(Array.from({ length: 100 }, (_, n) => 4899.5 + n));
    expect(await framesAskedFor()).to.equal(0);
    expect(control(analyser, 'Play')).to.exist;
  });

  it('pauses, shows edits while paused, restarts and plays on', async () => {
    const { analyser, context, push } = await mountAnalyser(stream(100_000));
    await until(() => newest(analyser) > 150);
    await push('Pause');
    const pausedAt = newest(analyser);
    expect([await framesAskedFor(), newest(analyser)]).to.eql([0, pausedAt]);
    context.store.edit((design) => ({ ...design, h1: null }));
    expect(analyser.output.re.at(-1)).to.equal(pausedAt);
    await push('Restart');
    expect(newest(analyser)).to.equal(99);
    await push('Play');
    await until(() => newest(analyser) > 99);
  });

  it('idles off screen and out of the page, and goes on when it is back', async () => {
    const { root, analyser, context } = await mountAnalyser(stream(100_000));
    const absences = [
      [() => (root.style.marginTop = '3000px'), () => (root.style.marginTop = '')],
      [() => analyser.remove(), () => context.append(analyser)],
    ];
    for (const [leave, comeBack] of absences) {
      expect(await framesAskedFor()).to.be.above(0);
      leave();
      expect(await framesAskedFor()).to.equal(0);
      const leftAt = newest(analyser);
      comeBack();
      await until(() => newest(analyser) > leftAt);
    }
  });

  it('takes live samples, keeps the filter’s state between them and refuses bad ones', async () => {
    const { analyser, choose } = await mountAnalyser('frame="100"');
    analyser.push([2, 4]);
    expect(() => analyser.push([6, NaN])).to.throw(RangeError, 'Sample 2');
    analyser.push(Int16Array.of(8));
    expect([...analyser.output.re]).to.eql([1, 3, 6]);
    analyser.push({ re: [0], im: [2] });
    expect([...analyser.output.im]).to.eql([0, 0, 0, 1]);
    await until(() => textOf(analyser).includes('4 ms'));
    expect(textOf(analyser)).to.include('Live data');
    expect(await framesAskedFor()).to.equal(0);
    await choose('Mode', 'Block');
    expect(analyser.output.re).to.have.length(100);
  });
});
