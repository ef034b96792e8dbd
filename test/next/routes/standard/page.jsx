import Link from 'next/link'
import { Card, CardTitle, ClientBox } from './Card.jsx'
import {
  AspectRatio,
  Box,
  Chip,
  card,
  Grid,
  GridItem,
  Separator,
  SimpleGrid,
  Span,
  Stack,
  styled,
  Text,
  VisuallyHidden,
  Wrap,
} from './ui.js'

export default function Page() {
  return (
    <Stack id="stack" direction={{ base: 'column', md: 'row' }} colorPalette="red">
      <Grid id="grid" columns={2} w="100px" css={card({ size: 'lg' }).title}>
        <Text id="text" color="colorPalette.600">
          Text
        </Text>
      </Grid>
      <Box asChild p={3}>
        <Link id="link" href="/about">
          About
        </Link>
      </Box>
      <ClientBox asChild p={5}>
        <Link id="passed" href="/about">
          About
        </Link>
      </ClientBox>
      <Card size="lg">
        <CardTitle id="title">Title</CardTitle>
      </Card>
      <styled.nav p={2}>
        <SimpleGrid columns={2} w="100px">
          <GridItem id="item" colSpan={2}>
            <AspectRatio ratio={2}>
              <Span id="fills" />
            </AspectRatio>
          </GridItem>
        </SimpleGrid>
        <Wrap id="wrap">
          <Chip wide>Chip</Chip>
          <Separator orientation="vertical" />
          <VisuallyHidden id="unseen">Text</VisuallyHidden>
        </Wrap>
      </styled.nav>
    </Stack>
  )
}
