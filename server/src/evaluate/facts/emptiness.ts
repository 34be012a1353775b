// How can this part of a path come to be empty?
import { contains } from '../../syntax/positions';
import type { Node, Variable } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { text, textFrom } from '../../values/text';
import { truthOf } from '../../values/truth';
import { type Hole, optionsOf } from '../../values/value';
import type { Project } from '../loading/project';
import { consumerOf, consumersOf, definitionsOf, isEverTested, sourceOf, isLoopedOver } from './dataflow';
import type { Analysis, Moment, PathUse, VariableDefinition } from './facts';
import { onFailure } from './failure';
import { isFolderListEntry } from './folder-lists';
import { type Gap, loneHolesIn } from './gaps';
import { dependsOnHost, isEmpty, isTested, shareCondition, someConditionReads } from './knowledge';
import { declarationOf, originOfPiece } from './origins';
import { callsAt, indexBy, membersAt } from './selection';
import { mayPrecede } from './sequence';
import { stepOf } from './steps';
import { type Unset, unsetReadsAt, whyUnset } from './unset';
import { occurrencesIn, readsOf } from './variables';

export type Emptiness =
  | { readonly cause: 'unset'; readonly unset: Unset }
  /** A parameter that can be left out, an item of `$args`, an answer to `Read-Host`, or an environment variable. */
  | { readonly cause: 'optional' | 'argument' | 'answer' | 'environment'; readonly hole: Hole }
  /** A property of what was read from outside or of a row of CSV, or the result of a command whose error is silenced. */
  | { readonly cause: 'data' | 'row' | 'lookup'; readonly hole: Hole }
  /** What a program prints, a line of a file, an entry of `$env:PATH`, or a value that a test on the way has found empty. */
  | { readonly cause: 'output' | 'line' | 'entry' | 'found'; readonly hole: Hole }
  /** An `if` with no `else`, or a function, that gives nothing on some way. */
  | { readonly cause: 'noResult'; readonly variable: Variable; readonly from: Node }
  /** A call leaves a parameter out, or a variable is given an empty value that only some branches replace. */
  | { readonly cause: 'omitted' | 'placeholder'; readonly variable: Variable }
  | { readonly cause: 'missingKey'; readonly member: Node & { kind: 'member' }; readonly keys: readonly string[] };

const maxCompared = 50;

/** Undefined where nothing shows that it can be empty, or where the script has ruled that out. */
export function whyEmpty(analysis: Analysis, project: Project, { node, hole, join }: Gap, use: PathUse): Emptiness | undefined {
  const { at, command } = use;
  if (!hole) return whyLeftEmpty(analysis, node, join?.at ?? at, at);
  if (isEmpty(at, hole) !== true && (isTested(at, hole) || isRefusedEarlier(analysis, hole, at))) return undefined;
  if (isEmpty(at, hole) !== true && isReckonedWith(analysis, hole, command.toLowerCase())) return undefined;
  if (hole.role === 'parameter' && hole.name.includes('.') && isTestedSetting(analysis, node, use))
    return { cause: 'data', hole };
  if (hole.role === 'parameter')
    return hole.mayBeEmpty || hasEmptyDefault(analysis, hole)
      ? { cause: 'optional', hole }
      : hole.origin === analysis.script.body
        ? { cause: 'argument', hole }
        : undefined;
  const isAskedFor = (): boolean => ['env:', 'env:\\', 'Env:', 'Env:\\'].some((drive) => isTested(at, text(drive + hole.name)));
  if (hole.role === 'environment')
    return isGiven(analysis, project, hole) || isAskedFor() ? undefined : { cause: 'environment', hole };
  if (hole.reason !== 'unset') {
    const cause = isEmpty(at, hole) ? 'found' : isTestedSetting(analysis, node, use) ? 'data' : undefined;
    return whyMissing(analysis, hole, use) ?? (cause && { cause, hole });
  }
  const read = unsetReadsAt(analysis, hole.origin).findLast((one) => mayPrecede(one.at, at));
  // A loop over nothing does nothing.
  const unset = read && consumerOf(analysis, read.node).kind !== 'iterated' ? whyUnset(analysis, project, read) : undefined;
  const isCovered = unset?.how === 'partly' && isSetWhenNeeded(analysis, definitionsOf(analysis, unset.variable, unset.at), at);
  return unset && !isCovered ? { cause: 'unset', unset } : undefined;
}

/** No test narrows such a parameter, so only one that the script neither tests nor sets counts. */
function hasEmptyDefault(analysis: Analysis, hole: Hole): boolean {
  const { exposed, mandatory, owner } = hole.parameter ?? {};
  const { initial, variable } = (exposed && !mandatory && declarationOf(hole)) || {};
  const isBlank = initial?.kind === 'string' ? initial.value === '' : initial?.kind === 'variable' && initial.key === 'null';
  if (!isBlank || !variable) return false;
  return (occurrencesIn(analysis.script).get(variable.key) ?? []).every(
    (one) =>
      one.owner !== owner ||
      one.role === 'parameter' ||
      (one.role === 'read' && consumerOf(analysis, one.variable).kind !== 'tested'),
  );
}

