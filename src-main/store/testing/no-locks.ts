import { execFileSync } from 'node:child_process'
import { realpathSync } from 'node:fs'

const SOURCE = `#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>
int fcntl64(int file, int command, ...) {
  char link[64], path[4096] = {0};
  va_list rest;
  va_start(rest, command);
  void *argument = va_arg(rest, void *);
  sprintf(link, "/proc/self/fd/%d", file);
  if (command == F_SETLK && readlink(link, path, 4095) > 0 && !strncmp(path, FOLDER, strlen(FOLDER))) {
    errno = CAUSE;
    return -1;
  }
  return syscall(SYS_fcntl, file, command, argument);
}`

/** Builds a library for LD_PRELOAD under which a folder refuses locks, as Lustre (ENOSYS) or NFS (ENOLCK) can. */
export function withoutLocks(folder: string, cause: 'ENOSYS' | 'ENOLCK', library: string): string {
  const defines = [`-DFOLDER="${realpathSync(folder)}/"`, `-DCAUSE=${cause}`]
  execFileSync('cc', ['-shared', '-fPIC', ...defines, '-x', 'c', '-', '-o', library], { input: SOURCE })
  return library
}
