import { accessesTo, isUntouched, onDisk } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { originOfPiece } from '../evaluate/facts/origins';
import { type Destination, destinationsOf, foldersAbove } from '../evaluate/facts/places';
import { select } from '../evaluate/facts/selection';
import { sessionOf } from '../evaluate/facts/sequence';
import { parentOf, relativeFrom } from '../paths/workspace-path';
import { contains } from '../syntax/positions';
import type { Node, Script } from '../syntax/tree';
import { flatten, known, slice, writtenSpan } from '../values/text';
import type { Literal, Text } from '../values/value';
import { escapeInQuotes, fix, replaceNode } from './fixing/edits';
import type { Edit, Rule, RuleContext } from './rule';
import { show } from './support/wording';
import { rulesOnMalformedPaths } from './support/accesses';

export const hardCodedPath: Rule = {
  id: 'hard-coded-path',
  severity: 'warning',
  yieldsTo: rulesOnMalformedPaths,
  docs: {
    summary: "A path is written out as it is on its author's machine.",
    cause: `
Another machine has the checkout elsewhere, another user's profile, perhaps no drive \`D:\`, and perhaps Windows on another drive.

It is a warning where the path is that of a file in a checkout of the script's own workspace, and where it lies in the profile of a
named user. For another place that ends like such a file,
\`C:\\Windows\`, \`C:\\Program Files\`, \`C:\\ProgramData\`, the profiles of built-in accounts and a further drive it is held back. The
rule is silent in tests, and on a path that the script tests for. The fixes start from \`$PSScriptRoot\`, \`$HOME\` or the environment. They are
unsafe, since that very place may be meant.`,
    wrong: `Import-Module D:\\repos\\widget\\Widget.psm1`,
    right: `Import-Module "$PSScriptRoot\\Widget.psm1"`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['other-machine'],
    files: ['Widget.psm1'],
  },
  check(context) {
    for (const access of fixedAccesses(context.analysis)) {
      for (const place of destinationsOf(context.analysis, access))
        if (isFixed(place.path) && !checkCheckout(context, access, place)) checkRoot(context, access, place);
    }
  },
};

function isFixed({ pieces: [first] }: Text): boolean {
  if (first?.kind === 'hole') return originOfPiece(first) === 'profile';
  return first?.origin !== undefined && /^([a-z]:[\\/]|\/(home|Users)\/)/i.test(first.text);
}

const fixedAccesses = select('accesses', ({ paths }) => paths.some(isFixed));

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
    written.includes('..') ||
    access.action !== 'need' ||
    installed.test(place.key) ||
    sessionOf(access.at.frame)?.kind === 'remote'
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
const builtInUsers =
  'default|default user|all users|shared|admin(istrator)?|container\\w+|runner\\w*|vagrant|vsts|appveyor|ubuntu|linuxbrew|site|\\W[^\\\\/]*|.*[*<%].*';

/** The first that fits is taken. */
const roots: readonly Root[] = [
  { start: /^c:[\\/]windows(?![^\\/])/i, variable: 'env:SystemRoot', reason: moved },
  { start: /^c:[\\/]program files \(x86\)(?![^\\/])/i, variable: 'env:ProgramFiles(x86)', reason: moved },
  { start: /^c:[\\/]program files(?![^\\/])/i, variable: 'env:ProgramFiles', reason: moved },
  { start: /^c:[\\/]programdata(?![^\\/])/i, variable: 'env:ProgramData', reason: moved },
  { start: /^c:[\\/]users[\\/]public(?![^\\/])/i, variable: 'env:PUBLIC', reason: moved },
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
];

function checkRoot({ analysis, report }: RuleContext, access: Access, place: Destination): void {
  const [first] = place.path.pieces;
  const root = roots.find(({ start }) => start.test(flatten(place.path)));
  const prefix = root?.start.exec(flatten(place.path))?.[0];
  if (first?.kind !== 'literal' || !first.origin || !root || !prefix || isInTest(access.at) || /\uFFFC/.test(prefix)) return;
  if (isLookedFor(analysis, access, place) || (access.action === 'hand' && /\s.*\s.*\s.*\s/.test(first.text))) return;
  report({
    span: first.origin,
    when: ['other-machine'],
    likely: root.likely && access.action !== 'hand',
    message: `If ${root.reason}, ${show(analysis, place.path)} ${root.likely ? "lies in someone else's profile, or is missing" : 'is not there'}.`,
    fixes: [
      fix(
        `Start from $${root.variable}`,
        false,
        root.variable ? startFrom(analysis.script, first, prefix.length, root.variable) : undefined,
      ),
    ],
  });
}

/** A script that asks for a drive or a profile, or mounts it, allows for a machine without. */
function isLookedFor(analysis: Analysis, { action, at }: Access, place: Destination): boolean {
  const [drive] = place.names;
  const isMounted = at.drives.some(({ name }) => `${name.toLowerCase()}:` === drive);
  return isMounted || action === 'ask' || onDisk(analysis, at, place).traces.some(({ how }) => how === 'found');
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
