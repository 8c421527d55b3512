/** Marks a status page, which a later run may replace and which the scan must not read. */
export const pageMark = '<meta name="generator" content="keyrail">';
