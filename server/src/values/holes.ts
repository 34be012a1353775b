import { childOf } from '../paths/workspace-path';
import type { Span } from '../syntax/tree';
import type { Hole, Reason, Role, Test, Value } from './value';

/** Every hole is built in this file, so that all have one shape and property reads stay fast. A spread would give another. */
export function unknown(reason: Reason | undefined, origin: Span | undefined, name = ''): Hole {
  return {
    kind: 'hole',
    sameAs: undefined,
    role: 'opaque',
    name,
    reason,
    origin,
    naming: undefined,
    form: undefined,
    entry: undefined,
    finalSeparator: undefined,
    mayBeEmpty: undefined,
    isSample: false,
    up: 0,
    source: undefined,
    resolvedAgainst: undefined,
    isCheckout: false,
    parameter: undefined,
    test: undefined,
    via: undefined,
  };
}

export function hole(role: Role, facts: Partial<Hole>): Hole {
  return Object.assign(unknown(undefined, undefined), facts, { role });
}

/** The same unknown, with other facts. */
export function amended(from: Hole, facts: Partial<Hole>): Hole {
  const copy: Hole = {
    kind: 'hole',
    sameAs: from.sameAs ?? from,
    role: from.role,
    name: from.name,
    reason: from.reason,
    origin: from.origin,
    naming: from.naming,
    form: from.form,
    entry: from.entry,
    finalSeparator: from.finalSeparator,
    mayBeEmpty: from.mayBeEmpty,
    isSample: from.isSample,
    up: from.up,
    source: from.source,
    resolvedAgainst: from.resolvedAgainst,
    isCheckout: from.isCheckout,
    parameter: from.parameter,
    test: from.test,
    via: from.via,
  };
  return Object.assign(copy, facts);
}

/** A fully qualified folder with no final separator. */
export function folderHole(role: Role, name = '', origin?: Span): Hole {
  return hole(role, { name, origin, form: 'full', entry: 'folder', finalSeparator: false, mayBeEmpty: false });
}

/** One segment of a path; `pattern` is the wildcard that it is known to match. */
export function nameHole(origin: Span | undefined, pattern = ''): Hole {
  return hole('name', { name: pattern, origin, form: 'name', finalSeparator: false, mayBeEmpty: false });
}

/** A name that no person chose: a GUID, a process id, a temporary file's. */
export function generatedName(origin: Span): Hole {
  return amended(nameHole(origin), { reason: 'operation' });
}

/** The unknown answer to a question that the script asks. */
export function answerTo(question: Test['question'], subject: Value, origin: Span | undefined, answer = true): Hole {
  return hole('opaque', { reason: 'operation', origin, test: { question, subject, answer } });
}

/** Where in the workspace's file system a script's folder, or its ancestor, is. */
export function placeOfHole({ name, up }: Hole): string {
  return up === 0 || name === '' ? name : childOf(name, `.${'/..'.repeat(up)}`);
}

export function originalOf(hole: Hole): Hole {
  return hole.sameAs ? originalOf(hole.sameAs) : hole;
}

/** Whether two holes stand for the same thing, whatever has been learnt about either since. */
export function sameHole(a: Hole, b: Hole): boolean {
  return (
    alikeHoles(a, b) && (a.role !== 'opaque' || originalOf(a) === originalOf(b) || a.reason === 'unset' || a.name === 'drive')
  );
}

/** Whether two holes read the same and are unknown for the same reason, so that one of them will do among alternatives. */
export function alikeHoles(a: Hole, b: Hole): boolean {
  if (a === b) return true;
  if (a.role === 'script' && b.role === 'script' && a.name !== b.name && a.up + b.up > 0)
    return placeOfHole(a) === placeOfHole(b);
  if (a.role !== b.role || a.up !== b.up) return false;
  switch (a.role) {
    case 'script':
    case 'location':
    case 'process':
    case 'home':
    case 'temp':
    case 'system':
    case 'pasted':
      return a.name === b.name;
    case 'environment':
      return a.name.toLowerCase() === b.name.toLowerCase();
    case 'parameter':
    case 'date':
    case 'name':
    case 'subfolders':
    case 'opaque':
      return a.name === b.name && a.reason === b.reason && (a.origin === b.origin || a.reason === 'unset');
  }
}
