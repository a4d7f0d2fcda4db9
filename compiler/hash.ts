import { hash } from 'node:crypto';

/** 64 bits in hex: enough to tell one version of a file from another. */
export const hashOf = (content: string | Uint8Array): string => hash('sha1', content).slice(0, 16);
