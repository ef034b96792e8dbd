import type { scaleNames } from './scaleNames.generated.js'

/** An object whose type is an `interface`. It has no index signature, and TypeScript overlooks that only for `any`. */
export interface Declared {
  // biome-ignore lint/suspicious/noExplicitAny: see above. `createSystem` checks the values.
  readonly [name: string]: any
  /** A function is no group. */
  readonly [Symbol.hasInstance]?: never
}

/** Tokens as a list, or by name at any depth. `__default` is the value of a group's own name. */
export type Scale =
  | readonly (string | number | Scale | null | undefined)[]
  | { readonly [name: string]: string | number | Scale | null | undefined }
  | Declared

/** The scales that props read. */
export type ScaleName = (typeof scaleNames)[number]

/** Some of a theme's scales. */
export type Scales = { readonly [Name in ScaleName]?: Scale }

/** A theme in the System UI shape: scales such as `colors` and `space`, and these fields. Other keys are ignored. */
export interface Theme extends Scales {
  /** Minimum widths, by name or as a list. A number is pixels. */
  readonly breakpoints?:
    | readonly (string | number)[]
    | { readonly [name: string]: string | number }
    | Declared
  /** Animations by name. Each step, such as `from` or `'50%'`, holds a style. */
  readonly keyframes?: { readonly [name: string]: { readonly [step: string]: object } } | Declared
  /** Styles by name, for the `textStyle` prop of a preset. */
  readonly textStyles?: unknown
  /** Styles by name, for `layerStyle`. */
  readonly layerStyles?: unknown
  /** Styles by name, for `animationStyle`. */
  readonly animationStyles?: unknown
  /** What each mode changes. */
  readonly modes?: { readonly [mode: string]: Scales } | (Declared & { readonly dark?: Scales })
}
