import type { Cell } from '../values/value';

type AnyCell = Cell<unknown>;

/** The cells that one way through the code changed, with their values at its end. */
export type Changes = Map<AnyCell, unknown>;

/** A place that jumps go to: the end of a function or loop, or a `catch`. */
export interface Landing {
  readonly mark: number;
  readonly arrivals: Changes[];
}

/**
 * All that a script can change lives in cells, and every write is logged. A branch runs, is taken back, and is then
 * merged with its siblings, so that its cost depends on what it changes and not on how much state there is.
 */
export class State {
  /** False after a jump, until the place that it goes to. */
  alive = true;
  private readonly cells: AnyCell[] = [];
  private readonly earlier: unknown[] = [];
  /** The part of the two arrays that is in use; shortening an array is slow. */
  private size = 0;

  set<T>(cell: Cell<T>, value: T): void {
    if (cell.value === value) return;
    this.cells[this.size] = cell as AnyCell;
    this.earlier[this.size++] = cell.value;
    cell.value = value;
  }

  /** The `owner` for the cells of an object or scope that is made now. */
  newOwner(): Cell<boolean> {
    const owner: Cell<boolean> = { value: false, merge: either, owner: undefined };
    this.set(owner, true);
    return owner;
  }

  mark(): number {
    return this.size;
  }

  changesSince(mark: number): Changes {
    const changes: Changes = new Map();
    for (let index = mark; index < this.size; index++) {
      const cell = this.cells[index] as AnyCell;
      changes.set(cell, cell.value);
    }
    return changes;
  }

  /** For each cell written since the mark, the values that it had before its present one, oldest first. */
  historySince(mark: number): Map<AnyCell, unknown[]> {
    const history = new Map<AnyCell, unknown[]>();
    for (let index = mark; index < this.size; index++) {
      const cell = this.cells[index] as AnyCell;
      const values = history.get(cell);
      if (values) values.push(this.earlier[index]);
      else history.set(cell, [this.earlier[index]]);
    }
    return history;
  }

  undoTo(mark: number): void {
    while (this.size > mark) (this.cells[--this.size] as AnyCell).value = this.earlier[this.size];
    this.alive = true;
  }

  /** Stops tracking the cells of a scope that has ended; they keep their present values. */
  release(mark: number, owner: Cell<boolean>): void {
    let kept = mark;
    for (let index = mark; index < this.size; index++) {
      const cell = this.cells[index] as AnyCell;
      if (cell.owner === owner || cell === owner) continue;
      this.cells[kept] = cell;
      this.earlier[kept++] = this.earlier[index];
    }
    this.size = kept;
  }

  /** Runs each branch from the present state, and goes on from the merge of those that reach their end. */
  fork(...branches: readonly (() => void)[]): void {
    const mark = this.mark();
    const ends: Changes[] = [];
    for (const branch of branches) {
      branch();
      if (this.alive) ends.push(this.changesSince(mark));
      this.undoTo(mark);
    }
    this.merge(ends);
  }

  landing(): Landing {
    return { mark: this.mark(), arrivals: [] };
  }

  jumpTo(landing: Landing): void {
    landing.arrivals.push(this.changesSince(landing.mark));
    this.alive = false;
  }

  /** Goes on from the merge of the jumps to this place and of the way that led here without one. */
  land({ mark, arrivals }: Landing): void {
    if (arrivals.length === 0) return;
    if (this.alive) arrivals.push(this.changesSince(mark));
    this.undoTo(mark);
    this.merge(arrivals);
  }

  merge(ends: readonly Changes[]): void {
    const first = ends[0];
    this.alive = first !== undefined;
    const merged = ends.length === 1 && first ? first : mergeChanges(ends);
    merged.forEach((value, cell) => this.set(cell, value));
  }
}

function mergeChanges(ends: readonly Changes[]): Changes {
  const merged: Changes = new Map();
  const mergeCell = (own: unknown, cell: AnyCell, end: Changes): void => {
    if (end !== ends[0] && merged.has(cell)) return;
    const newOwner = cell.owner?.value === false ? (cell.owner as AnyCell) : undefined;
    let value = own;
    let isFirst = true;
    for (let index = 0; index < ends.length; index++) {
      const other = ends[index] as Changes;
      if (newOwner && !other.has(newOwner)) continue;
      const next = other === end ? own : other.has(cell) ? other.get(cell) : cell.value;
      value = isFirst || value === next ? next : cell.merge(value, next);
      isFirst = false;
    }
    merged.set(cell, value);
  };
  for (const end of ends) end.forEach(mergeCell);
  return merged;
}

function either(left: boolean, right: boolean): boolean {
  return left || right;
}
