import { expect } from 'chai';
import { svg } from 'lit';
import { chartSvg } from '../../../components/chart/export/chart-svg.js';
import * as input from '../../support/input.js';
import { control, find, settle } from '../../support/page.js';
import {
  choose,
  DARK_TRACE,
  decode,
  expectNear,
  LIGHT_TRACE,
  openExport,
  outcome,
  placeOf,
  readEmf,
  save,
  TRACES,
  WHITE,
} from './export-fixture.js';

const DARK_PAGE = { colorScheme: 'dark', color: '#eee', background: 'rgb(20, 30, 40)' };
/** Red at a quarter of its strength, over white. */
const WASH = [255, 191, 191];

const parseSvg = (text) => new DOMParser().parseFromString(text, 'image/svg+xml');
const textsOf = (text) =>
  [...parseSvg(text).querySelectorAll('text')].map((node) => node.textContent);
const saveCsv = (element) => input.captureDownload(control(element, 'Save CSV'));

function expectPicture(element, { at }, tolerance) {
  expectNear(at([2, 2]), WHITE, tolerance);
  expectNear(at(placeOf(element, 6.5, 5)), LIGHT_TRACE, tolerance);
  expectNear(at(placeOf(element, 6.5, 8.5)), WASH, tolerance);
  // Clipped at the plot's edge.
  expectNear(at(placeOf(element, 10.05, 5)), WHITE, tolerance);
  expectNear(at(placeOf(element, 10.05, 8.5)), WHITE, tolerance);
  // The circle is scaled, and the larger one over it is for the screen only.
  const [x, y] = placeOf(element, 3, 3);
  expectNear(at([x + 5, y + 5]), [0, 255, 0], tolerance);
  expectNear(at([x + 12, y + 12]), WHITE, tolerance);
}

describe('the export menu', () => {
  it('opens without loading the GIF writer, and fits a phone', async () => {
    const isLoaded = () =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('write-gif'));
    await input.setViewport({ width: 320, height: 480 });
    const element = await openExport({ width: 300 });
    expect(isLoaded()).to.be.false;
    await saveCsv(element);
    await settle();
    const menu = find(element, ':popover-open');
    const { left, right, bottom } = menu.getBoundingClientRect();
    expect([left >= 0, right <= 320, bottom <= 480]).to.eql([true, true, true]);
    expect(menu.scrollWidth).to.equal(menu.clientWidth);
    await import('axe-core/axe.min.js');
    expect((await window.axe.run(element)).violations).to.eql([]);
  });
});

describe('raster pictures', () => {
  const text = (bytes) => String.fromCharCode(...bytes.subarray(0, 64));
  // 300 dpi is 11,811 pixels per metre, or 0x2e23.
  const formats = {
    png: ['png', 1, 'pHYs\0\0\x2e\x23\0\0\x2e\x23\x01\x78\xa5\x3f\x76'],
    jpeg: ['jpg', 12, 'JFIF\0\x01\x01\x01\x01\x2c\x01\x2c'],
    bmp: ['bmp', 1, '\x23\x2e\0\0\x23\x2e\0\0'],
    gif: ['gif', 1, 'GIF89a'],
  };
  for (const [format, [extension, tolerance, header]] of Object.entries(formats)) {
    it(`saves ${format} on white at 300 dpi from a dark, scaled page`, async () => {
      const page = { ...DARK_PAGE, transform: 'scale(1.5)', transformOrigin: '0 0' };
      const element = await openExport({ page });
      const { name, bytes } = await save(element, format);
      expect(name).to.equal(`test-chart.${extension}`);
      expect(text(bytes)).to.include(header);
      const picture = await decode(bytes);
      expect([picture.width, picture.height]).to.eql([1912, 1093]);
      expectPicture(element, picture, tolerance);
    });
  }

  it('keeps the colours of the screen when asked', async () => {
    const element = await openExport({ page: DARK_PAGE });
    await choose(element, 'Colours', 'screen');
    const { at } = await decode((await save(element, 'png')).bytes);
    expect(at([2, 2])).to.eql([20, 30, 40]);
    expect(at(placeOf(element, 6.5, 5))).to.eql(DARK_TRACE);
  });

  it('has the light palette under forced colours', async () => {
    await input.emulateMedia({ dark: true, forcedColors: true });
    const element = await openExport();
    expectPicture(element, await decode((await save(element, 'png')).bytes), 1);
  });

  it('lowers the resolution of a picture too large for a canvas, and says so', async () => {
    const element = await openExport({ width: 1260 });
    await choose(element, 'Resolution', '600');
    const { width, height } = await decode((await save(element, 'png')).bytes);
    expect(width * height).to.be.within(0.98 * 4096 ** 2, 4096 ** 2);
    expect(await outcome(element)).to.include(`limited to ${Math.round((96 * width) / 1272)} dpi`);
  });

  it('copies a PNG', async () => {
    await input.allowClipboard();
    const element = await openExport();
    await input.click(control(element, 'Copy'));
    expect(await outcome(element)).to.include('Copied');
    const [item] = await navigator.clipboard.read();
    expectPicture(element, await decode(await item.getType('image/png')), 1);
  });

  it('says what to do when the clipboard is refused', async () => {
    const element = await openExport();
    navigator.clipboard.write = () => Promise.reject(new DOMException('', 'NotAllowedError'));
    try {
      await input.click(control(element, 'Copy'));
      expect(await outcome(element)).to.match(/refused the clipboard.*save the picture/);
    } finally {
      delete navigator.clipboard.write;
    }
  });
});

