import { DesignError } from '../../design/design-error.js';
import { shortWindowWarnings } from '../../fir/windowed/short-window.js';
import { DEFAULT_BETA, MAX_BETA } from '../../fir/windowed/symmetric-window.js';
import type { Window } from '../../fir/windowed/symmetric-window.js';
import { tapsOfWindowed } from '../../fir/windowed/windowed-filter.js';
import type { WindowName } from '../../math/windows.js';
import { checkCutoffCount, cutoffFor, RESPONSE_PARAMETER } from '../cutoffs.js';
import type { CutoffValues } from '../cutoffs.js';
import { GROUPS } from '../groups.js';
import { checkOrder, fitOrder } from '../orders.js';
import type { MethodDefinition } from '../types.js';
import { orderParameter, symmetricOrders } from './sizes.js';

const WINDOW_LABELS = {
  hamming: 'Hamming',
  hann: 'Hann',
  blackman: 'Blackman',
  'blackman-harris': 'Blackman-Harris',
  kaiser: 'Kaiser',
  chebyshev: 'Chebyshev (100 dB)',
  'flat-top': 'Flat top',
  gaussian: 'Gaussian',
  lanczos: 'Lanczos',
  rectangular: 'Rectangular',
} satisfies Record<WindowName | 'kaiser', string>;

/** What SciPy and NumPy call some of the windows. */
const WINDOW_ALIASES = {
  boxcar: 'rectangular',
  hanning: 'hann',
  blackmanharris: 'blackman-harris',
  flattop: 'flat-top',
  chebwin: 'chebyshev',
} satisfies Record<string, WindowName>;

/** The cut-offs are at −6 dB. The order is taps − 1, and is even for a highpass or bandstop. */
export interface WindowValues extends CutoffValues {
  readonly window: keyof typeof WINDOW_LABELS;
  /** The shape of the Kaiser window. */
  readonly beta?: number;
}

function chosenWindow({ window, beta = DEFAULT_BETA }: WindowValues): Window {
  return window === 'kaiser' ? { beta } : window;
}

export const windowMethod: MethodDefinition<WindowValues> = {
  label: 'Window',
  group: GROUPS.fir,
  tradeOff:
    'Linear phase from an order and a cut-off. The window trades a sharp edge for a deep stopband.',
  family: 'FIR',
  parameters: {
    response: RESPONSE_PARAMETER,
    order: orderParameter(64),
    cutoff: { type: 'cutoff', label: 'Cut-off', hint: 'The −6 dB point.', default: 6000 },
    window: {
      type: 'choice',
      label: 'Window',
      choices: WINDOW_LABELS,
      aliases: WINDOW_ALIASES,
      default: 'hamming',
    },
    beta: {
      type: 'number',
      label: 'Beta',
      hint: 'A higher value deepens the stopband and widens the transition.',
      min: 0,
      max: MAX_BETA,
      default: DEFAULT_BETA,
      isShown: ({ window }) => window === 'kaiser',
    },
  },
  adjust: (values, fs) => ({
    order: fitOrder(values.order, symmetricOrders(values.response)),
    cutoff: cutoffFor(values, fs),
  }),
  check(values) {
    const { response, order, window, beta } = values;
    checkCutoffCount(values);
    checkOrder(order, symmetricOrders(response), `an FIR ${response} filter`);
    if (beta !== undefined && window !== 'kaiser') {
      throw new DesignError(
        'beta',
        'Only the Kaiser window has a beta. Choose it, or leave beta out.',
      );
    }
  },
  design(values, { fs }) {
    const { response, order, cutoff } = values;
    const filter = { fs, response, order, cutoffs: [cutoff].flat(), window: chosenWindow(values) };
    return {
      sections: [{ b: tapsOfWindowed(filter), a: [1] }],
      warnings: shortWindowWarnings(filter),
    };
  },
  title: ({ response }) => `Windowed ${response}`,
};
