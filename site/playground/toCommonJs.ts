import { transform } from '@babel/standalone'

/** A TypeScript file as code that the preview can run. None of it runs here. A syntax error throws, with its line. */
export function toCommonJs(name: string, source: string) {
  const { code } = transform(source, {
    filename: name,
    highlightCode: false,
    presets: ['typescript', ['react', { runtime: 'automatic' }]],
    plugins: ['transform-modules-commonjs'],
  })
  return code ?? ''
}
