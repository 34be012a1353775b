import { parentOf, relativeFrom, toNative } from '../paths/workspace-path';
import type { Edit } from '../rules/rule';
import { escapeInQuotes, quote, replaceNode } from '../rules/fixing/edits';
import { textsOf } from '../values/as-text';
import { parse } from '../syntax/parse';
import type { Script } from '../syntax/tree';
import type { InsertPath, Selection } from './feature-types';
import { applyEdits } from './fixes';
import { misreadingOf } from './moving/harm';
import { nodesAround } from './support/expressions';
import { wildcardsOf } from './support/usage';
import { nameFor, separatorFor } from './support/writing';
import type { Workspace } from './workspace';

/** A path as `$PSScriptRoot`, if it can start there, and the text that follows. */
interface Spelling {
  readonly isAnchored: boolean;
  readonly text: string;
}

export const insertPath: InsertPath = (workspace, path, selection, file) => {
  const analyses = workspace.analyse(path);
  const script = workspace.script(path);
  const folder = parentOf(path);
  const route = folder === undefined ? undefined : relativeFrom(folder, file);
  const separator = separatorFor(analyses);
  const isData =
    /\.psd1$/i.test(path) || script.usings.some(({ start, end }) => start < selection.start && selection.start <= end + 1);
  const spell = (text: string): Spelling => {
    if (route === undefined) return { isAnchored: false, text: toNative(text, workspace.files.platform) };
    // A manifest and a `using` statement start at their own file, and take no variable.
    if (isData) return { isAnchored: false, text: (text.startsWith('../') ? text : `./${text}`).replaceAll('/', separator) };
    return { isAnchored: true, text: text && separator + text.replaceAll('/', separator) };
  };
  const plain = route ?? file;
  const edit = editFor(script, selection, spell(plain));
  if (!edit || breaksScript(script, edit)) return { refusal: 'A path cannot be written at the cursor.' };
  const refusal = misreadingOf(workspace, edit);
  if (refusal) return { refusal };
  const escaped = nameFor(plain, 'always') ?? plain;
  const isPattern = escaped !== plain && isReadAsPattern(workspace, path, edit);
  return {
    title: 'Insert Path To File',
    safe: true,
    edits: [(isPattern ? editFor(script, selection, spell(escaped)) : undefined) ?? edit],
  };
};

function breaksScript({ source, problems }: Script, edit: Edit): boolean {
  return problems.length === 0 && parse({ path: source.path, text: applyEdits(source.text, [edit]) }).problems.length > 0;
}

function isReadAsPattern(workspace: Workspace, path: string, edit: Edit): boolean {
  const { start } = edit.span;
  return workspace.withText(path, applyEdits(edit.span.source.text, [edit]), () =>
    workspace.analyse(path, { recordValues: true }).some((analysis) => {
      const inserted = [...analysis.values].filter(
        ([node]) => node.start >= start && node.end <= start + edit.text.length && node.kind !== 'variable',
      );
      return (
        wildcardsOf(
          analysis,
          inserted.flatMap(([, seen]) => seen.flatMap(({ value }) => textsOf(value))),
        ) === 'always'
      );
    }),
  );
}

function editFor(script: Script, selection: Selection, { isAnchored, text }: Spelling): Edit | undefined {
  const { source } = script;
  const { start, end } = selection;
  const span = { source, start, end };
  const inQuotes = (isAnchored ? '$PSScriptRoot' : '') + escapeInQuotes(text);
  const code = !isAnchored ? quote(text) : text === '' ? inQuotes : `"${inQuotes}"`;
  const comment = script.comments.find(
    (one) => one.start < start && end <= one.end && !(end === one.end && source.text.startsWith('<#', one.start)),
  );
  if (comment) return { span, text: (isAnchored ? '$PSScriptRoot' : '') + text.replace(/[\r\n]|#>/g, ' ') };

  const holder = nodesAround(script, selection)
    .slice(0, 3)
    .find((node) => node.kind === 'string' || node.kind === 'template');
  const isInside = holder !== undefined && holder.start < start && end < holder.end;
  if (isInside && holder.quoting !== 'bare') {
    const [before, after] = [source.text.slice(holder.start + 1, start), source.text.slice(end, holder.end - 1)];
    const isInName = start === end && /^\S*[\w.\\/]$/.test(before) && /^[\w.\\/]\S*$/.test(after);
    if ((before === '' && after === '') || isInName) return { span: holder, text: code };
    const [inner] = nodesAround(script, selection);
    const isInText = inner === holder || inner?.kind === 'templateText' || inner?.start === start || inner?.end === start;
    if (holder.quoting === 'double' || holder.quoting === 'hereDouble')
      return isInText && !before.endsWith('`') ? { span, text: inQuotes } : undefined;
    if (holder.quoting === 'hereSingle') return undefined;
    if (!isAnchored) return { span, text: quote(text).slice(1, -1) };
    // A variable needs double quotes.
    const requoted = (part: string): string => escapeInQuotes(part.replace(/(['\u2018-\u201B])\1/g, '$1'));
    return { span: holder, text: `"${requoted(before)}${inQuotes}${requoted(after)}"` };
  }
  if (isInside) return replaceNode(script, holder, code, 'value');
  const [inner] = nodesAround(script, selection);
  if (inner && /^(variable|number|type|commandParameter)$/.test(inner.kind) && inner.start < start && end < inner.end)
    return undefined;
  const before = /[^\s(,=[{:+]/.test(source.text.charAt(start - 1)) ? ' ' : '';
  const after = /[^\s),;\]}|]/.test(source.text.charAt(end)) ? ' ' : '';
  return { span, text: before + code + after };
}
