import { isFailure } from '../../../paths/outcome';
import { combinePaths } from '../../../paths/provider-path';
import { hasWildcards } from '../../../paths/wildcards';
import { list, unionOf } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { flatten, text } from '../../../values/text';
import { type Code, instance, type Instance, noOutput, type Value } from '../../../values/value';
import { handOver } from '../../calls/escapes';
import { runBlock } from '../../calls/functions';
import { inSession, locate, providerPathOf } from '../../calls/resolution';
import { recordUse } from '../../calls/uses';
import { forgetEffectsOfText } from '../../language/code-texts';
import { versionParts } from '../../language/conversions';
import { throwError } from '../../language/errors';
import type { MethodCall } from '../../language/methods';
import { runPipeline } from '../../language/pipelines';
import { fromOutcome, toKnownString, toTexts } from '../../language/strings';
import { dateText } from '../../language/text-operators';
import { forgetEverything, forgetVariables } from '../../language/variables';
import { payForItems } from '../../state/costs';
import { locationAt, unknownFolder } from '../../state/location';
import type { Machine } from '../../state/machine';
import { collectArray } from '../../state/output';
import { type BoundCode, newField, newScope } from '../../state/scope';
import { addToDate } from './dates';
import { callRegex, regexType } from './regex-methods';
import { callKeyMethod, registryKeyType } from './registry';

const dateFormats: Readonly<Record<string, string | undefined>> = {
  toshortdatestring: 'd',
  tolongdatestring: 'D',
  toshorttimestring: 't',
  tolongtimestring: 'T',
  tostring: 'G',
};

/** A method of a date, of PowerShell's own session objects, or of a steppable pipeline. */
export function callObjectMethod(m: Machine, receiver: Instance, call: MethodCall): Value | undefined {
  const {
    node,
    key,
    args: [first],
  } = call;
  switch (receiver.type) {
    case 'system.datetime': {
      if (/^(add[a-z]+|to(universal|local)time)$/.test(key))
        return addToDate(receiver, key, first?.value, node) ?? instance(receiver.type, node);
      const style = first && key === 'tostring' ? toKnownString(m, first.value, first.node) : dateFormats[key];
      return style === undefined ? undefined : dateText(style, node, receiver);
    }
    case regexType:
      return callRegex(m, call, receiver);
    case 'scriptblock':
      return forgetEffectsOfText(m, receiver.properties?.get('code()'), node) ? undefined : void forgetVariables(m, node);
    case registryKeyType:
      return callKeyMethod(m, receiver, call);
    case 'system.guid':
      return key === 'tostring' ? receiver.properties?.get('guid') : undefined;
    case 'system.version':
      if (key === 'tostring' && first?.value.kind === 'number') {
        const parts = versionParts(receiver) ?? [];
        return first.value.value <= parts.length ? text(parts.slice(0, first.value.value).join('.')) : undefined;
      }
      return key === 'tostring' && !first ? receiver.properties?.get('tostring()') : undefined;
    case 'system.uri':
    case 'enum':
      return key === 'tostring' && !first ? receiver.properties?.get('tostring()') : undefined;
    case 'pscmdlet':
    case 'pathintrinsics':
      return callSessionMethod(m, call);
    case 'variableintrinsics':
      if (key === 'set' || key === 'remove') forgetVariables(m, node);
      return undefined;
    case 'invokecommand': {
      if (key === 'invokescript') forgetEverything(m, node);
      if (key === 'expandstring' && /\$\([^)]*=/.test(toKnownString(m, first?.value, node) ?? '')) forgetVariables(m, node);
      const name = first && /^get(command|cmdlet)$/.test(key) ? toKnownString(m, first.value, first.node) : undefined;
      return name === undefined ? undefined : commandInfo(name, true, call.node);
    }
    case 'steppablepipeline': {
      const code = receiver.properties?.get('code');
      if (code?.kind !== 'code' || key !== 'process') return noOutput;
      const [statement] = code.body.endBlock?.statements ?? [];
      const stages = statement?.kind === 'pipeline' ? statement.stages : statement?.kind === 'command' ? [statement] : undefined;
      if (!stages) return undefined;
      // `Begin($PSCmdlet)` sends the output straight on, which comes to the same as returning it here.
      const input =
        first && first.value.kind !== 'null' && m.current ? { node: first.node, value: list([first.value]) } : undefined;
      // The real pipeline was bound before any input came, so what fails to bind now is no sure failure.
      return m.handle({ isRedirected: true }, () => m.capture(() => runPipeline(m, stages, input)));
    }
    default:
      return undefined;
  }
}

