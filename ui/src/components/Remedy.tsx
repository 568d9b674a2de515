import { createContext, use } from 'react';
import { Button } from './Button';

/** The way to mend a fault that trying again does not. */
export interface Remedy {
  label: string;
  run: () => void;
}

/** The remedies by the code of their error or note. The shell gives them, as it knows where each leads. */
export const Remedies = createContext<Partial<Record<string, Remedy>>>({});

export function useRemedy(code: string): Remedy | undefined {
  return use(Remedies)[code];
}

/** The button that mends a fault with this code. Nothing, where there is none. */
export function RemedyButton({ code }: { code: string }) {
  const remedy = useRemedy(code);
  if (!remedy) return null;
  return (
    <Button size="sm" onClick={() => remedy.run()}>
      {remedy.label}
    </Button>
  );
}
