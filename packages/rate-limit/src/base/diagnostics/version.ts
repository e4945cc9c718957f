/** The version in package.json, which a bundled app doesn't have on disk. A test keeps the two equal. */
export const VERSION: string = '0.1.0';
