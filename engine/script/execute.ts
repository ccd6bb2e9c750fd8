import { MAX_SLIDERS } from '../design/limits.js';
import { clamp } from '../math/clamp.js';
import { evaluate, evaluateIndices, evaluateMatrix, lookUp } from './evaluate.js';
import { excerpt, withPosition, Refusal } from './faults.js';
import { withElements } from './indexing.js';
import { STEPS_PER_ELEMENT } from './limits.js';
import type { RunState } from './run-state.js';
import type { Statement } from './syntax.js';
import { asMatrix, scalar } from './values.js';
import type { Matrix, Value } from './values.js';

type SliderValues = Readonly<Record<string, number>>;

export function execute(statement: Statement, state: RunState, values: SliderValues): void {
  const { at } = statement;
  const assign = (value: Value): void => {
    if (at.text === 'fs') {
      throw new Refusal(
        'fs is the sample rate of the design, and is set there. Choose another name.',
      );
    }
    state.variables.set(at.text, { value, at });
  };
  withPosition(at, () => {
    if (statement.kind === 'directive') {
      // ClearH1 acts before the script runs: see clearsH1.
      state.showsBandEdges ||= at.text !== 'ClearH1';
    } else if (statement.kind === 'assignment') {
      assign(assignedValue(statement, state));
    } else if (statement.kind === 'interface') {
      assign(scalar(addSlider(at.text, evaluateMatrix(statement.value, state), state, values)));
    } else {
      state.print(
        statement.value.kind === 'name' ? at.text : `Line ${at.line}`,
        evaluate(statement.value, state),
      );
    }
  });
}

function assignedValue(statement: Statement & { kind: 'assignment' }, state: RunState): Value {
  const { at, indices, value } = statement;
  if (!indices) return evaluate(value, state);
  const target = asMatrix(lookUp(at, state));
  const [changed, places] = withElements(
    target,
    evaluateIndices(indices, state),
    evaluateMatrix(value, state),
  );
  state.countSteps(STEPS_PER_ELEMENT * (target.re.length + places));
  return changed;
}

/** Returns the slider's value. */
function addSlider(
  name: string,
  given: Matrix,
  { sliders }: RunState,
  values: SliderValues,
): number {
  if (sliders.some((slider) => slider.name === name)) {
    throw new Refusal(`there is already a slider named ${excerpt(name)}. Choose another name.`);
  }
  if (sliders.length === MAX_SLIDERS) {
    throw new Refusal(
      `a script has at most ${MAX_SLIDERS} sliders. Make this one a plain variable.`,
    );
  }
  if (given.re.length !== 4 || given.im) {
    throw new Refusal('a slider takes four real numbers: {minimum, maximum, step, default}.');
  }
  const [minimum, maximum, step, usual] = given.re;
  if (minimum > maximum) {
    throw new Refusal(
      `the slider's minimum, ${minimum}, must not be above its maximum, ${maximum}.`,
    );
  }
  if (step <= 0) throw new Refusal("the slider's step, its third number, must be above 0.");
  const inRange = (value: number): number => clamp(value, minimum, maximum);
  const value = inRange(Object.hasOwn(values, name) ? values[name] : usual);
  sliders.push({ name, minimum, maximum, step, default: inRange(usual), value });
  return value;
}
