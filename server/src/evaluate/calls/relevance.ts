import { builtInAlias, findCmdlet } from '../../catalog/cmdlets';
import { remembering } from '../../syntax/remembering';
import type { Command, Node, ScriptBlock } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { knownPrograms } from '../builtins/programs';
import { findDefinition, type Scope } from '../state/scope';
import { Visits } from '../state/visits';

// Most code has nothing to do with paths. Code in which none of the signs below appears can neither give a finding
// nor change what other code sees, so it is not evaluated unless its value is wanted.

const variables = new Set(
  'psscriptroot pscommandpath pwd home pshome myinvocation psise profile iswindows testdrive psboundparameters'.split(' '),
);
const types = /io\.|xml|net\.|x509|drawing|assembly|diagnostics|environment|^(path|file|directory|zipfile)|stream|com(object)?$/;
const members =
  /(full|base|file|directory|folder|child|dir)name$|path|^(extension|parent|directory|exists|trim|split|substring|replace|save|load|open|download|upload|copyto|moveto|create|transform)/i;
const patternOperators = /^-c?(replace|match|notmatch|split)$/;
const sessionCommands =
  /^((set|new)-(alias|variable)|invoke-(expression|command)|start-(thread)?job|(new|remove)-psdrive|(get|pop)-location|md|mkdir)$/;

/** `true`, or else the names of the other commands and types that it calls. */
const cache = new WeakMap<ScriptBlock, true | readonly string[]>();

/** Whether a body, or a function that it calls, may do something with a path or change the state outside it. */
export function mayConcernPaths(body: ScriptBlock, scope: Scope, visits?: Visits): boolean {
  visits?.consult(body);
  if (signsIn(body) === true) return true;
  const seen = new Set([body]);
  for (const one of seen) {
    visits?.consult(one);
    const calls = signsIn(one);
    if (calls === true || seen.size > 20) return true;
    for (const name of calls) {
      const callee = findDefinition(scope, 'function', name);
      if (callee?.kind === 'function') seen.add(callee.node.body);
      else if (callee || findDefinition(scope, 'alias', name) || findDefinition(scope, 'class', name)) return true;
    }
  }
  return false;
}

export function forgetSigns(body: ScriptBlock): void {
  cache.delete(body);
}

function signsIn(body: ScriptBlock): true | readonly string[] {
  let signs = cache.get(body);
  if (signs) return signs;
  const calls = new Set<string>();
  let found = false;
  const visit = (node: Node): void => {
    if (found || node.kind === 'string' || node.kind === 'number') return;
    if (node.kind === 'scriptBlock') {
      const inner = signsIn(node);
      if (inner === true) found = true;
      else for (const name of inner) calls.add(name);
    } else if (isSign(node, calls)) {
      found = true;
    } else if (!onlyAsksWhatIsBound(node)) {
      forEachChild(node, visit);
    }
  };
  forEachChild(body, visit);
  signs = found || body.parameters.some(({ type }) => type && types.test(type.key)) || [...calls];
  cache.set(body, signs);
  return signs;
}

function onlyAsksWhatIsBound(node: Node): boolean {
  if (node.kind !== 'invocation' || node.receiver.kind !== 'variable' || node.receiver.key !== 'psboundparameters') return false;
  return node.key === 'containskey' && node.args[0]?.kind === 'string';
}

function isSign(node: Node, calls: Set<string>): boolean {
  switch (node.kind) {
    case 'variable':
      return node.scope === 'env' || variables.has(node.key);
    case 'type':
    case 'cast':
      return types.test(node.type.key);
    case 'member':
    case 'invocation':
      // A static member is a sign by its type, or as part of one of the script's classes.
      if (node.kind === 'invocation' && node.receiver.kind === 'type') calls.add(node.receiver.type.key);
      return node.key !== undefined && node.receiver.kind !== 'type' && isSignMember(node.key);
    case 'binary':
      return (
        patternOperators.test(node.operator) &&
        (node.right.kind !== 'string' || /^[a-z]:\\|^\.?\.\\|^\.\w+$|^\\?\.$/i.test(node.right.value))
      );
    case 'redirection':
      return node.file !== undefined && !(node.file.kind === 'variable' && node.file.key === 'null');
    case 'assignment':
      return node.left.kind === 'variable' && node.left.scope !== undefined && node.left.scope !== 'local';
    case 'switch':
      return node.flags.includes('file');
    case 'function':
      return isPathCommand(node.name.key);
    case 'command':
      return isCommandSign(node, calls);
    default:
      return false;
  }
}

function isCommandSign({ name, key, operator, elements }: Command, calls: Set<string>): boolean {
  if (name.kind === 'scriptBlock') return false;
  if (key === undefined) return operator === '.' || name.kind !== 'index';
  if (key === 'new-object')
    return elements.some((element) =>
      types.test(
        element.kind === 'string' ? element.value.toLowerCase() : element.kind === 'commandParameter' ? element.key : '',
      ),
    );
  calls.add(key);
  return isSignName(key);
}

const isSignMember = remembering((key) => members.test(key));

const isSignName = remembering(
  (key) =>
    /[\\/.]/.test(key) ||
    knownPrograms.has(key) ||
    isPathCommand(key) ||
    isPathCommand(builtInAlias(key, 'powershell-5.1') ?? ''),
);

function isPathCommand(key: string): boolean {
  return sessionCommands.test(key) || (findCmdlet(key)?.parameters.some(({ path }) => path) ?? false);
}
