import type { Meter } from '../../values/dotnet/regex-match';
import type { Cell } from '../../values/value';
import { payForItems } from './costs';

type AnyCell = Cell<unknown>;

interface Change {
  readonly cell: AnyCell;
  value: unknown;
  readonly next: Changes;
}

/** The cells that one way through the code changed, each once, with their values at its end. */
export type Changes = Change | undefined;

/** A place that jumps go to: the end of a function or loop, or a `catch`. */
export interface Landing {
  readonly mark: number;
  arrivals: readonly Changes[];
}

/** Merging visits every cell once for each way, so more ways than this are merged by halves. */
const maxWays = 32;

const noArrivals: readonly Changes[] = [];

/** Counts the passes that mark each cell which they meet, which costs less than keeping a set. */
let pass = 0;

export function newCell<T>(value: T, merge: Cell<T>['merge'], owner?: Cell<boolean>): Cell<T> {
  return { value, merge, owner, pass: 0 };
}

/**
 * All that a script can change lives in cells, and every write is logged. A branch runs, is taken back, and is then
 * merged with its siblings, so that its cost depends on what it changes and not on how much state there is.
 */
export class State {
  /** False after a jump, until the place that it goes to. */
  alive = true;
  private readonly unreachable = newCell(false, either);
  private hasUnreachableWays = false;
  private readonly cells: AnyCell[] = [];
  private readonly earlier: unknown[] = [];
  /** The part of the two arrays that is in use; shortening an array is slow. */
  private size = 0;

  constructor(readonly meter: Meter) {}

  set<T>(cell: Cell<T>, value: T): void {
    if (cell.value === value) return;
    this.cells[this.size] = cell as AnyCell;
    this.earlier[this.size++] = cell.value;
    cell.value = value;
  }

  /** Whether the present way lies behind a sure failure. It is run for its facts, and has no say where it meets another. */
  get isUnreachable(): boolean {
    return this.unreachable.value;
  }

  goOnUnreachable(): void {
    this.hasUnreachableWays = true;
    this.set(this.unreachable, true);
  }

  /** Goes on after any jump or failure. */
  revive(): void {
    this.alive = true;
    this.set(this.unreachable, false);
  }

  /** The `owner` for the cells of an object or scope that is made now. */
  newOwner(): Cell<boolean> {
    const owner = newCell<boolean>(false, either);
    this.set(owner, true);
    return owner;
  }

  mark(): number {
    return this.size;
  }

  changesSince(mark: number): Changes {
    let changes: Changes;
    pass++;
    for (let index = mark; index < this.size; index++) {
      const cell = this.cells[index] as AnyCell;
      if (cell.pass !== pass) changes = { cell, value: cell.value, next: changes };
      cell.pass = pass;
    }
    payForItems(this.meter, this.size - mark, 'skim');
    return changes;
  }

  /** The same, but a cell that was there before has the merge of all the values that it has held since. */
  anyMomentSince(mark: number): Changes {
    const history = this.historySince(mark);
    payForItems(this.meter, history.size, 'read');
    let changes: Changes;
    for (const [cell, earlier] of history) {
      if (cell === this.unreachable) continue;
      const isNew = cell.owner !== undefined && history.has(cell.owner as AnyCell);
      const value = isNew ? cell.value : earlier.reduce((merged, one) => cell.merge(one, merged), cell.value);
      changes = { cell, value, next: changes };
    }
    return changes;
  }

  /** For each cell written since the mark, the values that it had before its present one, oldest first. */
  historySince(mark: number): Map<AnyCell, unknown[]> {
    const history = new Map<AnyCell, unknown[]>();
    payForItems(this.meter, this.size - mark, 'skim');
    for (let index = mark; index < this.size; index++) {
      const cell = this.cells[index] as AnyCell;
      const values = history.get(cell);
      if (values) values.push(this.earlier[index]);
      else history.set(cell, [this.earlier[index]]);
    }
    return history;
  }

  /** Whether a scope or object that another state made has been written to. */
  hasChangedForeignCells(): boolean {
    const history = this.historySince(0);
    return [...history.keys()].some(({ owner }) => owner && !history.has(owner as AnyCell));
  }

  /** The mark at which a cell was first written since an earlier one. */
  firstWriteOf<T>(cell: Cell<T>, mark: number): number | undefined {
    for (let index = mark; index < this.size; index++) if (this.cells[index] === cell) return index;
    return undefined;
  }

  undoTo(mark: number): void {
    const { cells, earlier, size } = this;
    for (let index = size - 1; index >= mark; index--) (cells[index] as AnyCell).value = earlier[index];
    if (size > mark) this.size = mark;
    this.alive = true;
  }

