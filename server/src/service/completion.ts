import type { Analysis, Moment, PathUse } from '../evaluate/facts/facts';
import { textsOfValue } from '../evaluate/driver/resolve';
import type { FolderEntry } from '../paths/file-system';
import { platformOf } from '../paths/target';
import { childOf, parentOf } from '../paths/workspace-path';
import type { Edit } from '../rules/rule';
import { ancestorsOf, escapeInQuotes, insertAt, quote } from '../rules/fixing/edits';
import { textsOf } from '../values/as-text';
import { textOf } from '../syntax/positions';
import type { Command, Node, Script, StringLiteral, Template } from '../syntax/tree';
import { concat, emptyText, flatten, text } from '../values/text';
import type { Text } from '../values/value';
import type { CompletionsAt, Machine, PathCompletion } from './feature-types';
import { nodesAround } from './support/expressions';
import { findEntry, nearestFirst, placeOfSighting } from './support/places';
import { declaredPaths } from './support/references';
import { preferCalls } from './support/sightings';
import { isPathJoin, usageOf, usesLedBy, type Wildcards } from './support/usage';
import { isPlain, isPlainWord, nameFor, type Separator, separatorFor, withoutParentheses, writtenIn } from './support/writing';
import type { Workspace } from './workspace';

const maxEntries = 2000;

/** The name that is being typed. */
interface Slot {
  /** Absent where no argument has been started. */
  readonly holder: StringLiteral | Template | undefined;
  /** What is written in this string before the name, back to the last variable. */
  readonly folder: string;
  /** The string, or the piece of the template, that the name is in. */
  readonly part: Node | undefined;
  readonly start: number;
  readonly end: number;
}

/** The folder that a name is looked for in. */
interface Start {
  readonly path: Text;
  readonly at: Moment;
  readonly use: PathUse | undefined;
}

export const completionsAt: CompletionsAt = (workspace, path, offset, machine) => {
  const analyses = workspace.analyse(path, { recordValues: true });
  const script = analyses[0]?.script;
  if (!script) return [];
  const slot = slotAt(script, offset);
  if (!slot) return [];
  const separator = separatorFor(analyses, slot.folder || (slot.holder && writtenIn(slot.holder)));
  const offer = (folder: string, wildcards: Wildcards, entry: FolderEntry['kind'] | undefined): PathCompletion[] =>
    workspace.files
      .list(folder)
      .filter(({ kind, name }) => (entry !== 'folder' || kind === 'folder') && !/[\p{Cc}\\]|^\.git$/u.test(name))
      .slice(0, maxEntries)
      .flatMap((found) => completionOf(script, slot, found, wildcards, separator) ?? []);

  const own = parentOf(path);
  if (own !== undefined && declaredPaths(script).some((node) => node === slot.holder)) {
    return /^([\\/]|\w+:)/.test(slot.folder) ? [] : offer(childOf(own, slot.folder), 'never', undefined);
  }
  for (const analysis of nearestFirst(analyses, workspace.files)) {
    for (const start of preferCalls(
      analysis,
      slot.part ? startsBefore(analysis, slot, slot.part) : startsOfNewArgument(analysis, offset),
    )) {
      const folder = folderOf(workspace, analysis, start, machine);
      if (folder !== undefined) return offer(folder, start.use?.wildcards ? 'always' : 'never', start.use?.entry);
    }
  }
  return [];
};

