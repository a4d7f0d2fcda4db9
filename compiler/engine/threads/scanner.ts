/** Looks at the files of a site, which for a large one takes as long as all else that follows an edit. */
import type { OutputTable } from '../cache/output-table.ts';
import type { Folders } from '../../config/options.ts';
import { findDisturbed } from '../publish/inspect-task.ts';
import { packedScan, unpackScan, type FileRules, type PackedScan, type Scan } from './list-task.ts';
import { startThread } from './helper-thread.ts';
import { workerCount } from './worker-count.ts';
import { workerFile } from './worker-file.ts';

export interface Scanner {
  scan(folders: Folders, rules: FileRules): Promise<Scan>;
  /** The outputs whose files are not as they were left. It is the scanner's last task. */
  inspect(out: string, outputs: OutputTable): Promise<string[]>;
  stop(): Promise<unknown>;
}

/** Nearly all that it makes is garbage at once, and reusing a little memory is quicker than being given more. */
const resourceLimits = { maxYoungGenerationSizeMb: 3 };

/** A build that fails first never asks for the result. */
function unawaited<Result>(result: Promise<Result>): Promise<Result> {
  result.catch(() => {});
  return result;
}

/** On a large site it is a thread of its own, which starts while this one loads the config, and works while it loads the cache. */
export async function startScanner(isLarge: boolean): Promise<Scanner> {
  const thread = workerCount(Number(isLarge)) ? startThread(await workerFile('scan-worker'), { resourceLimits }) : null;
  const stop = async (): Promise<unknown> => thread?.stop();
  return {
    scan(folders, { posts, formats, public: publicPaths }) {
      const rules = { posts, formats, public: publicPaths };
      const packed =
        thread?.ask({ scan: [folders, rules] }) ?? Promise.resolve().then(() => packedScan(folders, rules));
      return unawaited((packed as Promise<PackedScan>).then(unpackScan));
    },
    inspect(out, { packed, changes }) {
      const inspect = { out, text: packed.text, changes };
      const found = thread?.ask({ inspect }) ?? Promise.resolve(inspect).then(findDisturbed);
      void unawaited(found.then(stop));
      return found as Promise<string[]>;
    },
    stop,
  };
}
