import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { projectNode, root, run, say } from './commands.js'

const PACKAGE = join(root, 'node_modules', 'better-sqlite3')
/** better-sqlite3 prefers a binding here to the one that it ships. */
const BUILD = join(PACKAGE, 'build', 'Release')

function systemIsTooOld() {
  if (process.platform !== 'linux') return false
  const probe = "new (require('better-sqlite3'))(':memory:')"
  return /version `(GLIBC|CXXABI).* not found/.test(spawnSync(projectNode, ['-e', probe], { cwd: root }).stderr)
}

/**
 * The package's own build asks for Python, a download and `-std=c++20`, which the compilers of RHEL 8 and Ubuntu 20.04
 * refuse. Its two source files need none of these.
 */
function compilerCommands() {
  const options = [...readFileSync(join(PACKAGE, 'deps', 'defines.gypi'), 'utf8').matchAll(/'((?:HAVE|SQLITE)_.+)'/g)]
  const common = ['-O2', '-w', '-fPIC', '-pthread', '-DNDEBUG', '-Ideps/sqlite3']
  const headers = ['node-addon-api', 'node-api-headers/include'].map((name) => `-I${join(root, 'node_modules', name)}`)
  const addon = ['-DNAPI_VERSION=10', '-DNAPI_DISABLE_CPP_EXCEPTIONS', '-DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS']
  const { CC = 'cc', CXX = 'c++' } = process.env
  const [object, binding] = [join(BUILD, 'sqlite3.o'), join(BUILD, 'partial.node')]
  return [
    [CC, ...common, ...options.map(([, option]) => `-D${option}`), '-c', 'deps/sqlite3/sqlite3.c', '-o', object],
    [
      ...[CXX, ...common, ...headers, ...addon, '-std=c++2a', '-fvisibility=hidden', '-shared', '-Wl,-Bsymbolic'],
      ...['src/better_sqlite3.cpp', object, '-ldl', '-o', binding],
    ],
  ]
}

async function compile() {
  const commands = compilerCommands()
  if (commands.some(([compiler]) => spawnSync(compiler, ['--version']).status !== 0)) return false
  say('Compiling SQLite for this system, which takes a few minutes, once…')
  mkdirSync(BUILD, { recursive: true })
  for (const command of commands) if ((await run(command, { cwd: PACKAGE })) !== 0) return false
  renameSync(join(BUILD, 'partial.node'), join(BUILD, 'better_sqlite3.node'))
  rmSync(join(BUILD, 'sqlite3.o'))
  return true
}

/** The SQLite that npm installs needs glibc 2.34. On an older Linux, this compiles it. */
export async function provideSqlite() {
  if (!systemIsTooOld() || (await compile())) return
  say(
    'Projects will not open: this Linux is older than glibc 2.34, and SQLite could not be compiled for it. Install GCC 8 ' +
      'or later ("sudo dnf install gcc-c++" or "sudo apt install g++"), and run this command again.',
  )
}
