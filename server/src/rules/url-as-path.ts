import { consumersOf } from '../evaluate/facts/dataflow';
import type { Analysis, Argument, Join, Moment, PathUse } from '../evaluate/facts/facts';
import { onFailure } from '../evaluate/facts/failure';
import { isTested } from '../evaluate/facts/knowledge';
import { perRun } from '../evaluate/facts/memo';
import { callsAt, callsOf, membersOf, select } from '../evaluate/facts/selection';
import type { Node } from '../syntax/tree';
import { stringsOf } from '../values/as-text';
import { excerpt } from '../values/describe';
import { afterPrefix, endsWithSeparator } from '../values/path-facts';
import { flatten, leadingHole, loneHole } from '../values/text';
import type { Text } from '../values/value';
import { fix, operandOf } from './fixing/edits';
import { interpolate, replaceCall } from './fixing/rewriting';
import type { Fix, Rule, RuleContext } from './rule';
import { blame, originOf } from './support/blame';
import { show } from './support/wording';

export const urlAsPath: Rule = {
  id: 'url-as-path',
  severity: 'warning',
  yieldsTo: ['rooted-child', 'split-argument'],
  docs: {
    summary: 'A URL is given to a command for file paths, which fails or turns its slashes.',
    cause: `
\`Join-Path\`, \`Test-Path\` and \`Copy-Item\` take the \`https\` or \`file\` of a URL for a drive, and find none, and
\`[IO.File]\` reads no URLs. On Windows,
\`Split-Path -Parent\` turns every \`/\` into \`\\\` and \`[IO.Path]::Combine\` joins with \`\\\`.
\`GetDirectoryName\` loses one of the two slashes on every target.

The rule is silent on \`Split-Path -Leaf\` and \`GetFileName\`, which work, and where the script turns the slashes back.
The fixes build the URL in a string, or with \`[uri]::new\`.`,
    wrong: `$site = 'https://example.org/files'\nInvoke-WebRequest (Join-Path $site 'tool.zip') -OutFile C:\\tools\\tool.zip`,
    right: `$site = 'https://example.org/files'\nInvoke-WebRequest "$site/tool.zip" -OutFile C:\\tools\\tool.zip`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    for (const join of pathJoins(analysis)) checkJoin(context, join);
    for (const use of usesOfUrls(analysis)) checkUse(context, use);
    for (const { receiver, args, node, at } of membersOf(analysis, 'getdirectoryname')) {
      if (!args[0] || receiver.kind !== 'type' || !hasUrl(args[0]) || isRepaired(analysis, node)) continue;
      const consequence = 'GetDirectoryName treats it as a file path, and what it returns no longer has the // of a URL';
      speak(context, args[0], at, consequence, parentOfUrl(analysis, node, args[0].node));
    }
  },
};

const schemes = /^(https?|s?ftps?|wss?|file|s3|gs|abfss|wasbs):\/\//i;

function isUrl({ pieces: [first] }: Text): boolean {
  return first?.kind === 'literal' && schemes.test(first.text);
}

function hasUrl({ value }: Argument): boolean {
  return stringsOf(value).some(isUrl);
}

const pathJoins = select('joins', ({ by }) => by !== 'text');
const usesOfUrls = select('uses', ({ consumer, paths }) => consumer !== 'program' && paths.some(isUrl));

function speak({ analysis, report }: RuleContext, argument: Argument, at: Moment, consequence: string, repair?: Fix): void {
  const texts = stringsOf(argument.value);
  const url = texts.find(isUrl);
  const first = (url ?? texts[0])?.pieces[0];
  if (!first || isTested(at, argument.value) || onFailure(at) === 'expected') return;
  const { node, related } = blame(argument.node, at, first);
  report({
    span: node,
    message: `${url ? `${show(analysis, url)} is a URL` : `${excerpt(argument.node, 40)} is used as a URL`}. ${consequence}.`,
    related: [...related, ...originOf(first, node)],
    // A helper that other callers give real paths cannot be rewritten for this one.
    fixes: node === argument.node ? [repair] : [],
  });
}

function checkJoin(context: RuleContext, join: Join): void {
  const { analysis } = context;
  const { node, by, parts, at, result } = join;
  const [base, child] = [parts[0], parts.at(-1)];
  if (!base || !child) return;
  if (!hasUrl(base) && !(by === 'Join-Path' && stringsOf(base.value).some(isTypedUri)) && !isRequested(analysis, join)) {
    const consequence = 'Join-Path appends all of it, scheme included; Split-Path -Leaf gives its last name';
    return by === 'Join-Path' && child.value.kind === 'text' && hasUrl(child)
      ? speak(context, child, at, consequence)
      : undefined;
  }
  const repair = joinInString(analysis, join);
  if (by === 'Join-Path')
    return speak(context, base, at, 'Join-Path takes its scheme for a drive, finds none and returns nothing', repair);
  const mangled = stringsOf(result).find((text) => isUrl(text) === hasUrl(base) && flatten(text).includes('\\'));
  if (mangled && !isRepaired(analysis, node))
    speak(context, base, at, `On Windows, ${by} joins with a backslash and returns ${show(analysis, mangled)}`, repair);
}

