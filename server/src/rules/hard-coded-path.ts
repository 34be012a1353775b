import { accessesBelow, accessesTo, isUntouched, makesFolders, onDisk } from '../evaluate/facts/disk';
import type { Access, Analysis, Moment } from '../evaluate/facts/facts';
import { isInTest, onFailure } from '../evaluate/facts/failure';
import { originOfPiece } from '../evaluate/facts/origins';
import { isFileName } from '../evaluate/facts/path-evidence';
import { type Destination, destinationOf, destinationsOf, foldersAbove } from '../evaluate/facts/places';
import { isRemote, routineOf } from '../evaluate/facts/platforms';
import { select } from '../evaluate/facts/selection';
import { parentOf, relativeFrom } from '../paths/workspace-path';
import { contains } from '../syntax/positions';
import type { Node, Script, Span } from '../syntax/tree';
import { stringsOf } from '../values/as-text';
import { groupBy } from '../values/groups';
import { flatten, known, slice, writtenSpan } from '../values/text';
import type { Literal, Text, Value } from '../values/value';
import { escapeInQuotes, fix, replaceNode } from './fixing/edits';
import type { Edit, Rule, RuleContext, Wording } from './rule';
import { show } from './support/wording';
import { rulesOnMalformedPaths } from './support/accesses';

export const hardCodedPath: Rule = {
  id: 'hard-coded-path',
  severity: 'warning',
  yieldsTo: rulesOnMalformedPaths,
  docs: {
    summary: "A path is written out as it is on its author's machine.",
    cause: `
Another machine has the checkout elsewhere, another user's profile, another version of a program, perhaps no \`D:\` or
\`C:\\tools\`, and perhaps Windows on another drive.

It is a warning where the path is that of a file in a checkout of the script's own workspace, and where it lies in the profile of
a named user. For another place that ends like such a file, \`C:\\Windows\`, \`C:\\Program Files\`, \`C:\\ProgramData\`, a
program's folder that bears its version, the profiles of built-in accounts, a further drive and any other folder at the root it is
held back. The rule is silent on a drive, profile or folder that the script tests for or creates, on the folders of \`C:\` in a remote block, and in tests on all but
checkouts and named users. The fixes start from \`$PSScriptRoot\`, \`$HOME\` or the environment. They are unsafe, since that very
place may be meant.`,
    wrong: `Import-Module D:\\repos\\widget\\Widget.psm1`,
    right: `Import-Module "$PSScriptRoot\\Widget.psm1"`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['other-machine'],
    files: ['Widget.psm1'],
  },
  check(context) {
    const { analysis } = context;
    const seen = new Set<unknown>();
    const found: Fixed[] = [];
    for (const access of fixedAccesses(analysis)) {
      for (const place of destinationsOf(analysis, access).filter(({ path }) => isFixed(path))) {
        seen.add(place.path.pieces[0]?.origin);
        if (!checkCheckout(context, access, place) && !checkVersion(context, place.path, access.at))
          found.push(...underRoot(analysis, place.path, access.at, access));
      }
    }
    // A path that reaches no command here may do so in code that is not followed.
    for (const { value, at } of fixedValues(analysis)) {
      for (const path of textsIn(value).filter((one) => isFixed(one) && !seen.has(one.pieces[0]?.origin)))
        if (!checkVersion(context, path, at)) found.push(...underRoot(analysis, path, at));
    }
    // All that a routine takes from one folder of the machine is one assumption.
    const causeOf = ({ root, prefix, at, start }: Fixed): unknown =>
      root.variable ? start.origin : `${routineOf(at).body.start} ${prefix.toLowerCase()}`;
    for (const group of groupBy(found, causeOf).values()) reportRoot(context, group);
  },
};

function isUnderPrograms({ pieces: [first] }: Text): boolean {
  return first !== undefined && originOfPiece(first) === 'programs';
}

function isFixed(path: Text): boolean {
  const [first] = path.pieces;
  if (first?.kind === 'hole') return originOfPiece(first) === 'profile' || isUnderPrograms(path);
  return first?.origin !== undefined && /^([a-z]:[\\/]|\/(home|Users)\/)/i.test(first.text);
}

const fixedAccesses = select('accesses', ({ paths }) => paths.some(isFixed));
const fixedValues = select('definitions', ({ value }) => textsIn(value).some(isFixed));

function textsIn(value: Value): Text[] {
  const parts =
    value.kind === 'table' && value.fields.size <= maxFields
      ? [...value.fields.values()].flatMap((field) => field.value ?? [])
      : [value];
  return parts.flatMap(stringsOf);
}

const maxFields = 50;

/** Where an installed copy of the workspace's files belongs. */
const installed =
  /\/(windows|program ?files[^/]*|programdata|appdata|modules|inetpub|(windows)?powershell)\/|^\uFFFCenvironment \w*appdata/i;

