// The page is for sharing, so it shows what a schema declares, and never a value or a default.
import { type Flag, type SchemaData, sectionOf, type Variable } from '@keyrail/env/internal';
import { counted } from '@keyrail/i18n/node';
import { code, heading, html, type Named, tableHead } from './html.js';

export interface PageSchema extends Named {
  /** Absent if its module could not be loaded. */
  schema: SchemaData | undefined;
}

function row(name: string, facts: (string | false | undefined)[], description = ''): string {
  return `<tr><td>${code(name)}</td><td class="dim">${html(facts.filter(Boolean).join(', '))}</td><td>${html(description)}</td></tr>`;
}

function variableRow(variable: Variable): string {
  const { name, spec } = variable;
  const need = spec.requiredIn?.length
    ? `required in ${spec.requiredIn.join(' and ')}`
    : spec.whenUnset()
      ? 'optional'
      : 'required';
  return row(name, [sectionOf(variable), need, spec.secret && 'secret'], spec.description);
}

const flagRow = ({ variable, spec }: Flag): string =>
  row(variable, ['flag', spec.expires && `expires on ${spec.expires}`], spec.description);

export function schemaPart({ schema, ...named }: PageSchema): string {
  if (!schema)
    return `${heading(named)}<p class="error">It could not be loaded. ${code('keyrail env')} says why.</p>`;
  const { variables, flags } = schema;
  const rows = [...variables.map(variableRow), ...flags.map(flagRow)];
  return `${heading(named)}
<details><summary>${counted(variables.length, 'variable')} and ${counted(flags.length, 'flag')}</summary>
<table class="list">${tableHead(['Variable', 'Kind', 'Description'])}<tbody>
${rows.join('\n')}
</tbody></table></details>`;
}
