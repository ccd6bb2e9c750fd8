import { expect } from 'chai';
import { frequencyResponse, zerosAndPoles } from '../../../engine/index.js';
import { DesignStore } from '../../../src/index.js';
import { REPEATED_ZEROS, repeatedZerosPhase } from './repeated-zeros.js';

it('gets the given zeros, and their phase, from a filter that the worker built', async () => {
  const store = new DesignStore(REPEATED_ZEROS);
  expect(store.snapshot.pending).to.equal(true);
  await store.settled;
  expect(zerosAndPoles(store.filter).zeros).to.deep.equal(REPEATED_ZEROS.h2.zeros);
  expect(frequencyResponse(store.filter, [60]).phase[0]).to.be.closeTo(
    repeatedZerosPhase(60),
    1e-6,
  );
});
