import { normalize } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The files on the stack below `callee`, its caller's first. */
export function callingFiles(callee: (...args: never[]) => unknown): string[] {
  const { prepareStackTrace } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = (_, sites) => sites;
  Error.captureStackTrace(holder, callee);
  const names = (holder.stack ?? []).map((site) => site.getFileName() ?? '');
  Error.prepareStackTrace = prepareStackTrace;
  return names.map((name) => (name.startsWith('file:') ? fileURLToPath(name) : normalize(name)));
}
