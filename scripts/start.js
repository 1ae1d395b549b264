// `npm start`. Plain JavaScript with no dependency, since it runs on a fresh clone.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { projectNode, root, run, say } from './lib/commands.js'
import { isCrash, sandboxAdvice } from './lib/crash.js'
import { hasDisplay } from './lib/display.js'
import { findElectron } from './lib/electron.js'
import { setUp } from './lib/setup.js'

/** A crash sooner than this is a failure to start, as where the system forbids Chromium's sandbox. */
const STARTUP_MS = 15_000

const args = process.argv.slice(2)
const where = { cwd: process.env.INIT_CWD ?? process.cwd() }

/** @param {string} arg */
const isDataFile = (arg) => !/\.maxsum$/i.test(arg) && existsSync(resolve(where.cwd, arg))

/** @param {string} reason */
function serve(reason) {
  say(`Maxsum opens in a browser instead of its own window, because ${reason}.`)
  // The server would take any file for its project.
  for (const file of args.filter(isDataFile)) say(`Open ${file} from the page: a browser gets its files by upload.`)
  const kept = args.filter((arg) => !isDataFile(arg) && arg !== '--no-sandbox')
  return run([projectNode, join(root, 'out', 'main', 'cli.cjs'), 'serve', ...kept], where)
}

async function start() {
  if (!hasDisplay()) return serve('this machine has no display')
  const electron = findElectron()
  if ('missing' in electron) return serve(electron.missing)

  const isRoot = process.platform === 'linux' && process.getuid?.() === 0
  if (isRoot) say('Chromium has no sandbox for root, so the window runs without one. Prefer an ordinary user.')
  // Editors built on Electron leave this set in their terminals.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const startedAt = Date.now()
  const code = await run([electron.path, root, ...(isRoot ? ['--no-sandbox'] : []), ...args], { ...where, env })
  if (!isCrash(code) || Date.now() - startedAt > STARTUP_MS) return code
  const advice = isRoot || args.includes('--no-sandbox') ? '' : sandboxAdvice(electron.path)
  if (advice) say(`${advice} Here, that is "npm start -- --no-sandbox".`)
  return serve(advice ? 'its sandbox is blocked' : 'Electron crashed as it started')
}

await setUp()
process.exitCode = (await start()) ?? 1
