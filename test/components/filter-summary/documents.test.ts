import { expect } from 'chai';
import { strFromU8, unzipSync } from 'fflate';
// Loaded ahead, so that no download waits for the server to compile them.
import '../../../components/filter-summary/documents/report.js';
import '../../../components/filter-summary/documents/workbook.js';
import { parseProject } from '../../../engine/formats/projects/project.js';
import { AWKWARD_NOTES } from '../../support/awkward-text.js';
import { captureDownload, click } from '../../support/input.js';
import { control, find, findAll, settle, until } from '../../support/page.js';
import { longFir, mountSummary } from './support.js';

describe('the documents, under a strict policy and with no chart in the page', () => {
  const blockedStyles = [];
  before(() => {
    const content = "script-src 'self'; style-src 'self'";
    document.head.append(
      Object.assign(document.createElement('meta'), {
        httpEquiv: 'Content-Security-Policy',
        content,
      }),
    );
    addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
      if (effectiveDirective.startsWith('style')) blockedStyles.push(effectiveDirective);
    });
  });
  afterEach(() => expect(blockedStyles).to.eql([]));

  it('saves a workbook with exact numbers and no formula, however long', async () => {
    const { context, summary } = await mountSummary();
    context.design = { ...longFir(1), notes: AWKWARD_NOTES };
    await settle();
    const { name, bytes } = await captureDownload(control(summary, 'Excel'));
    const files = unzipSync(bytes);
    const xml = (path) => new DOMParser().parseFromString(strFromU8(files[path]), 'text/xml');
    expect(name).to.equal('passband_filter.xlsx');
    for (const path of Object.keys(files))
      expect(xml(path).querySelector('parsererror, f'), path).to.be.null;
    const taps = xml('xl/worksheets/sheet2.xml').querySelectorAll('c[r^=B]:not([t]) v');
    expect([...taps].map(({ textContent }) => Number(textContent))).to.eql(
      context.filter.sections[0].b,
    );
    expect(xml('xl/sharedStrings.xml').documentElement.textContent).to.include('=HYPERLINK("x")');
  });

  it('saves a report with its charts, from which the design comes back', async () => {
    const { context, summary } = await mountSummary();
    const { name, text } = await captureDownload(control(summary, 'Report'));
    expect(name).to.equal('passband_filter.html');
    const charts = text.match(/<svg[^]*?<\/svg>/g);
    expect(charts.map((svg) => svg.match(/>(Phase|Group delay|Real part)[^<]*<\/text>/)[1])).to.eql(
      ['Phase', 'Group delay', 'Real part'],
    );
    // Magnitude and its companion are the only paths with hundreds of points.
    for (const svg of charts.slice(0, 2)) {
      expect(svg.match(/ d="[^"]{600,}"/g)).to.have.length(2);
    }
    expect(parseProject(text)).to.eql(context.design);
    expect(findAll(summary, 'svg.surface')).to.eql([]);
  });

  it('prints the report with its styles', async () => {
    const { summary } = await mountSummary();
    await click(control(summary, 'Print'));
    await until(() => findAll(summary, 'iframe').length > 0);
    const { contentDocument: page, contentWindow: view } = find(summary, 'iframe');
    expect(page.querySelector('h1').textContent).to.equal('Elliptic lowpass');
    expect(page.querySelectorAll('figure svg')).to.have.length(3);
    expect(view.getComputedStyle(page.querySelector('figure')).breakInside).to.equal('avoid');
  });
});
