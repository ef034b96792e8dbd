// Connects each file's reader of values to the rest of the project.
import type { Variable } from '@typescript-eslint/scope-manager'
import type { Node } from 'oxc-parser'
import { css } from '../../css/text/index.js'
import { preflight } from '../../props/presets/preflight.js'
import { reset } from '../../props/presets/reset.js'
import { slotRecipe } from '../../slotRecipe.js'
import { MAX_DEPTH } from '../../util/limits.js'
import { weakMemo } from '../../util/memo.js'
import { type IsHarmless, isDeclaredFixed, isObject, mayBeChanged } from '../read/constants.js'
import { doubt } from '../read/doubt.js'
import { createAsker } from '../read/pending.js'
import {
  createValueReader,
  type LibraryFunction,
  type Outside,
  unknown,
  type ValueReader,
} from '../read/staticValues.js'
import { defaultExportOf, type File, linkOf, perFile, variableNamed } from '../syntax/file.js'
import { constantValueOf, toChain } from '../syntax/source.js'
import type { Link } from '../syntax/topLevel.js'
import type { Project, Target } from './createProject.js'
import { findLostEffect, lostEffectDoubt } from './effects.js'
import { isPureCall } from './library.js'
import { isChangedElsewhere } from './mutations.js'

const OF_THE_LIBRARY: Record<string, LibraryFunction> = { css, slotRecipe }
const GLOBAL_STYLES = new Map<string | undefined, object>(Object.entries({ reset, preflight }))
const SYSTEM_METHOD = /^createSystem\(\)\.(token|recipe)$/

const fieldAt = (whole: unknown, path: string[]) =>
  path.reduce(
    (value, name) =>
      Object(value) === value && Object.hasOwn(value as object, name)
        ? (value as Record<string, unknown>)[name]
        : unknown(),
    whole,
  )

/** A file's reader, and what else a planner asks of the project. All of it throws `Pending` until it has its answers. */
export interface FileReader extends ValueReader {
  /** Where a name leads. */
  targetOf(node: Node): Target | undefined
  /** What a listed module gave for a name that leads to it. */
  listedValue(target: Target | undefined): unknown
  /** The files that the answers so far rest on. */
  dependencies: Set<string>
}

const readersIn = weakMemo((project: Project) => {
  const ask = createAsker()
  let depth = 0

  const readerOf = perFile((file): FileReader => {
    const { path, source, top } = file
    const dependencies = new Set<string>()
    const dependOn = (files: Iterable<string>) => {
      for (const other of files) dependencies.add(other)
    }
    const trace = (link: Link | undefined) =>
      link && ask(`${path} ${link.path}`, () => project.trace(path, top, link))
    const targetOf = (node: Node) => trace(linkOf(node, source))

    function listedValue(target: Target | undefined) {
      if (!target?.listed) return
      const { file: module, path: steps } = target.listed
      const loaded = ask(`run ${module}`, () => project.run(module))
      dependOn([...target.files, ...loaded.files])
      return 'exports' in loaded
        ? steps.reduce((value: unknown, name) => Object(value)[name], loaded.exports)
        : undefined
    }

    function constantAt(target: Target) {
      const {
        file: owner,
        path: [name = '', ...fields],
      } = target.made ?? unknown()
      const other = project.fileAt(owner) ?? unknown()
      dependOn(target.files)
      const lost = ask(`effects ${target.files}`, () => findLostEffect(target, project))
      if (lost) throw lostEffectDoubt(lost, project)
      const reader = readerOf(other)
      try {
        if (++depth > MAX_DEPTH) doubt('refers to itself', 'Give the constant a value.')
        const variable = variableNamed(name, other)
        const { values } = variable ? reader.readConstant(variable) : readDefault(other, reader)
        return values.length === 1 ? fieldAt(values[0], fields) : unknown()
      } finally {
        depth--
        dependOn(reader.dependencies)
      }
    }

    const outside: Outside = {
      imported(node) {
        const [start, fields = []] = toChain(node) ?? []
        const variable = start && source.variableOf(start)
        const link = variable?.scope.type === 'module' ? top.locals.get(variable.name) : undefined
        // Of a whole module, each field is an export. Any other import is read whole.
        if (!start || !link?.from || fields.length !== (link.path.length === 0 ? 1 : 0)) return
        const target = trace({ path: [start.name, ...fields] }) ?? unknown()
        return { value: (!target.made && GLOBAL_STYLES.get(target.library)) || constantAt(target) }
      },
      libraryFunction(callee) {
        const link = linkOf(callee, source)
        const way = trace(link)?.library ?? ''
        if (way === 'dynamic') return way
        const method = SYSTEM_METHOD.exec(way)?.[1]
        if (link && method) return Object(listedValue(trace({ path: link.path.slice(0, -1) })))[method]
        return Object.hasOwn(OF_THE_LIBRARY, way) ? OF_THE_LIBRARY[way] : undefined
      },
      system: (node) => listedValue(targetOf(node)) ?? unknown(),
      mayBeChanged: (variable, value) => isObject(value) && isChanged(variable, value),
    }

    function isChanged(variable: Variable, value: unknown) {
      if (mayBeChanged(variable, value, source, harmlessIn(file))) return true
      if (variable.scope.type !== 'module' || isDeclaredFixed(constantValueOf(variable))) return false
      const names = [...top.exports].flatMap(([name, link]) =>
        link && !link.from && link.path[0] === variable.name ? name : [],
      )
      return names.some((name) => isChangedElsewhere(path, name, value, project, harmlessIn))
    }

    return { ...createValueReader(source, outside), targetOf, listedValue, dependencies }
  })

  /** The library changes nothing that it is given. */
  const harmlessIn =
    (file: File): IsHarmless =>
    (callee) =>
      isPureCall(readerOf(file).targetOf(callee)?.library)

  return readerOf
})

/** A default export that is written in place. No name leads to its uses, so an object must be declared fixed. */
function readDefault(file: File, reader: ValueReader) {
  const value = defaultExportOf(file) ?? unknown()
  const found = reader.read(value)
  if (isObject(found.values[0]) && !isDeclaredFixed(value))
    doubt('reads an object that other code could change', 'Declare it "as const".')
  return found
}

/** The reader of one of a project's files. */
export const readerFor = (file: File, project: Project) => readersIn(project)(file)
