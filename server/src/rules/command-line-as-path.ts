import { consumerOf, sourceOf } from '../evaluate/facts/dataflow';
import type { Analysis, PathUse } from '../evaluate/facts/facts';
import { someConditionReads } from '../evaluate/facts/knowledge';
import { handedPathsOf } from '../evaluate/facts/path-texts';
import { callsOf, select } from '../evaluate/facts/selection';
import { stepsBehind, stringStepsOf } from '../evaluate/facts/string-steps';
import type { Member, Node } from '../syntax/tree';
import { constantOf, stringsOf } from '../values/as-text';
import { excerpt } from '../values/describe';
import { flatten, loneHole } from '../values/text';
import type { Text } from '../values/value';
import { fix, operandOf, replaceNode } from './fixing/edits';
import type { Rule } from './rule';

export const commandLineAsPath: Rule = {
  id: 'command-line-as-path',
  severity: 'warning',
  docs: {
    summary: "A service's or an uninstaller's command line is taken for the path of its program.",
    cause: `
\`PathName\` of a \`Win32_Service\`, \`BinaryPathName\`, a service key's \`ImagePath\` and \`UninstallString\` are command lines:
\`"C:\\Program Files\\App\\app.exe" -service\`. The program is in quotes if its path holds a space, and arguments may follow it.
\`Split-Path\`, \`Test-Path\` and \`&\` take all of that for the path.

Nor does the line's first word always hold all of the path. The rule is silent once the script has otherwise cut, trimmed or tested the text. \`Start-Process\` gets over the quotes but not over
arguments, so there the finding is held back under \`odd-name\`. The fix takes the program out of the line.`,
    wrong: `$service = Get-CimInstance Win32_Service -Filter "Name='Widget'"\nSplit-Path $service.PathName`,
    right: `$service = Get-CimInstance Win32_Service -Filter "Name='Widget'"\nSplit-Path ($service.PathName -replace '^"?(.+?\\.exe).*', '$1')`,
    targets: ['powershell-5.1', 'pwsh-windows'],
    conditions: ['space', 'odd-name'],
  },
  check({ analysis, report }) {
    for (const { read, node, command, at } of takingsOf(analysis)) {
      if (!read.key?.endsWith('uninstallstring') && !readsServices(analysis)) continue;
      if (stepsBehind(analysis, node, at).some((name) => /trim|replace|split/.test(name))) continue;
      if (
        someConditionReads(
          at,
          (one) =>
            /match|like|startswith/.test(consumerOf(analysis, one.node).name ?? '') &&
            isProperty(sourceOf(analysis, one.node, at)),
        )
      )
        continue;
      const takesQuotes = command === 'Start-Process' || command === 'the command';
      const code = `${operandOf(read)} -replace '^"?(.+?\\.exe).*', '$1'`;
      report({
        span: read,
        when: [takesQuotes ? 'odd-name' : 'space'],
        likely: !takesQuotes,
        message: takesQuotes
          ? `${excerpt(read, 40)} is a command line. If it has arguments, as MsiExec.exe /X{…} has, ${command} finds no such program.`
          : `${excerpt(read, 40)} is a command line. If the program's path holds a space, it is in quotes, which ${command} takes for part of the path, as it does any arguments.`,
        related: [{ span: node, message: 'It is taken for a path here.' }],
        fixes: [fix('Take the program out of it', false, replaceNode(analysis.script, read, code, 'operation'))],
      });
    }
    for (const { node, action, subject, operand, at } of stringStepsOf(analysis)) {
      const read =
        action === 'split' && /^( |\\s)\+?$/.test(constantOf(operand.value) ?? '')
          ? sourceOf(analysis, subject.node, at)
          : undefined;
      if (!isProperty(read) || (!read.key?.endsWith('uninstallstring') && !readsServices(analysis))) continue;
      const { node: taker } = consumerOf(analysis, node);
      if (taker.kind !== 'index' || taker.index.kind !== 'number' || taker.index.value !== 0) continue;
      report({
        span: node,
        when: ['space'],
        likely: true,
        message: `If the program's path holds a space, as C:\\Program Files does, this cuts it in two.`,
      });
    }
  },
};

const properties = new Set<string | undefined>([
  'pathname',
  'binarypathname',
  'imagepath',
  'uninstallstring',
  'quietuninstallstring',
]);

function isProperty(node: Node | undefined): node is Member {
  return node?.kind === 'member' && properties.has(node.key);
}

/** The read of such a property, if the path is its value and nothing else. */
function propertyBehind(path: Text): Node | undefined {
  const only = loneHole(path);
  return only?.role === 'opaque' && !only.source && only.up === 0 ? only.naming?.by : undefined;
}

const usesOfProperties = select(
  'uses',
  ({ consumer, paths }) => consumer !== 'program' && paths.map(propertyBehind).some(isProperty),
);
const starts = select('commands', ({ key, node }) => key === 'start-process' || (key === '' && node.operator === '&'));

/** A program's name of which nothing is known is no use of a path, so those are followed back by their variables. */
function takingsOf(analysis: Analysis): (Pick<PathUse, 'node' | 'command' | 'at'> & { read: Member })[] {
  const started = starts(analysis).map(({ node: call, cmdlet, binding, at }) => {
    const node = binding?.bound.get('filepath')?.node ?? call.name;
    return { node, command: cmdlet?.name ?? '&', at, read: sourceOf(analysis, node, at) };
  });
  const used = usesOfProperties(analysis).map((use) => ({ ...use, read: use.paths.map(propertyBehind).find(isProperty) }));
  const handed = handedPathsOf(analysis).flatMap(({ node, call }) =>
    call.definition ? [] : { node, command: 'the command', at: call.at, read: sourceOf(analysis, node, call.at) },
  );
  return [...used, ...started, ...handed].flatMap(({ read, ...taking }) => (isProperty(read) ? [{ ...taking, read }] : []));
}

/** Disk images and Exchange's folders have an `ImagePath` and a `PathName` too. */
function readsServices(analysis: Analysis): boolean {
  const queries = callsOf(analysis, 'get-ciminstance', 'get-wmiobject', 'get-itemproperty', 'get-childitem');
  const texts = queries.flatMap(({ words }) => words.flatMap(({ argument }) => (argument ? stringsOf(argument.value) : [])));
  return (
    callsOf(analysis, 'get-service').length > 0 ||
    texts.some((one) => /win32_(base)?service|ControlSet\d*\\Services/i.test(flatten(one)))
  );
}
