/** Stores a value and gives it back. A full map starts anew, so that no input makes it grow. */
export function remember<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Value {
  if (map.size > 999) map.clear();
  map.set(key, value);
  return value;
}
