// Date formats that suit a file's name. One for -UFormat starts with `%%`.
import type { Analysis } from '../../evaluate/facts/facts';
import { joinsWithPart } from '../../evaluate/facts/selection';
import { textOf } from '../../syntax/positions';
import type { Node, StringLiteral } from '../../syntax/tree';
import { literal } from '../../values/text';
import type { Hole } from '../../values/value';
import type { Edit } from '../rule';
import { appendMember, isOnlyFor, quote } from './edits';

/** With the 24-hour clock, the month for `mm`, and `YYYY` and `DD` in lower case. */
export function mendedFormat(given: string): string {
  if (given.startsWith('%%')) return /%[pr]/.test(given) ? given : given.replace(/%[Il]/g, '%H');
  if (/['"\\]|^FileDate/i.test(given)) return given;
  const format = given.replace(/Y{2,}|D{2,}/g, (letters) => letters.toLowerCase());
  const dated = format.includes('M') ? format : format.replace(/(?<=(yy|dd)[-_./]?)mm(?=[-_./]?(dd|yy))|^mm(?=[-_./]?dd)/, 'MM');
  return format.includes('t') ? dated : dated.replaceAll('h', 'H');
}

const sortable: Readonly<Record<string, string | undefined>> = { d: 'yyyy-MM-dd', t: 'HH-mm', T: 'HH-mm-ss' };

/** Without slashes and colons. */
export function portableFormat(format: string): string {
  if (format.length <= 1) return sortable[format] ?? 'yyyy-MM-dd_HH-mm-ss';
  const spelt = format.startsWith('%%')
    ? format
        .replace(/%[Dx]/g, '%Y-%m-%d')
        .replace(/%[TXr]/g, '%H-%M-%S')
        .replaceAll('%R', '%H-%M')
        .replaceAll('%c', '%Y-%m-%d_%H-%M-%S')
    : format.replace(/zzz|K/g, 'zz');
  return mendedFormat(spelt.replace(/[/:]/g, '-'));
}

/** Changes the format where it is written, if `node` is all that it serves, or else adds one.  `isDate`: `node` gives no string yet. */
export function reformatDate(analysis: Analysis, date: Hole, node: Node, isDate: boolean, format: string): Edit | undefined {
  const { script } = analysis;
  const origin = date.origin as Node | undefined;
  const [from, to] = [date.name.replace(/^%%/, ''), format.replace(/^%%/, '')];
  const join = joinsWithPart(analysis, node)[0]?.node;
  if (join?.kind === 'binary' && join.operator === '-f' && join.left.kind === 'string' && (origin === node || from === '')) {
    const position = join.right.kind === 'array' ? join.right.elements.findIndex((element) => element === node) : 0;
    const text = textOf(join.left).replaceAll(`{${position}${from && `:${from}`}}`, `{${position}:${to}}`);
    if (text !== textOf(join.left)) return { span: join.left, text };
  }
  if (from === '') {
    const [only = node] = node.kind === 'subexpression' ? node.statements : node.kind === 'parentheses' ? [node.inner] : [];
    if (only.kind === 'command' && /^get-date$/i.test(textOf(only)))
      return { span: only, text: `${textOf(only)} -Format ${quote(to)}` };
    return join && isDate ? appendMember(script, only.kind === 'member' ? only : node, `ToString(${quote(to)})`) : undefined;
  }
  const isOwn = (written: Node | undefined): written is StringLiteral =>
    written?.kind === 'string' && isOnlyFor(script, literal(written.value, written), node);
  const words =
    origin?.kind === 'command' ? origin.elements.map((one) => (one.kind === 'commandParameter' ? one.argument : one)) : [];
  const written = (origin?.kind === 'invocation' ? origin.args : words).find(
    (one) => one?.kind === 'string' && one.value === from,
  );
  if (isOwn(written)) return { span: written, text: quote(to) };
  if (origin?.kind !== 'invocation' || origin.args.length > 0 || !isOwn(origin.member)) return undefined;
  return { span: { source: origin.source, start: origin.member.start, end: origin.end }, text: `ToString(${quote(to)})` };
}
