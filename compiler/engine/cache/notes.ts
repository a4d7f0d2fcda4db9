/** What a good build notes for the next, which can then leave alone what no change has reached. */
import type { Diagnostic } from '../../base/problems/diagnostic.ts';
import type { Inputs } from '../../content/other-files.ts';
import type { Resolved } from '../../model/resolve/resolver.ts';

/** How a post that rests on more than itself was resolved. */
export type Resolution = [file: string, restsOn: Resolved['restsOn'], version: string];

export interface LinkNotes {
  /** Of the app, the config's name and `public/`. */
  settingVersion: string;
  /** Of the names in the posts folder. */
  filesVersion: string;
  /** The "now" that it was linked at, or null if it showed drafts. */
  now: number | null;
  /** When a post next falls due or expires, if one will. */
  until: number | null;
  heldBack: string[];
  outline: Buffer;
  resolutions: Resolution[];
}

export interface PlanNotes {
  /** The `pathsVersionOf` it. */
  pathsVersion: string;
  diagnostics: Diagnostic[];
}

export type LastBuild = LinkNotes & {
  plan: PlanNotes;
  /** Those of all its posts. While none has changed, no record need be looked into. */
  inputs: Inputs;
};