describe('vector pictures', () => {
  it('saves SVG that stands alone', async () => {
    const element = await openExport({ page: DARK_PAGE });
    const { bytes, text } = await save(element, 'svg');
    expect(text).not.to.match(/var\(|class=|style|<image|Tooltip|currentcolor/i);
    expect(text).to.include('stroke-dasharray="5 4"');
    expectPicture(element, await decode(bytes, 'image/svg+xml'), 1);
  });

  it('saves EMF with clipped lines, round circles, dashes and upright titles', async () => {
    const element = await openExport({ page: DARK_PAGE });
    const { drawn, sizeMm } = readEmf((await save(element, 'emf')).bytes);
    expectNear(sizeMm, [(612 * 25.4) / 96, (350 * 25.4) / 96], 0.01);
    const painted = (tool, colour) => drawn.find((item) => `${item[tool]}` === `${colour}`);

    const {
      outlines: [level],
      penWidth,
    } = painted('pen', LIGHT_TRACE);
    expect(penWidth).to.be.closeTo(3.2, 0.02);
    expectNear(level[0], placeOf(element, 0, 5), 0.03);
    expectNear(level.at(-1), placeOf(element, 10, 5), 0.03);

    const [x, y] = placeOf(element, 3, 3);
    const [circle] = painted('brush', [0, 255, 0]).outlines;
    expect(circle.length).to.be.above(30);
    for (const [px, py] of circle) expect(Math.hypot(px - x, py - y)).to.be.closeTo(10, 0.04);

    const [[from, to], [next]] = painted('pen', [194, 106, 0]).outlines;
    expectNear(
      [to, next].map(([px, py]) => Math.hypot(px - from[0], py - from[1])),
      [5, 9],
      0.06,
    );
    // Shading lies under the grid, which is the first line.
    expect(drawn.indexOf(painted('brush', WASH))).to.be.within(
      1,
      drawn.findIndex(({ pen }) => pen),
    );
    expect(drawn).to.deep.include({ text: 'Phase (°)', angle: 90 });
    expect(drawn).to.deep.include({ text: 'Time (s)', angle: 0 });
  });

  it('splits a very long trace over EMF records without a gap', async () => {
    const x = Array.from({ length: 40_000 }, (_, i) => i / 4000);
    // A zigzag, since points along a straight line are not drawn.
    const y = x.map((at, i) => 4 + at / 10 + (i % 2));
    const element = await openExport({ traces: [{ x, y, colour: 'trace-1' }] });
    const pieces = readEmf((await save(element, 'emf')).bytes)
      .drawn.filter(({ pen }) => `${pen}` === `${LIGHT_TRACE}`)
      .flatMap(({ outlines }) => outlines);
    expect(pieces.flat().length).to.equal(40_000 + 2);
    expect(pieces[1][0]).to.eql(pieces[0].at(-1));
  });

  it('keeps typed titles as text, and leaves the chart as it was', async () => {
    const title = '</text><b a="1"> & µ 𝜔';
    const element = await openExport();
    await input.fill(control(element, 'Bottom axis title'), title);
    await input.fill(control(element, 'Right axis title'), '');
    const texts = textsOf((await save(element, 'svg')).text);
    expect(texts).to.include.members([title, 'Level (V)', 'Ramp']);
    expect(texts).not.to.include('Phase (°)');
    expect(readEmf((await save(element, 'emf')).bytes).drawn).to.deep.include({
      text: title,
      angle: 0,
    });
    expect(find(element, '.plot').querySelectorAll('.surface')).to.have.length(1);
    expect(find(element, '[data-axis="x"] .title').textContent).to.equal('Time (s)');
  });

  it('drops a typed title when the unit of its axis changes', async () => {
    const element = await openExport();
    await input.fill(control(element, 'Bottom axis title'), 'Seconds');
    element.chart.viewport.axes.x.show([0, 0.01]);
    element.chart.redraw();
    expect(textsOf((await save(element, 'svg')).text)).to.include('Time (ms)');
  });

  it('leaves the legend out when asked', async () => {
    const element = await openExport();
    await input.click(control(element, 'Legend'));
    const { text } = await save(element, 'svg');
    expect(textsOf(text)).not.to.include('Ramp');
    expect(parseSvg(text).documentElement.getAttribute('height')).to.equal('332');
  });

  it('sets each line of a text, in its own place', async () => {
    const overlay = () =>
      svg`<text x="100" y="50">${'One'}<tspan x="100" dy="14">${'Two'}</tspan></text>`;
    const { chart } = await openExport({ overrides: { overlay } });
    const lines = [...parseSvg(chartSvg(chart, { legend: false })).querySelectorAll('text')].slice(
      -2,
    );
    expect(lines.map((line) => [line.textContent, line.getAttribute('transform')])).to.eql([
      ['One', 'matrix(1 0 0 1 106 56)'],
      ['Two', 'matrix(1 0 0 1 106 70)'],
    ]);
  });

  it('warns of what it cannot draw', async () => {
    const overlay = () => svg`<foreignObject width="9" height="9"></foreignObject>`;
    const element = await openExport({ overrides: { overlay } });
    await save(element, 'svg');
    expect(await outcome(element)).to.include("lacks the chart's <foreignObject>");
  });

  it('gives the same SVG text for a hidden chart', async () => {
    const element = await openExport();
    const shown = chartSvg(element.chart);
    expect((await save(element, 'svg')).text).to.equal(shown);
    element.hidden = true;
    await settle();
    expect(chartSvg(element.chart)).to.equal(shown);
  });

  it('writes well-formed SVG for a name with control characters', async () => {
    const element = await openExport({ traces: [{ ...TRACES[0], name: 'a\0b\ud800' }] });
    expect(textsOf(chartSvg(element.chart, { legend: true }))).to.include('a\ufffdb\ufffd');
  });
});

describe('data as CSV', () => {
  it('gives each trace its own visible points, with units', async () => {
    const { name, text } = await saveCsv(await openExport());
    expect(name).to.equal('test-chart.csv');
    expect(text.split('\n')).to.eql([
      'Time for Level (s),Level (V),Time for Ramp (s),Ramp (°)',
      '0,5,0,0',
      '0.3333333333333333,5,10,1',
      '10,5,NaN,NaN',
      '',
    ]);
  });

  it('shares equal x values, keeps every digit and disarms formulas', async () => {
    const y = [0.1 + 0.2, -5e-324];
    const traces = [undefined, 'Plain', '=1+1'].map((name) => ({
      name,
      x: [1, 2],
      y,
      colour: 'muted',
    }));
    const [header, ...rows] = (await saveCsv(await openExport({ traces }))).text.trim().split('\n');
    expect(header).to.equal(`Time (s),"'=1+1 (V)",Plain (V)`);
    expect(rows.map((row) => row.split(',').map(Number))).to.eql(
      y.map((value, i) => [i + 1, value, value]),
    );
  });

  it("takes the chart's own table", async () => {
    const table = (visible) => [{ name: 'Ends', re: visible }];
    expect((await saveCsv(await openExport({ overrides: { table } }))).text).to.equal(
      'Ends\n0\n10\n',
    );
  });

  it('says when there is nothing to save', async () => {
    const element = await openExport({ traces: [] });
    await input.click(control(element, 'Save CSV'));
    expect(await outcome(element)).to.include('no data in view');
  });
});
