import { expect } from 'chai';
import '../../../components/index.js';
import { numberIn, positionOf, readoutOf } from '../../support/chart.js';
import {
  captureDownload,
  chooseFile,
  click,
  drag,
  emulateMedia,
  fill,
  mouseDown,
  mouseUp,
  moveMouse,
  pointIn,
  pointOf,
  press,
  typeText,
} from '../../support/input.js';
import { control, find, findAll, mount, settle, textOf, until } from '../../support/page.js';

const NOTCH = `ClearH1;
interface hum = {10, fs/2 - 10, 1, 50};
Main()
w = Twopi * hum / fs;
Num = {1, -2*cos(w), 1};
Den = {1, -1.9*cos(w), 0.9025};
Gain = sum(Den) / sum(Num);`;
/** Its least-squares fit is too much work for the main thread. */
const SLOW = `interface edge = {20, 100, 1, 50};
H = firls(600, {0, edge, edge + 3, 180}, {1, 1, 0, 0});
Num = getnum(H); Den = 1; Gain = 1;`;

async function setUp(script = NOTCH, attributes = '', { width = 780, others = '' } = {}) {
  const root = await mount(
    `<design-context fs="360"><filter-script ${attributes}>
      ${script.replaceAll('\n', '\n      ')}
    </filter-script>${others}</design-context>`,
    { width },
  );
  const context = root.firstElementChild;
  const element = context.firstElementChild;
  if (!attributes.includes('sliders-only')) await until(() => findAll(element, '.cm-content')[0]);
  await settle();
  const code = () =>
    findAll(element, '.cm-line')
      .map((line) => line.textContent)
      .join('\n');
  const append = async (text) => {
    await click(find(element, '.cm-content'));
    await press('Control+End');
    await typeText(text);
  };
  return { root, context, element, code, append };
}

// The page's own list of resources is full after 250 modules, so later ones are collected here.
const loaded = [];
new PerformanceObserver((list) => loaded.push(...list.getEntries())).observe({
  type: 'resource',
  buffered: true,
});
const hasLoaded = (part) => loaded.some(({ name }) => name.includes(part));
const errorOf = (element) => findAll(element, '.message.error').map(textOf).join();

describe('<filter-script sliders-only>', () => {
  it('moves the notch in <freq-response> as one undo step, and loads no editor', async () => {
    const { context, element } = await setUp(NOTCH, 'sliders-only', {
      others: '<freq-response></freq-response>',
    });
    const chart = context.lastElementChild;
    const levelAt = async (hz) => {
      await moveMouse({ x: positionOf(chart, 'x', hz), y: pointOf(find(chart, '.border')).y });
      return numberIn(readoutOf(chart).Magnitude);
    };
    expect([context.design.h2.script, context.store.canUndo]).to.eql([NOTCH, false]);
    expect(await levelAt(50)).to.be.below(-20);

    const lags = [];
    context.store.subscribe(({ pending }) => lags.push(pending));
    const slider = control(element, 'hum');
    await drag(pointIn(slider, 0.25), pointIn(slider, 0.75));
    const { hum } = context.design.h2.values;
    expect(hum).to.be.within(125, 135);
    expect(lags).to.have.length.above(2).and.not.include(true);
    expect(await levelAt(hum)).to.be.below(-20);
    expect(await levelAt(50)).to.be.above(-1);

    context.store.undo();
    await settle();
    expect([slider.value, context.store.canUndo]).to.eql(['50', false]);
    expect([hasLoaded('codemirror'), hasLoaded('code-editor')]).to.eql([false, false]);
  });

  it("has <freq-response> draw the script's edges in place of a cleared H1's bands", async () => {
    const script =
      'ClearH1; ShowH2DM; H = dcremover(90); Num = getnum(H); Den = getden(H); Gain = getgain(H);';
    const { context } = await setUp(script, 'sliders-only', {
      others: '<freq-response></freq-response>',
    });
    const chart = context.lastElementChild;
    expect(pointOf(find(chart, '[part=script-edges]')).x).to.be.closeTo(
      positionOf(chart, 'x', 90),
      1,
    );
    expect(findAll(chart, '[part=specification], [part=marker]')).to.eql([]);
    expect(textOf(chart)).to.contain('Script, order 1.');
  });

  it('takes typed values and keys, refuses what is out of range, and resets', async () => {
    const { context, element } = await setUp(NOTCH, 'sliders-only');
    await fill(control(element, 'Value of hum'), '60.25');
    await press('Enter');
    expect(context.filter.script.sliders[0].value).to.equal(60.25);
    await fill(control(element, 'Value of hum'), '900');
    await press('Enter');
    expect(textOf(element)).to.contain('from 10 to 170');
    control(element, 'hum').focus();
    await press('ArrowRight');
    expect(context.design.h2.values).to.eql({ hum: 61 });
    await click(control(element, 'Reset sliders'));
    expect(context.filter.script.sliders[0].value).to.equal(50);
  });

  it('loads src, and says when it cannot', async () => {
    const { context, element } = await setUp('', 'sliders-only');
    element.src = URL.createObjectURL(new Blob([NOTCH]));
    await until(() => context.filter.script);
    expect(context.design.h2.script).to.equal(NOTCH);
    element.src = '/no-such-script.txt';
    await until(() => errorOf(element));
    expect(errorOf(element)).to.contain('404');
    expect(context.filter.order).to.equal(2);
  });
});