function isTypedUri(text: Text): boolean {
  const only = loneHole(text);
  const origin = only?.origin as Node | undefined;
  return (
    only?.parameter?.type === 'system.uri' ||
    (origin?.kind === 'cast' && origin.operand.kind === 'string' && schemes.test(origin.operand.value))
  );
}

const requestedAddresses = perRun((analysis): Text[] =>
  [
    ...callsOf(analysis, 'invoke-webrequest', 'invoke-restmethod').map(({ binding }) => binding?.bound.get('uri')),
    ...membersOf(analysis, 'downloadfile', 'downloadstring').map(({ args }) => args[0]),
  ].flatMap((given) =>
    given ? stringsOf(given.value).filter((address) => address.pieces.length > 1 && leadingHole(address)) : [],
  ),
);

/** Whether what was joined to an unknown start goes to a web request as its address. */
function isRequested(analysis: Analysis, { result }: Join): boolean {
  return requestedAddresses(analysis).some(
    (address) => !leadingHole(address)?.form && stringsOf(result).some((text) => afterPrefix(address, text)),
  );
}

const fileCommands =
  /^(Test-Path|(Resolve|Convert)-Path|(Get|Copy|Move)-Item|(Get|Set|Add)-Content|Get-(ChildItem|FileHash)|Import-(Csv|Clixml)|Expand-Archive|Out-File|Invoke-(WebRequest|RestMethod))$|^\[IO\.(File|Directory)\]::|^\[IO\.Path\]::GetFullPath$/;

function checkUse(context: RuleContext, use: PathUse): void {
  const { analysis } = context;
  const { command, consumer, effect, node, site, paths, at } = use;
  const url = paths.find(isUrl);
  if (!url?.pieces[0]) return;
  if (command === 'Split-Path') {
    const parameters = [...(callsAt(analysis, site)[0]?.binding?.bound.keys() ?? [])];
    if (
      parameters.some((key) => !/^(path|literalpath|parent)$/.test(key)) ||
      analysis.target === 'pwsh-unix' ||
      isRepaired(analysis, site)
    )
      return;
    const consequence = `On Windows, Split-Path turns its slashes, so the result starts with ${flatten(url).split(':')[0]}:\\\\`;
    return speak(context, use, at, consequence, use.piped ? undefined : parentOfUrl(analysis, site, node));
  }
  // A script that takes a path or a URL tries these to tell which it has.
  if (!fileCommands.test(command) || paths.length > 1 || blame(node, at, url.pieces[0]).node !== node) return;
  const cause = consumer === 'dotnet' ? 'takes it for a file path' : 'takes its scheme for a drive';
  const advice = effect !== 'write' && !/^file:/i.test(flatten(url)) ? '; use Invoke-WebRequest' : '';
  speak(context, use, at, `${command} ${cause}, so it ${effect === 'test' ? 'is always false' : 'fails'}${advice}`);
}

/** Whether the result's slashes are turned back, or only a name is taken out of it. */
function isRepaired(analysis: Analysis, result: Node, depth = 0): boolean {
  return consumersOf(analysis, result).some(({ kind, name, node }) => {
    if (/^-?(replace|split)$|^getfilename$/.test(name ?? '')) return true;
    if (callsAt(analysis, node).some(({ key, binding }) => key === 'split-path' && binding?.bound.has('leaf'))) return true;
    return (
      depth < 3 &&
      (kind === 'text' || kind === 'member' || name === 'split-path' || name === 'combine') &&
      isRepaired(analysis, node, depth + 1)
    );
  });
}

function joinInString({ script }: Analysis, { node, parts }: Join): Fix | undefined {
  const hasOptions =
    node.kind === 'command' && node.elements.some((one) => one.kind === 'commandParameter' && !/^(pa|ch|ad)/.test(one.key));
  if (hasOptions || parts.some((part, index) => part.node.kind === 'array' || part.node === parts[index - 1]?.node))
    return undefined;
  const isSeparated = (left: Argument, right: Argument): boolean =>
    stringsOf(left.value).every((text) => endsWithSeparator(text, '/')) ||
    stringsOf(right.value).every((text) => flatten(text).startsWith('/'));
  const pieces = parts.flatMap((part, index) => {
    const previous = parts[index - 1];
    return previous && !isSeparated(previous, part) ? ['/', part.node] : [part.node];
  });
  return fix('Join the URL in a string', false, replaceCall(script, node, interpolate(pieces), 'value'));
}

function parentOfUrl({ script }: Analysis, call: Node, url: Node): Fix | undefined {
  const operand = operandOf(url);
  const code = operand && `[uri]::new([uri]${operand}, '.').AbsoluteUri.TrimEnd('/')`;
  return fix('Take the parent with [uri]::new', false, replaceCall(script, call, code, 'typed'));
}
