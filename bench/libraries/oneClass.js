// From the source, since the package does not export these.
import { createSystem } from '../../src/createSystem.ts'
import { readStyles } from '../../src/css/read/reader.ts'
import { ELEMENT } from '../../src/css/read/scope.ts'

const { vocabulary, writer } = createSystem({ theme: {} }).pipeline

/** The class and the rules that a Box has for a style. */
export const toOneClass = (style) => writer.writeClasses(readStyles(vocabulary, style, ELEMENT), 'one class')
