// Reads a JSON or JSON5 file as editors save it.
import { readFileSync, statSync } from 'node:fs'
import JSON5 from 'json5'
import { sizeOf } from '../../theme/designTokens/budget.js'
import { refuse } from '../util/limits.js'

const MOST_BYTES = 200e6

/** JSON starts with an ASCII character, so a zero byte shows UTF-16 even where there is no byte-order mark. */
function encodingOf([first, second]: Uint8Array) {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

const lineAt = (text: string, index: number) => text.slice(0, index).split('\n').length

function decode(bytes: Uint8Array, file: string) {
  const encoding = encodingOf(bytes)
  const withOneKindOfLineEnd = (text: string) => text.replace(/\r\n?/g, '\n')
  try {
    return withOneKindOfLineEnd(new TextDecoder(encoding, { fatal: true }).decode(bytes))
  } catch {
    const text = withOneKindOfLineEnd(new TextDecoder(encoding).decode(bytes))
    return refuse(
      `${file}:${lineAt(text, text.indexOf('\ufffd'))}: this is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`,
    )
  }
}

function readBytes(file: string) {
  try {
    if (statSync(file).size > MOST_BYTES)
      refuse("it is over the import's budget, which has no room for a file of more than 200 MB")
    return readFileSync(file)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    return refuse(`${file}: ${code === 'ENOENT' ? 'there is no such file or folder' : message}`)
  }
}

function parse(file: string): unknown {
  const text = decode(readBytes(file), file)
  try {
    return JSON.parse(text)
  } catch {
    // JSON5 takes comments and trailing commas too, and says where a fault is. It is many times slower.
  }
  try {
    return JSON5.parse(text)
  } catch (error) {
    const { lineNumber, columnNumber, message } = error as Error & {
      lineNumber: number
      columnNumber: number
    }
    // A line break that is out of place counts as the start of the next line.
    const place = columnNumber === 0 ? `${lineNumber - 1}` : `${lineNumber}:${columnNumber}`
    return refuse(
      `${file}:${place}: this is not JSON or JSON5: ${message.replace(/^JSON5: | at \d+:\d+$/g, '')}`,
    )
  }
}

/** A file's content. It throws, naming the file and the line, if that cannot be read, or nests too deeply. */
export function readJson(file: string): unknown {
  const content = parse(file)
  if (typeof content === 'object' && content) sizeOf(content, file)
  return content
}
