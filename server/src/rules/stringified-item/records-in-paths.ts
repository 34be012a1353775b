// Objects whose text is no path, written into one.
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node, Variable } from '../../syntax/tree';
import type { Hole } from '../../values/value';
import { isCommandNamed } from '../support/intent';
import type { RuleContext } from '../rule';
import { binds, callOfUse } from '../support/call-facts';
import { ancestorsOf, fix } from '../fixing/edits';
import { readProperty } from '../support/item-strings';
import { callsAt, usesAtSite, writesTo } from '../support/selection';
import { constantOf } from '../support/text-evidence';

export function checkRecord({ analysis, report }: RuleContext, use: PathUse, piece: Hole): void {
  const origin = piece.origin as Node | undefined;
  if (use.piped || !use.effect || piece.name !== '' || origin?.source !== analysis.script.source) return;
  if (piece.reason === 'operation' && origin.kind === 'variable') {
    const name = selectedFor(analysis, origin);
    if (name === undefined) return;
    return report({
      span: origin,
      message: `${textOf(origin)} is an object with a ${name} property, so the path gets the text @{${name}=…}.`,
      fixes: [fix(`Use .${name}`, false, readProperty(analysis.script, origin, name))],
    });
  }
  const advice = piece.reason === 'command' && origin.kind === 'command' ? adviceOn(analysis, origin) : undefined;
  // A property of the object has the same origin, so only the code tells the two apart.
  const written: readonly Node[] = use.node.kind === 'template' ? use.node.parts : [use.node];
  if (advice && written.some((part) => sourceOf(analysis, part, 0) === origin))
    report({ span: use.node, message: advice, related: [{ span: origin, message: 'The object comes from here.' }] });
}

function adviceOn(analysis: Analysis, site: Node): string | undefined {
  if (!isCommandNamed(site, /^(get-(child)?item(property)?|gp|gi|gci|dir|ls)$/i)) return undefined;
  const [listing] = usesAtSite(analysis, site);
  const call = listing && callOfUse(analysis, listing);
  if (!listing || !call) return undefined;
  const name = call.key === 'get-itemproperty' ? constantOf(call.binding?.bound.get('name')?.value) : undefined;
  if (name !== undefined) return `Get-ItemProperty gives an object, whose text is no path. Its .${name} holds the value.`;
  const variable = /^env:\\?(\w+)$/i.exec(constantOf(listing.value) ?? '')?.[1];
  if (variable === undefined || !/^get-(child)?item$/.test(call.key) || binds(call, 'name')) return undefined;
  return `${call.cmdlet?.name} gives a name and a value, whose text is no path. Write $env:${variable}.`;
}

/** The one property of the `Select-Object` that a variable's value comes straight from. */
function selectedFor(analysis: Analysis, variable: Variable): string | undefined {
  const last = sourceOf(analysis, variable, 0);
  const [call] = callsAt(analysis, last);
  if (call?.key !== 'select-object' || binds(call, 'expandproperty')) return undefined;
  return /^\w+$/.exec(constantOf(call.binding?.bound.get('property')?.value) ?? '')?.[0];
}

/** The last command of the pipeline that fills a variable, through a loop or another variable. */
function sourceOf(analysis: Analysis, node: Node | undefined, depth: number): Node | undefined {
  if (!node || depth > 4) return undefined;
  if (node.kind === 'parentheses') return sourceOf(analysis, node.inner, depth + 1);
  if (node.kind === 'pipeline') return node.stages.at(-1);
  if (node.kind !== 'variable') return node;
  const ancestors = ancestorsOf(analysis.script, node);
  if (node.key === '_') {
    const block = ancestors.findIndex(({ kind }) => kind === 'scriptBlock');
    const [stage, pipeline] = [ancestors[block + 1], ancestors[block + 2]];
    const stages: readonly Node[] = pipeline?.kind === 'pipeline' ? pipeline.stages : [];
    return sourceOf(analysis, stage && stages[stages.indexOf(stage) - 1], depth + 1);
  }
  const writes = writesTo(analysis, node.key);
  const loop = ancestors.find((one) => one.kind === 'foreach' && one.variable.key === node.key);
  if (loop?.kind === 'foreach') return writes.length === 0 ? sourceOf(analysis, loop.collection, depth + 1) : undefined;
  return writes.every((write) => write.node === writes[0]?.node)
    ? sourceOf(analysis, writes[0]?.node.right, depth + 1)
    : undefined;
}
