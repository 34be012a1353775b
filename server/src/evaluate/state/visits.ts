import type { ScriptBlock } from '../../syntax/tree';

export interface Visit {
  /** A `covered` body ran to the end with no branch left out. */
  readonly reached: 'partly' | 'covered' | 'skipped' | undefined;
  /** How often it has been followed, if it is a longer function. */
  readonly followed: number;
}

const unvisited: Visit = { reached: undefined, followed: 0 };

export function isBarred({ followed }: Visit): boolean {
  return followed === Infinity;
}

/** Without those that are barred, of which a run reads only the parameters and the effects. */
export function bodiesIn(visits: ReadonlyMap<ScriptBlock, Visit>): ScriptBlock[] {
  const bodies: ScriptBlock[] = [];
  for (const [body, visit] of visits) if (!isBarred(visit)) bodies.push(body);
  return bodies;
}

/** What a run has done with each body. It lists every body whose text the run has relied on, whether it ran or not. */
export class Visits {
  /** While it is set, gets each body's visit as it was when first asked for. */
  journal: Map<ScriptBlock, Visit> | undefined = undefined;

  constructor(private readonly byBody = new Map<ScriptBlock, Visit>()) {}

  /** Notes that the run relies on the body. */
  consult(body: ScriptBlock): Visit {
    let visit = this.byBody.get(body);
    if (!visit) this.byBody.set(body, (visit = unvisited));
    if (this.journal && !this.journal.has(body)) this.journal.set(body, visit);
    return visit;
  }

  peek(body: ScriptBlock): Visit {
    return this.byBody.get(body) ?? unvisited;
  }

  set(body: ScriptBlock, visit: Visit): void {
    this.byBody.set(body, visit);
  }

  reach(body: ScriptBlock, reached: Visit['reached']): void {
    this.set(body, { reached, followed: this.consult(body).followed });
  }

  /** No call of this function is followed from now on. */
  bar(body: ScriptBlock): void {
    this.set(body, { reached: this.peek(body).reached, followed: Infinity });
  }

  bodies(): ScriptBlock[] {
    return bodiesIn(this.byBody);
  }

  copy(): Visits {
    return new Visits(new Map(this.byBody));
  }
}
