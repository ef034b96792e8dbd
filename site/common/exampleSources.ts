/** The build fills this in with the text of each file in playground/examples. */
declare const EXAMPLE_SOURCES: Record<string, string>

export function exampleSource(name: string) {
  const source = EXAMPLE_SOURCES[name]
  if (source === undefined) throw new Error(`site/playground/examples has no ${name}`)
  return source
}
