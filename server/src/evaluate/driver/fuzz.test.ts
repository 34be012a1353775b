import { assertSurvives, fuzzInputs } from '../../testing/fuzz-inputs';

describe('the whole check', () => {
  it('survives 2,000 broken scripts', () => {
    const inputs = fuzzInputs(1);
    for (let count = 0; count < 2000; count++) assertSurvives(inputs.next().value);
  });
});