/** A test narrows only a parameter for good. Of any other value, the script may have replaced an empty one before. */
function isReckonedWith(analysis: Analysis, { role, name, origin, reason, parameter }: Hole, command: string): boolean {
  const readsNamed = (key: string): Node[] =>
    (occurrencesIn(analysis.script).get(key) ?? []).slice(0, maxCompared).map(({ variable }) => variable);
  if (parameter || !origin) return false;
  const isNamed = role === 'environment' || reason === 'unset' || role === 'parameter';
  const nodes = isNamed
    ? readsNamed(role === 'environment' ? `env:${name.toLowerCase()}` : role === 'parameter' ? 'args' : name.toLowerCase())
    : [origin as Node];
  return nodes.some((node) => isEverTested(analysis, node, name.split('.'), command));
}

/** What CI services, installers and shells set for every script that they run. */
const givenEnvironment =
  /^(tmpdir|path|psmodulepath|comspec|logonserver|userdnsdomain|pwd|shell|(github|runner|agent|ci|appveyor)_\w+|(build|system|pipeline)_\w*(directory|workspace)|chocolatey\w+)$/i;

function isGiven(analysis: Analysis, project: Project, hole: Hole): boolean {
  const { script } = analysis;
  // A pipeline's own variables are in its steps' environment.
  if (stepOf(analysis) || originOfPiece(hole) !== 'environment' || givenEnvironment.test(hole.name)) return true;
  return project.indexFor(script.source.path).isAnywhere('sets', `env:${hole.name.toLowerCase()}`);
}

const dataReaders = new Set([
  ...['convertfrom-json', 'convertfrom-csv', 'convertfrom-stringdata', 'import-csv', 'import-clixml'],
  ...['import-powershelldatafile', 'get-itemproperty', 'invoke-restmethod'],
]);

/** Whether a `foreach` or a pipeline takes the result item by item, itself or through a variable. */
function isIterated(analysis: Analysis, node: Node): boolean {
  const { kind, variable } = consumerOf(analysis, node);
  const reads = kind === 'assigned' && variable ? readsOf(analysis.script, variable) : undefined;
  return (reads ?? [node]).some((one) => isLoopedOver(analysis, one));
}

/** What files, modules and commands always have. */
const ownPaths =
  /^(fullname|(ps|provider|psparent)?path|directory(name)?|modulebase|source|definition|name|value|key|localpath)$/;

/** `Test-Path` is how a script finds out whether a setting is of use, whatever object holds it. */
function isTestedSetting(analysis: Analysis, node: Node, { command, at, node: argument }: PathUse): boolean {
  const read = command === 'Test-Path' && node === argument ? sourceOf(analysis, node, at) : undefined;
  if (read?.kind !== 'member' || read.isStatic || ownPaths.test(read.key ?? 'name')) return false;
  return !writesOfProperty(analysis, read.key).some((write) => mayPrecede(write.at, at));
}

const writesOfProperty = indexBy('propertyWrites', ({ key }): (string | undefined)[] => [key]);

function whyMissing(analysis: Analysis, hole: Hole, { site }: PathUse): Emptiness | undefined {
  const [call] = hole.reason === 'command' ? callsAt(analysis, hole.origin) : [];
  if (call?.key === 'read-host') return hole.name === '' ? { cause: 'answer', hole } : undefined;
  // A pipeline or a loop does nothing where there is no result.
  const isListed = (node: Node): boolean =>
    consumersOf(analysis, node).some(({ kind }) => kind === 'piped') || consumerOf(analysis, node).kind === 'iterated';
  if (call?.cmdlet && onFailure(call.at) === 'silenced' && !isListed(call.node)) return { cause: 'lookup', hole };
  const isFiltered = (node: Node): boolean =>
    consumersOf(analysis, node).some(
      ({ kind, name = '', node: filter }) =>
        !/^(foreach(-object)?|%)$/.test(name) && (kind === 'piped' || name === 'where') && !contains(filter, site),
    );
  const isEach = (node: Node): boolean => isIterated(analysis, node) && !isFiltered(node);
  if (call?.key === 'get-content' && hole.name === '' && isEach(call.node)) return { cause: 'line', hole };
  if (isFolderListEntry(analysis, textFrom(hole)) && isEach(hole.origin as Node)) return { cause: 'entry', hole };
  const [member] = hole.reason === 'member' ? membersAt(analysis, hole.origin) : [];
  const isOfXml = member?.receiver.kind === 'instance' && member.receiver.type === 'system.xml.xmldocument';
  return isOfXml || (call && dataReaders.has(call.key) && hole.name.includes('.'))
    ? { cause: call?.key.endsWith('-csv') ? 'row' : 'data', hole }
    : undefined;
}

