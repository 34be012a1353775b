import type { Analysis } from '../../evaluate/facts';

/** Works a result out once for each run of the evaluator, which the two Windows targets often share. */
export function perRun<T extends object, Rest extends unknown[]>(
  compute: (analysis: Analysis, ...rest: Rest) => T,
): (analysis: Analysis, ...rest: Rest) => T {
  const results = new WeakMap<Analysis['uses'], T>();
  return (analysis, ...rest) => {
    let result = results.get(analysis.uses);
    if (!result) results.set(analysis.uses, (result = compute(analysis, ...rest)));
    return result;
  };
}
