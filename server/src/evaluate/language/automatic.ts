import { callPathMethod } from '../../paths/dotnet-path';
import { separatorOf } from '../../paths/target';
import { nameOf, parentOf, relativeFrom } from '../../paths/workspace-path';
import { unqualified } from '../../syntax/keys';
import type { Member, Source, Variable } from '../../syntax/tree';
import { unionOf } from '../../values/choice';
import { amended, answerTo, folderHole, generatedName, nameHole, unknown } from '../../values/holes';
import { cmdletSlashes, leafText } from '../../values/path-algebra';
import { concat, emptyText, loneHole, text, textFrom } from '../../values/text';
import { bool, type Instance, instance, no, nothing, num, type Text, type Value, yes } from '../../values/value';
import type { EmptyRead, Frame } from '../facts/facts';
import { type Minimum, minimumOf, partsOf, releasesFrom } from '../loading/versions';
import type { Machine } from '../state/machine';

/** Assigning to one of these fails, and leaves it as it was. */
export const readOnlyVariables: ReadonlySet<string> = new Set([
  'home',
  'pshome',
  'true',
  'false',
  'host',
  'pid',
  'psversiontable',
  'psedition',
]);

export const platformVariables: ReadonlySet<string> = new Set(['iswindows', 'islinux', 'ismacos', 'iscoreclr']);

/** The value of a variable that PowerShell sets itself. */
export function automaticVariable(m: Machine, key: string, node: Variable): Value | undefined {
  switch (key) {
    case 'pwd':
      return m.location.value;
    case 'home':
      return homeFolder(m);
    case 'pshome':
      return textFrom(folderHole('system', '$PSHOME'));
    case 'profile':
      return textFrom(amended(folderHole('system', '$PROFILE'), { entry: 'file' }));
    case 'psscriptroot':
    case 'pscommandpath':
      if (m.scope.outside) return noteEmpty(m, node, 'scriptRootElsewhere', emptyText);
      // Whoever writes `$script:` before it in a function means the module that the file is built or loaded into.
      if (node.scope === 'script' && m.frame.kind !== 'script' && /\.ps1$/i.test(node.source.path))
        return unknown('member', node);
      if (isInAdvancedScriptDefault(m, node)) noteEmpty(m, node, 'scriptRootInDefault', emptyText);
      return key === 'psscriptroot' ? scriptFolder(m, node.source) : scriptFile(m, node.source);
    case 'myinvocation':
      return instance('myinvocation', node);
    case 'executioncontext':
      return instance('executioncontext', node);
    case 'pscmdlet':
      return instance('pscmdlet', node);
    case 'psise':
      return noteEmpty(m, node, 'ise', unknown('member', node));
    case 'testdrive':
      return textFrom(folderHole('temp', 'TestDrive'));
    case 'pid':
      return textFrom(generatedName(node));
    default:
      return isRemote(m.frame) ? undefined : hostVariable(m, key, node);
  }
}

function hostVariable(m: Machine, key: string, node: Variable): Value | undefined {
  if (key === 'psversiontable') return instance('psversiontable', node);
  if (key === 'psedition') return text(m.isDesktop ? 'Desktop' : 'Core');
  if (!platformVariables.has(key)) return undefined;
  if (m.isDesktop) return noteEmpty(m, node, 'platformVariable', nothing);
  if (key === 'iscoreclr') return yes;
  if (key === 'iswindows' || m.platform === 'windows') return bool(key === 'iswindows' && m.platform === 'windows');
  return isLinux(m, node, key === 'islinux');
}

/** On Unix, whether this is Linux (or, with `answer` false, macOS), as far as the guards have settled it. */
export function isLinux(m: Machine, node: Variable | Member | undefined, answer: boolean): Value {
  for (let guard = m.guards.value; guard; guard = guard.outer) {
    if (guard.test?.question === 'linux') return guard.test.answer === answer ? yes : no;
  }
  return answerTo('linux', nothing, node, answer);
}

/** `$PROFILE` is a string that also names the other three profiles. */
export function profileOf(receiver: Text, key: string): Text | undefined {
  const own = loneHole(receiver);
  if (own?.name !== '$PROFILE') return undefined;
  const other = ['CurrentUserAllHosts', 'AllUsersCurrentHost', 'AllUsersAllHosts'].find((name) => name.toLowerCase() === key);
  return other ? textFrom(amended(own, { name: `$PROFILE.${other}` })) : key === 'currentusercurrenthost' ? receiver : undefined;
}

export function homeFolder(m: Machine): Text {
  return m.assumedPath(m.assumptions.home) ?? textFrom(folderHole('home'));
}

export function scriptFolder(m: Machine, source: Source): Text {
  if (source.embedding && m.launch?.scriptRoot) return m.launch.scriptRoot;
  const own = parentOf(source.path);
  const assumed = m.assumptions.scriptPath;
  if (assumed === undefined || !m.assumedPath(assumed)) return textFrom(folderHole('script', own ?? ''));
  const entry = parentOf(m.entry.source.path);
  const route = source === m.entry.source || entry === undefined || own === undefined ? '.' : relativeFrom(entry, own);
  const folder =
    route === undefined ? undefined : callPathMethod('getfullpath', [`${assumed}/../${route || '.'}`], m.family, undefined);
  return typeof folder === 'string' ? text(folder) : textFrom(folderHole('script', own ?? ''));
}

