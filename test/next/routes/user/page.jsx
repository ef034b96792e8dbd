import { Box } from '../../ui.js'

export default async function User({ searchParams }) {
  const { name } = await searchParams
  return (
    <Box title={name} p={3} color="primary">
      <Box as="input" defaultValue={name} p={5} />
    </Box>
  )
}
