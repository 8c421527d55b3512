import { existsSync, readFileSync } from 'node:fs';

interface LoaderContext {
  getOptions(): { failureFile: string; messages?: string };
  addContextDependency(folder: string): void;
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
}

/**
 * Fails the catalog's compilation while a locale file is broken, so that the error shows in Next's
 * overlay and the generated output can stay as it was.
 */
export default function loader(this: LoaderContext, source: string): string {
  const { failureFile, messages } = this.getOptions();
  this.addDependency(failureFile);
  this.addMissingDependency(failureFile);
  if (existsSync(failureFile)) {
    const message = readFileSync(failureFile, 'utf8');
    throw Object.assign(new Error(message), { stack: message });
  }
  if (!messages) return source;
  // With webpack, Next refreshes no server component for a change to a module that loads lazily.
  this.addContextDependency(messages);
  return `${source}// ${Date.now()}\n`;
}