  /** Lets go of what was undone. A module's machine lasts, and would hold on to the runs of its files. */
  trim(): void {
    this.cells.length = this.earlier.length = this.size;
  }

  /** Stops tracking the cells of a scope that has ended; they keep their present values. */
  release(mark: number, owner: Cell<boolean>): void {
    const { cells, earlier, size } = this;
    let kept = mark;
    for (let index = mark; index < size; index++) {
      const cell = cells[index] as AnyCell;
      if (cell === owner || cell.owner === owner) continue;
      cells[kept] = cell;
      earlier[kept++] = earlier[index];
    }
    this.size = kept;
  }

  /** Takes each way from the present state, and goes on from the merge of those that reach their end, which `revise` may change. */
  fork<T>(ways: readonly T[], take: (way: T) => void, revise?: (merged: Changes, ends: readonly Changes[]) => void): void {
    const mark = this.size;
    const ends: Changes[] = [];
    for (const way of ways) {
      take(way);
      if (this.alive) ends.push(this.changesSince(mark));
      this.undoTo(mark);
    }
    if (!revise || ends.length < 2) return this.merge(ends);
    const merged = this.mergeEnds(ends);
    revise(merged, ends);
    this.merge([merged]);
  }

  landing(): Landing {
    return { mark: this.size, arrivals: noArrivals };
  }

  jumpTo(landing: Landing): void {
    const changes = this.changesSince(landing.mark);
    // Each jump keeps its own copy of all that came before it, which adds up where there are many.
    if (landing.arrivals.length > maxWays) payForItems(this.meter, lengthOf(changes), 'read');
    arrive(landing, changes);
    this.alive = false;
  }

  /** Goes on from the merge of the jumps to this place and of the way that led here without one. */
  land(landing: Landing): void {
    if (landing.arrivals === noArrivals) return;
    if (this.alive) arrive(landing, this.changesSince(landing.mark));
    this.undoTo(landing.mark);
    this.merge(landing.arrivals);
  }

  merge(ends: readonly Changes[]): void {
    this.alive = ends.length > 0;
    for (let one = this.mergeEnds(ends); one; one = one.next) this.set(one.cell, one.value);
  }

  mergeEnds(ends: readonly Changes[]): Changes {
    const reachable = this.hasUnreachableWays ? ends.filter((end) => !valueIn(end, this.unreachable)) : ends;
    return mergeChanges(reachable.length > 0 ? reachable : ends);
  }
}

export function arrive(landing: Landing, changes: Changes): void {
  if (landing.arrivals === noArrivals) landing.arrivals = [changes];
  else (landing.arrivals as Changes[]).push(changes);
}

/** What a cell holds at the end of a way. */
export function valueIn<T>(changes: Changes, cell: Cell<T>): T {
  for (let one = changes; one; one = one.next) if (one.cell === cell) return one.value as T;
  return cell.value;
}

function lengthOf(changes: Changes): number {
  let length = 0;
  for (let one = changes; one; one = one.next) length++;
  return length;
}

interface Merging extends Change {
  readonly next: Merging | undefined;
  /** Whether a way on which the cell exists has had its say. */
  hasValue: boolean;
}

function mergeChanges(ends: readonly Changes[]): Changes {
  if (ends.length === 1) return ends[0];
  if (ends.length > maxWays) {
    const half = ends.length >> 1;
    return mergeChanges([mergeChanges(ends.slice(0, half)), mergeChanges(ends.slice(half))]);
  }
  let merged: Merging | undefined;
  pass++;
  for (const end of ends) {
    for (let one = end; one; one = one.next) {
      const { cell, value } = one;
      if (cell.pass !== pass) merged = { cell, value, next: merged, hasValue: false };
      cell.pass = pass;
    }
  }
  for (const end of ends) {
    swapValues(end);
    for (let one = merged; one; one = one.next) {
      const { cell } = one;
      if (cell.owner?.value === false) continue;
      one.value = one.hasValue && one.value !== cell.value ? cell.merge(one.value, cell.value) : cell.value;
      one.hasValue = true;
    }
    swapValues(end);
  }
  return merged;
}

/** Puts the cells in the state of one way's end; doing it again takes that back. */
function swapValues(changes: Changes): void {
  for (let one = changes; one; one = one.next) {
    const { cell, value } = one;
    one.value = cell.value;
    cell.value = value;
  }
}

function either(left: boolean, right: boolean): boolean {
  return left || right;
}