/** The path ends like a file of the workspace. Tells whether it reported. */
function checkCheckout({ analysis, project, report }: RuleContext, access: Access, place: Destination): boolean {
  const { script } = analysis;
  const { path } = place;
  const [first] = path.pieces;
  const written = known(first?.kind === 'hole' ? slice(path, 1) : path);
  if (
    !written ||
    isUnderPrograms(path) ||
    written.includes('..') ||
    access.action !== 'need' ||
    installed.test(place.key) ||
    isRemote(analysis, access.at)
  )
    return false;
  const { matches, shared } = project.indexFor(script.source.path).endingLike(written);
  const own = parentOf(script.source.path) ?? '';
  const match = matches.find((one) => parentOf(one) === own) ?? (shared > 1 ? matches[0] : undefined);
  const isCode = access.effect === 'run' && /\.ps[dm]?1$/i.test(written);
  if (!match || match === script.source.path || (shared < 2 && (first?.kind === 'hole' || !isCode))) return false;
  if ((!isCode && (first?.kind === 'hole' || isInTest(access.at))) || !isUntouched(onDisk(analysis, access.at, place)))
    return false;
  if ([place, ...foldersAbove(place)].some((one) => accessesTo(analysis, one, 'fill').length > 0)) return false;
  // A few files alone are often put in a place of their own before the script runs.
  const depth = relativeFrom(project.workspaceOf(script.source.path) ?? own, match)?.split('/').length ?? 0;
  const isCheckout = (shared >= depth || /^(?!c:\/(?!users))[a-z]:/.test(place.key)) && /\.psm?1$/i.test(script.source.path);
  const route = relativeFrom(own, match) ?? '';
  const node = first?.kind === 'literal' && first.origin?.kind === 'string' ? first.origin : access.node;
  const isWhole = node === access.node || path.pieces.length === 1;
  const code = `"$PSScriptRoot${escapeInQuotes(`/${route}`.replaceAll('/', written.includes('\\') ? '\\' : '/'))}"`;
  report({
    span: node,
    when: ['other-machine'],
    likely: isCheckout,
    message: `On a machine that has no ${show(analysis, path)}, this fails. The workspace has its own, at ${route} from this script.`,
    fixes: [
      fix(
        'Start from $PSScriptRoot',
        false,
        isWhole && !isInParameters(script, node) ? replaceNode(script, node, code, 'value') : undefined,
      ),
    ],
  });
  return true;
}

/** 5.1 may have no `$PSScriptRoot` there. */
function isInParameters({ body: { paramBlock } }: Script, node: Node): boolean {
  return paramBlock !== undefined && contains(paramBlock, node);
}

interface Root {
  readonly start: RegExp;
  readonly variable: string | undefined;
  readonly reason: string;
  readonly likely?: true;
}

const moved = 'Windows is installed on another drive';
const noFolder = 'the machine lacks that folder';
const builtInUsers =
  'default|default user|all users|shared|admin(istrator)?|container\\w+|runner\\w*|vagrant|vsts|appveyor|ubuntu|linuxbrew|site|\\W[^\\\\/]*|.*[*<%].*';

/** The first that fits is taken. */
const roots: readonly Root[] = [
  { start: /^c:[\\/]windows(?![^\\/])/i, variable: 'env:SystemRoot', reason: moved },
  { start: /^c:[\\/]program files \(x86\)(?![^\\/])/i, variable: 'env:ProgramFiles(x86)', reason: moved },
  { start: /^c:[\\/]program files(?![^\\/])/i, variable: 'env:ProgramFiles', reason: moved },
  { start: /^c:[\\/]programdata(?![^\\/])/i, variable: 'env:ProgramData', reason: moved },
  { start: /^c:[\\/]users[\\/]public(?![^\\/])/i, variable: 'env:PUBLIC', reason: moved },
  { start: /^c:[\\/]users[\\/]default(?![^\\/])/i, variable: undefined, reason: moved },
  {
    start: new RegExp(`^(c:[\\\\/]users|/home|/Users)[\\\\/](${builtInUsers})(?![^\\\\/])`, 'i'),
    variable: undefined,
    reason: 'the machine has no such profile',
  },
  {
    start: /^([a-z]:[\\/]users|\/home|\/Users)[\\/][^\\/\uFFFC]+(?![^\\/])/i,
    variable: 'HOME',
    reason: 'another user runs this',
    likely: true,
  },
  { start: /^[d-z]:/i, variable: undefined, reason: 'the machine lacks that drive' },
  { start: /^c:[\\/](?!users\b)\w([^\\/]*(?=[\\/])|[^\\/.]*$)/i, variable: undefined, reason: noFolder },
];

interface Fixed {
  readonly path: Text;
  readonly start: Literal;
  readonly span: Span;
  readonly root: Root;
  readonly prefix: string;
  readonly at: Moment;
  readonly likely: boolean;
}

