import { memberSince } from '../../../catalog/dotnet';
import { callPathMethod } from '../../../paths/dotnet-path';
import { separatorOf } from '../../../paths/target';
import type { Node } from '../../../syntax/tree';
import { combineTexts, union, unionOf } from '../../../values/choice';
import { amended, answerTo, folderHole, generatedName, unknown } from '../../../values/holes';
import {
  absoluteText,
  append,
  combineParts,
  dotnetSlashes,
  leafText,
  parentText,
  splitExtension,
  trimEnd,
} from '../../../values/path-algebra';
import { endsWithSeparator, isFull, isRooted } from '../../../values/path-facts';
import { concat, emptyText, flatten, known, slice, text, textFrom } from '../../../values/text';
import { bool, optionsOf, type Text, type Value } from '../../../values/value';
import type { Argument, Join } from '../../facts/facts';
import type { Machine } from '../../state/machine';
import type { MethodCall } from '../../language/methods';
import { fullPathForDotnet } from '../../calls/resolution';
import { derivedFrom, fromOutcome, isStringArray, opaque, toTexts } from '../../language/strings';
import { elementsOf } from '../../language/text-operators';
import { recordUse } from '../../calls/uses';

const joiners: Readonly<Record<string, Join['by'] | undefined>> = {
  combine: 'Combine',
  join: 'Join',
  getfullpath: 'GetFullPath',
};

/** A static method of `System.IO.Path`. */
export function callPath(m: Machine, call: MethodCall): Value {
  const { node, key } = call;
  const args = spread(call);
  if (!args) return textFrom(unknown('operation', node));
  if (args.length === 0) return generatedPath(m, key, node);
  const rows = args.map((argument) => toTexts(m, argument.value, argument.node));
  const [first] = args;
  if (first && args.length === 1 && (key === 'getfullpath' || key === 'exists')) {
    const [command, effect] = key === 'exists' ? ['[IO.Path]::Exists', 'test' as const] : ['[IO.Path]::GetFullPath', undefined];
    recordUse(m, { ...first, site: node, command, consumer: 'dotnet', effect, paths: rows[0] ?? [] });
  }
  const isMissing = memberSince('system.io.path', key, args.length) !== undefined && m.isDesktop;
  let result = isMissing
    ? m.fail(node, 'The .NET Framework behind Windows PowerShell 5.1 does not have this method.')
    : combineTexts(rows, (texts) => compute(m, key, texts, node), args);
  // PowerShell 7.6 makes one string of an `object[]` here; earlier versions take its items.
  const isSpread = args.length > call.args.length && !call.args.some(({ value }) => isStringArray(value));
  if (isSpread && !isMissing && result.kind === 'text' && known(result) !== undefined) result = union(result, opaque(node));
  const by = joiners[key];
  if (by && args.length > 1 && !isMissing) {
    const parts = args.map((argument, index) => ({ node: argument.node, value: unionOf(rows[index] ?? []) }));
    m.facts.joins.push({ node, by, parts: by === 'GetFullPath' ? parts.toReversed() : parts, result, at: m.now() });
  }
  return result;
}

/** `Combine` and `Join` also take their parts as one array. */
function spread({ key, args }: MethodCall): readonly Argument[] | undefined {
  const [only] = args;
  if (
    !only ||
    args.length > 1 ||
    (key !== 'combine' && key !== 'join') ||
    !optionsOf(only.value).some((one) => one.kind === 'list')
  )
    return args;
  return only.value.kind === 'list' && !only.value.open ? elementsOf(only.value, only.node) : undefined;
}

function generatedPath(m: Machine, key: string, node: Node): Value {
  const temp = concat([textFrom(folderHole('temp')), text(separatorOf(m.platform))]);
  switch (key) {
    case 'gettemppath':
      return temp;
    case 'gettempfilename':
      return temporaryFile(m, node);
    case 'getrandomfilename':
      return textFrom(generatedName(node));
    default:
      return unknown('member', node);
  }
}

export function temporaryFile(m: Machine, node: Node): Text {
  return concat([textFrom(folderHole('temp')), text(separatorOf(m.platform)), textFrom(generatedName(node)), text('.tmp')]);
}

function compute(m: Machine, key: string, texts: readonly Text[], node: Node): Value {
  const [path = emptyText, second] = texts;
  if (key === 'exists') return answerTo('exists', path, node);
  if (key === 'getfullpath' && !second) return fullPathForDotnet(m, path, node);
  const plain = texts.flatMap((one) => known(one) ?? []);
  if (plain.length < texts.length) return onPartial(m, key, texts, node);
  const outcome = m.onTarget((target) => callPathMethod(key, plain, target, known(m.processDirectory.value.path)));
  return typeof outcome === 'string' && key === 'combine'
    ? keepOrigins(outcome, combineParts(texts, m.platform))
    : fromOutcome(m, outcome, node);
}

/** Prefers the text that remembers where its parts were written, if it is the right one. */
export function keepOrigins(exact: string, built: Text): Text {
  return known(built) === exact ? built : text(exact);
}

function onPartial(m: Machine, key: string, texts: readonly Text[], node: Node): Value {
  const [path = emptyText, second] = texts;
  const { platform } = m;
  const slashes = dotnetSlashes(platform);
  switch (key) {
    case 'combine':
      return combineParts(texts, platform);
    case 'join':
      return texts.reduce((base, child) => (child.pieces.length === 0 ? base : append(base, child, slashes)));
    case 'getfullpath':
      return absoluteText(path, second ?? emptyText, 'process', platform);
    case 'getdirectoryname':
      return endsWithSeparator(path, slashes.accepted) ? trimEnd(path, slashes) : parentText(path, slashes, node);
    case 'getfilename':
      return leafText(path, slashes, node);
    case 'getfilenamewithoutextension':
      return splitExtension(leafText(path, slashes, node), node).base;
    case 'getextension':
      return splitExtension(leafText(path, slashes, node), node).extension;
    case 'changeextension':
      return changeExtension(m, path, second ?? emptyText, node);
    case 'trimendingdirectoryseparator':
      return trimEnd(path, slashes);
    case 'getrelativepath':
      return textFrom(amended(unknown('operation', node), { source: second }));
    case 'ispathrooted':
    case 'ispathfullyqualified': {
      const rooted = isRooted(path, platform);
      return rooted === undefined
        ? answerTo('rooted', path, node)
        : bool(rooted && (key === 'ispathrooted' || isFull(path, platform)));
    }
    default:
      return unknown('member', node);
  }
}

function changeExtension(m: Machine, path: Text, extension: Text, node: Node): Text {
  const name = leafText(path, dotnetSlashes(m.platform), node);
  const folder = flatten(path).length - flatten(name).length;
  const written = known(extension);
  if (!written) return textFrom(derivedFrom(path, node));
  const suffix = text(written.startsWith('.') ? written : `.${written}`);
  if (folder === 0) {
    const naming = { by: node, isRest: false, isStart: true, setBy: node };
    const form = isFull(path, m.platform) ? 'full' : undefined;
    return concat([textFrom(amended(derivedFrom(path, node), { form, naming })), suffix]);
  }
  return concat([slice(path, 0, folder), splitExtension(name, node).base, suffix]);
}
