import { workspaceWith } from './analysis-cases';

/** Each run of a script's `Probe` command (or another), with its first argument. */
export function probesIn(script, key = 'probe', target = 'pwsh-windows') {
  const [analysis] = workspaceWith({ 'main.ps1': script }, [target]).analyse('/repo/main.ps1');
  return analysis.commands
    .filter((call) => call.key === key)
    .map(({ at, words, node }) => ({ analysis, at, call: node, ...words[0]?.argument }));
}
