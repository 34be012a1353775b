// The language server on the files of real folders.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { timed, uriOf, withServer } from './client.mjs';
import { baselineFor, startNode, timeByTurns } from './command-line.mjs';
import { milliseconds, percentile, printTable, ratio } from './figures.mjs';
import { nameOf, scriptsIn } from './workloads.mjs';

const wantedLines = 2500;
const editsInScript = 20;
const openFiles = 200;
/** How many scripts are edited, and how many renamed. */
const subjects = 3;

const lowest = (items, scoreOf) => items.toSorted((a, b) => scoreOf(a) - scoreOf(b));

/** Where an argument that is a path starts, one a line. */
async function placesIn(editor, { uri, lines }) {
  const uses = await editor.connection.sendRequest('pathwise/pathMap', { uri });
  const starts = uses.filter(({ location }) => location.uri === uri).map(({ location }) => location.range.start);
  const isArgument = ({ line, character }) => /\S $/.test(lines[line].slice(0, character));
  return [...new Map(starts.filter(isArgument).map((start) => [start.line, start])).values()];
}

/** What is typed for one path, in turn: where, given the path's place and the indent of its line, and what. */
const edits = {
  'A blank': ({ character }) => [character, ' '],
  'A new statement': (_, indent) => [indent, "$typed = 'a'; "],
  'A letter in a string': (_, indent) => [indent + "$typed = 'a".length, 'b'],
};

