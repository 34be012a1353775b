// A command's arguments as they are written, for the few commands that the index reads.
import { builtInAlias } from '../../catalog/aliases';
import type { Command, Expression } from '../../syntax/tree';

/** The switches of those commands: what follows one is not its value. */
const switches = /^(force|persist|passthru)$/;

/** The lower-case name, behind any built-in alias or module prefix. */
export function commandKey({ key }: Command): string | undefined {
  const name = key && /^[\w.]+\\\w+-\w+$/.test(key) ? key.slice(key.indexOf('\\') + 1) : key;
  return name && (builtInAlias(name, 'pwsh-windows') ?? name);
}

/** The value of the first of these parameters that is given by its name, or by the start of it. */
function namedArgument({ elements }: Command, ...names: string[]): Expression | undefined {
  for (const [index, element] of elements.entries()) {
    if (element.kind !== 'commandParameter' || !names.some((name) => name.startsWith(element.key))) continue;
    const value = element.argument ?? elements[index + 1];
    if (value?.kind !== 'commandParameter') return value;
  }
  return undefined;
}

function positionalArguments({ elements }: Command): Expression[] {
  return elements.filter((element, index): element is Expression => {
    const before = elements[index - 1];
    const isNamed = before?.kind === 'commandParameter' && !before.argument && !switches.test(before.key);
    return element.kind !== 'commandParameter' && !isNamed && !(element.kind === 'variable' && element.splatted);
  });
}

/** The value of the parameter that comes first by position. */
export function firstArgument(command: Command, ...names: string[]): Expression | undefined {
  return namedArgument(command, ...names) ?? positionalArguments(command)[0];
}
