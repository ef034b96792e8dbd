export {
  compile,
  type FieldSource,
  type Mapping,
  type SourceFilter,
  type Template,
  type ValueFilter,
} from './compile.js'
export { type Converter, type ObjectRule, type Rules, transmog } from './transmog.js'
