// What a name is, by the way that leads to it from one of our exports, such as `createComponents().styled()`.
import { CALL } from '../syntax/topLevel.js'

const EXPORTS =
  /^(Box|create(System|Components|Layout|Parts)|slotRecipe|dynamic|css|reset|preflight|extendTheme|withPalettes|from(ChakraTheme|DesignTokens))$/
const COMPONENT =
  /^(Box|createComponents\(\)\.(Box|GlobalStyles|styled\(\)|styled\.\w+)|createLayout\(\)\.\w+|createParts\(\)\.styled(Root|Part)\(\))$/
const RUNTIME = /^(Box|create[A-Z]|slotRecipe)/

/** A path from one of our entry points as such a way, if the compiler has to do with it. */
export const toLibraryWay = (path: string[]) =>
  EXPORTS.test(path[0] ?? '') ? path.join('.').replaceAll(`.${CALL}`, CALL) : undefined

/** Whether it leads to a component that has styles. */
export const isComponent = (way = '') => COMPONENT.test(way)

/** Whether a bundle that uses it must hold the runtime. */
export const needsRuntime = (way = '') => RUNTIME.test(way)

/** Whether calling it does nothing but give a result. A sheet can write to the page. */
export const isPureCall = (way: string | undefined) => way !== undefined && !way.includes('createSheet')
