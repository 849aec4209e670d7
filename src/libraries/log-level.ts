/** The argument of every keyword that logs at a level of the caller's choosing. */
export const LEVEL_ARGUMENT = "level: Literal['TRACE', 'DEBUG', 'INFO', 'CONSOLE', 'HTML', 'WARN', 'ERROR'] = INFO";
