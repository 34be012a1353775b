import type { Command, Expression, Invocation, Node, Script } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { aliasesIn, stringsIn } from '../../syntax/attribute-values';
import { commandKey, firstArgument } from './arguments';

/** The names that a file deals in, anywhere in it, in lower case. */
export interface Names {
  /** Functions and aliases. */
  readonly defines: Set<string>;
  /** Variables of any scope, parameters included, and `env:name`. */
  readonly sets: Set<string>;
  readonly reads: Set<string>;
  readonly calls: Set<string>;
  /** PowerShell drives. */
  readonly mounts: Set<string>;
  /** Variables in a pattern for a line that dot-sources, as a build step has that pastes scripts together. */
  readonly searchesFor: Set<string>;
}

/** Stands among the names for one that the file computes. */
const computedName = '';

/** `-OutVariable`, `-ErrorVariable`, `-BindingVariable` and the like. */
const variableParameter = /^(\w+variable|[oewip]v)$/;

export function namesIn({ body }: Script): Names {
  const names: Names = {
    defines: new Set(),
    sets: new Set(),
    reads: new Set(),
    calls: new Set(),
    mounts: new Set(),
    searchesFor: new Set(),
  };
  const assign = (target: Node): void => {
    if (target.kind === 'cast' || target.kind === 'attributed') assign(target.operand);
    else if (target.kind === 'array') target.elements.forEach(assign);
    else if (target.kind === 'variable' && target.scope === 'function') names.defines.add(target.key);
    else if (target.kind === 'variable') names.sets.add(target.scope === 'env' ? `env:${target.key}` : target.key);
  };
  walk(body, (node) => {
    if (node.kind === 'variable') names.reads.add(node.key);
    else if (node.kind === 'assignment') assign(node.left);
    else if (node.kind === 'parameter' || node.kind === 'foreach') assign(node.variable);
    else if (node.kind === 'cast' && node.type.key === 'ref') assign(node.operand);
    else if (node.kind === 'unary' && (node.operator === '++' || node.operator === '--')) assign(node.operand);
    else if (node.kind === 'section' && node.variable) names.sets.add(node.variable.key);
    else if (node.kind === 'command') noteCommand(names, node);
    else if (node.kind === 'invocation') noteInvocation(names, node);
    else if ((node.kind === 'string' || node.kind === 'templateText') && /\\\.( |\\s)/.test(node.value))
      for (const [name] of node.value.toLowerCase().matchAll(/(?<=\$)\w+/g)) names.searchesFor.add(name);
    else if (node.kind === 'function')
      for (const name of [withoutScope(node.name.key), ...aliasesIn(node.body.attributes)]) names.defines.add(name);
  });
  return names;
}

function noteCommand({ defines, sets, calls, mounts }: Names, command: Command): void {
  const key = commandKey(command);
  if (key === undefined) return;
  calls.add(key);
  const named = (): string[] => namesGivenBy(firstArgument(command, 'name', 'path', 'literalpath'));
  if (key === 'set-variable' || key === 'new-variable') named().forEach((name) => sets.add(withoutScope(name)));
  else if (key === 'set-alias' || key === 'new-alias') named().forEach((name) => defines.add(name));
  else if (key === 'new-psdrive') named().forEach((name) => mounts.add(name));
  else if (key === 'set-item' || key === 'new-item' || key === 'set-content') {
    for (const name of named()) if (/^(env|variable):/.test(name)) sets.add(name.replace(/^variable:[\\/]?|(?<=^env:)[\\/]/, ''));
  }
  for (const [index, element] of command.elements.entries()) {
    if (element.kind !== 'commandParameter' || !variableParameter.test(element.key)) continue;
    const value = element.argument ?? command.elements[index + 1];
    if (value?.kind === 'string') sets.add(withoutScope(value.value.toLowerCase().replace(/^\+/, '')));
  }
}

function noteInvocation({ sets }: Names, { key, receiver, args: [name] }: Invocation): void {
  if (key === 'setenvironmentvariable') namesGivenBy(name).forEach((one) => sets.add(`env:${one}`));
  else if (key === 'set' && receiver.kind === 'member' && receiver.key === 'psvariable')
    namesGivenBy(name).forEach((one) => sets.add(withoutScope(one)));
}

function namesGivenBy(node: Expression | undefined): string[] {
  const names = stringsIn(node).map((name) => name.toLowerCase());
  return names.length > 0 ? names : [computedName];
}

function withoutScope(key: string): string {
  return key.replace(/^(global|script|local|private):/, '');
}
