// biome-ignore lint/suspicious/noExplicitAny: lets a parser that ignores the output type serve every transformer
type AnyOutput = any

/** An object to transform. `unsupported` lets unregistered keys through: all of them, one, or a list. */
export interface Input {
  unsupported?: boolean | string | readonly string[]
  // biome-ignore lint/suspicious/noExplicitAny: only `any` lets an interface-typed object be an input
  [prop: string]: any
}

/** The three built-in options, and any that parsers or the output transformer read. */
export interface Options {
  /** Also register each dashed name in camelCase. */
  autoCamelCase: boolean
  /** Skip the keys that an input inherits. */
  hasOwnPropertyCheck: boolean
  /** Remember what `toValue` returned for a primitive value. */
  toValueCache: boolean
  [custom: string]: unknown
}

/** Replacements for a prop's values. A number or a boolean matches the key that spells it. */
export type ValueMap = Readonly<Record<string, unknown>> | readonly unknown[]

/** One step from a prop's value to its result. It receives the result of the step before. */
export type Parser<Output = AnyOutput> = (
  // biome-ignore lint/suspicious/noExplicitAny: each parser declares what the step before hands it
  value: any,
  prop: string,
  transformer: Transformer<Output>,
  input: Input,
  definition: Definition<Output>,
) => unknown

/** What the registry holds for a prop, shared by all of its names. Descriptor options appear on it too. */
export interface Definition<Output = AnyOutput> {
  keys: string[]
  map: Record<string, unknown>
  parsers: Parser<Output>[]
  [option: string]: unknown
}

/** Registers a prop. Among the parsers, `'...'` stands for those that the prop already has. */
export type Descriptor<Output = AnyOutput> = readonly [
  keys: readonly string[],
  map?: ValueMap | null,
  parsers?: readonly (Parser<Output> | '...')[] | null,
  options?: Readonly<Record<string, unknown>>,
]

/** A list of descriptors, or the short form `{ name: valueMap }`. */
export type Props<Output = AnyOutput> = readonly Descriptor<Output>[] | Readonly<Record<string, ValueMap>>

/** Adds one prop's result to the output so far. */
export type OutputStep<Output> = (
  output: Output,
  // biome-ignore lint/suspicious/noExplicitAny: each output transformer declares what its parsers produce
  value: any,
  prop: string,
  input: Input,
  transformer: Transformer<Output>,
) => Output

/** Builds the output, one prop at a time. */
export interface OutputTransformer<Output> extends OutputStep<Output> {
  /** The output before the first prop. */
  defaultOutput(): Output
  /** Takes the unregistered props that `unsupported` lets through. */
  unsupportedHandler?: OutputStep<Output>
  /** Decides how a generated camelCase name joins a prop's names. */
  camelCaseReducer?(keys: string[], camelCaseKey: string, index: number): string[]
}

/** Call it with an object to transform that object. */
export interface Transformer<Output = Record<string, unknown>> {
  (input: Input): Output
  registry: Map<string, Definition<Output>>
  outputTransformer: OutputTransformer<Output>
  options: Options
  /** Merges options into the current ones. */
  setOptions(options: Partial<Options>): Transformer<Output>
  /** Replaces the output transformer. Call it before `setProps` if it has a `camelCaseReducer`. */
  setOutputTransformer<Next>(outputTransformer: OutputTransformer<Next>): Transformer<Next>
  /** Registers props. A known name extends its prop with new names, map entries, parsers and options. */
  setProps(props: Props<Output>): Transformer<Output>
  /** The result for one prop and value, before the output transformer. */
  toValue(prop: string, value: unknown): unknown
  /** Calls `plugin` with this transformer, for chaining. */
  use(plugin: (transformer: Transformer<Output>) => unknown): Transformer<Output>
}
