import { Box, MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Router } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import type { HubError } from '../hub/request';
import { openSession, SessionContext, type Session } from '../hub/session';
import { LanguageProvider } from '../language/language';
import { Loading } from '../parts/loaded';
import { Problem } from '../parts/problem';
import { Header } from './header';
import { Screens } from './screens';
import { colours, theme } from './theme';

const RETRY_INTERVAL = 3000;

/** Nobody stands by a wall display to press a button, so it keeps trying by itself. */
function useOpenedSession(): Session | HubError | null {
  const [outcome, setOutcome] = useState<Session | HubError | null>(null);
  const begun = useRef(false);
  useEffect(() => {
    const open = (): void =>
      void openSession().then(setOutcome, (error: unknown) => {
        setOutcome(error as HubError);
        setTimeout(open, RETRY_INTERVAL);
      });
    if (!begun.current) open();
    begun.current = true;
  }, []);
  return outcome;
}

function Frame(): ReactNode {
  const session = useOpenedSession();
  if (!session || session instanceof Error) {
    return (
      <Box component="main" p="md">
        {session ? <Problem error={session} /> : <Loading />}
      </Box>
    );
  }
  return (
    <SessionContext.Provider value={session}>
      <QueryClientProvider client={session.queries}>
        {/* The path is in the fragment, so the console takes no route from the hub, and works under any prefix. */}
        <Router hook={useHashLocation}>
          <Header />
          <Box component="main" id="main" tabIndex={-1} p="sm" style={{ outline: 'none' }}>
            <Screens />
          </Box>
        </Router>
      </QueryClientProvider>
    </SessionContext.Provider>
  );
}

export function Console(): ReactNode {
  return (
    <MantineProvider theme={theme} cssVariablesResolver={colours} defaultColorScheme="auto">
      <LanguageProvider>
        <Notifications />
        <Frame />
      </LanguageProvider>
    </MantineProvider>
  );
}
