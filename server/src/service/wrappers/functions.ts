// Both kinds drive the cmdlet through a steppable pipeline: input streams, and a cmdlet such as Sort-Object still sees all of it.
import type { CmdletInfo, ParameterInfo, ParameterSetUse } from '../../catalog/types';

export interface AddedParameter {
  readonly name: string;
  /** As in a param block. */
  readonly declaration: string;
}

export interface Proxy {
  readonly name: string;
  readonly cmdlet: CmdletInfo;
  readonly added: readonly AddedParameter[];
  /** Lines that run before the cmdlet starts. */
  readonly before?: readonly string[];
  /** A command that the cmdlet's output goes through. */
  readonly filter?: string;
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `    ${line}`);
}

export function braced(head: string, lines: readonly string[]): string[] {
  return [`${head} {`, ...indented(lines), '}'];
}

/** Reports a failure as the function's own, at the line that called it. */
export function guarded(lines: readonly string[]): string[] {
  return [...braced('try', lines), ...braced('catch', ['$PSCmdlet.ThrowTerminatingError($_)'])];
}

export function functionText(name: string, lines: readonly string[]): string {
  return `${braced(`function ${name}`, lines).join('\n')}\n`;
}

/** By its plain name, a function that has the cmdlet's name would call itself. */
function qualifiedName({ module, name }: CmdletInfo): string {
  return `${module}\\${name}`;
}

/** Not an advanced function, so that `$args` takes whatever parameters the cmdlet has. */
export function shortWrapper(name: string, cmdlet: CmdletInfo, bound: string): string {
  return functionText(name, [
    ...braced('begin', [
      '# Splatting $args would take -Switch:$false apart, so such pairs go into a table.',
      '$named = @{}',
      '$rest = @(for ($i = 0; $i -lt $args.Count; $i++) {',
      `    if ("$($args[$i])" -match '^-(\\w+):$') { $named[$Matches[1]] = $args[++$i] } else { , $args[$i] }`,
      '})',
      `$call = { ${[qualifiedName(cmdlet), bound, '@named @rest'].filter(Boolean).join(' ')} }`,
      '$pipeline = $call.GetSteppablePipeline($MyInvocation.CommandOrigin)',
      'try { $pipeline.Begin($MyInvocation.ExpectingInput, $ExecutionContext) } catch { throw }',
    ]),
    'process { $pipeline.Process($_) }',
    'end { $pipeline.End() }',
  ]);
}

const shortTypeNames: Readonly<Record<string, string>> = {
  'system.int32[]': 'int[]',
  'system.object[]': 'object[]',
  'system.collections.hashtable': 'hashtable',
  'system.management.automation.pscredential': 'pscredential',
  'system.management.automation.psobject': 'psobject',
  'system.management.automation.psobject[]': 'psobject[]',
  'system.management.automation.scriptblock[]': 'scriptblock[]',
};

/**
 * The cmdlet converts and validates its own arguments, and some types differ between versions, as that of -Encoding does.
 * So an uncommon type is declared only where it decides which parameter an unnamed argument or piped object goes to.
 */
function declaredType({ type, typeVaries, sets, since, desktopOnly }: ParameterInfo): string | undefined {
  // Before 7.6, -ChildPath of Join-Path is one string and refuses a list of one.
  if (typeVaries && !sets.some(({ byValue }) => byValue)) return undefined;
  const common = type.includes('.') ? shortTypeNames[type] : type;
  const decidesBinding = sets.some(({ set, byValue, position }) => byValue || (position !== undefined && set !== '*'));
  return common ?? (decidesBinding && !since && !desktopOnly && type !== 'system.nullable' ? type : undefined);
}

function attributeOf({ set, position, mandatory, byValue, byPropertyName, remaining }: ParameterSetUse): string {
  const settings = [
    set !== '*' && `ParameterSetName = '${set}'`,
    mandatory && 'Mandatory',
    position !== undefined && `Position = ${position}`,
    byValue && 'ValueFromPipeline',
    byPropertyName && 'ValueFromPipelineByPropertyName',
    remaining && 'ValueFromRemainingArguments',
  ];
  return `[Parameter(${settings.filter(Boolean).join(', ')})]`;
}

