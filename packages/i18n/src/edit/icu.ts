const choice = /\{\s*[^\s{},]+\s*,\s*(?:plural|selectordinal|select)\s*,/y;
const hasChoice = RegExp(`(?<!\\{)${choice.source}|\\{${choice.source}[^{}]*\\{`);
/** Quoted braces, or an argument without branches. */
const inline = /'[{}][^']*'|\{\{[^{}]*\}\}|\{[^{}]*\}/y;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** Splits a message with ICU's `plural` or `select`: its words at even places, its syntax at odd. */
export function splitIcu(text: string): string[] {
  if (!hasChoice.test(text)) return [text];
  const pieces = [''];
  // Odd between the branches of a choice, where the selectors stand.
  let depth = 0;
  for (let at = 0; at < text.length; ) {
    const character = text.charAt(at);
    let syntax: string | undefined;
    if (depth % 2) {
      syntax = character;
      depth += Number(character === '{') - Number(character === '}');
    } else if (character === '}' && depth > 0) {
      syntax = character;
      depth--;
    } else {
      syntax = matchAt(choice, text, at);
      if (syntax) depth++;
      else syntax = matchAt(inline, text, at);
    }
    if (syntax) pieces.push(syntax, '');
    else pieces[pieces.length - 1] += character;
    at += syntax?.length ?? 1;
  }
  return pieces;
}