function slotAt(script: Script, offset: number): Slot | undefined {
  const { text: source } = script.source;
  const using = script.usings.find(({ name }) => name.start <= offset && offset <= name.end)?.name;
  const around = nodesAround(script, { start: offset, end: offset });
  // The text before the cursor counts, also where a variable starts at it.
  const [inner, outer] = using
    ? [using]
    : around[0]?.start === offset
      ? nodesAround(script, { start: offset - 1, end: offset })
      : around;
  const holder =
    inner?.kind === 'string' ? inner : inner?.kind === 'templateText' && outer?.kind === 'template' ? outer : undefined;
  if (!inner || !holder) {
    const isFree = around.length > 0 && /[ \t]/.test(source.charAt(offset - 1)) && /^[\s)]?$/.test(source.charAt(offset));
    return isFree ? { holder: undefined, part: undefined, folder: '', start: offset, end: offset } : undefined;
  }
  if (holder.quoting.startsWith('here') || (holder.quoting === 'bare' && textOf(holder).startsWith('-'))) return undefined;
  const isQuoted = inner === holder && holder.quoting !== 'bare';
  const first = inner.start + Number(isQuoted);
  const isClosed = isQuoted && inner.end > first && /['"\u2018-\u201E]/.test(source.charAt(inner.end - 1));
  const last = inner.end - Number(isClosed);
  const typed = source.slice(first, offset);
  if (offset < first || offset > last || /[\r\n]|:[^\\/]*$/.test(typed)) return undefined;
  const start = first + typed.search(/[^\\/]*$/);
  const rest = source.slice(offset, last);
  // An open string runs to the end of its line, and what follows the cursor there is other code.
  const isOpen = holder.quoting !== 'bare' && !/.['"\u2018-\u201E]$/s.test(textOf(holder));
  const end = isOpen ? offset : offset + rest.search(/[\\/\r\n]|$/);
  const raw = source.slice(first, start);
  const folder = holder.quoting === 'single' ? raw.replace(/(['\u2018-\u201B])\1/g, '$1') : raw.replace(/`(.)/g, '$1');
  return { holder, part: inner, folder, start, end };
}

/** What stands before the name: the earlier parts of each join that the string lies in. */
function startsBefore(analysis: Analysis, { folder }: Slot, part: Node): Start[] {
  const { partsAt, usesAt } = usageOf(analysis);
  let node = part;
  let paths = [text(folder)];
  let at = analysis.values.get(node)?.[0]?.at;
  let starts: Start[] | undefined;
  for (const outer of ancestorsOf(analysis.script, part)) {
    const inner = node;
    const joins = partsAt.get(inner)?.filter(({ join }) => join.node === outer || join.node.start <= outer.start) ?? [];
    if (joins.length === 0 && (usesAt.has(inner) || !/^(parentheses|template)$/.test(outer.kind))) break;
    const [found] = joins;
    node = found?.join.node ?? outer;
    if (!found) continue;
    const later = paths;
    starts = joins.slice(0, 16).flatMap(({ join, index }) => {
      const glue = isPathJoin(join) ? [text('/')] : [];
      const earlier = join.parts
        .slice(0, index)
        .reduce<Text[]>(
          (heads, { value }) => heads.flatMap((head) => textsOf(value).map((one) => concat([head, one, ...glue]))).slice(0, 8),
          [emptyText],
        );
      return earlier.flatMap((head) => later.map((path) => ({ path: concat([head, path]), at: join.at, use: undefined })));
    });
    paths = starts.slice(0, 8).map(({ path }) => path);
    at = found.join.at;
  }
  const use = readerOf(analysis, node);
  const moment = use?.at ?? at;
  return (starts ?? (moment ? [{ path: text(folder), at: moment }] : [])).map((start) => ({ ...start, use }));
}

function readerOf(analysis: Analysis, node: Node): PathUse | undefined {
  const own = usageOf(analysis)
    .usesAt.get(node)
    ?.find(({ piped }) => !piped);
  const values = (analysis.values.get(withoutParentheses(node)) ?? []).slice(0, 4).flatMap(({ value }) => textsOf(value));
  const later = values.flatMap((value) =>
    usesLedBy(analysis, value).filter(({ path }) => flatten(path).length === flatten(value).length),
  );
  return own ?? (later.find(({ use }) => use.effect) ?? later[0])?.use;
}

/** After `Join-Path $root `, where the child is still to come. */
function startsOfNewArgument(analysis: Analysis, offset: number): Start[] {
  const { source } = analysis.script;
  const endsHere = (node: Command): boolean =>
    node.source === source && node.end < offset && /^[ \t]+$/.test(source.text.slice(node.end, offset));
  return analysis.commands
    .filter(({ key, node }) => key === 'join-path' && endsHere(node))
    .flatMap(({ node, binding, at }) => {
      const last = node.elements.at(-1);
      if (last?.kind === 'commandParameter' && !last.argument && !/^(ch|ad)/.test(last.key)) return [];
      const joined = usageOf(analysis).joinsAt.get(node)?.at(0)?.result;
      const parent = binding?.bound.get('path');
      const paths = joined ? textsOf(joined) : parent ? textsOfValue(analysis, parent.value, parent.node).texts : [];
      return paths.map((path) => ({ path: concat([path, text('/')]), at, use: undefined }));
    });
}

function folderOf(workspace: Workspace, analysis: Analysis, { path, at, use }: Start, machine: Machine): string | undefined {
  const platform = platformOf(analysis.target);
  const flat = flatten(path);
  if (flat !== '' && !/[\\/]$/.test(flat)) return undefined;
  // Any string may start with a slash or with nothing, so these need something that reads them as a path.
  if (!use && /^[\\/]*$/.test(flat)) return undefined;
  const folder = flat === '' ? text('./') : path;
  const place = placeOfSighting(workspace, analysis, { path: folder, at, use }, machine);
  const entry = place === undefined ? undefined : findEntry(workspace.files, place, platform);
  return entry?.kind === 'folder' ? entry.path : undefined;
}

function completionOf(
  script: Script,
  slot: Slot,
  entry: FolderEntry,
  wildcards: Wildcards,
  separator: Separator,
): PathCompletion | undefined {
  const { source } = script;
  const { holder, start, end } = slot;
  const goesOn = entry.kind === 'folder' && holder !== undefined && !/[\\/]/.test(source.text.charAt(end));
  const name = (nameFor(entry.name, wildcards) ?? entry.name) + (goesOn ? separator : '');
  const done = (written: string, ...otherEdits: Edit[]): PathCompletion => ({
    name: entry.name,
    kind: entry.kind,
    edit: { span: { source, start, end }, text: written },
    filterText: entry.name,
    otherEdits,
  });
  if (!holder) return done(quote(name));
  if (holder.quoting !== 'bare') return done(holder.quoting === 'single' ? quote(name).slice(1, -1) : escapeInQuotes(name));
  if (start === holder.start ? isPlainWord(name) : isPlain(name)) return done(name);

  // A word without quotes gets them once it holds such a name.
  const isEnclosable =
    holder.kind === 'string'
      ? !/['"`$\u2018-\u201E]/.test(textOf(holder))
      : holder.parts.every((part) => part.kind !== 'templateText' || textOf(part) === part.value);
  if (!isEnclosable) return undefined;
  const [parent] = ancestorsOf(script, holder);
  const mark = holder.kind === 'string' ? "'" : '"';
  const opening = (parent?.kind === 'command' && parent.name === holder && !parent.operator ? '& ' : '') + mark;
  const escaped = holder.kind === 'string' ? quote(name).slice(1, -1) : escapeInQuotes(name);
  return done(
    (start === holder.start ? opening : '') + escaped + (end === holder.end ? mark : ''),
    ...(start === holder.start ? [] : [insertAt(holder, holder.start, opening)]),
    ...(end === holder.end ? [] : [insertAt(holder, holder.end, mark)]),
  );
}
