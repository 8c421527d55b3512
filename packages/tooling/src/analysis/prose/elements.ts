// What the name and the attributes of an element say of the text in it.
import type { JSXAttribute, JSXElement, JSXElementName, Node } from 'oxc-parser';
import { patternOf } from '../syntax/literals.js';

/** `Menu.Item` gives `Item`. */
function lastName(name: JSXElementName): string {
  if (name.type === 'JSXMemberExpression') return name.property.name;
  return name.type === 'JSXIdentifier' ? name.name : name.name.name;
}

export const tagOf = ({ openingElement }: JSXElement): string => lastName(openingElement.name);

export const isComponent = (element: JSXElement): boolean => /^[^a-z]/.test(tagOf(element));

export const attributeName = ({ name }: JSXAttribute): string =>
  name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`;

export const attributeValue = ({ value }: JSXAttribute): Node | null =>
  value?.type === 'JSXExpressionContainer' ? value.expression : value;

/** An attribute's text, with a hole for what is computed. `''` if it has no value. */
function attributeText({ openingElement }: JSXElement, name: RegExp): string | undefined {
  for (const each of openingElement.attributes) {
    if (each.type !== 'JSXAttribute' || !name.test(attributeName(each))) continue;
    const value = attributeValue(each);
    return value ? patternOf(value) : '';
  }
  return undefined;
}

const classesOf = (element: JSXElement): string => attributeText(element, /^class(Name)?$/) ?? '';

/** HTML's own way to say whether an element and all in it is translated. `undefined` inherits. */
export function translateSetting(element: JSXElement): boolean | undefined {
  const setting = attributeText(element, /^translate$/);
  if (setting === 'no' || /\bnotranslate\b/.test(classesOf(element))) return false;
  return setting === 'yes' ? true : undefined;
}

const codeTag =
  /^(?:code|pre|kbd|samp|var|tt|style|script|math|Pre|Kbd|Script|Style|(?:Inline)?Code(?:Block|Snippet|Highlight)?|\w*Highlighter|\w*Shortcut|Hotkey|Keycap)$/;
const iconTag = /^(?:(?:V|Q|Mat|Md|Material|Font)?Icon|(?:md|mat|v|q)-icon)$/;
const iconClass = /\bmaterial-(?:icons|symbols)/;

/** Whether its children are code, or the name of an icon that a font draws. */
export const holdsCode = (element: JSXElement): boolean =>
  [codeTag, iconTag].some((each) => each.test(tagOf(element))) ||
  codeTag.test(attributeText(element, /^(?:as|component)$/) ?? '') ||
  iconClass.test(classesOf(element));

const translatingTag =
  /^(?:Trans|IcuTrans|Translate|T|I18nT|i18n(?:-t)?|Plural|SelectOrdinal|Formatted(?:HTML)?Message|Localized)$/;

/** Whether it translates itself, so that its text is a key or a default. */
export const isTranslating = (element: JSXElement): boolean =>
  translatingTag.test(tagOf(element)) ||
  attributeText(element, /^(?:i18nKey|keypath|data-i18n|v-t|defaultMessage)$/) !== undefined;

const inlineTag =
  /^(?:a|abbr|b|bdi|bdo|br|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|time|u|var|wbr|\w*Link|Anchor|Bold|Code|Em|Kbd|Mark|Span|Strong|Text)$/;
const blockTag = /^(?:hr|Divider|Separator)$/;

/** Whether a sentence goes on through it, as through a link or an icon. */
export const isInline = (element: JSXElement): boolean =>
  inlineTag.test(tagOf(element)) ||
  (element.children.length === 0 && !blockTag.test(tagOf(element)));

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** `<img src="/img/acme-logo.png" alt="Acme">` is most likely a logo with its brand's name. */
export function namesItsImage(element: JSXElement, alt: string): boolean {
  const file = attributeText(element, /^src$/)?.split('/').at(-1) ?? '';
  return (
    /^\p{Lu}\S*(?: \p{Lu}\S*)*$/u.test(alt) &&
    lettersOf(file.replace(/\.\w+$|(?<![a-z])(?:logo|icon)(?![a-z])/gi, '')) === lettersOf(alt)
  );
}

/** Whether the element shows its own `value`, as `<option value="bash">Bash</option>` does. */
export function repeatsValue(element: JSXElement, text: string): boolean {
  const value = attributeText(element, /^value$/);
  return value !== undefined && lettersOf(value) === lettersOf(text);
}

const readAttribute =
  /^(?:alt|title|placeholder|label|aria-(?:label|description|placeholder|valuetext|(?:braille)?roledescription|braillelabel)|data-(?:tip|tooltip(?:-content)?|placeholder))$/;
const readProp =
  /^(?:aria(?:Label|Description)|accessibility(?:Label|Hint)|children|error|header|legend|subtitle|subheader|tip)$|(?:^(?:caption|description|heading|hint|message|text|tooltip)|[a-z](?:Caption|Description|Heading|Hint|Label|Message|Placeholder|Text|Title|Tooltip))$/;
const readMetadata = /^(?:(?:og|twitter):)?(?:description|title|image:alt)$/;

/** Whether readers see or hear the value of an attribute. */
export function isRead(element: JSXElement, name: string): boolean {
  const tag = tagOf(element);
  if (name === 'value')
    return (
      tag === 'input' && /^(?:submit|button|reset)$/.test(attributeText(element, /^type$/) ?? '')
    );
  if (name === 'content')
    return tag === 'meta'
      ? readMetadata.test(attributeText(element, /^(?:name|property)$/) ?? '')
      : /Tooltip|Popover|Tippy/.test(tag);
  return readAttribute.test(name) || (isComponent(element) && readProp.test(name));
}
