// GitHub workflows and composite actions. How a step is started follows ScriptHandler.cs of actions/runner.
import { childOf, parentOf, relativeFrom } from '../paths/workspace-path';
import type { Source, Stretch } from '../syntax/tree';
import { hole } from '../values/holes';
import { emptyText, known, text, textFrom } from '../values/text';
import type { Text } from '../values/value';
import type { Lookup, Operand } from './expressions';
import { type Leg, legsOf } from './github-matrix';
import {
  type CiService,
  fillIn,
  machineFolder,
  pasteExpression,
  runsUnder,
  type Shell,
  type StepRun,
  stretchesOf,
  type System,
  systemNamed,
  systemsUnder,
  templateExpression,
  workspaceFolder,
  unknownSteps,
  type JobStep,
} from './step';
import { commandFiles } from './variables';
import { asScalar, entriesOf, itemsOf, nodeAt, type Scalar, scalarAt, type Yaml } from './yaml';

const runnerNames = (
  'GITHUB_ACTOR GITHUB_BASE_REF GITHUB_EVENT_NAME GITHUB_EVENT_PATH GITHUB_HEAD_REF GITHUB_JOB GITHUB_REF GITHUB_REF_NAME ' +
  'GITHUB_REPOSITORY GITHUB_REPOSITORY_OWNER GITHUB_RUN_ID GITHUB_RUN_NUMBER GITHUB_SHA GITHUB_WORKFLOW RUNNER_ARCH RUNNER_OS'
).split(' ');

interface Job {
  /** The workflow and the job, whose `env` and `defaults` hold for the steps. An action has neither. */
  readonly outer: readonly (Yaml | undefined)[];
  readonly steps: readonly Yaml[];
  readonly leg: Leg;
  /** Whether a name that the leg lacks is empty. */
  readonly isLegComplete: boolean;
  readonly repository: string | undefined;
  readonly actionFolder: string | undefined;
  /** The lower-case names that a step may set for the later ones, through `GITHUB_ENV`. */
  readonly reassigned: ReadonlySet<string>;
}

function placeholdersIn(written: string): Stretch[] {
  return stretchesOf(templateExpression, written);
}

export function readGitHub(document: Source, root: Yaml | undefined): CiService {
  // A workflow or an action that lies elsewhere runs in other repositories.
  const repository = /^(.*)\/\.github\//i.exec(document.path)?.[1]?.replace(/^([a-z]:)?$/, '$&/');
  const assignments = document.text.includes('GITHUB_ENV') ? (document.text.match(/(?<![\w-])[\w-]+(?==|<<)/g) ?? []) : [];
  const shared = { repository, reassigned: new Set(assignments.map((name) => name.toLowerCase())) };
  const jobs = entriesOf(nodeAt(root, 'jobs')).flatMap(({ value: job }): Job[] => {
    const { legs, isComplete } = legsOf(nodeAt(job, 'strategy', 'matrix'));
    const steps = itemsOf(nodeAt(job, 'steps'));
    return legs.map((leg) => ({ ...shared, outer: [root, job], steps, leg, isLegComplete: isComplete, actionFolder: undefined }));
  });
  const steps = itemsOf(nodeAt(root, 'runs', 'steps'));
  const action = { ...shared, outer: [], steps, leg: new Map(), isLegComplete: false, actionFolder: parentOf(document.path) };
  return { runs: [...jobs, action].flatMap(runsOf), placeholdersIn };
}

function runsOf(job: Job): StepRun[] {
  const [workflow, own] = job.outer;
  const ofJob = contextOf(job, undefined, undefined, machineFolder('GITHUB_WORKSPACE'));
  const runsOn = nodeAt(own, 'runs-on', 'labels') ?? nodeAt(own, 'runs-on');
  const labels = [runsOn, ...itemsOf(runsOn)].map((label) => ofJob.fill(asScalar(label)?.value ?? ''));
  const named = nodeAt(own, 'container') ? 'Linux' : systemNamed(labels);
  const isHosted = labels.some((label) => /^(windows|ubuntu|macos)-/i.test(known(label) ?? ''));
  const setting = (step: Yaml, key: string): Scalar | undefined =>
    scalarAt(step, key) ?? scalarAt(own, 'defaults', 'run', key) ?? scalarAt(workflow, 'defaults', 'run', key);

  // Until the checkout, the workspace is empty, or holds what other steps put there.
  const usesActions = job.steps.some((step) => scalarAt(step, 'uses'));
  let checkout: string | undefined = job.actionFolder !== undefined || !usesActions ? '' : undefined;
  const isCalled = job.actionFolder !== undefined || nodeAt(workflow, 'on', 'workflow_call') !== undefined;
  let last: JobStep | undefined = isCalled ? unknownSteps : undefined;
  return job.steps.flatMap((step, index): StepRun[] => {
    if (isOwnCheckout(step)) checkout = known(ofJob.fill(scalarAt(step, 'with', 'path')?.value ?? ''));
    const script = scalarAt(step, 'run');
    const workspace = workspaceOf(job.repository, checkout);
    const condition = scalarAt(step, 'if')?.value;
    const before = last;
    const { paste: pasteAnywhere } = contextOf(job, step, named, workspace);
    const asEarlier = {
      before,
      paste: pasteAnywhere,
      number: index + 1,
      script,
      settings: nodeAt(step, 'with'),
      isConditional: condition !== undefined,
    };
    if (!isOwnCheckout(step) || nodeAt(step, 'with', 'ref')) last = asEarlier;
    if (!script) return [];
    const runsHere = (system: System | undefined): boolean | 'perhaps' =>
      runsUnder(condition, contextOf(job, step, system, workspace).lookup);
    return systemsUnder(named, runsHere).map((system) => {
      const { fill, paste, environment } = contextOf(job, step, system, workspace);
      const written = setting(step, 'shell');
      const [shell, isBuiltIn] = shellOf(written ? known(fill(written.value)) : system === 'Windows' ? 'pwsh' : 'bash');
      return {
        code: { script },
        shell,
        system: shell === 'powershell' ? 'Windows' : system,
        isHosted,
        isDoubtful: runsHere(system) === 'perhaps',
        workspace,
        workingDirectory: setting(step, 'working-directory'),
        temporaryFolder: machineFolder('RUNNER_TEMP'),
        errorPreference: isBuiltIn ? 'stop' : undefined,
        environment: environment(),
        paste,
        before,
      };
    });
  });
}

