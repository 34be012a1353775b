// Which other files give a variable its value, where the code that reads it was not seen to set it?
import { isInside, parentOf } from '../../paths/workspace-path';
import { stringsIn } from '../../syntax/attribute-values';
import type { Script, Variable } from '../../syntax/tree';
import { nodesMatching } from '../../syntax/walk';
import type { Project } from '../loading/project';
import { isTestFile } from './audience';
import type { Analysis } from './facts';
import { perRun } from './memo';
import { isSetter, isShared } from './other-setters';
import { occurrencesIn } from './variables';

const maxFiles = 40;
const maxSetters = 4;

export interface Setters {
  readonly scripts: readonly Script[];
  /** The code is meant to run after one of them, and nothing else in the workspace gives it a value. */
  readonly areAll: boolean;
}

const none: Setters = { scripts: [], areAll: false };

const answersOf = perRun(() => new Map<Variable, Setters>());

/** The files of the same module, those that share a scope by dot-sourcing or export the variable, and for a test those that start Pester. */
export function settersElsewhere(analysis: Analysis, project: Project, variable: Variable): Setters {
  const setters = answersOf(analysis).get(variable) ?? findSetters(analysis, project, variable);
  answersOf(analysis).set(variable, setters);
  return setters;
}

function findSetters({ script, module, index }: Analysis, project: Project, variable: Variable): Setters {
  const { key, scope } = variable;
  const { path } = script.source;
  const reader = variable.source === script.source ? script : project.find(variable.source.path);
  const own = (reader && occurrencesIn(reader).get(key)) ?? [];
  const read = own.find((one) => one.variable.start === variable.start);
  // Where the same code sets it too, it is unset because a run may skip that.
  if (!read || own.some((one) => isSetter(one) && one.owner === read.owner) || !/^(script|global|)$/.test(scope ?? ''))
    return none;
  if (index.mayHold(key).every((other) => other === path)) return none;
  const sharing = module === undefined ? index.sharingWith(path) : undefined;
  const isNear = (other: string): boolean =>
    sharing?.has(other) ?? (isInside(parentOf(module ?? '') ?? '', other) && !isTestFile(other));
  const isTogether = (other: string): boolean =>
    isNear(other) && (module === undefined || index.loadersOf(other).length === 0 || index.above([other]).has(module));
  const starters = new Set(isTestFile(path) ? index.mayHold('invoke-pester') : []);
  const startsTests = (other: string): boolean => starters.has(other) && index.does(other, 'calls', 'invoke-pester');
  const exporters = new Set(index.mayHold('export-modulemember'));
  const paths = index.filesThat(
    'sets',
    key,
    (other) => other !== path && (isNear(other) || starters.has(other) || exporters.has(other)),
  );
  const related = (paths.length > maxFiles ? [] : paths)
    .flatMap((other) => project.find(other) ?? [])
    .filter((other) => isTogether(other.source.path) || startsTests(other.source.path) || exportsVariable(other, key));
  const settersIn = (other: Script): boolean[] =>
    (occurrencesIn(other).get(key) ?? []).filter(isSetter).map((one) => isShared(one, other));
  // `Set-Variable` names it in a string.
  const scripts = related.filter((other) => settersIn(other).length === 0 || settersIn(other).includes(true));
  if (scripts.length > maxSetters) return none;
  const isLoaded = module !== undefined || index.loadersOf(path).some(({ load }) => load.how === 'dot');
  // A function's own variable hides the shared one from those that it calls, unless they name the scope.
  const mayBeHidden = scope === undefined && related.some((other) => settersIn(other).includes(false));
  const areAll =
    index.isComplete &&
    !mayBeHidden &&
    !own.some(isSetter) &&
    scripts.every(({ source }) => (isLoaded && isTogether(source.path)) || startsTests(source.path));
  return { scripts, areAll };
}

function exportsVariable({ body }: Script, key: string): boolean {
  return [...nodesMatching(body, /export-modulemember/gi, 'command')].some(({ key: name, elements }) => {
    const index = elements.findIndex((one) => one.kind === 'commandParameter' && one.key === 'variable');
    const list = name === 'export-modulemember' && index >= 0 ? elements[index + 1] : undefined;
    return list?.kind !== 'commandParameter' && stringsIn(list).some((one) => one.toLowerCase() === key);
  });
}
