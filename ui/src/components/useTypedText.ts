import {
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type SyntheticEvent,
} from 'react';
import { toast } from './toast';
import { forgetTyping, useCommit } from './typing';

/**
 * Text that counts only once it is complete: on Enter, or when its box is left by any road.
 * `accept` takes it, or returns the sentence that says why not. Spread `handlers` on the box.
 */
export function useTypedText(accept: (text: string) => string | undefined) {
  const [text, setText] = useState<string | null>(null);
  const [problem, setProblem] = useState<string>();
  // Two events may commit before the next render, and the second must find nothing left.
  const typed = useRef<string | null>(null);
  const box = useRef<HTMLInputElement>(null);

  function showProblem(sentence: string | undefined) {
    setProblem(sentence);
    // An invalid box stops its form, which would otherwise be sent with the value before.
    box.current?.setCustomValidity(sentence ?? '');
  }

  /** `null` goes back to showing the value. */
  function type(next: string | null) {
    typed.current = next;
    setText(next);
    showProblem(undefined);
    if (next === null) forgetTyping();
  }

  function commit(): string | undefined {
    if (typed.current === null) return;
    const refusal = accept(typed.current);
    if (refusal) showProblem(refusal);
    else type(null);
    return refusal;
  }
  useCommit(() => commit() === undefined);

  const leave = useEffectEvent(() => {
    if (box.current?.closest('[role="dialog"] form')) return;
    const refusal = commit();
    if (refusal) toast(`“${typed.current}” was not saved. ${refusal}`, { tone: 'danger' });
  });
  useLayoutEffect(() => () => leave(), []);

  const handlers = {
    onInput: (event: SyntheticEvent<HTMLInputElement>) => void (box.current = event.currentTarget),
    onBlur: () => void commit(),
    onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Enter') commit();
      if (event.key === 'z' && (event.ctrlKey || event.metaKey) && typed.current !== null) {
        event.preventDefault();
        type(null);
      }
    },
  };
  return { text, problem, type, handlers };
}
