import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  primaryColor: 'blue',
  primaryShade: 8,
  defaultRadius: 'sm',
  respectReducedMotion: true,
  fontFamily: 'system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif',
  fontSizes: { md: '0.9375rem' },
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.375rem' }, h2: { fontSize: '1.0625rem' }, h3: { fontSize: '0.9375rem' } },
  },
  components: {
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600 } },
    Button: { defaultProps: { size: 'xs', fz: 'sm' } },
    Modal: { styles: { title: { fontWeight: 600 } } },
    // A notice goes away by itself.
    Notification: { defaultProps: { withCloseButton: false } },
  },
});

/** Mantine's own dimmed and tinted text is too faint for WCAG's 4.5 to 1. */
const INKS = { gray: '#343a40', green: '#14602a', blue: '#12508a', yellow: '#7a4a00', red: '#a61e1e' };

export const colours: CSSVariablesResolver = ({ colors }) => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#595f66',
    '--mantine-color-placeholder': '#6b7178',
    '--mantine-color-error': INKS.red,
    '--mantine-color-anchor': colors.blue[9],
    '--console-ground': colors.gray[0],
    ...Object.fromEntries(Object.entries(INKS).map(([name, ink]) => [`--mantine-color-${name}-light-color`, ink])),
  },
  dark: {
    '--mantine-color-dimmed': colors.dark[1],
    '--mantine-color-placeholder': '#a0a0a0',
    '--mantine-color-error': colors.red[4],
    '--console-ground': colors.dark[8],
  },
});
