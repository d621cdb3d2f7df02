// Prints "PASSED FAILED" for one run of Jest, given its JSON report and its exit status.
import { existsSync, readFileSync } from 'node:fs';

const [file, status] = process.argv.slice(2);
const report = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : { numPassedTests: 0, testResults: [] };

/** A suite that failed outside its tests, such as one that didn't load, counts as one failure. */
function failuresIn(suite) {
  const failedTests = suite.assertionResults.filter((test) => test.status === 'failed').length;
  return Math.max(failedTests, suite.status === 'failed' ? 1 : 0);
}

const failed = report.testResults.reduce((sum, suite) => sum + failuresIn(suite), 0);

// So does a run that failed outside its suites: in the build, the setup or the teardown.
console.log(`${report.numPassedTests} ${Math.max(failed, status === '0' ? 0 : 1)}`);
