// The disk as part of the state: a journal of what the run has done to it. Writing and merging take one step each;
// facts/disk.ts works out what that leaves, and only for the runs that a rule asks about.
import type { Snapshot } from '../facts/disk-tree';
import type { Access, Moment } from '../facts/facts';
import type { Value } from '../../values/value';

export type Disk = {
  readonly length: number;
  /** What the journal leaves, once that was asked. A `WeakMap` would keep a finished run alive through minor collections. */
  snapshot: Snapshot | undefined;
} & (
  | { readonly kind: 'start' }
  | { readonly kind: 'access'; readonly before: Disk; readonly access: Access }
  /** A condition has shown whether an item is there. */
  | { readonly kind: 'answer'; readonly before: Disk; readonly subject: Value; readonly exists: boolean; readonly at: Moment }
  /** Code that was not followed may have changed anything. */
  | { readonly kind: 'unseen'; readonly before: Disk }
  | { readonly kind: 'merge'; readonly before: Disk; readonly other: Disk }
);

/** How a script, a function that is run in isolation and a remote block find it. */
export const untouchedDisk: Disk = { kind: 'start', length: 0, snapshot: undefined };

export function afterAccess(before: Disk, access: Access): Disk {
  return { kind: 'access', length: before.length + 1, snapshot: undefined, before, access };
}

export function afterAnswer(at: Moment, subject: Value, exists: boolean): Disk {
  return { kind: 'answer', length: at.disk.length + 1, snapshot: undefined, before: at.disk, subject, exists, at };
}

export function afterUnseenCode(before: Disk): Disk {
  return before.kind === 'unseen' || before.kind === 'start'
    ? before
    : { kind: 'unseen', length: before.length + 1, snapshot: undefined, before };
}

export function mergeDisks(before: Disk, other: Disk): Disk {
  return before === other
    ? before
    : { kind: 'merge', length: Math.max(before.length, other.length), snapshot: undefined, before, other };
}
