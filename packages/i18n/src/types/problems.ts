// No value has these types. A wrong call is asked for one, so that the compiler's error says why.

export interface MissingParameters<Names> {
  '~missing': Names;
}

export interface MessageTakesNoParameters {
  '~noParameters': never;
}

export interface UseListForAnArrayMessage {
  '~array': never;
}

export interface NotEveryScopeHasThisKey<Lacking> {
  '~lacking': Lacking;
}

export interface NotAGroup {
  '~notGroup': never;
}

export interface UseTranslateGroupForAGroup {
  '~group': never;
}

export interface NotAnArrayMessage {
  '~notArray': never;
}
