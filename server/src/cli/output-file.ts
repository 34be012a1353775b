import { UnwritableFile, writeAtomically } from '../host/write';
import { CommandError } from './command';
import { pathFrom } from './session';

/** Writes UTF-8, or stops the run. `noun` is what the message calls the file. */
export function writeOutputFile(folder: string, name: string, noun: string, text: string): void {
  try {
    writeAtomically(pathFrom(folder, name), Buffer.from(text));
  } catch (error) {
    throw error instanceof UnwritableFile ? new CommandError(`Cannot write the ${noun} ${name}: ${error.message}.`) : error;
  }
}
