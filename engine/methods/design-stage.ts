import { object, safeParse } from 'valibot';
import { isSpecification } from '../design/bands.js';
import { DesignError, isDesignError, withFieldsUnder } from '../design/design-error.js';
import type { Warning } from '../design/design-error.js';
import { checkSectionList, sectionList } from '../design/section-schema.js';
import { schemaError } from '../design/schema-error.js';
import type { ParameterStage, Specification } from '../design/types.js';
import { checkSections } from '../sections/check-sections.js';
import { normaliseSection } from '../sections/section.js';
import { bandDesignerOf, isBuiltInMethod, methodOf, parameterDesignerOf } from './methods.js';
import { valuesOf } from './parameters.js';
import type { MethodContext, DesignedStage } from './types.js';

/** Has a stage's method design it. @throws DesignError */
export function designStage(
  stage: Specification | ParameterStage,
  context: MethodContext,
): DesignedStage & { readonly warnings: readonly Warning[] } {
  const design = (): DesignedStage => {
    if (!isSpecification(stage)) return parameterDesignerOf(stage.method).design(stage, context);
    const designer = bandDesignerOf(stage.method);
    const options = valuesOf(designer.parameters, stage, context.fs);
    return designer.design({ ...stage, ...options }, context);
  };
  const designed = withFieldsUnder('h1', () =>
    isBuiltInMethod(stage.method) ? design() : checked(methodOf(stage.method).label, design),
  );
  return { ...designed, warnings: designed.warnings ?? [] };
}

/** A page's method is held to what coefficients from a user are held to, and is measured afresh. */
function checked(label: string, design: () => DesignedStage): DesignedStage {
  const failure = (cause: string): DesignError =>
    new DesignError('method', `The method ${label} failed. ${cause}`);
  let designed: Partial<DesignedStage> | undefined;
  try {
    designed = design();
  } catch (error) {
    throw isDesignError(error) ? error : failure(String(error));
  }
  const parsed = safeParse(
    object({ sections: sectionList }),
    { ...designed },
    { abortEarly: true },
  );
  if (!parsed.success) throw failure(schemaError(parsed.issues[0]).message);
  const { sections } = parsed.output;
  try {
    checkSectionList(sections);
  } catch (error) {
    throw failure((error as DesignError).message);
  }
  return {
    sections: checkSections(sections.map(normaliseSection), 'h1'),
    warnings: designed?.warnings?.map(({ code, message }) => ({ code, message })),
    facts: designed?.facts?.map(({ name, value, unit }) => ({
      name,
      value,
      ...(unit && { unit }),
    })),
    prototypeOrder: designed?.prototypeOrder,
  };
}
