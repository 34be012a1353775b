// Why is this variable unset here?
import { aliasesIn, attributeArguments } from '../../syntax/attribute-values';
import { contains } from '../../syntax/positions';
import type { Node, Script, ScriptBlock, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { Project } from '../loading/project';
import { consumerOf, definitionsNamed, definitionsOf } from './dataflow';
import type { Analysis, EmptyRead, Moment } from './facts';
import { isInTest } from './failure';
import { perObject, perRun } from './memo';
import { isSetter, isShared, otherSettersOf } from './other-setters';
import { callsAt, indexBy } from './selection';
import { entryOf, framesAt } from './sequence';
import { type Occurrence, occurrencesIn } from './variables';

export interface Unset {
  /** `local` is set only in other functions, for themselves; `apart` by a script that nothing joins to this one. */
  readonly how: 'never' | 'later' | 'local' | 'apart' | 'partly' | 'alias';
  readonly variable: Variable;
  /** The body of the function or script that reads it. */
  readonly owner: ScriptBlock;
  readonly setter: Variable | undefined;
  /** False where code that cannot be read may set it. */
  readonly isSure: boolean;
  readonly at: Moment;
}

/** Set by PowerShell, or by a tool that runs scripts. */
const givenVariables = new RegExp(
  '^(args|input|matches|this|error|host|event\\w*|sender|foreach|switch|lastexitcode|shellid|stacktrace|ofs|outputencoding|\\w+preference|' +
    'ps(ui)?culture|ps(boundparameters|editor|senderinfo|style|ake)|build(root|file|task)|task|octopusparameters|allnodes|node|configurationdata|\\W)$',
);

/** Each name is looked for in the whole workspace, so only this many are in one script. */
const maxNames = 300;

export const unsetReadsAt = indexBy('emptyReads', ({ cause, node }): unknown[] => (cause === 'unset' ? [node] : []));

const askedNames = perRun(() => new Set<string>());

export function whyUnset(analysis: Analysis, project: Project, { node: variable, at }: EmptyRead): Unset | undefined {
  const { script } = analysis;
  if (variable.kind !== 'variable' || variable.source !== script.source) return undefined;
  const asked = askedNames(analysis);
  if (givenVariables.test(variable.key) || (asked.size >= maxNames && !asked.has(variable.key))) return undefined;
  asked.add(variable.key);
  const all = occurrencesIn(script).get(variable.key) ?? [];
  const read = all.length <= maxNames ? all.find((one) => one.variable === variable) : undefined;
  if (read?.role !== 'read') return undefined;
  const canReach = (setter: Occurrence): boolean => isShared(setter, script) || contains(setter.owner, variable);
  const found = { variable, owner: read.owner, at, isSure: variable.scope !== 'global' && !mayBeSetUnseen(analysis, at) };
  const [partial] = definitionsOf(analysis, variable, at);
  if (!partial && parameterAliasedAs(read.owner, variable) && !all.some((one) => isSetter(one) && canReach(one)))
    return { ...found, how: 'alias', setter: undefined, isSure: true };
  if (partial) return { ...found, how: 'partly', setter: partial.target.kind === 'variable' ? partial.target : undefined };
  // A script that asks whether the variable has a value expects someone else to set it.
  const isOfAnother = ({ owner }: Occurrence): boolean =>
    owner !== read.owner && all.some((one) => one.owner === owner && isSetter(one));
  if (all.some((one) => one.role === 'read' && consumerOf(analysis, one.variable).kind === 'tested' && !isOfAnother(one)))
    return undefined;
  if (isInTest(at) && stringsIn(script).has(variable.key)) return undefined;
  const setters = all.filter(isSetter);
  const inReach = setters.filter(canReach);
  if (inReach.length > 0 && !comeLater(analysis, read, inReach, at)) return undefined;
  const others = otherSettersOf(analysis, project, read);
  if (others === 'reaching') return undefined;
  return { ...found, how: inReach.length > 0 ? 'later' : others, setter: (inReach[0] ?? setters[0])?.variable };
}

/** An alias names a parameter for callers only; it makes no variable. */
export function parameterAliasedAs({ parameters }: ScriptBlock, { key, scope }: Variable): Variable | undefined {
  return scope ? undefined : parameters.find(({ attributes }) => aliasesIn(attributes).includes(key))?.variable;
}

/** The reads of a parameter inside its own `ValidateScript`, which runs before the parameter is set. */
export const readsInOwnValidation = perObject((script: Script): Variable[][] =>
  [...occurrencesIn(script).values()].flatMap((all) =>
    all.slice(0, maxNames).flatMap(({ by }) => {
      const blocks = by?.kind === 'parameter' ? attributeArguments(by.attributes, 'validatescript') : [];
      return blocks.flatMap((block) => {
        const inside = all.filter(({ variable }) => contains(block, variable) && !variable.scope);
        return inside.length === 0 || inside.some(isSetter) ? [] : [inside.map(({ variable }) => variable)];
      });
    }),
  ),
);

/** A table of test data names variables by its keys. */
const stringsIn = perObject(({ body }: Script) => {
  const words = new Set<string>();
  walk(body, (node) => void (node.kind === 'string' && words.add(node.value.toLowerCase())));
  return words;
});

/** Unread code may set anything, and so may whoever is handed a script block, or has used the same session before. */
function mayBeSetUnseen(analysis: Analysis, at: Moment): boolean {
  const isHandedOver = framesAt(at).some(({ kind, call }) => {
    const [taker] = callsAt(analysis, call);
    return kind === 'remote'
      ? taker?.callee !== 'cmdlet' || taker.binding?.bound.has('session')
      : kind === 'block' && (taker?.callee ?? 'unknown') === 'unknown';
  });
  return isHandedOver || (analysis.sawUnreadCode && analysis.module === undefined);
}

/** Whether each assignment runs once, and only after the read. */
function comeLater(analysis: Analysis, read: Occurrence, setters: readonly Occurrence[], at: Moment): boolean {
  const entry = entryOf(at.frame);
  const isLater = ({ owner, variable, repeated }: Occurrence): boolean =>
    !repeated &&
    !owner.processBlock &&
    !variable.scope &&
    (owner === read.owner ? variable.start > read.variable.end : owner === entry.body);
  const definitions = definitionsNamed(analysis, read.variable.key);
  const isReached = ({ variable }: Occurrence): boolean => definitions.some(({ target }) => target === variable);
  return !read.variable.scope && entry.kind !== 'block' && setters.every(isLater) && setters.some(isReached);
}

/** The variables that are set where a read could see them. */
export function namesInReach({ script }: Analysis, variable: Variable): string[] {
  const canBeMeant = (one: Occurrence): boolean =>
    isSetter(one) && (isShared(one, script) || contains(one.owner, variable)) && !(one.by && isHeadOf(one.by, variable));
  return [...occurrencesIn(script).values()].flatMap((all) => {
    const name = all.find(canBeMeant)?.variable;
    return name && name.key !== variable.key && name.scope !== 'env' ? name.name : [];
  });
}

/** Neither `foreach ($file in $files)` nor `$file = $files` can mean its own variable. */
function isHeadOf(setter: Node, variable: Variable): boolean {
  return contains(setter.kind === 'foreach' ? setter.collection : setter, variable);
}
