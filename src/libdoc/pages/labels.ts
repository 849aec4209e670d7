/** The fixed words of an exported page, in each language that `--language` takes. */
const ENGLISH = {
  introduction: 'Introduction',
  importing: 'Importing',
  keywords: 'Keywords',
  types: 'Data types',
  arguments: 'Arguments',
  returns: 'Returns',
  raises: 'Raises',
  version: 'Version',
  scope: 'Scope',
  deprecated: 'Deprecated',
  'positional-only': 'by position only',
  'named-only': 'by name only',
  accepts: 'Converted from',
  usages: 'Used by',
  members: 'Values',
  items: 'Items',
  optional: 'optional',
  search: 'Search',
  noMatches: 'Nothing matches the search.',
  theme: 'Light or dark',
  generated: 'Made with Robopad on',
};

export type Labels = typeof ENGLISH;

const FINNISH: Labels = {
  introduction: 'Johdanto',
  importing: 'Käyttöönotto',
  keywords: 'Avainsanat',
  types: 'Tietotyypit',
  arguments: 'Argumentit',
  returns: 'Palauttaa',
  raises: 'Poikkeukset',
  version: 'Versio',
  scope: 'Laajuus',
  deprecated: 'Vanhentunut',
  'positional-only': 'vain paikan mukaan',
  'named-only': 'vain nimellä',
  accepts: 'Muunnetaan tyypeistä',
  usages: 'Käyttökohteet',
  members: 'Arvot',
  items: 'Alkiot',
  optional: 'valinnainen',
  search: 'Hae',
  noMatches: 'Haulla ei löytynyt mitään.',
  theme: 'Vaalea tai tumma',
  generated: 'Luotu Robopadilla',
};

export const LABELS = { en: ENGLISH, fi: FINNISH };

export type PageLanguage = keyof typeof LABELS;
