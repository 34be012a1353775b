import type { Finding } from '../rules/rule';
import type { Selection } from '../service/feature-types';
import { statementBeingTyped } from '../service/unfinished';
import { inUnitAt } from '../service/units';
import type { Session } from './session';

/** An editor may send several keys as one change, and so does a completed name. More than this was pasted. */
const maxTypedLength = 16;

interface Run {
  readonly path: string;
  cursor: number;
  /** Where the cursor was at the last check. */
  checkedAt: number | undefined;
  /** The findings that were there before the present statement was touched. */
  earlier: ReadonlySet<string>;
  /** Those that were there before the first key. */
  readonly first: ReadonlySet<string>;
}

const identityOf = ({ rule, message }: Finding): string => `${rule} ${message}`;

/** Where one text differs from another: `removed` characters at `start` have become `inserted`. */
function difference(before: string, after: string): { start: number; removed: number; inserted: string } {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { start: head, removed: before.length - head - tail, inserted: after.slice(head, after.length - tail) };
}

/** Correct code is wrong until it is finished. What typing brings up waits until the user leaves the statement, pauses or saves. */
export class Typing {
  /** Of each open script, the findings of its last check. */
  private readonly checked = new Map<string, ReadonlySet<string>>();
  private run: Run | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly session: Session,
    private readonly onFinished: (path: string) => void,
  ) {}

  changed(path: string, before: string, after: string): void {
    const { start, removed, inserted } = difference(before, after);
    const isTyped = inserted.trim().length <= maxTypedLength && !/\S\s*\n/.test(inserted);
    if (!isTyped || this.run?.path !== path) this.finish();
    if (!isTyped) return;
    const first = this.checked.get(path) ?? new Set();
    const run = (this.run ??= { path, cursor: start, checkedAt: undefined, earlier: first, first });
    run.cursor = start + inserted.length;
    if (run.checkedAt !== undefined && run.checkedAt > start)
      run.checkedAt = Math.max(start, run.checkedAt + inserted.length - removed);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.finish(), this.session.host.typingPause).unref();
  }

  /** Without a place, the cursor is in no script. */
  cursorMoved(place: { path: string; selection: Selection } | undefined): void {
    const statement = place && this.statementIn(place.path);
    if (!place || !statement || !holds(statement, place.selection.start)) this.finish();
  }

  closed(path: string): void {
    this.checked.delete(path);
    if (this.isUnderWayIn(path)) this.finish();
  }

  finish(): void {
    const { run } = this;
    clearTimeout(this.timer);
    this.run = undefined;
    if (run) this.onFinished(run.path);
  }

  isUnderWayIn(path: string): boolean {
    return this.run?.path === path;
  }

  statementIn(path: string): Selection | undefined {
    const { run, session } = this;
    if (run?.path !== path || !session.service.isReadableScript(path)) return undefined;
    const { workspace } = session.service;
    return inUnitAt(workspace, path, run.cursor, (unit, { start }) => {
      const script = workspace.script(unit);
      const statement = statementBeingTyped(script, start);
      return statement && { source: script.source, ...statement };
    });
  }

  /** Of an open script's findings, those that need not wait. A half-typed value also spoils the statements after it. */
  sift(path: string, findings: readonly Finding[]): readonly Finding[] {
    const { run } = this;
    const [last, present] = [this.checked.get(path) ?? new Set<string>(), new Set(findings.map(identityOf))];
    this.checked.set(path, present);
    if (run?.path !== path) return findings;
    const statement = this.statementIn(path);
    if (!statement) run.earlier = present;
    else if (run.checkedAt === undefined || !holds(statement, run.checkedAt)) run.earlier = last;
    run.checkedAt = run.cursor;
    return findings.filter((finding) => {
      // An open brace or quote may be blamed on any line, and is closed only several statements later.
      if (finding.rule === 'unparsed-code') return run.first.has(identityOf(finding));
      return run.earlier.has(identityOf(finding)) || finding.span.end < (statement?.start ?? 0);
    });
  }
}

function holds({ start, end }: Selection, offset: number): boolean {
  return start <= offset && offset <= end;
}
