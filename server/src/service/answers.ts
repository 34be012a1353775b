import type { Machine } from './feature-types';

/** `~`, `$HOME`, `$env:NAME` or `%NAME%` at the start of a path. */
const leadingFolder = /^(?:~|\$home|\$\{home\}|\$env:(\w+)|\$\{env:([^}]+)\}|%([^%]+)%)(?=[\\/]|$)/i;

/** An answer to Resolve Here as people give it: in quotes, as "Copy as path" does, or starting with a well-known folder. */
export function plainAnswer(typed: string, { home, temp, folders }: Machine): string {
  const bare = typed.trim().replace(/^(["'])(.*)\1$/s, '$2');
  return bare.replace(leadingFolder, (whole: string, ...groups: (string | undefined)[]) => {
    const name =
      groups
        .slice(0, 3)
        .find((group) => group !== undefined)
        ?.toLowerCase() ?? 'home';
    const stand = name === 'home' || name === 'userprofile' ? home : name === 'temp' || name === 'tmp' ? temp : whole;
    return folders.get(name) ?? stand;
  });
}
