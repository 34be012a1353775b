import { UnreadableFile } from '../paths/file-system';
import { parse } from '../syntax/parse';
import type { Script, Source } from '../syntax/tree';
import { formatOf } from './formats';
import { readCiFile } from './units';

const stepsByDocument = new WeakMap<Script, readonly Script[]>();

/** A CI file as a script with no code of its own, but with YAML's comments and problems. Throws `UnreadableFile` for other YAML. */
export function parseCiFile(source: Source, repository: () => string | undefined): Script {
  const format = formatOf(source);
  if (!format) throw new UnreadableFile('it is YAML, but not a GitHub workflow, a GitHub action or an Azure pipeline');
  const { units, problems, comments } = readCiFile(source, format, repository());
  const empty = parse({ path: source.path, text: '' });
  const document = { ...empty, source, body: { ...empty.body, source }, problems, comments };
  stepsByDocument.set(document, units.map(parse));
  return document;
}

/** A script is its own unit. */
export function unitsIn(document: Script): readonly Script[] {
  return stepsByDocument.get(document) ?? [document];
}
