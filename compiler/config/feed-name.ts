import { FEED_FORMATS } from '../../schema/places.ts';

/** The name of any of our feeds, as a part of a regular expression. Its one group is the format. */
export const FEED_NAME = String.raw`(${FEED_FORMATS.join('|')})\.xml`;

/** Gives the path of a feed's list, and its format. */
export const FEED_PATH = new RegExp(`^(.*/|)${FEED_NAME}$`);