function underRoot(analysis: Analysis, path: Text, at: Moment, access?: Access): Fixed[] {
  const [first] = path.pieces;
  const flat = flatten(path);
  const root = roots.find(({ start }) => start.test(flat));
  const prefix = root?.start.exec(flat)?.[0];
  if (first?.kind !== 'literal' || !first.origin || !root || !prefix || /\uFFFC/.test(prefix)) return [];
  if ((isInTest(at) && !(root.likely && access?.action === 'need')) || (!access?.effect && /\n|(\s.*){4}/.test(first.text)))
    return [];
  const place = destinationOf(analysis, path, at, 'powershell');
  if (!place || (!root.variable?.startsWith('env:') && isLookedFor(analysis, at, place))) return [];
  // Another machine is mostly one whose layout the author knows, such as a container.
  if ((root.reason === moved || root.reason === noFolder) && isRemote(analysis, at)) return [];
  // A folder that is only handed on may be one that its taker creates.
  if (root.reason === noFolder && (isMadeByScript(analysis, place) || !(access?.effect ?? isFileName(path)))) return [];
  // A look or a clean-up that is silenced allows for a machine without the folder, as a test does.
  if (!root.variable && access && access.effect !== 'write' && onFailure(at) === 'silenced') return [];
  const likely = root.likely === true && access?.effect !== undefined && !isInTest(at);
  return first.origin.source === analysis.script.source
    ? [{ path, start: first, span: first.origin, root, prefix, at, likely }]
    : [];
}

function reportRoot({ analysis, report }: RuleContext, all: readonly [Fixed, ...Fixed[]]): void {
  const { path, start, span, root, prefix, likely } = all.find((one) => one.likely) ?? all[0];
  report({
    span,
    when: ['other-machine'],
    likely,
    related: [...new Set(all.map((one) => one.span))].map((other) => ({ span: other, message: 'It is named here too.' })),
    message: `If ${root.reason}, ${show(analysis, path)} ${outcomeOf(root)}.`,
    fixes: [
      fix(
        `Start from $${root.variable}`,
        false,
        root.variable ? startFrom(analysis.script, start, prefix.length, root.variable) : undefined,
      ),
    ],
  });
}

function outcomeOf({ likely, variable }: Root): Wording {
  if (likely) return "lies in someone else's profile, or is missing";
  return variable ? `does not lead into $${variable}` : 'is not there';
}

/** A script that asks for a drive, a profile or a folder, or mounts it, allows for a machine without. */
function isLookedFor(analysis: Analysis, { drives }: Moment, place: Destination): boolean {
  const isMounted = drives.some(({ name }) => `${name.toLowerCase()}:` === place.names[0]);
  return isMounted || [place, ...foldersAbove(place)].some((one) => accessesTo(analysis, one, 'ask').length > 0);
}

function isMadeByScript(analysis: Analysis, place: Destination): boolean {
  const top = foldersAbove(place).at(-2) ?? place;
  return (['make', 'fill'] as const).some((action) =>
    [...accessesTo(analysis, top, action), ...accessesBelow(analysis, top, action)].some(makesFolders),
  );
}

/** `\Visual Studio\2019\`, `\Kits\10\bin\10.0.17763.0\`, `\WiX Toolset v3.10\`. */
const version = /(?<=[\\/])(20\d\d|[^\\/]*?(?<![\d.])\d+(\.\d+)+|Python\d{2,3})(?=[\\/]|$)/i;

/** What is installed under Program Files in a folder that bears its version or architecture. Tells whether it reported. */
function checkVersion({ analysis, report }: RuleContext, path: Text, at: Moment): boolean {
  const [, next] = path.pieces;
  if (isUnderPrograms(path) && next?.kind === 'literal' && next.origin && next.text.startsWith(' (x86)')) {
    const message = `If PowerShell or Windows is 32-bit, ${show(analysis, path)} is not there. \${env:ProgramFiles(x86)} names that folder.`;
    report({ span: next.origin, when: ['other-machine'], message });
    return true;
  }
  const isInstalled = /^[a-z]:[\\/]program files/i.test(flatten(path)) || isUnderPrograms(path);
  const piece = path.pieces.find((one) => one.kind === 'literal' && version.test(`\\${one.text}`));
  const folder = piece?.kind === 'literal' ? version.exec(`\\${piece.text}`)?.[0] : undefined;
  if (!isInstalled || !folder || !piece?.origin || !flatten(path).split(/[\\/]/).includes(folder) || isInTest(at)) return false;
  const message = `If the machine has another version than ${folder}, ${show(analysis, path)} is not there.`;
  report({ span: piece.origin, when: ['other-machine'], message });
  return true;
}

function startFrom(script: Script, literal: Literal, length: number, variable: string): Edit | undefined {
  const { origin, offset, text } = literal;
  const code = /\W$/.test(variable) ? `\${${variable}}` : `$${variable}`;
  if (!origin || offset > 0 || text.length < length) return undefined;
  if (origin.kind === 'string')
    return replaceNode(script, origin, `"${code}${escapeInQuotes(origin.value.slice(length))}"`, 'value');
  const span = writtenSpan(literal, length);
  return span && script.source.text.charAt(span.start - 1) === '"' ? { span, text: code } : undefined;
}
