import { tsxLanguage, typescriptLanguage } from '@codemirror/lang-javascript'
import { CopyButton } from '../common/CopyButton'
import { Highlighted } from '../common/Highlighted'
import { Box, Pre } from '../common/ui'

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
    <Box pos="relative" minW={0}>
      <Pre h="full" pe={16} border="line" rounded="xl">
        {parser ? <Highlighted code={text} parser={parser} /> : text}
      </Pre>
      <CopyButton />
    </Box>
  )
}
