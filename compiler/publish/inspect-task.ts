import { isAsLeft, type OutputRecord } from '../emit/output-record.ts';
import { statFile } from '../paths.ts';

/** The output's paths and their records, each as one string, which is cheap to send to a thread. */
export interface Inspection {
  out: string;
  paths: string;
  records: string;
}

export const inspectionOf = (out: string, records: ReadonlyMap<string, OutputRecord>): Inspection => ({
  out,
  paths: [...records.keys()].join('\0'),
  records: [...records.values()].join('\0'),
});

/** The paths whose files are gone or are not as they were left. */
export function findDisturbed({ out, paths, records }: Inspection): string[] {
  const known = records.split('\0') as OutputRecord[];
  return paths.split('\0').filter((path, at) => {
    const [stats, record] = [statFile(`${out}/${path}`), known[at]];
    return !stats || !record || !isAsLeft(record, stats);
  });
}
