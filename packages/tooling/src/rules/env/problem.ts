import type { Problem } from '@keyrail/core/internal';
import type { Place } from '@keyrail/env/internal';

/** Takes only the position from `place`, which may be an assignment with its value. */
export function problemAt(
  { file, line, column }: Place,
  details: Pick<Problem, 'key' | 'message' | 'fix'>,
): Problem {
  return { file, line, column, ...details };
}
