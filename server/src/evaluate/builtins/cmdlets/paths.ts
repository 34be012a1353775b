import { isFailure } from '../../../paths/outcome';
import { joinPath, type PathPart, relativeToLocation, splitPath } from '../../../paths/provider-path';
import { driveOf } from '../../../paths/root';
import type { Node } from '../../../syntax/tree';
import { combineTexts, list, mapOptions, openList, union, unionOf } from '../../../values/choice';
import { amended, answerTo, unknown } from '../../../values/holes';
import { cmdletSlashes, joinTexts, leafText, parentText, splitExtension, trimEnd } from '../../../values/path-algebra';
import { formOfText } from '../../../values/path-facts';
import { flatten, holeMark, known, leadingHole, slice, textFrom } from '../../../values/text';
import { bool, noOutput, optionsOf, type PathInfo, type Text, type Value } from '../../../values/value';
import { platformVariables } from '../../language/automatic';
import { argumentOf } from '../../calls/binding';
import { keepOrigins } from '../dotnet/path-methods';
import type { Argument } from '../../facts/facts';
import type { Machine } from '../../state/machine';
import { inSession, locate } from '../../calls/resolution';
import { findVariable } from '../../state/scope';
import { derivedFrom, fromOutcome, toTexts } from '../../language/strings';
import { pathsOf } from '../../calls/uses';
import { type CmdletCall, eachPath, emitUnknown, flag, type Handler, pathArgument, word } from './call';
import { withoutPatterns } from './patterns';
import { recordAccess } from '../../calls/accesses';

export const pathCmdlets: Readonly<Record<string, Handler | undefined>> = {
  'join-path': joinPaths,
  'split-path': splitPaths,
  'resolve-path': (m, call) => resolvePaths(m, call, (info) => info),
  'convert-path': (m, call) => resolvePaths(m, call, (info) => info.providerPath),
  'test-path': testPaths,
};

function refuseEmpty(m: Machine, { node, cmdlet }: CmdletCall): Value {
  return m.fail(node, `${cmdlet.name} refuses a path that is empty or $null.`);
}

function childrenOf(m: Machine, call: CmdletCall): Argument[] | undefined {
  const child = call.bound.get('childpath');
  const more = call.bound.get('additionalchildpath');
  const given = [
    ...(child ? [child] : []),
    ...(more?.how === 'position' ? call.binding.rest.map(argumentOf) : more ? [more] : []),
  ];
  const children: Argument[] = [];
  for (const { node, value } of given) {
    if (value.kind !== 'list' || value.unwrapped) children.push({ node, value });
    else if (value.open || value.items.length === 0 || m.isDesktop) return undefined;
    else
      children.push(
        ...value.items.map((item, index) => ({
          node: (node.kind === 'array' ? node.elements[index] : undefined) ?? node,
          value: item,
        })),
      );
  }
  return child ? children : undefined;
}

function joinPaths(m: Machine, call: CmdletCall): void {
  const { node } = call;
  const parent = call.bound.get('path');
  const children = childrenOf(m, call);
  if (!parent || !children || call.binding.incomplete || call.bound.has('extension')) return emitUnknown(m, call);
  if (parent.value.kind === 'list' && !parent.value.open && parent.value.items.length === 0) return m.emit(refuseEmpty(m, call));
  const rows = children.map((child) => (child.node.kind === 'number' ? pathsOf(m, child) : toTexts(m, child.value, child.node)));
  const joined = eachPath(m, parent, (base) =>
    base.pieces.length === 0 ? refuseEmpty(m, call) : combineTexts(rows, (parts) => joinOne(m, base, parts, node), children),
  );
  const parts = [
    { node: parent.node, value: unionOf(pathsOf(m, parent)) },
    ...children.map((child, index) => ({ node: child.node, value: unionOf(rows[index] ?? []) })),
  ];
  m.facts.joins.push({ node, by: 'Join-Path', parts, result: joined, at: m.now() });
  if (flag(call, 'resolve') === false) return m.emit(joined);
  m.risks++;
  const whole = { node, value: joined };
  const use = { ...whole, site: node, command: call.cmdlet.name, paths: pathsOf(m, whole), wildcards: true };
  recordAccess(m, use, call.bound, 'need');
  const resolved = eachPath(m, { ...parent, node, value: joined }, (path) =>
    resolveOne(m, path, true, node, (info) => info.path),
  );
  m.emit(mayFail(call, flag(call, 'resolve') ? resolved : union(joined, resolved)));
}

function joinOne(m: Machine, base: Text, children: readonly Text[], node: Node): Value {
  const built = children.reduce((parent, child) => joinTexts(parent, child, m.platform), base);
  const [parent, ...names] = [base, ...children].map((part) => flatten(part).replaceAll(holeMark, 'x'));
  const isKnown = known(built) !== undefined;
  // With holes, only a drive that is written out can make it fail.
  if (!isKnown && (leadingHole(base) || driveOf(parent ?? '') === undefined || flatten(base).split(':')[0]?.includes(holeMark)))
    return built;
  const exact = inSession(m, (session) => joinPath(parent ?? '', names, session), [parent ?? '', ...names]);
  if (isFailure(exact)) return m.fail(node, exact.error);
  if (!isKnown) return built;
  return exact === undefined ? textFrom(amended(unknown('command', node), { source: built })) : keepOrigins(exact, built);
}

const parts: readonly PathPart[] = ['leaf', 'leafbase', 'extension', 'qualifier', 'noqualifier', 'isabsolute'];

