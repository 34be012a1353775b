// The language server on the files of real folders.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { timed, uriOf, withServer } from './client.mjs';
import { baselineFor, startNode, timeByTurns } from './command-line.mjs';
import { milliseconds, percentile, printTable, ratio } from './figures.mjs';
import { nameOf, scriptsIn } from './workloads.mjs';

const wantedLines = 2500;
const editsInScript = 30;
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

/** Types a space before paths all over the script. That changes the statement's text, and leaves it valid. */
function editsToHover(script) {
  const { folder, uri, text } = script;
  return withServer(folder, async (editor) => {
    await editor.open(uri, text).then(() => editor.published(uri));
    const places = await placesIn(editor, script);
    const count = Math.min(places.length, editsInScript);
    const times = [];
    for (let index = 0; index < count; index++) {
      const start = places[Math.floor((index * places.length) / count)];
      const hover = (shift) => editor.ask(uri, 'hover', { position: { ...start, character: start.character + shift } });
      if (!(await hover(1))) continue;
      const published = editor.published(uri);
      times.push(await timed('Hover', () => editor.edit(uri, { start, end: start }, ' ').then(() => hover(2))));
      await published;
    }
    return times;
  });
}

async function benchEdits(scripts, runs) {
  const [node] = timeByTurns([startNode], runs * 4);
  const rows = [];
  for (const script of lowest(scripts, ({ lines }) => Math.abs(lines.length - wantedLines)).slice(0, subjects * 3)) {
    const times = rows.length < subjects ? await editsToHover(script) : [];
    if (times.length < Math.min(10, script.lines.length / 100)) continue;
    const [median, high] = [percentile(times, 0.5), percentile(times, 0.9)];
    rows.push([nameOf(script), script.lines.length, times.length, milliseconds(median), milliseconds(high), ratio(high, node)]);
  }
  printTable(`An edit, to the next hover (node -e 0 takes ${milliseconds(node)})`, [
    ['Script', 'Lines', 'Edits', 'Median', '90th percentile', 'Ratio'],
    ...rows,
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
      const [start] = await placesIn(editor, script);
      if (!start) continue;
      const { uri } = script;
      // Saving ends the typing, which other scripts wait for.
      const save = () => editor.connection.sendNotification('textDocument/didSave', { textDocument: { uri } });
      const edit = () => editor.edit(uri, { start, end: start }, ' ').then(save);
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
