/** npm runs this on every install and pack, and twice for an install from git, so it compiles only what is stale. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CODE_VERSION_FILE, codeVersion } from '../code-version.ts';
import { PACKAGE_ROOT } from '../package-root.ts';

const stamp = join(PACKAGE_ROOT, 'lib', CODE_VERSION_FILE);
const isWhole = existsSync(stamp) && existsSync(join(PACKAGE_ROOT, 'lib', 'types'));
if (!isWhole || readFileSync(stamp, 'utf8').trim() !== codeVersion()) await import('./compile.ts');
