/** The plain words for beginners' mistakes, shared by the editor's diagnostics and by failures in the log. */
export const EXPLANATIONS = {
  singleSpace:
    'One space does not end a cell. Put two or more spaces between a keyword or setting and each of its values.',
  unindented:
    'A line that starts at the left edge begins a new test or keyword. Indent its steps by two or more spaces.',
  missingEnd:
    'FOR, WHILE, IF, TRY and GROUP blocks each close with END on a line of its own. Indentation does not close them.',
  callInVariables:
    'The Variables section holds only values and never runs keywords. Call the keyword in a test, a keyword or a setup.',
  curlyQuotes:
    'Slides and word processors turn quotes into curly ones, which do not count as quotes here. Use \' or ".',
  stringAndNumber:
    'A value written as plain text is a string, even if it looks like a number, and a string is not comparable with a ' +
    'number. Write ${3} for the number 3, or convert the string first.',
  unknownKeyword: 'Check the spelling, and that the library or resource file that has this keyword is imported.',
  undefinedVariable:
    'Check the spelling, and that the variable is set before this line. One set in a test or keyword exists only there.',
  namedArgument:
    'A name that the keyword does not have makes the whole cell an ordinary value. Names are case-sensitive.',
  splitCondition: 'Two spaces end a cell, and a condition must be one cell. Use single spaces inside it.',
  plainAssignment: 'What follows an assignment is a keyword to call. To give a variable a plain value, use VAR.',
  listAsOneItem: 'With $ a list is one value. Write it with @ to get each of its items.',
  singleEquals: 'One equals sign does not compare. Write ==.',
  trailingColon: 'Unlike in Python, no colon follows a condition.',
  oldFor:
    'This is the loop syntax of old tutorials. Today a loop starts with FOR, has no backslashes and closes with END.',
  htmlFormat:
    'This suite is in the old HTML table format, which Robot Framework no longer reads. Copy its rows to a .robot ' +
    'file, with two or more spaces between cells.',
  marker: (written: string, marker: string): string =>
    `Write ${marker} instead of '${written}'. Control words are recognized only in upper case and in exactly this spelling.`,
  unquotedWord: (word: string): string =>
    `A condition is Python code, where ${word} without quotes is a name and not text. Write '${word}'.`,
  unquotedVariable: (name: string): string =>
    `\${${name}} is pasted into the condition as it is, so its text ends up without quotes. Write $${name.replaceAll(' ', '_')} to use the value itself.`,
  missingImport: (library: string): string =>
    `This keyword is in the ${library} library, which needs the line 'Library    ${library}' in the Settings section.`,
  missingFile: (setting: string, path: string): string =>
    `This keyword is in ${path}, which needs the line '${setting}    ${path}' in the Settings section.`,
  importSetting:
    'Library imports code and the standard libraries, and Resource imports a file of Robot Framework keywords.',
  miscasedImport: (library: string): string => `Library names are case-sensitive. Write '${library}'.`,
} as const;
