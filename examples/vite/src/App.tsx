import { useState } from 'react'
import { Appearance } from './Appearance'
import { Erase } from './Erase'
import { Notifications } from './Notifications'
import { Profile } from './Profile'
import { useSettings } from './settings'
import { Tab, TabList, TabPanel, Tabs } from './Tabs'
import { Container, Heading, Stack, Text } from './ui'

export function App() {
  const { settings, save, erase } = useSettings()
  // A new key makes the form start over, with empty fields.
  const [formKey, setFormKey] = useState(0)

  function onErase() {
    erase()
    setFormKey(formKey + 1)
  }

  return (
    <Container as="main" maxW="3xl" py={{ base: 8, md: 16 }}>
      <Heading as="h1" size="3xl" letterSpacing="tight">
        Settings
      </Heading>
      <Text mt={1} mb={4} color="fg.muted">
        Manage your account, your emails and how the app looks.
      </Text>
      <Tabs defaultValue="account">
        <TabList aria-label="Settings">
          <Tab value="account">Account</Tab>
          <Tab value="notifications">Notifications</Tab>
          <Tab value="appearance">Appearance</Tab>
        </TabList>
        <TabPanel value="account">
          <Stack gap={6}>
            <Profile key={formKey} settings={settings} save={save} />
            <Erase onErase={onErase} />
          </Stack>
        </TabPanel>
        <TabPanel value="notifications">
          <Notifications settings={settings} save={save} />
        </TabPanel>
        <TabPanel value="appearance">
          <Appearance />
        </TabPanel>
      </Tabs>
    </Container>
  )
}