/** Whether another statement may be put at the start of a line. */
function startsStatement(lines, line) {
  return /^\s*(\w+-\w|\$[\w:]+ *=|if *\(|[.&] )/i.test(lines[line]) && !/[`|,(]\s*$/.test(lines[line - 1] ?? '');
}

/** Makes each kind of edit that fits on lines all over the script, and gives the times by kind. */
function editsToHover(script) {
  const { folder, uri, text, lines } = script;
  return withServer(folder, async (editor) => {
    await editor.open(uri, text).then(() => editor.published(uri));
    const places = await placesIn(editor, script);
    const count = Math.min(places.length, editsInScript);
    const times = new Map(Object.keys(edits).map((kind) => [kind, []]));
    for (let index = 0; index < count; index++) {
      const place = places[Math.floor((index * places.length) / count)];
      const position = { ...place, character: place.character + 1 };
      const hover = () => editor.ask(uri, 'hover', { position });
      const kinds = Object.entries(edits).slice(0, startsStatement(lines, place.line) ? undefined : 1);
      for (const [kind, editAt] of (await hover()) ? kinds : []) {
        const [character, typed] = editAt(place, lines[place.line].search(/\S/));
        const [start, published] = [{ line: place.line, character }, editor.published(uri)];
        position.character += typed.length;
        times.get(kind).push(await timed('Hover', () => editor.edit(uri, { start, end: start }, typed).then(hover)));
        await published;
      }
    }
    return times;
  });
}

async function benchEdits(scripts, runs) {
  const [node] = timeByTurns([startNode], runs * 4);
  const tables = [];
  for (const script of lowest(scripts, ({ lines }) => Math.abs(lines.length - wantedLines)).slice(0, subjects * 3)) {
    const byKind = tables.length < subjects ? [...(await editsToHover(script))] : [];
    if ((byKind[0]?.[1].length ?? 0) < Math.min(10, script.lines.length / 100)) continue;
    const figures = (times) => [percentile(times, 0.5), percentile(times, 0.9)].map(milliseconds);
    const rowOf = ([kind, times]) => [kind, times.length, ...figures(times), ratio(percentile(times, 0.9), node)];
    tables.push(
      byKind.filter(([, times]) => times.length > 0).map((one) => [nameOf(script), script.lines.length, ...rowOf(one)]),
    );
  }
  printTable(`An edit, to the next hover (node -e 0 takes ${milliseconds(node)})`, [
    ['Script', 'Lines', 'Edit', 'Edits', 'Median', '90th percentile', 'Ratio'],
    ...tables.flat(),
  ]);
}

/** The scripts that a change has checked, and the server's processor time, until it has been idle for a while. */
async function costOf(editor, change) {
  const [start, count] = [await editor.measure('processorTime'), editor.checked.length];
  await change();
  let [before, now] = [-Infinity, start];
  while (now - before > 10) {
    await sleep(400);
    [before, now] = [now, await editor.measure('processorTime')];
  }
  return [new Set(editor.checked.slice(count)).size, milliseconds(now - start)];
}

/** On a copy, since it creates a file. */
async function benchOpenFiles(folder, scratch) {
  const copy = join(scratch, 'open', basename(folder));
  cpSync(folder, copy, { recursive: true, filter: (path) => !/^(\.git|node_modules)$/.test(basename(path)) });
  mkdirSync(join(copy, '.git'));
  const all = scriptsIn(copy);
  const open = all.filter((_, index) => index % Math.max(1, Math.floor(all.length / openFiles)) === 0).slice(0, openFiles);
  await withServer(copy, async (editor) => {
    const openAll = () => Promise.all(open.map(({ uri, text }) => editor.open(uri, text).then(() => editor.published(uri))));
    const rows = [['Opening them', ...(await costOf(editor, openAll))]];
    for (const script of lowest(open, ({ lines }) => -lines.length)) {
      const { uri, lines } = script;
      const place = (await placesIn(editor, script)).find(({ line }) => startsStatement(lines, line));
      if (!place) continue;
      const start = { line: place.line, character: 0 };
      // Saving ends the typing, which other scripts wait for.
      const save = () => editor.connection.sendNotification('textDocument/didSave', { textDocument: { uri } });
      const edit = () => editor.edit(uri, { start, end: start }, "$typed = 'a'; ").then(save);
      rows.push([`An edit in ${basename(script.path)}`, ...(await costOf(editor, edit))]);
      break;
    }
    writeFileSync(join(copy, 'x.log'), '');
    const changes = [{ uri: uriOf(join(copy, 'x.log')), type: 1 }];
    const create = () => editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
    rows.push(['Creating x.log', ...(await costOf(editor, create))]);
    printTable(`With ${open.length} scripts of ${basename(folder)} open`, [
      ['Change', 'Scripts checked', 'Processor time'],
      ...rows,
    ]);
  });
}

/** The script whose name the most others hold. */
function mostUsed(scripts) {
  const users = new Map();
  for (const { text } of scripts)
    for (const name of new Set(text.toLowerCase().match(/(?<![\w.-])[\w.-]+\.ps1\b/g)))
      users.set(name, (users.get(name) ?? 0) + 1);
  const counted = scripts.map((script) => ({ ...script, users: users.get(basename(script.path).toLowerCase()) ?? 0 }));
  return lowest(counted, (script) => -script.users)[0];
}

async function benchRenames(groups, scratch, runs) {
  const rows = [];
  const candidates = groups.map((scripts) => ({ scripts, script: mostUsed(scripts) })).filter(({ script }) => script?.users);
  for (const { scripts, script } of lowest(candidates, (one) => -one.script.users).slice(0, subjects)) {
    const files = [{ oldUri: script.uri, newUri: uriOf(script.path.replace(/\.ps1$/i, 'Renamed.ps1')) }];
    const times = [];
    let edit;
    while (times.length < runs) {
      await withServer(script.folder, async ({ connection }) => {
        const start = performance.now();
        edit = await connection.sendRequest('workspace/willRenameFiles', { files });
        times.push(performance.now() - start);
      });
    }
    const [ours, [theirs]] = [percentile(times, 0.5), timeByTurns([baselineFor(scripts, scratch)], runs)];
    const edited = Object.keys(edit?.changes ?? {}).length;
    rows.push([nameOf(script), scripts.length, edited, milliseconds(ours), milliseconds(theirs), ratio(ours, theirs)]);
  }
  printTable('The first rename of a much-used script', [
    ['Script', 'Among', 'Files edited', 'Time', 'pwsh ParseFile', 'Ratio'],
    ...rows,
  ]);
}

export async function benchEditor({ scratch, folders, runs }) {
  const groups = folders.map(scriptsIn);
  await benchEdits(groups.flat(), runs);
  const [fitting] = lowest(groups, ({ length }) => (length >= openFiles ? length - openFiles : 1e6 - length));
  await benchOpenFiles(folders[groups.indexOf(fitting)], scratch);
  await benchRenames(groups, scratch, runs);
}
