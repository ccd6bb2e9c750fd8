import { expect } from 'chai';
import { linePath } from '../../../components/chart/line-path.js';
import { Scale } from '../../../components/chart/scale.js';

const pixels = new Scale([0, 1000], [0, 1000]);
const pathOf = (x, y) => linePath({ x, y }, pixels, pixels).path;
const corners = (...given) =>
  pathOf(...given)
    .slice(1)
    .split('L')
    .map((corner) => corner.split(',').map(Number));

describe('the corners of a trace', () => {
  it('leave no point further than 0.05 px from the line', () => {
    const x = Array.from({ length: 1000 }, (_, i) => i);
    const y = x.map((at) => (at === 700 ? 0 : 100 + 20 * Math.sin(at / 50)));
    const kept = corners(x, y);
    expect(kept.length).to.be.below(200);
    for (const at of x.slice(1)) {
      const next = kept.findIndex(([cornerX]) => cornerX >= at);
      const [[x0, y0], [x1, y1]] = [kept[next - 1], kept[next]];
      expect(y0 + ((y1 - y0) * (at - x0)) / (x1 - x0)).to.be.closeTo(y[at], 0.05);
    }
  });

  it('keep gaps, upright strokes, lone points and both ends', () => {
    const path = pathOf([0, 1, 2, 3, 4, 4, 4, 5, 6], [0, 1, 2, NaN, 5, 9, 1, 1, 1]);
    expect(path).to.equal('M0,0L2,2M4,5L4,9L4,1L6,1');
    expect(pathOf([2, 3, 4, 5], [NaN, 4, NaN, NaN])).to.equal('M3,4Z');
    expect(pathOf([], [])).to.equal('');
  });

  it('tell how far the line rises and falls within the plot', () => {
    const upright = new Scale([0, 100], [100, 0]);
    const trace = { x: [0, 1, 2, 3, 4], y: [10, 60, -Infinity, NaN, 90] };
    expect(linePath(trace, pixels, upright).travelPx).to.equal(50 + 60);
  });
});