function scriptFile(m: Machine, source: Source): Text {
  const assumed = source === m.entry.source ? m.assumedPath(m.assumptions.scriptPath) : undefined;
  if (assumed) return assumed;
  const name =
    parentOf(source.path) === undefined || source.embedding
      ? textFrom(amended(nameHole(undefined, '*.ps1'), { entry: 'file' }))
      : text(nameOf(source.path));
  return concat([scriptFolder(m, source), text(separatorOf(m.platform)), name]);
}

/** A property of one of the objects behind the automatic variables. */
export function automaticMember(m: Machine, receiver: Instance, key: string, node: Member): Value | undefined {
  switch (`${receiver.type}.${key}`) {
    case 'executioncontext.sessionstate':
    case 'pscmdlet.sessionstate':
      return instance('sessionstate', node);
    case 'executioncontext.invokecommand':
    case 'pscmdlet.invokecommand':
      return instance('invokecommand', node);
    case 'sessionstate.module':
    case 'functioninfo.module':
      return ownModule(m, node);
    case 'sessionstate.path':
      return instance('pathintrinsics', node);
    case 'sessionstate.psvariable':
      return instance('variableintrinsics', node);
    case 'myinvocation.psscriptroot':
    case 'myinvocation.pscommandpath':
    case 'myinvocation.scriptname': {
      // These name the script that made the call.
      const caller =
        m.frame.kind === 'function' && receiver.origin === node.receiver && !(receiver.origin as Variable).scope
          ? m.frame.call?.source
          : undefined;
      return caller && (key === 'psscriptroot' ? scriptFolder(m, caller) : scriptFile(m, caller));
    }
    case 'pathintrinsics.currentlocation':
      return m.location.value;
    case 'pathintrinsics.currentfilesystemlocation':
      return m.location.value.provider === 'filesystem' ? m.location.value : undefined;
    case 'myinvocation.mycommand':
      return commandOf(m, receiver, node);
    case 'functioninfo.path':
      return noteEmpty(m, node, 'invocationInFunction', nothing);
    case 'psversiontable.psversion':
      return m.isDesktop ? version('5.1', node) : unionOf(releasesFrom(minimumAt(m)).map((one) => version(one, node)));
    case 'psversiontable.psedition':
      return text(m.isDesktop ? 'Desktop' : 'Core');
    case 'psversiontable.platform':
      return m.isDesktop ? nothing : text(m.platform === 'unix' ? 'Unix' : 'Win32NT');
    default:
      return undefined;
  }
}

/** The module that the code belongs to, if this run has loaded it. */
function ownModule(m: Machine, node: Member): Value | undefined {
  const root = [...m.scripts.keys()].find(({ path }) => m.lastingScopes.get(path) === m.scope.top);
  return root && instance('psmoduleinfo', node, { modulebase: scriptFolder(m, root) });
}

/** Any script or manifest that the session has loaded has refused the versions below its own minimum. */
function minimumAt({ entry, scripts }: Machine): Minimum | undefined {
  return minimumOf([entry, ...scripts.values()]);
}

function version(release: string, node: Member): Instance {
  const [major = 0, minor = 0] = partsOf(release);
  return instance('system.version', node, { major: num(major), minor: num(minor) });
}

function commandOf(m: Machine, invocation: Instance, node: Member): Value {
  const variable = invocation.origin as Variable;
  const { kind, name, body } = m.frame;
  const isScript = variable.scope === 'script' || (kind === 'script' && body.source === node.source);
  if (!isScript)
    return kind === 'function' && variable === node.receiver
      ? instance('functioninfo', node, { name: text(name), 'command()': text(unqualified(name)) })
      : unknown('member', node);
  const source = variable.scope === 'script' ? ownerOfScriptScope(m, node) : node.source;
  if (!source) return unknown('member', node);
  if (isInAdvancedScriptDefault(m, variable)) noteEmpty(m, node, 'scriptRootInDefault', nothing);
  const path = scriptFile(m, source);
  return instance('scriptinfo', node, {
    path,
    definition: path,
    source: path,
    name: leafText(path, cmdletSlashes(m.platform), node),
  });
}

/** The file that `$script:MyInvocation` names: the one whose statements run in that scope now, be it dot-sourced. */
function ownerOfScriptScope(m: Machine, node: Member): Source | undefined {
  if (node.source === m.entry.source) return node.source;
  // In a file that a module loads, `script:` is the module's root, which may be another file.
  if (m.scope.script !== m.lastingScopes.get('script')) return undefined;
  for (let frame: Frame | undefined = m.frame; frame; frame = frame.parent) if (frame.kind === 'script') return frame.body.source;
  return m.entry.source;
}

function isInAdvancedScriptDefault(m: Machine, node: Variable): boolean {
  const { paramBlock, attributes, parameters } = m.entry.body;
  if (node.source !== m.entry.source || !paramBlock || node.start < paramBlock.start || node.end > paramBlock.end) return false;
  return [...attributes, ...parameters.flatMap((parameter) => parameter.attributes)].some(({ name }) =>
    /^(cmdletbinding|parameter)$/.test(name.key),
  );
}

/** Whether the code runs on another machine. */
export function isRemote(from: Frame): boolean {
  for (let frame: Frame | undefined = from; frame; frame = frame.parent) if (frame.kind === 'remote') return true;
  return false;
}

export function noteEmpty(m: Machine, node: EmptyRead['node'], cause: EmptyRead['cause'], value: Value): Value {
  m.facts.emptyReads.push({ node, cause, at: m.now() });
  return value;
}
