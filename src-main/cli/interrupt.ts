import { isatty } from 'node:tty'
import type { StopStatus } from '../jobs/perform.ts'
import { clearProgress, EXIT_CODES } from './terminal.ts'

const onTerminal = [0, 1, 2].some((descriptor) => isatty(descriptor))
const SIGNALS: NodeJS.Signals[] = onTerminal ? ['SIGINT', 'SIGTERM', 'SIGHUP'] : ['SIGINT', 'SIGTERM']
/** npm forwards a Ctrl-C that the terminal has sent too, so signals this close (in ms) are one. */
const SAME_KEYPRESS = 1000

/** Node undoes what `nohup` sets, so a command that `nohup` has taken off the terminal must ignore a hang-up itself. */
export function outliveTerminal(): void {
  if (!onTerminal) process.on('SIGHUP', () => undefined)
}

/**
 * Runs an action that Ctrl-C, or a scheduler's SIGTERM, asks to stop. The exit code is then 130, even if the action
 * goes on to return its best so far. A second Ctrl-C does not wait for it.
 */
export async function interruptible<T>(action: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController()
  let firstAt = Infinity
  const interrupt = (name: NodeJS.Signals): void => {
    process.exitCode = EXIT_CODES.cancelled
    if (performance.now() - firstAt > SAME_KEYPRESS) process.exit()
    firstAt = Math.min(firstAt, performance.now())
    controller.abort((name === 'SIGINT' ? 'cancelled' : 'interrupted') satisfies StopStatus)
  }
  for (const name of SIGNALS) process.on(name, interrupt)
  try {
    return await action(controller.signal)
  } finally {
    clearProgress()
    // After a signal the handlers stay, so that its echo cannot cut the output short.
    if (!controller.signal.aborted) for (const name of SIGNALS) process.off(name, interrupt)
  }
}
