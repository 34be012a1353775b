import type { DotnetMember } from '../../catalog/types';
import type { Node } from '../../syntax/tree';
import { enumNameOf } from '../../values/as-text';
import { maxListLength } from '../../values/choice';
import { explainHole } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { flatten, text } from '../../values/text';
import { optionsOf, type Single, type Text, type Value } from '../../values/value';
import { asList } from '../language/conversions';
import { payForItems, payForReading } from '../state/costs';
import type { Access, Action, Argument, PathUse } from '../facts/facts';
import type { Machine } from '../state/machine';
import { toTexts } from '../language/strings';
import { noSwitches, recordAccess } from './accesses';

type UseFacts = Pick<PathUse, 'node' | 'value' | 'site' | 'command' | 'consumer' | 'paths'> & Partial<Access>;

const maxPathsOfUse = maxListLength;

/** A use costs far more memory, and time in the rules, than a step. */
export const maxUses = 25_000;

export function recordUse(m: Machine, use: UseFacts, bound = noSwitches, action?: Action): void {
  const {
    node,
    site,
    command,
    parameter,
    consumer,
    effect,
    entry,
    needsFullPath,
    wildcards = false,
    piped = false,
    value,
    paths,
  } = use;
  const first = paths[0]?.pieces[0];
  if (first?.kind === 'hole' && first.reason === 'limit' && first.name === 'length')
    m.reachLimit(node, `Pathwise did not check this path. ${explainHole(first)}`);
  for (const path of paths) payForReading(m, path);
  if (paths.length > 0) {
    const recorded = {
      node,
      site,
      command,
      parameter,
      consumer,
      effect,
      entry,
      needsFullPath,
      wildcards,
      piped,
      value,
      paths,
      at: m.now(),
      leadsTo: undefined,
    };
    m.facts.uses.push(recorded);
    recordAccess(m, use.program ? { program: use.program, ...recorded } : recorded, bound, action);
  }
  // Many rules go through the conditions that hold at a use.
  payForItems(m, m.guards.value?.depth ?? 0, 'read');
  if (m.facts.uses.length >= maxUses) m.steps = m.stepLimit;
}

/** As `singlesIn`, but as a parameter takes them: a .NET collection gives its items too, and their number is limited. */
export function singlesOf(value: Value): Single[] {
  if (value.kind !== 'choice' && value.kind !== 'list' && value.kind !== 'instance') return [value];
  const singles: Single[] = [];
  for (const option of optionsOf(value)) {
    for (const item of option.kind === 'hole' ? [option] : asList(option).items) singles.push(...optionsOf(item));
  }
  return singles.length > maxPathsOfUse ? singles.slice(0, maxPathsOfUse) : singles;
}

export function pathsOf(m: Machine, { node, value }: Argument): readonly Text[] {
  // An argument such as `007` reaches a string parameter as it was typed.
  if (node.kind === 'number') return [text(node.source.text.slice(node.start, node.end))];
  return value.kind === 'text' ? [value] : singlesOf(value).flatMap((single) => toTexts(m, single, node));
}

/** `a, b` written in place is two arguments, each with its own place. */
export function separately(argument: Argument): readonly Argument[] {
  const { node, value } = argument;
  if (node.kind !== 'array' || value.kind !== 'list' || value.items.length !== node.elements.length) return [argument];
  return node.elements.map((element, index) => ({ node: element, value: value.items[index] ?? value }));
}

/** What the mode after the path makes of the members that open a file either way. Only their overloads for a path take one. */
function effectOfMode({ title }: DotnetMember, [, mode, access]: readonly Argument[]): PathUse['effect'] {
  if (!/FileStream\]::new$|(File|Package)\]::Open$/.test(title)) return undefined;
  const mayBe = (argument: Argument | undefined, names: RegExp): boolean =>
    argument !== undefined && optionsOf(argument.value).some((option) => names.test(enumNameOf(option) ?? ''));
  if (mayBe(mode, /^(create(new)?|openorcreate|append|truncate|update)$/i)) return 'write';
  if (mayBe(mode, /^open$/i)) return mayBe(access, /^(read)?write$/i) ? 'write' : 'read';
  const isRead = mode !== undefined && optionsOf(mode.value).every((option) => /^read$/i.test(enumNameOf(option) ?? ''));
  return title.includes('Zip') && isRead ? 'read' : undefined;
}

/** Where a stream or bytes would do as well, an unknown is not taken for a path. */
export function useDotnetArguments(m: Machine, member: DotnetMember, args: readonly Argument[], site: Node): void {
  const byMode = effectOfMode(member, args);
  for (const { index, effect, entry, needsFullPath, mayBeStream } of member.paths) {
    const takesOnlyStrings = byMode !== undefined || !mayBeStream;
    const argument = args[index];
    if (!argument) continue;
    const paths = singlesOf(argument.value).flatMap((single) => {
      const isPath =
        single.kind === 'hole'
          ? takesOnlyStrings || (single.parameter !== undefined && single.parameter.type === undefined && effect === 'write')
          : single.kind === 'text' || single.kind === 'item' || single.kind === 'pathInfo';
      return isPath ? toTexts(m, single, argument.node) : [];
    });
    recordUse(m, {
      node: argument.node,
      value: argument.value,
      site,
      command: member.title,
      consumer: 'dotnet',
      effect: byMode ?? effect,
      entry,
      needsFullPath,
      paths,
    });
  }
}

const pathProperties: Readonly<Record<string, Pick<PathUse, 'command' | 'effect' | 'entry'> | undefined>> = {
  'system.diagnostics.processstartinfo.filename': { command: 'ProcessStartInfo.FileName', effect: 'run', entry: 'file' },
  'system.diagnostics.processstartinfo.workingdirectory': {
    command: 'ProcessStartInfo.WorkingDirectory',
    effect: 'enter',
    entry: 'folder',
  },
  'system.io.filesystemwatcher.path': { command: 'FileSystemWatcher.Path', effect: 'read', entry: 'folder' },
};

/** An assignment to a property that holds a path. A program's bare name is looked up on `PATH`. */
export function useDotnetProperty(m: Machine, key: string, argument: Argument, site: Node): void {
  const role = pathProperties[key];
  if (!role) return;
  const paths = pathsOf(m, argument).filter((path) => role.effect !== 'run' || /[\\/]/.test(flatten(path)));
  recordUse(m, { ...role, ...argument, site, consumer: 'dotnet', paths });
}

/** What a program makes of its arguments is not known, so only those that are plainly paths count. */
export function useProgramArguments(m: Machine, command: string, args: readonly Argument[], site: Node): void {
  for (const argument of args) {
    const paths = pathsOf(m, argument).filter((path) => looksLikePath(path) || path.pieces.some((piece) => piece.via));
    recordUse(m, { node: argument.node, value: argument.value, site, command, consumer: 'program', paths });
  }
}
