// Azure Pipelines and their templates. Steps may stand wherever a template takes them, so the whole file is searched.
import type { Source } from '../syntax/tree';
import { hole } from '../values/holes';
import { textFrom } from '../values/text';
import type { Text } from '../values/value';
import { taskOf } from './azure-tasks';
import { isTemplateKey, placeholdersIn, type Scope, scopeOf, type Variables, withSection } from './azure-variables';
import {
  type CiService,
  type JobStep,
  machineFolder,
  maxLegs,
  runsUnder,
  type StepRun,
  type System,
  systemNamed,
  systemsUnder,
  unknownSteps,
  workspaceFolder,
} from './step';
import { asScalar, entriesOf, itemsOf, nodeAt, scalarAt, type Yaml } from './yaml';

/** What the pipeline, the stage and the job around a step say. */
interface Surroundings {
  readonly variables: Variables;
  readonly legs: readonly Variables[];
  /** The names and images of the pool, as written. */
  readonly pool: readonly string[];
  readonly isHosted: boolean;
  /** A deployment job checks nothing out by itself. */
  readonly isDeployment: boolean;
  /** The steps are given to a template, which may run its own first. */
  readonly isPassedOn: boolean;
}

interface Step {
  readonly node: Yaml;
  /** It stands under `${{ if }}` or `${{ each }}`. */
  readonly isConditional: boolean;
}

const nowhere: Surroundings = {
  variables: new Map(),
  legs: [new Map()],
  pool: [],
  isHosted: false,
  isDeployment: false,
  isPassedOn: false,
};

export function readAzure(document: Source, root: Yaml | undefined, repository: string | undefined): CiService {
  const reassigned = [...document.text.matchAll(/setvariable [^\]\n]{0,200}?\bvariable=([\w.-]+)/gi)].map(
    ([, name = '']) => [name.toLowerCase(), undefined] as const,
  );
  // A template does not know what has run before it, or even in which repository.
  const isWhole = ['trigger', 'pr', 'pool'].some((key) => nodeAt(root, key));
  const runs: StepRun[] = [];
  const seen = new Set<Yaml>();
  const visit = (node: Yaml | undefined, outer: Surroundings): void => {
    if (!node || seen.has(node)) return;
    seen.add(node);
    const here = within(node, outer);
    for (const entry of entriesOf(node)) {
      // A template chooses the pool for the steps that it is given.
      const inner = entry.key === 'parameters' ? { ...nowhere, variables: here.variables, isPassedOn: true } : here;
      visit(entry.value, inner);
    }
    const steps = stepsIn(node, false, seen);
    const sources = sourcesOf(steps, here, repository);
    const legs = steps.length > 0 ? here.legs.map((leg) => new Map([...here.variables, ...leg, ...reassigned])) : [];
    let before: JobStep | undefined = isWhole && !here.isPassedOn ? undefined : unknownSteps;
    for (const [index, step] of steps.entries()) {
      const own = legs.flatMap((variables) => runsOf(step, here, variables, sources).map((run) => ({ ...run, before })));
      if (scalarAt(step.node, 'checkout')?.value !== 'self')
        before = jobStepOf(step, index + 1, before, scopeOf(legs[0] ?? here.variables, undefined, sources));
      runs.push(...own);
      if (own.length === 0) visit(step.node, here);
    }
  };
  visit(root, nowhere);
  return { runs, placeholdersIn };
}

function within(node: Yaml, outer: Surroundings): Surroundings {
  if (node.kind !== 'mapping') return outer;
  const pools = settingsIn(node, 'pool');
  const matrix = nodeAt(node, 'strategy', 'matrix');
  const legs = entriesOf(matrix).flatMap(({ key, value }) => (isTemplateKey(key) ? entriesOf(value) : [{ key, value }]));
  const declare = (before: Variables, section: Yaml): Variables =>
    withSection(before, section, section === nodeAt(node, 'variables') ? 0 : 1);
  return {
    ...outer,
    variables: settingsIn(node, 'variables').reduce(declare, outer.variables),
    legs: legs.length > 0 ? legs.slice(0, maxLegs).map(({ value }) => withSection(new Map(), value)) : outer.legs,
    pool: pools.length > 0 ? pools.flatMap((pool) => scalarsIn(pool, 0)) : outer.pool,
    isHosted: pools.length > 0 ? pools.every((pool) => nodeAt(pool, 'vmimage')) : outer.isHosted,
    isDeployment: outer.isDeployment || nodeAt(node, 'deployment') !== undefined,
  };
}

