import { useId } from 'react'
import { Box, Flex } from '../common/ui'

interface ChoiceProps<Value> {
  label: string
  /** Each option's value, by its label. */
  options: Record<string, Value>
  value: Value
  onChange(value: Value): void
}

/** Radio buttons that look like a row of tabs. */
export function Choice<Value>({ label, options, value, onChange }: ChoiceProps<Value>) {
  const name = useId()
  return (
    <Flex role="radiogroup" aria-label={label} wrap="wrap" p={0.5} bg="bg.muted" rounded="lg" textStyle="sm">
      {Object.entries(options).map(([text, option]) => (
        <Box
          as="label"
          key={text}
          pos="relative"
          px={2.5}
          py={1}
          rounded="md"
          color="fg.muted"
          cursor="pointer"
          css={{
            '&:has(:checked)': { bg: 'bg', color: 'fg', shadow: 'xs' },
            '&:has(:focus-visible)': { outline: '2px solid {colors.indigo.focusRing}' },
          }}
        >
          <Box
            as="input"
            type="radio"
            srOnly
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {text}
        </Box>
      ))}
    </Flex>
  )
}
