import { staticMember } from '../../../catalog/dotnet';
import { callPathMethod } from '../../../paths/dotnet-path';
import { separatorOf } from '../../../paths/target';
import { escapeWildcards } from '../../../paths/wildcards';
import type { Member, Node } from '../../../syntax/tree';
import { standingFor } from '../../../values/candidates';
import { blurTexts, list, openList, unionOf } from '../../../values/choice';
import { regexEscape } from '../../../values/dotnet/regex';
import { amended, answerTo, folderHole, generatedName, unknown } from '../../../values/holes';
import { dotnetSlashes, parentText, trimEnd } from '../../../values/path-algebra';
import { endsWithSeparator } from '../../../values/path-facts';
import { character, emptyText, flatten, holeMark, known, slice, text, textFrom, loneHole } from '../../../values/text';
import { truthOf } from '../../../values/truth';
import { bool, instance, noOutput, optionsOf, type Text, type Value } from '../../../values/value';
import { callMethod, construct } from '../../calls/classes';
import { forgetVariable } from '../../calls/escapes';
import { fullPathForDotnet } from '../../calls/resolution';
import { recordUse, useDotnetArguments } from '../../calls/uses';
import type { Argument } from '../../facts/facts';
import { homeFolder, isLinux } from '../../language/automatic';
import { convert } from '../../language/conversions';
import { enumMember, findEnum, memberNamed } from '../../language/enums';
import { environmentVariable, expandPercents } from '../../language/environment';
import type { MethodCall } from '../../language/methods';
import { callMath } from '../../language/numbers';
import { fromOutcome, toKnownString, toText, toTexts } from '../../language/strings';
import { readField } from '../../language/tables';
import { elementsOf, format, join, joinParts } from '../../language/text-operators';
import type { Machine } from '../../state/machine';
import { findDefinition } from '../../state/scope';
import { newBuilder, newCollection } from './collections';
import { newDialog } from './dialogs';
import { constructItem, itemTypes, listedPath, newItem } from './items';
import { callPath } from './path-methods';
import { computeOnValues, newPlainValue } from './plain-values';
import { callRegex, regexType } from './regex-methods';
import { baseKey, setValueAt } from './registry';
import { newTableOfType } from './table-methods';

/** The types whose members are told apart by name. */
const enumTypes = new Set([
  'environment+specialfolder',
  'environmentvariabletarget',
  'io.compression.ziparchivemode',
  'io.fileaccess',
  'io.filemode',
  'osplatform',
  'platformid',
  'stringcomparison',
  'stringsplitoptions',
]);

function shortName(type: string): string {
  return type
    .replace(/^system\./, '')
    .replace(/^(runtime\.interopservices|text\.regularexpressions|management\.automation)\./, '');
}

export function staticProperty(m: Machine, type: string, key: string, node: Member): Value | undefined {
  const isUnix = m.platform === 'unix';
  const name = shortName(type);
  if (enumTypes.has(name)) return node.member.kind === 'string' ? enumMember(node.member.value, node) : undefined;
  if (name === 'microsoft.win32.registry' && !isUnix) return baseKey(key, node);
  switch (`${name}::${key}`) {
    case 'io.path::directoryseparatorchar':
      return character(separatorOf(m.platform));
    case 'io.path::altdirectoryseparatorchar':
      return character('/');
    case 'io.path::volumeseparatorchar':
      return character(isUnix ? '/' : ':');
    case 'io.path::pathseparator':
      return character(isUnix ? ':' : ';');
    case 'environment::currentdirectory':
      return m.processDirectory.value.path;
    case 'environment::newline':
      return text(isUnix ? '\n' : '\r\n');
    case 'environment::osversion':
      return instance('system.operatingsystem', node, { platform: text(isUnix ? 'Unix' : 'Win32NT') });
    case 'environment::systemdirectory':
      return textFrom(folderHole('system', 'System folder', node));
    case 'environment::username':
    case 'environment::machinename':
      return textFrom(generatedName(node));
    case 'appcontext::basedirectory':
      return textFrom(amended(folderHole('system', '$PSHOME', node), { finalSeparator: true }));
    case 'string::empty':
      return emptyText;
    case 'datetime::now':
    case 'datetime::utcnow':
    case 'datetime::today':
      return instance('system.datetime', node);
    case 'platform::iswindows':
      return m.isDesktop ? undefined : bool(!isUnix);
    default: {
      const definition = findDefinition(m.scope, 'class', type);
      if (definition?.kind === 'class')
        return definition.node.bases.length > 0 && !definition.statics.fields.has(key)
          ? undefined
          : readField(definition.statics, key, node);
      const enumeration = findEnum(m, type, node);
      return enumeration && memberNamed(enumeration, key, node);
    }
  }
}

