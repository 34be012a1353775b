import { type Platform, separatorOf } from '../paths/target';
import { nameOf, parentOf, relativeFrom } from '../paths/workspace-path';
import { inDocument, positionAt } from '../syntax/positions';
import type { Node, Source, Span, Variable } from '../syntax/tree';
import { originalOf, placeOfHole } from './holes';
import { formOfText } from './path-facts';
import { leadingHole, maxTextLength } from './text';
import type { Hole, Piece, Text } from './value';

/** The script that `<script folder>` refers to, and the platform whose separator is shown. */
export interface Viewpoint {
  readonly source: Source;
  readonly platform: Platform;
  /** A variable of another file is shown with that file's name. */
  readonly namesFiles?: boolean;
}

export type Anchor = 'absolute' | 'script' | 'location' | 'process' | 'home' | 'temp' | 'environment' | 'parameter' | 'unknown';

const longestName = 32;

/** A text with its holes in angle brackets: `<script folder>\out\<$Name>`. */
export function describeText(value: Text, view: Viewpoint): string {
  const { pieces } = value;
  return pieces
    .map((piece, index) =>
      piece.kind === 'literal' ? piece.text : isRest(piece) && isRest(pieces[index + 1]) ? '' : describeHole(piece, view),
    )
    .join('');
}

/** The rest of an expression includes what was lost before it. */
function isRest(piece: Piece | undefined): boolean {
  return piece?.kind === 'hole' && piece.naming?.isRest === true && piece.up === 0;
}

/** Whose stored setting an environment variable is, where it was not read from the process. */
export function storeOf({ origin }: Hole): string | undefined {
  const node = origin as Node | undefined;
  const store = node?.kind === 'invocation' && node.key === 'getenvironmentvariable' ? node.args[1] : undefined;
  return store && /machine|user/.exec(excerpt(store).toLowerCase())?.[0];
}

/** A span's source on one line, shortened for a message. */
export function excerpt(span: Span, limit = 60): string {
  const written = span.source.text.slice(span.start, Math.min(span.end, span.start + 4 * limit)).replace(/\s+/g, ' ');
  return written.length > limit ? `${written.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, '')}…` : written;
}

/** What a fully qualified path starts from. */
export function anchorOf(path: Text, platform: Platform): Anchor {
  const first = leadingHole(path);
  if (!first) {
    const form = formOfText(path, platform);
    if (form === 'home') return 'home';
    if (form === undefined || form === 'empty') return 'unknown';
    return form === 'relative' || form === 'rooted' || form === 'driveRelative' ? 'location' : 'absolute';
  }
  switch (first.role) {
    case 'script':
    case 'location':
    case 'process':
    case 'home':
    case 'temp':
    case 'parameter':
      return first.role;
    case 'environment':
      if (/^(te?mp|tmpdir)$/i.test(first.name)) return 'temp';
      return /^(home|userprofile)$/i.test(first.name) ? 'home' : 'environment';
    case 'system':
      return 'environment';
    case 'pasted':
      return 'parameter';
    case 'date':
    case 'name':
    case 'subfolders':
      return 'location';
    case 'opaque':
      return first.name === 'drive' && first.resolvedAgainst ? first.resolvedAgainst : 'unknown';
  }
}

/** Such as `line 9`, or `line 9 of core.ps1` for a reader of another script than `shownIn`. */
export function lineOf(span: Span, shownIn: Source = span.source): string {
  const { source, start } = inDocument(span);
  return `line ${positionAt(source, start).line}${source.path === (shownIn.embedding?.document ?? shownIn).path ? '' : ` of ${nameOf(source.path)}`}`;
}

/** One sentence on why a hole's value is not known, for a reader of `shownIn`. */
export function explainHole(hole: Hole, shownIn?: Source): string {
  switch (hole.role) {
    case 'script':
      return `It depends on where ${shownIn?.embedding ? 'the repository' : "the script's folder"} is.`;
    case 'pasted':
      return `It depends on what is pasted in for ${hole.name}.`;
    case 'location':
      return 'It depends on the location that the script is started from.';
    case 'process':
      return 'It depends on the directory that the PowerShell process was started in.';
    case 'home':
      return "It depends on the user's home folder.";
    case 'temp':
      return "It depends on the user's temporary folder.";
    case 'environment':
      return `It depends on the environment variable ${hole.name}.`;
    case 'parameter':
      return `It depends on what the caller gives for $${hole.name}.`;
    case 'system':
      return `It depends on the machine's ${hole.name}.`;
    case 'date':
      return 'It depends on the date and time.';
    case 'name':
    case 'subfolders':
      return 'It depends on a name that is only known when the script runs.';
    case 'opaque':
      return explainOpaque(hole, shownIn);
  }
}

