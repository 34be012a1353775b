// AppVeyor and Travis CI. Their steps are not checked, but they say on which hosts the scripts that they run are started.
import type { Target } from '../paths/target';
import { nameOf } from '../paths/workspace-path';
import type { Source } from '../syntax/tree';
import type { Launch } from '../units/launch';
import { text } from '../values/text';
import { type System, systemNamed } from './step';
import { asScalar, entriesOf, itemsOf, nodeAt, readYaml, type Scalar, scalarAt, type Yaml } from './yaml';

export interface OtherStep {
  readonly code: string;
  /** If not, it is a line for cmd or sh, which counts only where it starts PowerShell. */
  readonly isPowerShell: boolean;
  readonly launches: readonly Launch[];
}

const phases = /^(init|install|script|(before|after)_\w+|\w+_script|on_(success|failure|finish))$/;

export function isOtherService(path: string): boolean {
  return /^(\.?appveyor|\.travis)\.ya?ml$/i.test(nameOf(path));
}

export function otherStepsIn(source: Source): OtherStep[] {
  const { root } = readYaml(source.text);
  const isTravis = /^\.travis/i.test(nameOf(source.path));
  const all = isTravis ? travisSystems(root) : appVeyorSystems(root);
  // An entry under `for` has steps for the legs that it names.
  const items = [root, ...itemsOf(nodeAt(root, 'for'))].flatMap((section) => {
    const images = itemsOf(nodeAt(section, 'matrix', 'only')).flatMap((leg) => imageOf(leg) ?? []);
    const systems = section === root || all.length === 1 ? all : images.length > 0 ? systemsOf(images, 'Windows') : [];
    const steps = entriesOf(section).flatMap(({ key, value }) => (phases.test(key) ? listOf(value) : []));
    return steps.map((item) => ({ item, systems }));
  });
  return items.flatMap(({ item, systems }) => {
    const [{ key: shell = '', value } = { value: item }] = entriesOf(item);
    const code = asScalar(value);
    if (!code) return [];
    const launches = systems.flatMap((system) => launchOn(system, shell, source, code) ?? []);
    // PowerShell 6 was `powershell` on Unix at first.
    const written = isTravis ? code.value.replace(/(?<=^|\s)powershell(?=\s)/g, 'pwsh') : code.value;
    return launches.length === 0 ? [] : { code: written, isPowerShell: shell === 'ps' || shell === 'pwsh', launches };
  });
}

/** AppVeyor runs `cmd:` on Windows only and `sh:` on the others only, where `ps:` means PowerShell 7. */
function launchOn(system: System, shell: string, source: Source, { start, end }: Scalar): Launch | undefined {
  if (shell === (system === 'Windows' ? 'sh' : 'cmd')) return undefined;
  const target: Target = system !== 'Windows' ? 'pwsh-unix' : shell === 'ps' ? 'powershell-5.1' : 'pwsh-windows';
  const unix = system === 'Windows' ? undefined : system;
  // One step's change of folder lasts into the next.
  return { by: { source, start, end }, target, unix, isAssumed: false, location: undefined, environment: new Map() };
}

function appVeyorSystems(root: Yaml | undefined): System[] {
  const legs = itemsOf(nodeAt(root, 'environment', 'matrix')).map(imageOf);
  return systemsOf([...listOf(nodeAt(root, 'image') ?? nodeAt(root, 'os')), ...legs], 'Windows');
}

function imageOf(leg: Yaml): Scalar | undefined {
  return scalarAt(leg, 'appveyor_build_worker_image') ?? scalarAt(leg, 'image');
}

function travisSystems(root: Yaml | undefined): System[] {
  const legs = ['matrix', 'jobs'].flatMap((key) => itemsOf(nodeAt(root, key, 'include'))).map((leg) => scalarAt(leg, 'os'));
  return systemsOf([...listOf(nodeAt(root, 'os')), ...legs], 'Linux').filter((system) => system !== 'Windows');
}

function systemsOf(names: readonly (Yaml | undefined)[], usual: System): System[] {
  const named = names.flatMap((name) => asScalar(name) ?? []).map(({ value }) => systemNamed([text(value)]) ?? usual);
  return named.length === 0 ? [usual] : [...new Set(named)];
}

function listOf(node: Yaml | undefined): readonly Yaml[] {
  return node && node.kind !== 'sequence' ? [node] : itemsOf(node);
}
