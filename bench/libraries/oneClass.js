import { createSystem } from 'propweave'
import { ELEMENT } from '../../dist/src/css/read/scope.js'

const { writer } = createSystem({ theme: {} }).pipeline

/** The class and the rules that a Box has for a style. */
export const toOneClass = (style) => writer.writeClasses(writer.read(style, ELEMENT), 'one class')
