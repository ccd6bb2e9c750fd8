import { expect } from 'chai';
import '../../../components/index.js';
import { mountContext } from '../../support/designs.js';
import { mount } from '../../support/page.js';

describe('the parameters of a method as attributes', () => {
  for (const [attributes, h1] of [
    [
      'method="elliptic" response="bandpass" order="4" cutoff="300 3.4k" ripple="1" attenuation="40"',
      { response: 'bandpass', order: 4, cutoff: [300, 3400], ripple: 1, attenuation: 40 },
    ],
    [
      'method="biquad" type="lowshelf" frequency="120" q="1" gain="-3 dB"',
      { type: 'lowshelf', frequency: 120, q: 1, gain: -3 },
    ],
    [
      'method="window" order="62" cutoff="1k" window="kaiser" beta="6"',
      { response: 'lowpass', order: 62, cutoff: 1000, window: 'kaiser', beta: 6 },
    ],
    ['method="window" window="hanning"', { window: 'hann' }],
    ['method="raised-cosine" symbol-rate="24k" root', { symbolRate: 24_000, root: true }],
    [
      'method="analog" numerator="1e3" denominator="1, 1e3"',
      { numerator: [1000], denominator: [1, 1000] },
    ],
    [
      'method="curve" order="2" points="100 Hz 6 dB, 1k 0"',
      {
        points: [
          [100, 6],
          [1000, 0],
        ],
      },
    ],
    ['method="weighting" curve="C"', { curve: 'c' }],
    ['method="kaiser" pass="4k" stop="8k"', { response: 'lowpass', order: 'auto' }],
  ])
    it(`reads ${attributes}`, async () => {
      const context = await mountContext(attributes, '');
      expect(context.store.error).to.equal(undefined);
      expect(context.design.h1).to.deep.include(h1);
    });

  it('gives the textbook Butterworth, with no stopband to miss', async () => {
    const { filter } = await mountContext('fs="1k" method="butterworth" order="2" cutoff="10"', '');
    // scipy.signal.butter(2, 10, fs=1000)
    expect(filter.sections[0].b[0]).to.be.closeTo(0.00094469184384, 1e-13);
    expect([filter.compliance, filter.warnings]).to.deep.equal([{ met: true, bands: [] }, []]);
  });

  it('follows each change, between bands and a cut-off too', async () => {
    const context = await mountContext('fs="1k" method="butterworth" order="3" cutoff="10"', '');
    const after = (name, value) => {
      context.setAttribute(name, value);
      return context.design.h1;
    };
    expect(after('method', 'bessel')).to.include({ method: 'bessel', order: 3, cutoff: 10 });
    expect(after('fs', '2k')).to.include({ cutoff: 10 });
    expect(after('cutoff', '5k')).to.include({ cutoff: 10 });
    expect(context.store.error.field).to.equal('h1.cutoff');
    expect(after('cutoff', '20')).to.include({ cutoff: 20 });
    expect(after('method', 'chebyshev1')).to.include({ order: 3, cutoff: 20 });
    expect(after('pass', '50').bands[0].to).to.equal(50);
    expect(after('ripple', '1').bands[0].ripple).to.equal(1);
    expect(after('cutoff', '30')).to.include({ cutoff: 30, ripple: 1 });
  });

  it('reaches the design of a <filter-designer>', async () => {
    const root = await mount(
      '<filter-designer fs="360" method="notch" frequency="60" harmonics="2"></filter-designer>',
    );
    expect(root.firstElementChild.design.h1).to.include({ frequency: 60, harmonics: 2 });
  });
});