/** What `Get-Command` gives; with `cmdletOnly`, functions and aliases of that name are passed over. */
export function commandInfo(name: string, cmdletOnly: boolean, origin: Instance['origin']): Instance {
  return instance(cmdletOnly ? 'cmdletinfo' : 'commandinfo', origin, { 'command()': text(name) });
}

function callSessionMethod(m: Machine, call: MethodCall): Value | undefined {
  const {
    node,
    key,
    args: [first],
  } = call;
  if (key === 'throwterminatingerror') return void throwError(m, unknown('input', node), node);
  if (key === 'shouldprocess' || key === 'shouldcontinue') return unknown('member', node);
  if (/^write(verbose|warning|debug|error|progress)$/.test(key)) return noOutput;
  if (/^(set|pop)location$/.test(key)) m.state.set(m.location, locationAt(unknownFolder(node), node));
  if (!first) return undefined;
  const [parent, child] = key === 'combine' ? call.args.map(({ value }) => toKnownString(m, value, node)) : [];
  if (parent && child)
    return fromOutcome(
      m,
      inSession(m, (session) => combinePaths(parent, child, session)),
      node,
    );
  if (key === 'writeobject') {
    m.emit(first.value);
    return noOutput;
  }
  if (!/^get(unresolvedproviderpath|resolvedproviderpath|resolvedpspath)frompspath$/.test(key)) return undefined;
  const paths = toTexts(m, first.value, first.node);
  recordUse(m, {
    ...first,
    site: node,
    command: node.member.kind === 'string' ? node.member.value : key,
    consumer: 'powershell',
    paths,
  });
  if (key.includes('unresolved')) return unionOf(paths.map((path) => providerPathOf(m, path, node)));
  return unionOf(
    paths.map((path) => {
      const info = hasWildcards(flatten(path)) ? undefined : locate(m, path, node);
      return info && !isFailure(info) ? list([key.includes('provider') ? info.providerPath : info]) : unknown('member', node);
    }),
  );
}

/** A closure is a module of its own that starts with copies of the present scope's variables. */
function closureOf(m: Machine, { body }: Code): BoundCode {
  const home = newScope(m.state, m.global, 'top');
  for (const [key, { name, value, node }] of m.scope.variables) home.variables.set(key, newField(name, value, node, home.owner));
  payForItems(m, m.scope.variables.size, 'copy');
  return { kind: 'code', body, home };
}

export function callCodeMethod(m: Machine, code: Code, { node, key, args }: MethodCall): Value | undefined {
  if (key === 'getsteppablepipeline') return instance('steppablepipeline', node, { code });
  if (key === 'getnewclosure') return closureOf(m, code);
  if (key !== 'invoke' && key !== 'invokereturnasis') return key.startsWith('invoke') ? void handOver(m, code, node) : undefined;
  const words = args.map((argument) => ({ name: undefined, argument, node: argument.node }));
  const run = (): void => runBlock(m, code, { node, words, input: undefined }, 'child');
  if (args.length === 1 && args[0]?.value.kind === 'list') return void handOver(m, code, node);
  return key === 'invoke' ? collectArray(m.captureWritten(run)) : m.capture(run);
}
