/** The same as in package.json and manifest.xml; a test holds them together. */
export const VERSION = '1.2.0';
