import { typeKey } from '../../catalog/dotnet';
import { keyOf } from '../../syntax/keys';
import { remembering } from '../../syntax/remembering';
import type { Script, Source, TypeName } from '../../syntax/tree';

const typeKeysBySource = new WeakMap<Source, (written: string) => string>();

const plainTypeKey = remembering((written) => keyOf(typeKey(written, [])));

/** The key of a type as the script at `source` spells it. */
export function typeKeyIn(source: Source, written: string): string {
  return (typeKeysBySource.get(source) ?? plainTypeKey)(written);
}

/** Call it before any of the script's code runs. */
export function noteNamespaces({ source, usings }: Script): void {
  const names = usings.flatMap(({ what, name }) =>
    what === 'namespace' && name.kind === 'string' ? [name.value.toLowerCase()] : [],
  );
  if (names.length > 0)
    typeKeysBySource.set(
      source,
      remembering((written) => typeKey(written, names)),
    );
}

export function typeKeyOf(type: TypeName): string {
  return typeKeyIn(type.source, type.key);
}
