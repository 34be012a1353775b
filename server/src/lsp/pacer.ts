// Checks of open scripts share the thread with hovers and completion, and give way to them.
import { letOthersRun, type Session } from './session';

/** In milliseconds. Most checks end within one slice. */
const slice = 10;
const delays = { shortest: 100, longest: 1000 };

export class Pacer {
  /** Of the latest check of an edited script. */
  private longestStep = 0;

  constructor(private readonly session: Session) {}

  /** How long typing must pause before a check. Evaluation is one step, so a slow one is not begun between two keys. */
  get delay(): number {
    return Math.min(Math.max(this.longestStep, delays.shortest), delays.longest);
  }

  /** Gets an open script's findings ready while other requests go on. False if it stopped because they were no longer `wanted`. */
  async check(path: string, wanted: () => boolean): Promise<boolean> {
    for (let longest = 0; wanted(); await letOthersRun()) {
      const start = performance.now();
      const isDone = this.advance(path, start + slice);
      longest = Math.max(longest, performance.now() - start);
      if (this.session.service.workspace.project.wasEdited(path)) this.longestStep = longest;
      if (isDone) return true;
    }
    return false;
  }

  private advance(path: string, until: number): boolean {
    const { session } = this;
    const { service } = session;
    try {
      if (!session.documentAt(path) || !service.isReadableScript(path) || service.workspace.isOtherYaml(path)) return true;
      while (!service.advanceCheck(path)) if (performance.now() >= until) return false;
    } catch {
      // Whoever asks for the findings will meet the fault again, and report it.
    }
    return true;
  }
}
