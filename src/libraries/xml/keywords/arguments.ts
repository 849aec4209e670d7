export const SOURCE = 'source: Source';
export const XPATH = 'xpath: str = .';
export const MESSAGE = 'message: str | None = None';
export const NORMALIZE = 'normalize_whitespace: bool = False';

export const MESSAGE_DOC = '``message`` replaces the default error message.';
export const NORMALIZE_DOC =
  '``normalize_whitespace`` drops whitespace from both ends of a text and turns each run of it into one space.';
export const ONE_MATCH_DOC = '``xpath`` must match exactly one element.';
export const RETURNS_ROOT_DOC = 'It returns the root element: see `Changing a document`.';

/** The document that examples work on. */
export const MENU = '<menu><tea price="3">Sencha</tea><tea price="4">Assam</tea><cake/></menu>';
