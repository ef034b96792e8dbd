import * as Dialog from '@radix-ui/react-alert-dialog'
import { Card, CardDescription, CardTitle } from './Card'
import { Button, Flex, styled } from './ui'

const Backdrop = styled(Dialog.Overlay, {
  base: {
    pos: 'fixed',
    inset: 0,
    zIndex: 'modal',
    display: 'grid',
    placeItems: 'center',
    p: 4,
    bg: 'blackAlpha.600',
    _motionSafe: { _open: { animation: 'fade-in 150ms' } },
  },
})

export const Erase = ({ onErase }: { onErase(): void }) => (
  <Card danger>
    <CardTitle>Erase your settings</CardTitle>
    <CardDescription>
      This clears your profile, and puts notifications back to their defaults.
    </CardDescription>
    <Dialog.Root>
      <Dialog.Trigger asChild>
        <Button look="outline">Erase…</Button>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Backdrop>
          <Card as={Dialog.Content} danger w="full" maxW="md" shadow="xl">
            <CardTitle as={Dialog.Title}>Erase your settings?</CardTitle>
            <CardDescription as={Dialog.Description}>This cannot be undone.</CardDescription>
            <Flex justify="end" gap={3}>
              <Button as={Dialog.Cancel} look="outline" colorPalette="gray">
                Keep them
              </Button>
              <Button as={Dialog.Action} onClick={onErase}>
                Erase
              </Button>
            </Flex>
          </Card>
        </Backdrop>
      </Dialog.Portal>
    </Dialog.Root>
  </Card>
)
