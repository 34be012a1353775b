// What happens if this fails?
import { contains } from '../../syntax/positions';
import type { Statement, Try } from '../../syntax/tree';
import { known } from '../../values/text';
import { optionsOf, type Single, type Value } from '../../values/value';
import type { Handling, Moment } from './facts';
import { framesAt } from './sequence';

/** `expected` is inside `{ } | Should -Throw`. `unknown` depends on a preference whose value is not known. */
export type Outcome = 'stops' | 'caught' | 'silenced' | 'continues' | 'expected' | 'unknown';

/**
 * `error` is a cmdlet's ordinary failure, such as a missing file. `exception` ends the statement whatever `-ErrorAction` says: a
 * .NET call, an argument that cannot be bound, a command that is not found.
 */
export type FailureKind = 'error' | 'exception';

type Action = 'stop' | 'continue' | 'silent';

const actions: Readonly<Record<string, Action | undefined>> = {
  stop: 'stop',
  1: 'stop',
  continue: 'continue',
  2: 'continue',
  silentlycontinue: 'silent',
  0: 'silent',
  ignore: 'silent',
  4: 'silent',
};

export const unhandled: Handling = { catcher: undefined, unwinds: false, action: undefined, isRedirected: false };

export function onFailure({ handling, errorPreference }: Moment, kind: FailureKind = 'error'): Outcome {
  const { catcher, unwinds, isRedirected } = handling;
  const action = actionOf((kind === 'error' ? handling.action : undefined) ?? errorPreference);
  const isThrown = kind === 'exception' || action === 'stop';
  // A test that expects an error fails without one, so its author has seen to the preference.
  if (catcher?.kind === 'command') return 'expected';
  if (isThrown && catcher) return 'caught';
  if (action === 'stop' || (isThrown && unwinds)) return 'stops';
  if (action === undefined) return 'unknown';
  return action === 'silent' || (isRedirected && !isThrown) ? 'silenced' : 'continues';
}

/** Whether the script shows that it reckons with a failure at this very place: by a `catch`, `-ErrorAction`, `2>` or a test. */
export function expectsFailure({ handling }: Moment): boolean {
  return isHandled(handling);
}

export function isHandled({ catcher, action, isRedirected }: Handling): boolean {
  return catcher !== undefined || isRedirected || (action !== undefined && actionOf(action) === 'silent');
}

/** Whether this is about all that a `try` attempts, and its `catch` goes on in another way. */
export function hasFallback(at: Moment): boolean {
  const { catcher } = at.handling;
  if (catcher?.kind !== 'try' || !isAboutAllOf(catcher, at)) return false;
  return catcher.catches.every(({ body: { statements } }) => statements.length === 0 || !givesUp(statements));
}

/** Whether the script is ready for this very command to fail. A `try` around much more is not. */
export function reckonsWithFailure(at: Moment, kind: FailureKind = 'error'): boolean {
  const [outcome, { catcher }] = [onFailure(at, kind), at.handling];
  if (outcome === 'caught') return catcher?.kind !== 'try' || isAboutAllOf(catcher, at);
  return outcome === 'silenced' || outcome === 'expected' || hasFallback(at);
}

const fewStatements = 5;

/** `try { Main }` is short too, but attempts all that `Main` does. */
function isAboutAllOf(attempt: Try, at: Moment): boolean {
  const frames = framesAt(at);
  const called = frames.slice(
    0,
    frames.findIndex(({ body }) => contains(body, attempt)),
  );
  return (
    attempt.body.statements.length <= 2 && called.every(({ body }) => (body.endBlock?.statements.length ?? 0) <= fewStatements)
  );
}

/** It ends the script, whatever it tidies up first, or only says what went wrong. */
function givesUp(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.kind === 'jump') return last.keyword === 'throw' || last.keyword === 'exit';
  return statements.every((one) => one.kind === 'command' && one.key?.startsWith('write-'));
}

const testBlocks = new Set<string | undefined>(['it', 'describe', 'context']);

/** Inside a Pester block, where odd paths are what is being tested. */
export function isInTest(at: Moment): boolean {
  // A clean-up block is checked on its own, but with Pester's drive.
  return (
    at.drives.some(({ name, by }) => name === 'TestDrive' && !by) ||
    framesAt(at).some(({ call }) => call?.kind === 'command' && testBlocks.has(call.key))
  );
}

function actionOf(preference: Value | undefined): Action | undefined {
  const [first, ...others] = preference ? optionsOf(preference).map(actionNamed) : (['continue'] as const);
  return others.every((other) => other === first) ? first : undefined;
}

function actionNamed(value: Single): Action | undefined {
  // On a branch that has not set the preference, it is still the default.
  if (value.kind === 'null') return 'continue';
  const name = value.kind === 'instance' ? value.properties?.get('tostring()') : value;
  if (name?.kind === 'number') return actions[name.value];
  return name?.kind === 'text' ? actions[known(name)?.toLowerCase() ?? ''] : undefined;
}

/** Whether a test runs this code in order to see it fail, by `Should -Throw` or by a `catch` of its own. */
export function isMeantToFail(at: Moment): boolean {
  return onFailure(at) === 'expected' || (at.handling.catcher !== undefined && isInTest(at));
}
