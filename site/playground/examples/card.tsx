import { Box, Heading, Stack, Text } from './ui'

export default function App() {
  return (
    <Stack p={{ base: 5, md: 8 }} bg="paper" rounded="card" shadow="lg">
      <Heading size="xl" color="ink">
        Any CSS property is a prop
      </Heading>
      <Text color="fg.muted">Values come from your theme.</Text>
      <Box as="a" href="#install" color="accent" _hover={{ color: 'ink' }}>
        Try it in your app
      </Box>
    </Stack>
  )
}
