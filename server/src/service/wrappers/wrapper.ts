import { allCmdlets, builtInAlias, commonParameters } from '../../catalog/cmdlets';
import type { CmdletInfo, ParameterInfo } from '../../catalog/types';
import { type Target, targets as allTargets } from '../../paths/target';
import { parse } from '../../syntax/parse';
import { textOf } from '../../syntax/positions';
import type { Statement } from '../../syntax/tree';
import type { Refusal } from '../feature-types';
import { type AddedParameter, proxyFunction, shortWrapper } from './functions';
import { recipes } from './recipes';

/** `bound` is written as in a call (`-PathType Leaf`), and `added` as in a param block (`[switch] $Quiet, [int] $Tries = 3`). */
export type WrapperRequest =
  | { readonly kind: 'short'; readonly cmdlet: string; readonly name: string; readonly bound?: string }
  | { readonly kind: 'proxy'; readonly cmdlet: string; readonly name?: string; readonly added?: string }
  | { readonly kind: 'recipe'; readonly recipe: string };

export interface WrapperChoices {
  readonly recipes: readonly { readonly id: string; readonly title: string }[];
  /** The path cmdlets first. */
  readonly cmdlets: readonly { readonly name: string; readonly takesPaths: boolean }[];
}

const builtInModule = /^Microsoft\.PowerShell\.(?:Core|Management|Utility|Security|Archive)$/;

function existsOn(cmdlet: CmdletInfo, target: Target): boolean {
  if (target === 'powershell-5.1') return cmdlet.since === undefined;
  return !cmdlet.desktopOnly && !(cmdlet.windowsOnly && target === 'pwsh-unix');
}

function wrappableCmdlets(targets: readonly Target[]): CmdletInfo[] {
  return allCmdlets().filter(
    (cmdlet) => builtInModule.test(cmdlet.module) && !cmdlet.incomplete && targets.some((target) => existsOn(cmdlet, target)),
  );
}

export function wrapperChoices(targets: readonly Target[] = allTargets): WrapperChoices {
  const rank = ({ name, takesPaths }: WrapperChoices['cmdlets'][number]): number =>
    takesPaths ? Number(!/-(?:Path|Item|ChildItem|Content|Location|File)$/.test(name)) : 2;
  return {
    recipes: recipes.map(({ id, title }) => ({ id, title })),
    cmdlets: wrappableCmdlets(targets)
      .map(({ name, parameters }) => ({ name, takesPaths: parameters.some(({ path }) => path) }))
      .sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1)),
  };
}

/** The text of a PowerShell function, with LF line ends. */
export function generateWrapper(request: WrapperRequest, targets: readonly Target[] = allTargets): string | Refusal {
  if (request.kind === 'recipe') {
    const recipe = recipes.find(({ id }) => id === request.recipe);
    const ids = recipes.map(({ id }) => id).join(', ');
    return recipe?.write() ?? { refusal: `There is no recipe '${request.recipe}'. The recipes are ${ids}.` };
  }
  const written = request.cmdlet.toLowerCase();
  const keys = [written, ...targets.map((target) => builtInAlias(written, target))];
  const cmdlet = wrappableCmdlets(targets).find(({ key }) => keys.includes(key));
  if (!cmdlet) return { refusal: `'${request.cmdlet}' is not a built-in cmdlet that Pathwise can wrap.` };
  const name = request.name ?? cmdlet.name;
  const unfit = faultInName(name, targets);
  if (unfit) return unfit;
  if (request.kind === 'short') {
    const bound = readBound(request.bound ?? '', cmdlet);
    return typeof bound === 'string' ? shortWrapper(name, cmdlet, bound) : bound;
  }
  const added = readAdded(request.added ?? '', cmdlet);
  return 'refusal' in added ? added : proxyFunction({ name, cmdlet, added });
}

/** The statement that `text` is, if it is exactly one and has no comment that could swallow what is put after it. */
function soleStatement(text: string): Statement | undefined {
  const { body, problems, comments } = parse({ path: 'untitled:wrapper', text });
  const [statement, ...others] = body.endBlock?.statements ?? [];
  return problems.length + comments.length + others.length === 0 && statement?.end === text.length ? statement : undefined;
}

function faultInName(name: string, targets: readonly Target[]): Refusal | undefined {
  if (!/^[\p{L}_][\p{L}\d_.-]*$/u.test(name)) {
    return { refusal: "A function's name starts with a letter, and goes on with letters, digits, '-', '_' or '.'." };
  }
  if (soleStatement(name)?.kind !== 'command') return { refusal: `'${name}' is a keyword.` };
  if (targets.some((target) => builtInAlias(name.toLowerCase(), target))) {
    return { refusal: `'${name}' is a built-in alias, which PowerShell would run instead of the function.` };
  }
  return undefined;
}

function namesOf({ key, aliases }: ParameterInfo): string[] {
  return [key, ...aliases];
}

function readBound(text: string, cmdlet: CmdletInfo): string | Refusal {
  const bound = text.trim();
  const call = soleStatement(`${cmdlet.name} ${bound} @args`);
  if (
    call?.kind !== 'command' ||
    call.redirections.length > 0 ||
    bound.includes('--%') ||
    textOf(call.elements.at(-1) ?? call) !== '@args'
  ) {
    return { refusal: `Write only arguments of ${cmdlet.name}, as you would after its name.` };
  }
  for (const [index, element] of call.elements.entries()) {
    if (element.kind !== 'commandParameter') continue;
    const among = (parameters: readonly ParameterInfo[], test: (name: string) => boolean): ParameterInfo[] =>
      parameters.filter((parameter) => namesOf(parameter).some(test));
    const all = [...cmdlet.parameters, ...commonParameters];
    const isPrefix = (name: string): boolean => name.startsWith(element.key);
    const [parameter, ...others] =
      [
        among(all, (name) => name === element.key),
        among(
          cmdlet.parameters.filter(({ dynamic }) => !dynamic),
          isPrefix,
        ),
        among(all, isPrefix),
      ].find((matches) => matches.length > 0) ?? [];
    if (!parameter) return { refusal: `${cmdlet.name} has no parameter -${element.name}.` };
    if (others.length > 0) {
      return { refusal: `-${element.name} could be ${[parameter, ...others].map(({ name }) => `-${name}`).join(' or ')}.` };
    }
    const hasValue =
      element.argument ?? (index < call.elements.length - 2 && call.elements[index + 1]?.kind !== 'commandParameter');
    if (parameter.type !== 'switch' && !hasValue) return { refusal: `-${parameter.name} needs a value.` };
  }
  return bound;
}

function readAdded(text: string, cmdlet: CmdletInfo): readonly AddedParameter[] | Refusal {
  const block = soleStatement(`{param(${text})}`);
  if (block?.kind !== 'scriptBlock' || block.paramBlock?.end !== block.end - 1) {
    return { refusal: 'Write parameters as in a param block, such as [switch] $Quiet, [int] $Retries = 3.' };
  }
  const taken = new Set([...cmdlet.parameters, ...commonParameters].flatMap(namesOf));
  const added: AddedParameter[] = [];
  for (const parameter of block.parameters) {
    const name = textOf(parameter.variable).slice(1);
    if (!/^[\p{L}_][\p{L}\d_]*$/u.test(name))
      return { refusal: `Name the parameter $${name} with letters, digits and '_' only.` };
    if (taken.has(name.toLowerCase())) return { refusal: `The proxy already has a parameter -${name}.` };
    taken.add(name.toLowerCase());
    added.push({ name, declaration: textOf(parameter) });
  }
  return added;
}
