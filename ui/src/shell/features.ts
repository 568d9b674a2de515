import type { Feature } from './feature';

export const features = Object.values(
  import.meta.glob<Feature>('../features/*/index.ts', { eager: true, import: 'default' }),
);

export const settingsSections = features
  .flatMap((feature) => feature.settings ?? [])
  .sort((a, b) => a.order - b.order);
