// Turns the paths on the command line into documents for `fromDesignTokens`.

import { readdirSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { isResolver } from '../../theme/designTokens/sources/resolver.js'
import { type Fields, isPlain } from '../util/isPlain.js'
import { refuse } from '../util/limits.js'
import { mapValues } from '../util/mapValues.js'
import { readJson } from './readJson.js'

/** A parsed file. */
export interface TokenFile {
  path: string
  document: Fields
  /** Its path inside the folder that it was found in, if it was not named itself. */
  inFolder?: string
}

const EXTENSION = /\.(json[5c]?|tokens)$/i
const IS_ADDRESS = /^[a-z][a-z\d+.-]+:/i
const STUDIO_FILES = ['$themes', '$metadata']

/** The token files in a folder at any depth, in the order of their names. Links to folders are not followed. */
function listFiles(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  return entries.flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return []
    const path = join(folder, entry.name)
    return entry.isDirectory() ? listFiles(path) : EXTENSION.test(entry.name) ? path : []
  })
}

const holdsTokens = (node: unknown, depth = 0): boolean =>
  isPlain(node) &&
  depth < 64 &&
  (['$value', 'value', '$ref', '$extends'].some((key) => key in node) ||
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

function toTokenFile(path: string, content: unknown): TokenFile {
  if (!isPlain(content)) refuse(`${path}:1: its top level is not an object of tokens`)
  return {
    path,
    document: isResolver(content) ? (withWholePaths(content, dirname(path)) as Fields) : content,
  }
}

function readFolder(folder: string, excluded: Set<string>, note: (text: string) => void): TokenFile[] {
  const paths = listFiles(folder).filter((path) => !excluded.has(resolve(path)))
  const files = paths.map((path) => ({
    path,
    name: relative(folder, path).split(sep).join('/').replace(EXTENSION, ''),
    content: readJson(path),
  }))

  // Tokens Studio saves each set as a file, beside its themes and the order of its sets.
  if (files.some(({ name }) => STUDIO_FILES.includes(name))) {
    return [
      {
        path: folder,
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
    if (holdsTokens(content)) return { ...toTokenFile(path, content), inFolder: name }
    note(`${path} holds no tokens, and was not read.`)
    return []
  })
}

/** Reads files and folders in order. A folder's files that are in `excluded` stay out. */
export const findTokens = (
  paths: string[],
  excluded: Set<string>,
  note: (text: string) => void,
): TokenFile[] =>
  paths.flatMap((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory()
      ? readFolder(path, excluded, note)
      : toTokenFile(path, readJson(path)),
  )

/** Reads a file that a resolver names. Nothing is ever fetched. */
export function readSource(path: string) {
  if (IS_ADDRESS.test(path)) refuse(`${path}: only local files are read. Download it, and name the copy.`)
  return toTokenFile(path, readJson(path)).document
}
