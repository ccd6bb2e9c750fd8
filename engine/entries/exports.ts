// The export targets, and the documents of a filter.

export { CATALOGUE, isBuiltIn } from '../codegen/catalogue.js';
export { LANGUAGES } from '../codegen/languages.js';
export type { Language, LanguageId } from '../codegen/languages.js';
export {
  registerTarget,
  targetLabels,
  unknownTargetMessage,
  vendorTarget,
  vendorTargets,
} from '../codegen/registry.js';
export { runGenerator } from '../codegen/run-generator.js';
export { REPORT_CSS, reportBody, reportPage } from '../codegen/targets/documentation/report.js';
export type { Figure } from '../codegen/targets/documentation/report.js';
export { documentationSheets } from '../codegen/targets/documentation/sheets.js';
export type { SheetRow } from '../codegen/targets/documentation/sheets.js';
export type {
  GeneratedCode,
  GeneratedFile,
  Generator,
  Issue,
  OptionValue,
  TargetOption,
  TargetOptions,
} from '../codegen/types.js';