function explainOpaque({ reason, origin, name }: Hole, shownIn: Source | undefined): string {
  const what = origin ? `${excerpt(origin, 40)} (${lineOf(origin, shownIn)})` : 'an expression';
  // Only a property of a variable that nothing sets has that variable in its name.
  const owner = reason === 'member' ? /^\w+(?=\.)/.exec(name)?.[0] : undefined;
  if (owner) return `Nothing sets $${owner} before this point; a caller or another file may.`;
  switch (reason) {
    case 'command':
      return `It comes from the output of ${what}, which is only known when the script runs.`;
    case 'member':
    case 'operation':
    case undefined:
      return `It comes from ${what}, which is only known when the script runs.`;
    case 'unset':
      return `Nothing sets ${name || !origin ? `$${name}` : excerpt(origin)} before this point; a caller or another file may.`;
    case 'changed':
      return origin ? `${what} may have changed it.` : 'Other code may have changed it before this runs.';
    case 'branches':
      return 'It has too many possible values, one for each branch taken.';
    case 'loop':
      return 'It changes in a loop whose rounds cannot be counted.';
    case 'input':
      return name !== '' && (origin as Node | undefined)?.kind === 'variable' && (origin as Variable).name === name
        ? 'It comes from a script that loads this file.'
        : 'It comes from the pipeline or from whoever runs this block.';
    case 'broken':
      return `It comes from ${what}, which does not parse.`;
    case 'undecoded':
      return `It comes from ${what}, which is not Unicode. The 'encoding' option names its code page.`;
    case 'failed':
      return `It comes from ${what}, which may fail.`;
    case 'limit':
      return name === 'length'
        ? `It is longer than the limit of ${maxTextLength.toLocaleString('en')} characters.`
        : `Following ${what} would take too many steps.`;
  }
}

function describeHole(hole: Hole, view: Viewpoint): string {
  const separator = separatorOf(view.platform);
  const ups = `${separator}..`.repeat(Math.max(hole.up - (hole.naming?.up ?? 0), 0));
  if (hole.role !== 'script') return `<${labelOf(hole)}${homeOfName(hole, view)}>${ups}`;
  const { path, embedding } = view.source;
  const [own, label] = embedding?.repository
    ? [embedding.repository, '<repository>']
    : [parentOf(path), embedding ? '<action folder>' : '<script folder>'];
  if (own === undefined || hole.name === own || hole.name === '') return label + ups;
  const route = relativeFrom(own, placeOfHole(hole));
  if (route === undefined) return `<${hole.name}>${ups}`;
  return `${label}${route && route !== '.' ? separator + route.replaceAll('/', separator) : ''}`;
}

/** Another file's variable would be taken for the reader's own of that name. */
function homeOfName({ naming }: Hole, { source, namesFiles }: Viewpoint): string {
  return namesFiles && naming?.by.kind === 'variable' && !naming.isTaken ? inOtherFile(naming.by, source) : '';
}

/** ` in lib.ps1`, or nothing for a span of `shownIn`. */
export function inOtherFile(span: Span, shownIn: Source): string {
  const { path } = inDocument(span).source;
  return path === (shownIn.embedding?.document ?? shownIn).path ? '' : ` in ${nameOf(path)}`;
}

function labelOf(hole: Hole): string {
  switch (hole.role) {
    case 'script':
    case 'location':
    case 'home':
    case 'subfolders':
      return hole.role;
    case 'temp':
      return hole.name || 'temp';
    case 'process':
      return 'process directory';
    case 'environment': {
      const store = storeOf(hole);
      return `${store ? `${store}'s ` : ''}$env:${hole.name}`;
    }
    case 'parameter':
      return `${hole.resolvedAgainst ? 'full path of ' : ''}${hole.naming ? nameOfUnknown(hole) : `$${hole.name}`}`;
    case 'system':
    case 'pasted':
      return hole.name;
    case 'date':
      return hole.name ? `date ${hole.name.replace(/^%%/, '')}` : 'date';
    case 'name':
      return hole.name === '.*' ? 'extension' : hole.name.replace(/\*+/g, '*') || 'name';
    case 'opaque':
      if (hole.reason === 'unset' && hole.name) return `$${hole.name}`;
      return hole.name === 'drive' ? 'drive' : nameOfUnknown(hole);
  }
}

function nameOfUnknown(hole: Hole): string {
  const { naming, origin, reason } = hole;
  if (naming)
    return `${naming.isRest ? 'rest of ' : naming.isStart ? 'start of ' : ''}${shortForm((naming.isTaken && naming.setBy) || naming.by)}`;
  // The parent of any changed value is a folder too, but only a location is one from the start.
  if (reason === 'changed' && originalOf(hole).entry === 'folder') return 'changed location';
  return origin ? shortForm(origin) : 'unknown';
}

/** An expression without its wrapping; a long command by its name and any path that it works on, and a long member by its end. */
function shortForm(span: Span): string {
  const node = span as Node;
  const whole = excerpt(span, longestName);
  if (node.kind === 'parentheses') return shortForm(node.inner);
  if (node.kind === 'parameter') return shortForm(node.variable);
  if (node.kind === 'subexpression' && node.statements.length === 1) return shortForm(node.statements[0] as Node);
  if (!whole.endsWith('…')) return whole;
  if (node.kind === 'command' && node.operator) return `${node.operator} ${shortForm(node.name)}`;
  if (node.kind === 'command') {
    const source = /^(join|split|resolve|convert)-path$/.test(node.key ?? '') ? node.elements.find(isOperand) : undefined;
    return source
      ? `${excerpt(node.name, longestName)} ${shortForm(source).replace(/ \u2026$/, '')} …`
      : excerpt(node.name, longestName);
  }
  if (node.kind === 'invocation') {
    const receiver = node.receiver.kind === 'variable' ? excerpt(node.receiver, longestName) : '…';
    return `${receiver}.${excerpt(node.member, longestName)}()`;
  }
  return node.kind === 'member' ? `….${excerpt(node.member, longestName)}` : whole;
}

function isOperand({ kind }: Node): boolean {
  return kind !== 'commandParameter';
}
