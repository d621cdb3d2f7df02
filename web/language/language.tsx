import { useLocalStorage } from '@mantine/hooks';
import { createContext, useContext, useEffect, useMemo, type ReactNode } from 'react';
import { formatsIn, type Formats } from './formats';

export type Language = 'en' | 'id';

/** Words in both languages, as the graph gives them too. Each feature keeps its own, so neither can be missing. */
export type Label = Readonly<Record<Language, string>>;

export interface Localization extends Formats {
  readonly language: Language;
  readonly choose: (language: Language) => void;
  readonly say: (label: Label) => string;
}

const LanguageContext = createContext<Localization | null>(null);

export function LanguageProvider({ children }: { children: ReactNode }): ReactNode {
  const [language, choose] = useLocalStorage<Language>({
    key: 'macs.language',
    defaultValue: navigator.language.startsWith('id') ? 'id' : 'en',
    getInitialValueInEffect: false,
  });
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  const speech = useMemo(
    (): Localization => ({ language, choose, say: (label) => label[language], ...formatsIn(language) }),
    [language, choose],
  );
  return <LanguageContext.Provider value={speech}>{children}</LanguageContext.Provider>;
}

export function useLanguage(): Localization {
  const speech = useContext(LanguageContext);
  if (!speech) throw new Error('There is no language here.');
  return speech;
}
