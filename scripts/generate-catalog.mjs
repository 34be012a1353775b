// Writes server/src/catalog/cmdlet-table.ts from pwsh's own metadata on Linux and on Windows, and from Microsoft's reference,
// which supplies what only 5.1 has. Run it with PowerShell 7.6 on Linux or macOS:
//   node scripts/generate-catalog.mjs CLONE_OF_MicrosoftDocs/PowerShell-Docs WHAT_export-cmdlets.ps1_PRINTS_ON_WINDOWS
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));
const modernVersions = ['7.4', '7.5', '7.6'];
const skippedModules = /^(ISE|PSWorkflow.*|PSReadLine|PSDiagnostics|Microsoft\.PowerShell\.(ODataUtils|Operation\.Validation))$/;
const commonParameters = /^(WhatIf|Confirm|InformationAction|InformationVariable|ProgressAction)$/;
/** Windows has its own versions of these modules, and their providers add parameters. */
const openModules = /^(PackageManagement|PowerShellGet|PSReadLine)$/;
/** 5.1 has these, although its reference leaves them out. */
const undocumentedOnDesktop = new Set(['Invoke-Command -RemoteDebug']);
/** By the release notes, where the reference documents a parameter late. */
const sinceCorrections = { 'Tee-Object -Encoding': '7.2' };
/** Where the reference is wrong about what a cmdlet writes to the pipeline. */
const outputCorrections = {
  always: /^(Compare-Object|Invoke-(Expression|History|WmiMethod)|Set-WmiInstance)$/,
  never: /^(Export-Clixml|Out-Default|Write-EventLog|New-EventLog)$/,
};

const shortTypes = {
  'system.management.automation.switchparameter': 'switch',
  switchparameter: 'switch',
  'system.string': 'string',
  'system.string[]': 'string[]',
  'system.int32': 'int',
  'system.object': 'object',
  'system.management.automation.scriptblock': 'scriptblock',
  'system.management.automation.scriptblock[]': 'scriptblock[]',
};

