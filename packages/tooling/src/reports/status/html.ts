/** Escapes text for an element or a quoted attribute. */
export const html = (text: string): string =>
  text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

export const code = (text: string): string => `<code>${html(text)}</code>`;

export const dataBlock = (id: string, data: unknown): string =>
  `<script type="application/json" id="data-${html(id)}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`;

/** Where a catalog or a schema is. */
export interface Named {
  package: string;
  /** Its files or their patterns, from the folder of the command. */
  files: string[];
}

export const heading = ({ package: name, files }: Named): string =>
  `<h3>${html(name)} ${files.map(code).join(' ')}</h3>`;

export const tableHead = (names: string[]): string =>
  `<thead><tr>${names.map((name) => `<th scope="col">${name}</th>`).join('')}</tr></thead>`;