function splitPaths(m: Machine, call: CmdletCall): void {
  const { node } = call;
  const given = pathArgument(call);
  const chosen = parts.filter((part) => call.bound.has(part));
  if (!given || call.binding.incomplete || flag(call, 'resolve') === undefined || chosen.some((part) => !flag(call, part)))
    return emitUnknown(m, call);
  const [part = 'parent'] = chosen;
  m.emit(
    eachPath(m, given, (path) => {
      if (path.pieces.length === 0) return refuseEmpty(m, call);
      if (!flag(call, 'resolve')) return splitOne(m, path, part, node);
      return resolveOne(m, path, given.parameter.key === 'path', node, (info) => splitOne(m, info.path, part, node));
    }),
  );
}

function splitOne(m: Machine, path: Text, part: PathPart, node: Node): Value {
  const whole = known(path);
  if (whole !== undefined) {
    const exact = inSession(m, (session) => splitPath(whole, part, session), [whole]);
    return typeof exact === 'string' && part === 'parent'
      ? keepOrigins(exact, slice(path, 0, exact.length))
      : fromOutcome(m, exact, node);
  }
  const slashes = cmdletSlashes(m.platform);
  const name = leafText(trimEnd(path, slashes), slashes, node);
  switch (part) {
    case 'parent':
      return parentText(path, slashes, node);
    case 'leaf':
    case 'leafbase':
    case 'extension':
      // The leaf of `x\..` is the name of the folder that it leads to.
      if (/^\.\.?$/.test(flatten(name))) return leafText(textFrom(derivedFrom(path, node)), slashes, node);
      return part === 'leaf' ? name : splitExtension(name, node)[part === 'leafbase' ? 'base' : 'extension'];
    case 'isabsolute': {
      const form = formOfText(path, m.platform);
      return form === 'relative' || form === 'absolute' ? bool(form === 'absolute') : answerTo('rooted', path, node);
    }
    case 'qualifier': {
      // A full path on Windows is taken to lie on a drive.
      const isFilled = m.platform === 'windows' && formOfText(path, m.platform) === 'absolute';
      return textFrom(amended(unknown('command', node), { source: path, mayBeEmpty: isFilled ? false : undefined }));
    }
    case 'noqualifier':
      return textFrom(amended(unknown('command', node), { source: path }));
  }
}

function resolvePaths(m: Machine, call: CmdletCall, pick: (info: PathInfo) => Value): void {
  const { node } = call;
  const given = pathArgument(call);
  const isRelative = flag(call, 'relative');
  if (!given || isRelative === undefined || call.binding.incomplete) return emitUnknown(m, call);
  const base = word(m, call, 'relativebasepath');
  m.emit(
    mayFail(
      call,
      eachPath(m, given, (path) => {
        if (path.pieces.length === 0) return refuseEmpty(m, call);
        const from = call.bound.get('relativebasepath');
        if (!isRelative && from && formOfText(path, m.platform) !== 'absolute') {
          return eachPath(m, from, (folder) =>
            formOfText(path, m.platform) === 'relative'
              ? resolveOne(m, joinTexts(folder, path, m.platform), true, node, pick)
              : unknown('command', node),
          );
        }
        if (!isRelative) return resolveOne(m, path, given.parameter.key === 'path', node, pick);
        const whole = base === undefined && call.bound.has('relativebasepath') ? undefined : known(path);
        const exact = whole === undefined ? undefined : inSession(m, (session) => relativeToLocation(whole, session, base));
        return exact === undefined
          ? textFrom(amended(unknown('command', node), { form: 'relative', source: path }))
          : fromOutcome(m, exact, node);
      }),
    ),
  );
}

/** What is made of the item at a path, or of each item that a pattern matches. */
export function resolveOne(m: Machine, path: Text, wildcards: boolean, node: Node, pick: (info: PathInfo) => Value): Value {
  const plain = wildcards ? withoutPatterns(path, node) : path;
  const info = locate(m, plain, node);
  if (isFailure(info)) return m.fail(node, info.error);
  return plain === path ? pick(info) : openList([pick(info)], true);
}

/** A script that says what to do on an error expects that the item may be missing. */
export function mayFail({ bound }: CmdletCall, value: Value): Value {
  const action = bound.get('erroraction')?.value;
  return !action || (action.kind === 'text' && known(action)?.toLowerCase() === 'stop')
    ? value
    : mapOptions(value, (option) => (option.kind === 'list' ? openList(option.items) : union(option, noOutput)));
}

function testPaths(m: Machine, call: CmdletCall): void {
  const given = pathArgument(call);
  if (!given) return emitUnknown(m, call);
  const ask = (path: Text): Value => {
    const variable = /^variable:[\\/]?(?:global:)?(\w+)$/i.exec(flatten(path))?.[1]?.toLowerCase();
    if (variable && platformVariables.has(variable) && !findVariable(m.scope, variable)) return bool(!m.isDesktop);
    return answerTo('exists', path, call.node);
  };
  const answers = eachPath(m, given, ask);
  const [first] = optionsOf(answers);
  // One answer stands for all the alternatives of a path.
  m.emit(
    answers.kind === 'choice' && first?.kind === 'hole'
      ? answerTo('exists', unionOf(pathsOf(m, given)), call.node)
      : answers.kind === 'list' && answers.unwrapped
        ? list(answers.items.slice(0, 1))
        : answers,
  );
}
