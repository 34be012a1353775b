// What only one of the two families of systems has, apart from the separators.
import type { PathUse, VariableWrite } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import { flatten, leadingHole } from '../../values/text';
import type { RuleContext } from '../rule';
import { binds, callOfUse, isGuardedBy } from '../support/call-facts';
import { show } from '../support/wording';

const asksForSystem = /win|linux|unix|macos|osx|platform|\bos\b|env:/i;

/** `$env:HOME` and `/tmp` in a script that is declared to run on Windows. */
export function checkOnWindows({ analysis, choice, report }: RuleContext): void {
  // `#Requires -Version 5.1` also heads scripts for Unix.
  if (choice.declared.length < choice.targets.length) return;
  for (const {
    node,
    paths: [path, other],
    consumer,
    effect,
    at,
  } of analysis.uses) {
    if (!path || other || consumer === 'program' || effect === 'test') continue;
    const first = leadingHole(path);
    const isVariable = first?.role === 'environment' && /^(home|tmpdir)$/i.test(first.name);
    if ((!isVariable && !/^\/tmp(\/|$)/.test(flatten(path))) || isGuardedBy(at, asksForSystem)) continue;
    const message = isVariable
      ? `Windows does not set $env:${first.name}, so this path lacks its start there.`
      : 'Windows has no /tmp.';
    const advice = isVariable && /^home$/i.test(first.name) ? '$HOME' : '[IO.Path]::GetTempPath()';
    return report({ span: node, severity: 'information', message: `${message} ${advice} works everywhere.` });
  }
}

/** On Unix a name that starts with a dot is hidden, and these two commands refuse a hidden item without `-Force`. */
export function checkHidden({ analysis, report }: RuleContext, use: PathUse): void {
  const path = use.paths.find((one) => /(^|[\\/])\.\w[\w.-]*$/.test(flatten(one)));
  const call = path && callOfUse(analysis, use);
  if (!path || !call?.binding || call.binding.incomplete || binds(call, 'force')) return;
  report({
    span: use.node,
    severity: 'information',
    message: `On Unix ${show(analysis, path)} is hidden, so ${use.command} refuses it without -Force.`,
  });
}

/** How Unix spells the list of folders that is assigned to, if the script spells it otherwise. */
export function miscasedList({ node, variable }: VariableWrite): string | undefined {
  const proper =
    variable.scope === 'env' ? ['PATH', 'PSModulePath'].find((name) => name.toLowerCase() === variable.key) : undefined;
  return proper === variable.name || textOf(node.right).includes(';') ? undefined : proper;
}
