import { commands, type ExtensionContext, window } from 'vscode';
import { followAttention } from './attention';
import { assumeConditions } from './conditions';
import { convertPath, insertPath, normalizePath } from './edit-commands';
import { openExample, showRule } from './help';
import { watchMissedReferences } from './missed-references';
import { PathMapView } from './path-map';
import { forgetAnswers, resolveHere } from './resolve-here';
import { Server } from './server';
import { selectTargets, showTargetsInStatusBar } from './targets';
import { checkWorkspace, findFileReferences } from './workspace-commands';
import { generateWrapper } from './wrappers';

let running: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const output = window.createOutputChannel('Pathwise', { log: true });
  const server = new Server(context.asAbsolutePath('dist/server.js'), output);
  const pathMap = new PathMapView(server);
  running = server;
  context.subscriptions.push(
    output,
    pathMap,
    showTargetsInStatusBar(server),
    watchMissedReferences(server),
    followAttention(server),
    commands.registerCommand('pathwise.resolveHere', () => resolveHere(server, context.workspaceState)),
    commands.registerCommand('pathwise.forgetAnswers', () => forgetAnswers(context.workspaceState)),
    commands.registerCommand('pathwise.showPathMap', () => pathMap.show()),
    commands.registerCommand('pathwise.mapFile', () => pathMap.show('file')),
    commands.registerCommand('pathwise.mapWorkspace', () => pathMap.show('workspace')),
    commands.registerCommand('pathwise.refreshPathMap', () => pathMap.refresh()),
    commands.registerCommand('pathwise.checkWorkspace', () => checkWorkspace(server)),
    commands.registerCommand('pathwise.selectTargets', () => selectTargets(server)),
    commands.registerCommand('pathwise.assumeConditions', () => assumeConditions(server)),
    commands.registerCommand('pathwise.normalizePath', () => normalizePath(server)),
    commands.registerCommand('pathwise.convertPath', (form) => convertPath(server, form)),
    commands.registerCommand('pathwise.insertPath', (file) => insertPath(server, file)),
    commands.registerCommand('pathwise.findFileReferences', (file) => findFileReferences(server, file)),
    commands.registerCommand('pathwise.generateWrapper', (wrapper) => generateWrapper(server, wrapper)),
    commands.registerCommand('pathwise.showRule', (rule) => showRule(server, context.extensionUri, rule)),
    commands.registerCommand('pathwise.openExample', () => openExample(context.extensionUri)),
    commands.registerCommand('pathwise.restart', () => server.restart()),
    commands.registerCommand('pathwise.showOutput', () => output.show()),
  );
  await commands.executeCommand('setContext', 'pathwise.active', true);
  await server.client.start();
}

export async function deactivate(): Promise<void> {
  await running?.client.dispose();
}
