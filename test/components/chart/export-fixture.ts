// A chart with known geometry and colours, and readers for the files that it exports.
import { expect } from 'chai';
import { css, LitElement, svg } from 'lit';
import { Chart } from '../../../components/chart/chart.js';
import { chartStyles } from '../../../components/chart/chart.styles.js';
import { controlStyles } from '../../../components/shared/styles/controls.styles.js';
import { themeStyles } from '../../../components/shared/styles/theme.styles.js';
import { captureDownload, click, selectOption } from '../../support/input.js';
import { control, findAll, mount, settle, until } from '../../support/page.js';

/** The theme's first trace colour, #0068a8 and #62b8f0. */
export const LIGHT_TRACE = [0, 104, 168];
export const DARK_TRACE = [98, 184, 240];
export const WHITE = [255, 255, 255];

export const TRACES = [
  { name: 'Ramp', x: [0, 10], y: [0, 1], colour: 'trace-2', style: 'dashed', axis: 'y2' },
  {
    name: 'Level',
    x: [-5, 0, 1 / 3, 10, 15],
    y: [5, 5, 5, 5, 5],
    colour: 'trace-1',
    style: 'thick',
  },
];

class ExportFixture extends LitElement {
  static styles = [
    themeStyles,
    controlStyles,
    chartStyles,
    css`
      .wash {
        fill: color-mix(in oklab, red 50%, transparent);
      }
    `,
  ];
  chart = new Chart(this);
  traces = TRACES;
  overrides = {};

  render() {
    return this.chart.render({
      label: 'Test / chart',
      x: { title: 'Time', unit: 's', auto: [0, 10] },
      plot: () => ({
        y: { title: 'Level', unit: 'V', auto: [0, 10] },
        y2: { title: 'Phase', unit: '°', auto: [0, 10] },
        traces: this.traces,
      }),
      underlay: ({ y }) =>
        svg`<g opacity="0.5"><rect class="wash" x="-50" y=${y.toPixel(9)} width="2000" height="40"></rect></g>`,
      overlay: ({ x, y }) => svg`<g transform="translate(${x.toPixel(3)} ${y.toPixel(3)}) scale(2)">
        <title>Tooltip</title>
        <circle r="5" fill="#0f0"></circle>
        <circle r="12" fill="#f0f" data-screen-only></circle>
      </g>`,
      ...this.overrides,
    });
  }
}
customElements.define('export-fixture', ExportFixture);

/** Mounts a chart 600 × 320 px, and opens its export menu. */
export async function openExport({ page = {}, width = 600, ...properties } = {}) {
  const root = await mount('<export-fixture></export-fixture>', { width });
  Object.assign(root.style, page);
  const element = Object.assign(root.firstElementChild, properties);
  element.requestUpdate();
  await settle();
  await click(control(element, 'Export the chart'));
  await until(() => findAll(element, 'select').length > 0);
  await settle();
  return element;
}

export const choose = (element, label, value) => selectOption(control(element, label), value);

export async function save(element, format) {
  await choose(element, 'Format', format);
  return captureDownload(control(element, 'Save picture'));
}

export async function outcome(element) {
  await until(() => findAll(element, '.message').length > 0);
  return findAll(element, '.message')[0].textContent.trim();
}

/** Where a point of the data is in a picture: past a 6 px margin and one 18 px row of legend. */
export const placeOf = ({ chart: { frame } }, x, y) => [
  frame.x.toPixel(x) + 6,
  frame.y.toPixel(y) + 24,
];

/** Has the browser decode a file. `at` takes CSS pixels. */
export async function decode(bytes, type = '') {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([bytes], { type }));
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  const scale = width / 612;
  const at = ([x, y]) => [...context.getImageData(x * scale, y * scale, 1, 1).data.slice(0, 3)];
  return { width, height, at };
}

export function expectNear(found, expected, tolerance) {
  expect(found).to.have.length(expected.length);
  found.forEach((value, i) => expect(value, `${found}`).to.be.closeTo(expected[i], tolerance));
}

/** Walks an EMF by the layouts of [MS-EMF] 2.3, and checks its framing and its use of objects. */
export function readEmf(bytes) {
  const view = new DataView(bytes.buffer);
  const int = (offset) => view.getInt32(offset, true);
  const rgb = (offset) => [...bytes.subarray(offset, offset + 3)];
  expect([int(0), int(40), int(44), int(48)]).to.eql([1, 0x464d4520, 0x10000, bytes.length]);
  const pxPerUnit = ((int(80) / int(72)) * 96) / 25.4;
  const point = (offset) => [int(offset) * pxPerUnit, int(offset + 4) * pxPerUnit];
  const [objects, current, drawn, types] = [new Map(), {}, [], []];
  let start = 0;
  for (; start < bytes.length; start += int(start + 4)) {
    const [type, size, slot] = [int(start), int(start + 4), int(start + 8)];
    types.push(type);
    expect(size >= 8 && size % 4 === 0).to.be.true;
    const created = {
      39: () => ({ brush: rgb(start + 16) }),
      82: () => ({ angle: int(start + 20) / 10 }),
      95: () => ({ pen: rgb(start + 40), penWidth: int(start + 32) * pxPerUnit }),
    }[type];
    if (created) {
      expect(slot).to.be.within(1, view.getUint16(56, true) - 1);
      expect(objects.has(slot)).to.be.false;
      objects.set(slot, created());
    }
    if (type === 37 && slot > 0) Object.assign(current, objects.get(slot));
    if (type === 40) expect(objects.delete(slot)).to.be.true;
    if (type === 7 || type === 8) {
      const [count, total] = [int(start + 24), int(start + 28)];
      expect(size).to.equal(32 + 4 * count + 8 * total);
      let next = start + 24 + 4 * count;
      const outlines = Array.from({ length: count }, (_, i) =>
        Array.from({ length: int(start + 32 + 4 * i) }, () => point((next += 8))),
      );
      const { pen, penWidth, brush } = current;
      drawn.push(type === 7 ? { pen, penWidth, outlines } : { brush, outlines });
    }
    if (type === 84) {
      const [length, from] = [int(start + 44), start + int(start + 48)];
      expect(size).to.equal(int(start + 72) + 4 * length);
      const text = new TextDecoder('utf-16le').decode(bytes.subarray(from, from + 2 * length));
      drawn.push({ text, angle: current.angle });
    }
  }
  expect([start, types.length, types.at(-1), objects.size]).to.eql([bytes.length, int(52), 14, 0]);
  return { drawn, sizeMm: [int(32) / 100, int(36) / 100] };
}
