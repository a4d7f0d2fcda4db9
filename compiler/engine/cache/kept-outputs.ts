/** Images and other costly outputs, which are kept by their content's name rather than in the state. */
import { extname, join } from 'node:path';
import { hashOf } from '../../base/hash.ts';
import { keptFile, pruneKeptFiles } from '../../base/kept-files.ts';
import type { FileOutput, MadeOutput } from '../../output/types.ts';
import type { OutputTable } from './output-table.ts';

export const imagesFolder = (workFolder: string): string => join(workFolder, 'images');
const nameOf = (path: string): string => hashOf(path) + extname(path);

/** The file on disk that holds an output's bytes. */
export async function fileOf(output: FileOutput | MadeOutput, workFolder: string): Promise<string> {
  if (output.kind === 'copy') return output.file;
  if (output.kind === 'made') return keptFile(join(workFolder, 'made'), nameOf(output.path), () => output.make());
  const { encodeImage } = await import('../../content/images/encode.ts');
  return encodeImage(output.file, output.variant, imagesFolder(workFolder));
}

export async function pruneKeptOutputs(
  workFolder: string,
  postFiles: readonly FileOutput[],
  outputs: OutputTable,
): Promise<void> {
  const { pruneImages } = await import('../../content/images/encode.ts');
  await pruneImages(
    imagesFolder(workFolder),
    postFiles.flatMap((file) => (file.kind === 'image' ? file.variant : [])),
  );
  await pruneKeptFiles(join(workFolder, 'made'), () => outputs.rows().map(([path]) => nameOf(path)));
}
