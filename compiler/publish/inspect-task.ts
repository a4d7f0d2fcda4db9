import type { OutputRecord } from '../emit/types.ts';
import { statFile } from '../paths.ts';

/** Output files with the size and time that they were left with, in a form that is cheap to send to a thread. */
export interface Inspection {
  out: string;
  /** Each followed by a NUL. */
  paths: string;
  stamps: Float64Array;
}

export function inspectionOf(out: string, records: ReadonlyMap<string, OutputRecord>): Inspection {
  const stamps = new Float64Array(records.size * 2);
  let at = 0;
  records.forEach((record) => {
    stamps[at++] = record[2];
    stamps[at++] = record[3];
  });
  return { out, paths: [...records.keys(), ''].join('\0'), stamps };
}

/** The paths whose files are gone or are not as they were left. */
export const findDisturbed = ({ out, paths, stamps }: Inspection): string[] =>
  paths
    .split('\0')
    .slice(0, -1)
    .filter((path, at) => {
      const stats = statFile(`${out}/${path}`);
      return stats?.size !== stamps[at * 2] || stats?.mtimeMs !== stamps[at * 2 + 1];
    });
