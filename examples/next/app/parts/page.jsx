// Headless libraries take a server Box as their own element, and add their props and ref to it.
import { Popover } from '@base-ui/react/popover'
import Link from 'next/link'
import { Dialog, Toggle } from 'radix-ui'
import { Box, styled } from '../../ui.js'

const Button = styled('button', { name: 'Button', base: { p: 2, color: 'primary' } })

export default function Parts() {
  return (
    <Box as="main" display="flex" gap={4} p={4}>
      <Dialog.Root>
        <Dialog.Trigger asChild>
          <Button id="radix">Radix dialog</Button>
        </Dialog.Trigger>
        <Dialog.Content asChild>
          <Box id="dialog" p={4} bg="surface">
            <Dialog.Title>Settings</Dialog.Title>
            <Dialog.Description asChild>
              <Box as={Link} id="link" href="/about" color="accent">
                About this page
              </Box>
            </Dialog.Description>
          </Box>
        </Dialog.Content>
      </Dialog.Root>

      <Toggle.Root asChild>
        <Box as="input" id="toggle" type="button" value="Radix toggle" p={2} _pressed={{ color: 'danger' }} />
      </Toggle.Root>

      <Popover.Root>
        <Popover.Trigger render={<Button id="base" />}>Base UI popover</Popover.Trigger>
        <Popover.Portal>
          <Popover.Positioner>
            <Box as={Popover.Popup} id="popup" p={4} bg="surface">
              Anchored by the ref of the trigger
            </Box>
          </Popover.Positioner>
        </Popover.Portal>
      </Popover.Root>
    </Box>
  )
}