function typeName(type) {
  const name = type.toLowerCase().replace(/`.*|\s/g, '');
  return shortTypes[name] ?? name;
}

/** The reference often leaves out the namespace. */
const shortName = (type) => typeName(type).replace(/.*[.+]/, '');

function sinceIn(text) {
  const notice = /(?:added|introduced|available) (?:starting )?in (?:Windows )?PowerShell (?:Core )?v?([67](?:\.\d)?)/i;
  return notice.exec(text.replace(/\s+/g, ' '))?.[1].padEnd(3, '.0');
}

function parseParameter(section) {
  const field = (name) => new RegExp(`^${name}: *(.*)$`, 'm').exec(section)?.[1].trim() ?? '';
  const list = (name) => field(name).split(/, */).filter(Boolean);
  const use = {
    position: /^\d+$/.test(field('Position')) ? Number(field('Position')) : null,
    mandatory: field('Required').startsWith('True'),
    byValue: /True.*ByValue/.test(field('Accept pipeline input')),
    byPropertyName: /True.*ByPropertyName/.test(field('Accept pipeline input')),
  };
  return {
    name: /^\w+/.exec(section)[0],
    aliases: list('Aliases').filter((alias) => alias !== 'None'),
    type: field('Type'),
    dynamic: /dynamic parameter/i.test(section),
    sets: list('Parameter Sets').map((set) => ({ ...use, set: set === '(All)' ? '*' : set })),
    introduced: sinceIn(section),
  };
}

function parsePage(name, module, text) {
  const part = (title) => text.split(/^## /m).find((section) => section.startsWith(title)) ?? '';
  const parameters = part('PARAMETERS')
    .split(/^### -/m)
    .slice(1)
    .map(parseParameter);
  // Some pages count positions from 1.
  const positional = parameters.flatMap(({ sets }) => sets).filter(({ position }) => position !== null);
  const first = Math.min(...positional.map(({ position }) => position));
  for (const use of positional) use.position -= first;
  return {
    name,
    module,
    defaultSet: /^### (.+) \(Default\)/m.exec(part('SYNTAX'))?.[1],
    shouldProcess: parameters.some((parameter) => parameter.name === 'WhatIf'),
    parameters: parameters.filter((parameter) => !commonParameters.test(parameter.name)),
    outputs: [...part('OUTPUTS').matchAll(/^### (.*)/gm)].map((heading) => heading[1]),
    introduced: sinceIn(part('DESCRIPTION') + part('NOTES')),
  };
}

function readReference(clone, version) {
  const pages = new Map();
  const folder = join(clone, 'reference', version);
  for (const module of readdirSync(folder, { withFileTypes: true })) {
    if (!module.isDirectory() || skippedModules.test(module.name)) continue;
    for (const file of readdirSync(join(folder, module.name)).filter((name) => /^\w+-\w+\.md$/.test(name))) {
      const text = readFileSync(join(folder, module.name, file), 'utf8').replaceAll('\r', '');
      pages.set(file.slice(0, -3).toLowerCase(), parsePage(file.slice(0, -3), module.name, text));
    }
  }
  return pages;
}

const isCalled = (parameter, name) =>
  [parameter.name, ...parameter.aliases].some((own) => own.toLowerCase() === name.toLowerCase());
const parameterOf = (cmdlet, name) => cmdlet?.parameters.find((parameter) => parameter.name.toLowerCase() === name.toLowerCase());

/** The version that the reference names; else the first whose reference has it, where 6.0 stands for "by 7.4". */
function firstVersion(entries) {
  const index = entries.findIndex(Boolean);
  if (index !== 0) return modernVersions.at(index);
  return entries[0].introduced ?? '6.0';
}

function outputOf(cmdlet, page) {
  const corrected = Object.keys(outputCorrections).find((output) => outputCorrections[output].test(cmdlet.name));
  if (corrected) return corrected;
  const isSilent = page?.outputs.some((output) => output.startsWith('None')) ?? true;
  if (isSilent && parameterOf(cmdlet, 'PassThru')) return 'withPassThru';
  return isSilent && page?.outputs.length === 1 ? 'never' : 'always';
}

function mergeParameters(base, windows, desktop, modern) {
  const hasProviders = /-(Item|ChildItem|ItemProperty|Content)$/.test(base.name);
  const onlyOnWindows = windows?.parameters.filter(({ name }) => !base.parameters.some((known) => isCalled(known, name))) ?? [];
  const merged = { parameters: [...base.parameters, ...onlyOnWindows] };
  for (const parameter of [...(modern.at(-1)?.parameters ?? []), ...(desktop?.parameters ?? [])]) {
    if (merged.parameters.some((known) => isCalled(known, parameter.name))) continue;
    merged.parameters.push({
      ...parameter,
      // The reference names the sets in its own way.
      sets: [{ set: '*', position: null }],
      dynamic: hasProviders && parameter.name !== 'UseTransaction',
      desktopOnly: !parameterOf(modern.at(-1), parameter.name),
    });
  }
  return merged.parameters.map((found) => {
    const documentedTypes = [desktop, ...modern].flatMap((page) => parameterOf(page, found.name)?.type || []);
    const parameter = { ...found, typeVaries: documentedTypes.some((type) => shortName(type) !== shortName(found.type)) };
    if (!desktop) return parameter;
    const old = desktop.parameters.find(({ name }) => isCalled(parameter, name));
    if (old) {
      const modernAliases = parameter.aliases.filter((alias) => /^(LP|Path)$/.test(alias) && !isCalled(old, alias));
      return { ...parameter, modernAliases };
    }
    const documented = modern.map((page) => parameterOf(page, parameter.name));
    const isNew = documented.some(Boolean) && !undocumentedOnDesktop.has(`${base.name} -${parameter.name}`);
    return {
      ...parameter,
      since: isNew ? (sinceCorrections[`${base.name} -${parameter.name}`] ?? firstVersion(documented)) : undefined,
    };
  });
}

function formatSet({ set, position, ...flags }) {
  const traits = ['mandatory', 'byValue', 'byPropertyName', 'remaining'].filter((flag) => flags[flag]);
  return `${set.replace(/[^\w*]/g, '')}(${[...(position === null ? [] : [position]), ...traits].join(',')})`;
}

function formatLine(words, traits) {
  const present = Object.entries(traits).filter(([, value]) => value && value.length !== 0);
  return [...words, ...present.map(([name, value]) => (value === true ? name : `${name}=${value}`))].join(' ');
}

function formatParameter({ name, type, sets, aliases, modernAliases, dynamic, since, desktopOnly, typeVaries }) {
  return `  ${formatLine([name, typeName(type), ...sets.map(formatSet)], { aliases, modernAliases, dynamic, since, desktopOnly, typeVaries })}`;
}

function formatCmdlet(live, windows, desktop, modern) {
  const base = live ?? windows ?? modern.at(-1) ?? desktop;
  // ThreadJob can be installed on 5.1.
  const isNew = !desktop && modern.some(Boolean) && !base.module.endsWith('ThreadJob');
  const output = outputOf(base, modern.at(-1) ?? desktop);
  const header = formatLine([base.name, base.module], {
    default: base.defaultSet?.replace(/\W/g, ''),
    output: output === 'always' ? undefined : output,
    shouldProcess: base.shouldProcess,
    since: isNew && firstVersion(modern),
    // The modules of Windows itself load in PowerShell 7 too.
    desktopOnly: !live && !modern.at(-1) && !base.module.endsWith('LocalAccounts'),
    windowsOnly: !live,
    incomplete: openModules.test(base.module),
  });
  return [header, ...mergeParameters(base, windows, desktop, modern).map(formatParameter)].join('\n');
}

const [clone, windowsExport] = process.argv.slice(2);
if (!windowsExport || !existsSync(join(clone, 'reference', '5.1'))) {
  console.error('Name a clone of MicrosoftDocs/PowerShell-Docs, and a file with what export-cmdlets.ps1 prints on Windows.');
  process.exit(2);
}
const exported = execFileSync('pwsh', ['-NoProfile', '-File', fromHere('export-cmdlets.ps1')], {
  encoding: 'utf8',
  maxBuffer: 2 ** 28,
});
const byKey = (json) => new Map(JSON.parse(json).map((cmdlet) => [cmdlet.name.toLowerCase(), cmdlet]));
const [live, windows] = [byKey(exported), byKey(readFileSync(windowsExport, 'utf8'))];
const desktop = readReference(clone, '5.1');
const modern = modernVersions.map((version) => readReference(clone, version));
const keys = [...new Set([...live.keys(), ...desktop.keys(), ...modern.at(-1).keys()])].sort();
const table = keys.map((key) =>
  formatCmdlet(
    live.get(key),
    windows.get(key),
    desktop.get(key),
    modern.map((pages) => pages.get(key)),
  ),
);
writeFileSync(
  fromHere('../server/src/catalog/cmdlet-table.ts'),
  `// Written by scripts/generate-catalog.mjs; cmdlets.ts describes the format.\nexport const cmdletTable: string = \`\n${table.join('\n')}\n\`;\n`,
);
console.log(`${keys.length} cmdlets`);
