import type { ComponentType } from 'react';
import { themeComponents, type ComponentName } from '../custom.ts';

/** The theme's component of that name, else the built-in one. */
export const themed = <Props>(name: ComponentName, builtIn: ComponentType<Props>): ComponentType<Props> =>
  (themeComponents()[name] as ComponentType<Props> | undefined) ?? builtIn;
