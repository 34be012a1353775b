// The steps of Azure Pipelines that run a script. Inputs and defaults are those of microsoft/azure-pipelines-tasks.
import { known } from '../values/text';
import type { Text } from '../values/value';
import type { Shell, StepRun } from './step';
import { nodeAt, type Scalar, scalarAt, type Yaml } from './yaml';

export type Task = Pick<StepRun, 'code' | 'shell' | 'workingDirectory' | 'errorPreference'>;

type Fill = (written: string) => Text;

/** The names of a task's inputs, in lower case. */
interface Inputs {
  /** The input that chooses between a script in place and a file, which is the default. */
  readonly choice: string;
  readonly inline: string;
  readonly file: string;
  readonly errorPreference: string;
}

const powerShellTasks: Readonly<Record<string, Inputs>> = {
  powershell: { choice: 'targettype', inline: 'script', file: 'filepath', errorPreference: 'erroractionpreference' },
  azurepowershell: { choice: 'scripttype', inline: 'inline', file: 'scriptpath', errorPreference: 'erroractionpreference' },
  azurecli: {
    choice: 'scriptlocation',
    inline: 'inlinescript',
    file: 'scriptpath',
    errorPreference: 'powershellerroractionpreference',
  },
};

const shorthands: readonly (readonly [string, Shell])[] = [
  ['pwsh', 'pwsh'],
  ['powershell', 'powershell'],
  ['script', 'other'],
  ['bash', 'other'],
];

/** `fill` replaces the placeholders in an input. */
export function taskOf(step: Yaml, fill: Fill): Task | undefined {
  for (const [key, shell] of shorthands) {
    const script = scalarAt(step, key);
    if (script) return { ...settingsOf(step, 'erroractionpreference'), code: { script }, shell };
  }
  const name = scalarAt(step, 'task')?.value.toLowerCase().split('@')[0] ?? '';
  const inputs = nodeAt(step, 'inputs');
  if (name === 'cmdline' || name === 'bash') {
    const script = scalarAt(inputs, 'script');
    return script && { ...settingsOf(inputs, ''), code: { script }, shell: 'other' };
  }
  const names = Object.hasOwn(powerShellTasks, name) ? powerShellTasks[name] : undefined;
  if (!names) return undefined;
  const shell = name === 'azurecli' ? shellOfScriptType(inputs) : shellOfSwitch(inputs, fill);
  const code = codeOf(inputs, names);
  return code && (shell !== 'other' || 'script' in code)
    ? { ...settingsOf(inputs, names.errorPreference), code, shell }
    : undefined;
}

function codeOf(inputs: Yaml | undefined, names: Inputs): Task['code'] | undefined {
  const isInline = /^inline/i.test(scalarAt(inputs, names.choice)?.value ?? '');
  const written = scalarAt(inputs, isInline ? names.inline : names.file);
  if (!written || isInline) return written && { script: written };
  // The agent roots an input of the type `filePath` before the task sees it.
  return { file: written, base: '$(System.DefaultWorkingDirectory)', arguments: firstOf(inputs, 'arguments', 'scriptarguments') };
}

function settingsOf(inputs: Yaml | undefined, preferenceName: string): Pick<Task, 'workingDirectory' | 'errorPreference'> {
  const preference = scalarAt(inputs, preferenceName)?.value ?? 'stop';
  return {
    workingDirectory: firstOf(inputs, 'workingdirectory', 'cwd'),
    errorPreference: /^(stop|continue|silentlycontinue)$/i.test(preference) ? preference : undefined,
  };
}

/** Where a parameter decides, nothing is held against the step that only Windows PowerShell would mind. */
function shellOfSwitch(inputs: Yaml | undefined, fill: Fill): Shell {
  return known(fill(scalarAt(inputs, 'pwsh')?.value ?? 'false'))?.toLowerCase() === 'false' ? 'powershell' : 'pwsh';
}

function shellOfScriptType(inputs: Yaml | undefined): Shell {
  const type = scalarAt(inputs, 'scripttype')?.value.toLowerCase();
  return type === 'pscore' ? 'pwsh' : type === 'ps' ? 'powershell' : 'other';
}

function firstOf(inputs: Yaml | undefined, name: string, alias: string): Scalar | undefined {
  return scalarAt(inputs, name) ?? scalarAt(inputs, alias);
}
