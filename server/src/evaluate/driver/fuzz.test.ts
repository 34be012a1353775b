import { assertSurvives, fuzzInputs } from '../../testing/fuzz-inputs';

describe('the whole check', () => {
  const inputs = fuzzInputs(1);
  // In batches, so that each stays far below the timeout on a busy machine.
  for (let batch = 1; batch <= 10; batch++) {
    it(`survives 200 broken scripts, batch ${batch}`, () => {
      for (let count = 0; count < 200; count++) assertSurvives(inputs.next().value);
    });
  }
});
