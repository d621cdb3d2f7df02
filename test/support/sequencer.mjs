import Sequencer from '@jest/test-sequencer';

const isLongest = ({ path }) => path.endsWith('matrix.test.ts');

/** With no timings yet, as in CI, Jest goes by file size, and would leave the longest test to run alone at the end. */
export default class LongestFirst extends (Sequencer.default ?? Sequencer) {
  async sort(tests) {
    return (await super.sort(tests)).sort((one, other) => isLongest(other) - isLongest(one));
  }
}
