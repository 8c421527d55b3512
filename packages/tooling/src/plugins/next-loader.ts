import { readIfPresent } from '../files/write.js';

interface LoaderContext {
  getOptions(): { failureFiles: string[]; messages?: string };
  addContextDependency(folder: string): void;
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
}

/**
 * Fails the catalog's compilation while any catalog is broken, so that the error shows in Next's
 * overlay and the generated output can stay as it was.
 */
export default function loader(this: LoaderContext, source: string): string {
  const { failureFiles, messages } = this.getOptions();
  for (const file of failureFiles) {
    this.addDependency(file);
    this.addMissingDependency(file);
  }
  const message = failureFiles
    .flatMap((file) => readIfPresent(file)?.toString() ?? [])
    .join('\n\n');
  if (message) throw Object.assign(new Error(message), { stack: message });
  if (!messages) return source;
  // With webpack, Next refreshes no server component for a change to a module that loads lazily.
  this.addContextDependency(messages);
  return `${source}// ${Date.now()}\n`;
}
