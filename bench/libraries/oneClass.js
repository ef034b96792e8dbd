import { createSystem } from 'propweave'
import { readStyles } from '../../dist/src/css/read/reader.js'
import { ELEMENT } from '../../dist/src/css/read/scope.js'

const { vocabulary, writer } = createSystem({ theme: {} }).pipeline

/** The class and the rules that a Box has for a style. */
export const toOneClass = (style) => writer.writeClasses(readStyles(vocabulary, style, ELEMENT), 'one class')
