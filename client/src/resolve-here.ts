import { commands, env, type Memento, type QuickPickItem, QuickPickItemKind, Selection, Uri, window, workspace } from 'vscode';
import type { ShownPlace, ShownReading } from '../../server/src/lsp/protocol';
import type { Answers, Question } from '../../server/src/service/feature-types';
import { confirmBriefly, inert, tell } from './messages';
import { activePlace, type Place } from './place';
import type { Server } from './server';
import { shortList } from './targets';

const title = 'Resolve Here';
const storageKey = 'answers';

/** By the URI of what the answers hold for. */
type Remembered = Readonly<Record<string, Answers>>;

/** A parameter means something else in each script; the other answers hold for the whole workspace folder. */
function scopeOf(script: Uri, key: string): string {
  return (/^(?:script$|\$(?!env:))/.test(key) ? script : (workspace.getWorkspaceFolder(script)?.uri ?? script)).toString();
}

function recall(state: Memento, script: Uri): Answers {
  const remembered = state.get<Remembered>(storageKey, {});
  return { ...remembered[scopeOf(script, 'location')], ...remembered[script.toString()] };
}

/** False if the user gives up. An empty answer is forgotten. */
async function ask(state: Memento, script: Uri, { key, prompt, suggestion }: Question): Promise<boolean> {
  const answer = await window.showInputBox({
    title,
    prompt: inert(prompt),
    value: recall(state, script)[key] ?? suggestion,
    placeHolder: 'Leave this empty to keep it unknown',
    ignoreFocusOut: true,
  });
  if (answer === undefined) return false;
  const remembered = state.get<Remembered>(storageKey, {});
  const scope = scopeOf(script, key);
  const answers = Object.entries({ ...remembered[scope], [key]: answer }).filter(([, text]) => text !== '');
  await state.update(storageKey, { ...remembered, [scope]: Object.fromEntries(answers) });
  return true;
}

export async function forgetAnswers(state: Memento): Promise<void> {
  await state.update(storageKey, undefined);
  confirmBriefly('Resolve Here will ask again.');
}

interface Item extends QuickPickItem {
  readonly action?: () => Thenable<unknown>;
  readonly reading?: ShownReading;
  readonly question?: Question;
}

const states = { file: 'a file', folder: 'a folder', absent: 'does not exist yet', unchecked: undefined };
const statuses = { known: undefined, partial: 'partly known', unknown: 'unknown', error: 'PowerShell would fail' };

function describe(reading: ShownReading, all: readonly ShownReading[]): string {
  const differsByTarget = all.some(({ targets }) => targets.join() !== reading.targets.join());
  return [
    reading.reader && `as ${reading.reader} reads it`,
    differsByTarget && `on ${shortList(reading.targets)}`,
    statuses[reading.status],
    reading.local && states[reading.local.state],
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Only a local window can open the system's file manager. */
function revealCommandFor(uri: Uri): string | undefined {
  if (workspace.getWorkspaceFolder(uri)) return 'revealInExplorer';
  return env.remoteName ? undefined : 'revealFileInOS';
}

function actionsFor({ status, text, local, replacement }: ShownReading, place: Place): Item[] {
  const items: Item[] = [];
  if (status === 'known' || status === 'partial') {
    items.push({
      label: '$(copy) Copy',
      action: () => env.clipboard.writeText(text).then(() => confirmBriefly(`copied ${text}`)),
    });
  }
  if (local?.state === 'file') {
    items.push({ label: '$(go-to-file) Open', action: () => commands.executeCommand('vscode.open', Uri.parse(local.uri)) });
  } else if (local?.state === 'absent') {
    const unsaved = Uri.parse(local.uri).with({ scheme: 'untitled' });
    items.push({ label: '$(new-file) Open as a new file', action: () => window.showTextDocument(unsaved) });
  }
  const nearest = local?.nearestUri === undefined ? undefined : Uri.parse(local.nearestUri);
  const reveal = nearest && revealCommandFor(nearest);
  if (reveal) {
    const label = local?.state === 'absent' ? 'Reveal the nearest folder' : 'Reveal';
    items.push({ label: `$(folder-opened) ${label}`, action: () => commands.executeCommand(reveal, nearest) });
  }
  if (replacement) items.push({ label: '$(replace) Replace with the literal', action: () => place.apply([replacement]) });
  return items;
}

/** The actions are those of one reading; picking another makes it that one. Gives the question that the user wants again, if any. */
async function offer(
  place: Place,
  shown: ShownPlace,
  answers: Answers,
  chosen = shown.readings[0],
): Promise<Question | undefined> {
  const { readings, questions } = shown;
  const actions = chosen ? actionsFor(chosen, place) : [];
  const picked = await window.showQuickPick<Item>(
    [
      ...readings.map((reading) => ({
        label: (readings.length === 1 ? '' : reading === chosen ? '$(check) ' : '$(blank) ') + inert(reading.text),
        detail: describe(reading, readings) || undefined,
        ...(reading === chosen ? { action: actions[0]?.action } : { reading }),
      })),
      { label: '', kind: QuickPickItemKind.Separator },
      ...actions,
      { label: 'your answers', kind: QuickPickItemKind.Separator },
      ...questions.map((question) => ({
        label: `$(edit) ${inert(answers[question.key] ?? 'Not given')}`,
        description: inert(question.prompt),
        question,
      })),
    ],
    { title, placeHolder: 'Enter copies the path' },
  );
  if (picked?.reading) return offer(place, shown, answers, picked.reading);
  await picked?.action?.();
  return picked?.question;
}

export async function resolveHere(server: Server, state: Memento): Promise<void> {
  const place = activePlace(server);
  if (!place) return;
  const script = place.editor.document.uri;
  const asked = new Set<string>();
  for (;;) {
    const answers = recall(state, script);
    const outcome = await server.ask('pathwise/resolveHere', { ...place.params, answers });
    if ('refusal' in outcome) return tell(outcome.refusal);
    const { start, end } = place.rangeOf(outcome.range);
    place.editor.selection = new Selection(start, end);
    // Once the reading that holds here is known, the other questions wait in the list.
    const open = outcome.readings[0]?.status === 'known' ? [] : outcome.questions;
    const question = open.find(({ key }) => !(key in answers) && !asked.has(key)) ?? (await offer(place, outcome, answers));
    if (!question || !(await ask(state, script, question))) return;
    asked.add(question.key);
  }
}
