import { createRequire } from 'node:module'
import { isMainThread } from 'node:worker_threads'

const SUFFIXES: Record<string, string> = { linux: '-gnu', win32: '-msvc' }

/**
 * Node unloads a native module when the last worker that loaded it ends, and on Windows that can crash the process. One
 * that the main thread has loaded stays, so call this there before a worker is given an export.
 */
export function keepPngRendererLoaded(request: unknown): void {
  if (!isMainThread || (request as { format?: unknown } | null)?.format !== 'png') return
  try {
    // The package's own loader asks for a process report, which would wait for every worker.
    const binding = `@resvg/resvg-js-${process.platform}-${process.arch}${SUFFIXES[process.platform] ?? ''}`
    createRequire(createRequire(import.meta.url).resolve('@resvg/resvg-js'))(binding)
  } catch {
    // The worker finds the right binding by itself, or reports that there is none.
  }
}
