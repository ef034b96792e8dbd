import type { Descriptor, Props } from './types.js'

/** Props as a list, whichever of the two forms they came in. */
export const toDescriptors = <Output>(props: Props<Output>): readonly Descriptor<Output>[] =>
  Array.isArray(props) ? props : Object.entries(props).map(([name, map]) => [[name], map])
