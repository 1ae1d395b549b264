// Installs the command as a user would, into a temporary prefix, and uses it from outside the checkout.
// `node scripts/check-install.js` installs from `npm pack`, and with `--git` from the last commit by a git URL.
// Run it with node, not through npm, so that it checks the machine's own Node rather than the project's.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { npm, root, say } from './lib/commands.js'

const folder = mkdtempSync(join(tmpdir(), 'maxsum-install-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))

async function pack() {
  assert.equal(await npm(['pack', '--silent', `--pack-destination=${folder}`]), 0)
  return join(folder, readdirSync(folder)[0])
}

/** @param {string[]} args */
function maxsum(...args) {
  return spawnSync(join(folder, 'bin', 'maxsum'), args, { cwd: folder, encoding: 'utf8' })
}

const source = process.argv.includes('--git') ? `git+${pathToFileURL(root)}` : await pack()
const flags = ['--global', `--prefix=${folder}`, '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error']
assert.equal(await npm(['install', ...flags, source]), 0)
copyFileSync(join(root, 'resources', 'example', 'golub.tsv'), join(folder, 'golub.tsv'))

const exports = {
  html: '<svg',
  xlsx: 'PK',
  tsv: '_at\t',
  gmt: '_at\t',
  json: '"submatrices"',
  svg: '<text',
  png: 'PNG',
}
const outs = Object.keys(exports).flatMap((format) => ['--out', `result.${format}`])
const mined = maxsum('mine', 'golub.tsv', '--theta', '0.9', '--json', ...outs)
assert.equal(mined.status, 0, mined.stderr)
assert.ok(JSON.parse(mined.stdout).submatrices[0].value > 0)
for (const [format, mark] of Object.entries(exports)) {
  assert.ok(readFileSync(join(folder, `result.${format}`), 'latin1').includes(mark), `result.${format} holds ${mark}`)
}

const stored = maxsum('mine', 'golub.tsv', '--theta', '0.9', '--project', 'check.maxsum')
if (stored.status === 0) assert.equal(JSON.parse(maxsum('runs', 'check.maxsum', '--json').stdout).length, 1)
else {
  assert.ok(Number.parseInt(process.versions.node) < 24, stored.stderr)
  for (const { signal, stderr } of [stored, maxsum('serve', 'check.maxsum', '--port', '0', '--no-open')]) {
    assert.equal(signal, null)
    assert.match(stderr, /Node(\.js)? 2\d/)
  }
}
say(
  `On Node ${process.version} the installed command mines and exports. ${stored.status === 0 ? 'Projects work.' : stored.stderr}`,
)
