import type { Diagnostic } from '../problems/diagnostic.ts';

export interface TextFile {
  /** Its path in the output. */
  path: string;
  text: string;
}

export interface HostFiles {
  files: TextFile[];
  diagnostics: Diagnostic[];
}

export interface Redirect {
  /** The old page's raw path without the base, with its ending. */
  from: string;
  /** Where its chain ends, percent-encoded: an absolute URL, or one from the origin's root. */
  to: string;
  /** False if the host's rule must do alone. */
  hasPage: boolean;
}
