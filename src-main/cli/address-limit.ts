import { spawn } from 'node:child_process'
import { constants } from 'node:os'
import { ADDRESS_LIMIT } from '../runtime/capacity.ts'

/** Without it, each WebAssembly memory reserves 8 to 10 GB of addresses, however small it is. Node 20.15 has it. */
const FLAG = '--disable-wasm-trap-handler'

/**
 * Under `ulimit -v`, runs the command again in a Node that reserves few addresses, which can only be asked for as it
 * starts. Returns whether it did.
 */
export function restartUnderAddressLimit(): boolean {
  const { execPath, execArgv, argv, allowedNodeEnvironmentFlags } = process
  if (ADDRESS_LIMIT === Infinity || execArgv.includes(FLAG) || !allowedNodeEnvironmentFlags.has(FLAG)) return false
  const args = [FLAG, ...execArgv, ...argv.slice(1)]
  // glibc reserves 64 MB for each thread that allocates, up to eight times the cores.
  const env = { MALLOC_ARENA_MAX: '2', ...process.env }
  process.execve?.(execPath, [execPath, ...args], env)

  // Before Node 22.15 a process cannot replace itself.
  const child = spawn(execPath, args, { env, stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal))
  child.on('exit', (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code))
  return true
}