export function callStatic(m: Machine, type: string, call: MethodCall): Value | undefined {
  const { node, key, args } = call;
  if (type === 'system.io.path') return callPath(m, call);
  if (type === 'microsoft.win32.registry' && key === 'setvalue') return setValueAt(m, call);
  if (type === 'system.math')
    return callMath(
      key,
      args.map(({ value }) => value),
    );
  if (type === regexType && key !== 'escape' && key !== 'new') return callRegex(m, call);
  if (key === 'new') return newObject(m, type, args, node);
  const definition = findDefinition(m.scope, 'class', type);
  if (definition?.kind === 'class') return callMethod(m, definition.node, undefined, call);
  const member = staticMember(type, key, args.length);
  if (member) {
    m.risks++;
    useDotnetArguments(m, member, args, node);
  }
  const name = `${shortName(type)}::${key}`;
  return (
    computeStatic(m, name, call) ??
    computeOnValues(m, name, call) ??
    (member?.returns ? instance(member.returns, node) : undefined)
  );
}

/** `[Type]::new( )` and `New-Object`. */
export function newObject(m: Machine, type: string, args: readonly Argument[], site: Node): Value {
  const [first] = args;
  const entry = itemTypes.get(type);
  if (entry && first)
    return unionOf(toTexts(m, first.value, first.node).map((path) => constructItem(m, path, entry, first, site)));
  const definition = findDefinition(m.scope, 'class', type);
  if (definition?.kind === 'class') return construct(m, definition.node, args, site);
  const made = newTableOfType(m, type, args) ?? newPlainValue(m, type, args, site);
  if (made) return made;
  const written = args.length === 1 && first?.value.kind === 'text' ? first.value : undefined;
  if (written && (type === 'system.uri' || type === 'system.version')) return convert(m, written, type, site);
  if (written && type === 'system.text.stringbuilder') return newBuilder(m, written, site);
  const items = args.length === 1 && first?.value.kind === 'list' ? first.value : undefined;
  const collection = first && !items ? undefined : newCollection(m, type, items ?? list([]), site);
  if (collection) return collection;
  m.risks++;
  const member = staticMember(type, 'new', args.length);
  if (member) useDotnetArguments(m, member, args, site);
  return /^(system\.)?(string|collections\.|management\.automation\.psobject|object\b)|\[\]$/.test(type)
    ? unknown('member', site)
    : (newDialog(type, site) ?? instance(type, site));
}

