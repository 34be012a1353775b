import { URI } from 'vscode-uri';
import type { Platform } from '../paths/target';
import { fromNative } from '../paths/workspace-path';
import { isUntitled } from '../service/workspace';

/** A document that is not a file counts as untitled, whatever its scheme. So does Neovim's nameless buffer, `file://`. */
export function pathOfUri(uri: string, platform: Platform): string {
  if (isUntitled(uri)) return uri;
  if (!/^file:/i.test(uri) || uri === 'file://') return `untitled:${uri}`;
  const { authority, path } = URI.parse(uri);
  if (platform === 'unix') return fromNative(path, platform);
  const isShare = authority !== '' && !/^\/[a-z]:/i.test(path);
  return fromNative(isShare ? `//${authority}${path}` : path.replace(/^\/(?=[a-z]:)/i, ''), platform);
}

/** For a path on disk. `URI.file` would not do: it reads a path by the rules of the system that it runs on. */
export function uriOfPath(path: string): string {
  const [, authority = '', rest = path] = /^\/\/([^/]+)(.*)$/s.exec(path) ?? [];
  return URI.from({ scheme: 'file', authority, path: rest.startsWith('/') ? rest : `/${rest}` }).toString();
}
