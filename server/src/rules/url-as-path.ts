import type { Analysis, Argument, Join, Moment, PathUse } from '../evaluate/facts/facts';
import { platformOf } from '../paths/target';
import { textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { afterPrefix, endsWithSeparator } from '../values/path-facts';
import { flatten, leadingHole, loneHole } from '../values/text';
import type { Text, Value } from '../values/value';
import type { Fix, Rule, RuleContext } from './rule';
import { blame, originOf } from './support/blame';
import { callOfUse } from './support/call-facts';
import { fix, operandOf } from './fixing/edits';
import { perRun } from './support/per-run';
import { callsOf, membersOf, select } from './support/selection';
import { someText, textsOf } from './support/values';
import { show } from './support/wording';
import { isMeantToFail, isVetted } from './support/intent';
import { interpolate, replaceCall } from './fixing/rewriting';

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
    const joins = requestedAddresses(analysis).length > 0 ? pathJoins(analysis) : joinsOfUrls(analysis);
    for (const join of joins) checkJoin(context, join);
    for (const use of usesOfUrls(analysis)) {
      const url = use.paths.find(isUrl);
      if (url) checkUse(context, use, url);
    }
    for (const { receiver, args, node, at } of membersOf(analysis, 'getdirectoryname')) {
      const [argument] = args;
      if (!argument || receiver.kind !== 'type' || receiver.type !== 'system.io.path') continue;
      const url = textsOf(argument.value).find(isUrl);
      if (!url || isRepaired(analysis, at)) continue;
      const fixes = [parentOfUrl(analysis, node, argument.node)];
      speak(
        context,
        argument.node,
        url,
        at,
        'GetDirectoryName treats it as a file path, and what it returns no longer has the // of a URL',
        fixes,
      );
    }
  },
};

const pathJoins = select('joins', ({ by }) => by !== 'text');
const joinsOfUrls = select(
  'joins',
  ({ by, parts }) => by !== 'text' && parts.some(({ value }) => someText(value, (text) => isUrl(text) || isTypedUri(text))),
);
const usesOfUrls = select(
  'uses',
  ({ consumer, command, paths }) => consumer !== 'program' && command !== 'Join-Path' && paths.some(isUrl),
);

function isUrl({ pieces }: Text): boolean {
  const first = pieces[0];
  return first?.kind === 'literal' && /^(https?|s?ftps?|wss?|file|s3|gs|abfss|wasbs):\/\//i.test(first.text);
}

const fileCommands =
  /^(Test-Path|(Resolve|Convert)-Path|(Get|Copy|Move)-Item|(Get|Set|Add)-Content|Get-(ChildItem|FileHash)|Import-(Csv|Clixml)|Expand-Archive|Out-File|Invoke-(WebRequest|RestMethod))$/;
const fileMethods = /^\[IO\.(File|Directory)\]::|^\[IO\.Path\]::GetFullPath$/;

function speak(
  { analysis, report }: RuleContext,
  argument: Node,
  url: Text,
  at: Moment,
  consequence: string,
  fixes: (Fix | undefined)[],
): void {
  const [first] = url.pieces;
  if (!first || isVetted(argument, at) || isMeantToFail(analysis.script, argument, at)) return;
  const { node, related } = blame(argument, at, first);
  const subject = isUrl(url) ? `${show(analysis, url)} is a URL` : `${excerpt(argument, 40)} is used as a URL`;
  // A helper that other callers give real paths cannot be rewritten for this one.
  report({
    span: node,
    message: `${subject}. ${consequence}.`,
    related: [...related, ...originOf(first, node)],
    fixes: node === argument ? fixes : [],
  });
}

function checkJoin(context: RuleContext, join: Join): void {
  const { analysis } = context;
  const { by, parts, at, result } = join;
  const [base] = parts;
  const url =
    base &&
    textsOf(base.value).find(
      (text) => isUrl(text) || (by === 'Join-Path' && isTypedUri(text)) || isRequested(analysis, text, result),
    );
  if (!base) return;
  if (!url) return by === 'Join-Path' ? checkChild(context, join) : undefined;
  if (by === 'Join-Path') {
    return speak(context, base.node, url, at, 'Join-Path takes its scheme for a drive, finds none and returns nothing', [
      joinInString(analysis, join),
    ]);
  }
  const mangled = textsOf(result).find((text) => (isUrl(text) || !isUrl(url)) && flatten(text).includes('\\'));
  if (mangled && !isRepaired(analysis, at)) {
    speak(context, base.node, url, at, `On Windows, ${by} joins with a backslash and returns ${show(analysis, mangled)}`, [
      joinInString(analysis, join),
    ]);
  }
}

