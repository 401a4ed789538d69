/** Arrays and hash maps. */
export const collections = `
append (1.40) Adds one array's elements to the end of another, in place.
  array1: Any[] append array2: Any[] -> Nothing

apply (1.56) Runs code on each element and returns an array of the results.
  array: Any[] apply code: Code -> Any[]
  hashmap: HashMap apply code: Code -> Any[] @2.04

arrayIntersect (1.48) The elements that two arrays share, without duplicates.
  array1: Any[] arrayIntersect array2: Any[] -> Any[]

count (0.50) The size of an array, string, hash map or config, or how many elements pass a test.
  count value: Any[]|Config|HashMap|String -> Number
  condition: Code count array: Any[] -> Number

createHashMap (2.02) Makes a hash map with nothing in it.
  createHashMap -> HashMap

createHashMapFromArray (2.02) Builds a hash map out of keys and values.
  createHashMapFromArray [pair?: [key: Any, value?: Any], ...] -> HashMap
  keys: Any[] createHashMapFromArray values: Any[] -> HashMap @2.04

createHashMapObject (2.14) Builds a hash map that acts as an object, with methods and inheritance.
  createHashMapObject [classDefinition: Any, constructorArguments?: Any] -> HashMap

deleteAt (1.32) Takes an element out of an array or hash map and returns it.
  array: Any[] deleteAt indexes: Number[] -> Any[] @2.18
  array: Any[] deleteAt index: Number -> Any
  hashMap: HashMap deleteAt key: Any -> Any @2.02

deleteRange (1.32) Cuts a run of elements out of an array, in place.
  array: Any[] deleteRange [from: Number, count: Number] -> Nothing

findAny (2.10) The index of the first element that a second array also has, or -1.
  searchIn: Any[] findAny toFind: Any[] -> Number

findIf (1.82) The index of the first element that passes a test, or -1.
  array: Any[] findIf code: Code -> Number

flatten (2.02) Unpacks nested arrays into a single flat array.
  flatten array: Any[] -> Any[]

get (2.02) The value a hash map holds for a key, or nil.
  hashMap: HashMap get key: Any -> Any

getOrDefault (2.02) The value a hash map holds for a key, or a fallback.
  hashMap: HashMap getOrDefault [key: Any, defaultValue?: Any, setDefault?: Boolean@2.04] -> Any

getOrDefaultCall (2.12) The value a hash map holds for a key, or the result of fallback code.
  hashMap: HashMap getOrDefaultCall [key: Any, code?: Code, set?: Boolean] -> Any

hashValue (2.06) A short Base64 string that is the hash of a value.
  hashValue value: Any -> String

insert (2.02) Adds values at an index of an array or string, or into a hash map.
  array: Any[] insert [index: Number, values: Any[], onlyIfUnique?: Boolean] -> Nothing
  hashMap: HashMap insert [pair?: [key: Any, value: Any], ...] -> Nothing @2.04
  hashMap: HashMap insert [split: Boolean, keysAndValues: Any[], values?: Any[]] -> Nothing @2.04
  string: String insert [index: Number, substring: String] -> String

keys (2.02) Every key of a hash map, as an array.
  keys hashMap: HashMap -> Any[]

merge (2.02) Copies one hash map's entries into another, optionally overwriting.
  hashMap1: HashMap merge hashMap2: HashMap -> Nothing
  hashMap1: HashMap merge [hashMap2: HashMap, overwriteExisting?: Boolean] -> Nothing

pushBack (1.26) Appends one element to an array and returns its index.
  array: Any[] pushBack element: Any -> Number

pushBackUnique (1.56) Appends an element unless it is already there; returns its index or -1.
  array: Any[] pushBackUnique element: Any -> Number

resize (0.50) Shortens or lengthens an array, in place.
  array: Any[] resize count: Number -> Nothing
  array: Any[] resize [count: Number, fill: Any] -> Nothing @2.10

reverse (1.24) Flips an array's order in place, or returns a string backwards.
  reverse array: Any[] -> Nothing
  reverse string: String -> String @2.02

select (0.50) Picks an element or slice of an array, string or config, or filters an array.
  array: Any[] select [start: Number, count?: Number] -> Any[] @1.32
  array: Any[] select boolean: Boolean -> Any
  array: Any[] select expression: Code -> Any[] @1.56
  array: Any[] select index: Number -> Any
  config: Config select index: Number -> Config
  string: String select [start: Number, length?: Number] -> String @1.28

selectMax (1.66) The largest number in an array.
  selectMax array: Any[] -> Any

selectMin (1.66) The smallest number in an array.
  selectMin array: Any[] -> Any

selectRandom (1.56) One element of an array, picked by chance.
  selectRandom array: Any[] -> Any

selectRandomWeighted (1.76) One element of an array, picked by chance with weighted odds.
  selectRandomWeighted valuesAndWeights: Any[] -> Any
  values: Any[] selectRandomWeighted weights: Number[] -> Any

set (0.50) Stores a value at an array index or hash map key, in place.
  array: Any[] set [index: Number, value: Any] -> Nothing
  hashMap: HashMap set [key: Any, value: Any, insertOnly?: Boolean@2.08] -> Boolean @2.02

sort (1.44) Orders an array in place, ascending for true and descending for false.
  array: Any[] sort order: Boolean -> Nothing

toArray (0.50) A string's character codes, or a hash map's keys and values.
  toArray string: String -> [code: Number, ...]
  toArray hashMap: HashMap -> Any[] @2.04
  hashMap: HashMap toArray splitArrays: Boolean -> Any[] @2.04

values (2.04) Every value of a hash map, as an array.
  values hashmap: HashMap -> Any[]
`;
