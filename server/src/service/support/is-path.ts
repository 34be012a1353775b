import type { Analysis } from '../../evaluate/facts/facts';
import { platformOf } from '../../paths/target';
import type { Node } from '../../syntax/tree';
import { unknown } from '../../values/holes';
import { formOfText, looksLikePath } from '../../values/path-facts';
import { flatten, leadingHole, literal, textFrom } from '../../values/text';
import { singlesIn, type Text } from '../../values/value';
import { sightingsOf } from './sightings';
import { isPathJoin, namesSessionState, usageOf } from './usage';

/** On evidence only: what reads it, what made it, or its form. */
export function isPath(analyses: readonly Analysis[], node: Node, parent?: Node): boolean {
  if (parent && isPatternOrKey(node, parent)) return false;
  if (parent?.kind === 'command' && !analyses.some(({ values }) => values.has(node))) return isWrittenLikePath(node);
  return analyses.some((analysis) => {
    const { usesAt, joinsAt } = usageOf(analysis);
    const singles = (analysis.values.get(node) ?? []).slice(0, 8).flatMap(({ value }) => singlesIn(value));
    // Get-ChildItem and its kin are commands that give files, not ways to write a path.
    if ((node.kind === 'command' || node.kind === 'pipeline') && singles.some(({ kind }) => kind === 'item')) return false;
    if (singles.some(({ kind }) => kind === 'item' || kind === 'pathInfo')) return true;
    const sightings = sightingsOf(analysis, node).filter(
      ({ path }) => !namesSessionState(path) && formOfText(path, platformOf(analysis.target)) !== 'url',
    );
    if (sightings.length === 0) return false;
    if (usesAt.get(node)?.some(({ piped }) => !piped) || joinsAt.get(node)?.some(isPathJoin)) return true;
    return sightings.some(({ path, use }) => use !== undefined || hasPathForm(path));
  });
}

/** In code that was not reached, the form of an argument is all that there is to go by. */
function isWrittenLikePath(node: Node): boolean {
  const parts = node.kind === 'template' ? node.parts : node.kind === 'string' ? [node] : [];
  const form = textFrom(...parts.map((part) => ('value' in part ? literal(part.value) : unknown(undefined, part))));
  return hasPathForm(form);
}

/** An XPath, an account or SQL Server instance (`DOMAIN\user`, `db\SQLEXPRESS`), and a WMI namespace. */
const lookalikes = /^\.\/\/|\[@|^[A-Z]{3,}\\[^\\/.]+$|^[^\\/:.\uFFFC]+\\[A-Z]{3,}\d*$|^[Rr]oot\\[^.]+$/;

/** `"$site/setup.zip"` may as well be an address. */
function hasPathForm(path: Text): boolean {
  const first = leadingHole(path);
  const flat = flatten(path);
  const mayBeUrl = first !== undefined && first.form === undefined && flat.includes('/');
  return looksLikePath(path) && !mayBeUrl && !lookalikes.test(flat);
}

function isPatternOrKey(node: Node, parent: Node): boolean {
  if (node.kind !== 'string') return false;
  if (parent.kind === 'hashtable') return parent.entries.some(({ key }) => key === node);
  return parent.kind === 'binary' && parent.right === node && /match|replace|split/.test(parent.operator);
}
