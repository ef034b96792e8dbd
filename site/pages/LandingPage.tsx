import { exampleSource } from '../common/exampleSources'
import { Box, Button, Container, Flex, Grid, Heading, Link, Stack, Text } from '../common/ui'
import Card from '../playground/examples/card'
import { CodeBlock } from './CodeBlock'
import { Markdown } from './Markdown'
import { type Manual, pageOf } from './manual'
import { FIRST_DOC, Shell } from './Shell'

const REASONS = [
  {
    title: 'Nothing to set up',
    text: 'No build step, code generation or provider. The types come from your theme, and it works in Server Components.',
    link: 'Start with Next.js',
    doc: 'docs/getting-started/nextjs.md',
  },
  {
    title: 'The cascade you know',
    text: 'Styles compute as they would in plain CSS, whatever rendered first. Shorthands and longhands too.',
    link: 'See what wins',
    doc: 'docs/concepts/cascade.md',
  },
  {
    title: 'A compiler, if you like',
    text: 'It turns the styles that it can see into static CSS, and leaves the rest to the runtime. No style is lost.',
    link: 'Add the compiler',
    doc: 'docs/guides/compiler.md',
  },
]

const Hero = () => (
  <Stack align="center" gap={6} py={{ base: 12, md: 20 }} textAlign="center">
    <Heading as="h1" size={{ base: '4xl', md: '6xl' }} maxW="3xl" letterSpacing="tighter" textWrap="balance">
      Style props that behave like{' '}
      <Box as="span" color="colorPalette.solid">
        plain CSS
      </Box>
    </Heading>
    <Text size={{ base: 'lg', md: 'xl' }} maxW="2xl" color="fg.muted" textWrap="balance">
      Typed, themed and fast, for React apps and design systems. The same styles also make atomic classes and
      CSS strings.
    </Text>
    <Flex wrap="wrap" justify="center" gap={3}>
      <Button as="a" href={FIRST_DOC} size="lg" solid>
        Get started
      </Button>
      <Button as="a" href="playground.html" size="lg">
        Open the playground
      </Button>
    </Flex>
  </Stack>
)

export const LandingPage = ({ manual }: { manual: Manual }) => (
  <Shell title="propweave: typed style props for React">
    <Container as="main" id="content" maxW="6xl" pb={20}>
      <Hero />
      <Grid columns={{ base: 1, lg: 'minmax(0, 3fr) minmax(0, 2fr)' }} gap={4}>
        <CodeBlock code={exampleSource('card.tsx')} language="tsx" />
        <Grid
          placeItems="center"
          p={6}
          rounded="xl"
          bgGradient="to-br"
          gradientFrom="indigo.subtle"
          gradientTo="teal.subtle"
        >
          <Card />
        </Grid>
      </Grid>
      <Grid columns={{ base: 1, md: 3 }} gap={10} mt={16}>
        {REASONS.map(({ title, text, link, doc }) => (
          <Stack key={title} align="start">
            <Heading size="lg">{title}</Heading>
            <Text color="fg.muted">{text}</Text>
            <Link href={pageOf(doc)} mt="auto">
              {link}
            </Link>
          </Stack>
        ))}
      </Grid>
      <Box mt={10}>
        <Markdown file="README.md" text={manual.overview} />
      </Box>
    </Container>
    <Box as="footer" py={8} borderTop="line" color="fg.muted" textStyle="sm" textAlign="center">
      MIT licence. This site is built with propweave.
    </Box>
  </Shell>
)
