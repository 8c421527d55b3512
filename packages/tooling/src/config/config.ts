import type { Severity } from '@keyrail/core';
import type { CatalogConfig } from '@keyrail/i18n/node';

/** The contents of keyrail.config.json. `schema.json` describes it to editors and to the loader. */
export interface Config {
  i18n?: Partial<CatalogConfig> & {
    output?: string;
    format?: 'js' | 'ts';
    module?: 'esm' | 'commonjs';
    declareI18next?: boolean | 'loose';
    /** The same as `i18next.fallbackNS`. */
    fallbackNS?: string | string[];
  };
  env?: { schema?: string; order?: 'next' | 'vite'; root?: string };
  sources?: string[];
  keep?: string[];
  rules?: Record<string, Severity | 'off'>;
}

export interface Project {
  /** The folder that the config's paths are relative to. */
  root: string;
  /** Absent when the project has no config file. */
  configFile?: string;
  config: Config;
}
