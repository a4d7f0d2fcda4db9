/** What a good build notes for the next, which can then skip linking and listing if posts were only edited. */
import type { Diagnostic } from '../../base/problems/diagnostic.ts';
import type { Inputs } from '../../content/other-files.ts';

export interface LinkNotes {
  /** The `filesVersionOf` its posts. */
  filesVersion: string;
  /** The "now" that it was linked at, or null if it showed drafts. */
  now: number | null;
  /** When a post next falls due or expires, if one will. */
  until: number | null;
  heldBack: string[];
  languages: readonly string[];
  outline: Buffer;
  /** The posts that are not self-contained, each with the `resolutionOf` it. Every build resolves these. */
  dependent: [file: string, resolution: string][];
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
