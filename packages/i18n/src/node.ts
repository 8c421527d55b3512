export interface CatalogOptions {
  files: string;
}
