/** The `msg` and `values` arguments that most checking keywords have. */
import type { ResolvedArguments } from '../engine/arguments/resolve';
import type { KeywordContext } from '../engine/keywords/context';
import { KeywordFailure } from '../engine/running/failure';

/** For keywords that have no `values`. */
export const OWN_MESSAGE_ARGUMENT = 'msg: str | None = None';

export const OWN_MESSAGE_DOC = '``msg`` replaces the default error message.';

export const MESSAGE_ARGUMENTS = [OWN_MESSAGE_ARGUMENT, 'values: bool = True'] as const;

export const MESSAGE_DOC = '``msg`` goes before the default error message, or replaces it when ``values`` is false.';

export interface MessageStyle {
  readonly msg: string | null;
  readonly values: boolean;
}

/** Honours the old spelling `NO VALUES`, which as a `bool` is true. `position` is that of the `values` argument. */
export function messageStyle(
  { msg, values }: MessageStyle,
  { positional, named }: ResolvedArguments,
  context: KeywordContext,
  position = 3,
): MessageStyle {
  const written = named.find(([name]) => name === 'values')?.[1] ?? positional[position];
  if (typeof written !== 'string' || written.toUpperCase() !== 'NO VALUES') return { msg, values };
  context.log(
    `Using '${written}' for disabling the 'values' argument is deprecated. Use 'values=False' instead.`,
    'WARN',
  );
  return { msg, values: false };
}

export function assertionFailure({ msg, values }: MessageStyle, standard: string): KeywordFailure {
  if (!msg) return new KeywordFailure(standard);
  return new KeywordFailure(values ? `${msg}: ${standard}` : msg);
}
