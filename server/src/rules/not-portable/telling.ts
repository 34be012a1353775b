// Which of the things that break on a system its script's author wants to hear of, and how loudly.
import type { Moment } from '../../evaluate/facts/facts';
import { isInTest, onFailure } from '../../evaluate/facts/failure';
import {
  followsUnknownTest,
  mayBeForOtherSystem,
  mayBeSentAway,
  needsWindowsAnyway,
  routineOf,
} from '../../evaluate/facts/platforms';
import { entryOf } from '../../evaluate/facts/sequence';
import type { Span } from '../../syntax/tree';
import { fixOfAll } from '../fixing/edits';
import type { Report, RuleContext } from '../rule';

export interface Trouble extends Report {
  readonly at: Moment;
  /** Troubles of one cause in one function become one finding. */
  readonly cause: unknown;
  /** Nobody writes this by a slip, so it more likely shows that the code is for Windows. */
  readonly isDeliberate?: boolean;
  /** Its form shows that it is meant for this system, whichever tests lie on the way. */
  readonly isForThisSystem?: boolean;
}

export type Tell = (trouble: Trouble) => void;

const maxRelated = 20;

export function gather(context: RuleContext, check: (tell: Tell) => void): void {
  const { analysis, choice, report } = context;
  const routines = new Map<object, Map<unknown, Map<Span, Trouble>>>();
  check((found) => {
    if (found.span.source !== analysis.script.source || !isWanted(context, found)) return;
    const isDoubtful = !found.isForThisSystem && followsUnknownTest(analysis, found.at);
    if (isDoubtful && (found.when?.length || !isNamedByUser(context))) return;
    const trouble: Trouble = isDoubtful
      ? {
          ...found,
          when: ['other-machine'],
          cause: found.span,
          message: `${found.message} A test on the way may keep that system out.`,
        }
      : found;
    const { body } = routineOf(trouble.at);
    const causes = routines.get(body) ?? new Map<unknown, Map<Span, Trouble>>();
    const places = causes.get(trouble.cause) ?? new Map<Span, Trouble>();
    routines.set(body, causes.set(trouble.cause, places.set(trouble.span, places.get(trouble.span) ?? trouble)));
  });
  const severity = analysis.target === 'pwsh-unix' && !choice.declared.includes('pwsh-unix') ? 'information' : 'warning';
  for (const places of [...routines.values()].flatMap((causes) => [...causes.values()])) {
    const [first, ...others] = [...places.values()].sort((a, b) => a.span.start - b.span.start);
    const related = others.slice(0, maxRelated).map(({ span }) => ({ span, message: 'The same holds here.' }));
    if (first)
      report({ ...first, severity, fixes: [fixOfAll([first, ...others])], related: [...(first.related ?? []), ...related] });
  }
}

function isNamedByUser({ analysis, choice }: RuleContext): boolean {
  return choice.declared.includes(analysis.target) && !choice.grounds?.some(({ target }) => target === analysis.target);
}

function isWanted(context: RuleContext, { at, isDeliberate, isForThisSystem }: Trouble): boolean {
  const { analysis, choice, project } = context;
  if (onFailure(at) === 'expected' || (!isForThisSystem && mayBeForOtherSystem(analysis, project, at))) return false;
  if (analysis.target !== 'pwsh-unix') return true;
  const isDeclared = choice.declared.includes('pwsh-unix');
  if (isNamedByUser(context)) return true;
  // That a file runs on Unix does not show that each of its functions, branches and tests is meant to.
  if (isDeliberate) return isDeclared && entryOf(at.frame).kind === 'script' && !at.branch && !isInTest(at);
  return (isDeclared || !isInTest(at)) && !needsWindowsAnyway(analysis, at) && !mayBeSentAway(analysis, at);
}
