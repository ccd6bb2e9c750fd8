import { isComplex } from '../../../response/cascade.js';
import { STRUCTURES } from '../../../structures/structures.js';
import type { ByStructure } from '../../../structures/structures.js';
import { areBiquads } from '../../cascade.js';
import type { CascadeSection } from '../../cascade.js';
import { bracketed, indent, lines } from '../../layout.js';
import type { Part } from './part.js';

const BIQUAD_STEPS: ByStructure<{ state: string[]; step: string }> = {
  df1: {
    state: ['x1', 'x2', 'y1', 'y2'],
    step: `y = b0 * x + b1 * x1 + b2 * x2 - a1 * y1 - a2 * y2
x1, x2, y1, y2 = x, x1, y, y1`,
  },
  df2: {
    state: ['w1', 'w2'],
    step: `w = x - a1 * w1 - a2 * w2
y = b0 * w + b1 * w1 + b2 * w2
w1, w2 = w, w1`,
  },
  df2t: {
    state: ['s1', 's2'],
    step: `y = b0 * x + s1
s1 = b1 * x + s2 - a1 * y
s2 = b2 * x - a2 * y`,
  },
};

/**
 * Shorter code for real biquads of one structure in double precision. Undefined for anything else.
 */
export function biquadCascade(cascade: readonly CascadeSection[]): Part | undefined {
  const [{ structure }] = cascade;
  const biquad = BIQUAD_STEPS[structure];
  const isUniform = cascade.every((section) => section.structure === structure);
  if (!biquad || !isUniform || !areBiquads(cascade)) return undefined;
  const { state, step } = biquad;
  return {
    definitions: [],
    reset: `self._states = [[0.0] * ${state.length} for _ in sos]`,
    process: `values = block.tolist()
for (b0, b1, b2, _, a1, a2), state in zip(sos.tolist(), self._states):
    ${state.join(', ')} = state
    for n, x in enumerate(values):
${indent(step, 8)}
        values[n] = y
    state[:] = ${state.join(', ')}
block = np.array(values)`,
  };
}

type Times = (coefficient: string, value: string) => string;

const forward = (times: Times): string => `def _forward(b, x, state, order=1):
    """Sums b[k] * x[n - k], from the first tap or, with order -1, from the last."""
    line = np.concatenate([state.get("inputs", np.zeros(len(b) - 1, x.dtype)), x])
    state["inputs"] = line[len(x):]
    y = np.zeros_like(x)
    for k in range(len(b))[::order]:
        y = y + ${times('b[k]', 'line[len(b) - 1 - k:len(line) - k]')}
    return y`;

const feedback = (times: Times): string => `def _feedback(a, x, state):
    """Subtracts a[k] * y[n - k], from k = 1."""
    order = len(a) - 1
    y = np.concatenate([state.get("outputs", np.zeros(order, a.dtype)), x])
    for n in range(order, len(y)):
        for k in range(1, len(a)):
            y[n] -= ${times('a[k]', 'y[n - k]')}
    state["outputs"] = y[len(x):].copy()
    return y[order:]`;

const transposed = (times: Times): string => `size = max(len(b), len(a))
b, a = np.pad(b, (0, size - len(b))), np.pad(a, (0, size - len(a)))
sums = state.get("sums", np.zeros(size, x.dtype))  # the last stays zero
sums = state["sums"] = sums.astype(np.result_type(b, a, x, sums))
y = np.zeros(len(x), sums.dtype)
for n, value in enumerate(x):
    y[n] = ${times('b[0]', 'value')} + sums[0]
    sums[:-1] = ${times('b[1:]', 'value')} + sums[1:] - ${times('a[1:]', 'y[n]')}
return y`;

/** The body of each structure's function, in floating point. */
export const BODIES: ByStructure<(times: Times) => string> = {
  df1: () => 'return _feedback(a, _forward(b, x, state), state)',
  df2: () => 'return _forward(b, _feedback(a, x, state), state)',
  df2t: transposed,
  direct: () => 'return _forward(b, x, state)',
  transposed: () => 'return _forward(b, x, state, order=-1)',
};

const TIMES = `def _times(c, v):
    """A complex product with each real product rounded, which a fused multiply-add would skip."""
    return c.real * v + np.complex64(1j) * (c.imag * v) if np.iscomplexobj(c) else c * v`;

const TO_SINGLE = `def _single(values):
    return values.astype(np.complex64 if np.iscomplexobj(values) else np.float32)`;

/** Any sections in any structures. Those of a fixed-point H1 are left out. */
export function floatCascade(cascade: readonly CascadeSection[], single: boolean): Part {
  const floating = cascade.filter(({ fixed }) => !fixed);
  const first = cascade.length - floating.length;
  const splitsProducts = single && isComplex(floating);
  const times: Times = (c, v) => (splitsProducts ? `_times(${c}, ${v})` : `${c} * ${v}`);
  const used = [...new Set(floating.map(({ structure }) => structure))];
  const bodies = used.map((structure) => BODIES[structure]!(times));
  const calls = (name: string): boolean => bodies.some((body) => body.includes(name));
  const structures = bracketed(
    floating.map(({ structure }) => `_${structure}`),
    4,
  );
  const sections = first > 0 ? `sections[${first}:]` : 'sections';
  const operands = single ? '_single(b), _single(a), _single(block)' : 'b, a, block';
  return {
    definitions: [
      single && TO_SINGLE,
      splitsProducts && TIMES,
      calls('_forward') && forward(times),
      calls('_feedback') && feedback(times),
      ...used.map((structure, k) =>
        lines(
          `def _${structure}(b, a, x, state):`,
          indent(`"""${STRUCTURES[structure].label}."""\n${bodies[k]}`, 4),
        ),
      ),
      `_STRUCTURES = ${structures}`,
    ].filter((block) => block !== false),
    reset: 'self._states = [{} for _ in _STRUCTURES]',
    process: `for run, (b, a), state in zip(_STRUCTURES, ${sections}, self._states):
    block = run(${operands}, state)`,
  };
}
