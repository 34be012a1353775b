import { childOf, relativeFrom } from '../../paths/workspace-path';
import type { Edit } from '../../rules/rule';
import { blame } from '../../rules/support/blame';
import { isOnlyFor } from '../../rules/fixing/edits';
import { contains } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { addTo } from '../../values/groups';
import { flatten } from '../../values/text';
import type { Literal } from '../../values/value';
import type { Reference } from '../support/references';
import { only } from '../support/sightings';
import { usageOf, usesContinuedBy } from '../support/usage';
import { holderOf, nameFor, rewrite, separatorFor, type Written } from '../support/writing';
import { type Aim, type ByKey, counterparts, isSame, type Plan } from './aims';
import { bracketsIn, outsideName } from './obstacles';
import { respell, type Respelt } from './respell';

/** A string is rewritten only if every path that it is part of wants the same of it. */
export function editsOf(plan: Plan, aims: readonly Aim[], seen: ByKey): Edit[] {
  const votes = new Map<Written, string[]>();
  const allowed = new Set<Written>();
  for (const aim of aims) {
    const base = only(counterparts(plan, aim, seen).map((located) => located.base));
    const changes = base === undefined ? undefined : changesFor(plan, aim, base);
    for (const piece of changes ? aim.reference.tail.pieces : []) {
      if (piece.kind === 'hole' || !piece.origin) continue;
      addTo(votes, piece.origin, changes?.find(({ written }) => written === piece.origin)?.value ?? piece.origin.value);
    }
    for (const { piece, written } of changes ?? []) if (mayEdit(plan, aim, piece)) allowed.add(written);
  }
  const values = new Map<Script, Map<Written, string>>();
  for (const written of allowed) {
    const script = scriptOf(plan, written);
    const value = only(votes.get(written) ?? []);
    if (script && value !== undefined && holderOf(script, written))
      values.set(script, (values.get(script) ?? new Map()).set(written, value));
  }
  return [...values].flatMap(([script, its]) => rewrite(script, its) ?? []);
}

function scriptOf({ workspace, analyses: [analysis] }: Plan, { source }: Node): Script | undefined {
  const script = source === analysis?.script.source ? analysis.script : workspace.project.find(source.path);
  return script?.source === source ? script : undefined;
}

function changesFor(plan: Plan, aim: Aim, base: string): Respelt[] | undefined {
  const {
    reference: { tail, isRelative, node },
    analysis,
  } = aim;
  const old = flatten(tail);
  if (isSame(plan, aim, childOf(base, relativeFrom(aim.base, aim.place) ?? ''))) return [];
  const route = relativeFrom(base, aim.wanted);
  if (route === undefined || old === '' || outsideName(plan, aim, base)) return undefined;
  const wildcards = /[[\]]/.test(route) ? bracketsIn(aim) : 'never';
  const kept = new Set(old.split(/[\\/]/));
  const names = (route || '.').split('/').map((name) => (kept.has(name) ? name : nameFor(name, wildcards)));
  if (!names.every((name) => name !== undefined)) return undefined;
  // A bare name would be looked up on PATH, or among the installed modules.
  const isRun =
    isRelative &&
    names.length === 1 &&
    usageOf(analysis)
      .usesAt.get(node)
      ?.some(({ effect }) => effect === 'run');
  const needsDot = (isRun || /^[\\/]?\.[\\/]/.test(old)) && names[0] !== '..' && names[0] !== '.';
  const sample = tail.pieces.map((piece) => (piece.kind === 'literal' ? (piece.origin?.value ?? '') : '')).join('');
  const isFormat = (written: Written): boolean =>
    node.kind === 'binary' && node.operator === '-f' && contains(node.left, written);
  return respell(tail, needsDot ? ['.', ...names] : names, separatorFor(plan.analyses, sample), (text, written) =>
    isFormat(written) ? text.replace(/[{}]/g, '$&$&') : text,
  );
}

/** The argument by which a caller gave the folder, if one did. */
export function givenBy({ node, at, base }: Reference): Node | undefined {
  const [cause] = base.pieces;
  const blamed = at && cause && blame(node, at, cause).node;
  return blamed === node ? undefined : blamed;
}

/** Text that other callers, or other readers of a variable, also depend on must stay as it is. */
function mayEdit(plan: Plan, { reference, analysis }: Aim, piece: Literal): boolean {
  const { node, at, tail, isRelative } = reference;
  const { origin } = piece;
  if (!origin) return false;
  if (contains(node, origin)) return !givenBy(reference);
  if (isRelative && piece === tail.pieces[0] && /[\\/.]/.test(piece.text) && usesContinuedBy(analysis, tail).length === 0)
    return true;
  const script = scriptOf(plan, origin);
  return (
    (at !== undefined && contains(blame(node, at, piece).node, origin)) ||
    (script !== undefined && isOnlyFor(script, piece, node))
  );
}
