import { createElement, useEffect, useState, type ComponentType } from 'react';
import { useErrorBoundary } from 'react-error-boundary';

/**
 * The component of this name in a module, loaded when it is first shown.
 * Not `React.lazy`: Suspense holds content back for 300 ms, where a local file loads in a few.
 */
export function load<Module, Name extends keyof Module>(
  module: () => Promise<Module>,
  name: Name,
): Module[Name] {
  let cached: Module | undefined;
  return function Loading(props: object) {
    const [loaded, setLoaded] = useState(cached);
    const { showBoundary } = useErrorBoundary();
    useEffect(() => {
      module().then((arrived) => setLoaded((cached = arrived)), showBoundary);
    }, [showBoundary]);
    return loaded ? createElement(loaded[name] as ComponentType, props) : null;
  } as Module[Name];
}
