import { type SubmitEvent, useState } from 'react'
import { Card, CardDescription, CardTitle } from './Card'
import type { SectionProps } from './settings'
import { Button, Flex, Grid, Input, Stack, Text } from './ui'

export function Profile({ settings, save }: SectionProps) {
  const [isSaved, setSaved] = useState(false)

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const fields = new FormData(event.currentTarget)
    save({ name: String(fields.get('name')), email: String(fields.get('email')) })
    setSaved(true)
  }

  return (
    <Card>
      <CardTitle>Profile</CardTitle>
      <CardDescription>Your team sees this next to your comments.</CardDescription>
      <form onSubmit={onSubmit} onChange={() => setSaved(false)}>
        <Grid columns={{ base: 1, sm: 2 }} gap={4} textStyle="sm">
          <Stack as="label" gap={1.5}>
            Name
            <Input name="name" autoComplete="name" required defaultValue={settings.name} />
          </Stack>
          <Stack as="label" gap={1.5}>
            Email
            <Input name="email" type="email" autoComplete="email" required defaultValue={settings.email} />
          </Stack>
        </Grid>
        <Flex align="center" gap={4} mt={5}>
          <Button type="submit">Save</Button>
          <Text role="status" size="sm" color="fg.success">
            {isSaved && 'Saved.'}
          </Text>
        </Flex>
      </form>
    </Card>
  )
}
