import { asksForParameters, parameterDesignerOf, withDefaults } from '../methods/methods.js';
import { checkAtRate } from '../methods/parameters.js';
import { isCoefficients, isUserDefined } from '../design/bands.js';
import { completeSpecification } from './complete-specification.js';
import { DesignError, withFieldsUnder } from '../design/design-error.js';
import type { ParsedSpecification, ParsedStage } from './schema.js';
import { checkSectionList } from '../design/section-schema.js';
import type { H1, ParameterStage, Roots } from '../design/types.js';

/** Fills in what a stage of the right shape leaves out, and checks the rules between its values. */
export function completeStage(parsed: ParsedStage, fs: number, path: string): H1 {
  const stage = parsed as H1;
  if (isUserDefined(stage)) {
    if (isCoefficients(stage)) withFieldsUnder(path, () => checkSectionList(stage.sections));
    else checkGain(stage, path);
    const { specification } = stage;
    return {
      ...stage,
      specification:
        specification && completeSpecification(specification, fs, `${path}.specification`),
    };
  }
  return asksForParameters(stage.method, Object.keys(stage))
    ? withFieldsUnder(path, () => completeParameters(parsed as ParameterStage, fs))
    : completeSpecification(parsed as ParsedSpecification, fs, path);
}

function completeParameters(parsed: ParameterStage, fs: number): ParameterStage {
  const stage = withDefaults(parsed, fs);
  const designer = parameterDesignerOf(stage.method);
  checkAtRate(designer.parameters, stage, fs);
  designer.check?.(stage, fs);
  return stage;
}

export function checkGain({ gain, gainIm }: Roots, path: string): void {
  if (gain !== 0 || gainIm) return;
  throw new DesignError(`${path}.gain`, 'A gain of 0 passes nothing. Give another gain.');
}