function declarationOf(parameter: ParameterInfo): string[] {
  const { name, sets, aliases, path } = parameter;
  const type = declaredType(parameter);
  const attributes = sets.map(attributeOf);
  const isMandatory = type !== 'switch' && sets.some(({ mandatory }) => mandatory);
  return [
    ...(attributes.join() === '[Parameter()]' ? [] : attributes),
    // Whether an empty value will do is for the cmdlet to say.
    ...(isMandatory ? ['[AllowNull()] [AllowEmptyString()] [AllowEmptyCollection()]'] : []),
    ...(path?.wildcards || path?.desktopWildcards ? ['[SupportsWildcards()]'] : []),
    ...(aliases.length > 0 ? [`[Alias(${aliases.map((alias) => `'${alias}'`).join(', ')})]`] : []),
    type ? `[${type}] $${name}` : `$${name}`,
  ];
}

function paramBlock({ cmdlet, added }: Proxy): string[] {
  const declarations = [
    ...cmdlet.parameters.filter(({ dynamic, key }) => !dynamic && key !== 'usetransaction').map(declarationOf),
    ...added.map(({ declaration }) => [declaration]),
  ];
  const lines = declarations.flatMap((declaration, index) =>
    index === declarations.length - 1 ? declaration : [...declaration.slice(0, -1), `${declaration.at(-1)},`, ''],
  );
  const binding = [
    cmdlet.defaultSet && `DefaultParameterSetName = '${cmdlet.defaultSet}'`,
    cmdlet.supportsShouldProcess && 'SupportsShouldProcess',
    'PositionalBinding = $false',
  ];
  return [`[CmdletBinding(${binding.filter(Boolean).join(', ')})]`, 'param(', ...indented(lines), ')'];
}

/** Declaring a provider's parameters outright would make `Get-ChildItem -r` ambiguous, and would miss other providers' own. */
function dynamicParamBlock(cmdlet: CmdletInfo): string[] {
  if (!cmdlet.parameters.some(({ dynamic }) => dynamic)) return [];
  const takesPath = cmdlet.parameters.some(({ key }) => key === 'path');
  return [
    ...braced('dynamicparam', [
      ...(takesPath
        ? ["$givenPath = @($PSBoundParameters['Path']; $PSBoundParameters['LiteralPath']; '.').Where({ $_ }, 'First')[0]"]
        : []),
      `$wrapped = $ExecutionContext.InvokeCommand.GetCommand('${qualifiedName(cmdlet)}', 'Cmdlet'${takesPath ? ', @($givenPath)' : ''})`,
      '$offered = [Management.Automation.RuntimeDefinedParameterDictionary]::new()',
      ...braced('foreach ($one in @($wrapped.Parameters.Values).Where({ $_.IsDynamic }))', [
        '$offered[$one.Name] = [Management.Automation.RuntimeDefinedParameter]::new($one.Name, $one.ParameterType, $one.Attributes)',
      ]),
      '$offered',
    ]),
    '',
  ];
}

export function proxyFunction(proxy: Proxy): string {
  const { name, cmdlet, added, before = [], filter } = proxy;
  return functionText(name, [
    '<#',
    `.ForwardHelpTargetName ${qualifiedName(cmdlet)}`,
    `.ForwardHelpCategory ${cmdlet.module.endsWith('.Archive') ? 'Function' : 'Cmdlet'}`,
    '#>',
    ...paramBlock(proxy),
    '',
    ...dynamicParamBlock(cmdlet),
    ...braced(
      'begin',
      guarded([
        ...added.map((parameter) => `$null = $PSBoundParameters.Remove('${parameter.name}')`),
        ...before,
        `$wrappedCall = { ${qualifiedName(cmdlet)} @PSBoundParameters${filter ? ` | ${filter}` : ''} }`,
        '$steppablePipeline = $wrappedCall.GetSteppablePipeline($MyInvocation.CommandOrigin)',
        '$steppablePipeline.Begin($PSCmdlet)',
      ]),
    ),
    '',
    ...braced('process', guarded(['$steppablePipeline.Process($_)'])),
    '',
    ...braced('end', guarded(['$steppablePipeline.End()'])),
  ]);
}
