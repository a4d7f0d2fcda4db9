import { API_FOLDER } from '../../schema/blog.ts';
import { ASSETS_FOLDER, SHELL_PATH } from '../../schema/places.ts';
import { parentsOf } from '../paths.ts';
import type { AddressBook } from './addresses.ts';

export const FILES_FOLDER = '_files/';
const OWN_FOLDERS = [API_FOLDER, ASSETS_FOLDER, SHELL_PATH, FILES_FOLDER];
const OWN_FILES = /^(_redirects|_headers|nginx\.conf|sw\.js|sitemap.*\.xml)$/i;

/** Where a file that a post uses is published: at its path in the posts folder, unless the site needs that place. */
export function publishedPath(addressAt: AddressBook, name: string, outside: boolean): string {
  const taken =
    outside ||
    OWN_FILES.test(name) ||
    OWN_FOLDERS.some((folder) => name.startsWith(folder)) ||
    addressAt(name) !== null ||
    [...parentsOf(name)].some((parent) => addressAt(parent)?.path === parent);
  return taken ? FILES_FOLDER + name : name;
}
