import { callPathMethod } from '../../paths/dotnet-path';
import { type Failure, isFailure } from '../../paths/outcome';
import { resolvePath, type Session, unresolvedProviderPath } from '../../paths/provider-path';
import { type Target } from '../../paths/target';
import type { Node } from '../../syntax/tree';
import { amended, unknown } from '../../values/holes';
import { absoluteText } from '../../values/path-algebra';
import { known, text, textFrom, withoutProvenance } from '../../values/text';
import type { PathInfo, Text, Value } from '../../values/value';
import { locateWithHoles, type PathContext, sessionOf } from '../facts/full-paths';
import { homeFolder } from '../language/automatic';
import type { Machine } from '../state/machine';

function pathContextOf(m: Machine, target: Target): PathContext {
  return { target, location: m.location.value, home: homeFolder(m), drives: m.drives.value, visitedDrives: m.visitedDrives };
}

/** Runs a computation of paths/ in the machine's present session. */
export function inSession<T>(m: Machine, compute: (session: Session) => T, paths?: readonly string[]): T {
  return m.onTarget((target) => compute(sessionOf(pathContextOf(m, target))), paths);
}

/** Where a path leads for cmdlets, if the item is taken to exist: what `Resolve-Path` gives. */
export function locate(m: Machine, path: Text, origin: Node, find = resolvePath): PathInfo | Failure {
  const whole = known(path);
  const exact = whole === undefined ? undefined : inSession(m, (session) => find(whole, session, true), [whole]);
  if (isFailure(exact)) return exact;
  if (exact)
    return { kind: 'pathInfo', path: text(exact.path), providerPath: text(exact.providerPath), provider: exact.provider, origin };
  const found = locateWithHoles(withoutProvenance(path), pathContextOf(m, m.family), origin);
  return {
    kind: 'pathInfo',
    path: found.provider === 'filesystem' && found.path !== found.providerPath ? found.path : unlessKnown(found.path, origin),
    providerPath: unlessKnown(found.providerPath, origin),
    provider: found.provider,
    origin,
  };
}

/** What `GetUnresolvedProviderPathFromPSPath` gives. */
export function providerPathOf(m: Machine, path: Text, node: Node): Value {
  const whole = known(path);
  const exact = whole === undefined ? undefined : inSession(m, (session) => unresolvedProviderPath(whole, session));
  if (exact !== undefined) return isFailure(exact) ? m.fail(node, exact.error) : text(exact);
  return unlessKnown(locateWithHoles(withoutProvenance(path), pathContextOf(m, m.family), node).providerPath, node);
}

/** What `[IO.Path]::GetFullPath` gives. */
export function fullPathForDotnet(m: Machine, path: Text, node: Node): Value {
  const base = m.processDirectory.value.path;
  const whole = known(path);
  const exact =
    whole === undefined ? undefined : m.onTarget((target) => callPathMethod('getfullpath', [whole], target, known(base)));
  if (isFailure(exact)) return m.fail(node, exact.error);
  return typeof exact === 'string'
    ? text(exact)
    : unlessKnown(absoluteText(withoutProvenance(path), base, 'process', m.platform), node);
}

/** Where paths/ declined to answer, the rougher rules for texts with holes must not answer for it. */
function unlessKnown(rough: Text, node: Node | undefined): Text {
  return known(rough) === undefined ? rough : textFrom(amended(unknown('operation', node), { form: 'full', source: rough }));
}
