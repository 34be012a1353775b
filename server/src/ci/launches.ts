import { platformOf, type Target, targets } from '../paths/target';
import type { Span } from '../syntax/tree';
import type { EarlierStep, Launch } from '../units/launch';
import { folderHole, hole } from '../values/holes';
import { sameText, textFrom } from '../values/text';
import type { Text } from '../values/value';
import { type CiService, fillIn, folderAt, type JobStep, type StepRun } from './step';

export interface Reading extends CiService {
  readonly repository: string | undefined;
  readonly earlier: (last: JobStep | undefined) => EarlierStep | undefined;
}

/** One launch for each target, with what all of that target's runs agree on. */
export function launchesFor(runs: readonly StepRun[], by: Span, placeholders: readonly string[], service: Reading): Launch[] {
  const hasOneSystem = runs.every(({ system }) => system === runs[0]?.system);
  return targets.flatMap((target) => {
    const own = runs.filter((run) => targetOf(run) === target);
    const [first] = own;
    if (!first) return [];
    const agreed = (valueOf: (run: StepRun) => Text | undefined): Text | undefined => {
      const [value, ...others] = own.map(valueOf);
      return value && others.every((other) => other && sameText(value, other)) ? value : undefined;
    };
    const environment = [...first.environment.keys()].map(
      (name) => [name, agreed((run) => run.environment.get(name)) ?? textFrom(hole('environment', { name }))] as const,
    );
    const pasted = placeholders.flatMap((placeholder) => {
      const value = agreed((run) => run.paste(placeholder));
      return value ? [[placeholder, value] as const] : [];
    });
    return {
      by,
      target,
      isAssumed: own.every(({ system, isDoubtful }) => system === undefined || (isDoubtful && !hasOneSystem)),
      unix: (['Linux', 'macOS'] as const).find((name) => own.some(({ system }) => system === name)),
      location: agreed((run) => locationOf(run, target, service)) ?? textFrom(folderHole('pasted', 'working directory')),
      isHosted: own.every((run) => run.isHosted),
      scriptRoot: first.temporaryFolder,
      errorPreference: own.every((run) => run.errorPreference === first.errorPreference) ? first.errorPreference : undefined,
      environment: new Map(environment),
      pasted: new Map(pasted),
      earlier: service.earlier(own.find(({ before }) => before)?.before),
    };
  });
}

/** Where nothing names the system, Windows is assumed, as it is for a script. */
function targetOf({ shell, system = 'Windows' }: StepRun): Target {
  if (system !== 'Windows') return 'pwsh-unix';
  return shell === 'powershell' ? 'powershell-5.1' : 'pwsh-windows';
}

function locationOf({ workspace, workingDirectory, paste }: StepRun, target: Target, service: CiService): Text {
  const written = workingDirectory?.value.trim() ?? '';
  return folderAt(workspace, fillIn(written, service.placeholdersIn(written), paste), platformOf(target));
}
