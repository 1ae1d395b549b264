import { spawnSync } from 'node:child_process'
import { dirname, join } from 'node:path'
import { root } from './commands.js'

/**
 * Maxsum itself ends with 0 or 1. A crash is a signal on Linux and macOS, and a code such as 0xC0000005 on Windows.
 * @param {number | null} code
 */
export function isCrash(code) {
  return code !== 0 && code !== 1
}

/**
 * @param {string} electron The program.
 * @returns {string} What to do if this system blocks its sandbox, or else nothing.
 */
export function sandboxAdvice(electron) {
  if (process.platform !== 'linux') return ''
  const script = join(root, 'resources', 'linux', 'explain-sandbox')
  return spawnSync('sh', [script, dirname(electron)], { encoding: 'utf8' }).stdout?.trim() ?? ''
}
