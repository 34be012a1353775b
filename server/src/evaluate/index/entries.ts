import { formatOf } from '../../ci/formats';
import { isOtherService, otherStepsIn } from '../../ci/other-services';
import { targets } from '../../paths/target';
import { isInside } from '../../paths/workspace-path';
import { parse } from '../../syntax/parse';
import type { Launch } from '../../units/launch';
import { isYaml, launchesOf } from '../../units/unit';
import type { Project } from '../loading/project';
import { isBatchFile, loadsInBatchFile } from './batch-files';
import { type Links, linksIn } from './links';
import { mayLoad, type Mentions, mentionsIn } from './mentions';
import { type Names, namesIn } from './names';
import { type Words, wordsIn } from './words';

/** A script, a batch file, or a step of a CI file. */
export interface IndexedUnit {
  readonly launches: readonly Launch[];
  readonly links: Links;
}

/** What has been worked out of one file. It holds no tree. */
export interface Entry {
  mentions?: Mentions;
  words?: Words;
  names?: Names;
  units?: readonly IndexedUnit[];
}

/** What each file holds, taken by itself. Each part is worked out when it is first asked for. */
export class Entries {
  private readonly byKey = new Map<string, Entry>();

  constructor(
    private readonly project: Project,
    private readonly root: string,
  ) {}

  wordsOf(path: string): Words {
    return (this.entryOf(path).words ??= wordsIn(this.project.textOf(path) ?? ''));
  }

  mentionsOf(path: string): Mentions {
    const read = (): string => {
      const text = this.project.textOf(path) ?? '';
      return isYaml(path) && !isOtherService(path) && !formatOf({ path, text }) ? '' : text;
    };
    return (this.entryOf(path).mentions ??= mentionsIn(read()));
  }

  namesOf(path: string): Names | undefined {
    const entry = this.entryOf(path);
    const script = entry.names ? undefined : this.project.find(path, 'index');
    return (entry.names ??= script && namesIn(script));
  }

  /** None where the file loads nothing. */
  unitsOf(path: string): readonly IndexedUnit[] {
    return (this.entryOf(path).units ??= mayLoad(this.mentionsOf(path)) ? this.readUnits(path) : []);
  }

  /** Most edits change nothing that a file loads or starts. */
  loadsAsBefore(path: string, { mentions, units }: Entry): boolean {
    const spell = (value: unknown): string =>
      JSON.stringify(value, (_, part: unknown) => (part instanceof Map || part instanceof Set ? [...part] : part));
    if (spell(mentions) !== spell(this.mentionsOf(path))) return false;
    return !units || (!isYaml(path) && spell(units) === spell(this.unitsOf(path)));
  }

  /** Gives what was known of the file. */
  forget(path: string): Entry | undefined {
    const entry = this.byKey.get(this.project.keyOf(path));
    this.byKey.delete(this.project.keyOf(path));
    return entry;
  }

  forgetBelow(folder: string): void {
    for (const key of this.byKey.keys()) if (isInside(this.project.keyOf(folder), key)) this.byKey.delete(key);
  }

  private readUnits(path: string): IndexedUnit[] {
    const { project, root } = this;
    if (isOtherService(path)) {
      return otherStepsIn({ path, text: project.textOf(path) ?? '' }).map(({ code, isPowerShell, launches }) => {
        const all = linksIn(parse({ path: 'untitled:step', text: code }), root, launches[0]?.by);
        const starts = all.get('')?.filter((link) => 'load' in link && link.load.process) ?? [];
        return { launches, links: isPowerShell ? all : new Map([['', starts]]) };
      });
    }
    if (!isBatchFile(path))
      return project.unitsOf(path, 'index').map((unit) => ({ launches: launchesOf(unit.source), links: linksIn(unit, root) }));
    const loads = loadsInBatchFile({ path, text: project.textOf(path) ?? '' }, root);
    return [{ launches: [], links: new Map([['', loads.map((load) => ({ load, targets }))]]) }];
  }

  private entryOf(path: string): Entry {
    const key = this.project.keyOf(path);
    let entry = this.byKey.get(key);
    if (!entry) this.byKey.set(key, (entry = {}));
    return entry;
  }
}
