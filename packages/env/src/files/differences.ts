import type { Diagnostic } from '@keyrail/core';
import { readAsNext, readAsVite } from './frameworks.js';
import type { Layers } from './layers.js';
import { type Assignment, type EnvOrder, finding, labelOf } from './model.js';

const frameworks = {
  next: { label: 'Next', read: readAsNext },
  vite: { label: 'Vite', read: readAsVite },
};

function advise({ value, isLiteral, line }: Assignment, hasMark: boolean): string {
  if (hasMark && line === 1) return 'Save the file without a byte-order mark.';
  if (!value.includes('$')) {
    return 'Write NAME=value with no indent, in quotes of a kind that the value does not hold, and check the line above.';
  }
  if (!isLiteral && /\$\{[\w.]+(-|:?[+?])/.test(value)) {
    return 'Next knows only the operator :-, and Vite lacks ? and :?. Write the value out, or start with `keyrail run`.';
  }
  return isLiteral || !value.includes('${')
    ? 'Write \\$ for each dollar sign, in double quotes or none.'
    : 'Set what it refers to earlier in the same file, or write the value out.';
}

/** The winning assignments to which these frameworks would give another value. */
export function findDifferences(layers: Layers, others: readonly EnvOrder[]): Diagnostic[] {
  const { files, shell, stacks, values } = layers;
  const readings = others.map((other) => {
    const { label, read } = frameworks[other];
    return { label, values: read(files, shell) };
  });
  const who = (some: typeof readings) => some.map(({ label }) => label).join(' and ');
  return files.flatMap(({ file, raw, isUtf16, assignments }) => {
    if (isUtf16 && readings.length > 0) {
      const message = `${who(readings)} would read nothing from this file, since it is UTF-16.`;
      const place = { file, line: 1, column: 1 };
      return finding('env-read-differently', place, message, 'Save it as UTF-8.');
    }
    return assignments.flatMap((at) => {
      const value = values.get(at.name);
      if (value === undefined || shell.has(at.name) || stacks.get(at.name)?.[0] !== at) return [];
      const differing = readings.filter((each) => (each.values.get(at.name) ?? '') !== value);
      if (differing.length === 0) return [];
      const message = `${who(differing)} would read ${labelOf(at)} differently from Keyrail.`;
      return finding('env-read-differently', at, message, advise(at, raw.startsWith('\ufeff')));
    });
  });
}
