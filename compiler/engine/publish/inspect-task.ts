import { statFile } from '../../base/paths.ts';
import { outputRows, type OutputChanges } from '../cache/output-table.ts';
import { isAsLeft } from '../emit/output-record.ts';

/** An output folder with its table, in a form that is cheap to send to a thread. */
export interface Inspection {
  out: string;
  text: string;
  changes: OutputChanges;
}

/** The paths whose files are gone or are not as they were left. */
export function findDisturbed({ out, text, changes }: Inspection): string[] {
  const disturbed: string[] = [];
  for (const [path, record] of outputRows(text, changes)) {
    const stats = statFile(`${out}/${path}`);
    if (!stats || !isAsLeft(record, stats)) disturbed.push(path);
  }
  return disturbed;
}
