// Code that a script builds as a string, for Invoke-Expression, a new script block or another PowerShell.
import { unknown } from '../../values/holes';
import { effectsOf } from '../../syntax/effects';
import { parse } from '../../syntax/parse';
import { remembering } from '../../syntax/remembering';
import type { Node, Script, ScriptBlock } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { flatten, holeMark } from '../../values/text';
import { singlesIn, type Text, type Value } from '../../values/value';
import { forgetContents, forgetEffectsOf } from '../calls/escapes';
import { outVariable } from '../calls/unknown-commands';
import { Machine } from '../state/machine';
import { findVariable } from '../state/scope';
import { parseVariableName, writeVariable } from './variables';

const maxLength = 4000;

/** Each unknown part of the code is written as a variable, whose name holds its number. */
export function placeholderOf(key: string): number | undefined {
  return key.startsWith('part#') ? Number(key.slice(5)) : undefined;
}

/** The tree of the code, unless an unknown part may be a statement. One inside a command is taken to be a word of it. */
export function parseCodeText(code: Text): Script | undefined {
  const flat = flatten(code);
  if (flat.length > maxLength) return undefined;
  let count = 0;
  const written = flat.replace(strings, expandable).replaceAll(holeMark, () => `\${part#${count++}}`);
  const startsWithCommand = /^\uFFFC([\\/]|\s+[-/\w"'\uFFFC])/.test(flat);
  return treeOf(startsWithCommand ? `& ${written}` : written);
}

const strings = /"(?:`.|[^"`])*"|'(?:[^']|'')*'/g;

/** A variable in single quotes would stay as it is. */
function expandable(quoted: string): string {
  if (!quoted.startsWith("'") || !quoted.includes(holeMark)) return quoted;
  return `"${quoted.slice(1, -1).replaceAll("''", "'").replace(/[`$"]/g, '`$&')}"`;
}

const treeOf = remembering((written): Script | undefined => {
  const script = parse({ path: 'untitled:code', text: written });
  const isUnknown = (node: Node | undefined): boolean => node?.kind === 'variable' && placeholderOf(node.key) !== undefined;
  let isOpen = script.problems.length > 0;
  walk(script.body, (node) => {
    if (node.kind === 'block') isOpen ||= node.statements.some(isUnknown);
    else if (node.kind === 'pipeline') isOpen ||= node.stages.some(isUnknown);
    else if (node.kind === 'assignment') isOpen ||= isUnknown(node.left);
  });
  return isOpen ? undefined : script;
}, 200);

const changesSession = /^(iex|invoke-expression|ipmo|[ns]al|(s|n|r|g|cl)v|set)$|-(module|alias|variable|psdrive)$/;

/** Makes unknown what the code may change, and tells whether its text shows that. */
export function forgetEffectsOfText(m: Machine, code: Value | undefined, by: Node): boolean {
  const bodies = (code ? singlesIn(code) : []).map((one) => (one.kind === 'text' ? parseCodeText(one)?.body : undefined));
  if (bodies.length === 0 || !bodies.every((body): body is ScriptBlock => body !== undefined && isContained(body))) return false;
  m.risks++;
  for (const body of bodies) {
    forgetEffectsOf(m, body, m.scope, by);
    walk(body, (node) => {
      const value = node.kind === 'variable' ? findVariable(m.scope, node.key)?.value : undefined;
      if (value) forgetContents(m, value, by);
    });
    for (const key of effectsOf(body).assigned) writeVariable(m, parseVariableName(key), unknown('changed', by), by);
  }
  return true;
}

/** Whether all that it can do to the session is to assign the variables that it names, and to move. */
function isContained(body: ScriptBlock): boolean {
  const { calls, changed } = effectsOf(body);
  let isPlain = changed.size === 0 && ![...calls].some((name) => changesSession.test(name));
  walk(body, (node) => (isPlain &&= !maySetVariables(node)));
  return isPlain;
}

function maySetVariables(node: Node): boolean {
  switch (node.kind) {
    case 'function':
    case 'class':
    case 'foreach':
    case 'switch':
    case 'section':
    case 'invocation':
      return true;
    case 'command':
      // A variable of the script may hold a block.
      return node.operator === '.' || (node.name.kind === 'variable' && placeholderOf(node.name.key) === undefined);
    case 'commandParameter':
      return node.key.endsWith('variable') || outVariable.test(node.key);
    case 'cast':
      return node.type.key === 'ref';
    case 'binary':
      return node.operator.endsWith('match');
    case 'string':
      return /^(env|variable|function|alias):/i.test(node.value);
    default:
      return false;
  }
}
