export const products = [
  { id: 'teapot', price: 42 },
  { id: 'cup', price: 9.5 },
  { id: 'tea', price: 12.8 },
] as const;

export type ProductId = (typeof products)[number]['id'];
