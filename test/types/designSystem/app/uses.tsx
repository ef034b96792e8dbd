// An app that has propweave as a dependency of its own, and emits declarations.
import {
  Box,
  Button,
  card,
  Stack,
  StrictBox,
  type standardSystem,
  styled,
  type system,
  tabs,
  useButton,
} from 'design-system'
import type { ConfigOf, Style } from 'propweave'
import type { BoxProps, VariantProps } from 'propweave/react'
import { type ComponentProps, memo } from 'react'

type Config = ConfigOf<typeof system>

export const Raised = () => <Box css={card({ raised: true })} {...card()} />
export const Panel = (props: BoxProps<'div', Config>) => <Box p={2} _open={{ p: 4 }} {...props} />
export const Submit = (props: ComponentProps<typeof Button>) => <Button {...useButton(props)} type="submit" />
export const Wide = styled(Button, { base: { w: 'full' } })
export const Remembered = memo(Button)

const quiet: Style<Config> = { color: 'muted', _hover: { color: 'text' } }
export const Quiet = () => <Remembered css={[quiet, card()]} size="small" />

export interface CardProps extends BoxProps<'section', Config> {
  heading: string
}
export interface PlainProps extends BoxProps {}
export interface ToolProps extends ComponentProps<typeof Button> {
  label: string
}
export const Card = ({ heading, ...rest }: CardProps) => <Box as="section" aria-label={heading} {...rest} />
export const Tool = ({ label, ...rest }: ToolProps) => <Button {...rest}>{label}</Button>

export const size: VariantProps<typeof Button>['size'] = { base: 'small', md: 'large' }
export const raised: VariantProps<typeof card> = { raised: true }
// @ts-expect-error no such option
export const huge: VariantProps<typeof Wide> = { size: 'huge' }
// @ts-expect-error not a variant
export const padded: VariantProps<typeof Button> = { p: 1 }

export const raw = <StrictBox top="[50%]" minH={{ md: '[100vh]' }} animationName="fade" />
// @ts-expect-error not a token
export const loose = <StrictBox top="50%" />

const roomy: Style<ConfigOf<typeof standardSystem>> = { md: { p: 7 }, colorPalette: 'teal' }
export const Tabs = (props: ComponentProps<typeof Stack>) => (
  <Stack css={[tabs({ wide: true }).list, roomy]} direction="row" {...props} />
)
