/** Strings and structured text. */
export const strings = `
comment (0.50) Ignores a string, so it can serve as a note in code.
  comment text: String -> Nothing

compile (0.50) Turns a string into code that can be called.
  compile expression: String -> Code

compileFinal (0.56) Makes code or a hash map that cannot be overwritten or changed.
  compileFinal expression: Code|String -> Code
  compileFinal expression: HashMap -> HashMap

composeText (0.50) Joins several pieces of text into one structured text.
  composeText parts: Any[] -> StructuredText

diag_localized (2.04) The keys in a stringtable, or the names of all stringtables.
  diag_localized stringtable: String -> Any[]

endl (1.70) A string holding a carriage return and a line feed.
  endl -> String

find (0.50) The index of the first match in an array or string, or -1.
  array: Any[] find element: Any -> Number
  string: String find substring: String -> Number @1.28
  string: String find [substring: String, indexStart: Number] -> Number @2.02

forceUnicode (2.02) Makes string commands work on Unicode characters instead of bytes.
  forceUnicode mode: Number -> Any

format (0.50) Builds a string by filling %1, %2 and so on with values.
  format [format: String, value?: Any, ...] -> String

formatText (0.50) Builds structured text by filling %1, %2 and so on with values.
  formatText [format: String, value?: Any, ...] -> StructuredText

fromJSON (2.18) Parses JSON text into an SQF value.
  fromJSON jsonValue: String -> Any

image (0.50) Wraps a picture as structured text.
  image filename: String -> StructuredText

in (0.50) True if a value is in an array, string or hash map, or a unit is in a vehicle.
  value: Any in array: Any[] -> Boolean
  position: Any[] in location: Location -> Boolean
  unit: Object in vehicle: Object -> Boolean
  needle: String in haystack: String -> Boolean @1.96
  key: Any in hashMap: HashMap -> Boolean @2.02

isLocalized (0.50) True if a stringtable has an entry for a key.
  isLocalized stringName: String -> Boolean

joinString (1.50) Makes one string from an array's elements, with a separator between them.
  array: Any[] joinString separator: String -> String

lineBreak (0.50) A new line for use in structured text.
  lineBreak -> StructuredText

localize (0.50) The stringtable text for a key, in the game's language.
  localize stringName: String -> String

parseNumber (0.50) Turns a string or Boolean into a number.
  parseNumber value: Boolean|String -> Number

parseSimpleArray (1.68) Reads an array of plain values from a string without running code.
  parseSimpleArray stringArray: String -> Any[]

parseText (0.50) Turns a string with formatting tags into structured text.
  parseText text: String -> StructuredText

regexFind (2.06) The matches of a regular expression in a string, with their offsets.
  haystack: String regexFind [pattern: String, startOffset?: Number] -> Any[]

regexMatch (2.06) True if a whole string fits a regular expression.
  haystack: String regexMatch pattern: String -> Boolean

regexReplace (2.06) A string with the matches of a regular expression substituted.
  haystack: String regexReplace [pattern: String, replaceString: String] -> String

setAttributes (0.50) Applies formatting, such as color or size, to structured text.
  text: String|StructuredText setAttributes [nameOrValue?: Any, ...] -> StructuredText

splitString (1.50) Cuts a string into pieces at any of the delimiter characters.
  str: String splitString delimiters: String -> String[]

str (0.50) Any value written out as a string.
  str value: Any -> String

toJSON (2.18) Writes an SQF value as JSON text.
  toJSON data: Any -> String

toLower (0.50) A string in lower case, for any alphabet.
  toLower string: String -> String

toLowerANSI (1.96) A string in lower case; faster, but for ANSI characters only.
  toLowerANSI string: String -> String

toString (0.50) Builds a string from character codes, or gives the source text of code.
  toString codes: Number[] -> String
  toString code: Code -> String @2.02

toUpper (0.50) A string in upper case, for any alphabet.
  toUpper string: String -> String

toUpperANSI (1.96) A string in upper case; faster, but for ANSI characters only.
  toUpperANSI string: String -> String

trim (2.02) Strips whitespace or chosen characters from the ends of a string.
  trim stringValue: String -> String
  string: String trim [chars: String, where?: Number] -> String
`;