function isOwnCheckout(step: Yaml): boolean {
  const repository = scalarAt(step, 'with', 'repository')?.value;
  const isCheckout = /^actions\/checkout@/i.test(scalarAt(step, 'uses')?.value ?? '');
  return isCheckout && (repository === undefined || /^\$\{\{\s*github\.(repository|event\..*full_name)\b/.test(repository));
}

/** With `path: sub`, the repository lies below the workspace, and nothing is known of what lies beside it. */
function workspaceOf(repository: string | undefined, checkout: string | undefined): Text {
  const isAtTop =
    repository !== undefined && checkout !== undefined && relativeFrom(repository, childOf(repository, checkout)) === '';
  return isAtTop ? workspaceFolder(repository) : machineFolder('GITHUB_WORKSPACE');
}

/** The runner sets the error preference only where the command is just `pwsh` or `powershell`, with any arguments. */
function shellOf(setting: string | undefined): [shell: Shell, isBuiltIn: boolean] {
  const [command = ''] = setting?.split(' ') ?? [];
  const name = /(?:^|[\\/])(pwsh|powershell)(?:-preview)?(?:\.exe)?$/i.exec(command)?.[1]?.toLowerCase();
  return [name === 'pwsh' || name === 'powershell' ? name : 'other', name === command];
}

interface Context extends Pick<StepRun, 'paste'> {
  readonly lookup: Lookup;
  readonly fill: (written: string) => Text;
  readonly environment: () => StepRun['environment'];
}

function contextOf(job: Job, step: Yaml | undefined, system: System | undefined, workspace: Text): Context {
  const folders = new Map([
    ['GITHUB_WORKSPACE', workspace],
    ['RUNNER_TEMP', machineFolder('RUNNER_TEMP')],
    ['RUNNER_TOOL_CACHE', machineFolder('RUNNER_TOOL_CACHE')],
  ]);
  if (job.actionFolder !== undefined) folders.set('GITHUB_ACTION_PATH', workspaceFolder(job.actionFolder));
  let declared: Map<string, Text> | undefined;

  const lookup = (name: string): Operand => {
    const [, context, member = ''] = /^(\w+)\.(.*)/.exec(name) ?? [];
    if (context === 'matrix') return matrixValue(job, member);
    if (context === 'env') return [...declaredVariables()].findLast(([key]) => key.toLowerCase() === member)?.[1];
    if (name === 'runner.os') return system && text(system);
    return folders.get(`${context}_${member}`.toUpperCase());
  };
  const paste = (placeholder: string): Text | undefined => pasteExpression(placeholder, lookup);
  const fill = (written: string): Text => fillIn(written, placeholdersIn(written), paste);
  const declaredVariables = (): Map<string, Text> => {
    if (declared) return declared;
    declared = new Map();
    for (const owner of [...job.outer, step]) {
      // The values of one `env` see only those further out.
      const values = entriesOf(nodeAt(owner, 'env')).map(({ key, value }) => {
        const isSettled = owner === step || !job.reassigned.has(key.toLowerCase());
        const written = isSettled ? asScalar(value)?.value : undefined;
        return [key, written ? fill(written) : textFrom(hole('environment', { name: key }))] as const;
      });
      for (const [key, value] of values) declared.set(key, value);
    }
    return declared;
  };
  const environment = (): StepRun['environment'] => new Map([...runnerVariables, ...folders, ...declaredVariables()]);
  return { lookup, paste, fill, environment };
}

function matrixValue({ leg, isLegComplete }: Job, name: string): Operand {
  const value = leg.get(name);
  if (value === 'true' || value === 'false') return value === 'true';
  if (value !== undefined) return fillIn(value, placeholdersIn(value), () => undefined);
  return isLegComplete && ![...leg.keys()].some((key) => key.startsWith(`${name}.`)) ? emptyText : undefined;
}

const runnerVariables = [
  ...commandFiles.map((name) =>
    hole('environment', { name, form: 'full', entry: 'file', finalSeparator: false, mayBeEmpty: false }),
  ),
  ...runnerNames.map((name) => hole('environment', { name })),
].map((value) => [value.name, textFrom(value)] as const);
