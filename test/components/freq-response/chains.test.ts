import { expect } from 'chai';
import '../../../components/index.js';
import { numberIn, pointAt, positionOf, readoutOf, ticksOf } from '../../support/chart.js';
import {
  click,
  drag,
  fill,
  moveMouse,
  offset,
  pointOf,
  press,
  touchDrag,
} from '../../support/input.js';
import { control, find, findAll, mount, settle, textOf } from '../../support/page.js';

const EQ = [
  { method: 'biquad', type: 'lowshelf', frequency: 100, gain: 4, name: 'Bass' },
  { method: 'biquad', type: 'peaking', frequency: 1000, q: 1, gain: -6, name: 'Mid' },
  { method: 'biquad', type: 'highshelf', frequency: 8000, gain: 2, name: 'Treble' },
];
const MID = 'Frequency and gain, stage 2: Mid';
const BANDS = [
  { from: 0, to: 80, ripple: 1 },
  { from: 120, to: 180, attenuation: 40 },
];
const ECG = [
  { method: 'notch', frequency: 60, bandwidth: 2, name: 'Hum' },
  { method: 'elliptic', response: 'lowpass', bands: BANDS, name: 'Noise' },
];

async function setUp(fs, stages, attributes = '') {
  const root = await mount(
    `<design-context>
      <script type="application/json">${JSON.stringify({ fs, h1: { method: 'chain', stages } })}</script>
      <freq-response ${attributes}></freq-response>
    </design-context>`,
    { width: 800 },
  );
  const context = root.firstElementChild;
  const select = async (index) => {
    context.store.view.set('stageIndex', index);
    await settle();
  };
  const stage = (index) => context.design.h1.stages[index];
  return { context, chart: find(root, 'freq-response'), stage, select };
}
const handlesOf = (chart) => findAll(chart, '.marker').map(({ ariaLabel }) => ariaLabel);

describe('an equaliser on the response', () => {
  it('gets a log axis from 20 Hz in one click, and a level axis of about ±15 dB', async () => {
    const { chart } = await setUp(48000, EQ);
    await click(control(chart, 'Log frequency axis'));
    expect(ticksOf(chart, 'x')[0]).to.be.within(10, 20);
    const levels = ticksOf(chart, 'y');
    expect(Math.min(...levels)).to.be.within(-20, -12);
    expect(Math.max(...levels)).to.be.within(12, 20);
  });

  for (const [name, move] of Object.entries({ mouse: drag, touch: touchDrag })) {
    for (const attributes of ['scale="log"', 'magnitude="linear"']) {
      it(`follows a drag by ${name} with ${attributes}, as one undo step`, async () => {
        const { context, chart, stage } = await setUp(48000, EQ, attributes);
        const before = context.design;
        const to = offset(control(chart, MID), 70, -60);
        await move(control(chart, MID), to);
        const { x, y } = pointOf(control(chart, MID));
        expect(Math.hypot(x - to.x, y - to.y)).to.be.below(2);
        expect([stage(0), stage(2)]).to.deep.equal(before.h1.stages.toSpliced(1, 1));
        expect(context.store.view.current.stageIndex).to.equal(1);
        context.store.undo();
        expect([context.design, context.store.canUndo]).to.deep.equal([before, false]);
      });
    }
  }

  it('shows the width handle and the curve of the stage that has the focus', async () => {
    const { chart, stage } = await setUp(48000, EQ, 'scale="log"');
    control(chart, 'Q, stage 1: Bass').focus();
    await press('Tab');
    expect(handlesOf(chart).filter((name) => name.startsWith('Q'))).to.deep.equal([
      'Q, stage 2: Mid',
    ]);
    expect(find(chart, '.legend').textContent).to.match(/Total\s+Mid/);
    await press('Shift+ArrowUp');
    expect(stage(1).gain).to.equal(-5);
    await press('Tab');
    await press('ArrowRight');
    expect(stage(1).q).to.be.below(1);
  });

  it('holds the plot still when the pressed stage has a name that wraps the legend', async () => {
    const name = 'A long name '.repeat(5).trim();
    const { chart, stage } = await setUp(48000, EQ.with(1, { ...EQ[1], name }), 'scale="log"');
    const handle = control(chart, `Frequency and gain, stage 2: ${name}`);
    await drag(handle, offset(handle, 60, 0));
    expect(stage(1).frequency).to.be.above(1500);
    expect(stage(1).gain).to.equal(-6);
  });

  it('takes typed values under the chart', async () => {
    const { chart, stage } = await setUp(48000, EQ, 'scale="log"');
    await click(control(chart, MID));
    await fill(control(chart, 'Frequency'), '2.5k');
    await press('Enter');
    expect(stage(1)).to.include({ frequency: 2500, gain: -6, name: 'Mid' });
  });

  it('raises no error for a drag beyond the plot', async () => {
    const { context, chart, stage } = await setUp(48000, EQ);
    await drag(control(chart, MID), { x: 2, y: 2 });
    expect(context.store.error).to.equal(undefined);
    expect(stage(1).frequency).to.be.within(0, 1);
  });

  it('keeps a handle that is out of view within reach, and none of a bypassed stage', async () => {
    const { chart } = await setUp(48000, EQ.with(2, { ...EQ[2], enabled: false }));
    for (let k = 0; k < 3; k++) await click(control(chart, 'Zoom in'));
    await click(control(chart, MID));
    expect(control(chart, MID).classList.contains('selected')).to.equal(true);
    expect(handlesOf(chart).join()).not.to.contain('Treble');
  });
});

describe('a stage with bands', () => {
  it('is judged on its own curve, which the readout names', async () => {
    const { chart, select } = await setUp(360, ECG);
    expect(textOf(chart)).to.match(/Hum \+ Noise, order \d+\. Meets the specification\./);
    expect(findAll(chart, '.specification').length).to.equal(0);
    await select(1);
    expect(findAll(chart, '.specification, .miss').length).to.equal(1);
    await moveMouse(pointAt(chart, 60.5, -50));
    const { Total, Noise } = readoutOf(chart);
    expect(numberIn(Total)).to.be.below(-4);
    expect(numberIn(Noise)).to.be.within(-1.01, 0);
  });

  it('has markers that move its edges', async () => {
    const { chart, stage, select } = await setUp(360, ECG);
    await select(1);
    const marker = control(chart, 'Stopband lower edge, band 2');
    await drag(marker, { x: positionOf(chart, 'x', 140), y: pointOf(marker).y });
    expect(stage(1).bands[1].from).to.be.closeTo(140, 0.6);
    expect([stage(0).frequency, stage(1).name]).to.deep.equal([60, 'Noise']);
  });

  it('shows its miss', async () => {
    const { chart, select } = await setUp(360, [ECG[0], { ...ECG[1], order: 2 }]);
    await select(1);
    expect(textOf(chart)).to.contain('Hum + Noise, order 4. Noise: Band');
    expect(findAll(chart, '.miss').length).to.be.above(0);
  });
});