/** A whole URL where only its file's name was meant. */
function checkChild(context: RuleContext, { parts, at }: Join): void {
  const child = parts.at(-1);
  if (child?.value.kind !== 'text' || !isUrl(child.value)) return;
  speak(
    context,
    child.node,
    child.value,
    at,
    'Join-Path appends all of it, scheme included; Split-Path -Leaf gives its last name',
    [],
  );
}

function isTypedUri(text: Text): boolean {
  const only = loneHole(text);
  if (only?.parameter) return only.parameter.type === 'system.uri' && /ur[il]|base|endpoint/i.test(only.name);
  return only?.origin !== undefined && only.role === 'opaque' && /^\[(system\.)?uri\]\s*['"]https?:/i.test(textOf(only.origin));
}

const requestedAddresses = perRun((analysis): Text[] =>
  [
    ...callsOf(analysis, 'invoke-webrequest', 'invoke-restmethod').map(({ binding }) => binding?.bound.get('uri')),
    ...membersOf(analysis, 'downloadfile', 'downloadstring').map(({ args }) => args[0]),
  ].flatMap((given) => (given ? textsOf(given.value) : [])),
);

/** Whether what was joined to an unknown start goes to a web request as its address. */
function isRequested(analysis: Analysis, base: Text, joined: Value): boolean {
  const first = leadingHole(base);
  if (!first || first.form) return false;
  return requestedAddresses(analysis).some((address) => textsOf(joined).some((text) => afterPrefix(address, text)));
}

function checkUse(context: RuleContext, use: PathUse, url: Text): void {
  const { analysis } = context;
  const { command, node, at } = use;
  if (command === 'Split-Path') {
    const wantsParent = [...(callOfUse(analysis, use)?.binding?.bound.keys() ?? [])].every((key) =>
      /^(path|literalpath|parent)$/.test(key),
    );
    if (!wantsParent || platformOf(analysis.target) === 'unix' || isRepaired(analysis, at)) return;
    const consequence = `On Windows, Split-Path turns its slashes, so the result starts with ${flatten(url).split(':')[0]}:\\\\`;
    return speak(context, node, url, at, consequence, [use.piped ? undefined : parentOfUrl(analysis, use.site, node)]);
  }
  // A script that takes a path or a URL tries these to tell which it has.
  const mayBeEither = use.paths.length > 1 || (url.pieces[0] !== undefined && blame(node, at, url.pieces[0]).node !== node);
  if (!(use.consumer === 'dotnet' ? fileMethods : fileCommands).test(command)) return;
  if (mayBeEither || at.guards?.test?.question === 'exists') return;
  const cause = use.consumer === 'dotnet' ? 'takes it for a file path' : 'takes its scheme for a drive';
  const outcome = use.effect === 'test' ? 'is always false' : 'fails';
  const isRemote = use.effect !== 'write' && !/^file:/i.test(flatten(url));
  speak(context, node, url, at, `${command} ${cause}, so it ${outcome}${isRemote ? '; use Invoke-WebRequest' : ''}`, []);
}

/** The place in the order of evaluation of the last step that turns the slashes back, or takes only a name out of the result. */
const lastRepair = perRun((analysis) => {
  const isMangled = (value: Value | undefined): boolean =>
    value !== undefined && textsOf(value).some((text) => /^[a-z\d]{2,5}:(\/[^/]|.*\\)/i.test(flatten(text)));
  const repairs = [
    ...membersOf(analysis, 'replace', 'split', 'getfilename').filter(({ key, receiver, args }) =>
      isMangled(key === 'getfilename' ? args[0]?.value : receiver),
    ),
    ...analysis.operations.filter(
      ({ node, left }) => node.kind === 'binary' && /replace|split/.test(node.operator) && isMangled(left),
    ),
  ];
  const splits = callsOf(analysis, 'split-path').filter(
    ({ binding, input }) =>
      binding?.bound.has('leaf') &&
      isMangled(binding.bound.get('path')?.value ?? (input?.value.kind === 'list' ? input.value.items[0] : undefined)),
  );
  // A call is noted just before its own uses.
  const orders = [...repairs.map(({ at }) => at.order), ...splits.map(({ at }) => at.order + 2)];
  return { order: orders.reduce((last, order) => Math.max(last, order), -1) };
});

function isRepaired(analysis: Analysis, { order }: Moment): boolean {
  return lastRepair(analysis).order > order;
}

function joinInString({ script }: Analysis, { node, parts }: Join): Fix | undefined {
  const hasOptions =
    node.kind === 'command' && node.elements.some((one) => one.kind === 'commandParameter' && !/^(pa|ch|ad)/.test(one.key));
  if (hasOptions || parts.some((part, index) => part.node.kind === 'array' || part.node === parts[index - 1]?.node))
    return undefined;
  const isSeparated = (left: Argument, right: Argument): boolean =>
    textsOf(left.value).every((text) => endsWithSeparator(text, '/')) ||
    textsOf(right.value).every((text) => flatten(text).startsWith('/'));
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
