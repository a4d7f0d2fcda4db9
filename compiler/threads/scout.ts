/** Looks at the files of a site, which for a large one takes as long as all else that follows an edit. */
import type { OutputRecord } from '../emit/output-record.ts';
import type { Folders } from '../options.ts';
import { findDisturbed, inspectionOf } from '../publish/inspect-task.ts';
import { packedSurvey, unpackSurvey, type PackedSurvey, type Survey } from '../sources/survey-task.ts';
import { startThread } from './helper-thread.ts';
import { workerCount } from './worker-count.ts';
import { workerFile } from './worker-file.ts';

export interface Scout {
  survey: Promise<Survey>;
  /** The outputs whose files are not as they were left. It is the scout's last task. */
  inspect(outputs: ReadonlyMap<string, OutputRecord>): Promise<string[]>;
  stop(): Promise<unknown>;
}

/** Nearly all that it makes is garbage at once, and reusing a little memory is quicker than being given more. */
const resourceLimits = { maxYoungGenerationSizeMb: 3 };

/** A build that fails first never asks for the result. */
function unawaited<Result>(result: Promise<Result>): Promise<Result> {
  result.catch(() => {});
  return result;
}

/** On a large site it is a thread of its own, which sets out while this one still loads the config and the cache. */
export async function sendScout(folders: Folders, isLarge: boolean): Promise<Scout> {
  const thread = workerCount(Number(isLarge))
    ? startThread(await workerFile('scout-worker'), { resourceLimits })
    : null;
  const packed = thread?.ask({ survey: folders }) ?? Promise.resolve(folders).then(packedSurvey);
  const stop = async (): Promise<unknown> => thread?.stop();
  return {
    survey: unawaited((packed as Promise<PackedSurvey>).then(unpackSurvey)),
    inspect(outputs) {
      const inspect = inspectionOf(folders.out, outputs);
      const found = thread?.ask({ inspect }) ?? Promise.resolve(inspect).then(findDisturbed);
      void unawaited(found.then(stop));
      return found as Promise<string[]>;
    },
    stop,
  };
}
