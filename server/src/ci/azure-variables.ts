// Azure Pipelines' variables: as macros, in expressions and in the environment.
import { builtInAlias, findCmdlet } from '../catalog/cmdlets';
import type { Stretch } from '../syntax/tree';
import { hole } from '../values/holes';
import { text, textFrom } from '../values/text';
import type { Text } from '../values/value';
import type { Lookup } from './expressions';
import { fillIn, machineFolder, pasteExpression, type StepRun, stretchesOf, type System, templateExpression } from './step';
import { agentFolders, environmentNameOf, sourceFolders } from './variables';
import { asScalar, entriesOf, itemsOf, scalarAt, type Yaml } from './yaml';

/** By lower-case name. Undefined where the file declares it but does not settle its value. */
export type Variables = ReadonlyMap<string, string | undefined>;

export interface Scope extends Pick<StepRun, 'paste'> {
  readonly lookup: Lookup;
  readonly fill: (written: string) => Text;
  readonly environment: () => Map<string, Text>;
}

const placeholder = new RegExp(`\\$\\((?:[\\w.-]|${templateExpression.source}){1,200}\\)|${templateExpression.source}`, 'g');

const folders = agentFolders.flatMap((names) =>
  names.map((name) => [name.toLowerCase(), machineFolder(environmentNameOf(names[0]))] as const),
);

const maxConditions = 3;

const agentSystems: Readonly<Record<System, string>> = { Windows: 'Windows_NT', Linux: 'Linux', macOS: 'Darwin' };

/** The agent leaves `$(Name)` alone if there is no such variable, and PowerShell then runs it. */
export function placeholdersIn(written: string): Stretch[] {
  return stretchesOf(placeholder, written).filter(({ start, end }) => {
    const name = written.slice(start + 2, end - 1).toLowerCase();
    return !(/^(get-\w+|hostname|whoami|date|\d+)$/.test(name) || findCmdlet(name) || builtInAlias(name, 'pwsh-windows'));
  });
}

export function isTemplateKey(key: string): boolean {
  return key.startsWith('${{');
}

/** The variables after a `variables` section, or a leg of a matrix. `conditions` counts the `${{ if }}` keys around it. */
export function withSection(outer: Variables, section: Yaml | undefined, conditions = 0): Variables {
  const variables = new Map(outer);
  const unsettle = (): void => variables.forEach((_, name) => variables.set(name, undefined));
  const declare = (name: string, value: Yaml | undefined, depth: number): void => {
    if (isTemplateKey(name)) return depth < maxConditions ? read(value, depth + 1) : unsettle();
    const written = asScalar(value)?.value;
    // An empty one waits for a script to set it.
    variables.set(name.toLowerCase(), depth > 0 || !written ? undefined : written);
  };
  const read = (node: Yaml | undefined, depth: number): void => {
    for (const { key, value } of entriesOf(node)) declare(key, value, depth);
    for (const item of itemsOf(node)) {
      const name = scalarAt(item, 'name');
      if (name) declare(name.value, scalarAt(item, 'value'), depth);
      // The last declaration wins, and a group or a template may hold any.
      else if (scalarAt(item, 'group') ?? scalarAt(item, 'template')) unsettle();
      else for (const { key, value } of entriesOf(item)) declare(key, value, depth);
    }
  };
  read(section, conditions);
  return variables;
}

export function scopeOf(variables: Variables, system: System | undefined, sources: Text): Scope {
  const values = new Map<string, Text | undefined>([
    ...folders,
    ...sourceFolders.map((name) => [name.toLowerCase(), sources] as const),
  ]);
  if (system) values.set('agent.os', text(agentSystems[system]));
  const variable = (name: string): Text | undefined => {
    const written = variables.get(name);
    if (values.has(name) || written === undefined) return values.get(name);
    // While it is worked out, a variable that names itself finds nothing.
    values.set(name, undefined);
    values.set(name, fill(written));
    return values.get(name);
  };
  const lookup: Lookup = (name) => (name.startsWith('variables.') ? variable(name.slice('variables.'.length)) : undefined);
  const paste = (written: string): Text | undefined =>
    written.startsWith('${{') ? pasteExpression(written, lookup) : variable(written.slice(2, -1).toLowerCase());
  const fill = (written: string): Text => {
    // A whole setting may be `$[ ]`, which is worked out when the job starts.
    const plain = written.replace(/^\s*\$\[(.*)\]\s*$/s, '$${{$1}}');
    return fillIn(plain, placeholdersIn(plain), paste);
  };
  const environment = (): Map<string, Text> =>
    new Map(
      [...values.keys(), ...variables.keys()].map((key) => {
        const name = environmentNameOf(key);
        return [name, variable(key) ?? textFrom(hole('environment', { name }))];
      }),
    );
  return { lookup, paste, fill, environment };
}
