// The characters and names that Windows refuses.
import type { Analysis } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { flatten, mapLiterals, slice } from '../../values/text';
import type { Piece } from '../../values/value';
import { fix, isOnlyFor } from '../fixing/edits';
import type { Fix, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { show } from '../support/wording';
import type { Naming } from './namings';

export function checkCharacters({ analysis, report }: RuleContext, naming: Naming): void {
  const { path, access, at } = naming;
  const flat = flatten(path);
  // `<folder>` is a blank for the script's user to fill in, and `> Out-Null` is another rule's.
  if (
    analysis.target === 'pwsh-unix' ||
    /(^|[\\/])<\w|<[\w .-]{3,}>/.test(flat) ||
    (access?.command === '>' && /^out-/i.test(flat))
  )
    return;
  const fault = faultIn(analysis, naming, flat);
  const cause = fault && path.pieces[slice(path, 0, fault.index + 1).pieces.length - 1];
  if (!cause || isInTest(at)) return;
  const { node, related } = blame(naming.node, at, cause);
  const shown = show(
    analysis,
    mapLiterals(path, (part) => part.replace(/\p{Cc}/gu, '·')),
  );
  report({
    span: node,
    related: [...related, ...originOf(cause, node)],
    message: `${fault.words}, so ${shown} cannot ${!access || access.effect === 'write' ? 'be created' : 'exist'}.`,
    fixes: [mendEscape(analysis, cause, node), discardOutput(naming)],
  });
}

function faultIn({ target }: Analysis, { access }: Naming, flat: string): { index: number; words: string } | undefined {
  const control = flat.search(/[^\x20-\uFFFF]/);
  if (control >= 0) return { index: control, words: 'An escape with a backtick puts a control character into the name' };
  const refused = flat.search(mayBePattern(access, flat) ? /[<>"|]/ : /[<>"|?*]/);
  if (refused >= 0) return { index: refused, words: `Windows allows no ${flat.charAt(refused)} in a name` };
  const colon = /^[^\\/:.]+(\d:\d|\w: )|(?<!\\\\)[\\/][^\\/:.]{2,}:[^\\/:]/.exec(flat);
  if (colon) return { index: flat.indexOf(':', colon.index + 1), words: 'Windows allows no colon in a name' };
  const device = /(?<=^|[\\/])(con|prn|aux|nul|com[1-9]|lpt[1-9])(?=\.[^\\/]*$|$|[\\/])/i.exec(flat);
  if (!device || flat.startsWith('\uFFFC:')) return undefined;
  // A device's name alone may be meant as that device, but 5.1's redirection refuses it.
  const takesDevice =
    access && access.command !== 'New-Item' && !(access.site.kind === 'redirection' && target === 'powershell-5.1');
  return device[0] === flat && takesDevice
    ? undefined
    : { index: device.index, words: `Windows keeps the name ${device[0].toUpperCase()} for a device` };
}

/** A wildcard may pick a file that is there, and many cmdlets look one up in the folders above the name. */
function mayBePattern(access: Naming['access'], flat: string): boolean {
  if (access?.consumer !== 'powershell') return false;
  if (!/[?*][^\\/]*$/.test(flat)) return true;
  const picksFile = /^(Set|Add|Clear)-Content$/.test(access.command) && !/\?(\.\w+)?$/.test(flat);
  return access.wildcards && (flat.includes('*') || picksFile || access.action !== 'make');
}

function mendEscape({ script }: Analysis, cause: Piece, node: Node): Fix | undefined {
  const origin = cause.kind === 'literal' && isOnlyFor(script, cause, node) ? cause.origin : undefined;
  const mended = origin && textOf(origin).replace(/(\\?)`([0abfnrtv])(?=\w)/g, '\\$2');
  return mended && mended !== textOf(origin) && !mended.includes('`')
    ? fix('Write a backslash for the backtick', false, { span: origin, text: mended })
    : undefined;
}

function discardOutput({ access, node }: Naming): Fix | undefined {
  const isToNul = access?.site.kind === 'redirection' && /^nul$/i.test(textOf(node));
  return isToNul ? fix('Redirect to $null', false, { span: node, text: '$null' }) : undefined;
}
