import assert from 'node:assert/strict';
import { applyEdits } from '../service/fixes';
import { Workspace } from '../service/workspace';
import { parse } from '../syntax/parse';
import { memoryFiles, watched } from './memory-files';

const machines = {
  unix: { platform: 'unix', home: '/home/me', temp: '/tmp', folders: new Map() },
  windows: {
    platform: 'windows',
    home: 'C:\\Users\\me',
    temp: 'C:\\Temp',
    folders: new Map([['appdata', 'C:\\Users\\me\\AppData']]),
  },
};

/**
 * Opens a script in a workspace at `/w` or `c:/w`. `‸` marks the cursor, and two of them a selection.
 * `files` is a list of empty files or a record of texts, by their path from the workspace. `touched` lists what the disk was asked for.
 */
export function openScript(
  marked,
  { files = [], platform = 'unix', at = 'main.ps1', targets = undefined, root = undefined } = {},
) {
  const top = root ?? (platform === 'windows' ? 'c:/w' : '/w');
  const text = marked.replaceAll('‸', '');
  const path = at.startsWith('untitled:') ? at : `${top}/${at}`;
  const entries = Array.isArray(files) ? files.map((name) => [name, '']) : Object.entries(files);
  const texts = Object.fromEntries(entries.map(([name, content]) => [`${top}/${name}`, content]));
  if (path !== at) texts[path] = text;
  const { files: disk, touched } = watched(memoryFiles(texts, { platform }));
  const workspace = new Workspace(disk, { folders: [top], flagTargets: targets });
  workspace.setBuffer(path, text);
  const start = marked.indexOf('‸');
  const selection = { start, end: Math.max(start, marked.lastIndexOf('‸') - 1) };
  return { workspace, path, top, text, offset: start, selection, machine: machines[platform], touched };
}

/** The text after some edits, which must leave it parsing. */
export function edited(text, edits) {
  const result = applyEdits(text, edits);
  assert.deepEqual(
    parse({ path: '/edited.ps1', text: result }).problems.map(({ message }) => message),
    [],
    result,
  );
  return result;
}
