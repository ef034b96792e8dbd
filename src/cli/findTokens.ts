// Turns the paths on the command line into documents for `fromDesignTokens`.

import { readdirSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import type { Source } from '../../theme/designTokens/sources/plan.js'
import { isResolver } from '../../theme/designTokens/sources/resolver.js'
import { type Fields, isPlain } from '../util/isPlain.js'
import { refuse } from '../util/limits.js'
import { mapValues } from '../util/mapValues.js'
import { readJson } from './readJson.js'

/** A parsed file, or a folder of Tokens Studio's. Its name is its path. */
type TokenFile = Source

/** The files that are not to be read, by their whole paths, and who to tell of others that are passed over. */
export interface Search {
  excluded: Set<string>
  note(text: string): void
}

const EXTENSION = /\.(json[5c]?|tokens)$/i
const OTHER_FORMAT = /(?<!\.d)\.([cm]?[jt]s|ya?ml)$/i
const SAVE_AS_JSON = 'Save any tokens there as JSON, or import them in code and call fromDesignTokens.'
const BUILD_FOLDER = /^(.*?[\\/])??(build|dist)(?=[\\/])/
const MANIFEST = /^(package(-lock)?|[jt]sconfig)\.json$/
const IS_ADDRESS = /^[a-z][a-z\d+.-]+:/i
const STUDIO_FILES = ['$themes', '$metadata']

/** The files in a folder at any depth, in the order of their names. Links to folders are not followed. */
function listFiles(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  return entries.flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return []
    const path = join(folder, entry.name)
    return entry.isDirectory() ? listFiles(path) : path
  })
}

/** A folder's token files, less those that a build wrote from the others. */
function listTokenFiles(folder: string, { excluded, note }: Search) {
  const all = listFiles(folder).filter((path) => !excluded.has(resolve(path)))
  const buildOf = (path: string) => BUILD_FOLDER.exec(relative(folder, path))?.[0]
  const hasSources = all.some(
    (path) => EXTENSION.test(path) && !buildOf(path) && !MANIFEST.test(basename(path)),
  )
  const builds = new Set(
    hasSources ? all.filter((path) => EXTENSION.test(path)).flatMap((path) => buildOf(path) ?? []) : [],
  )
  for (const build of builds)
    note(`${join(folder, build)} looks like a build's output, and was not read. To read it, name it.`)
  const kept = all.filter((path) => !builds.has(buildOf(path) ?? ''))
  const others = kept.filter((path) => OTHER_FORMAT.test(path))
  if (others.length > 0)
    note(
      `${others[0]}${others.length > 1 ? ` and ${others.length - 1} more are` : ' is'} not JSON, and so not read. ${SAVE_AS_JSON}`,
    )
  return kept.filter((path) => EXTENSION.test(path))
}

const holdsTokens = (node: unknown, depth = 0): boolean =>
  isPlain(node) &&
  depth < 64 &&
  (['$value', 'value', '$ref', '$extends', 'sets'].some((key) => key in node) ||
    Object.values(node).some((child) => holdsTokens(child, depth + 1)))

/** A resolver names files from its own folder. Each becomes a whole path, so that several resolvers can be read at once. */
function withWholePaths(node: unknown, folder: string): unknown {
  if (Array.isArray(node)) return node.map((item) => withWholePaths(item, folder))
  if (!isPlain(node)) return node
  const isFile = (key: string, value: unknown) =>
    key === '$ref' && !/^#/.test(`${value}`) && !IS_ADDRESS.test(`${value}`)
  return mapValues(node, (value, key) =>
    isFile(key, value) ? resolve(folder, `${value}`) : withWholePaths(value, folder),
  )
}

function toTokenFile(path: string, content: unknown, label?: string): TokenFile {
  if (!isPlain(content)) refuse(`${path}:1: its top level is not an object of tokens`)
  const document = isResolver(content) ? (withWholePaths(content, dirname(path)) as Fields) : content
  return { name: path, label, document }
}

function readFolder(folder: string, search: Search): TokenFile[] {
  const paths = listTokenFiles(folder, search)
  const files = paths.map((path) => ({
    path,
    name: relative(folder, path).split(sep).join('/').replace(EXTENSION, ''),
    content: readJson(path),
  }))

  // Tokens Studio saves each set as a file, beside its themes and the order of its sets.
  if (files.some(({ name }) => STUDIO_FILES.includes(name))) {
    return [
      {
        name: folder,
        document: { $metadata: {}, ...Object.fromEntries(files.map(({ name, content }) => [name, content])) },
      },
    ]
  }

  const resolvers = files.filter(({ content }) => isPlain(content) && isResolver(content))
  if (resolvers.length > 1)
    refuse(
      `${folder} has several resolvers. Name one of ${resolvers.map(({ path }) => basename(path)).join(', ')}.`,
    )
  if (resolvers.length === 1) return resolvers.map(({ path, content }) => toTokenFile(path, content))

  return files.flatMap(({ path, name, content }) => {
    if (holdsTokens(content)) return toTokenFile(path, content, name)
    search.note(`${path} holds no tokens, and was not read.`)
    return []
  })
}

/** The part of each path that tells it from the others. Of `a/light/x.json` and `a/dark/x.json`, that starts after `a`. */
function labelsOf(paths: string[]) {
  const steps = paths.map((path) => resolve(path).replace(EXTENSION, '').split(sep))
  const [first = []] = steps
  const shared = first.findIndex((step, at) =>
    steps.some((other) => other[at] !== step || at === other.length - 1),
  )
  return steps.map((path) => path.slice(shared).join('/'))
}

/** Reads files and folders in order. */
export function findTokens(paths: string[], search: Search): TokenFile[] {
  const labels = labelsOf(paths)
  return paths.flatMap((path, index) => {
    if (OTHER_FORMAT.test(path)) refuse(`${path} is not JSON. ${SAVE_AS_JSON}`)
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
      return toTokenFile(path, readJson(path), labels[index])
    const start = paths.length > 1 ? `${labels[index]}/` : ''
    return readFolder(path, search).map((file) => ({ ...file, label: start + (file.label ?? '') }))
  })
}

/** Reads a file that a resolver names. Nothing is ever fetched. */
export function readSource(path: string) {
  if (IS_ADDRESS.test(path)) refuse(`${path}: only local files are read. Download it, and name the copy.`)
  return toTokenFile(path, readJson(path)).document
}