/** A key's value, and those that it has under conditions. */
function settingsIn(node: Yaml, key: string): Yaml[] {
  const conditional = entriesOf(node).filter((entry) => isTemplateKey(entry.key));
  return [node, ...conditional.map(({ value }) => value)].flatMap((owner) => nodeAt(owner, key) ?? []);
}

function scalarsIn(node: Yaml | undefined, depth: number): string[] {
  if (node?.kind === 'scalar') return [node.value];
  const inner = depth > 3 ? [] : [...itemsOf(node), ...entriesOf(node).map(({ value }) => value)];
  return inner.flatMap((one) => scalarsIn(one, depth + 1));
}

/** The items of a list, with those under `${{ if }}` in their place. */
function stepsIn(list: Yaml | undefined, isConditional: boolean, seen: Set<Yaml>): Step[] {
  return itemsOf(list).flatMap((node) => {
    const [{ key = '', value = undefined } = {}] = entriesOf(node);
    if (!isTemplateKey(key) || value?.kind !== 'sequence') return { node, isConditional };
    return entriesOf(node).flatMap(({ value: inner }) =>
      !inner || seen.has(inner) ? [] : stepsIn(inner, true, seen.add(inner)),
    );
  });
}

/** Beside another repository, this one lies in a folder below the sources directory. */
function sourcesOf(steps: readonly Step[], { isDeployment }: Surroundings, repository: string | undefined): Text {
  const checkouts = steps.flatMap(({ node }) => scalarAt(node, 'checkout')?.value ?? []);
  const isAlone = checkouts.length > 0 ? checkouts.every((name) => name === 'self') : !isDeployment;
  return isAlone && repository !== undefined ? workspaceFolder(repository) : machineFolder('BUILD_SOURCESDIRECTORY');
}

function jobStepOf({ node, isConditional }: Step, number: number, before: JobStep | undefined, { paste, fill }: Scope): JobStep {
  const code = taskOf(node, fill)?.code;
  const script = code && 'script' in code ? code.script : undefined;
  const settings = script ? undefined : (nodeAt(node, 'inputs') ?? nodeAt(node, 'parameters'));
  return { before, paste, number, script, settings, isConditional: isConditional || nodeAt(node, 'condition') !== undefined };
}

function runsOf(
  { node, isConditional }: Step,
  { pool, isHosted }: Surroundings,
  variables: Variables,
  sources: Text,
): Omit<StepRun, 'before'>[] {
  const anywhere = scopeOf(variables, undefined, sources);
  const task = taskOf(node, anywhere.fill);
  if (!task) return [];
  const named = systemNamed(pool.map(anywhere.fill));
  const runsHere = (system: System | undefined): boolean | 'perhaps' =>
    runsUnder(scalarAt(node, 'condition')?.value, scopeOf(variables, system, sources).lookup);
  return systemsUnder(named, runsHere).map((system) => {
    const { paste, fill, environment } = scopeOf(variables, system, sources);
    const own = entriesOf(nodeAt(node, 'env')).map(({ key, value }) => {
      const written = asScalar(value)?.value;
      return [key, written ? fill(written) : textFrom(hole('environment', { name: key }))] as const;
    });
    return {
      ...task,
      system,
      isHosted,
      isDoubtful: isConditional || runsHere(system) === 'perhaps',
      workspace: sources,
      temporaryFolder: machineFolder('AGENT_TEMPDIRECTORY'),
      environment: new Map([...environment(), ...own]),
      paste,
    };
  });
}
