import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'
import { packageFile } from '../src-main/runtime/locate.ts'

const RECORDS = packageFile('out', 'bundled')
/** Its standard library is compiled into the kernels, which no bundler sees. */
const COMPILED_IN = ['node_modules/assemblyscript']
const LEGAL_FILE = /^(licen[sc]e|copying|notice)/i
const RULE = '='.repeat(100)

const readText = (path: string): string => readFileSync(path, 'utf8').trim()

/** The folder of the package that a module belongs to, from the top of the checkout. */
function packageOf(moduleId: string): string | undefined {
  return /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(moduleId.replaceAll('\\', '/'))?.[0]
}

/** Notes the packages that the bundler really put into one part of the build. */
export function recordBundled(part: string): Plugin {
  return {
    name: 'record-bundled',
    generateBundle(_options, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      )
      const packages = sources.flatMap((id) => packageOf(id.replace(packageFile(), '')) ?? [])
      mkdirSync(RECORDS, { recursive: true })
      writeFileSync(join(RECORDS, `${part}.json`), JSON.stringify([...new Set(packages)]))
    },
  }
}

function shippedPackages(): string[] {
  const bundled = readdirSync(RECORDS).flatMap((file): string[] => JSON.parse(readText(join(RECORDS, file))))
  const locked: Record<string, { dev?: boolean }> = JSON.parse(readText(packageFile('package-lock.json'))).packages
  const installed = Object.keys(locked).filter((path) => path && !locked[path].dev && existsSync(packageFile(path)))
  return [...new Set([...bundled, ...installed, ...COMPILED_IN])].sort()
}

function noticeOf(path: string): { title: string; text: string } {
  const folder = packageFile(path)
  const { name, version, license, repository } = JSON.parse(readText(join(folder, 'package.json')))
  const files = readdirSync(folder, { recursive: false, withFileTypes: true }).filter(({ name }) =>
    LEGAL_FILE.test(name),
  )
  const paths = files.flatMap((file) => {
    const path = join(folder, file.name)
    return file.isDirectory() ? readdirSync(path).map((inner) => join(path, inner)) : [path]
  })
  const source = repository?.url ?? repository ?? `the npm package ${name}`
  return {
    title: `${name} ${version} (${license}), source: ${source}`,
    text: paths.map(readText).join('\n\n') || `The package holds no licence file. It states its licence as ${license}.`,
  }
}

export function thirdPartyNotices(): string {
  const titlesByText = new Map<string, string[]>()
  for (const { title, text } of shippedPackages().map(noticeOf)) {
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title])
  }
  const sections = [
    'Maxsum ships with the data and the software below.\n' +
      'The desktop app also holds Electron and Chromium: see LICENSE.electron.txt and LICENSES.chromium.html.',
    ...['example', 'genes'].map((folder) =>
      ['README.md', 'LICENSE'].map((name) => readText(packageFile('resources', folder, name))).join('\n\n'),
    ),
    ...[...titlesByText].map(([text, titles]) => `${titles.join('\n')}\n\n${text}`),
  ]
  return `${sections.join(`\n\n${RULE}\n`)}\n`
}
