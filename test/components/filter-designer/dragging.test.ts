import { expect } from 'chai';
import '../../../components/index.js';
import { mouseDown, mouseUp, moveMouse, offset } from '../../support/input.js';
import { control, find, findAll, mount, settle, until } from '../../support/page.js';

const PASS = 'Passband upper edge, band 1';
const lowpass = (order) => ({
  fs: 48_000,
  h1: {
    method: 'equiripple',
    order,
    bands: [
      { from: 0, to: 8000, ripple: 0.1 },
      { from: 8000 + 150_000 / order, to: 24_000, attenuation: 80 },
    ],
  },
});

async function setUp(design) {
  const root = await mount(
    `<filter-designer><script type="application/json">${JSON.stringify(design)}</script></filter-designer>`,
    { width: 1240 },
  );
  const designer = root.firstElementChild;
  await designer.settled;
  const [chart, plane, table] = ['freq-response', 'pz-editor', 'spec-table'].map((tag) =>
    find(designer, tag),
  );
  await until(() => findAll(plane, '.zero.mark').length > 0);
  await settle();
  const curve = () => find(chart, '[data-name=Magnitude]');
  return {
    designer,
    chart,
    table,
    curve,
    widthOf: () => getComputedStyle(curve()).strokeWidth,
    zeros: () => find(plane, '.zero.mark').getAttribute('d'),
  };
}

describe('a drag in the designer', () => {
  it('is followed by the roots and the table, and ends on the picture of a fresh page', async () => {
    const { designer, chart, table, curve, widthOf, zeros } = await setUp(lowpass(200));
    const [restingWidth, firstZeros] = [widthOf(), zeros()];
    const to = offset(control(chart, PASS), -6, 0);
    await mouseDown(control(chart, PASS));
    await moveMouse(to, { steps: 3 });
    await designer.settled;
    const edge = designer.design.h1.bands[0].to;
    expect(edge).to.be.below(7900);
    await until(() => zeros() !== firstZeros);
    await until(() => control(table, 'Band 1 upper edge').value === `${edge / 1000} kHz`);
    expect(widthOf(), 'a dense curve in motion').to.equal('1px');

    await mouseUp();
    await settle();
    const ended = [curve().getAttribute('d'), zeros(), widthOf()];
    const fresh = await setUp(designer.design);
    expect(ended).to.deep.equal([fresh.curve().getAttribute('d'), fresh.zeros(), restingWidth]);
  });

  it('leaves a long FIR to the worker, even one that it has built before', async () => {
    const { designer, chart } = await setUp(lowpass(700));
    const [near, far] = [-6, -9].map((px) => offset(control(chart, PASS), px, 0));
    await mouseDown(control(chart, PASS));
    for (const to of [near, far]) {
      await moveMouse(to);
      await designer.settled;
    }
    const pending = [];
    designer.store.subscribe((snapshot) => pending.push(snapshot.pending));
    await moveMouse(near);
    await designer.settled;
    await mouseUp();
    expect([pending[0], pending.at(-1)]).to.deep.equal([true, false]);
    expect(designer.filter.design).to.equal(designer.design);
  });

  it('draws no outdated curve in full while its last filter is built', async () => {
    const { designer, chart } = await setUp(lowpass(700));
    const isRough = () => findAll(chart, '.surface.rough').length > 0;
    const [near, far] = [-6, -9].map((px) => offset(control(chart, PASS), px, 0));
    await mouseDown(control(chart, PASS));
    await moveMouse(near);
    await designer.settled;

    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => postMessage.apply(this, message));
    };
    try {
      await moveMouse(far);
      await mouseUp();
      await chart.updateComplete;
      expect([designer.store.snapshot.pending, isRough()]).to.deep.equal([true, true]);
    } finally {
      Worker.prototype.postMessage = postMessage;
      for (const post of held) post();
    }
    await designer.settled;
    await settle();
    expect(isRough()).to.equal(false);
  });
});
