/** PowerShell would fail here; `error` says why in a plain sentence. */
export interface Failure {
  readonly error: string;
}

/** A result, a failure, or `undefined` where the behaviour is not known. */
export type Outcome<T> = T | Failure | undefined;

export function isFailure(outcome: unknown): outcome is Failure {
  return typeof outcome === 'object' && outcome !== null && 'error' in outcome;
}

/** Goes on with a result; a failure or an unknown passes through. */
export function andThen<T, U>(outcome: Outcome<T>, next: (result: T) => Outcome<U>): Outcome<U> {
  if (outcome === undefined) return undefined;
  return isFailure(outcome) ? outcome : next(outcome);
}
