import type { Analysis, Join, PathUse } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node, StringLiteral } from '../../syntax/tree';
import { dateShape } from '../../values/dotnet/dates';
import { addTo } from '../../values/groups';
import { sameHole } from '../../values/holes';
import { flatten, holesOf, literal, loneHole, textFrom } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import type { Edit, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { callOfUse, hasSwitch } from '../support/call-facts';
import { ancestorsOf, appendMember, fix, isOnlyFor, operandOf, quote, replaceNode } from '../fixing/edits';
import { perRun, perSource } from '../support/per-run';
import { createdBy } from '../support/same-place';
import { joinsWithPart } from '../support/selection';
import { textsOf } from '../support/values';

/** A path that the script is about to give to an item. */
export type Naming = Pick<PathUse, 'node' | 'at'> & { readonly path: Text; readonly use: PathUse | undefined };

interface Fault {
  readonly message: string;
  readonly isCertain: boolean;
  /** The format to use instead. */
  readonly format: string;
}

const sortable: Readonly<Record<string, string | undefined>> = { d: 'yyyy-MM-dd', t: 'HH-mm', T: 'HH-mm-ss' };

export function checkDates(context: RuleContext, naming: Naming): void {
  const { analysis, report } = context;
  for (const [index, date] of naming.path.pieces.entries()) {
    const fault = date.kind === 'hole' && date.role === 'date' ? faultOf(analysis, naming, date, index) : undefined;
    if (!fault || date.kind !== 'hole') continue;
    const entry = entryPoint(analysis, naming, date);
    const { node, related } =
      entry.source === analysis.script.source ? { node: entry, related: [] } : blame(naming.node, naming.at, date);
    const inPlace = reformat(analysis, date, node, fault.format);
    const operand = node === entry && entry !== naming.node && fault.isCertain ? operandOf(node) : undefined;
    report({
      span: node,
      severity: fault.isCertain ? 'warning' : 'information',
      message: fault.message,
      related: [...related, { span: naming.node, message: 'The name is used here.' }],
      fixes: [
        inPlace
          ? fix(`Use the format ${fault.format.replace(/^%%/, '')}`, false, inPlace)
          : fix(
              'Replace the slashes and colons',
              false,
              replaceNode(analysis.script, node, operand && `${operand} -replace '[/:]', '-'`, 'operation'),
            ),
      ],
    });
  }
}

function faultOf(analysis: Analysis, naming: Naming, date: Hole, index: number): Fault | undefined {
  const isUnixFormat = date.name.startsWith('%%');
  const written = isUnixFormat ? date.name.slice(2) : date.name;
  const sample = dateShape(date.name === '' ? undefined : written, isUnixFormat);
  const gives = `This date gives text such as ${sample}`;
  if (sample.includes('/') && !makesFolders(analysis, naming, date, index)) {
    return {
      message: `${gives}, and each slash in it starts a folder that is not meant.`,
      isCertain: true,
      format: portable(date.name),
    };
  }
  if (sample.includes(':') && analysis.target !== 'pwsh-unix') {
    return { message: `${gives}, and Windows allows no colon in a name.`, isCertain: true, format: portable(date.name) };
  }
  const fields = written.replace(/'[^']*'|"[^"]*"|\\./g, '');
  const format = mended(date.name);
  if (!isUnixFormat && /YY|DD/.test(fields)) {
    return { message: `In ${written}, a capital Y or D is no part of a date, and stays as it is.`, isCertain: false, format };
  }
  if (isUnixFormat ? /%[Il]/.test(fields) && !/%[pr]/.test(fields) : /^(?!FileDate).*h/.test(fields) && !fields.includes('t')) {
    return {
      message: `${written} uses the 12-hour clock, so morning and evening give the same name, and names sort out of order.`,
      isCertain: false,
      format,
    };
  }
  return format === date.name
    ? undefined
    : { message: `In ${written}, mm is the minute, not the month.`, isCertain: false, format };
}

/** `yyyy/MM` as whole folder names, where the script can be seen to treat them as folders. */
function makesFolders(analysis: Analysis, { path, use }: Naming, date: Hole, index: number): boolean {
  const before = flatten(textFrom(...path.pieces.slice(0, index)));
  const after = flatten(textFrom(...path.pieces.slice(index + 1)));
  if (!use || !/^(y|%%\+?%[Yy])/.test(date.name) || !/(^|[\\/])$/.test(before)) return false;
  const isFolderMade = (other: PathUse): boolean =>
    other.effect === 'write' &&
    createdBy(analysis, other) === 'folder' &&
    other.paths.some((one) => holesOf(one).some((hole) => sameHole(hole, date) || hole.role === 'opaque'));
  return (
    !/\.\w+$/.test(after) ||
    /[\\/]/.test(after) ||
    (use.command === 'New-Item' && hasSwitch(callOfUse(analysis, use), 'force')) ||
    analysis.uses.some(isFolderMade)
  );
}

function mended(given: string): string {
  const format = /^%%|['"\\]/.test(given) ? given : given.replace(/Y{2,}|D{2,}/g, (letters) => letters.toLowerCase());
  if (format.startsWith('%%')) return /%[pr]/.test(format) ? format : format.replace(/%[Il]/g, '%H');
  if (/['"\\]|^FileDate/i.test(format)) return format;
  const dated = format.includes('M') ? format : format.replace(/(?<=(yy|dd)[-_./]?)mm(?=[-_./]?(dd|yy))|^mm(?=[-_./]?dd)/, 'MM');
  return format.includes('t') ? dated : dated.replaceAll('h', 'H');
}

function portable(format: string): string {
  if (format.length <= 1) return sortable[format] ?? 'yyyy-MM-dd_HH-mm-ss';
  const spelt = format.startsWith('%%')
    ? format
        .replace(/%[Dx]/g, '%Y-%m-%d')
        .replace(/%[TXr]/g, '%H-%M-%S')
        .replaceAll('%R', '%H-%M')
        .replaceAll('%c', '%Y-%m-%d_%H-%M-%S')
    : format.replace(/zzz|K/g, 'zz');
  return mended(spelt.replace(/[/:]/g, '-'));
}

/** The expression at which the date becomes part of the name. */
function entryPoint(analysis: Analysis, { node, path, at }: Naming, date: Hole): Node {
  const fold = (text: Text): string => flatten(text).replaceAll('\\', '/');
  const whole = fold(path);
  for (const {
    parts,
    result,
    at: { order },
  } of joinsByDate(analysis).get(date.origin) ?? []) {
    if (order > at.order) break;
    const part = parts.find(({ value }) =>
      textsOf(value).some((text) => sameHole(loneHole(text) ?? { ...date, role: 'opaque' }, date)),
    );
    if (part && textsOf(result).some((text) => whole.includes(fold(text).replace(/^\.?\/|\/$/g, '')))) return part.node;
  }
  return node;
}

/** Changes the format where it is written, if this name is all that it serves, or else adds one. */
function reformat(analysis: Analysis, date: Hole, node: Node, format: string): Edit | undefined {
  const { script } = analysis;
  const origin = date.origin as Node | undefined;
  const [from, to] = [date.name.replace(/^%%/, ''), format.replace(/^%%/, '')];
  const isOwn = (written: Node | undefined): written is StringLiteral =>
    written?.kind === 'string' && isOnlyFor(script, literal(written.value, written), node);
  const composite = joinsWithPart(analysis, node)[0]?.node;
  if (
    composite?.kind === 'binary' &&
    composite.operator === '-f' &&
    composite.left.kind === 'string' &&
    (origin === node || from === '')
  ) {
    const position = composite.right.kind === 'array' ? composite.right.elements.findIndex((element) => element === node) : 0;
    const text = textOf(composite.left).replaceAll(`{${position}${from && `:${from}`}}`, `{${position}:${to}}`);
    if (text !== textOf(composite.left)) return { span: composite.left, text };
  }
  if (from === '') {
    const [only, more] = node.kind === 'subexpression' ? node.statements : [node.kind === 'parentheses' ? node.inner : undefined];
    if (only?.kind === 'command' && !more && /^get-date$/i.test(textOf(only)))
      return { span: only, text: `${textOf(only)} -Format ${quote(to)}` };
    if (node.kind === 'subexpression' && only?.kind === 'member' && !more)
      return appendMember(script, only, `ToString(${quote(to)})`);
    const isDate =
      node.kind === 'variable' ||
      node.kind === 'member' ||
      node.kind === 'invocation' ||
      node.kind === 'parentheses' ||
      node.kind === 'subexpression';
    const isInText = ancestorsOf(script, node)[0]?.kind === 'template' || composite !== undefined;
    return isDate && isInText && !isStringVariable(node) ? appendMember(script, node, `ToString(${quote(to)})`) : undefined;
  }
  const given =
    origin?.kind === 'command'
      ? origin.elements.map((one) => (one.kind === 'commandParameter' ? one.argument : one))
      : origin?.kind === 'invocation'
        ? origin.args
        : [];
  const written = given.find((one) => one?.kind === 'string' && one.value === from);
  if (isOwn(written)) return { span: written, text: quote(to) };
  if (origin?.kind !== 'invocation' || origin.args.length > 0 || !isOwn(origin.member)) return undefined;
  return { span: { source: origin.source, start: origin.member.start, end: origin.end }, text: `ToString(${quote(to)})` };
}

/** A variable that got the date as a string already has no `ToString(format)`. */
function isStringVariable(node: Node): boolean {
  const name = /^\$\(?\$?(\w+)\)?$/.exec(textOf(node))?.[1];
  return name !== undefined && stringVariables(node.source).has(name.toLowerCase());
}

const stringVariables = perSource((text) => {
  const found = text.toLowerCase().matchAll(/\[string\]\s*\$(\w+)|\$(\w+)(?=\s*=\s*(?:"|\[string\]))/g);
  return new Set([...found].map(([, typed, assigned]) => typed ?? assigned));
});

/** The joins that have a date as a whole part, by where that date was made. */
const joinsByDate = perRun(({ joins }) => {
  const groups = new Map<Hole['origin'], Join[]>();
  for (const join of joins) {
    const holes = join.parts.flatMap(({ value }) => textsOf(value).map(loneHole));
    for (const hole of holes) if (hole?.role === 'date') addTo(groups, hole.origin, join);
  }
  return groups;
});
