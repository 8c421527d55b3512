/** Orders strings by their UTF-16 code units, which is the same on every machine. */
export const byCodeUnit = (a: string, b: string): number => Number(a > b) - Number(a < b);