function computeStatic(m: Machine, name: string, { node, args }: MethodCall): Value | undefined {
  const [first, second] = args;
  if (name === 'collections.hashtable::synchronized') return first?.value;
  if (name === 'guid::newguid') return instance('system.guid', node, guidProperties(node));
  if (name === 'io.directory::getcurrentdirectory') return m.processDirectory.value.path;
  if (name === 'operatingsystem::iswindows') return bool(m.platform === 'windows');
  if (!first) return undefined;
  const each = (change: (text: Text) => Value): Value => unionOf(toTexts(m, first.value, first.node).map(change));
  const word = (): string | undefined => toKnownString(m, first.value, first.node);
  switch (name) {
    case 'io.directory::setcurrentdirectory':
      return setProcessDirectory(m, first, node);
    case 'io.file::exists':
    case 'io.directory::exists':
      return answerTo('exists', toText(m, first.value, first.node), node);
    case 'io.directory::getparent':
    case 'io.directory::createdirectory':
      return each((path) => {
        const full = fullPathForDotnet(m, path, node);
        const folder = full.kind === 'text' && name.endsWith('getparent') ? parentFolder(m, full, node) : full;
        return folder.kind === 'text' ? newItem(folder, node, { entry: 'folder', desktopString: undefined }) : folder;
      });
    case 'io.directory::getfiles':
    case 'io.directory::enumeratefiles':
    case 'io.directory::getdirectories':
    case 'io.directory::enumeratedirectories': {
      const pattern = (second && toKnownString(m, second.value, node)) ?? '';
      return openList([
        each((folder) => listedPath(m, folder, pattern, args.length > 2, name.endsWith('files') ? 'file' : 'folder', node)),
      ]);
    }
    case 'environment::getfolderpath':
      return specialFolder(m, word(), node);
    case 'environment::getenvironmentvariable': {
      const variable = word();
      return variable === undefined
        ? undefined
        : second
          ? textFrom(amended(unknown(undefined, node, variable), { role: 'environment' }))
          : environmentVariable(m, variable, node).value;
    }
    case 'environment::setenvironmentvariable': {
      const variable = word();
      const isOwn = !args[2] || toKnownString(m, args[2].value, node)?.toLowerCase() === 'process';
      const starts = toTexts(m, first.value, first.node).map((one) => flatten(one).split(holeMark)[0]?.toLowerCase() ?? '');
      const mayBeMeant = (name: string): boolean => starts.some((start) => name.toLowerCase().startsWith(start));
      if (variable === undefined)
        m.environment.forEach(({ name }) => mayBeMeant(name) && forgetVariable(m, `env:${name}`, [], node));
      else if (second)
        m.state.set(
          environmentVariable(m, variable, node),
          isOwn ? toText(m, second.value, second.node) : textFrom(unknown('changed', node)),
        );
      return noOutput;
    }
    case 'environment::expandenvironmentvariables':
      return each((template) => expandPercents(m, template, node));
    case 'runtimeinformation::isosplatform': {
      const system = word()?.toLowerCase();
      if (system === undefined || (m.platform === 'unix' && system !== 'windows'))
        return system ? isLinux(m, undefined, system === 'linux') : undefined;
      return bool(system === 'windows' && m.platform === 'windows');
    }
    case 'string::isnullorempty':
    case 'string::isnullorwhitespace':
      return each((one) => {
        const filled =
          name.endsWith('space') && !/[^\s\uFFFC]/.test(flatten(one)) && loneHole(one)?.role !== 'name'
            ? known(one) === undefined
              ? undefined
              : false
            : truthOf(one);
        return filled === undefined ? answerTo('filled', one, node, false) : bool(!filled);
      });
    case 'string::format':
      return second?.value.kind === 'list'
        ? format(m, node, first, elementsOf(second.value, second.node))
        : format(m, node, first, args.slice(1));
    case 'string::concat':
      return args.some(({ value }) => optionsOf(value).some(({ kind }) => kind === 'list'))
        ? undefined
        : joinParts(m, node, args);
    case 'string::join':
      return (
        second &&
        join(m, node, args.length > 2 ? { node, value: list(args.slice(1).map(({ value }) => value)) } : second, first.value)
      );
    case 'regex::escape':
      return each((one) => {
        const whole = known(one);
        return whole === undefined
          ? textFrom(amended(unknown('operation', node, 'escaped'), { source: one }))
          : text(regexEscape(whole));
      });
    case 'wildcardpattern::escape':
      return each((one) => {
        const whole = known(one);
        return whole === undefined
          ? textFrom(standingFor(amended(unknown('operation', node), { source: one }), [one]))
          : text(escapeWildcards(whole));
      });
    default:
      return undefined;
  }
}

/** A final separator counts as a step: the parent of `C:\a\` is `C:\a`. */
function parentFolder(m: Machine, full: Text, node: Node): Value {
  const whole = known(full);
  if (whole !== undefined)
    return fromOutcome(
      m,
      m.onTarget((target) => callPathMethod('getdirectoryname', [whole], target, undefined)),
      node,
    );
  const slashes = dotnetSlashes(m.platform);
  return endsWithSeparator(full, slashes.accepted) ? trimEnd(full, slashes) : parentText(full, slashes, node);
}

export function guidProperties(node: Node): Record<string, Value> {
  const name = textFrom(generatedName(node));
  return { 'tostring()': name, guid: name };
}

export function setProcessDirectory(m: Machine, argument: Argument, site: Node): Value {
  const paths = toTexts(m, argument.value, argument.node);
  if (site.kind === 'member')
    recordUse(m, {
      ...argument,
      site,
      command: '[Environment]::CurrentDirectory',
      consumer: 'dotnet',
      effect: 'enter',
      entry: 'folder',
      paths,
    });
  const full = paths
    .map((path) => fullPathForDotnet(m, path, site))
    .map((one) => (one.kind === 'text' ? one : textFrom(unknown('failed', site))));
  // The process directory loses a final separator, except at a root.
  const trimmed = full.map((one) => (/[^:][\\/]$/.test(flatten(one)) ? slice(one, 0, flatten(one).length - 1) : one));
  m.state.set(m.processDirectory, { path: blurTexts(trimmed, 'branches'), setBy: site });
  return noOutput;
}

function specialFolder(m: Machine, name: string | undefined, node: Node): Value {
  if (name?.toLowerCase() === 'userprofile') return homeFolder(m);
  // Most special folders are empty strings on Unix.
  const folder = folderHole('system', `${name ?? 'special'} folder`, node);
  return textFrom(m.platform === 'unix' ? amended(folder, { mayBeEmpty: undefined }) : folder);
}
