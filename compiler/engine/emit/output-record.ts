import type { Staged } from '../publish/stage.ts';

/**
 * How an output file was left, and the version that it was made from. There are three for each post,
 * and as one string they load several times faster than as objects.
 */
export type OutputRecord = `${string} ${number} ${number} ${string}`;

export const outputRecord = ({ hash, size, mtime }: Omit<Staged, 'changed'>, version: string): OutputRecord =>
  `${hash} ${size} ${mtime} ${version}`;

export const hashIn = (record: OutputRecord): string => record.slice(0, record.indexOf(' '));

export const sizeIn = (record: OutputRecord): number => Number(record.split(' ', 2)[1]);

export const versionIn = (record: OutputRecord): string => record.slice(record.lastIndexOf(' ') + 1);

export const isMadeFrom = (record: OutputRecord, version: string): boolean =>
  record.endsWith(version) && record[record.length - version.length - 1] === ' ';

export const withVersion = (record: OutputRecord, version: string): OutputRecord =>
  (record.slice(0, record.lastIndexOf(' ') + 1) + version) as OutputRecord;

export const isAsLeft = (record: OutputRecord, { size, mtimeMs }: { size: number; mtimeMs: number }): boolean =>
  record.startsWith(` ${size} ${mtimeMs} `, record.indexOf(' '));
