import type { ScriptBlock } from '../../syntax/tree';

export interface Visit {
  /** A `covered` body ran to the end with no branch left out. */
  readonly reached: 'partly' | 'covered' | 'skipped' | undefined;
  /** How often it has been followed, if it is a longer function. */
  readonly followed: number;
  /** Whether its statements were run or read. Else the run has gone by its outline: see `outlineOf`. */
  readonly isRead: boolean;
}

/** A body whose text went into a run. */
export interface Reliance extends Pick<Visit, 'isRead'> {
  readonly body: ScriptBlock;
}

const unvisited: Visit = { reached: undefined, followed: 0, isRead: false };

export function isBarred({ followed }: Visit): boolean {
  return followed === Infinity;
}

/** Without those that are barred, of which a run reads only the parameters and the effects. */
export function reliancesIn(visits: ReadonlyMap<ScriptBlock, Visit>): Reliance[] {
  const reliances: Reliance[] = [];
  for (const [body, visit] of visits) if (!isBarred(visit)) reliances.push({ body, isRead: visit.isRead });
  return reliances;
}

/** What a run has done with each body. It lists every body whose text the run has relied on, whether it ran or not. */
export class Visits {
  /** While it is set, gets each body's visit as it was when first asked for, and `isRead` starts anew. */
  journal: Map<ScriptBlock, Visit> | undefined = undefined;

  constructor(private readonly byBody = new Map<ScriptBlock, Visit>()) {}

  /** Notes that the run relies on the body's outline. */
  consult(body: ScriptBlock): Visit {
    let visit = this.byBody.get(body);
    if (!visit) this.byBody.set(body, (visit = unvisited));
    if (!this.journal || this.journal.has(body)) return visit;
    this.journal.set(body, visit);
    if (visit.isRead) this.byBody.set(body, (visit = { ...visit, isRead: false }));
    return visit;
  }

  /** Notes that the run relies on the body's statements. */
  read(body: ScriptBlock): Visit {
    const { reached, followed, isRead } = this.consult(body);
    if (!isRead) this.set(body, { reached, followed, isRead: true });
    return this.peek(body);
  }

  peek(body: ScriptBlock): Visit {
    return this.byBody.get(body) ?? unvisited;
  }

  set(body: ScriptBlock, visit: Visit): void {
    this.byBody.set(body, visit);
  }

  reach(body: ScriptBlock, reached: Visit['reached']): void {
    const { followed, isRead } = this.consult(body);
    this.set(body, { reached, followed, isRead });
  }

  /** No call of this function is followed from now on. */
  bar(body: ScriptBlock): void {
    this.set(body, { ...this.peek(body), followed: Infinity });
  }

  reliances(): Reliance[] {
    return reliancesIn(this.byBody);
  }

  /** Hands a body's visit on to the one that has replaced it. */
  move(body: ScriptBlock, successor: ScriptBlock): void {
    const visit = this.peek(body);
    this.byBody.delete(body);
    this.set(successor, visit);
  }

  copy(): Visits {
    return new Visits(new Map(this.byBody));
  }
}