function whyLeftEmpty(analysis: Analysis, part: Node, read: Moment, at: Moment): Emptiness | undefined {
  const source = sourceOf(analysis, part, read);
  if (source.kind === 'member' && source.receiver.kind === 'variable') {
    const [table, other] = definitionsOf(analysis, source.receiver, read).map(({ value }) => value);
    const isMissing = !other && table?.kind === 'table' && !table.rest.value && !table.fields.has(source.key ?? '');
    return isMissing
      ? { cause: 'missingKey', member: source, keys: [...table.fields.values()].map(({ name }) => name) }
      : undefined;
  }
  const variable = variableIn(part);
  const definitions = variable ? definitionsOf(analysis, variable, read) : [];
  const [only, other] = definitions;
  if (variable && only && !other && givesNothingSometimes(analysis, only))
    return isEverTested(analysis, only.from) ? undefined : { cause: 'noResult', variable, from: only.from };
  // That a property may give nothing is too weak a sign; the script must leave it empty itself.
  const empty = definitions.find(
    ({ value, from }) => truthOf(value) === false && (from.kind === 'string' || from.kind === 'variable'),
  );
  if (
    !variable ||
    !empty ||
    isSetWhenNeeded(
      analysis,
      definitions.filter((one) => one !== empty),
      at,
    )
  )
    return undefined;
  if (someConditionReads(at, ({ node }) => node.kind === 'variable' && node.key === variable.key)) return undefined;
  return { cause: empty.from === empty.target && definitions.length === 1 ? 'omitted' : 'placeholder', variable };
}

function givesNothingSometimes(analysis: Analysis, { from, value }: VariableDefinition): boolean {
  const options = optionsOf(value);
  const isOwn = from.kind === 'if' || callsAt(analysis, from).some(({ callee }) => callee === 'function');
  return isOwn && options.some(({ kind }) => kind === 'null') && options.some(({ kind }) => kind !== 'null');
}

/** The variable that an expression only wraps. */
export function variableIn(node: Node): Variable | undefined {
  const [inner, more] = node.kind === 'subexpression' ? node.statements : node.kind === 'template' ? node.parts : [];
  return node.kind === 'variable' && !node.splatted ? node : inner && !more ? variableIn(inner) : undefined;
}

/** Whether the branches that set a variable may be all that there are, or all that lead here. */
function isSetWhenNeeded(analysis: Analysis, definitions: readonly VariableDefinition[], at: Moment): boolean {
  return definitions.some((definition) => {
    const isFlag = (node: Node): boolean =>
      node.kind === 'variable' && definitionsOf(analysis, node, at).some((one) => one.at.branch === definition.at.branch);
    // Only a `return` from an earlier named block can have skipped one that stands in no branch.
    const isPlain = !definition.at.branch && !definition.at.handling.catcher;
    return (
      isPlain ||
      (dependsOnHost(definition.at) && dependsOnHost(at)) ||
      shareCondition(definition.at, at) ||
      isPickedFromSet(definition) ||
      someConditionReads(at, ({ node }) => isFlag(node))
    );
  });
}

/** Whether an `if` or `switch` around it goes by a parameter set, or by a parameter that has only a few values. */
function isPickedFromSet({ target, at: { frame } }: VariableDefinition): boolean {
  const isLimited = (node: Node): boolean => {
    if (node.kind === 'binary') return isLimited(node.left) || isLimited(node.right);
    if (node.kind === 'member') return node.key === 'parametersetname';
    const parameter = frame.body.parameters.find(({ variable }) => node.kind === 'variable' && variable.key === node.key);
    return parameter?.attributes.some(({ name }) => name.key === 'validateset') ?? false;
  };
  return nodesAt(frame.body, target.start, target.end).some((outer) =>
    outer.kind === 'switch'
      ? isLimited(outer.subject)
      : outer.kind === 'if' && outer.clauses.length > 1 && outer.clauses.every(({ condition }) => isLimited(condition)),
  );
}

const takesEmpty = /^(Get-ChildItem|(Set|Push)-Location|Test-Path)$|Exists$|^\[IO\.Path\]::(?!GetFullPath)/;

/** Whether the command fails on an empty string in this place. */
export function refusesEmpty({ consumer, command, parameter, piped }: PathUse): boolean {
  if (
    consumer === 'program' ||
    piped ||
    /^(destination|childpath|additionalchildpath|workingdirectory)$/.test(parameter?.key ?? '')
  )
    return false;
  return !takesEmpty.test(command) || (command === 'Get-ChildItem' && parameter?.key === 'literalpath');
}

const refusersOf = indexBy('uses', (use) =>
  refusesEmpty(use)
    ? optionsOf(use.value)
        .flatMap(loneHolesIn)
        .map(({ origin }) => origin)
    : [],
);

/** An earlier command has refused an empty value, and that has kept the script from getting here. */
function isRefusedEarlier(analysis: Analysis, hole: Hole, at: Moment): boolean {
  return refusersOf(analysis, hole.origin)
    .slice(0, maxCompared)
    .some((use) => {
      const outcome = onFailure(use.at, 'exception');
      const isEnded = outcome === 'stops' || (outcome === 'caught' && use.at.handling.catcher === at.handling.catcher);
      return isEnded && mayPrecede(use.at, at) && loneHolesIn(use.value).some(({ name }) => name === hole.name);
    });
}
