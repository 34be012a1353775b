import { nameOf, parentOf } from '../../paths/workspace-path';
import { remembering } from '../../syntax/remembering';
import type { Launch } from '../../units/launch';
import { isYaml } from '../../units/unit';
import { addTo } from '../../values/groups';
import { placeOf } from '../../values/path-facts';
import { isBatchFile } from './batch-files';
import type { Entries } from './entries';
import type { Load } from './links';
import type { Listing } from './listing';
import { endingOf } from './mentions';
import { gap, nearest, type Origin, placeOfPattern, rootMark, scriptsMatching } from './patterns';
import { sieveFor } from './words';
import { isTestFile } from '../facts/audience';

export interface Loader {
  readonly path: string;
  readonly load: Load;
}

/** Which files load which. It is followed backwards from the file that is asked about, so most others are never parsed. */
export class LoadGraph {
  private readonly loaders = new Map<string, Loader[]>();
  /** By the ending of each script that they name. */
  private readonly naming = new Map<string, string[]>();
  /** The files that may load what they do not name, and have not been read yet. */
  private readonly vague = new Set<string>();
  private readonly importers = new Set<string>();
  private readonly read = new Set<string>();
  private readonly complete = new Set<string>();
  private readonly found = new Map<string, readonly string[]>();
  private readonly signs = remembering((script) => this.signOf(script));

  /** The scripts that a file dot-sources itself. */
  readonly dotSourcedIn = remembering((file): readonly string[] =>
    this.entries
      .unitsOf(file)
      .flatMap(({ links }) => [...links.values()].flat())
      .flatMap((link) => ('load' in link && link.load.how === 'dot' ? this.scriptsOf(file, link.load, undefined) : [])),
  );

  constructor(
    readonly root: string,
    readonly entries: Entries,
    private readonly listing: Listing,
  ) {
    for (const path of [...listing.scripts, ...listing.files.filter((file) => isYaml(file) || isBatchFile(file))]) {
      const { scripts, suffixes, computes, imports, requires } = entries.mentionsOf(path);
      for (const ending of scripts) addTo(this.naming, ending, path);
      if (computes || suffixes.size > 0) this.vague.add(path);
      if (imports || requires) this.importers.add(path);
    }
  }

  /** In the order of their paths. `path` is spelt as the listing has it. */
  loadersOf(path: string): readonly Loader[] {
    if (!this.complete.has(path)) {
      for (const candidate of this.candidatesFor(path)) this.readLoads(candidate);
      this.loaders.get(path)?.sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
      this.complete.add(path);
    }
    return this.loaders.get(path) ?? [];
  }

  /** These files, and those that lead to them by the loads that count. */
  above(paths: Iterable<string>, counts: (load: Load) => boolean = () => true): Set<string> {
    const all = new Set(paths);
    for (const path of all) for (const loader of this.loadersOf(path)) if (counts(loader.load)) all.add(loader.path);
    return all;
  }

  /** The scripts that a load in the file `from` runs, when that was started in `location`. */
  scriptsOf(from: string, load: Load, location: string | undefined): readonly string[] {
    const origin = { root: this.root, folder: parentOf(from) ?? this.root, location: this.locationOf(load, location) };
    const key = [from, origin.location, load.how, load.pattern, load.process !== undefined].join('\0');
    // A script counts only if the way back finds it too. Otherwise the answer would depend on what was asked before.
    const scripts = this.found.get(key) ?? this.search(load, origin).filter((script) => this.signs(script)(from));
    this.found.set(key, scripts);
    return scripts;
  }

  /** Where the scripts of a load start, if that is a known folder. */
  locationOf({ process }: Load, parent: string | undefined): string | undefined {
    return process?.location === undefined ? parent : placeOfPattern(this.root, process.location, parent);
  }

  private search({ how, pattern, process }: Load, origin: Origin): string[] {
    const { listing } = this;
    const matching = (one: string): string[] => scriptsMatching(listing, one, origin);
    const name = pattern.split(/[\\/]/).findLast((part) => !/^\.*$/.test(part)) ?? '';
    // A name of which nothing is written may be any script's, which says nothing about one of them.
    if (how !== 'import' && name.replace(/\.ps1$/i, '').replaceAll(gap, '') === '') return [];
    const isModule = how === 'import' && !/\.ps[dm]?1$/i.test(name);
    const found = isModule && !/[\\/]/.test(pattern) ? [] : matching(pattern);
    const scripts = found.filter((path) => (how === 'import' ? /\.ps[dm]?1$/i : /\.psm?1$/i).test(path));
    if (scripts.length > 0) return how === 'dot' && name.includes('*') ? scripts.filter((path) => !isTestFile(path)) : scripts;
    if (how === 'test' && pattern.startsWith('./**')) return matching(rootMark + pattern.slice(1));
    // A module is often imported from where it is built or installed to, and a task's script from where it is copied to.
    const stem = isModule ? nameOf(found[0] ?? `/${name}`) : name.replace(/\.ps[dm]1$/i, '');
    if (how === 'import') return this.moduleNamed(stem, found[0] ?? origin.folder);
    return process && !pattern.startsWith(rootMark) && !name.includes('*')
      ? listing.endingIn([name]).filter((path) => parentOf(path) === origin.folder)
      : [];
  }

  private moduleNamed(name: string, near: string): string[] {
    const [manifests, modules] = [this.listing.endingIn([`${name}.psd1`]), this.listing.endingIn([`${name}.psm1`])];
    return nearest(manifests.length > 0 ? manifests : modules, near);
  }

  /** A test of whether a file's text has a sign of loading this script. */
  private signOf(script: string): (file: string) => boolean {
    const ending = endingOf(script);
    const stem = stemOf(script);
    const [hasName, hasPart] = [sieveFor([stem]), sieveFor(stem.match(/\w+/g) ?? [])];
    return (file) => {
      const { scripts, suffixes, computes, imports, requires } = this.entries.mentionsOf(file);
      if (scripts.has(ending) || [...suffixes].some((suffix) => ending.endsWith(suffix))) return true;
      if (computes && (stemOf(file).startsWith(stem) || hasPart(this.entries.wordsOf(file)))) return true;
      return isModuleFile(script) && (requires.includes(stem) || (imports && hasName(this.entries.wordsOf(file))));
    };
  }

  private candidatesFor(path: string): string[] {
    const others = [...this.vague, ...(isModuleFile(path) ? this.importers : [])];
    return [...(this.naming.get(endingOf(path)) ?? []), ...others.filter(this.signs(path))];
  }

  private readLoads(path: string): void {
    if (this.read.has(path)) return;
    this.read.add(path);
    this.vague.delete(path);
    this.importers.delete(path);
    for (const { links, launches } of this.entries.unitsOf(path)) {
      const locations = new Set([undefined, ...launches.map(folderOfLaunch)]);
      for (const link of [...links.values()].flat()) {
        if (!('load' in link)) continue;
        const scripts = new Set([...locations].flatMap((location) => this.scriptsOf(path, link.load, location)));
        for (const script of scripts) addTo(this.loaders, script, { path, load: link.load });
      }
    }
  }
}

/** The folder of the workspace that a launch starts in, if it is one. */
export function folderOfLaunch({ location }: Launch): string | undefined {
  return location && placeOf(location);
}

function stemOf(path: string): string {
  return nameOf(path)
    .replace(/\.\w+$/, '')
    .toLowerCase();
}

function isModuleFile(path: string): boolean {
  return /\.ps[dm]1$/i.test(path);
}
