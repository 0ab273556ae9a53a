import { getSystemErrorMap } from 'node:util';

/** The command line is at fault, whatever the files hold. */
export class UsageError extends Error {}

/** What the system says of a failed call, without its code and the call's name. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
