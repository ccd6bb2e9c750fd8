import { expect } from 'chai';
import { TaskList } from '../../../components/signal-analyser/run/task-list.js';
import { workbook } from '../../support/build-workbook.js';
import { captureDownload, chooseFile, click, fill, press, typeText } from '../../support/input.js';
import { control, find, findAll, until } from '../../support/page.js';
import { folded, MEAN_OF_TWO, mountAnalyser, nextEvent } from './support.js';

const lines = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join('\n');

async function open(content, { name = 'log.csv', width = 900, byHand = false } = {}) {
  const page = await mountAnalyser('', MEAN_OF_TWO, { width });
  const { analyser } = page;
  const has = (selector) => findAll(analyser, selector).length > 0;
  const read = () => until(() => has('.import tbody tr') && !has('.import progress'));
  const ended = Promise.race(['load', 'error'].map((end) => nextEvent(analyser, `signal-${end}`)));
  await chooseFile(control(analyser, 'Open'), { name, content });
  await ended;
  await page.done();
  if (byHand) {
    expect(has('.import')).to.equal(false);
    await page.push(`Import view of ${name}`);
  }
  await read();
  return {
    ...page,
    has,
    read,
    focused: () => analyser.shadowRoot.activeElement?.ariaLabel,
    findings: () => folded(find(analyser, '.findings')),
    chosen: (label) => control(analyser, label).selectedOptions[0].text,
    async use() {
      const loaded = nextEvent(analyser, 'signal-load');
      await click(control(analyser, 'Use these samples'));
      await loaded;
      await page.done();
      expect(has('.import')).to.equal(false);
      return [...analyser.input.re];
    },
  };
}

