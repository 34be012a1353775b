// The cmdlets whose calls are judged, and how the other PowerShell would bind them.
import type { CmdletInfo } from '../../catalog/types';
import { bind } from '../../evaluate/calls/binding';
import { cmdletSignature } from '../../evaluate/facts/signatures';
import type { Binding, CommandCall } from '../../evaluate/facts/facts';
import { perObject } from '../../evaluate/facts/memo';

const fileCmdlets =
  /^(out-file|tee-object|(im|ex)port-(csv|clixml)|get-filehash|select-(string|xml)|unblock-file|start-job|(get|set)-acl)$/;

/** The cmdlets whose work is paths and files, and whose parameters are all known. */
export const isPathCmdlet = perObject(
  ({ key, module, incomplete, parameters }: CmdletInfo) =>
    !incomplete &&
    key !== 'set-clipboard' &&
    (/\.(Management|Archive)$/.test(module) || fileCmdlets.test(key)) &&
    parameters.some(({ path }) => path),
);

export function bindingOn(host: '5.1' | '7', cmdlet: CmdletInfo, { words }: CommandCall): Binding {
  const binding = bind(cmdletSignature(cmdlet, host === '5.1'), words, false);
  // Join-Path takes a name that it does not know for one more child, which nobody means.
  const word = cmdlet.key === 'join-path' ? binding.rest.find(({ name }) => name !== undefined) : undefined;
  return word ? { ...binding, problems: [{ kind: 'unknownParameter', word }] } : binding;
}
