/** Whether a JSON value is a translation. Numbers and booleans are; `''`, null and groups are not. */
export const isText = (value: unknown): boolean => value !== '' && typeof value !== 'object';
