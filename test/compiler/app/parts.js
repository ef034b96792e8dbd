export * from './ui.js'
export { Box as Renamed } from './ui.js'
