/**
 * Reporters for .ci/run. They append "passed failed skipped" to the file in PASSBAND_COUNTS, and a
 * line for each failure to the file in PASSBAND_FAILURES.
 */
import { appendFileSync } from 'node:fs';
import { relative } from 'node:path';

const LONGEST_CAUSE = 160;

function append(variable, lines) {
  const file = process.env[variable];
  if (file) appendFileSync(file, lines.map((line) => `${line}\n`).join(''));
}

function failureLine({ file, name, error }) {
  const cause = (error?.message ?? 'failed').replace(/\s+/g, ' ').slice(0, LONGEST_CAUSE);
  return `${relative('.', file)}${name ? ` > ${name}` : ''}: ${cause}`;
}

/** @param faults Failures outside any test: a hook's, or a file's that does not load. */
function record(tests, faults) {
  const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((wanted) =>
    tests.filter(({ state }) => state === wanted),
  );
  append('PASSBAND_COUNTS', [`${passed.length} ${failed.length} ${skipped.length}`]);
  append('PASSBAND_FAILURES', [...faults, ...failed].map(failureLine));
}

export const vitestCounts = {
  onTestRunEnd(modules) {
    const tests = modules.flatMap(({ moduleId: file, children }) =>
      [...children.allTests()].map((test) => {
        const { state, errors } = test.result();
        return { file, name: test.name, state, error: errors?.[0] };
      }),
    );
    const faults = modules.flatMap((module) =>
      [module, ...module.children.allSuites()]
        .flatMap((suite) => suite.errors())
        .map((error) => ({ file: module.moduleId, error })),
    );
    record(tests, faults);
  },
};

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

export const browserCounts = {
  onTestRunFinished({ sessions }) {
    const tests = sessions.flatMap(({ testFile: file, testResults }) =>
      testsIn(testResults).map(({ name, skipped, passed, error }) => {
        const state = skipped ? 'skipped' : passed ? 'passed' : 'failed';
        return { file, name, state, error };
      }),
    );
    const faults = sessions.flatMap(({ testFile: file, errors }) =>
      errors.map((error) => ({ file, error })),
    );
    record(tests, faults);
  },
};
