// Reads a component from the call that makes it, such as `styled('p', { ... })`, with no code of that file run.
import type { CallExpression, Node } from 'oxc-parser'
import type { Pipeline } from '../../css/pipeline.js'
import { isRecipeFunction, type RecipeData, snapshot } from '../../css/read/recipe.js'
import { type origins, styledFunctions } from '../../react/box/registry.js'
import type { SlotSource } from '../../slotRecipe.js'
import { isPlain } from '../../util/isPlain.js'
import { Doubt, doubt, orDoubt } from '../read/doubt.js'
import { defaultExportOf, type File, variableNamed } from '../syntax/file.js'
import { constantValueOf, toChain, unwrapped } from '../syntax/source.js'
import type { Address, Project } from './createProject.js'
import type { FileReader } from './readers.js'

/** What a component is made from. */
export type Origin = NonNullable<ReturnType<typeof origins.get>>

/** A component that is not ours, as a name with fields in the file that has it. */
export interface ForeignBase {
  file: File
  name: string
  fields: string[]
}

const asCall = (node: Node | null | undefined) =>
  node && unwrapped(node).type === 'CallExpression' ? (unwrapped(node) as CallExpression) : undefined

/** The call that a file gives to a name at its top level. */
export function callAt({ path }: Address, file: File) {
  const [name = ''] = path
  const variable = variableNamed(name, file)
  const asDefault = name === 'default' ? defaultExportOf(file) : undefined
  const call = path.length === 1 ? asCall(variable ? constantValueOf(variable) : asDefault) : undefined
  return call ?? doubt('is made as the app runs', 'Give it to a const at the top of a file.')
}

/** The base of a call that is a component of another library's, or of the app's own. */
export function toForeignBase(node: Node, file: File): ForeignBase {
  const [start, fields = []] = toChain(node) ?? []
  return start
    ? { file, name: start.name, fields }
    : doubt('is made from a component that has no name', 'Give that component a const of its own.')
}

function readOr<Value>(what: string, read: () => Value) {
  const value = orDoubt(read)
  return value instanceof Doubt
    ? doubt(
        `has ${what} that ${value.reason}`,
        'Make it of constants, or export the component from a file in "modules".',
      )
    : value
}

/** The recipe and the system of `styled(base, recipe)`. */
export function readStyled(
  { callee, arguments: [, recipe] }: CallExpression,
  reader: FileReader,
): [RecipeData, Pipeline] {
  const system = styledFunctions.get(reader.listedValue(reader.targetOf(callee)) as object)
  if (!system)
    doubt('is made by a "styled" that no listed module exports', 'Import "styled" from a file in "modules".')
  const config = recipe ? readOr('a recipe', () => reader.readFixed(recipe)) : {}
  return [
    isPlain(config) || isRecipeFunction(config)
      ? snapshot(config as object)
      : doubt('has a recipe that is no object', 'Give styled an object, or the result of system.recipe().'),
    system,
  ]
}

/** The same for `styledPart(base, slot)` and `styledRoot(base, slot)`. */
export function readPart(
  { callee, arguments: [, slot] }: CallExpression,
  file: File,
  readerOf: (file: File) => FileReader,
  project: Project,
): [RecipeData, Pipeline] {
  const { made } = readerOf(file).targetOf(callee) ?? {}
  const home = made?.file === file.path ? file : made && project.fileAt(made.file)
  const declarator = home && (variableNamed(made?.path[0] ?? '', home)?.defs[0]?.node as Node | undefined)
  const [recipe] = (declarator?.type === 'VariableDeclarator' && asCall(declarator.init)?.arguments) || []
  if (!home || !recipe || !slot)
    doubt(
      'is a part that the compiler cannot follow',
      'Give the result of createParts to a const at the top of a file.',
    )
  const { system, configs }: Partial<SlotSource> = readOr(
    'a slot recipe',
    () => Object(readerOf(home).readFixed(recipe)).source ?? {},
  )
  const config = configs?.get(readOr('a slot', () => readerOf(file).readFixed(slot)) as string)
  if (!system || !config) doubt('is a part of no slot that the compiler knows', "Check the slot's name.")
  if (Object.keys(config.variants ?? {}).length > 0)
    doubt('is a part, whose variants come through context', 'Make it with styled, and pass it its variants.')
  return [config, system.pipeline]
}
