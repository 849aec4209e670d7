import { PyError } from '../values/errors';

const FAILURES = {
  EPERM: [1, 'PermissionError', 'Operation not permitted'],
  ENOENT: [2, 'FileNotFoundError', 'No such file or directory'],
  EIO: [5, 'OSError', 'Input/output error'],
  EACCES: [13, 'PermissionError', 'Permission denied'],
  EBUSY: [16, 'OSError', 'Device or resource busy'],
  EEXIST: [17, 'FileExistsError', 'File exists'],
  ENOTDIR: [20, 'NotADirectoryError', 'Not a directory'],
  EISDIR: [21, 'IsADirectoryError', 'Is a directory'],
  EINVAL: [22, 'OSError', 'Invalid argument'],
  EMFILE: [24, 'OSError', 'Too many open files'],
  ENOSPC: [28, 'OSError', 'No space left on device'],
  EROFS: [30, 'OSError', 'Read-only file system'],
  ENAMETOOLONG: [36, 'OSError', 'File name too long'],
  ENOTEMPTY: [39, 'OSError', 'Directory not empty'],
  ELOOP: [40, 'OSError', 'Too many levels of symbolic links'],
} as const;

export type FileErrorCode = keyof typeof FAILURES;

export function isFileErrorCode(code: unknown): code is FileErrorCode {
  return typeof code === 'string' && Object.hasOwn(FAILURES, code);
}

/** The exception that Python raises when a system call on `path` fails with `code`. */
export function fileError(code: FileErrorCode, path: string): PyError {
  const [number, type, reason] = FAILURES[code];
  return new PyError(type, `[Errno ${number}] ${reason}: '${path}'`);
}
