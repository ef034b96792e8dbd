import { createSystem } from 'propweave'
import { createComponents } from 'propweave/react'
import { defaultTheme, extendTheme } from 'propweave/theme'
import type { ReactNode } from 'react'

export const theme = extendTheme(defaultTheme, {
  fonts: { body: 'Inter, system-ui, sans-serif' },
  borders: { thin: '1px solid {colors.line}', focus: '3px solid {colors.accent}' },
})

export const system = createSystem({ theme })
export const { Box, styled, GlobalStyles } = createComponents(system)

export const Button = styled('button', {
  base: {
    font: 'inherit',
    fontWeight: 'semibold',
    border: '1px solid transparent',
    rounded: 'md',
    cursor: 'pointer',
    textDecoration: 'none',
    _disabled: { opacity: 0.5, cursor: 'not-allowed' },
  },
  variants: {
    tone: {
      solid: { bg: 'primary', color: 'onPrimary', _hover: { bg: 'accent' } },
      quiet: { bg: 'transparent', color: 'text', borderColor: 'line', _hover: { bg: 'primary/10' } },
    },
    size: { sm: { px: 3, py: 1, fontSize: 'sm' }, md: { px: 5, py: 2, fontSize: 'md' } },
  },
  defaultVariants: { tone: 'solid', size: 'md' },
})

export const Badge = styled('span', {
  base: { px: 3, py: 1, rounded: 'full', fontSize: 'sm', fontWeight: 'medium', border: '1px solid' },
  variants: {
    tone: { success: { color: 'success' }, warning: { color: 'warning' }, danger: { color: 'danger' } },
  },
})

export const Row = styled('div', {
  base: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 3 },
})

const Card = styled('div', {
  base: {
    display: 'flex',
    flexDir: 'column',
    gap: 4,
    minW: 0,
    p: { base: 4, md: 6 },
    bg: 'surface',
    rounded: 'lg',
  },
})

export const Caption = styled('h3', {
  base: { m: 0, color: 'muted', fontSize: 'sm', fontWeight: 'semibold' },
})

export const Code = styled('pre', {
  base: { m: 0, fontFamily: 'mono', fontSize: 'sm', whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' },
})

export function Panel({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Card>
      <Caption>{title}</Caption>
      {children}
    </Card>
  )
}

export function Section({
  id,
  title,
  lead,
  children,
}: {
  id: string
  title: string
  lead: string
  children: ReactNode
}) {
  return (
    <Box as="section" id={id} mt={{ base: 12, md: 16 }}>
      <Box as="h2" m={0} fontSize="2xl" letterSpacing="-.02em">
        {title}
      </Box>
      <Box as="p" mt={1} mb={6} color="muted">
        {lead}
      </Box>
      <Box display="grid" gap={4} gridTemplateColumns={{ base: '1fr', md: '1fr 1fr' }}>
        {children}
      </Box>
    </Box>
  )
}
