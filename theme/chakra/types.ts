import type { ScaleName, Theme } from '../types.js'

interface Renamed {
  spacing: 'space'
  zIndex: 'zIndices'
  opacity: 'opacities'
  blur: 'blurs'
}
type OurName<Name> = Name extends keyof Renamed ? Renamed[Name] : Name
type IsToken<Node> = Node extends
  | { value: unknown }
  | { default: string | number }
  | { _light: unknown }
  | { _dark: unknown }
  ? true
  : false

/** A group's names, with text for each token. */
type Unwrapped<Node> = Node extends readonly unknown[]
  ? string
  : Node extends object
    ? IsToken<Node> extends true
      ? string
      : string extends keyof Node
        ? Record<string, string>
        : { [Name in keyof Node as Name extends 'DEFAULT' ? '__default' : Name]: Unwrapped<Node[Name]> }
    : string

type Scales<Source> = {
  [Name in keyof Source as Extract<
    OurName<Name>,
    ScaleName | 'blurs' | 'gradients' | 'breakpoints'
  >]-?: Unwrapped<NonNullable<Source[Name]>>
}
type ScalesAt<Source, Field> = Field extends keyof Source ? Scales<NonNullable<Source[Field]>> : unknown
type AllScales<Source> = Scales<Source> & ScalesAt<Source, 'tokens'> & ScalesAt<Source, 'semanticTokens'>

/** The type of a converted theme. It has the source's token names, where the source's type has them. */
export type ConvertedTheme<Source> = string extends keyof Source
  ? Theme
  : AllScales<Source> &
      (Source extends { extend: infer Extra } ? AllScales<Extra> : unknown) &
      Pick<Theme, 'keyframes' | 'modes'>
