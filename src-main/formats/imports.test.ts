import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'

/** The first circle of imports that is met, or null. */
function circleIn(imports: Map<string, string[]>) {
  const done = new Set<string>()
  function visit(path: string[], file: string): string[] | null {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file]
    if (done.has(file)) return null
    done.add(file)
    return (imports.get(file) ?? []).reduce<string[] | null>(
      (found, next) => found ?? visit([...path, file], next),
      null,
    )
  }
  return [...imports.keys()].reduce<string[] | null>((found, file) => found ?? visit([], file), null)
}

it('no reader imports itself by way of others, not even for a type', () => {
  const folder = import.meta.dirname
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?<!\.test)\.ts$/.test(file),
  )
  const importsOf = (file: string) =>
    ts
      .preProcessFile(readFileSync(join(folder, file), 'utf8'))
      .importedFiles.map(({ fileName }) => relative(folder, join(folder, dirname(file), fileName)))
  const imports = new Map(files.map((file) => [file, importsOf(file)]))
  expect(circleIn(imports)).toBeNull()
  expect(circleIn(imports.set('context.ts', ['read-dataset.ts']))).toContain('read-dataset.ts')
})
