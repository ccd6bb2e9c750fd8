import { areBiquads, sosRow } from '../../cascade.js';
import type { CascadeSection } from '../../cascade.js';
import { bracketed, indent, lines } from '../../layout.js';
import { complexText, doubleText } from '../../numbers.js';

function list(re: readonly number[], im?: readonly number[]): string {
  const items = re.map((value, k) => (im ? complexText(value, im[k], 'j') : doubleText(value)));
  return bracketed(items, 4);
}

/** `sections` always. Biquads also have `sos`, and a lone section has `b` and `a`. */
export function coefficientArrays(cascade: readonly CascadeSection[]): string {
  if (areBiquads(cascade)) {
    return lines(
      '',
      '# A row for each section: b0, b1, b2, 1, a1, a2, as scipy.signal.sosfilt takes them.',
      'sos = np.array([',
      cascade.map((section) => {
        const row = sosRow(section).map(doubleText);
        return `    [${row.slice(0, 3).join(', ')},\n     ${row.slice(3).join(', ')}],  # ${section.label}`;
      }),
      '])',
      'sections = [(row[:3], row[3:]) for row in sos]',
      cascade.length === 1 && 'b, a = sections[0]',
    );
  }
  if (cascade.length === 1) {
    const [{ b, a, bIm, aIm }] = cascade;
    return lines(
      '',
      '# In ascending powers of z^-1, as scipy.signal.lfilter takes them.',
      `b = np.array(${list(b, bIm)})`,
      `a = np.array(${list(a, aIm)})`,
      'sections = [(b, a)]',
    );
  }
  return lines(
    '',
    '# (b, a) for each section, in ascending powers of z^-1, as scipy.signal.lfilter takes them.',
    'sections = [',
    cascade.map(({ label, b, a, bIm, aIm }) => [
      `    (  # ${label}`,
      indent(`np.array(${list(b, bIm)}),\nnp.array(${list(a, aIm)}),`, 8),
      '    ),',
    ]),
    ']',
  );
}
