import type { scaleNames } from './scaleNames.generated.js'

/** Tokens as a list, or by name at any depth. `__default` is the value of a group's own name. */
export type Scale =
  | readonly (string | number | Scale | null | undefined)[]
  | { readonly [name: string]: string | number | Scale | null | undefined }

/** The scales that props read. */
export type ScaleName = (typeof scaleNames)[number]

/** Some of a theme's scales. */
export type Scales = { readonly [Name in ScaleName]?: Scale }

/** A theme in the System UI shape: scales such as `colors` and `space`, and these fields. Other keys are ignored. */
export interface Theme extends Scales {
  /** Minimum widths, by name or as a list. A number is pixels. */
  readonly breakpoints?: readonly (string | number)[] | { readonly [name: string]: string | number }
  /** Animations by name. Each step, such as `from` or `'50%'`, holds a style. */
  readonly keyframes?: { readonly [name: string]: { readonly [step: string]: object } }
  /** Styles by name, for the `textStyle` prop of a preset. */
  readonly textStyles?: unknown
  /** Styles by name, for `layerStyle`. */
  readonly layerStyles?: unknown
  /** Styles by name, for `animationStyle`. */
  readonly animationStyles?: unknown
  /** What each mode changes. */
  readonly modes?: { readonly [mode: string]: Scales }
}