describe('the import view', () => {
  it('opens on bad cells, which are mended by keyboard at 360 px', async () => {
    const spoilt = { 1: 'x', 200: '#N/A' };
    const view = await open(`a,b\n${lines(300, (n) => `${spoilt[n] ?? n % 7},${n}`)}`, {
      width: 360,
    });
    expect(view.findings()).to.contain('2 bad cells');
    expect(view.root.scrollWidth).to.be.at.most(360);
    await view.push('Listen');
    await until(() => view.has('.listen'));
    await import('axe-core/axe.min.js');
    const { violations } = await window.axe.run(view.analyser);
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
    control(view.analyser, 'Next bad cell').focus();
    for (const [place, text] of [
      ['Line 3, column 1', '1.5'],
      ['Line 202, column 1', '-4'],
    ]) {
      await press('Enter');
      await until(() => view.focused() === place);
      await typeText(text);
    }
    await press('Enter');
    await view.read();
    expect([view.findings(), view.has('[aria-invalid=true]')]).to.eql(['', false]);
    expect(folded(view.analyser.shadowRoot.activeElement)).to.equal('Use these samples');
    const samples = await view.use();
    expect([samples.length, samples[1], samples[200], samples[201]]).to.eql([300, 1.5, -4, 5]);
    expect(view.messages()).to.equal('');
    expect(folded(find(view.analyser, '.file'))).to.contain('2 cells edited');
  });

  it('picks a column and a range, tidies it and saves it', async () => {
    const view = await open('t (ms);a;b\n0;1;9\n1;2;1,5\n2;3;?\n3;4;2,5\n4;5;5\n5;6;9\n', {
      byHand: true,
    });
    expect(['Delimiter', 'Decimal mark', 'Encoding'].map(view.chosen)).to.eql(
      ['Semicolon', 'Comma', 'UTF-8'].map((name) => `${name} (auto)`),
    );
    await view.choose('Column', 'b');
    await view.enter('First line', '3');
    await view.enter('Last line', '2');
    expect(folded(find(view.analyser, '.field-error'))).to.contain('must not come after');
    await view.enter('Last line', '6');
    await view.enter('Scale', '2');
    await view.push('Remove the mean');
    await view.push('Remove invalid rows');
    await fill(control(view.analyser, 'Header text for the CSV'), 'Run 7');
    // 1.5, 2.5 and 5 have a mean of 3.
    const { name, text } = await captureDownload(control(view.analyser, 'Save CSV'));
    expect([name, text]).to.eql([
      'log-clean.csv',
      '# Run 7\ntime (s),b\n0,-3\n0.001,-1\n0.002,4\n',
    ]);
    expect(await view.use()).to.eql([-3, -1, 4]);
    expect(view.messages()).to.equal('');
    await view.push('Import view of log.csv');
    expect(control(view.analyser, 'Scale').value).to.equal('2');
    await press('Escape');
    await until(() => !view.has('.import'));
  });

  it('reads again with another delimiter, decimal mark and encoding', async () => {
    // "Ток" in Windows-1251.
    const content = Uint8Array.of(
      0xd2,
      0xee,
      0xea,
      ...new TextEncoder().encode('\n1,250\n2,500\n'),
    );
    const view = await open(content, { byHand: true });
    await view.choose('Encoding', 'Cyrillic');
    await view.choose('Delimiter', 'None');
    await view.choose('Decimal mark', 'Point');
    await view.read();
    expect(view.chosen('Column')).to.equal('Ток');
    expect(await view.use()).to.eql([1250, 2500]);
  });

  it('opens for a file that failed, and shows its text as text', async () => {
    const view = await open(`${lines(1200, () => '<b>note</b>')}\n1\n2\n4\n`);
    expect(view.has('.findings .error')).to.equal(true);
    expect(folded(find(view.analyser, 'tbody td'))).to.equal('<b>note</b>');
    expect(control(view.analyser, 'Use these samples').disabled).to.equal(true);
    await view.enter('First line', '1201');
    expect(await view.use()).to.eql([1, 2, 4]);
    expect(view.messages()).not.to.contain('log.csv:');
  });

  it('offers the sheets of a workbook', async () => {
    const sheets = {
      Notes: [['Read me']],
      One: [['u'], [1], [2]],
      Two: [['v'], [7], ['#DIV/0!'], [9]],
    };
    const view = await open(workbook(sheets), { name: 'book.xlsx', byHand: true });
    expect([view.chosen('Sheet'), [...view.analyser.input.re]]).to.eql(['One', [1, 2]]);
    await view.choose('Sheet', 'Two');
    await view.read();
    await view.enter('Line 3, column 1', '8');
    expect(await view.use()).to.eql([7, 8, 9]);
  });

  for (const hasWorkers of [true, false]) {
    it(`reads a large file ${hasWorkers ? 'in' : 'without'} a worker, and shows its far end`, async () => {
      const { Worker: RealWorker } = globalThis;
      let replies = 0;
      globalThis.Worker = class extends RealWorker {
        constructor(url, options) {
          super(hasWorkers ? url : '/no-such-worker.js', options);
          this.addEventListener('message', ({ data }) => (replies += data.kind === 'result'));
        }
      };
      try {
        const view = await open(lines(160_000, (n) => (n === 159_000 ? 'lost' : 1e5 + n)));
        await view.push('Next bad cell');
        await until(() => view.focused() === 'Line 159001, column 1');
        expect(findAll(view.analyser, 'tbody tr').length).to.be.at.most(50);
        expect(folded(find(view.analyser, 'tbody tr'))).to.equal('158998 258997');
        await typeText('3');
        const samples = await view.use();
        expect([samples.length, samples[159_000], samples.at(-1)]).to.eql([160_000, 3, 259_999]);
        expect(replies).to.equal(hasWorkers ? 2 : 0);
      } finally {
        globalThis.Worker = RealWorker;
      }
    });
  }
});

describe('a far bad cell that is gone to before the lines are counted', () => {
  const { run } = TaskList.prototype;
  afterEach(() => (TaskList.prototype.run = run));

  async function goToIt() {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    TaskList.prototype.run = async function (label, ...rest) {
      if (label === 'Counting lines…') await held;
      return run.call(this, label, ...rest);
    };
    const view = await open(lines(300, (n) => (n === 200 ? 'lost' : n)));
    await view.push('Next bad cell');
    expect(view.has('[data-cell]')).to.equal(false);
    const count = async () => {
      release();
      await until(() => view.has('[data-cell]'));
    };
    return { ...view, count };
  }

  it('gets the focus when it appears', async () => {
    const view = await goToIt();
    await view.count();
    expect(view.focused()).to.equal('Line 201, column 1');
  });

  it('leaves the focus where the user has put it since', async () => {
    const view = await goToIt();
    await click(control(view.analyser, 'Header text for the CSV'));
    await view.count();
    expect(view.focused()).to.equal('Header text for the CSV');
  });
});
