import { DesignError } from '../../design/design-error.js';
import { isBandFilter, RESPONSE_INFO } from '../../design/responses.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import type { BasicResponse } from '../../design/types.js';
import { shortWindowWarnings } from '../../fir/windowed/short-window.js';
import { DEFAULT_BETA, MAX_BETA } from '../../fir/windowed/symmetric-window.js';
import type { Window } from '../../fir/windowed/symmetric-window.js';
import { tapsOfWindowed } from '../../fir/windowed/windowed-filter.js';
import type { WindowName } from '../../math/windows.js';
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

type WindowAlias = keyof typeof WINDOW_ALIASES;

export interface WindowValues {
  readonly response: BasicResponse;
  /** Taps − 1. It is even for a highpass or bandstop. */
  readonly order: number;
  /** In Hz, at −6 dB. A band filter has two. */
  readonly cutoff: number | readonly number[];
  readonly window: keyof typeof WINDOW_LABELS | WindowAlias;
  /** The shape of the Kaiser window. */
  readonly beta?: number;
}

const isAlias = (name: string): name is WindowAlias => Object.hasOwn(WINDOW_ALIASES, name);

function chosenWindow({ window, beta = DEFAULT_BETA }: WindowValues): Window {
  if (window === 'kaiser') return { beta };
  return isAlias(window) ? WINDOW_ALIASES[window] : window;
}

/** As many cut-offs as the response takes. A new upper one is an octave up, if there is room. */
function fitCutoff({ response, cutoff }: WindowValues, fs: number): WindowValues['cutoff'] {
  const [low, high = Math.min(2 * low, (low + fs / 2) / 2)] = [cutoff].flat();
  if (isBandFilter(response)) return [low, high];
  // Of a pair, the end that bounds the passband stays.
  return response === 'lowpass' && typeof cutoff !== 'number' ? high : low;
}

export const windowMethod: MethodDefinition<WindowValues> = {
  label: 'Window',
  group: GROUPS.fir,
  tradeOff:
    'Linear phase from an order and a cut-off. The window trades a sharp edge for a deep stopband.',
  family: 'FIR',
  parameters: {
    response: {
      type: 'choice',
      label: 'Response',
      choices: Object.fromEntries(BASIC_RESPONSES.map((one) => [one, RESPONSE_INFO[one].label])),
      default: 'lowpass',
    },
    order: orderParameter(64),
    cutoff: { type: 'cutoff', label: 'Cut-off', hint: 'The −6 dB point.', default: 6000 },
    window: {
      type: 'choice',
      label: 'Window',
      choices: {
        ...WINDOW_LABELS,
        ...Object.fromEntries(
          Object.entries(WINDOW_ALIASES).map(([alias, name]) => [
            alias,
            `${alias} (same as ${WINDOW_LABELS[name]})`,
          ]),
        ),
      },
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
    cutoff: fitCutoff(values, fs),
  }),
  check({ response, order, cutoff, window, beta }) {
    if (isBandFilter(response) === (typeof cutoff === 'number')) {
      const wanted = isBandFilter(response) ? 'two cut-offs, the lower first' : 'one cut-off';
      throw new DesignError('cutoff', `A ${response} filter takes ${wanted}.`);
    }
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