describe('<filter-script>', () => {
  it('runs what is typed as one undo step, which the editor follows', async () => {
    const { context, code, append } = await setUp();
    await append(' Gain = 2;');
    await until(() => context.filter.sections[0].b[0] === 2);
    await typeText(' Gain = 3;');
    await press('Tab');
    expect(context.filter.sections[0].b[0]).to.equal(3);
    expect(context.firstElementChild.shadowRoot.activeElement?.className ?? '').not.to.contain(
      'cm-',
    );
    context.store.undo();
    await settle();
    expect([code(), context.store.canUndo]).to.eql([NOTCH, false]);
  });

  it('keeps a faulty text with its mark, and the last good filter with its sliders', async () => {
    const { context, element, code, append } = await setUp();
    const { filter } = context;
    await append(' H = buter(2);');
    await until(() => errorOf(element).includes('did you mean butter?'));
    expect(find(element, '.cm-lintRange-error').textContent).to.equal('buter');
    expect(context.filter).to.equal(filter);
    await click(pointIn(control(element, 'hum'), 0.9));
    expect(context.design.h2.values.hum).to.be.above(140);
    expect([code(), errorOf(element)].join()).to.match(/buter\(2\);,Line 7, column 33/);
    await click(control(element, 'Restore its script'));
    expect([code(), errorOf(element)]).to.eql([NOTCH, '']);
  });

  it('sends a slow script to the worker, and places its faults too', async () => {
    const { context, element, code, append } = await setUp(SLOW);
    await fill(control(element, 'Value of edge'), '70');
    await press('Enter');
    await settle();
    context.store.edit((design) => ({ ...design, h2: { ...design.h2, values: { edge: 80 } } }));
    expect(context.store.snapshot.pending).to.be.true;
    await settle();
    expect(context.filter.script.sliders[0].value).to.equal(80);

    await append(' x = nope;');
    await until(() => errorOf(element).includes('nope'));
    expect(context.store.error).to.include({ field: 'h2.script', line: 3, column: 41, length: 4 });
    expect([code(), context.design.h2.script]).to.eql([`${SLOW} x = nope;`, SLOW]);
    expect(find(element, '.cm-lintRange-error').textContent).to.equal('nope');
  });

  it('gives up its editor off the page, and has the text and its history when back', async () => {
    const { context, element, code, append } = await setUp();
    await append(' // note');
    element.remove();
    await settle();
    expect(element.shadowRoot.querySelector('.cm-editor')).to.equal(null);
    context.append(element);
    await until(() => code().endsWith('// note'));
    await click(find(element, '.cm-content'));
    await press('Control+z');
    expect(code()).to.not.include('note');
  });

  it('completes names from the table of functions', async () => {
    const { element, code, append } = await setUp();
    await append(' H = dcrem');
    await until(() => findAll(element, '[role=option]').length === 1);
    await settle();
    expect(textOf(find(element, '[role=option]'))).to.equal('dcremover(Fc)');
    await click(find(element, '[role=option]'));
    expect(code().slice(-14)).to.equal(' H = dcremover');
  });

  it('runs an example, and opens and saves files', async () => {
    const { context, element } = await setUp('');
    await click(control(element, 'Examples'));
    await settle();
    await click(control(element, 'Moving average'));
    expect(context.filter.sections).to.eql([{ b: new Array(8).fill(0.125), a: [1] }]);
    expect(textOf(find(element, '.output'))).to.contain('Gain = 0.125');

    // Curly quotes in the Western code page, as Windows editors save them.
    const western = 'H = movaver(2, \x93void\x94);\r\nNum = getnum(H); Den = 1; Gain = 3;';
    const content = Uint8Array.from(western, (letter) => letter.charCodeAt(0));
    await chooseFile(control(element, 'Open a script'), { name: 'old.afs', content });
    await until(() => context.filter.stages.h2[0].b.length === 3);
    await chooseFile(control(element, 'Open a script'), {
      name: 'long.txt',
      content: '/'.repeat(200_001),
    });
    await until(() => errorOf(element).includes('too long'));
    const { bytes } = await captureDownload(control(element, 'Save the script'));
    expect(new TextDecoder().decode(bytes))
      .to.equal(context.design.h2.script)
      .and.contain('“void”');
  });

  it('shows its script but takes no edit while read-only', async () => {
    const { context, element, code, append } = await setUp(NOTCH, 'readonly');
    await append('x');
    expect([code(), context.filter.order, control(element, 'hum').disabled]).to.eql([
      NOTCH,
      2,
      true,
    ]);
  });

  it('replaces hand-placed roots only when asked to', async () => {
    const { context, element, code, append } = await setUp();
    context.design = { ...context.design, h2: { zeros: [{ re: 0.5 }] } };
    await settle();
    expect(textOf(element)).to.contain('Running a script replaces them');
    await append(' Gain = 2;');
    await press('Tab');
    expect([context.design.h2.method, code()]).to.eql(['roots', `${NOTCH} Gain = 2;`]);
    await click(control(element, 'Run'));
    expect(context.filter.sections[0].b[0]).to.equal(2);
  });

  for (const [width, dark] of [
    [320, false],
    [780, true],
  ]) {
    it(`fits ${width} px and passes axe`, async () => {
      await import('axe-core/axe.min.js');
      await emulateMedia({ dark });
      const { root, element } = await setUp(`// A notch\n${NOTCH} x = "text";`, '', { width });
      root.style.cssText += 'color-scheme: light dark; color: CanvasText; background: Canvas';
      expect(element.scrollWidth).to.be.at.most(width);
      const { violations } = await window.axe.run(element);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
    });
  }
});

