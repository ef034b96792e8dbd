import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { typeCheck } from '../../support/typeCheck.js'

/** Compiles the files that `fill` puts in a new folder of a build's project, and returns the errors as text. */
export function typeErrorsIn({ project }, name, fill) {
  const folder = join(project, name)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
  fill(folder)
  return typeCheck(folder, { declaration: true, emitDeclarationOnly: true, skipLibCheck: true })
}

/** The errors in the release's own type fixtures, when they are compiled against the candidate. */
export function compareTypes(released, candidate) {
  const fixtures = join(released.source, 'test/types/fixtures')
  const errors = typeErrorsIn(candidate, 'fixtures', (folder) =>
    cpSync(fixtures, folder, { recursive: true }),
  )
  const lineOf = (error) => {
    const [, file, line] = /([\w.]+\.tsx?)\((\d+),/.exec(error) ?? []
    const path = join(fixtures, `${file}`)
    return existsSync(path) ? readFileSync(path, 'utf8').split('\n')[line - 1] : ''
  }
  const differences = errors ? errors.split(/\n(?=\S)/).map((error) => ({ error, line: lineOf(error) })) : []
  return { compared: readdirSync(fixtures).length, differences }
}
