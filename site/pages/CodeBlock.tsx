import { tsxLanguage, typescriptLanguage } from '@codemirror/lang-javascript'
import { Highlighted } from '../common/Highlighted'
import { Pre } from '../common/ui'

const PARSERS = new Map([
  ['ts', typescriptLanguage.parser],
  ['js', typescriptLanguage.parser],
  ['tsx', tsxLanguage.parser],
  ['jsx', tsxLanguage.parser],
])

export function CodeBlock({ code, language = '' }: { code: string; language?: string }) {
  const parser = PARSERS.get(language)
  const text = code.trimEnd()
  return (
    <Pre border="line" rounded="xl">
      {parser ? <Highlighted code={text} parser={parser} /> : text}
    </Pre>
  )
}
