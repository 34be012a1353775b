import type { Target } from '../paths/target';
import type { Span } from '../syntax/tree';
import { known } from '../values/text';
import type { Text } from '../values/value';

/** One way in which code is started. A text that starts at a folder of the workspace has a hole of the role `script`. */
export interface Launch {
  /** What starts it. */
  readonly by: Span;
  readonly target: Target;
  /** Nothing says which operating system it starts on, so the target is a guess. */
  readonly isAssumed: boolean;
  /** The starting location, which is also the process directory. */
  readonly location: Text | undefined;
  /** The folder of the temporary file that the code is run from. */
  readonly scriptRoot?: Text;
  /** What `$ErrorActionPreference` is set to beforehand. */
  readonly errorPreference?: string;
  /** Which Unix it is, where that is known. */
  readonly unix?: 'Linux' | 'macOS';
  /** The machine is made for this one job. */
  readonly isHosted?: boolean;
  /** It runs as the SYSTEM account. */
  readonly isSystem?: boolean;
  /** By the name as it is declared. */
  readonly environment: ReadonlyMap<string, Text>;
  /** What is pasted in place of each placeholder, by the placeholder as it is written. */
  readonly pasted?: ReadonlyMap<string, Text>;
  /** The step before this one in its job. Absent if there is none but the checkout. */
  readonly earlier?: EarlierStep;
}

/** A step that has run on the same disk. */
export interface EarlierStep {
  readonly before: EarlierStep | undefined;
  /** The path of its unit, if it is PowerShell that always runs. */
  readonly unit: string | undefined;
  /** The places that its settings name. */
  readonly outputs: readonly Text[];
  /** The words of its script and its settings, any of which may be a path that it creates. */
  readonly words: readonly Text[];
}

/** Where a scheduled task starts that has no working directory. */
export const system32 = 'C:\\Windows\\System32';

export function isInSystem32({ location }: Launch): boolean {
  return location !== undefined && known(location) === system32;
}
