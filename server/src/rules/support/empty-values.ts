// How the rules on empty values word a cause, and mend it.
import { type Emptiness, variableIn } from '../../evaluate/facts/emptiness';
import type { Gap } from '../../evaluate/facts/gaps';
import type { Analysis } from '../../evaluate/facts/facts';
import { namesInReach, parameterAliasedAs, type Unset } from '../../evaluate/facts/unset';
import { textOf } from '../../syntax/positions';
import type { Node, Variable } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { fix, operandOf, quote } from '../fixing/edits';
import { insertBefore, statementOf } from '../fixing/statement-edits';
import type { Fix, Wording } from '../rule';
import { meantName } from './near-names';

/** Whether it is empty in every run that gets here. */
export function isAlwaysEmpty(why: Emptiness): boolean {
  return why.cause === 'unset'
    ? why.unset.isSure && why.unset.how !== 'partly'
    : why.cause === 'omitted' || why.cause === 'missingKey' || why.cause === 'found';
}

/** The start of a sentence that goes on with the consequence: "If $Dir is left out," or "Nothing sets $dir, so". */
export function describeEmptiness(why: Emptiness, { node }: Gap): Wording {
  const part = excerpt(node.kind === 'subexpression' ? (node.statements[0] ?? node) : node, 40);
  switch (why.cause) {
    case 'unset':
      return describeUnset(why.unset);
    case 'optional':
      return `If $${why.hole.name} is left out,`;
    case 'argument':
      return 'If the argument is left out,';
    case 'answer':
      return 'If the answer is empty,';
    case 'environment':
      return `If $env:${why.hole.name} is not set,`;
    case 'data':
      return `If the data has no value for ${part},`;
    case 'row':
      return `If a row has no value for ${part},`;
    case 'lookup':
      return `If the silenced lookup gives nothing for ${part},`;
    case 'output':
      return `If the program prints nothing for ${part},`;
    case 'line':
      return 'If a line of the file is blank,';
    case 'entry':
      return 'If the list has an empty entry, as it has after a final semicolon,';
    case 'found':
      return `A test on the way here has found ${part} empty, so`;
    case 'noResult':
      return `If ${why.from.kind === 'if' ? 'no branch of the if' : excerpt(why.from, 40)} gives ${why.from.kind === 'if' ? 'a value' : 'nothing'} for ${textOf(why.variable)},`;
    case 'omitted':
      return `A call leaves $${why.variable.name} out, so`;
    case 'placeholder':
      return `If ${textOf(why.variable)} is still empty here,`;
    case 'missingKey':
      return `${excerpt(why.member.receiver, 30)} has no ${textOf(why.member.member)}, so`;
  }
}

export function describeUnset({ how, variable, isSure }: Unset): Wording {
  const name = textOf(variable);
  if (how === 'partly') return `If no branch has set ${name},`;
  if (how === 'alias') return `${name} is only an alias of a parameter, which sets no variable, so`;
  if (!isSure) return `Unless code that cannot be followed sets ${name},`;
  if (how === 'apart') return `Nothing that runs with this script sets ${name}, so`;
  return how === 'never'
    ? `Nothing sets ${name}, so`
    : `${name} is set only ${how === 'later' ? 'later' : 'inside another function'}, so`;
}

/** The name that an unset variable is probably a slip of. */
export function nameMeantBy(analysis: Analysis, { how, variable, owner }: Unset): Wording | undefined {
  if (how === 'alias') return parameterAliasedAs(owner, variable)?.name;
  if (how === 'partly' || how === 'later') return undefined;
  if (/^psscript(path|dir|directory|folder)$/i.test(textOf(variable).slice(1))) return 'PSScriptRoot';
  return meantName(variable.name, [...namesInReach(analysis, variable), 'PSScriptRoot', 'PSCommandPath']);
}

export function renameFix(variable: Variable, name: string): Fix | undefined {
  const text = textOf(variable).replace(/\w+(?=\}?$)/, name);
  return fix(`Write ${text}`, false, { span: variable, text });
}

/** Whether reading it twice runs no command twice. */
function isPlain(node: Node): boolean {
  return node.kind === 'member' || node.kind === 'index' ? isPlain(node.receiver) : node.kind === 'variable';
}

/** The name that was meant, or else a guard before the statement that reads the value. */
export function emptinessFix(analysis: Analysis, why: Emptiness, { node }: Gap): Fix | undefined {
  if (why.cause === 'missingKey') {
    const { member } = why.member;
    const meant = meantName(textOf(member), why.keys);
    return meant && /^\w+$/.test(meant) ? fix(`Write ${meant}`, false, { span: member, text: meant }) : undefined;
  }
  const meant = why.cause === 'unset' ? nameMeantBy(analysis, why.unset) : undefined;
  if (why.cause === 'unset' && meant) return renameFix(why.unset.variable, meant);
  const value = variableIn(node) ?? (node.kind === 'subexpression' ? node.statements[0] : node);
  const code = value && isPlain(value) && !isAlwaysEmpty(why) ? operandOf(value) : undefined;
  const statement = code && statementOf(analysis.script, node);
  if (!code || !statement) return undefined;
  const message = quote(`${code.replace(/^\$/, '')} is empty.`);
  return fix(`Stop if ${code} is empty`, false, insertBefore(statement, `if (-not ${code}) { throw ${message} }`));
}
