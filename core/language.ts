export type Language = 'en' | 'id';

/** The same words in each of the hub's languages. */
export type Label = Readonly<Record<Language, string>>;
