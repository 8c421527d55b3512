import type { CatalogModel } from '../catalog/model.js';

export const builtInFormats = ['number', 'currency', 'datetime', 'relativetime', 'list'];

/** The name and the arguments of each format in a chain such as `currency(EUR), uppercase`. */
export function splitFormats(model: CatalogModel, chain: string): { name: string; args: string }[] {
  const separator = model.options.i18next?.interpolation?.formatSeparator ?? ',';
  const args: string[] = [];
  const bare = chain.replace(/\(([^)]*)\)/g, (_, inner: string) => `(${args.push(inner) - 1}`);
  return bare
    .split(separator)
    .filter((piece) => piece.trim())
    .map((piece) => {
      const [name = '', index] = piece.split('(');
      return { name: name.trim(), args: args[Number(index)]?.trim() ?? '' };
    });
}
