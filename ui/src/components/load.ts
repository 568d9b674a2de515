import { createElement, useEffect, useState, type ComponentType } from 'react';
import { useErrorBoundary } from 'react-error-boundary';

const arrived = new Map<() => Promise<unknown>, unknown>();

/** Loads a module ahead, so that `load` with the same function shows it in its first frame. */
export async function preload<Module>(module: () => Promise<Module>): Promise<Module> {
  const loaded = await module();
  arrived.set(module, loaded);
  return loaded;
}

const wantedSoon: (() => Promise<unknown>)[] = [];

/** Like `load`, for what opens at a key press but is no part of the first screen. */
export const loadSoon: typeof load = (module, name) => {
  wantedSoon.push(module);
  return load(module, name);
};

/** Loads all of those, so that none is waited for. A failure is left for its first use to meet. */
export function preloadWanted(): void {
  void Promise.allSettled(wantedSoon.map(preload));
}

/**
 * The component of this name in a module, loaded when it is first shown.
 * Not `React.lazy`: Suspense holds content back for 300 ms, where a local file loads in a few.
 */
export function load<Module, Name extends keyof Module>(
  module: () => Promise<Module>,
  name: Name,
): Module[Name] {
  return function Loading(props: object) {
    const [loaded, setLoaded] = useState(arrived.get(module) as Module | undefined);
    const { showBoundary } = useErrorBoundary();
    useEffect(() => {
      preload(module).then(setLoaded, showBoundary);
    }, [showBoundary]);
    return loaded ? createElement(loaded[name] as ComponentType, props) : null;
  } as Module[Name];
}