describe('a script from the page', () => {
  it('is waited for by `settled`, from child text or from `src`', async () => {
    const root = await mount('');
    const src = URL.createObjectURL(new Blob([NOTCH]));
    for (const rest of [`>${NOTCH}`, `src="${src}">`]) {
      root.innerHTML = `<design-context fs="360"><filter-script sliders-only ${rest}</filter-script><spec-table></spec-table></design-context>`;
      const context = root.firstElementChild;
      await context.settled;
      expect(context.filter.order).to.equal(2);
      await settle();
      expect(textOf(context.lastElementChild)).to.include('ClearH1');
    }
  });
});

describe('a slider in motion', () => {
  const others = '<freq-response></freq-response>';
  const isRough = (context) => findAll(context, '.surface.rough').length > 0;

  it('lets the chart rest on release, even if the slider has gone by then', async () => {
    const { context, element } = await setUp(NOTCH, 'sliders-only', { others });
    const slider = find(element, 'input[type=range]');
    const to = pointIn(slider, 0.8);
    await mouseDown(slider);
    await moveMouse(to, { steps: 3 });
    await until(() => isRough(context));
    element.remove();
    await mouseUp();
    await until(() => !isRough(context));
    expect(Boolean(context.store.view.current.isDragged)).to.equal(false);
  });

  it('is no drag when a script moves it', async () => {
    const { context, element } = await setUp(NOTCH, 'sliders-only', { others });
    const slider = find(element, 'input[type=range]');
    slider.value = '70';
    slider.dispatchEvent(new Event('input'));
    await settle();
    expect([context.design.h2.values.hum, isRough(context)]).to.deep.equal([70, false]);
  });
});
