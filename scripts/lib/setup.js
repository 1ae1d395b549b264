import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fail, npm, projectNode, root, say } from './commands.js'
import { provideSqlite } from './sqlite.js'

const SOURCES = ['src-main', 'src-renderer', 'src-shared', 'resources', 'scripts']
const CONFIGURATION = ['package.json', 'package-lock.json', 'electron.vite.config.ts']
/** The build writes this last. */
const BUILT = join(root, 'out', 'THIRD-PARTY-NOTICES.txt')

/** @param {string[]} parts */
function readJson(...parts) {
  const path = join(root, ...parts)
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined
}

/** @param {[string, { optional?: boolean, os?: string[], cpu?: string[] }]} entry Of the lock file. */
function isNeeded([path, { optional, os, cpu }]) {
  if (!optional) return path !== ''
  return Boolean(os?.includes(process.platform) && cpu?.includes(process.arch)) && !path.includes('musl')
}

function isInstalled() {
  const needed = Object.entries(readJson('package-lock.json').packages).filter(isNeeded)
  return (
    existsSync(projectNode) &&
    needed.every(([path, { version }]) => readJson(path, 'package.json')?.version === version)
  )
}

/** @param {string} path */
function lastChange(path) {
  const status = statSync(path)
  const inside = status.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : []
  return Math.max(status.mtimeMs, ...inside)
}

function isBuilt() {
  return (
    existsSync(BUILT) &&
    [...SOURCES, ...CONFIGURATION].every((path) => lastChange(join(root, path)) <= lastChange(BUILT))
  )
}

/**
 * @param {string[]} command
 * @param {string} [node]
 */
async function installWith(command, node = process.execPath) {
  // These flags undo what a calling `npm install --global` or NODE_ENV=production passes down.
  const local = ['--include=dev', '--global=false', '--location=project', `--prefix=${root}`]
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error']
  if ((await npm([...command, ...local, ...quiet], node)) !== 0) {
    fail('The dependencies could not be installed; npm gives the cause above.')
  }
}

async function install() {
  say('Installing the dependencies…')
  if (!existsSync(projectNode)) {
    // Only Node needs its install script. For SQLite, which comes prebuilt, npm would ask for Python and a compiler.
    await installWith(['ci', '--ignore-scripts'])
    await installWith(['rebuild', 'node'])
  }
  if (!existsSync(projectNode)) {
    fail('npm did not run the install script of the "node" package; run "npm rebuild node --ignore-scripts=false".')
  }
  // Also right after `ci`: on a Node before 20.19, npm leaves out the bundler's native module.
  if (!isInstalled()) await installWith(['install', '--no-save', '--ignore-scripts'], projectNode)
}

/** Installs what is missing and builds what has changed. */
export async function setUp() {
  if (Number.parseInt(process.versions.node) < 20)
    fail(`Maxsum needs Node 20 or later, and this is ${process.version}.`)
  if (!isInstalled()) await install()
  await provideSqlite()
  if (isBuilt()) return
  say('Building…')
  if ((await npm(['run', '--silent', 'build'])) !== 0) fail('The build failed; the cause is above.')
}
